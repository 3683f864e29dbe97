#include "core/builtin.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/threads.h"

_Thread_local pf_operations pf_tally;

/* What a plan owns is noted just before its state, where destroy() finds it. A whole cache line keeps the state
 * aligned. */
enum { STATE_OFFSET = 64 };

typedef struct possessions {
  pf_arena memory;
  bool holds_workers;
} possessions;

static possessions *possessions_of(void *state) { return (possessions *)((char *)state - STATE_OFFSET); }

void *pf_allocate_state(pf_planner *planner, size_t bytes) {
  char *block = pf_allocate_zeros(&planner->memory, 1, STATE_OFFSET + bytes);
  planner->instance->state = block ? block + STATE_OFFSET : NULL;
  return planner->instance->state;
}

void pf_hand_over(pf_planner *planner) {
  primefft_instance *instance = planner->instance;
  instance->state_bytes = planner->memory.bytes;
  *possessions_of(instance->state) = (possessions){planner->memory, planner->threads_taken > 1};
  if (planner->threads_taken > 1) pf_hold_workers(planner->threads_taken);
}

void pf_builtin_destroy(void *state) {
  if (possessions_of(state)->holds_workers) pf_release_workers();
  pf_arena_release(&possessions_of(state)->memory);
}

size_t pf_take_threads(pf_planner *planner, double nanoseconds) {
  const size_t threads = pf_useful_threads(planner->threads, nanoseconds);
  if (threads > planner->threads_taken) planner->threads_taken = threads;
  return threads;
}

void *pf_keep(pf_planner *planner, const void *value, size_t bytes) {
  void *copy = pf_allocate(&planner->temporary, 1, bytes);
  planner->out_of_memory |= !copy;
  return copy ? memcpy(copy, value, bytes) : NULL;
}

void pf_describe(pf_planner *planner, const char *format, ...) {
  char *description = planner->instance->description;
  const size_t used = strlen(description);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(description + used, PRIMEFFT_TEXT_BYTES - used, format, arguments);
  va_end(arguments);
}

void pf_describe_threads(pf_planner *planner, size_t threads) {
  if (threads > 1) pf_describe(planner, " on %zu threads", threads);
}

primefft_status pf_unsupported(pf_planner *planner, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(planner->instance->note, PRIMEFFT_TEXT_BYTES, format, arguments);
  va_end(arguments);
  return PRIMEFFT_UNSUPPORTED;
}
