/* Samples for the cost model of the folded product, up to well past where an FFT overtakes it. */
#include <math.h>

#include "direct/cost.h"
#include "direct/direct.h"
#include "models.h"
#include "stopwatch.h"

enum { SHORTEST = PF_DIRECT_LAST_STRAIGHT + 1, LONGEST = 260 };

static void measure(pf_target target, size_t index, sample *result) {
  const primefft_problem problem = {.n = (size_t)(SHORTEST * pow((double)LONGEST / SHORTEST, random_unit())) | 1,
                                    .batch = 1,
                                    .precision = target.precision,
                                    .transform = index % 2 ? PRIMEFFT_R2C : PRIMEFFT_FORWARD,
                                    .isa = target.isa};
  pf_meter meter = pf_new_direct_meter(target);
  meter.amounts = result->amounts;
  pf_meter_direct(&meter, problem.n, pf_is_real(problem.transform));
  result->nanoseconds = time_plan(pf_plan_direct, &problem);
}

static const float *weights(pf_target target) { return pf_new_direct_meter(target).weights; }

const model direct_model = {"direct", "pf_direct_work", "PF_DIRECT_WORK_KINDS", PF_DIRECT_WORK_KINDS, 640,
                            weights,  measure};
