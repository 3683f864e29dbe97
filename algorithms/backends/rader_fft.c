/* Rader's conversion on the FFT engine: a cyclic convolution of length n - 1 where that is cheap, else a padded one. */
#include "backends/conversions.h"
#include "backends/solvers.h"
#include "columns/across.h"

/* On complex data this offers no padded convolution: that is as long as the chirp's, and its ends cost more. */
void pf_solve_rader_fft(pf_planner *planner, pf_recipe *best) {
  const size_t n = best->problem.n;
  const bool real = pf_is_real(best->problem.transform);
  if (n > 2 && pf_is_prime(n))
    pf_offer_convolution(planner, best, real ? PF_FFT_REAL_RADER : PF_FFT_RADER, real ? n / 2 : n - 1);
}

static void solve(pf_planner *planner, pf_recipe *best) {
  const size_t n = best->problem.n;
  const bool real = pf_is_real(best->problem.transform);
  if (real && n == 2) { /* there is nothing to fold */
    pf_solve_real_by_complex(planner, best, solve);
    return;
  }
  pf_fft_decomposition decomposition;
  const double cost = pf_fft_choose_decomposition(
      planner->target, real ? PF_CONVERSION_REAL_RADER : PF_CONVERSION_RADER, real ? n / 2 : n - 1, &decomposition);
  pf_offer(planner, best, cost, pf_build_in_decomposition, &decomposition, sizeof decomposition);
}

static primefft_status plan(pf_planner *planner) {
  const primefft_status status = pf_require_prime(planner);
  return status == PRIMEFFT_OK ? pf_plan_with_lanes(planner, solve, PF_ONLY_RADER) : status;
}

PF_BACKEND(rader_fft, plan, "rader-fft", 0, "Rader's conversion with FFT convolution; every prime");
