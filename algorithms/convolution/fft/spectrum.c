/* The filter's spectrum. It is computed in double whatever the plan's precision, by the f64 passes of the plan's
 * instruction set and in the plan's own radices, so that it comes out in the order in which the inner pass reads it.
 *
 * Lanes start out along a row, and are transposed where the plan's are: after the outer pass, or in the inner pass. An
 * f32 plan has twice the lanes, so each vector here fills half of one of the plan's. A table with one lane needs no
 * transposition, and is computed by the scalar passes.
 *
 * The work is done in the table itself, as fresh memory costs about as much as the arithmetic. In f32 only the first
 * half of the trees fit there, and they shrink to make room for the results of the rest. */
#include <stdalign.h>
#include <string.h>

#include "convolution/fft/kernels.h"
#include "convolution/fft/mirror.h"
#include "convolution/fft/table_steps.h"
#include "convolution/fft/tables.h"

/* Unless they are called the table's, vectors and lanes are those of f64. */
typedef struct transform {
  const pf_fft_builder *builder;
  const pf_fft_step_table *kernels;
  pf_target target;
  size_t lanes, vector_bytes;
  bool outer_transposes, inner_transposes;
  bool skips_mirror_images; /* see mirror.c */
  pf_fft_scaling scaling;

  pf_fft_level outer, levels[PF_FFT_MAX_LEVELS];
  pf_fft_level second_split; /* of a transposing inner pass */

  size_t trees, tree_vectors; /* in each plane, and in each tree */
  size_t trees_in_table;      /* the others are in `spare` */
  char *table, *spare;
} transform;

static bool set_up_level(const transform *t, pf_fft_level *level, size_t radix, size_t stride) {
  const pf_fft_tree_table *passes = pf_fft_trees(t->target);
  const size_t index = radix % 2 == 0 ? radix : pf_fft_radix_index(passes, radix);
  *level = (pf_fft_level){.split = passes->split[index], .radix = radix, .stride = stride};
  if (!level->split && radix == PF_FFT_MAX_RADIX) level->split = t->kernels->split_widest;
  if (index != 0) return true;
  pf_planner *planner = t->builder->planner;
  level->constants = pf_fft_odd_constants(planner, &planner->temporary, PRIMEFFT_F64, &t->builder->twiddles, radix);
  return level->constants != NULL;
}

static bool set_up_levels(transform *t) {
  const pf_fft_decomposition *decomposition = t->builder->decomposition;
  size_t stride = t->tree_vectors;
  for (size_t depth = 0; depth < decomposition->level_count; depth++) {
    stride /= decomposition->radices[depth];
    if (!set_up_level(t, &t->levels[depth], decomposition->radices[depth], stride)) return false;
  }
  return set_up_level(t, &t->outer, decomposition->outer_radix, PF_FFT_STRIP_TILES) &&
         set_up_level(t, &t->second_split, t->builder->lanes, 1);
}

static bool allocate_trees(transform *t) {
  const pf_fft_builder *builder = t->builder;
  const pf_fft *fft = builder->fft;
  const size_t table_vectors = fft->planes * fft->trees * fft->tree_vectors;
  const size_t tree_bytes = t->tree_vectors * t->vector_bytes, trees = fft->planes * t->trees;
  t->table = pf_fft_allocate_vectors(builder, table_vectors);
  t->trees_in_table = table_vectors * 2 * builder->lanes * pf_real_bytes(builder->precision) / tree_bytes;
  if (trees <= t->trees_in_table) return t->table != NULL;
  t->spare = pf_allocate(&builder->planner->temporary, trees - t->trees_in_table, tree_bytes);
  return t->table && t->spare;
}

static char *tree_data(const transform *t, size_t tree) {
  const size_t tree_bytes = t->tree_vectors * t->vector_bytes;
  return tree < t->trees_in_table ? t->table + tree * tree_bytes : t->spare + (tree - t->trees_in_table) * tree_bytes;
}

