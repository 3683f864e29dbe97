/* Everything below the outer pass: the levels, the inner pass, and the depth-first walk over them. See fft.h. */
#include "convolution/fft/butterflies.h"
#include "convolution/fft/inner_common.h"
#include "convolution/fft/odd_pass.h"

/* The radices worth their build time: with 16 registers the wide ones spill too much to be chosen. The scalar f64
 * build computes the filter's spectrum for all the others, so it can split by their radices too. */
#define HAS_RADIX(radix) ((radix) <= 9 || REGISTERS > 16)
#define HAS_SPLIT(radix) (HAS_RADIX(radix) || (LANES == 1 && PF_BITS == 64 && (radix) % 2 == 0))

/* An inner pass reads its twiddles on the way in and again on the way out. Left alone, the compiler keeps them from the
 * first read, on the stack, which costs more than reading them again. */
#define RELOAD_TABLES() __asm__ volatile("" ::: "memory")

/* With one lane a broadcast is a load. */
#if LANES > 1
#define COLUMN_INNER column_inner
#else
#define COLUMN_INNER inner
#endif

#define TEMPLATE "convolution/fft/pass.h"
#include "convolution/fft/each_radix.h"

#if LANES > 1
#if LANES > 8
#define INNER_ROWS 16
#else
#define INNER_ROWS 8
#endif
_Static_assert(INNER_ROWS == PF_FFT_INNER_ROWS(LANES), "the planner must know the inner pass's size");

#define TEMPLATE "convolution/fft/lane_pass.h"
#include "convolution/fft/each_radix.h"

/* INNER_ROWS x LANES points: a split down the columns, a transposition, and a split down the new columns. */
static void transposing_inner(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *filter_spectrum,
                              pf_fft_wanted_rows *wanted) {
  (void)wanted;
  const cvec *spectrum = filter_spectrum, *twists = level->constants;
  const cvec *const twists_end = twists + level->siblings * INNER_ROWS;
  const real *twiddles = blocks->twiddles;
  cvec *block = blocks->data;
  for (size_t left = blocks->count; left > 0; left--) {
    cvec x[INNER_ROWS];
    if (level->lookahead) prefetch(spectrum, level->lookahead, sizeof x);
    UNROLL
    for (size_t j = 0; j < INNER_ROWS; j++) x[j] = block[j];
    PASTE(twiddle, INNER_ROWS)(x, twiddles);
    PASTE(dft, INNER_ROWS)(x);
    UNROLL
    for (size_t square = 0; square < INNER_ROWS; square += LANES) {
      cvec *y = x + square;
      c_transpose(y);
      UNROLL
      for (size_t i = 1; i < LANES; i++) y[i] = c_mul(y[i], twists[square + i]);
      PASTE(dft, LANES)(y);
      UNROLL
      for (size_t i = 0; i < LANES; i++) y[i] = c_swap(c_mul(y[i], spectrum[square + i]));
      PASTE(dft, LANES)(y);
      RELOAD_TABLES();
      UNROLL
      for (size_t i = 1; i < LANES; i++) y[i] = c_mul(y[i], twists[square + i]);
      c_transpose(y);
    }
    PASTE(dft, INNER_ROWS)(x);
    PASTE(twiddle, INNER_ROWS)(x, twiddles);
    UNROLL
    for (size_t j = 0; j < INNER_ROWS; j++) block[j] = x[j];
    block += INNER_ROWS;
    spectrum += INNER_ROWS;
    twiddles += 2 * (INNER_ROWS - 1);
    twists += INNER_ROWS;
    if (twists == twists_end) twists = level->constants;
  }
}
#endif

/* What stays the same through one tree. */
typedef struct tree {
  const pf_fft *fft;
  cvec *data;
  const real *spectrum;
  size_t spectrum_reals; /* for each vector of data */
  void *sum;
  pf_fft_wanted_rows *wanted;
  bool cyclic; /* block 0 is mod x^s - 1 */
} tree;

/* The inner pass's first block is the input mod x^s - 1. So it has the same sum as the input, most of which the passes
 * have already added up pairwise. */
