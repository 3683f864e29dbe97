/* What the adapters share. They do not link libprimefft.
 *
 * A peer ignores the problem's cap on the instruction set and says so in its note. It is the yardstick of capped runs
 * too, and holding it back would flatter us. */
#ifndef PF_PEER_H
#define PF_PEER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "primefft_backend.h"

/* Adds a remark to the instance's note. */
__attribute__((format(printf, 2, 3))) static inline void peer_note(primefft_instance *instance, const char *format,
                                                                   ...) {
  char remark[PRIMEFFT_TEXT_BYTES];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(remark, sizeof remark, format, arguments);
  va_end(arguments);
  const size_t used = strlen(instance->note);
  if (snprintf(instance->note + used, sizeof instance->note - used, "%s%s", used ? "; " : "", remark) < 0)
    instance->note[used] = '\0';
}

static inline void peer_note_cap(const primefft_problem *problem, primefft_instance *instance) {
  if (problem->isa != PRIMEFFT_ISA_BEST) peer_note(instance, "peers ignore the cap on the instruction set");
}

static inline bool peer_is_real(const primefft_problem *problem) {
  return problem->transform == PRIMEFFT_R2C || problem->transform == PRIMEFFT_C2R;
}

/* The bytes of a whole batch, on the side of the samples or on that of the bins. */
static inline size_t peer_side_bytes(const primefft_problem *problem, bool bins) {
  size_t reals = 2 * problem->n;
  if (peer_is_real(problem)) reals = bins ? 2 * (problem->n / 2 + 1) : problem->n;
  return problem->batch * reals * (problem->precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double));
}

static inline size_t peer_input_bytes(const primefft_problem *problem) {
  return peer_side_bytes(problem, problem->transform == PRIMEFFT_C2R);
}

static inline size_t peer_output_bytes(const primefft_problem *problem) {
  return peer_side_bytes(problem, problem->transform == PRIMEFFT_R2C);
}

/* Rounds up to the alignment of the scratch, which is a cache line. */
static inline size_t peer_whole_lines(size_t bytes) { return bytes + (-bytes & (PRIMEFFT_SCRATCH_ALIGNMENT - 1)); }

#endif
