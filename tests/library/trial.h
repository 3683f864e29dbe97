/* A trial plans one problem and runs it on buffers placed in every awkward way, to check the rules of
 * primefft_execute(). It needs only libc and the library, so it also runs on another processor (see runner.c). */
#ifndef TESTS_TRIAL_H
#define TESTS_TRIAL_H

#include <stdbool.h>

#include "primefft_backend.h"

/* All ones is a NaN in both precisions. */
enum { NAN_BYTE = 0xFF };

typedef struct trial_result {
  primefft_status status; /* of planning; PRIMEFFT_FAILED if a rule was broken */
  double error_bound;
  bool has_threads; /* by its description */
  char isa[16];
  char message[2 * PRIMEFFT_TEXT_BYTES]; /* why the status is not PRIMEFFT_OK */
} trial_result;

/* Both buffers have the problem's layout. Leaves the output in `out`; every placement must give the same bits. A trial
 * that is not `thorough` tries one placement. An access to a guard page raises a signal. */
trial_result run_trial(const primefft_backend *backend, const primefft_problem *problem, bool thorough, const void *in,
                       void *out);

/* What runner.c is sent, followed by the input. Both sides are 64-bit and little-endian. */
typedef struct trial_request {
  char backend[64];
  primefft_problem problem;
  bool thorough;
} trial_request;

/* Zeroed memory; the program ends if there is none. */
void *allocate(size_t bytes);

static inline size_t real_bytes(const primefft_problem *problem) {
  return problem->precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double);
}

static inline bool is_complex(const primefft_problem *problem) {
  return problem->transform == PRIMEFFT_FORWARD || problem->transform == PRIMEFFT_BACKWARD;
}

#endif
