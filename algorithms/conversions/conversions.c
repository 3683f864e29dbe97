/* Joins a conversion to an engine. */
#include "conversions/conversions.h"

#include <math.h>

#include "convolution/fft/engine.h"
#include "convolution/fft/search.h"

primefft_status pf_plan_rader(pf_planner *planner, pf_engine *engine) {
  pf_convolution convolution;
  primefft_status status = pf_require_prime(planner);
  if (status == PRIMEFFT_OK) status = pf_rader_convolution(planner, &convolution);
  return status == PRIMEFFT_OK ? engine(planner, &convolution) : status;
}

primefft_status pf_plan_chirpz(pf_planner *planner, pf_engine *engine) {
  pf_convolution convolution;
  const primefft_status status = pf_chirpz_convolution(planner, &convolution);
  return status == PRIMEFFT_OK ? engine(planner, &convolution) : status;
}

primefft_status pf_plan_in_decomposition(pf_planner *planner, const pf_fft_decomposition *decomposition) {
  pf_convolution convolution;
  const primefft_status status = decomposition->conversion == PF_FFT_CHIRPZ
                                     ? pf_chirpz_convolution(planner, &convolution)
                                     : pf_rader_convolution(planner, &convolution);
  return status == PRIMEFFT_OK ? pf_fft_plan_decomposition(planner, &convolution, decomposition) : status;
}

primefft_status pf_build_in_decomposition(pf_planner *planner, const void *decomposition) {
  return pf_plan_in_decomposition(planner, decomposition);
}

void pf_offer_convolution(pf_planner *planner, pf_recipe *best, pf_fft_conversion conversion, size_t length) {
  const pf_meter meter = pf_fft_new_meter(planner->target);
  const double least = pf_fft_least_cost(&meter, conversion == PF_FFT_RADER ? length : 2 * length);
  const double calls = (double)(meter.weights[PF_WORK_TRANSFORM] + meter.weights[PF_WORK_CALL]);
  if (calls + fmax(least, 0) / (double)pf_lanes(planner->target) >= best->cost) return;
  pf_fft_decomposition decomposition;
  pf_offer(planner, best, pf_fft_best_decomposition(&meter, conversion, length, &decomposition),
           pf_build_in_decomposition, &decomposition, sizeof decomposition);
}
