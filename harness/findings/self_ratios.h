/* A backend against itself: what columns cost it, and what threads gain it. */
#ifndef HARNESS_SELF_RATIOS_H
#define HARNESS_SELF_RATIOS_H

#include "findings/sample.h"
#include "findings/section.h"
#include "results/mode_ratio.h"

/* Over those of the section's rows. */
ratio_tally self_ratios(const section *part, row_span rows, const char *backend, mode_ratio which);

#endif
