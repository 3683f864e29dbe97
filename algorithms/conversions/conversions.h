/* The two ways from a DFT to a convolution, and their pairing with an engine that computes it. The conversions
 * themselves are backends/rader.c and backends/chirpz.c. Column transforms use them too, for their large primes. */
#ifndef PF_CONVERSIONS_H
#define PF_CONVERSIONS_H

#include "convolution/fft/decomposition.h"
#include "core/recipe.h"

/* Unsupported, with the reason, unless the planner's length is prime, as Rader's conversion needs. */
primefft_status pf_require_prime(pf_planner *planner);

/* Each describes the planner's problem as a convolution. Chirp-z takes only complex data, and Rader's conversion
 * takes real data too if n is odd. */
primefft_status pf_rader_convolution(pf_planner *planner, pf_convolution *convolution);
primefft_status pf_chirpz_convolution(pf_planner *planner, pf_convolution *convolution);

primefft_status pf_plan_rader(pf_planner *planner, pf_engine *engine);
primefft_status pf_plan_chirpz(pf_planner *planner, pf_engine *engine);

/* Either conversion on the FFT engine, in a decomposition already chosen, which names the conversion. */
primefft_status pf_plan_in_decomposition(pf_planner *planner, const pf_fft_decomposition *decomposition);

/* The same as a pf_build_function. */
pf_build_function pf_build_in_decomposition;

/* Offers that, in the cheapest decomposition for this conversion and this length of convolution. */
void pf_offer_convolution(pf_planner *planner, pf_recipe *best, pf_fft_conversion conversion, size_t length);

#endif
