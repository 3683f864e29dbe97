/* What the figures show of a row, each as a point. A point whose y is NaN has no place in its figure. */
#ifndef HARNESS_QUANTITIES_H
#define HARNESS_QUANTITIES_H

#include "findings/section.h"

typedef struct data_point {
  double x, y;
  double low, high;      /* a band around y, or NaN */
  const result_row *row; /* that it stands for, or NULL */
} data_point;

/* A point without a band. */
data_point point_of(const result_row *row, double x, double y);

/* One row, and what it may be compared with. */
typedef struct plotted_row {
  const result_row *row;
  row_span problem;
  const section *part;
} plotted_row;

/* docs/benchmarks.md defines each. Planning is in ms, and memory in KiB. */
data_point speed_point(plotted_row at);
data_point over_peers_point(plotted_row at);
data_point over_fftw_point(plotted_row at);
data_point over_rows_point(plotted_row at);
data_point over_one_thread_point(plotted_row at);
data_point penalty_point(plotted_row at);
data_point error_point(plotted_row at);
data_point planning_point(plotted_row at);
data_point memory_point(plotted_row at);
data_point time_by_operations_point(plotted_row at);
data_point payback_point(plotted_row at);

/* False for a row whose operation counts another row of the problem has too. */
bool has_own_counts(plotted_row at);

/* Winograd's bound on the real multiplications, over N: 2 for real data and 4 for complex. */
double winograd_bound(const result_row *row);

#endif
