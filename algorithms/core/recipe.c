#include "core/recipe.h"

#include <math.h>

void pf_offer(pf_planner *planner, pf_recipe *best, double cost, pf_build_function *build, const void *choices,
              size_t bytes) {
  if (!(cost < best->cost)) return;
  const void *copy = bytes ? pf_keep(planner, choices, bytes) : NULL;
  if (planner->out_of_memory) return;
  best->cost = cost;
  best->build = build;
  best->choices = copy;
}

pf_recipe pf_solve(pf_planner *planner, pf_solver *solver, primefft_problem problem, double limit) {
  pf_recipe best = {.problem = problem, .cost = limit};
  solver(planner, &best);
  if (!best.build) best.cost = INFINITY;
  return best;
}

primefft_status pf_build(pf_planner *planner, const pf_recipe *recipe) {
  planner->row_cost = recipe->cost;
  return planner->out_of_memory ? PRIMEFFT_OUT_OF_MEMORY : recipe->build(planner, recipe->choices);
}

primefft_status pf_plan_by(pf_planner *planner, pf_solver *solver) {
  const pf_recipe recipe = pf_solve(planner, solver, *planner->problem, INFINITY);
  return pf_build(planner, &recipe);
}

primefft_status pf_plan_threaded_child(pf_planner *planner, const pf_recipe *recipe, size_t threads, pf_child *child) {
  primefft_instance instance = {0};
  pf_planner inner = *planner;
  inner.problem = &recipe->problem;
  inner.instance = &instance;
  inner.outline = (pf_outline){.label = instance.description};
  inner.threads = threads;
  const primefft_status status = pf_build(&inner, recipe);
  planner->threads_taken = inner.threads_taken;
  planner->memory = inner.memory;
  planner->temporary = inner.temporary;
  if (status == PRIMEFFT_UNSUPPORTED) return pf_unsupported(planner, "%s", instance.note);
  if (status != PRIMEFFT_OK) return status;
  *child = (pf_child){instance.execute, instance.state, instance.scratch_bytes};
  return pf_outline_adopt(&planner->outline, &inner.outline, &planner->temporary) ? PRIMEFFT_OK
                                                                                  : PRIMEFFT_OUT_OF_MEMORY;
}

primefft_status pf_start_parent(pf_planner *planner) {
  pf_outline parent = {.label = planner->instance->description};
  if (!pf_outline_adopt(&parent, &planner->outline, &planner->temporary)) return PRIMEFFT_OUT_OF_MEMORY;
  planner->outline = parent;
  planner->instance->description[0] = '\0';
  return PRIMEFFT_OK;
}

const pf_roots *pf_share_roots(pf_planner *planner) {
  const size_t n = planner->problem->n;
  if (planner->roots.order != 0 && planner->roots.order % n == 0) return &planner->roots;
  return pf_roots_init(&planner->roots, &planner->temporary, n) ? &planner->roots : NULL;
}

size_t pf_reserve_scratch(pf_planner *planner, size_t bytes) {
  const size_t used = planner->instance->scratch_bytes, start = used + (-used % PRIMEFFT_SCRATCH_ALIGNMENT);
  planner->instance->scratch_bytes = start + bytes;
  return start;
}
