/* `rader-winograd`: Rader's conversion (rader.c) at a prime length N, with its cyclic convolution of length N - 1 done
 * by Winograd's method. That spends additions to save multiplications. Up to the order of the results, it takes the
 * permuted input a to
 *
 *     R^T A^T diag(u) A R a.
 *
 * R reduces a, as a polynomial in s, by each cyclotomic factor of s^(N - 1) - 1. A evaluates each remainder by nested
 * modules, which are short polynomial products such as Karatsuba's. The constants u are made from the filter when
 * planning. convolution/winograd/scheme.h has the details.
 *
 *     the steps R and A, and the constants u    convolution/winograd/scheme.c, constants.c
 *     short lengths, as generated code          generator/winograd.c, convolution/winograd/straight_kernel.c
 *     longer ones, as loops                     convolution/winograd/loops_kernel.c
 *     a batch, a transform in each lane         convolution/winograd/across.c */
#include "backends/solvers.h"
#include "conversions/conversions.h"
#include "convolution/winograd/engine.h"
#include "core/backend.h"
#include "direct/straight_cost.h"

static primefft_status build(pf_planner *planner, const void *choices) {
  return (void)choices, pf_plan_rader(planner, pf_winograd_engine);
}

/* `direct` has less error at these lengths, and which of the two is faster can turn on what the core's other thread is
 * doing. So a lead within this factor, which is a judgement, does not count. */
static const double least_lead = 1.05;

void pf_solve_rader_winograd(pf_planner *planner, pf_recipe *best) {
  const primefft_problem *problem = &best->problem;
  if (problem->n > PF_LAST_ACCURATE_WINOGRAD || pf_is_real(problem->transform) || !pf_is_prime(problem->n)) return;
  const float alone = pf_straight_weights(planner->target)[pf_straight_work(PF_STRAIGHT_WINOGRAD, problem->n, false)];
  const double cost = pf_straight_batch_cost(planner->target, PF_STRAIGHT_WINOGRAD, problem, (double)alone);
  pf_offer(planner, best, least_lead * cost, build, NULL, 0);
}

static primefft_status plan(pf_planner *planner) { return build(planner, NULL); }

PF_BACKEND(rader_winograd, plan, "rader-winograd", 0, "Rader's conversion on nested Winograd modules; primes to 4093");
