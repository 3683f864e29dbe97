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
#include <unistd.h>

#include "layout.h"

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

/* The threads that a peer is given. It would start as many as it is told to, and more than the processors only slow it.
 */
static inline int peer_threads(const primefft_problem *problem) {
  if (problem->threads == 0) return 1;
  const long processors = sysconf(_SC_NPROCESSORS_ONLN);
  if (processors < 1) return 1;
  return (int)((unsigned long)processors < problem->threads ? processors : (long)problem->threads);
}

static inline void peer_describe_threads(primefft_instance *instance, int threads) {
  const size_t used = strlen(instance->description);
  if (threads > 1)
    (void)snprintf(instance->description + used, sizeof instance->description - used, ", up to %d threads", threads);
}

/* Rounds up to the alignment of the scratch, which is a cache line. */
static inline size_t peer_whole_lines(size_t bytes) { return bytes + (-bytes & (PRIMEFFT_SCRATCH_ALIGNMENT - 1)); }

#endif
