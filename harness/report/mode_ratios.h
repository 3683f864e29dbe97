/* Tables of what columns cost and what threads gain, for the terminal and for the page. */
#ifndef HARNESS_MODE_RATIOS_H
#define HARNESS_MODE_RATIOS_H

#include "findings/section.h"
#include "results/mode_ratio.h"
#include "support/listing.h"

/* "Time of columns over time of rows" or "Speed-up over one thread". */
const char *mode_ratio_title(mode_ratio which);

/* A line for each backend that has the ratio in this section: its geometric mean and its extremes, and `by_range` the
 * mean in each range of N too. */
listing mode_ratio_table(const section *part, mode_ratio which, bool by_range);

#endif