/* Row j is twiddled by W^(j exponent). */
static void split(const transform *t, const pf_fft_level *level, void *data, size_t columns, size_t exponent) {
  if (level->radix == 1) return;
  pf_complex twiddles[PF_FFT_MAX_ODD_RADIX];
  for (size_t j = 1; j < level->radix && exponent != 0; j++)
    twiddles[j - 1] = pf_root(&t->builder->twiddles, exponent * j);
  level->split(level, &(pf_fft_blocks){data, 1, columns, twiddles, exponent == 0});
}

/* Hands the outer pass's remainders in a strip, whose first column is `first`, to the trees of a plane. */
static void distribute(const transform *t, size_t plane, const char *strip, size_t first, size_t tiles) {
  const pf_fft_builder *builder = t->builder;
  const size_t radix = t->outer.radix, row_bytes = PF_FFT_STRIP_TILES * t->vector_bytes;
  for (size_t tree = 0; tree < t->trees; tree++) {
    char *data = tree_data(t, plane * t->trees + tree);
    if (!t->outer_transposes) {
      memcpy(data + first * sizeof(pf_complex), strip + tree * row_bytes, tiles * t->vector_bytes);
      continue;
    }
    const size_t row = tree * t->lanes < radix ? tree * t->lanes : radix;
    for (size_t tile = 0; tile < tiles; tile++) {
      const pf_fft_runs runs = {strip + row * row_bytes + tile * t->vector_bytes, PF_FFT_STRIP_TILES, radix - row,
                                row * builder->bin + builder->shift, builder->bin};
      const size_t column = pf_fft_tile_start(first + tile * t->lanes, builder->decomposition->row_length, t->lanes);
      t->kernels->transpose(builder, &runs, column, data);
    }
  }
}

static void split_outer(const transform *t) {
  alignas(64) pf_complex strip[2 * PF_FFT_MAX_RADIX * PF_FFT_STRIP_TILES * PF_MAX_LANES / 2];
  const pf_fft_builder *builder = t->builder;
  const size_t row_length = builder->decomposition->row_length, width = PF_FFT_STRIP_TILES * t->lanes;
  for (size_t first = 0; first < row_length; first += width) {
    const size_t tiles = first + width <= row_length ? PF_FFT_STRIP_TILES : pf_divide_up(row_length - first, t->lanes);
    t->kernels->lay_out(builder, first, tiles, strip);
    for (size_t plane = 0; plane < builder->fft->planes; plane++) {
      pf_complex *rows = strip + plane * t->outer.radix * width;
      split(t, &t->outer, rows, tiles, builder->shift * row_length);
      distribute(t, plane, (const char *)rows, first, tiles);
    }
  }
}

/* See level_tables.c for `frequency` and `step`. */
typedef struct block {
  char *data;
  size_t frequency, step;
  size_t index; /* of the table's real number where its bins begin */
} block;

/* The inner pass's rows, which have been split already, become lanes and are split again. */
static void finish_transposing_inner(const transform *t, const pf_fft_level *level, const block *whole) {
  alignas(64) pf_complex bins[PF_MAX_LANES * PF_MAX_LANES / 2];
  const size_t table_lanes = t->builder->lanes;
  for (size_t row = 0; row < level->radix; row += t->lanes) {
    for (size_t tile = 0; tile < level->stride; tile++) {
      const pf_fft_runs runs = {whole->data + (row * level->stride + tile) * t->vector_bytes, level->stride, t->lanes,
                                whole->frequency + row * whole->step, whole->step};
      t->kernels->transpose(t->builder, &runs, tile * t->lanes, bins);
    }
    split(t, &t->second_split, bins, 1, 0);
    const size_t lane = row & (table_lanes - 1);
    t->kernels->store(&t->scaling, bins, table_lanes, t->table, whole->index + 2 * table_lanes * (row - lane) + lane);
  }
}

