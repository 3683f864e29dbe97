/* The entry to the FFT convolution engine. fft.h explains the method, and search.h chooses a decomposition. */
#ifndef PF_FFT_ENGINE_H
#define PF_FFT_ENGINE_H

#include "convolution/fft/decomposition.h"

/* A pf_engine that is also given its decomposition. */
primefft_status pf_fft_plan_decomposition(pf_planner *planner, const pf_convolution *convolution,
                                          const pf_fft_decomposition *decomposition);

#endif
