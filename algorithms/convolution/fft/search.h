/* The search for the decomposition of an FFT convolution that the cost model (cost.h) predicts to be fastest. */
#ifndef PF_FFT_SEARCH_H
#define PF_FFT_SEARCH_H

#include "convolution/fft/cost.h"

/* Finds the cheapest decomposition for a conversion by the meter's weights. Returns its cost in nominal nanoseconds,
 * which is infinite if there is none. */
double pf_fft_best_decomposition(const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                                 pf_fft_decomposition *decomposition);

/* The same in the layout PF_FFT_COLUMNS. The cost is for one tile, and covers only the passes: columns/cost.h has
 * the loads, the stores and the calls. */
double pf_fft_best_column_decomposition(const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                                        pf_fft_decomposition *decomposition);

/* pf_fft_best_decomposition() with the target's own weights, which also decides whether Rader's is to be padded. */
double pf_fft_choose_decomposition(pf_target target, pf_conversion conversion, size_t length,
                                   pf_fft_decomposition *decomposition);

#endif
