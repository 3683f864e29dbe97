/* The kernels of table_steps.h. */
#include "convolution/fft/butterflies.h"
#include "convolution/fft/table_steps.h"
#include "math/root_lanes.h"
#include "simd/reversed.h"

/* The filter, which is taken to be zero outside the lags from `least` up to `length`. */
typedef struct lags {
  const real *known;
  ptrdiff_t least, known_count, length;
  /* Past the known lags, lag d is lag origin + direction d with its parts times `signs`. */
  ptrdiff_t origin, direction;
  real signs[2];
} lags;

/* The second half of the chirp is the first in reverse, and that of Rader's filter is the conjugate of the first. */
INLINE lags lags_of(const pf_fft_builder *builder, ptrdiff_t least) {
  const real *known = (const real *)builder->filter;
  const ptrdiff_t known_count = (ptrdiff_t)builder->known_lags, length = (ptrdiff_t)builder->decomposition->length;
  const real sign = length % 2 == 0 ? 1 : -1;
  return builder->decomposition->conversion == PF_FFT_CHIRPZ
             ? (lags){known, least, known_count, length, length, -1, {sign, sign}}
             : (lags){known, least, known_count, length, -length / 2, 1, {1, -1}};
}

static cvec load_each_lag(const lags *filter, ptrdiff_t first, ptrdiff_t direction) {
  real values[2 * LANES] = {0};
  for (ptrdiff_t lane = 0, lag = first; lane < LANES; lane++, lag += direction)
    for (ptrdiff_t part = 0; part < 2 && lag >= filter->least && lag < filter->length; part++)
      values[2 * lane + part] =
          lag < filter->known_count
              ? filter->known[2 * lag + part]
              : filter->signs[part] * filter->known[2 * (filter->origin + filter->direction * lag) + part];
  return c_load(values);
}

INLINE cvec load_known_lags(const lags *filter, ptrdiff_t first, ptrdiff_t direction) {
  return direction > 0 ? c_load(filter->known + 2 * first)
                       : c_load_reversed(filter->known + 2 * (first - (LANES - 1)), LANES);
}

/* The lags from `first` on, upwards if `direction` is 1 and downwards if it is -1. */
INLINE cvec load_lags(const lags *filter, ptrdiff_t first, ptrdiff_t direction) {
  const ptrdiff_t lowest = direction > 0 ? first : first - (LANES - 1), end = lowest + LANES;
  if (lowest >= filter->length || end <= filter->least) return c_zero();
  if (lowest >= filter->least && end <= filter->known_count) return load_known_lags(filter, first, direction);
  if (lowest < filter->known_count || end > filter->length) return load_each_lag(filter, first, direction);
  const cvec z = load_known_lags(filter, filter->origin + filter->direction * first, filter->direction * direction);
  return (cvec){v_mul(z.re, v_set(filter->signs[0])), v_mul(z.im, v_set(filter->signs[1]))};
}

/* The weights are the conjugate of the filter. */
static void set_weights(const pf_fft_builder *builder, void *weights) {
  const lags filter = lags_of(builder, 0);
  const primefft_precision precision = builder->precision;
  const size_t lanes = table_lanes(precision), row_length = builder->decomposition->row_length;
  const size_t rows = pf_fft_data_rows(PF_FFT_CHIRPZ, builder->decomposition->outer_radix);
  for (size_t column = 0, index = 0; column < row_length; column += lanes)
    for (size_t row = 0; row < rows; row++, index += 2 * lanes)
      for (size_t lane = 0; lane < lanes; lane += LANES) {
        const size_t position = row * row_length + pf_fft_tile_start(column, row_length, lanes) + lane;
        c_store_in_table(weights, precision, index + lane, c_conj(load_lags(&filter, (ptrdiff_t)position, 1)));
      }
}

typedef int32_t integers __attribute__((vector_size(LANES * sizeof(int32_t))));
typedef int64_t wide_integers __attribute__((vector_size(LANES * sizeof(int64_t))));

