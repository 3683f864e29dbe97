/* Samples for the cost model of `pfa`. Every second one is a batch. */
#include <math.h>

#include "coprime/coprime.h"
#include "coprime/cost.h"
#include "models.h"
#include "stopwatch.h"

/* The ranges of the samples are judgements, meant to cover where `pfa` competes. */
enum { SHORTEST = 4, LONGEST = 200000, LONGEST_IN_BATCH = 8000, BATCH = 32 };

static primefft_status plan(pf_planner *planner) { return pf_plan_coprime(planner, PF_PFA); }

static void measure(pf_target target, size_t index, sample *result) {
  const bool batch = index % 2 != 0;
  const double longest = batch ? LONGEST_IN_BATCH : LONGEST;
  primefft_problem problem = {.n = (size_t)(SHORTEST * pow(longest / SHORTEST, random_unit())),
                              .batch = batch ? BATCH : 1,
                              .precision = target.precision,
                              .isa = target.isa};
  while (!pf_coprime_takes(problem.n)) problem.n++;
  pf_meter meter = pf_new_pfa_meter(target);
  meter.amounts = result->amounts;
  if (pf_meter_pfa(&meter, &problem)) result->nanoseconds = time_plan(plan, &problem);
}

static const float *weights(pf_target target) { return pf_new_pfa_meter(target).weights; }

const model pfa_model = {"pfa", "pf_pfa_work", "PF_PFA_WORK_KINDS", PF_PFA_WORK_KINDS, 600, weights, measure};
