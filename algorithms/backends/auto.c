/* `auto`: the accurate plan that the cost models expect to be fastest. Nothing is timed. The solver of each method
 * (solvers.h) offers its cheapest recipe for the problem, and only the best of them is built (core/recipe.h). For a
 * batch, that competes with a transform in each vector lane (columns/across.c).
 *
 * The backends that are not asked never win, or lose digits. */
#include "backends/solvers.h"
#include "columns/across.h"
#include "core/backend.h"
#include "real/by_half.h"

static void solve_real_by_half(pf_planner *planner, pf_recipe *best) {
  pf_solve_real_by_half(planner, best, pf_solve_any);
}

void pf_solve_any(pf_planner *planner, pf_recipe *best) {
  /* The likelier winners come first, as a low cost to beat spares the others their search. */
  static pf_solver *const solvers[] = {pf_solve_direct,      pf_solve_rader_winograd, solve_real_by_half,
                                       pf_solve_mixed_radix, pf_solve_rader_fft,      pf_solve_chirpz,
                                       pf_solve_pfa};
  for (size_t i = 0; i < sizeof solvers / sizeof *solvers; i++) solvers[i](planner, best);
}

static primefft_status plan(pf_planner *planner) {
  pf_recipe best = pf_solve_with_lanes(planner, pf_solve_any, PF_ANY_METHOD);
  pf_solve_direct_columns(planner, &best);
  return pf_build(planner, &best);
}

PF_BACKEND(automatic, plan, "auto", 0, "the fastest accurate method by a cost model; every length");
