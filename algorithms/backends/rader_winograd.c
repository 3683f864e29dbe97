/* Rader's conversion on the Winograd engine. */
#include "backends/conversions.h"
#include "backends/solvers.h"
#include "backends/straight_cost.h"

static primefft_status plan(pf_planner *planner) { return pf_plan_rader(planner, pf_winograd_engine); }

static primefft_status build(pf_planner *planner, const void *choices) { return (void)choices, plan(planner); }

/* `direct` has less error at these lengths, and which of the two is faster can turn on what the core's other thread is
 * doing. So a lead within this factor does not count. */
static const double least_lead = 1.05;

void pf_solve_rader_winograd(pf_planner *planner, pf_recipe *best) {
  const primefft_problem *problem = &best->problem;
  if (problem->n > PF_LAST_ACCURATE_WINOGRAD || pf_is_real(problem->transform) || !pf_is_prime(problem->n)) return;
  const float alone = pf_straight_weights(planner->target)[pf_straight_work(PF_STRAIGHT_WINOGRAD, problem->n, false)];
  const double cost = pf_straight_batch_cost(planner->target, PF_STRAIGHT_WINOGRAD, problem, (double)alone);
  pf_offer(planner, best, least_lead * cost, build, NULL, 0);
}

PF_BACKEND(rader_winograd, plan, "rader-winograd", 0, "Rader's conversion on nested Winograd modules; primes to 4093");
