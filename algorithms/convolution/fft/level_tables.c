/* The levels below the outer pass, and their twiddles.
 *
 * With W = exp(-2 pi i / cyclic length), a block of s points and frequency f is a remainder mod x^s - W^(f s). It
 * holds the bins f, f + step, f + 2 step ... with step = length / s, and its child k has frequency f + k step.
 * Row j of a block whose rows have r points is twiddled by W^(f r j). */
#include "convolution/fft/kernels.h"
#include "convolution/fft/tables.h"
#include "math/primes.h"

/* Blocks are taken through all the levels below them in groups of about this size. It is a quarter of an L1 of 32 KiB,
 * by judgement: a group, its part of the filter's spectrum and its twiddles are to stay there together. */
enum { GROUP_BYTES = 8192 };

/* A spectrum this large is taken to have left L2 when its turn comes; the threshold is a judgement. The processor's own
 * prefetcher loses it at every page, and asking one page ahead was worth 3 to 5% at n = 8191 to 65521 on a Skylake
 * Xeon. */
enum { COLD_SPECTRUM_BYTES = 200 << 10, LOOKAHEAD_BYTES = 4096 };

void *pf_fft_odd_constants(pf_planner *planner, pf_arena *arena, primefft_precision precision, const pf_roots *roots,
                           size_t radix) {
  const size_t half = radix / 2, groups = pf_divide_up(half, PF_FFT_ODD_OUTPUTS), step = roots->order / radix;
  void *constants = pf_allocate(arena, groups * half * PF_FFT_ODD_OUTPUTS, 2 * pf_real_bytes(precision));
  pf_complex *powers = pf_allocate(&planner->temporary, radix, sizeof *powers);
  if (!constants || !powers) return NULL;
  for (size_t k = 0; k < radix; k++) powers[k] = pf_signed_root(roots, k * step, true);
  for (size_t k = 1; k <= groups * PF_FFT_ODD_OUTPUTS; k++) {
    const size_t group = (k - 1) / PF_FFT_ODD_OUTPUTS, output = (k - 1) % PF_FFT_ODD_OUTPUTS;
    for (size_t j = 0, exponent = 0; j < half; j++) {
      exponent += k;
      if (exponent >= radix) exponent -= radix;
      pf_set_complex(constants, precision, (group * half + j) * PF_FFT_ODD_OUTPUTS + output, powers[exponent]);
    }
  }
  return constants;
}

static bool inner_transposes(const pf_fft_builder *builder) { return builder->fft->layout == PF_FFT_INNER_TRANSPOSES; }

static bool twiddles_lanes(const pf_fft_builder *builder, size_t depth) {
  return inner_transposes(builder) && depth + 2 == builder->decomposition->level_count;
}

/* Fills in the twiddles of a block and of all below it. */
static void fill_twiddles(const pf_fft_builder *builder, size_t depth, size_t block, size_t frequency, size_t step) {
  const pf_fft_level *level = &builder->fft->levels[depth];
  const size_t row_points = level->stride * (inner_transposes(builder) ? builder->lanes : 1);
  const primefft_precision precision = builder->precision;
  void *twiddles = (char *)level->twiddles + block * level->twiddle_bytes;
  if (twiddles_lanes(builder, depth)) {
    pf_fft_set_twiddles(builder, twiddles, 0, level->radix, (pf_fft_ramp){0, frequency},
                        (pf_fft_ramp){frequency * row_points, 0});
  } else {
    for (size_t j = 1; j < level->radix; j++)
      pf_set_complex(twiddles, precision, j - 1, pf_root(&builder->twiddles, frequency * row_points * j));
  }
  if (level->inner) return;
  for (size_t k = 0; k < level->radix; k++)
    fill_twiddles(builder, depth + 1, block * level->radix + k, frequency + k * step, step * level->radix);
}

/* The twists that lane_pass.h leaves to the inner pass: W^(f i) in lane i, where f is the frequency of a row of the
 * inner pass's block, less that of the block's parent. */
