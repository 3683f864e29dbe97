#include "direct/straight_cost.h"

#include "direct/straight_weights.h"

/* The weights for NEON are a copy of AVX2's until someone fits them on Arm. */
const float *pf_straight_weights(pf_target target) { return fitted_weights[target.isa][target.precision]; }

double pf_straight_batch_cost(pf_target target, pf_straight_family family, const primefft_problem *problem,
                              double alone) {
  const size_t rows = pf_straight_rows(target, family);
  if (!pf_fills_group(problem->batch, rows) || problem->n > PF_DIRECT_LAST_ACROSS_ROWS) return alone;
  const double across = (double)pf_straight_weights(target)[pf_straight_work(family, problem->n, true)];
  /* Copying a last group in and out is taken to cost as much as transforming it: an estimate. */
  const size_t groups = problem->batch / rows + (problem->batch % rows != 0 ? 2 : 0);
  return across > 0 ? across * (double)(groups * rows) / (double)problem->batch : alone;
}
