/* Several runs, side by side. Times from different runs drift with the machine, so each run is reduced to its
 * speed-ups over its own FFTW. Only without FFTW are times compared directly. */
#ifndef HARNESS_TREND_H
#define HARNESS_TREND_H

#include "findings/runs.h"

typedef struct trend_point {
  const char *backend;
  size_t run;
  double speedup; /* a geometric mean over the lengths that the runs share */
} trend_point;

typedef struct trend {
  trend_point *points; /* the caller frees them */
  size_t count;
  bool over_baseline; /* or else over the same backend in the latest run */
} trend;

/* The rows are a section of the latest run. */
trend trend_of(const run_list *runs, row_span rows);

#endif