static void split_block(const transform *t, size_t depth, const block *whole) {
  const pf_fft_level *level = &t->levels[depth];
  const size_t row_points = level->stride * (t->inner_transposes ? t->lanes : 1);
  split(t, level, whole->data, level->stride, whole->frequency * row_points);
  if (depth + 1 == t->builder->decomposition->level_count) {
    if (t->inner_transposes)
      finish_transposing_inner(t, level, whole);
    else
      t->kernels->store(&t->scaling, whole->data, level->radix, t->table, whole->index);
    return;
  }
  const size_t row_reals = 2 * row_points * (t->outer_transposes ? t->builder->lanes : 1);
  const size_t children = t->skips_mirror_images && whole->frequency == 0 ? level->radix / 2 + 1 : level->radix;
  for (size_t k = 0; k < children; k++)
    split_block(t, depth + 1,
                &(block){whole->data + k * level->stride * t->vector_bytes, whole->frequency + k * whole->step,
                         whole->step * level->radix, whole->index + k * row_reals});
}

static void split_trees(const transform *t) {
  const pf_fft_builder *builder = t->builder;
  const size_t row_length = builder->decomposition->row_length;
  for (size_t tree = 0; tree < builder->fft->planes * t->trees; tree++) {
    block whole = {.data = tree_data(t, tree), .step = t->outer.radix * builder->bin};
    if (t->outer_transposes) {
      const size_t lane = tree * t->lanes % builder->lanes;
      whole.index = 2 * (tree * t->lanes - lane) * row_length + lane;
    } else {
      whole.frequency = tree % t->trees * builder->bin + builder->shift;
      whole.index = 2 * tree * row_length;
    }
    split_block(t, 0, &whole);
  }
}

/* The spectrum of Rader's filter consists of Gauss sums: bin 0 is -1, and all others have magnitude sqrt(n). Correcting
 * them to that matters only in f64. */
static pf_fft_scaling scaling_of(const pf_fft_builder *builder) {
  const bool corrects = builder->decomposition->conversion == PF_FFT_RADER && builder->precision == PRIMEFFT_F64;
  /* In c2r each bin stands for its mirror image too, and so counts twice. */
  const double divisor = (double)pf_fft_cyclic_length(builder->decomposition) /
                         (builder->planner->problem->transform == PRIMEFFT_C2R ? 2 : 1);
  return (pf_fft_scaling){.precision = builder->precision,
                          .divisor = divisor,
                          .reciprocal = pf_dd_div(pf_dd_of(1), pf_dd_of(divisor)),
                          .norm = corrects ? (double)builder->decomposition->length + 1 : 0};
}

static void set_up(transform *t, const pf_fft_builder *builder) {
  const pf_fft_decomposition *decomposition = builder->decomposition;
  t->builder = builder;
  t->kernels = pf_fft_table_steps(builder->isa);
  t->target = (pf_target){.isa = builder->isa, .precision = PRIMEFFT_F64};
  t->lanes = pf_lanes(t->target);
  t->vector_bytes = pf_vector_bytes(t->target);
  t->outer_transposes = decomposition->layout == PF_FFT_OUTER_TRANSPOSES && t->lanes > 1;
  t->inner_transposes = decomposition->layout == PF_FFT_INNER_TRANSPOSES;
  t->skips_mirror_images =
      decomposition->conversion == PF_FFT_CHIRPZ && builder->precision == PRIMEFFT_F32 && !t->outer_transposes;
  t->scaling = scaling_of(builder);
  t->trees = t->skips_mirror_images ? decomposition->outer_radix / 2 + 1 : builder->fft->trees;
  if (t->outer_transposes) t->trees *= builder->lanes / t->lanes;
  t->tree_vectors = t->outer_transposes ? decomposition->row_length : decomposition->row_length / t->lanes;
}

bool pf_fft_build_spectrum(const pf_fft_builder *builder) {
  transform t;
  set_up(&t, builder);
  if (!set_up_levels(&t) || !allocate_trees(&t)) return false;
  split_outer(&t);
  split_trees(&t);
  if (t.skips_mirror_images) pf_fft_copy_mirror_images(builder, (float *)t.table);
  if (builder->decomposition->conversion == PF_FFT_CHIRPZ && builder->precision == PRIMEFFT_F64)
    pf_fft_average_mirror_images(builder, (double *)t.table);
  if (t.scaling.norm > 0)
    pf_set_lane(t.table, PRIMEFFT_F64, builder->lanes, 0, 0, (pf_complex){-t.scaling.reciprocal.hi, 0});
  builder->fft->spectrum = t.table;
  return true;
}
