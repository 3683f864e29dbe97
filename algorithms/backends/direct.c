/* `direct`: the definition, folded by the symmetry of the roots of unity. For the length N, the input x and the output
 * X, let s(j) = x(j) + x(N - j) and d(j) = x(j) - x(N - j). Then for j and k from 1 to N/2,
 *
 *     X(k), X(N - k) = x(0) + sum of s(j) cos(2 pi j k / N) -+ i sum of d(j) sin(2 pi j k / N),
 *
 * which is (N - 1)^2 FMAs, a quarter of the naive count, with no shuffle among them.
 *
 *     the choice of kernel, and the matrix      direct/plan.c
 *     the shortest lengths, as generated code   generator/direct_main.c, direct/straight_kernel.c
 *     longer ones, as a product with a matrix   direct/product_kernel.c
 *     longer real data of even length           real/by_half.c */
#include "direct/direct.h"

#include "backends/solvers.h"
#include "core/backend.h"
#include "direct/cost.h"
#include "direct/straight_cost.h"
#include "real/by_half.h"

static primefft_status build(pf_planner *planner, const void *choices) {
  return (void)choices, pf_plan_direct(planner);
}

static bool needs_half_length(const primefft_problem *problem) {
  return problem->n > PF_DIRECT_LAST_STRAIGHT && problem->n % 2 == 0 && pf_is_real(problem->transform);
}

/* The error of the folded product grows as sqrt(n), and is 3.8e-16 here: no weights may take it further. */
enum { LAST_ACCURATE = 255 };

void pf_solve_direct(pf_planner *planner, pf_recipe *best) {
  const size_t n = best->problem.n;
  if (n > LAST_ACCURATE || needs_half_length(&best->problem)) return;
  /* At a power of two, people expect the exact zeros that butterflies give for a constant input. */
  if (n > PF_DIRECT_LAST_STRAIGHT && (n & (n - 1)) == 0) return;
  const double alone = pf_direct_row_cost(planner->target, &best->problem);
  const double cost = pf_straight_batch_cost(planner->target, pf_direct_family(&best->problem), &best->problem, alone);
  pf_offer(planner, best, cost, build, NULL, 0);
}

void pf_solve_direct_columns(pf_planner *planner, pf_recipe *best) {
  if (pf_direct_column_code(planner->target, &best->problem)) pf_solve_direct(planner, best);
}

static primefft_status plan(pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  if (problem->n > PF_DIRECT_MAX_N) return pf_unsupported(planner, "the length must be at most %d", PF_DIRECT_MAX_N);
  planner->row_cost = pf_direct_row_cost(planner->target, problem);
  if (!needs_half_length(problem)) return pf_plan_direct(planner);
  const pf_recipe half = {.problem = pf_part(planner, problem->n / 2, pf_complex_transform(problem->transform)),
                          .build = build};
  return pf_build_real_by_half(planner, &half);
}

PF_BACKEND(direct, plan, "direct", PRIMEFFT_BACKEND_QUADRATIC,
           "the definition folded by symmetry, O(N^2); every length to 2047");
