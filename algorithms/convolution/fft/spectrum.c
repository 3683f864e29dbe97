/* The kernel's spectrum. It is computed in double whatever the plan's precision, by the f64 passes of the plan's
 * instruction set and in the plan's own radices, so that it comes out in the order of the plan's leaves.
 *
 * Lanes start out along a row, and are transposed where the plan's are: after the root, or in the leaf. An f32 plan has
 * twice the lanes, so each tree or leaf here fills half of the lanes of one of its own. A table with one lane needs no
 * transposition, and is computed by the scalar passes.
 *
 * The work is done in the table itself, as fresh memory costs about as much as the arithmetic. In f32 only the first
 * half of the trees fit there, and they shrink to make room for the results of the rest. */
#include <stdalign.h>
#include <string.h>

#include "convolution/fft/mirror.h"
#include "convolution/fft/table_steps.h"

/* Unless they are called the table's, vectors and lanes are those of f64. */
typedef struct transform {
  const pf_fft_builder *builder;
  const pf_fft_step_table *kernels;
  pf_variant variant;
  size_t lanes, vector_bytes;
  bool root_transposes, leaf_transposes;
  bool skips_mirror_images; /* see mirror.c */
  pf_fft_scaling scaling;

  pf_fft_level root, levels[PF_FFT_MAX_LEVELS];
  pf_fft_level after_leaf; /* the second split of a transposing leaf */

  size_t trees, tree_vectors; /* in each plane, and in each tree */
  size_t trees_in_table;      /* the others are in `spare` */
  char *table, *spare;
} transform;

static bool set_up_level(const transform *t, pf_fft_level *level, size_t radix, size_t stride) {
  const pf_fft_tree_table *passes = pf_fft_trees(t->variant);
  const size_t index = radix % 2 == 0 ? radix : pf_fft_radix_index(passes, radix);
  *level = (pf_fft_level){.split = passes->split[index], .radix = radix, .stride = stride};
  if (!level->split && radix == PF_FFT_MAX_RADIX) level->split = t->kernels->split_widest;
  if (index != 0) return true;
  pf_planner *planner = t->builder->planner;
  level->constants = pf_fft_odd_constants(planner, &planner->temporary, PRIMEFFT_F64, &t->builder->twiddles, radix);
  return level->constants != NULL;
}

