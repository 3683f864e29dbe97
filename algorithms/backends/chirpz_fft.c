/* `chirpz`: the chirp-z conversion, with the convolution done by FFTs. chirpz.c derives it and lists its steps, and
 * docs/examples/bluestein.c is a plain version. For any length N, the input times the chirp, a, and the filter h,
 *
 *     a * h = IFFT(FFT(a) FFT(h)),
 *
 * where FFT(h) is computed when planning, and the FFTs have a fast length of at least 2N - 2.
 *
 *     the choice of length and radices      convolution/fft/search.c
 *     one transform                         convolution/fft/chirpz_kernel.c
 *     real data                             real/by_half.c if N is even, and otherwise real/by_complex.c
 *     a batch, a transform in each lane     columns/across.c, convolution/fft/chirpz_column_kernel.c */
#include "backends/solvers.h"
#include "columns/across.h"
#include "conversions/conversions.h"
#include "core/backend.h"
#include "real/by_complex.h"
#include "real/by_half.h"

void pf_solve_chirpz(pf_planner *planner, pf_recipe *best) {
  if (!pf_is_real(best->problem.transform)) pf_offer_convolution(planner, best, PF_FFT_CHIRPZ, best->problem.n);
}

/* The chirp makes real data complex at once, so only an even length gains from it. */
static void solve(pf_planner *planner, pf_recipe *best) {
  if (!pf_is_real(best->problem.transform))
    pf_solve_chirpz(planner, best);
  else if (best->problem.n % 2 == 0)
    pf_solve_real_by_half(planner, best, pf_solve_chirpz);
  else
    pf_solve_real_by_complex(planner, best, pf_solve_chirpz);
}

static primefft_status plan(pf_planner *planner) { return pf_plan_with_lanes(planner, solve, PF_ONLY_CHIRPZ); }

PF_BACKEND(chirpz_fft, plan, "chirpz", 0, "the chirp-z conversion with FFT convolution; every length");
