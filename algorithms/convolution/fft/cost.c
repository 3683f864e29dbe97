#include "convolution/fft/cost.h"

#include <math.h>

#include "core/caches.h"
#include "math/primes.h"

#include "convolution/fft/cost_weights.h"

/* The weights for NEON are a copy of AVX2's until someone fits them on Arm. */
pf_meter pf_fft_new_meter(pf_variant variant) {
  return (pf_meter){.variant = variant, .weights = fitted_weights[variant.isa][variant.precision]};
}

static double vector_bytes(const pf_meter *meter) { return (double)pf_vector_bytes(meter->variant); }

static void add_butterflies(pf_meter *meter, size_t radix, double vectors) {
  if (radix % 2 == 0 || pf_fft_radix_index(pf_fft_trees(meter->variant), radix) != 0) {
    pf_meter_add(meter, PF_WORK_BUTTERFLY + radix, vectors);
    return;
  }
  const size_t outputs = radix / 2;
  pf_meter_add(meter, PF_WORK_BUTTERFLY, vectors * (double)outputs);
  pf_meter_add(meter, PF_WORK_LARGE_RADIX, vectors);
}

void pf_fft_meter_level(pf_meter *meter, pf_fft_role role, size_t radix, size_t block_vectors, double vectors) {
  if (role == PF_FFT_TRANSPOSING_LEAF) {
    pf_meter_add(meter, PF_WORK_TRANSPOSING_LEAF, vectors);
    return;
  }
  add_butterflies(meter, radix, vectors);
  pf_meter_add(meter, PF_WORK_TWIDDLE, vectors * (1 - 1 / (double)radix));
  if (role == PF_FFT_LEAF) {
    pf_meter_add(meter, PF_WORK_LEAF, vectors);
    return;
  }
  if (role == PF_FFT_LANE_PASS) pf_meter_add(meter, PF_WORK_LANE_PASS, vectors);
  pf_meter_add(meter, PF_WORK_BLOCK, vectors / (double)block_vectors);

  /* A block is held together with its part of the spectrum. */
  const double bytes = (double)block_vectors * vector_bytes(meter);
  pf_meter_add(meter, PF_WORK_PASS_IN_L2, vectors * pf_share_missed(2 * bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_WORK_PASS_IN_L3, vectors * pf_share_missed(2 * bytes, PF_L2_BYTES));
  if (pf_rows_conflict(radix, (size_t)bytes / radix)) pf_meter_add(meter, PF_WORK_SET_CONFLICT, vectors);
}

static void meter_root(pf_meter *meter, const pf_fft_shape *shape, double tree_vectors) {
  const size_t lanes = pf_lanes(meter->variant), radix = shape->root_radix;
  const bool transposes = shape->layout == PF_FFT_ROOT_TRANSPOSES, weighted = shape->ends == PF_FFT_WEIGHTED;
  const double vectors = (double)(pf_divide_up(shape->row_length, lanes) * radix * pf_fft_planes(shape->ends));
  const double end_vectors = (double)shape->length / (double)lanes;
  add_butterflies(meter, radix, vectors);
  pf_meter_add(meter, weighted ? PF_WORK_WEIGHTS : PF_WORK_PERMUTATION, end_vectors);
  if (shape->ends == PF_FFT_FOLDED) pf_meter_add(meter, PF_WORK_FOLDING, end_vectors);
  if (radix > 8) pf_meter_add(meter, PF_WORK_WIDE_ROOT, vectors * (double)(radix - 8));
  if (transposes) {
    pf_meter_add(meter, PF_WORK_TWIDDLE, vectors * (1 - 1 / (double)radix));
    pf_meter_add(meter, PF_WORK_TRANSPOSITION, vectors / (double)radix * (double)(pf_divide_up(radix, lanes) * lanes));
  }

  /* The weights and the twists are read twice; input, output and spectrum once. */
  const double read_twice = (weighted ? end_vectors : end_vectors / 4) + (transposes ? vectors : 0);
  const double read_once = 2 * end_vectors + tree_vectors;
  const double all_bytes = (read_twice + read_once + tree_vectors) * vector_bytes(meter);
  const double streamed = 2 * read_twice + read_once + 2 * tree_vectors;
  pf_meter_add(meter, PF_WORK_TABLE_IN_L2, streamed * pf_share_missed(all_bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_WORK_TABLE_IN_L3, streamed * pf_share_missed(all_bytes, PF_L2_BYTES));
  if (weighted) return;
  const double permuted_bytes = 2 * end_vectors * vector_bytes(meter);
  pf_meter_add(meter, PF_WORK_PERMUTATION_IN_L2, end_vectors * pf_share_missed(permuted_bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_WORK_PERMUTATION_IN_L3, end_vectors * pf_share_missed(permuted_bytes, PF_L2_BYTES));
}

/* In columns the root is a pass like any other, and its one block is cyclic. */
static void meter_column_root(pf_meter *meter, const pf_fft_shape *shape, double vectors) {
  const size_t radix = shape->root_radix;
  pf_fft_meter_level(meter, PF_FFT_PASS, radix, pf_fft_cyclic_length(shape), vectors);
  pf_meter_add(meter, PF_WORK_TWIDDLE, -vectors * (1 - 1 / (double)radix));
}

static pf_fft_role role_of(const pf_fft_shape *shape, size_t depth) {
  const size_t below = shape->level_count - 1 - depth;
  if (shape->layout != PF_FFT_LEAF_TRANSPOSES) return below == 0 ? PF_FFT_LEAF : PF_FFT_PASS;
  return below == 0 ? PF_FFT_TRANSPOSING_LEAF : below == 1 ? PF_FFT_LANE_PASS : PF_FFT_PASS;
}

void pf_fft_meter_shape(pf_meter *meter, const pf_fft_shape *shape) {
  const size_t lanes = pf_fft_lanes(shape->layout, meter->variant);
  const bool columns = shape->layout == PF_FFT_COLUMNS, root_transposes = shape->layout == PF_FFT_ROOT_TRANSPOSES;
  const size_t trees = pf_fft_planes(shape->ends) * pf_fft_tree_count(shape, lanes);
  const size_t tree_vectors = pf_fft_tree_vectors(shape, lanes);
  const double vectors = (double)(trees * tree_vectors);
  pf_meter_add(meter, PF_WORK_CALL, (double)((columns ? 1 : trees) * shape->level_count));
  if (columns) {
    meter_column_root(meter, shape, vectors);
  } else {
    pf_meter_add(meter, PF_WORK_TRANSFORM, 1);
    meter_root(meter, shape, vectors);
  }
  /* The first block of each level has no twiddles in a twisted tree, and in the first tree of columns. */
  const size_t cyclic_blocks = root_transposes ? trees : columns && shape->ends != PF_FFT_FOLDED;

  size_t block_vectors = tree_vectors;
  for (size_t depth = 0; depth < shape->level_count; depth++) {
    const size_t radix = shape->radices[depth];
    pf_fft_meter_level(meter, role_of(shape, depth), radix, block_vectors, vectors);
    pf_meter_add(meter, PF_WORK_TWIDDLE, -(double)(cyclic_blocks * block_vectors) * (1 - 1 / (double)radix));
    block_vectors /= radix;
  }
}

/* No radix does much better than 8, and one pass has no twiddles. */
double pf_fft_least_cost(const pf_meter *meter, size_t cyclic_length) {
  const double passes = log2((double)cyclic_length) / 3, twiddles = 7.0 / 8 * (double)meter->weights[PF_WORK_TWIDDLE];
  return (double)cyclic_length * (passes * ((double)meter->weights[PF_WORK_BUTTERFLY + 8] + twiddles) - twiddles);
}