static void *build_inner_twists(const pf_fft_builder *builder, size_t siblings) {
  const size_t lanes = builder->lanes, rows = PF_FFT_INNER_ROWS(lanes);
  const size_t parent_step = builder->twiddles.order / (siblings * rows * lanes);
  void *twists = pf_fft_allocate_vectors(builder, siblings * rows);
  if (!twists) return NULL;
  for (size_t child = 0; child < siblings; child++)
    for (size_t row = 0; row < rows; row += lanes)
      pf_fft_set_twiddles(builder, twists, child * rows + row, lanes, (pf_fft_ramp){0, 0},
                          (pf_fft_ramp){(child + row * siblings) * parent_step, siblings * parent_step});
  return twists;
}

/* Everything of a level but the values of its twiddles. */
static bool set_up_level(const pf_fft_builder *builder, size_t depth, size_t blocks, size_t stride) {
  pf_planner *planner = builder->planner;
  const pf_fft_tree_table *kernels = pf_fft_trees(planner->target);
  const size_t radix = builder->decomposition->radices[depth], index = pf_fft_radix_index(kernels, radix);
  const size_t complex_bytes = 2 * pf_real_bytes(planner->target.precision);
  const size_t vector_bytes = pf_vector_bytes(planner->target);
  pf_fft_level *level = &builder->fft->levels[depth];
  *level = (pf_fft_level){.radix = radix,
                          .stride = stride,
                          .children_per_call = pf_divide_up(GROUP_BYTES, stride * vector_bytes),
                          .twiddle_bytes = (radix - 1) * complex_bytes};

  if (twiddles_lanes(builder, depth)) {
    level->split = kernels->split_lanes[radix];
    level->merge = kernels->merge_lanes[radix];
    level->twiddle_bytes = radix * vector_bytes;
    level->children_per_call = SIZE_MAX / 2; /* all at once: the inner pass's twists repeat with each parent */
  } else if (depth + 1 < builder->decomposition->level_count) {
    level->split = kernels->split[index];
    level->merge = kernels->merge[index];
  } else if (inner_transposes(builder)) {
    level->inner = kernels->transposing_inner;
    level->lookahead = blocks * radix * vector_bytes >= COLD_SPECTRUM_BYTES ? LOOKAHEAD_BYTES : 0;
    level->siblings = builder->decomposition->radices[depth - 1];
    level->constants = build_inner_twists(builder, level->siblings);
    if (!level->constants) return false;
  } else {
    level->inner = builder->fft->layout == PF_FFT_COLUMNS ? kernels->column_inner[index] : kernels->inner[index];
  }
  if (index == 0 && radix % 2 != 0) {
    level->constants =
        pf_fft_odd_constants(planner, &planner->memory, planner->target.precision, &builder->twiddles, radix);
    if (!level->constants) return false;
  }
  level->twiddles = pf_allocate(&planner->memory, blocks, level->twiddle_bytes);
  return level->twiddles != NULL;
}

bool pf_fft_build_levels(const pf_fft_builder *builder) {
  const pf_fft_decomposition *decomposition = builder->decomposition;
  const bool twisted = decomposition->layout == PF_FFT_OUTER_TRANSPOSES;
  const size_t distinct_trees = twisted ? 1 : decomposition->outer_radix;
  const size_t vector_bytes = pf_vector_bytes(builder->planner->target);
  builder->fft->trees_per_call = pf_divide_up(GROUP_BYTES, builder->fft->tree_vectors * vector_bytes);
  size_t blocks = distinct_trees, stride = builder->fft->tree_vectors;
  for (size_t depth = 0; depth < decomposition->level_count; depth++) {
    stride /= decomposition->radices[depth];
    if (!set_up_level(builder, depth, blocks, stride)) return false;
    blocks *= decomposition->radices[depth];
  }
  for (size_t tree = 0; tree < distinct_trees; tree++)
    fill_twiddles(builder, 0, tree, twisted ? 0 : tree * builder->bin + builder->shift,
                  decomposition->outer_radix * builder->bin);
  return true;
}
