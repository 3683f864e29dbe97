#include "coprime/cost.h"

#include "coprime/coprime.h"
#include "core/caches.h"

#include "coprime/cost_weights.h"

/* The weights for NEON are a copy of AVX2's until someone fits them on Arm. */
pf_meter pf_new_pfa_meter(pf_target target) {
  return (pf_meter){.target = target, .weights = fitted_weights[target.isa][target.precision]};
}

/* `count` strips or bands. */
static void meter_group(pf_meter *meter, const pf_group *group, double count) {
  const double vectors = count * (double)group->size;
  const double missed = pf_share_missed((double)(group->size * pf_vector_bytes(meter->target)), PF_L1_BYTES);
  pf_meter_add(meter, PF_PFA_BAND, count);
  for (size_t a = 0; a < group->axes; a++) {
    const pf_short_module *module = group->module[a];
    pf_meter_add(meter, PF_PFA_PASS, vectors);
    pf_meter_add(meter, PF_PFA_OPERATION, vectors * (double)(module->additions + module->products) / (double)module->n);
    pf_meter_add(meter, PF_PFA_PASS_IN_L2, vectors * missed);
  }
}

bool pf_meter_pfa(pf_meter *meter, const primefft_problem *problem) {
  if (pf_is_real(problem->transform) || !pf_coprime_takes(problem->n)) return false;
  pf_coprime plan;
  pf_coprime_arrange(&plan, PF_PFA, problem, pf_coprime_lanes(meter->target));
  if (plan.bands == 0) return false;
  const double bands = (double)plan.bands / (double)(plan.batch ? plan.batch : 1);
  meter_group(meter, &plan.inner, bands);
  pf_meter_add(meter, PF_PFA_TURN, (plan.batch ? 2 : 1) * bands * (double)plan.inner.size);
  if (plan.batch) return true;
  const double mapped = (double)(plan.strips * plan.outer.size + plan.bands * plan.inner.size);
  const double bytes = 3 * (double)(2 * problem->n * pf_real_bytes(problem->precision));
  meter_group(meter, &plan.outer, (double)plan.strips);
  pf_meter_add(meter, PF_PFA_MAP, mapped);
  pf_meter_add(meter, PF_PFA_MAP_IN_L2, mapped * pf_share_missed(bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_PFA_MAP_IN_L3, mapped * pf_share_missed(bytes, PF_L2_BYTES));
  return true;
}