INLINE integers load_indices(const uint32_t *permutation, size_t position, size_t length) {
  integers indices = {0};
  if (position + LANES <= length)
    memcpy(&indices, permutation + position, sizeof indices);
  else
    for (size_t lane = 0; position + lane < length; lane++) indices[lane] = (int32_t)permutation[position + lane];
  return indices;
}

/* `negative` is -1 or 0 in each lane. */
INLINE void store_signs(void *signs, primefft_precision precision, size_t index, integers negative) {
  const integers narrow = negative & INT32_MIN;
  const wide_integers wide = __builtin_convertvector(negative, wide_integers) & INT64_MIN;
  if (precision == PRIMEFFT_F32)
    memcpy((float *)signs + index, &narrow, sizeof narrow);
  else
    memcpy((double *)signs + index, &wide, sizeof wide);
}

static void set_permutation(const pf_fft_builder *builder, const uint32_t *permutation, uint32_t *indices,
                            void *signs) {
  const pf_fft_decomposition *decomposition = builder->decomposition;
  const primefft_precision precision = builder->precision;
  const size_t lanes = table_lanes(precision), length = decomposition->length, row_length = decomposition->row_length;
  const size_t rows = pf_fft_data_rows(decomposition->conversion, decomposition->outer_radix);
  const bool counts_rows = decomposition->layout == PF_FFT_COLUMNS && !signs;
  const int32_t n = (int32_t)builder->convolution->order;
  for (size_t column = 0, index = 0; column < row_length; column += lanes)
    for (size_t row = 0; row < rows; row++)
      for (size_t lane = 0; lane < lanes; lane += LANES, index += LANES) {
        const size_t position = row * row_length + pf_fft_tile_start(column, row_length, lanes) + lane;
        integers entries = load_indices(permutation, position, length);
        if (signs) {
          const integers mirrored = entries > n / 2;
          entries = (entries & ~mirrored) | ((n - entries) & mirrored);
          store_signs(signs, precision, index, mirrored);
        }
        if (!counts_rows) entries += entries;
        memcpy(indices + index, &entries, sizeof entries);
      }
}

/* Lag d goes to d mod the cyclic length K. For real data the cosines go to one plane and the sines to the other, and
 * there, mod x^K + i, lag d - K is i times lag d. */
static void lay_out(const pf_fft_builder *builder, size_t first, size_t tiles, void *strip) {
  const pf_fft_conversion conversion = builder->decomposition->conversion;
  const size_t rows = builder->decomposition->outer_radix, row_length = builder->decomposition->row_length;
  const ptrdiff_t length = (ptrdiff_t)builder->decomposition->length, cyclic_length = (ptrdiff_t)(rows * row_length);
  const lags positive = lags_of(builder, 0), negative = lags_of(builder, 1);
  for (size_t row = 0; row < rows; row++)
    for (size_t tile = 0; tile < tiles; tile++) {
      const ptrdiff_t at = (ptrdiff_t)(row * row_length + pf_fft_tile_start(first + tile * LANES, row_length, LANES));
      cvec *vector = (cvec *)strip + row * PF_FFT_STRIP_TILES + tile;
      const cvec head = load_lags(&positive, at, 1);
      if (conversion == PF_FFT_RADER) {
        *vector = head;
      } else if (conversion == PF_FFT_CHIRPZ) {
        *vector = c_add(head, load_lags(&negative, cyclic_length - at, -1));
      } else {
        const cvec tail = load_lags(&negative, at - cyclic_length + length, 1);
        *vector = conversion == PF_FFT_REAL_RADER ? (cvec){head.re, tail.re} : c_add(head, tail);
        if (conversion == PF_FFT_REAL_RADER) vector[rows * PF_FFT_STRIP_TILES] = (cvec){head.im, v_neg(tail.im)};
      }
    }
}

