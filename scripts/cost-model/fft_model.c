/* Samples for the cost model of the FFT engine.
 *
 * The decompositions that it times are those that the search picks when its weights are scrambled: varied enough to
 * tell the weights apart, and near enough to the best to be the ones that matter. Lengths are random. */
#include <math.h>

#include "conversions/conversions.h"
#include "convolution/fft/search.h"
#include "math/primes.h"
#include "models.h"
#include "stopwatch.h"

/* These are judgements. The lengths go from where `direct` wins to well beyond L2, and the samples are a whole number
 * of rounds of `turns`, below. */
enum { SHORTEST = 20, LONGEST = 150000, SAMPLES = 2160 };
static const double scramble = 1.4;   /* a weight is multiplied by up to exp(+-scramble / 2), which is about 2 */
static const double short_bias = 1.2; /* 1 would spread the lengths evenly on a log scale */

_Static_assert((int)PF_WORK_KINDS <= (int)MAX_TERMS, "a sample holds every kind of work");

static pf_fft_decomposition decomposition;

static primefft_status plan(pf_planner *planner) { return pf_plan_in_decomposition(planner, &decomposition); }

/* Sets `decomposition`, and returns the length of the transform. Long ones are rarer, as they take longer. */
static size_t draw_decomposition(pf_target target, pf_fft_conversion conversion) {
  pf_meter meter = pf_fft_new_meter(target);
  float scrambled[PF_WORK_KINDS];
  for (size_t i = 0; i < PF_WORK_KINDS; i++)
    scrambled[i] = meter.weights[i] * (float)exp(scramble * (random_unit() - 0.5));
  meter.weights = scrambled;
  size_t n = (size_t)(SHORTEST * pow((double)LONGEST / SHORTEST, pow(random_unit(), short_bias)));
  if (conversion == PF_FFT_CHIRPZ) {
    (void)pf_fft_best_decomposition(&meter, conversion, n, &decomposition);
    return n;
  }
  while (!pf_is_prime(n) ||
         isinf(pf_fft_best_decomposition(&meter, conversion, (n - 1) / pf_fft_planes(conversion), &decomposition)))
    n++;
  return n;
}

static void measure(pf_target target, size_t index, sample *result) {
  static const pf_fft_conversion turns[] = {PF_FFT_CHIRPZ, PF_FFT_RADER, PF_FFT_REAL_RADER,
                                            PF_FFT_CHIRPZ, PF_FFT_RADER, PF_FFT_RADER_PADDED};
  const pf_fft_conversion conversion = turns[index % (sizeof turns / sizeof *turns)];
  const primefft_problem problem = {.n = draw_decomposition(target, conversion),
                                    .batch = 1,
                                    .precision = target.precision,
                                    .transform = conversion == PF_FFT_REAL_RADER ? PRIMEFFT_R2C : PRIMEFFT_FORWARD,
                                    .isa = target.isa};
  pf_meter meter = pf_fft_new_meter(target);
  meter.amounts = result->amounts;
  pf_fft_meter_decomposition(&meter, &decomposition);
  result->nanoseconds = time_plan(plan, &problem);
}

static const float *weights(pf_target target) { return pf_fft_new_meter(target).weights; }

const model fft_model = {"fft", "pf_fft_work", "PF_WORK_KINDS", PF_WORK_KINDS, SAMPLES, weights, measure};
