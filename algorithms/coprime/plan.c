/* The planner that `pfa` and `wfta` share. */
#include <float.h>
#include <math.h>

#include "coprime/coprime.h"
#include "core/batch.h"

PF_DECLARE_TARGETS(pf_coprime_kernel_table, pf_coprime_kernels)
PF_DECLARE_TARGETS(pf_short_kernel_table, pf_short_kernels)

size_t pf_coprime_lanes(pf_target target) { return pf_coprime_kernels(target)->lanes; }

/* Each axis adds roundings of its own. In pfa only its own module magnifies them; in a nest all modules do. The
 * margin puts the bound at five to eleven times the error (docs/algorithms.md#coprime-factors). */
static double error_bound(pf_coprime_method method, const pf_coprime *plan, primefft_precision precision) {
  const size_t axes = plan->outer.axes + plan->inner.axes;
  double sum = 0, product = 1;
  for (size_t a = 0; a < axes; a++) {
    const pf_short_module *module =
        a < plan->outer.axes ? plan->outer.module[a] : plan->inner.module[a - plan->outer.axes];
    sum += module->error_growth, product *= module->error_growth;
  }
  const double variance = method == PF_PFA ? sum : sum + product, margin = 3;
  return margin * sqrt(variance) * (precision == PRIMEFFT_F32 ? FLT_EPSILON : DBL_EPSILON);
}

/* Packs of scratch beside the matrix. The nest holds a band and one expanded tensor for each level; the outer group
 * of wfta passes a strip to and fro. */
static size_t work_packs(pf_coprime_method method, const pf_coprime *plan) {
  size_t packs = plan->inner.size;
  if (method == PF_PFA) return packs;
  for (size_t a = 0; a + 1 < plan->inner.axes; a++) packs += plan->inner.module[a]->products * plan->inner.stride[a];
  return packs > plan->outer.expanded ? packs : plan->outer.expanded;
}

static void describe_group(pf_planner *planner, const pf_group *group) {
  for (size_t a = 0; a < group->axes; a++) pf_describe(planner, "%s%zu", a ? " x " : "", group->module[a]->n);
}

primefft_status pf_plan_coprime(pf_planner *planner, pf_coprime_method method) {
  const primefft_problem *problem = planner->problem;
  if (pf_is_real(problem->transform)) return pf_unsupported(planner, "complex transforms only");
  if (!pf_coprime_takes(problem->n))
    return pf_unsupported(planner, "%zu is no product of coprime factors from 2, 3, 4, 5, 7, 8, 9, 11, 13 and 16",
                          problem->n);

  const pf_coprime_kernel_table *kernels = pf_coprime_kernels(planner->target);
  const size_t lanes = kernels->lanes;
  pf_coprime *plan = pf_allocate_state(planner, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  pf_coprime_arrange(plan, method, problem, lanes);
  plan->backward = pf_sign(problem->transform) > 0;
  primefft_instance *instance = planner->instance;
  instance->error_bound = error_bound(method, plan, problem->precision);
  pf_describe(planner, method == PF_PFA ? "pfa(" : "wfta(");
  describe_group(planner, &plan->outer);
  if (plan->outer.axes > 0) pf_describe(planner, " | ");
  describe_group(planner, &plan->inner);
  pf_describe(planner, plan->batch ? "), lanes across the batch" : ")");

  if (plan->bands == 0) {
    instance->execute = pf_short_kernels(planner->target)->execute[problem->n];
    return PRIMEFFT_OK;
  }
  if (!pf_coprime_maps(plan, method, planner, lanes)) return PRIMEFFT_OUT_OF_MEMORY;
  if (method == PF_WFTA && !pf_coprime_diagonal(plan, planner, lanes)) return PRIMEFFT_OUT_OF_MEMORY;
  plan->matrix_reals = 2 * lanes * plan->strips * plan->outer.expanded;
  plan->work_reals = 2 * lanes * work_packs(method, plan);
  plan->threads = method == PF_PFA && !plan->batch ? pf_take_threads(planner, pf_row_cost(planner)) : 1;
  pf_describe_threads(planner, plan->threads);
  instance->scratch_bytes = (plan->matrix_reals + plan->threads * plan->work_reals) * pf_real_bytes(problem->precision);
  if (plan->batch)
    planner->batch = (pf_batch_kernel){kernels->batch, plan, lanes, PF_PACKED_ROWS};
  else
    instance->execute = kernels->one[method];
  return PRIMEFFT_OK;
}