/* The twist of a block of frequency f is W^(f column), which makes it cyclic. */
INLINE void transpose_in(primefft_precision precision, const pf_roots *roots, const pf_fft_runs *runs, size_t column,
                         void *tree) {
  cvec square[LANES];
  const uint32_t frequency = runs->count > 0 ? (uint32_t)runs->frequency : 0,
                 step = runs->count > 1 ? (uint32_t)runs->step : 0;
  const exponent_lanes columns = count_from(column);
  progression twists = start_progression(roots, precision, frequency * columns, step * columns);
  UNROLL
  for (size_t run = 0; run < LANES; run++)
    square[run] =
        run < runs->count ? c_mul(((const cvec *)runs->tile)[run * runs->pitch], next_power(&twists)) : c_zero();
  c_transpose(square);
  UNROLL
  for (size_t i = 0; i < LANES; i++) ((cvec *)tree)[column + i] = square[i];
}

static void transpose(const pf_fft_builder *builder, const pf_fft_runs *runs, size_t column, void *tree) {
  if (builder->precision == PRIMEFFT_F32)
    transpose_in(PRIMEFFT_F32, &builder->twiddles, runs, column, tree);
  else
    transpose_in(PRIMEFFT_F64, &builder->twiddles, runs, column, tree);
}

/* norm - |z|^2, which nearly cancels */
INLINE vec shortfall(cvec z, double norm) {
#if HAS_FMA
  return v_add(v_fnma(z.re, z.re, v_set(norm / 2)), v_fnma(z.im, z.im, v_set(norm / 2)));
#else
  const real a = z.re * z.re, b = z.im * z.im;
  return (norm - (a > b ? a : b)) - (a < b ? a : b);
#endif
}

/* x (1 + correction) / divisor. With FMA that takes no division, and is rounded once. */
INLINE vec scale(const pf_fft_scaling *scaling, vec x, vec correction) {
#if HAS_FMA
  const vec high = v_set(scaling->reciprocal.hi);
  return v_fma(x, high, v_mul(x, v_fma(correction, high, v_set(scaling->reciprocal.lo))));
#else
  return (x + x * correction) / scaling->divisor;
#endif
}

/* Where the norm is known, one step of Newton's method takes out the error along the radius. */
static void store(const pf_fft_scaling *wanted, const void *bins, size_t count, void *table, size_t index) {
  const pf_fft_scaling scaling = *wanted;
  const vec slope = v_set(scaling.norm > 0 ? 1 / (2 * scaling.norm) : 0);
  for (size_t i = 0; i < count; i++, index += 2 * table_lanes(scaling.precision)) {
    const cvec z = ((const cvec *)bins)[i];
    const vec correction = scaling.norm > 0 ? v_mul(shortfall(z, scaling.norm), slope) : v_zero();
    c_store_in_table(table, scaling.precision, index,
                     (cvec){scale(&scaling, z.re, correction), scale(&scaling, z.im, correction)});
  }
}

#if LANES > 1 && REGISTERS <= 16
static void split_widest(const pf_fft_level *level, const pf_fft_blocks *blocks) {
  const real *twiddles = blocks->twiddles;
  for (cvec *column = blocks->data; column != (cvec *)blocks->data + blocks->columns; column++) {
    cvec x[PF_FFT_MAX_RADIX];
    for (size_t j = 0; j < PF_FFT_MAX_RADIX; j++) x[j] = column[j * level->stride];
    for (size_t j = 1; j < PF_FFT_MAX_RADIX && !blocks->first_is_cyclic; j++)
      x[j] = c_mul(x[j], c_set(twiddles + 2 * (j - 1)));
    dft_16(x);
    for (size_t j = 0; j < PF_FFT_MAX_RADIX; j++) column[j * level->stride] = x[j];
  }
}
#define SPLIT_WIDEST split_widest
#else
#define SPLIT_WIDEST NULL
#endif

const pf_fft_step_table TARGET(pf_fft_table_steps) = {.set_weights = set_weights,
                                                      .set_permutation = set_permutation,
                                                      .lay_out = lay_out,
                                                      .transpose = transpose,
                                                      .store = store,
                                                      .split_widest = SPLIT_WIDEST};
