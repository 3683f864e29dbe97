/* Counts the work of an FFT convolution. The weight of each kind of work is measured (cost_weights.h). The constants
 * here only enter the counts, and the fit absorbs much of their error; to change one, fit the weights again. */
#include "convolution/fft/cost.h"

#include <math.h>

#include "convolution/fft/kernels.h"
#include "core/caches.h"
#include "math/primes.h"

#include "convolution/fft/cost_weights.h"

enum {
  /* The rows of an outer pass that stay in registers: a complex vector takes two, and AVX2 has 16. Targets with 32
   * registers use the same number, and have their own weight for the rows beyond it. */
  ROWS_IN_REGISTERS = 8,
  /* The indices of a permutation that take the room of one complex number: 4 bytes against 16 in f64. It serves for
   * f32 too. */
  INDICES_PER_POINT = 4,
  /* A block shares the cache with its part of the filter's spectrum, which is taken to be as large. */
  BLOCK_AND_SPECTRUM = 2,
  /* A judgement from the fitted weights: for each halving of the blocks, no radix is much cheaper than this. */
  CHEAPEST_RADIX = 8
};

/* The weights for NEON are a copy of AVX2's until someone fits them on Arm. */
pf_meter pf_fft_new_meter(pf_target target) {
  return (pf_meter){.target = target, .weights = fitted_weights[target.isa][target.precision]};
}

static double vector_bytes(const pf_meter *meter) { return (double)pf_vector_bytes(meter->target); }

/* Every row of a butterfly has a twiddle but the first. */
static double twiddled_share(size_t radix) { return 1 - 1 / (double)radix; }

static void add_butterflies(pf_meter *meter, size_t radix, double vectors) {
  if (radix % 2 == 0 || pf_fft_radix_index(pf_fft_trees(meter->target), radix) != 0) {
    pf_meter_add(meter, PF_WORK_BUTTERFLY + radix, vectors);
    return;
  }
  const size_t output_pairs = radix / 2;
  pf_meter_add(meter, PF_WORK_BUTTERFLY, vectors * (double)output_pairs);
  pf_meter_add(meter, PF_WORK_LARGE_RADIX, vectors);
}

