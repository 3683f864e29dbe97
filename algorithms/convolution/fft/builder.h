/* What the files that build the tables of an FFT convolution (tables.h) share. */
#ifndef PF_FFT_BUILDER_H
#define PF_FFT_BUILDER_H

#include "convolution/fft/decomposition.h"
#include "math/root_vectors.h"

typedef struct pf_fft_builder {
  pf_planner *planner;
  const pf_convolution *convolution;
  const pf_fft_decomposition *decomposition;
  pf_fft *fft;
  size_t lanes;
  primefft_isa isa; /* the instruction set with that many lanes: the plan's, or for columns the scalar one */
  primefft_precision precision;
  size_t bin, shift; /* bin k has the frequency k bin + shift: they are 1 and 0, or if shifted 4 and 1 */
  pf_roots twiddles; /* of order bin times the cyclic length */
  /* The filter at the lags, or indices, below `known_lags`. The others follow from its symmetry. */
  const pf_complex *filter;
  size_t known_lags;
} pf_fft_builder;

/* A table of vectors of complex numbers, in the plan's memory. */
static inline void *pf_fft_allocate_vectors(const pf_fft_builder *builder, size_t count) {
  return pf_allocate(&builder->planner->memory, count, 2 * builder->lanes * pf_real_bytes(builder->precision));
}

/* An exponent in each lane: first + lane slope. */
typedef struct pf_fft_ramp {
  size_t first, slope;
} pf_fft_ramp;

/* Sets `count` vectors of such a table, from number `first` on, to the twiddles W^(exponents + i steps). */
static inline void pf_fft_set_twiddles(const pf_fft_builder *builder, void *table, size_t first, size_t count,
                                       pf_fft_ramp exponents, pf_fft_ramp steps) {
  pf_root_vectors values = {.roots = &builder->twiddles};
  for (uint32_t lane = 0; lane < PF_MAX_LANES; lane++) {
    values.exponents[lane] = (uint32_t)exponents.first + lane * (uint32_t)exponents.slope;
    values.steps[lane] = (uint32_t)steps.first + lane * (uint32_t)steps.slope;
  }
  pf_root_vector_kernels(builder->isa)->set(table, builder->precision, first, count, &values);
}

#endif
