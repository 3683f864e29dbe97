/* The chirp-z conversion on the FFT engine. */
#include "backends/conversions.h"
#include "backends/real_by_half.h"
#include "backends/solvers.h"
#include "columns/across.h"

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
