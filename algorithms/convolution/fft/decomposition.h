/* A decomposition is the set of choices in an FFT convolution: the cyclic length, the layout and the radices. fft.h
 * explains the terms, and search.h makes the choice. */
#ifndef PF_FFT_DECOMPOSITION_H
#define PF_FFT_DECOMPOSITION_H

#include "convolution/convolution.h"
#include "convolution/fft/fft.h"
#include "math/primes.h"

/* The conversions of convolution.h, with Rader's told apart by its cyclic length: exactly n - 1, or padded with zeros
 * to at least twice that. */
typedef enum pf_fft_conversion {
  PF_FFT_CHIRPZ,
  PF_FFT_RADER,
  PF_FFT_RADER_PADDED,
  PF_FFT_REAL_RADER
} pf_fft_conversion;

typedef struct pf_fft_decomposition {
  pf_fft_conversion conversion;
  pf_fft_layout layout;
  size_t length; /* of the input and of the output */
  size_t outer_radix, row_length;
  size_t level_count;                /* the passes below the outer one, the inner pass included */
  size_t radices[PF_FFT_MAX_LEVELS]; /* from the top; a transposing inner pass counts its rows */
} pf_fft_decomposition;

static inline size_t pf_fft_cyclic_length(const pf_fft_decomposition *decomposition) {
  return decomposition->outer_radix * decomposition->row_length;
}

static inline size_t pf_fft_planes(pf_fft_conversion conversion) { return conversion == PF_FFT_REAL_RADER ? 2 : 1; }

/* The lanes that lie along one convolution. It is what `lanes` means below and in the tables. */
static inline size_t pf_fft_lanes(pf_fft_layout layout, pf_target target) {
  return layout == PF_FFT_COLUMNS ? 1 : pf_lanes(target);
}

/* The trees in one plane, and the vectors in each. */
static inline size_t pf_fft_tree_count(const pf_fft_decomposition *decomposition, size_t lanes) {
  return decomposition->layout == PF_FFT_OUTER_TRANSPOSES ? pf_divide_up(decomposition->outer_radix, lanes)
                                                          : decomposition->outer_radix;
}

static inline size_t pf_fft_tree_vectors(const pf_fft_decomposition *decomposition, size_t lanes) {
  return decomposition->layout == PF_FFT_OUTER_TRANSPOSES ? decomposition->row_length
                                                          : decomposition->row_length / lanes;
}

/* The outer pass's rows that hold data. Where complex data is padded, the other half is zero. */
static inline size_t pf_fft_data_rows(pf_fft_conversion conversion, size_t outer_radix) {
  return conversion == PF_FFT_CHIRPZ || conversion == PF_FFT_RADER_PADDED ? outer_radix / 2 : outer_radix;
}

#endif
