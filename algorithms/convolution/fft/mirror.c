/* The symmetry of the chirp's spectrum. An even filter has an even spectrum: in each block of frequency 0, the children
 * after the first hold bins f and -f in mirror image. The two are rounded differently, so their mean is better than
 * either. In f32 that gain would be rounded away, and only the first half of those children is computed.
 *
 * Positions are those that a table with one lane would have. The actual table has runs of them across its lanes: the
 * outer pass's remainders, or the rows of a transposing inner pass. Where children are whole squares of such runs,
 * their mirror image is simply the vectors, and the lanes, in reverse order. */
#include "convolution/fft/mirror.h"

/* The radices of the outer pass, the levels, and the second split of a transposing inner pass. */
static size_t radix_at(const pf_fft_builder *builder, size_t depth) {
  const pf_fft_decomposition *decomposition = builder->decomposition;
  return depth == 0                            ? decomposition->outer_radix
         : depth <= decomposition->level_count ? decomposition->radices[depth - 1]
                                               : builder->lanes;
}

static bool has_whole_vectors(const pf_fft_builder *builder, size_t child_points) {
  return builder->lanes == 1 ||
         (builder->decomposition->layout == PF_FFT_INNER_TRANSPOSES && child_points >= builder->lanes * builder->lanes);
}

void pf_fft_copy_mirror_images(const pf_fft_builder *builder, float *spectrum) {
  const size_t lanes = builder->lanes;
  size_t points = pf_fft_cyclic_length(builder->decomposition);
  for (size_t depth = 0; depth < builder->decomposition->level_count; depth++) {
    const size_t child_points = points / radix_at(builder, depth);
    for (float *low = spectrum + 2 * child_points, *high = spectrum + 2 * (points - lanes); low < high;
         low += 2 * lanes, high -= 2 * lanes)
      for (size_t lane = 0; lane < lanes; lane++) {
        high[lanes - 1 - lane] = low[lane];
        high[2 * lanes - 1 - lane] = low[lanes + lane];
      }
    points = child_points;
  }
}

/* `count` bins, which lie `step` reals apart, upwards from `low` and downwards from `high`. */
static inline void average(double *low, double *high, size_t count, size_t step, size_t lanes) {
  for (size_t i = 0; i < count * step; i += step) {
    double *a = low + i, *b = high - i;
    const double re = (a[0] + b[0]) / 2, im = (a[lanes] + b[lanes]) / 2;
    a[0] = b[0] = re;
    a[lanes] = b[lanes] = im;
  }
}

static size_t index_of(size_t position, size_t run, size_t lanes) {
  const size_t number = position / run, lane = number % lanes;
  return 2 * ((number - lane) * run + position % run * lanes) + lane;
}

/* The positions from `low` to `high`. */
static void average_runs(const pf_fft_builder *builder, double *spectrum, size_t low, size_t high) {
  const size_t lanes = builder->lanes;
  const size_t run =
      builder->decomposition->layout == PF_FFT_INNER_TRANSPOSES ? lanes : builder->decomposition->row_length;
  while (low < high) {
    const size_t pairs = (high - low + 1) / 2, count = pairs < run ? pairs : run;
    average(spectrum + index_of(low, run, lanes), spectrum + index_of(high, run, lanes), count, 2 * lanes, lanes);
    low += count;
    high -= count;
  }
}

void pf_fft_average_mirror_images(const pf_fft_builder *builder, double *spectrum) {
  const size_t lanes = builder->lanes;
  for (size_t depth = 0, points = pf_fft_cyclic_length(builder->decomposition); points > 1; depth++) {
    const size_t child_points = points / radix_at(builder, depth);
    if (has_whole_vectors(builder, child_points))
      for (size_t low = child_points, high = points - lanes; low < high; low += lanes, high -= lanes)
        average(spectrum + 2 * low, spectrum + 2 * high + lanes - 1, lanes, 1, lanes);
    else
      average_runs(builder, spectrum, child_points, points - 1);
    points = child_points;
  }
}
