#include "core/builtin.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/batch.h"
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

/* So far the description is only the label of the root. */
static primefft_status describe_children(pf_planner *planner) {
  primefft_instance *instance = planner->instance;
  char line[PRIMEFFT_TEXT_BYTES];
  pf_outline_line(&planner->outline, line, sizeof line);
  instance->tree = pf_outline_tree(&planner->outline, &planner->memory);
  memcpy(instance->description, line, strlen(line) + 1);
  return instance->tree ? PRIMEFFT_OK : PRIMEFFT_OUT_OF_MEMORY;
}

static primefft_status run_planner(pf_plan_function *plan, pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  planner->target.precision = problem->precision;
  if (!pf_resolve_isa(problem->isa, &planner->target.isa))
    return pf_unsupported(planner, "%s belongs to another processor family", primefft_isa_name(problem->isa));

  primefft_instance *instance = planner->instance;
  instance->isa = primefft_isa_name(planner->target.isa);
  planner->outline.label = instance->description;
  primefft_status status = pf_plan_batch(planner, plan);
  if (status == PRIMEFFT_OK && planner->outline.first_child) status = describe_children(planner);
  pf_arena_release(&planner->temporary);
  if (status != PRIMEFFT_OK) {
    pf_arena_release(&planner->memory);
    return status;
  }
  instance->state_bytes = planner->memory.bytes;
  *possessions_of(instance->state) = (possessions){planner->memory, planner->threads_taken > 1};
  if (planner->threads_taken > 1) pf_hold_workers(planner->threads_taken);
  return PRIMEFFT_OK;
}

primefft_status pf_builtin_plan(pf_plan_function *plan, const primefft_problem *problem, primefft_instance *instance) {
  pf_planner planner = {.problem = problem, .instance = instance, .threads = problem->threads};
  return run_planner(plan, &planner);
}

/* Threads do not change the arithmetic, and each has a tally of its own, so this plan has none. */
primefft_status pf_builtin_count(pf_plan_function *plan, const primefft_problem *problem, primefft_counts *counts) {
  if (!PF_HAS_COUNTED_BUILDS) return PRIMEFFT_UNSUPPORTED;
  primefft_instance instance = {0};
  pf_planner planner = {.problem = problem, .instance = &instance, .target.counted = true};
  primefft_status status = run_planner(plan, &planner);
  if (status != PRIMEFFT_OK) return status;

  /* No kernel branches on its data, so zeros cost what any input does. */
  primefft_problem done = *problem;
  if (!(instance.flags & PRIMEFFT_INSTANCE_WHOLE_BATCH)) done.batch = 1;
  const size_t rows = done.batch;
  pf_arena buffers = {0};
  const void *in = pf_allocate_zeros(&buffers, primefft_input_bytes(&done), 1);
  void *out = pf_allocate(&buffers, primefft_output_bytes(&done), 1);
  void *scratch = pf_allocate(&buffers, instance.scratch_bytes, 1);
  pf_tally = (pf_operations){0};
  status = in && out && scratch ? instance.execute(instance.state, in, out, scratch) : PRIMEFFT_OUT_OF_MEMORY;
  counts->adds = (double)pf_tally.adds / (double)rows;
  counts->muls = (double)pf_tally.muls / (double)rows;
  counts->fmas = (double)pf_tally.fmas / (double)rows;
  if (planner.counts_rationals) counts->rational_muls = (double)pf_tally.rational_muls / (double)rows;
  pf_arena_release(&buffers);
  pf_builtin_destroy(instance.state);
  return status;
}
