#include "real/by_half.h"

#include "columns/real.h"
#include "core/caches.h"
#include "math/primes.h"

PF_DECLARE_TARGETS(pf_real_by_half_table, pf_real_by_half_kernels)

primefft_status pf_build_real_by_half(pf_planner *planner, const void *choices) {
  pf_real_by_half *plan = pf_allocate_state(planner, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  plan->m = planner->problem->n / 2;
  pf_describe(planner, "real(%zu) as complex(%zu)", planner->problem->n, plan->m);
  plan->factors = pf_real_by_half_factors(planner, planner->target.isa);
  if (!plan->factors) return PRIMEFFT_OUT_OF_MEMORY;
  const primefft_status status = pf_plan_threaded_child(planner, choices, planner->threads, &plan->half);
  plan->threads = planner->threads > 1 ? planner->threads_taken : 1;
  if (status != PRIMEFFT_OK) return status;
  const pf_real_by_half_table *kernels = pf_real_by_half_kernels(planner->target);
  planner->instance->execute = planner->problem->transform == PRIMEFFT_R2C ? kernels->r2c : kernels->c2r;
  (void)pf_reserve_scratch(planner, plan->half.scratch_bytes);
  return PRIMEFFT_OK;
}

void pf_meter_real_by_half(pf_meter *meter, size_t n) {
  const double vectors = 2 * (double)pf_divide_up(n / 4, pf_lanes(meter->target));
  pf_meter_add(meter, PF_HALF_TRANSFORM, 1);
  pf_meter_add(meter, PF_HALF_PASS, vectors);
  pf_meter_add(meter, PF_HALF_IN_L3,
               vectors * pf_share_missed(3 * vectors * (double)pf_vector_bytes(meter->target), PF_L2_BYTES));
}

void pf_solve_real_by_half(pf_planner *planner, pf_recipe *best, pf_solver *half_solver) {
  const primefft_problem *problem = &best->problem;
  if (!pf_is_real(problem->transform) || problem->n % 2 != 0) return;
  pf_meter meter = pf_new_column_meter(planner->target);
  pf_meter_real_by_half(&meter, problem->n);
  const primefft_problem complex = pf_part(planner, problem->n / 2, pf_complex_transform(problem->transform));
  const pf_recipe half = pf_solve(planner, half_solver, complex, best->cost - meter.nanoseconds);
  pf_offer(planner, best, half.cost + meter.nanoseconds, pf_build_real_by_half, &half, sizeof half);
}
