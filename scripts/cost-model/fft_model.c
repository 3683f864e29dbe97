/* Samples for the cost model of the FFT engine.
 *
 * The shapes that it times are those that the search picks when its weights are scrambled: varied enough to tell the
 * weights apart, and near enough to the best to be the ones that matter. Lengths are random. */
#include <math.h>

#include "backends/conversions.h"
#include "convolution/fft/cost.h"
#include "math/primes.h"
#include "models.h"
#include "stopwatch.h"

enum { SHORTEST = 20, LONGEST = 150000 };
_Static_assert((int)PF_WORK_KINDS <= (int)MAX_TERMS, "a sample holds every kind of work");

static pf_fft_shape shape;

static primefft_status plan(pf_planner *planner) { return pf_plan_in_shape(planner, &shape); }

/* Sets `shape`, and returns the length of the transform. Long ones are rarer, as they take longer. */
static size_t draw_shape(pf_variant variant, pf_fft_ends ends) {
  pf_meter meter = pf_fft_new_meter(variant);
  float scrambled[PF_WORK_KINDS];
  for (size_t i = 0; i < PF_WORK_KINDS; i++) scrambled[i] = meter.weights[i] * (float)exp(1.4 * (random_unit() - 0.5));
  meter.weights = scrambled;
  size_t n = (size_t)(SHORTEST * pow((double)LONGEST / SHORTEST, pow(random_unit(), 1.2)));
  if (ends == PF_FFT_WEIGHTED) {
    (void)pf_fft_best_shape(&meter, ends, n, &shape);
    return n;
  }
  while (!pf_is_prime(n) || isinf(pf_fft_best_shape(&meter, ends, (n - 1) / pf_fft_planes(ends), &shape))) n++;
  return n;
}

static void measure(pf_variant variant, size_t index, sample *result) {
  static const pf_fft_ends turns[] = {PF_FFT_WEIGHTED, PF_FFT_PERMUTED, PF_FFT_FOLDED,
                                      PF_FFT_WEIGHTED, PF_FFT_PERMUTED, PF_FFT_PERMUTED_PADDED};
  const pf_fft_ends ends = turns[index % (sizeof turns / sizeof *turns)];
  const primefft_problem problem = {.n = draw_shape(variant, ends),
                                    .batch = 1,
                                    .precision = variant.precision,
                                    .transform = ends == PF_FFT_FOLDED ? PRIMEFFT_R2C : PRIMEFFT_FORWARD,
                                    .isa = variant.isa};
  pf_meter meter = pf_fft_new_meter(variant);
  meter.amounts = result->amounts;
  pf_fft_meter_shape(&meter, &shape);
  result->nanoseconds = time_plan(plan, &problem);
}

static const float *weights(pf_variant variant) { return pf_fft_new_meter(variant).weights; }

const model fft_model = {"fft", "pf_fft_work", "PF_WORK_KINDS", PF_WORK_KINDS, 2160, weights, measure};
