/* The root's tables: weights or permutations, and twists, each in the order in which the root reads it. */
#include "convolution/fft/tables.h"
#include "math/primes.h"

static size_t tile_count(const pf_fft_builder *builder) {
  return pf_divide_up(builder->shape->row_length, builder->lanes);
}

static size_t tile_start(const pf_fft_builder *builder, size_t tile) {
  return pf_fft_tile_start(tile * builder->lanes, builder->shape->row_length, builder->lanes);
}

static size_t row_count(const pf_fft_builder *builder) {
  return pf_fft_data_rows(builder->shape->ends, builder->shape->root_radix);
}

static void *build_weights(const pf_fft_builder *builder) {
  const size_t rows = row_count(builder), tiles = tile_count(builder), length = builder->shape->length;
  void *weights = pf_fft_allocate_vectors(builder, tiles * rows);
  if (!weights) return NULL;
  for (size_t tile = 0; tile < tiles; tile++)
    for (size_t row = 0; row < rows; row++) {
      size_t position = tile_start(builder, tile) + row * builder->shape->row_length;
      for (size_t lane = 0; lane < builder->lanes; lane++, position++)
        pf_fft_set_lane(builder, weights, tile * rows + row, lane,
                        pf_root(&builder->constants, position < length ? builder->convolution->weight[position] : 0));
    }
  return weights;
}

/* Indices count reals, which saves the kernels a shift for each. In columns of complex data they count rows. */
static uint32_t *build_permutation(const pf_fft_builder *builder, const uint32_t *permutation) {
  const size_t rows = row_count(builder), tiles = tile_count(builder), length = builder->shape->length;
  uint32_t *table = pf_allocate(&builder->planner->memory, tiles * rows * builder->lanes, sizeof *table);
  if (!table) return NULL;
  const uint32_t scale = builder->shape->layout == PF_FFT_COLUMNS && builder->shape->ends != PF_FFT_FOLDED ? 1 : 2;
  uint32_t *entry = table;
  for (size_t tile = 0; tile < tiles; tile++)
    for (size_t row = 0; row < rows; row++) {
      size_t position = tile_start(builder, tile) + row * builder->shape->row_length;
      for (size_t lane = 0; lane < builder->lanes; lane++, position++)
        *entry++ = position < length ? scale * permutation[position] : 0;
    }
  return table;
}

/* Replaces each index past n/2 by its mirror image, and returns vectors with -0.0 in those places. */
static void *fold_permutation(const pf_fft_builder *builder, uint32_t *table) {
  const size_t count = tile_count(builder) * row_count(builder) * builder->lanes, n = builder->convolution->order;
  const primefft_precision precision = builder->precision;
  void *signs = pf_allocate(&builder->planner->memory, count, pf_real_bytes(precision));
  if (!signs) return NULL;
  for (size_t i = 0; i < count; i++) {
    const bool mirrored = table[i] > n;
    table[i] = mirrored ? (uint32_t)(2 * n) - table[i] : table[i];
    pf_set_real(signs, precision, i, mirrored ? -0.0 : 0.0);
  }
  return signs;
}

static void *build_row_shifts(const pf_fft_builder *builder) {
  const primefft_precision precision = builder->precision;
  void *shifts = pf_allocate(&builder->planner->memory, builder->shape->root_radix, 2 * pf_real_bytes(precision));
  if (!shifts) return NULL;
  for (size_t row = 0; row < builder->shape->root_radix; row++)
    pf_set_complex(shifts, precision, row, pf_root(&builder->twiddles, row * builder->shape->row_length));
  return shifts;
}

/* Remainder 0 needs none unless it is shifted. */
static void *build_twists(const pf_fft_builder *builder) {
  const size_t radix = builder->shape->root_radix, tiles = tile_count(builder), first = 1 - builder->shift;
  void *twists = pf_fft_allocate_vectors(builder, tiles * (radix - first));
  if (!twists) return NULL;
  size_t vector = 0;
  for (size_t tile = 0; tile < tiles; tile++)
    for (size_t k = first; k < radix; k++, vector++) {
      const size_t frequency = k * builder->bin + builder->shift, start = tile_start(builder, tile);
      for (size_t lane = 0; lane < builder->lanes; lane++)
        pf_fft_set_lane(builder, twists, vector, lane, pf_root(&builder->twiddles, frequency * (start + lane)));
    }
  return twists;
}

bool pf_fft_build_ends(const pf_fft_builder *builder) {
  pf_fft *fft = builder->fft;
  if (fft->layout == PF_FFT_ROOT_TRANSPOSES) {
    fft->twists = build_twists(builder);
    if (!fft->twists) return false;
  }
  if (builder->shape->ends == PF_FFT_WEIGHTED) {
    fft->weights = build_weights(builder);
    return fft->weights != NULL;
  }
  uint32_t *gather = build_permutation(builder, builder->convolution->gather);
  uint32_t *scatter = build_permutation(builder, builder->convolution->scatter);
  if (!gather || !scatter) return false;
  fft->gather = gather;
  fft->scatter = scatter;
  if (builder->shape->ends != PF_FFT_FOLDED) return true;
  fft->gather_signs = fold_permutation(builder, gather);
  fft->scatter_signs = fold_permutation(builder, scatter);
  fft->row_shifts = build_row_shifts(builder);
  return fft->gather_signs && fft->scatter_signs && fft->row_shifts;
}
