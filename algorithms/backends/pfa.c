/* `pfa`: the prime-factor algorithm of Good and Thomas. Let the length be N = n1 n2 ..., with coprime factors, and let
 * W_n = exp(-2 pi i / n). Give input j the digits j_i = j mod n_i, and output k the digits for which k is the sum of
 * k_i N / n_i, mod N. Then
 *
 *     W_N^(jk) = W_n1^(j1 k1) W_n2^(j2 k2) ...,
 *
 * so the DFT is a multidimensional one, with no twiddles. Each axis in turn is done by one of Winograd's short DFTs,
 * which are called modules. coprime/coprime.h describes how the data lie.
 *
 *     the order of the axes     coprime/arrange.c
 *     the two index maps        coprime/tables.c
 *     the modules               generator/short_dft.c
 *     the passes over the data  coprime/kernel.c, passes.h */
#include "backends/solvers.h"
#include "coprime/coprime.h"
#include "coprime/cost.h"
#include "core/backend.h"
#include "math/primes.h"

static primefft_status build(pf_planner *planner, const void *choices) {
  return (void)choices, pf_plan_coprime(planner, PF_PFA);
}

/* At a prime this is Winograd's module alone, which pf_solve_rader_winograd() offers. */
void pf_solve_pfa(pf_planner *planner, pf_recipe *best) {
  pf_meter meter = pf_new_pfa_meter(planner->target);
  if (!pf_is_prime(best->problem.n) && pf_meter_pfa(&meter, &best->problem))
    pf_offer(planner, best, meter.nanoseconds, build, NULL, 0);
}

static primefft_status plan(pf_planner *planner) { return build(planner, NULL); }

PF_BACKEND(pfa, plan, "pfa", 0, "Good-Thomas prime-factor algorithm on short Winograd modules; divisors of 720720");
