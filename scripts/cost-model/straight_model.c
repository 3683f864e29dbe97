/* Samples for the straight-line kernels: each of them in turn, several times over. */
#include "conversions/conversions.h"
#include "convolution/winograd/engine.h"
#include "direct/straight_cost.h"
#include "models.h"
#include "stopwatch.h"

enum { REPEATS = 9, BATCH = 64 };
_Static_assert((int)PF_STRAIGHT_WORK_KINDS <= (int)MAX_TERMS, "a sample holds every kind of work");

static primefft_status plan_winograd(pf_planner *planner) { return pf_plan_rader(planner, pf_winograd_engine); }

static bool exists(pf_target target, pf_straight_family family, size_t n, bool across) {
  if (family == PF_STRAIGHT_WINOGRAD && (!pf_is_prime(n) || n > PF_LAST_ACCURATE_WINOGRAD)) return false;
  return across ? pf_is_prime(n) && pf_straight_rows(target, family) > 1 : n > 0;
}

static void measure(pf_target target, size_t index, sample *result) {
  const size_t work = index % PF_STRAIGHT_WORK_KINDS, place = work % PF_STRAIGHT_FAMILY_KINDS;
  const pf_straight_family family = (pf_straight_family)(work / PF_STRAIGHT_FAMILY_KINDS);
  const bool across = place >= PF_STRAIGHT_ACROSS;
  const primefft_problem problem = {.n = across ? place - PF_STRAIGHT_ACROSS : place,
                                    .batch = across ? BATCH : 1,
                                    .precision = target.precision,
                                    .transform = family == PF_STRAIGHT_REAL ? PRIMEFFT_R2C : PRIMEFFT_FORWARD,
                                    .isa = target.isa};
  if (!exists(target, family, problem.n, across)) return;
  result->amounts[work] = 1;
  result->nanoseconds = time_plan(family == PF_STRAIGHT_WINOGRAD ? plan_winograd : pf_plan_direct, &problem);
}

const model straight_model = {"straight",
                              "straight-line kernel",
                              "PF_STRAIGHT_WORK_KINDS",
                              PF_STRAIGHT_WORK_KINDS,
                              (size_t)REPEATS *PF_STRAIGHT_WORK_KINDS,
                              pf_straight_weights,
                              measure};
