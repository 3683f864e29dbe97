#include "columns/cost.h"

#include "columns/cost_weights.h"

/* The weights for NEON are a copy of AVX2's until someone fits them on Arm. */
pf_meter pf_new_column_meter(pf_target target) {
  return (pf_meter){.target = target, .weights = fitted_weights[target.isa][target.precision]};
}
