/* The two ways from a DFT to a convolution. Each runs on either engine. */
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

/* Either conversion on the FFT engine, in a decomposition already chosen, whose ends tell which. */
primefft_status pf_plan_in_decomposition(pf_planner *planner, const pf_fft_decomposition *decomposition);

/* The same as a pf_build_function. */
pf_build_function pf_build_in_decomposition;

/* Offers that, in the cheapest decomposition with these ends and this length of convolution. */
void pf_offer_convolution(pf_planner *planner, pf_recipe *best, pf_fft_conversion conversion, size_t length);

/* A real problem as the complex one of the same length, which `complex_solver` plans; the same from its pf_recipe. */
void pf_solve_real_by_complex(pf_planner *planner, pf_recipe *best, pf_solver *complex_solver);
pf_build_function pf_build_real_by_complex;

#endif
