/* The transforms along one axis of an array. A plan's batch covers one other axis, and loops cover the rest.
 * Nothing here calls Python, so it runs without the GIL. */
#ifndef PRIMEFFT_PYTHON_JOB_H
#define PRIMEFFT_PYTHON_JOB_H

#include "primefft.h"

enum { MAX_LOOPS = 64 }; /* NumPy's limit on dimensions */

typedef struct loop {
  ptrdiff_t count, in_step, out_step; /* the steps are in bytes, and of either sign */
} loop;

typedef struct job {
  const primefft_plan *plan;
  const primefft_problem *problem; /* with its defaults filled in */
  int steps;                       /* of finish.h */
  double scale;
  size_t loop_count;
  loop loops[MAX_LOOPS];
} job;

/* Bytes from an array's first element: `first` is zero or negative, and `end` is past the last byte. */
typedef struct extent {
  ptrdiff_t first, end;
} extent;

/* Grows an extent by an axis of `count` elements, at least one. */
static inline void extend(extent *e, ptrdiff_t count, ptrdiff_t step) {
  *(step < 0 ? &e->first : &e->end) += (count - 1) * step;
}

/* What a job reads, and what it writes. */
void job_extents(const job *j, extent *in, extent *out);

/* If `scratch` is NULL, it allocates what the plan needs. */
primefft_status run_job(const job *j, const void *in, void *out, void *scratch);

#endif
