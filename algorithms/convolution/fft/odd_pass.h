/* The split, the merge and the inner pass of any odd radix, which is read from the level: what pass.h is to a radix
 * with code of its own. The rows do not fit the registers. So each is read once, into the sums and differences of rows
 * j and radix - j (odd_butterfly.h), and written once. */
#ifndef PF_FFT_ODD_PASS_H
#define PF_FFT_ODD_PASS_H

#include "convolution/fft/inner_common.h"
#include "convolution/fft/odd_butterfly.h"

/* The rows of one butterfly. */
typedef struct odd_rows {
  cvec *data;
  size_t radix, stride;
  const real *twiddles; /* NULL if they are all 1 */
} odd_rows;

INLINE cvec odd_twiddle(odd_rows rows, size_t j, cvec z) {
  return rows.twiddles ? c_mul(z, c_set(rows.twiddles + 2 * (j - 1))) : z;
}

INLINE odd_rows without_twiddles(odd_rows rows) { return (odd_rows){rows.data, rows.radix, rows.stride, NULL}; }

/* Returns X(0). */
INLINE cvec fold_odd_rows(odd_rows rows, odd_terms *terms) {
  cvec total = terms->first = rows.data[0];
  for (size_t j = 1, mirror = rows.radix - 1; j < mirror; j++, mirror--)
    total = c_add(total, fold_pair(terms, j, odd_twiddle(rows, j, rows.data[j * rows.stride]),
                                   odd_twiddle(rows, mirror, rows.data[mirror * rows.stride])));
  return total;
}

INLINE void store_odd_group(odd_rows rows, const odd_terms *terms, const real *table, size_t first, size_t count) {
  odd_group group;
  sum_odd_group(terms, rows.radix / 2, table, first, count, &group);
  UNROLL
  for (size_t i = 0; i < count; i++) {
    const size_t k = first + i, mirror = rows.radix - k;
    rows.data[k * rows.stride] = odd_twiddle(rows, k, group.front[i]);
    rows.data[mirror * rows.stride] = odd_twiddle(rows, mirror, group.back[i]);
  }
}

INLINE void store_odd_rows(odd_rows rows, const odd_terms *terms, const real *table) {
#define STEP(first, count) store_odd_group(rows, terms, table, first, count)
  EACH_ODD_GROUP(rows.radix / 2, STEP);
#undef STEP
}

INLINE odd_rows odd_block(const pf_fft_level *level, const pf_fft_blocks *blocks, size_t index, size_t stride) {
  const real *twiddles = (const real *)blocks->twiddles + 2 * (level->radix - 1) * index;
  return (odd_rows){(cvec *)blocks->data + index * level->radix * stride, level->radix, stride,
                    index == 0 && blocks->first_is_cyclic ? NULL : twiddles};
}

INLINE void odd_pass(const pf_fft_level *level, const pf_fft_blocks *blocks, bool splits) {
  for (size_t index = 0; index < blocks->count; index++) {
    odd_rows rows = odd_block(level, blocks, index, level->stride);
    for (size_t left = blocks->columns; left > 0; left--, rows.data++) {
      odd_terms terms;
      rows.data[0] = fold_odd_rows(splits ? rows : without_twiddles(rows), &terms);
      store_odd_rows(splits ? without_twiddles(rows) : rows, &terms, level->constants);
    }
  }
}

static void odd_split(const pf_fft_level *level, const pf_fft_blocks *blocks) { odd_pass(level, blocks, true); }
static void odd_merge(const pf_fft_level *level, const pf_fft_blocks *blocks) { odd_pass(level, blocks, false); }

/* Takes a group of bins through the product and into the terms of the way back. Returns `total` plus their sum. */
INLINE cvec multiply_odd_group(const pf_fft_level *level, const odd_terms *there, const real *spectrum, size_t lanes,
                               size_t first, size_t count, odd_terms *back, cvec total) {
  odd_group group;
  sum_odd_group(there, level->radix / 2, level->constants, first, count, &group);
  UNROLL
  for (size_t i = 0; i < count; i++)
    total = c_add(total, fold_pair(back, first + i, times_spectrum(group.front[i], spectrum, first + i, lanes),
                                   times_spectrum(group.back[i], spectrum, level->radix - first - i, lanes)));
  return total;
}

INLINE void odd_multiply(const pf_fft_level *level, const pf_fft_blocks *blocks, const real *spectrum, size_t lanes,
                         pf_fft_wanted_rows *wanted) {
  for (size_t index = 0; index < blocks->count; index++, spectrum += 2 * level->radix * lanes) {
    if (wanted) ask_for_rows(wanted);
    const odd_rows rows = odd_block(level, blocks, index, 1);
    odd_terms there, back;
    cvec total = back.first = times_spectrum(fold_odd_rows(rows, &there), spectrum, 0, lanes);
#define STEP(first, count) total = multiply_odd_group(level, &there, spectrum, lanes, first, count, &back, total)
    EACH_ODD_GROUP(rows.radix / 2, STEP);
#undef STEP
    rows.data[0] = total;
    store_odd_rows(rows, &back, level->constants);
  }
}

static void odd_inner(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                      pf_fft_wanted_rows *wanted) {
  (void)wanted;
  odd_multiply(level, blocks, spectrum, LANES, NULL);
}

#if LANES > 1
static void odd_column_inner(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                             pf_fft_wanted_rows *wanted) {
  odd_multiply(level, blocks, spectrum, 1, wanted);
}
#endif

#endif