static void sum_first_block(const tree *walk, size_t rows) {
  cvec total = walk->data[0];
  for (size_t j = 1; j < rows; j++) total = c_add(total, walk->data[j]);
  if (walk->fft->layout == PF_FFT_INNER_TRANSPOSES) {
    ((real *)walk->sum)[0] = v_sum(total.re);
    ((real *)walk->sum)[1] = v_sum(total.im);
  } else if (walk->fft->layout == PF_FFT_COLUMNS) {
    *(cvec *)walk->sum = total;
  } else {
    c_store_first(walk->sum, 1, total);
  }
}

/* Convolves `count` blocks of a level, from number `first` on. */
static void descend(const tree *walk, const pf_fft_level *level, cvec *data, size_t first, size_t count) {
  const pf_fft_blocks blocks = {data, count, level->stride, level->twiddles + first * level->twiddle_bytes,
                                first == 0 && walk->cyclic};
  if (level->inner) {
    if (walk->sum && first == 0) sum_first_block(walk, level->radix);
    level->inner(level, &blocks, walk->spectrum + (size_t)(data - walk->data) * walk->spectrum_reals, walk->wanted);
    return;
  }
  level->split(level, &blocks);
  const size_t children = count * level->radix, step = level->children_per_call;
  for (size_t child = 0; child < children; child += step)
    descend(walk, level + 1, data + child * level->stride, first * level->radix + child,
            children - child < step ? children - child : step);
  level->merge(level, &blocks);
}

INLINE tree tree_at(const pf_fft *fft, void *work, void *sum, size_t t) {
  const cvec *spectrum = (const cvec *)fft->spectrum + t * fft->tree_vectors;
  return (tree){
      fft,  (cvec *)work + t * fft->tree_pitch, (const real *)spectrum, (size_t)2 * LANES, t == 0 ? sum : NULL,
      NULL, pf_fft_starts_cyclic(fft)};
}

static void convolve(const pf_fft *fft, void *work, void *sum, pf_fft_wanted_rows *wanted) {
  (void)wanted;
  /* Twisted trees are all mod x^s - 1, and share their twiddles. */
  const bool twisted = fft->layout == PF_FFT_OUTER_TRANSPOSES;
  for (size_t plane = 0; plane < fft->planes; plane++)
    for (size_t t = 0; t < fft->trees; t++) {
      const tree walk = tree_at(fft, work, sum, plane * fft->trees + t);
      descend(&walk, fft->levels, walk.data, twisted ? 0 : t, 1);
    }
}

static void convolve_block(const pf_fft *fft, void *work, void *sum, pf_fft_place place) {
  const tree walk = tree_at(fft, work, sum, place.tree);
  const pf_fft_level *level = &fft->levels[place.depth];
  descend(&walk, level, walk.data + place.index * level->radix * level->stride, pf_fft_block_number(fft, place), 1);
}

/* These trees are short and lie one after another, so one call of a level serves several. */
static void convolve_columns(const pf_fft *fft, void *work, void *sum, pf_fft_wanted_rows *wanted) {
  const size_t step = fft->trees_per_call, plane_vectors = fft->trees * fft->tree_pitch;
  for (size_t first = 0; first < fft->planes * plane_vectors; first += plane_vectors) {
    const tree walk = {fft,    (cvec *)work + first, (const real *)fft->spectrum + 2 * first, 2, sum,
                       wanted, !fft->shifted};
    for (size_t t = 0; t < fft->trees; t += step)
      descend(&walk, fft->levels, walk.data + t * fft->tree_pitch, t, fft->trees - t < step ? fft->trees - t : step);
  }
}

// clang-format off
const pf_fft_tree_table TARGET(pf_fft_tree_kernels) = {
    .convolve = convolve, .convolve_block = convolve_block, .convolve_columns = convolve_columns,
    .split[0] = odd_split, .merge[0] = odd_merge, .inner[0] = odd_inner, .column_inner[0] = PASTE(odd, COLUMN_INNER),
#if LANES > 1
    .transposing_inner = transposing_inner,
#endif
#define TEMPLATE "convolution/fft/pass_entry.h"
#include "convolution/fft/each_radix.h"
};
// clang-format on
