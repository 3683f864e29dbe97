/* A chart in the page: a picture for each panel, with what plots/points.js needs to tell which point is where. */
#ifndef HARNESS_FIGURE_H
#define HARNESS_FIGURE_H

#include "report/page.h"

/* Writes the panels' data files too, and releases the series. The points are of that section's group. */
void figure_write(page *out, chart *figure, const section *part);

#endif
