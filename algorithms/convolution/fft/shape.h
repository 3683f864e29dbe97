/* The choices in an FFT convolution (ends, cyclic length, layout, radices), and the search for the cheapest. */
#ifndef PF_FFT_SHAPE_H
#define PF_FFT_SHAPE_H

#include "convolution/convolution.h"
#include "convolution/fft/fft.h"
#include "math/primes.h"

typedef enum pf_fft_ends { PF_FFT_WEIGHTED, PF_FFT_PERMUTED, PF_FFT_PERMUTED_PADDED, PF_FFT_FOLDED } pf_fft_ends;

typedef struct pf_fft_shape {
  pf_fft_ends ends;
  pf_fft_layout layout;
  size_t length; /* of the input and of the output */
  size_t root_radix, row_length;
  size_t level_count;                /* below the root, with the leaf */
  size_t radices[PF_FFT_MAX_LEVELS]; /* from the top; a transposing leaf counts its rows */
} pf_fft_shape;

static inline size_t pf_fft_cyclic_length(const pf_fft_shape *shape) { return shape->root_radix * shape->row_length; }

static inline size_t pf_fft_planes(pf_fft_ends ends) { return ends == PF_FFT_FOLDED ? 2 : 1; }

/* The lanes that lie along one convolution. It is what `lanes` means below and in the tables. */
static inline size_t pf_fft_lanes(pf_fft_layout layout, pf_variant variant) {
  return layout == PF_FFT_COLUMNS ? 1 : pf_lanes(variant);
}

/* The trees in one plane, and the vectors in each. */
static inline size_t pf_fft_tree_count(const pf_fft_shape *shape, size_t lanes) {
  return shape->layout == PF_FFT_ROOT_TRANSPOSES ? pf_divide_up(shape->root_radix, lanes) : shape->root_radix;
}

static inline size_t pf_fft_tree_vectors(const pf_fft_shape *shape, size_t lanes) {
  return shape->layout == PF_FFT_ROOT_TRANSPOSES ? shape->row_length : shape->row_length / lanes;
}

/* The root's rows that hold data. With padded complex ends, the other half is zero. */
static inline size_t pf_fft_data_rows(pf_fft_ends ends, size_t root_radix) {
  return ends == PF_FFT_WEIGHTED || ends == PF_FFT_PERMUTED_PADDED ? root_radix / 2 : root_radix;
}

const pf_fft_ends_table *pf_fft_ends_kernels(const pf_fft_shape *shape, pf_variant variant);
const pf_fft_tree_table *pf_fft_trees(pf_variant variant);

/* Where the kernels of a radix are in their table: 0 if it has none of its own. */
static inline size_t pf_fft_radix_index(const pf_fft_tree_table *kernels, size_t radix) {
  return radix <= PF_FFT_MAX_RADIX && kernels->leaf[radix] ? radix : 0;
}

/* The cheapest shape for a convolution, and its predicted nanoseconds. */
double pf_fft_choose_shape(pf_variant variant, pf_ends ends, size_t length, pf_fft_shape *shape);

/* The FFT engine: a pf_engine that is also given its shape. */
primefft_status pf_fft_plan_shape(pf_planner *planner, const pf_convolution *convolution, const pf_fft_shape *shape);

#endif
