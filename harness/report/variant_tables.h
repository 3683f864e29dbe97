/* Tables of what columns cost and what threads gain, for the terminal and for the page. */
#ifndef HARNESS_VARIANT_TABLES_H
#define HARNESS_VARIANT_TABLES_H

#include "findings/section.h"
#include "results/variants.h"
#include "support/listing.h"

/* "Time of columns over time of rows" or "Speed-up over one thread". */
const char *variant_title(variant_ratio which);

/* A line for each backend that has the ratio in this section: its geometric mean and its extremes, and `by_range` the
 * mean in each range of N too. */
listing variant_table(const section *part, variant_ratio which, bool by_range);

#endif
