/* The kernel's spectrum. It is computed in double whatever the plan's precision, by the scalar passes in the plan's
 * own radices, so that it comes out in the order of the plan's leaves but for the transposition. */
#include <string.h>

#include "convolution/fft/tables.h"
#include "math/primes.h"

/* The root, the levels, and the second split of a transposing leaf. */
typedef struct scalar_fft {
  const pf_roots *roots;
  size_t length;
  bool skips_mirror_images; /* of an even spectrum; see join_mirror_images() */
  size_t level_count;
  pf_fft_level levels[PF_FFT_MAX_LEVELS + 2];
} scalar_fft;

static bool add_level(scalar_fft *fft, pf_arena *arena, size_t radix) {
  if (radix == 1) return true;
  const pf_variant scalar = {.isa = PRIMEFFT_ISA_SCALAR, .precision = PRIMEFFT_F64};
  const size_t block = fft->level_count ? fft->levels[fft->level_count - 1].stride : fft->length;
  pf_fft_level *level = &fft->levels[fft->level_count++];
  const pf_fft_tree_table *kernels = pf_fft_trees(scalar);
  const size_t index = radix % 2 == 0 ? radix : pf_fft_radix_index(kernels, radix);
  *level = (pf_fft_level){.split = kernels->split[index], .radix = radix, .stride = block / radix};
  if (index != 0) return true;
  level->constants = pf_fft_odd_constants(arena, PRIMEFFT_F64, fft->roots, radix);
  return level->constants != NULL;
}

static bool plan_scalar_fft(const pf_fft_builder *builder, scalar_fft *fft) {
  const pf_fft_shape *shape = builder->shape;
  pf_arena *arena = &builder->planner->temporary;
  fft->roots = &builder->twiddles;
  fft->length = pf_fft_cyclic_length(shape);
  fft->skips_mirror_images = shape->ends == PF_FFT_WEIGHTED && builder->precision == PRIMEFFT_F32;
  fft->level_count = 0;
  bool ok = add_level(fft, arena, shape->root_radix);
  for (size_t depth = 0; ok && depth < shape->level_count; depth++) ok = add_level(fft, arena, shape->radices[depth]);
  return ok && (shape->layout == PF_FFT_ROOT_TRANSPOSES || add_level(fft, arena, builder->lanes));
}

/* See level_tables.c for `frequency` and `step`. */
static void split_block(const scalar_fft *fft, size_t depth, pf_complex *data, size_t frequency, size_t step) {
  const pf_fft_level *level = &fft->levels[depth];
  pf_complex twiddles[PF_FFT_MAX_ODD_RADIX];
  for (size_t j = 1; j < level->radix; j++) twiddles[j - 1] = pf_root(fft->roots, frequency * level->stride * j);
  level->split(level, &(pf_fft_blocks){data, 1, level->stride, twiddles, frequency == 0});
  if (depth + 1 == fft->level_count) return;
  const size_t children = fft->skips_mirror_images && frequency == 0 ? level->radix / 2 + 1 : level->radix;
  for (size_t k = 0; k < children; k++)
    split_block(fft, depth + 1, data + k * level->stride, frequency + k * step, step * level->radix);
}

/* Lag d goes to d mod the cyclic length. */
static void lay_out_kernel(const pf_fft_builder *builder, pf_complex *kernel) {
  const pf_convolution *convolution = builder->convolution;
  const size_t length = convolution->length, cyclic_length = pf_fft_cyclic_length(builder->shape);
  for (size_t lag = 0; lag < length; lag++) kernel[lag] = pf_root(&builder->constants, convolution->kernel[lag]);
  if (cyclic_length == length) return;
  memset(kernel + length, 0, (cyclic_length - 2 * length + 1) * sizeof *kernel);
  for (size_t lag = 1; lag < length; lag++)
    kernel[cyclic_length - lag] = kernel[convolution->ends == PF_ENDS_WEIGHTED ? lag : length - lag];
}

/* The cosines go to `kernel` and the sines to the plane after it. Mod x^K + i, lag d - K is i times lag d. */
static void lay_out_folded_kernels(const pf_fft_builder *builder, pf_complex *kernel) {
  const size_t half = builder->convolution->length, cyclic_length = pf_fft_cyclic_length(builder->shape);
  pf_complex *cosines = memset(kernel, 0, 2 * cyclic_length * sizeof *kernel), *sines = cosines + cyclic_length;
  for (size_t lag = 0; lag < half; lag++) {
    const pf_complex root = pf_root(&builder->constants, builder->convolution->kernel[lag]);
    cosines[lag].re = root.re;
    sines[lag].re = root.im;
    if (lag == 0) continue;
    cosines[cyclic_length - half + lag].im = root.re;
    sines[cyclic_length - half + lag].im = -root.im;
  }
}

