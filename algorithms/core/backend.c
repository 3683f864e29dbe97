#include "core/backend.h"

#include <string.h>

#include "core/batch.h"

/* So far the description is only the label at the top of the plan's tree. */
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
  pf_hand_over(planner);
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
