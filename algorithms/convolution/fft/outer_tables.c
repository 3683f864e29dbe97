/* The outer pass's tables, each in the order in which it is read: the chirp's weights or Rader's permutations, and the
 * twists. */
#include "convolution/fft/table_steps.h"
#include "convolution/fft/tables.h"
#include "math/primes.h"

static size_t tile_count(const pf_fft_builder *builder) {
  return pf_divide_up(builder->decomposition->row_length, builder->lanes);
}

static size_t tile_start(const pf_fft_builder *builder, size_t tile) {
  return pf_fft_tile_start(tile * builder->lanes, builder->decomposition->row_length, builder->lanes);
}

static size_t row_count(const pf_fft_builder *builder) {
  return pf_fft_data_rows(builder->decomposition->conversion, builder->decomposition->outer_radix);
}

static void *build_weights(const pf_fft_builder *builder) {
  void *weights = pf_fft_allocate_vectors(builder, tile_count(builder) * row_count(builder));
  if (weights) pf_fft_table_steps(builder->isa)->set_weights(builder, weights);
  return weights;
}

/* Folded real data gets `signs` too. */
static bool build_permutation(const pf_fft_builder *builder, const uint32_t *permutation, const uint32_t **indices,
                              const void **signs) {
  pf_arena *memory = &builder->planner->memory;
  const size_t count = tile_count(builder) * row_count(builder) * builder->lanes;
  const bool folded = builder->decomposition->conversion == PF_FFT_REAL_RADER;
  uint32_t *new_indices = pf_allocate(memory, count, sizeof *new_indices);
  void *new_signs = folded ? pf_allocate(memory, count, pf_real_bytes(builder->precision)) : NULL;
  if (!new_indices || (folded && !new_signs)) return false;
  pf_fft_table_steps(builder->isa)->set_permutation(builder, permutation, new_indices, new_signs);
  *indices = new_indices;
  *signs = new_signs;
  return true;
}

static void *build_row_shifts(const pf_fft_builder *builder) {
  const primefft_precision precision = builder->precision;
  void *shifts =
      pf_allocate(&builder->planner->memory, builder->decomposition->outer_radix, 2 * pf_real_bytes(precision));
  if (!shifts) return NULL;
  for (size_t row = 0; row < builder->decomposition->outer_radix; row++)
    pf_set_complex(shifts, precision, row, pf_root(&builder->twiddles, row * builder->decomposition->row_length));
  return shifts;
}

/* Remainder 0 is cyclic already and needs no twist, unless the frequencies are shifted. */
static void *build_twists(const pf_fft_builder *builder) {
  const size_t radix = builder->decomposition->outer_radix, tiles = tile_count(builder), first = 1 - builder->shift;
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

bool pf_fft_build_outer_tables(const pf_fft_builder *builder) {
  pf_fft *fft = builder->fft;
  if (fft->layout == PF_FFT_OUTER_TRANSPOSES) {
    fft->twists = build_twists(builder);
    if (!fft->twists) return false;
  }
  if (builder->decomposition->conversion == PF_FFT_CHIRPZ) {
    fft->weights = build_weights(builder);
    return fft->weights != NULL;
  }
  if (builder->decomposition->conversion == PF_FFT_REAL_RADER) {
    fft->row_shifts = build_row_shifts(builder);
    if (!fft->row_shifts) return false;
  }
  return build_permutation(builder, builder->convolution->gather, &fft->gather, &fft->gather_signs) &&
         build_permutation(builder, builder->convolution->scatter, &fft->scatter, &fft->scatter_signs);
}
