/* The prime-factor algorithm of Good and Thomas: a short Winograd DFT along each axis in turn (coprime/coprime.h). */
#include "backends/solvers.h"
#include "coprime/coprime.h"
#include "coprime/cost.h"
#include "math/primes.h"

static primefft_status plan(pf_planner *planner) { return pf_plan_coprime(planner, PF_PFA); }

static primefft_status build(pf_planner *planner, const void *choices) { return (void)choices, plan(planner); }

/* At a prime this is Winograd's module alone, which pf_solve_rader_winograd() offers. */
void pf_solve_pfa(pf_planner *planner, pf_recipe *best) {
  pf_meter meter = pf_new_pfa_meter(planner->target);
  if (!pf_is_prime(best->problem.n) && pf_meter_pfa(&meter, &best->problem))
    pf_offer(planner, best, meter.nanoseconds, build, NULL, 0);
}

PF_BACKEND(pfa, plan, "pfa", 0, "Good-Thomas prime-factor algorithm on short Winograd modules; divisors of 720720");
