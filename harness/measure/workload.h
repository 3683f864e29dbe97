/* The buffers that all backends of one problem share, with random input and the output that it should give. */
#ifndef HARNESS_WORKLOAD_H
#define HARNESS_WORKLOAD_H

#include "measure/placement.h"
#include "measure/random.h"
#include "reference.h"
#include "results/problem_key.h"

typedef struct workload {
  primefft_problem problem;
  placement input, output;
  size_t in_bytes, out_bytes; /* the room in each buffer */
  unsigned char *in, *out;    /* inside `block`, aligned to a cache line, each between guard bytes */
  unsigned char *block;
  /* These three are packed, whatever the layout. */
  void *original; /* what `in` should hold */
  void *result;   /* the latest output that was checked */
  long double *expected;
  random_stream random;
} workload;

/* About what workload_create() and the reference allocate. */
double workload_bytes(const primefft_problem *problem);

/* The inputs depend on the seed and the problem alone, and not on its layout or threads. False when memory runs out.
 * Release it either way. */
bool workload_create(workload *work, const primefft_problem *problem, uint64_t seed);
void workload_release(workload *work);

/* Goes over to another mode of the problem, with the same buffers and input. It must need no more room. */
void workload_use_mode(workload *work, const primefft_problem *problem);

/* How many inputs make the measured error steady. */
size_t workload_input_count(const workload *work);

/* Both draw a new input. Only the second works out what it should give. */
void workload_draw_input(workload *work);
void workload_next_input(workload *work, reference *ref);

/* Copies the current input to `in`, with NaNs in any gaps. */
void workload_restore_input(workload *work);

/* Fills the elements of `out` with NaNs, and any gaps with guard bytes. */
void workload_clear_output(workload *work);

/* Packs `out` into `result`, and adds it to `errors`. */
void workload_compare(workload *work, reference_errors *errors);

/* Runs the plan on the current input and adds to `errors`. A call that fails, or breaks the rules of
 * primefft_execute(), rejects the row and returns false. */
bool workload_check(workload *work, const primefft_plan *plan, reference_errors *errors, result_row *row);

/* The same in place, in `out`. The problem is complex, and has one layout for both. */
void workload_check_in_place(workload *work, const primefft_plan *plan, reference_errors *errors, result_row *row);

/* Rejects the row if `errors` are over the plan's bound. `when` ends the reason. */
void workload_judge(const primefft_plan *plan, const reference_errors *errors, const char *when, result_row *row);

#endif
