/* `mixed-radix`: the algorithm of Cooley and Tukey (1965), at every composite length N = n1 n2. With the input x, the
 * output X, W_n = exp(-2 pi i / n), and the indices j = n2 j1 + j2 and k = k1 + n1 k2,
 *
 *     X(k) = sum over j2 of W_n2^(j2 k2) W_N^(j2 k1) (sum over j1 of W_n1^(j1 k1) x(j)).
 *
 * Those are transforms of length n1, twiddles, and transforms of length n2. They split again until only short
 * butterflies and primes are left. Each prime is done by the cheapest of the direct product, Rader and chirp-z.
 *
 *     the choice of n1 and n2               mixed_radix/search.c
 *     the first split                       mixed_radix/split.h, which names its three kernels
 *     the splits below it, and the primes   columns/columns.h, passes_kernel.c
 *     real data of even length              real/by_half.c: one complex transform of length N/2 */
#include "backends/solvers.h"
#include "columns/across.h"
#include "core/backend.h"
#include "mixed_radix/split.h"
#include "real/by_half.h"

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