/* An even kernel has an even spectrum: among the blocks of frequency 0, the children after the first hold bins f and -f
 * in mirror image. The two are rounded differently, so their mean is better than either. In f32 that gain would be
 * rounded away, and only one of them is computed. */
static void join_mirror_images(const scalar_fft *fft, pf_complex *spectrum) {
  for (const pf_fft_level *level = fft->levels; level != fft->levels + fft->level_count; level++)
    for (pf_complex *low = spectrum + level->stride, *high = spectrum + level->radix * level->stride - 1; low < high;
         low++, high--) {
      if (!fft->skips_mirror_images) *low = (pf_complex){(low->re + high->re) / 2, (low->im + high->im) / 2};
      *high = *low;
    }
}

/* The spectrum of Rader's kernel consists of Gauss sums: bin 0 is -1, and all others have magnitude sqrt(n).
 * One step of Newton's method takes out the error along the radius, which matters only in f64. */
static void correct_gauss_sums(pf_complex *spectrum, size_t length) {
  const double n = (double)length + 1;
  spectrum[0] = (pf_complex){-1, 0};
  for (pf_complex *bin = spectrum + 1; bin != spectrum + length; bin++) {
    const double a = bin->re * bin->re, b = bin->im * bin->im, larger = a > b ? a : b, smaller = a < b ? a : b;
    const double correction = ((n - larger) - smaller) / (2 * n);
    *bin = (pf_complex){bin->re + bin->re * correction, bin->im + bin->im * correction};
  }
}

/* Runs of the scalar order become lanes: the root's remainders, or the rows of a transposing leaf. */
static void transpose_and_scale(const pf_fft_builder *builder, const pf_complex *spectrum, void *table, size_t vector) {
  const size_t lanes = builder->lanes, cyclic_length = pf_fft_cyclic_length(builder->shape);
  const size_t run = builder->shape->layout == PF_FFT_ROOT_TRANSPOSES ? builder->shape->row_length : lanes;
  const size_t runs = cyclic_length / run;
  /* c2r stands each bin in for its mirror image too. */
  const double divisor = (double)cyclic_length / (builder->planner->problem->transform == PRIMEFFT_C2R ? 2 : 1);
  for (size_t first = 0; first < runs; first += lanes)
    for (size_t i = 0; i < run; i++, vector++)
      for (size_t lane = 0; lane < lanes; lane++) {
        const pf_complex bin = first + lane < runs ? spectrum[(first + lane) * run + i] : (pf_complex){0, 0};
        pf_fft_set_lane(builder, table, vector, lane, (pf_complex){bin.re / divisor, bin.im / divisor});
      }
}

bool pf_fft_build_spectrum(const pf_fft_builder *builder) {
  const pf_fft_ends ends = builder->shape->ends;
  const size_t planes = builder->fft->planes, plane_vectors = builder->fft->trees * builder->fft->tree_vectors;
  scalar_fft fft;
  if (!plan_scalar_fft(builder, &fft)) return false;
  pf_complex *spectrum = pf_allocate(&builder->planner->temporary, planes * fft.length, sizeof *spectrum);
  void *table = pf_fft_allocate_vectors(builder, planes * plane_vectors);
  if (!spectrum || !table) return false;
  builder->fft->spectrum = table;

  if (ends == PF_FFT_FOLDED)
    lay_out_folded_kernels(builder, spectrum);
  else
    lay_out_kernel(builder, spectrum);
  for (size_t plane = 0; plane < planes; plane++, spectrum += fft.length) {
    if (fft.level_count > 0) split_block(&fft, 0, spectrum, builder->shift, builder->bin);
    if (ends == PF_FFT_WEIGHTED) join_mirror_images(&fft, spectrum);
    if (ends == PF_FFT_PERMUTED && builder->precision == PRIMEFFT_F64)
      correct_gauss_sums(spectrum, builder->shape->length);
    transpose_and_scale(builder, spectrum, table, plane * plane_vectors);
  }
  return true;
}