void pf_fft_meter_level(pf_meter *meter, pf_fft_role role, size_t radix, size_t block_vectors, double vectors) {
  if (role == PF_FFT_TRANSPOSING_INNER) {
    pf_meter_add(meter, PF_WORK_TRANSPOSING_INNER, vectors);
    return;
  }
  add_butterflies(meter, radix, vectors);
  pf_meter_add(meter, PF_WORK_TWIDDLE, vectors * twiddled_share(radix));
  if (role == PF_FFT_INNER) {
    pf_meter_add(meter, PF_WORK_INNER, vectors);
    return;
  }
  if (role == PF_FFT_LANE_PASS) pf_meter_add(meter, PF_WORK_LANE_PASS, vectors);
  pf_meter_add(meter, PF_WORK_BLOCK, vectors / (double)block_vectors);

  const double bytes = (double)block_vectors * vector_bytes(meter);
  pf_meter_add(meter, PF_WORK_PASS_IN_L2, vectors * pf_share_missed(BLOCK_AND_SPECTRUM * bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_WORK_PASS_IN_L3, vectors * pf_share_missed(BLOCK_AND_SPECTRUM * bytes, PF_L2_BYTES));
  if (pf_rows_conflict(radix, (size_t)bytes / radix)) pf_meter_add(meter, PF_WORK_SET_CONFLICT, vectors);
}

static void meter_outer(pf_meter *meter, const pf_fft_decomposition *decomposition, double tree_vectors) {
  const size_t lanes = pf_lanes(meter->target), radix = decomposition->outer_radix;
  const bool transposes = decomposition->layout == PF_FFT_OUTER_TRANSPOSES;
  const bool chirpz = decomposition->conversion == PF_FFT_CHIRPZ;
  const double vectors =
      (double)(pf_divide_up(decomposition->row_length, lanes) * radix * pf_fft_planes(decomposition->conversion));
  const double input_vectors = (double)decomposition->length / (double)lanes;
  add_butterflies(meter, radix, vectors);
  pf_meter_add(meter, chirpz ? PF_WORK_WEIGHTS : PF_WORK_PERMUTATION, input_vectors);
  if (decomposition->conversion == PF_FFT_REAL_RADER) pf_meter_add(meter, PF_WORK_FOLDING, input_vectors);
  if (radix > ROWS_IN_REGISTERS) pf_meter_add(meter, PF_WORK_WIDE_OUTER, vectors * (double)(radix - ROWS_IN_REGISTERS));
  if (transposes) {
    pf_meter_add(meter, PF_WORK_TWIDDLE, vectors * twiddled_share(radix));
    pf_meter_add(meter, PF_WORK_TRANSPOSITION, vectors / (double)radix * (double)(pf_divide_up(radix, lanes) * lanes));
  }

  /* Weights, or indices, and twists are read on the way in and on the way out; the input, the output and the spectrum
   * once. The trees are written and read again. */
  const double read_twice = (chirpz ? input_vectors : input_vectors / INDICES_PER_POINT) + (transposes ? vectors : 0);
  const double read_once = 2 * input_vectors + tree_vectors;
  const double all_bytes = (read_twice + read_once + tree_vectors) * vector_bytes(meter);
  const double streamed = 2 * read_twice + read_once + 2 * tree_vectors;
  pf_meter_add(meter, PF_WORK_TABLE_IN_L2, streamed * pf_share_missed(all_bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_WORK_TABLE_IN_L3, streamed * pf_share_missed(all_bytes, PF_L2_BYTES));
  if (chirpz) return;
  /* A permutation jumps about in the input and the output. */
  const double permuted_bytes = 2 * input_vectors * vector_bytes(meter);
  pf_meter_add(meter, PF_WORK_PERMUTATION_IN_L2, input_vectors * pf_share_missed(permuted_bytes, PF_L1_BYTES));
  pf_meter_add(meter, PF_WORK_PERMUTATION_IN_L3, input_vectors * pf_share_missed(permuted_bytes, PF_L2_BYTES));
}

/* In columns the outer pass is a pass like any other, and its one block is cyclic. */
static void meter_column_outer(pf_meter *meter, const pf_fft_decomposition *decomposition, double vectors) {
  const size_t radix = decomposition->outer_radix;
  pf_fft_meter_level(meter, PF_FFT_PASS, radix, pf_fft_cyclic_length(decomposition), vectors);
  pf_meter_add(meter, PF_WORK_TWIDDLE, -vectors * twiddled_share(radix));
}

static pf_fft_role role_of(const pf_fft_decomposition *decomposition, size_t depth) {
  const size_t below = decomposition->level_count - 1 - depth;
  if (decomposition->layout != PF_FFT_INNER_TRANSPOSES) return below == 0 ? PF_FFT_INNER : PF_FFT_PASS;
  return below == 0 ? PF_FFT_TRANSPOSING_INNER : below == 1 ? PF_FFT_LANE_PASS : PF_FFT_PASS;
}

void pf_fft_meter_decomposition(pf_meter *meter, const pf_fft_decomposition *decomposition) {
  const size_t lanes = pf_fft_lanes(decomposition->layout, meter->target);
  const bool columns = decomposition->layout == PF_FFT_COLUMNS;
  const bool outer_transposes = decomposition->layout == PF_FFT_OUTER_TRANSPOSES;
  const size_t trees = pf_fft_planes(decomposition->conversion) * pf_fft_tree_count(decomposition, lanes);
  const size_t tree_vectors = pf_fft_tree_vectors(decomposition, lanes);
  const double vectors = (double)(trees * tree_vectors);
  pf_meter_add(meter, PF_WORK_CALL, (double)((columns ? 1 : trees) * decomposition->level_count));
  if (columns) {
    meter_column_outer(meter, decomposition, vectors);
  } else {
    pf_meter_add(meter, PF_WORK_TRANSFORM, 1);
    meter_outer(meter, decomposition, vectors);
  }
  /* The first block of each level has no twiddles in a twisted tree, and in the first tree of columns. */
  const size_t cyclic_blocks = outer_transposes ? trees : columns && decomposition->conversion != PF_FFT_REAL_RADER;

  size_t block_vectors = tree_vectors;
  for (size_t depth = 0; depth < decomposition->level_count; depth++) {
    const size_t radix = decomposition->radices[depth];
    pf_fft_meter_level(meter, role_of(decomposition, depth), radix, block_vectors, vectors);
    pf_meter_add(meter, PF_WORK_TWIDDLE, -(double)(cyclic_blocks * block_vectors) * twiddled_share(radix));
    block_vectors /= radix;
  }
}

/* As if every pass had the cheapest radix and ran in L1. One pass has no twiddles. */
double pf_fft_least_cost(const pf_meter *meter, size_t cyclic_length) {
  const double passes = log2((double)cyclic_length) / log2(CHEAPEST_RADIX);
  const double butterflies = (double)meter->weights[PF_WORK_BUTTERFLY + CHEAPEST_RADIX];
  const double twiddles = twiddled_share(CHEAPEST_RADIX) * (double)meter->weights[PF_WORK_TWIDDLE];
  return (double)cyclic_length * (passes * (butterflies + twiddles) - twiddles);
}
