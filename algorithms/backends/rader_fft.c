/* `rader-fft`: Rader's conversion, with the convolution done by FFTs. rader.c derives it and lists its steps, and
 * docs/examples/rader.c is a plain version. For a prime length N, the permuted input a and the filter h,
 *
 *     a * h = IFFT(FFT(a) FFT(h)),
 *
 * where FFT(h) is computed when planning. The FFTs have the length N - 1 if its factors are small. Otherwise a is
 * padded with zeros and h is repeated, to a fast length of about 2N, which gives the same N - 1 results.
 *
 *     the choice of length and radices      convolution/fft/search.c
 *     one transform                         convolution/fft/rader_kernel.c, rader_padded_kernel.c
 *     real data                             convolution/fft/real_rader_kernel.c
 *     a batch, a transform in each lane     columns/across.c, convolution/fft/rader_column_kernel.c */
#include "backends/solvers.h"
#include "columns/across.h"
#include "conversions/conversions.h"
#include "convolution/fft/search.h"
#include "core/backend.h"
#include "real/by_complex.h"

/* For `auto`. On complex data this offers no padded convolution: that is as long as the chirp's, and Rader's
 * permutations cost more than the chirp's products. */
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
