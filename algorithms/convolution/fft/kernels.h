/* Finds the FFT engine's kernels for a target. Not every target has every radix, so the search and the cost model ask
 * here too. */
#ifndef PF_FFT_KERNELS_H
#define PF_FFT_KERNELS_H

#include "convolution/fft/decomposition.h"

PF_DECLARE_TARGETS(pf_fft_tree_table, pf_fft_tree_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_chirpz_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_rader_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_rader_padded_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_real_rader_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_chirpz_column_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_rader_column_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_rader_padded_column_kernels)
PF_DECLARE_TARGETS(pf_fft_outer_table, pf_fft_real_rader_column_kernels)

static inline const pf_fft_tree_table *pf_fft_trees(pf_target target) { return pf_fft_tree_kernels(target); }

/* Only the conversion and the layout matter. */
static inline const pf_fft_outer_table *pf_fft_outer_kernels(const pf_fft_decomposition *decomposition,
                                                             pf_target target) {
  const bool columns = decomposition->layout == PF_FFT_COLUMNS;
  switch (decomposition->conversion) {
  case PF_FFT_CHIRPZ: return columns ? pf_fft_chirpz_column_kernels(target) : pf_fft_chirpz_kernels(target);
  case PF_FFT_RADER: return columns ? pf_fft_rader_column_kernels(target) : pf_fft_rader_kernels(target);
  case PF_FFT_REAL_RADER: return columns ? pf_fft_real_rader_column_kernels(target) : pf_fft_real_rader_kernels(target);
  default: return columns ? pf_fft_rader_padded_column_kernels(target) : pf_fft_rader_padded_kernels(target);
  }
}

/* Where the kernels of a radix are in their table: at 0, with the loops for any odd radix, if it has none of its
 * own. */
static inline size_t pf_fft_radix_index(const pf_fft_tree_table *kernels, size_t radix) {
  return radix <= PF_FFT_MAX_RADIX && kernels->inner[radix] ? radix : 0;
}

#endif