static bool set_up_levels(transform *t) {
  const pf_fft_shape *shape = t->builder->shape;
  size_t stride = t->tree_vectors;
  for (size_t depth = 0; depth < shape->level_count; depth++) {
    stride /= shape->radices[depth];
    if (!set_up_level(t, &t->levels[depth], shape->radices[depth], stride)) return false;
  }
  return set_up_level(t, &t->root, shape->root_radix, PF_FFT_STRIP_TILES) &&
         set_up_level(t, &t->after_leaf, t->builder->lanes, 1);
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

/* Hands the root's remainders in a strip, whose first column is `first`, to the trees of a plane. */
static void distribute(const transform *t, size_t plane, const char *strip, size_t first, size_t tiles) {
  const pf_fft_builder *builder = t->builder;
  const size_t radix = t->root.radix, row_bytes = PF_FFT_STRIP_TILES * t->vector_bytes;
  for (size_t tree = 0; tree < t->trees; tree++) {
    char *data = tree_data(t, plane * t->trees + tree);
    if (!t->root_transposes) {
      memcpy(data + first * sizeof(pf_complex), strip + tree * row_bytes, tiles * t->vector_bytes);
      continue;
    }
    const size_t row = tree * t->lanes < radix ? tree * t->lanes : radix;
    for (size_t tile = 0; tile < tiles; tile++) {
      const pf_fft_runs runs = {strip + row * row_bytes + tile * t->vector_bytes, PF_FFT_STRIP_TILES, radix - row,
                                row * builder->bin + builder->shift, builder->bin};
      const size_t column = pf_fft_tile_start(first + tile * t->lanes, builder->shape->row_length, t->lanes);
      t->kernels->transpose(builder, &runs, column, data);
    }
  }
}

static void split_root(const transform *t) {
  alignas(64) pf_complex strip[2 * PF_FFT_MAX_RADIX * PF_FFT_STRIP_TILES * PF_MAX_LANES / 2];
  const pf_fft_builder *builder = t->builder;
  const size_t row_length = builder->shape->row_length, width = PF_FFT_STRIP_TILES * t->lanes;
  for (size_t first = 0; first < row_length; first += width) {
    const size_t tiles = first + width <= row_length ? PF_FFT_STRIP_TILES : pf_divide_up(row_length - first, t->lanes);
    t->kernels->lay_out(builder, first, tiles, strip);
    for (size_t plane = 0; plane < builder->fft->planes; plane++) {
      pf_complex *rows = strip + plane * t->root.radix * width;
      split(t, &t->root, rows, tiles, builder->shift * row_length);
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

/* The leaf's rows, which have been split already, become lanes and are split again. */
static void finish_transposing_leaf(const transform *t, const pf_fft_level *level, const block *leaf) {
  alignas(64) pf_complex bins[PF_MAX_LANES * PF_MAX_LANES / 2];
  const size_t table_lanes = t->builder->lanes;
  for (size_t row = 0; row < level->radix; row += t->lanes) {
    for (size_t tile = 0; tile < level->stride; tile++) {
      const pf_fft_runs runs = {leaf->data + (row * level->stride + tile) * t->vector_bytes, level->stride, t->lanes,
                                leaf->frequency + row * leaf->step, leaf->step};
      t->kernels->transpose(t->builder, &runs, tile * t->lanes, bins);
    }
    split(t, &t->after_leaf, bins, 1, 0);
    const size_t lane = row & (table_lanes - 1);
    t->kernels->store(&t->scaling, bins, table_lanes, t->table, leaf->index + 2 * table_lanes * (row - lane) + lane);
  }
}

static void split_block(const transform *t, size_t depth, const block *whole) {
  const pf_fft_level *level = &t->levels[depth];
  const size_t row_points = level->stride * (t->leaf_transposes ? t->lanes : 1);
  split(t, level, whole->data, level->stride, whole->frequency * row_points);
  if (depth + 1 == t->builder->shape->level_count) {
    if (t->leaf_transposes)
      finish_transposing_leaf(t, level, whole);
    else
      t->kernels->store(&t->scaling, whole->data, level->radix, t->table, whole->index);
    return;
  }
  const size_t row_reals = 2 * row_points * (t->root_transposes ? t->builder->lanes : 1);
  const size_t children = t->skips_mirror_images && whole->frequency == 0 ? level->radix / 2 + 1 : level->radix;
  for (size_t k = 0; k < children; k++)
    split_block(t, depth + 1,
                &(block){whole->data + k * level->stride * t->vector_bytes, whole->frequency + k * whole->step,
                         whole->step * level->radix, whole->index + k * row_reals});
}

static void split_trees(const transform *t) {
  const pf_fft_builder *builder = t->builder;
  const size_t row_length = builder->shape->row_length;
  for (size_t tree = 0; tree < builder->fft->planes * t->trees; tree++) {
    block whole = {.data = tree_data(t, tree), .step = t->root.radix * builder->bin};
    if (t->root_transposes) {
      const size_t lane = tree * t->lanes % builder->lanes;
      whole.index = 2 * (tree * t->lanes - lane) * row_length + lane;
    } else {
      whole.frequency = tree % t->trees * builder->bin + builder->shift;
      whole.index = 2 * tree * row_length;
    }
    split_block(t, 0, &whole);
  }
}

/* The spectrum of Rader's kernel consists of Gauss sums: bin 0 is -1, and all others have magnitude sqrt(n). Correcting
 * them to that matters only in f64. */
static pf_fft_scaling scaling_of(const pf_fft_builder *builder) {
  const bool corrects = builder->shape->ends == PF_FFT_PERMUTED && builder->precision == PRIMEFFT_F64;
  /* c2r stands each bin in for its mirror image too. */
  const double divisor =
      (double)pf_fft_cyclic_length(builder->shape) / (builder->planner->problem->transform == PRIMEFFT_C2R ? 2 : 1);
  return (pf_fft_scaling){.precision = builder->precision,
                          .divisor = divisor,
                          .reciprocal = pf_dd_div(pf_dd_of(1), pf_dd_of(divisor)),
                          .norm = corrects ? (double)builder->shape->length + 1 : 0};
}

static void set_up(transform *t, const pf_fft_builder *builder) {
  const pf_fft_shape *shape = builder->shape;
  t->builder = builder;
  t->kernels = pf_fft_table_steps(builder->isa);
  t->variant = (pf_variant){.isa = builder->isa, .precision = PRIMEFFT_F64};
  t->lanes = pf_lanes(t->variant);
  t->vector_bytes = pf_vector_bytes(t->variant);
  t->root_transposes = shape->layout == PF_FFT_ROOT_TRANSPOSES && t->lanes > 1;
  t->leaf_transposes = shape->layout == PF_FFT_LEAF_TRANSPOSES;
  t->skips_mirror_images = shape->ends == PF_FFT_WEIGHTED && builder->precision == PRIMEFFT_F32 && !t->root_transposes;
  t->scaling = scaling_of(builder);
  t->trees = t->skips_mirror_images ? shape->root_radix / 2 + 1 : builder->fft->trees;
  if (t->root_transposes) t->trees *= builder->lanes / t->lanes;
  t->tree_vectors = t->root_transposes ? shape->row_length : shape->row_length / t->lanes;
}

bool pf_fft_build_spectrum(const pf_fft_builder *builder) {
  transform t;
  set_up(&t, builder);
  if (!set_up_levels(&t) || !allocate_trees(&t)) return false;
  split_root(&t);
  split_trees(&t);
  if (t.skips_mirror_images) pf_fft_copy_mirror_images(builder, (float *)t.table);
  if (builder->shape->ends == PF_FFT_WEIGHTED && builder->precision == PRIMEFFT_F64)
    pf_fft_average_mirror_images(builder, (double *)t.table);
  if (t.scaling.norm > 0)
    pf_set_lane(t.table, PRIMEFFT_F64, builder->lanes, 0, 0, (pf_complex){-t.scaling.reciprocal.hi, 0});
  builder->fft->spectrum = t.table;
  return true;
}
