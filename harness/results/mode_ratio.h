/* What a layout costs and what threads gain: a row against the same backend on the plain mode of its problem. These
 * are the only figures that take rows of two modes. `bench` times all modes of a problem in the same rounds. */
#ifndef HARNESS_MODE_RATIO_H
#define HARNESS_MODE_RATIO_H

#include "results/row.h"

typedef enum mode_ratio {
  RATIO_OVER_ROWS,       /* the time of columns over that of rows, with as many threads */
  RATIO_OVER_ONE_THREAD, /* the time of one thread over that of several, in the same layout */
  RATIO_COUNT
} mode_ratio;

/* The row of a sorted table that `row` is set against. NULL if the ratio does not apply, or either has no time. */
const result_row *mode_counterpart(row_span table, const result_row *row, mode_ratio which);

/* The ratio, between the ends of both 95% intervals. All are NaN where there is no counterpart. */
typedef struct ratio_estimate {
  double value, low, high;
} ratio_estimate;

ratio_estimate mode_ratio_of(row_span table, const result_row *row, mode_ratio which);

#endif
