/* The root's tables: weights or permutations, and twists, each in the order in which the root reads it. */
#include "convolution/fft/table_steps.h"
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
  void *weights = pf_fft_allocate_vectors(builder, tile_count(builder) * row_count(builder));
  if (weights) pf_fft_table_steps(builder->isa)->set_weights(builder, weights);
  return weights;
}

/* Indices count reals, which saves the kernels a shift for each. In columns of complex data they count rows. */
static uint32_t *build_permutation(const pf_fft_builder *builder, const uint32_t *permutation) {
  const size_t rows = row_count(builder), tiles = tile_count(builder), lanes = builder->lanes,
               length = builder->shape->length;
  uint32_t *table = pf_allocate(&builder->planner->memory, tiles * rows * lanes, sizeof *table);
  if (!table) return NULL;
  const uint32_t scale = builder->shape->layout == PF_FFT_COLUMNS && builder->shape->ends != PF_FFT_FOLDED ? 1 : 2;
  uint32_t *entry = table;
  for (size_t tile = 0; tile < tiles; tile++)
    for (size_t row = 0; row < rows; row++, entry += lanes) {
      const size_t position = tile_start(builder, tile) + row * builder->shape->row_length;
      const size_t left = position < length ? length - position : 0, used = left < lanes ? left : lanes;
      for (size_t lane = 0; lane < used; lane++) entry[lane] = scale * permutation[position + lane];
      for (size_t lane = used; lane < lanes; lane++) entry[lane] = 0;
    }
  return table;
}

/* Replaces each index past n/2 by its mirror image, and returns vectors with -0.0 in those places. Which those are is
 * as good as random, so nothing here branches on it. */
static void *fold_permutation(const pf_fft_builder *builder, uint32_t *table) {
  static const double zeros[] = {0.0, -0.0};
  const size_t count = tile_count(builder) * row_count(builder) * builder->lanes;
  const uint32_t n = (uint32_t)builder->convolution->order;
  const primefft_precision precision = builder->precision;
  void *signs = pf_allocate(&builder->planner->memory, count, pf_real_bytes(precision));
  if (!signs) return NULL;
  for (size_t i = 0; i < count; i++) {
    const uint32_t index = table[i], image = 2 * n - index;
    table[i] = image < index ? image : index;
    pf_set_real(signs, precision, i, zeros[index > n]);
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
  const size_t frequency = first * builder->bin + builder->shift;
  for (size_t tile = 0; tile < tiles && first < radix; tile++) {
    const size_t start = tile_start(builder, tile);
    pf_fft_set_twiddles(builder, twists, tile * (radix - first), radix - first,
                        (pf_fft_ramp){frequency * start, frequency}, (pf_fft_ramp){builder->bin * start, builder->bin});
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
