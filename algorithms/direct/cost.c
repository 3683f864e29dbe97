#include "direct/cost.h"

#include "core/caches.h"
#include "direct/direct.h"
#include "direct/straight_cost.h"
#include "math/primes.h"

#include "direct/cost_weights.h"

pf_meter pf_new_direct_meter(pf_target target) {
  return (pf_meter){.target = target, .weights = fitted_weights[target.isa][target.precision]};
}

void pf_meter_direct(pf_meter *meter, size_t n, bool real) {
  const pf_direct_product_table *kernels = pf_direct_products(meter->target);
  const size_t half = n / 2, vectors = pf_divide_up(half, kernels->pairs), matrix_vectors = half * vectors;
  const size_t matrix_bytes = matrix_vectors * kernels->pairs * 2 * pf_real_bytes(meter->target.precision);
  const size_t kinds = real ? PF_DIRECT_REAL : 0;
  pf_meter_add(meter, kinds + PF_DIRECT_TRANSFORM, 1);
  pf_meter_add(meter, kinds + PF_DIRECT_TERM, (double)(half * pf_divide_up(vectors, kernels->widest_panel)));
  pf_meter_add(meter, kinds + PF_DIRECT_MATRIX, (double)matrix_vectors);
  pf_meter_add(meter, kinds + PF_DIRECT_MATRIX_IN_L2,
               (double)matrix_vectors * pf_share_missed((double)matrix_bytes, PF_L1_BYTES));
}

double pf_direct_row_cost(pf_target target, const primefft_problem *problem) {
  if (problem->n <= PF_DIRECT_LAST_STRAIGHT)
    return (double)pf_straight_weights(target)[pf_straight_work(pf_direct_family(problem), problem->n, false)];
  pf_meter meter = pf_new_direct_meter(target);
  pf_meter_direct(&meter, problem->n, pf_is_real(problem->transform));
  return meter.nanoseconds;
}
