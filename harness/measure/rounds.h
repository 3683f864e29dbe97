/* Times several plans of one problem, in any mode or length, against each other. Each round gives every plan one
 * short slice, in a shuffled order, so that whatever slows the machine down slows all of them alike. */
#ifndef HARNESS_ROUNDS_H
#define HARNESS_ROUNDS_H

#include "measure/registry.h"
#include "measure/workload.h"

/* Long against the timer's overhead of about a microsecond, and short against a scheduler's time slice.
 * Between the two, the value is a judgement. */
#define SLICE_SECONDS 0.5e-3

/* A processor that has lowered its clock for wide vectors raises it again only after a while. On a Skylake Xeon at
 * most 2% is left after this time; scripts/fairness.sh measures it. */
#define WARM_UP_SECONDS 1e-3

typedef struct contestant {
  const primefft_plan *plan;
  const backend_entry *backend; /* to blame for a crash; may be NULL */
  workload *work;               /* its buffers. Rows and columns fill the same bytes, so one input serves both */
  bool has_threads;
  /* Filled in by rounds_run(). */
  double *seconds;      /* for one call, in each round; NaN in rounds that it sat out. The caller frees it. */
  bool failed;          /* a call did not return PRIMEFFT_OK */
  size_t calls;         /* in one slice */
  size_t warm_up_calls; /* untimed, before each slice */
  size_t slices;
} contestant;

/* `count` is at least 1, and `rounds` at least MIN_SAMPLES. A slow plan takes part in fewer, evenly spaced rounds, but
 * never fewer than that. A slice starts when the threads of the one before have come to rest. Returns false if some
 * thread would not. */
bool rounds_run(contestant *contestants, size_t count, size_t rounds);

#endif
