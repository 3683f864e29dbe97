/* Joins a conversion to an engine. */
#include "backends/conversions.h"

#include "convolution/fft/shape.h"

primefft_status pf_plan_rader(pf_planner *planner, pf_engine *engine) {
  pf_convolution convolution;
  const primefft_status status = pf_rader_convolution(planner, &convolution);
  return status == PRIMEFFT_OK ? engine(planner, &convolution) : status;
}

primefft_status pf_plan_chirpz(pf_planner *planner, pf_engine *engine) {
  pf_convolution convolution;
  const primefft_status status = pf_chirpz_convolution(planner, &convolution);
  return status == PRIMEFFT_OK ? engine(planner, &convolution) : status;
}

primefft_status pf_plan_in_shape(pf_planner *planner, const pf_fft_shape *shape) {
  pf_convolution convolution;
  const primefft_status status = shape->ends == PF_FFT_WEIGHTED ? pf_chirpz_convolution(planner, &convolution)
                                                                : pf_rader_convolution(planner, &convolution);
  return status == PRIMEFFT_OK ? pf_fft_plan_shape(planner, &convolution, shape) : status;
}
