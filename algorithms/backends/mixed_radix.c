/* The common-factor algorithm of Cooley and Tukey (1965), at every composite length. N = n1 n2 is done as transforms of
 * length n1, twiddles, and transforms of length n2 (mixed_radix/split.h), and those split again until only short
 * butterflies and primes are left. Each prime is done by the cheapest of the direct product, Rader and chirp-z.
 *
 * For real data of even length the first factor is 2, and the rest is one complex transform (real_by_half.h). */
#include "backends/real_by_half.h"
#include "backends/solvers.h"
#include "columns/across.h"
#include "mixed_radix/split.h"

/* Half of a composite length may be prime. */
static void solve_half(pf_planner *planner, pf_recipe *best) {
  (pf_is_prime(best->problem.n) ? pf_solve_any : pf_solve_mixed_radix)(planner, best);
}

void pf_solve_mixed_radix(pf_planner *planner, pf_recipe *best) { pf_solve_split(planner, best, pf_solve_any); }

static void solve(pf_planner *planner, pf_recipe *best) {
  pf_solve_real_by_half(planner, best, solve_half);
  pf_solve_mixed_radix(planner, best);
}

static primefft_status plan(pf_planner *planner) {
  const size_t n = planner->problem->n;
  if (n == 1 || pf_is_prime(n)) return pf_unsupported(planner, "the length must be composite, and %zu is not", n);
  return pf_plan_with_lanes(planner, solve, PF_ANY_METHOD);
}

PF_BACKEND(mixed_radix, plan, "mixed-radix", 0,
           "Cooley-Tukey, with the prime methods for its large factors; every composite length");
