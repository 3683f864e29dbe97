/* The blocks of a PF_MINIMAL scheme with lanes across rows, on the tables of minimal.h. The imaginary blocks come
 * multiplied by i already. This is a part of loops_kernel.c. */
#ifndef PF_WINOGRAD_MINIMAL_ACROSS_KERNEL_H
#define PF_WINOGRAD_MINIMAL_ACROSS_KERNEL_H

#include "convolution/winograd/minimal.h"
#include "simd/interleaved.h"

#if PAIRS > 1
/* The halves of a block, as in minimal_kernel.h, with a vector in the place of each complex number. */
enum { HALF = PF_HALF_REALS / 2 };

/* The rows that are summed at once. With both halves that makes 8 independent sums, which is what two FMA units with
 * a latency of 4 need to stay busy. */
enum { TILE_ROWS = 4 };

/* Both halves at once, on `tile` rows. */
INLINE void multiply_tile(void *const matrix[2], size_t row, size_t tile, size_t padded_rows, size_t columns,
                          const zvec *x, zvec *y) {
  zvec sum[2 * TILE_ROWS];
  UNROLL
  for (size_t i = 0; i < 2 * tile; i++)
    sum[i] = z_scale(v_set(((const real *)matrix[i % 2])[row + i / 2]), x[i % 2 * HALF]);
  for (size_t j = 1; j < columns; j++) {
    UNROLL
    for (size_t i = 0; i < 2 * tile; i++) {
      const real *column = (const real *)matrix[i % 2] + j * padded_rows + row;
      sum[i] = z_add_scaled(sum[i], v_set(column[i / 2]), x[i % 2 * HALF + j]);
    }
  }
  UNROLL
  for (size_t i = 0; i < 2 * tile; i++) y[i % 2 * HALF + row + i / 2] = sum[i];
}

static void multiply_halves(void *const matrix[2], size_t rows, size_t columns, const zvec *x, zvec *y) {
  const size_t padded_rows = (rows + LANES - 1) / LANES * LANES;
  size_t row = 0;
  for (; row + TILE_ROWS <= rows; row += TILE_ROWS) multiply_tile(matrix, row, TILE_ROWS, padded_rows, columns, x, y);
  for (; row < rows; row++) multiply_tile(matrix, row, 1, padded_rows, columns, x, y);
  COUNT(rational_muls, 2 * rows * columns * LANES);
}

static void toom_cook_across(const pf_toom_cook *block, zvec *x) {
  const real *constant = block->constant;
  const size_t pairs = block->size - 1, half = block->size / 2;
  zvec even[2 * HALF], *odd = even + HALF, *last = x + HALF + half - 1;
  const zvec at_zero = *x, at_infinity = *last;
  multiply_halves(block->evaluation, pairs, half, x, even);
  for (size_t k = 0; k < pairs; k++) {
    const zvec plus = z_scale(v_set(constant[2 * k + 2]), z_add(even[k], odd[k]));
    if (k + 1 == pairs) {
      even[k] = odd[k] = plus;
      break;
    }
    const zvec minus = z_scale(v_set(constant[2 * k + 3]), z_sub(even[k], odd[k]));
    even[k] = z_add(plus, minus), odd[k] = z_sub(plus, minus);
  }
  multiply_halves(block->transposed, half, pairs, even, x);
  *x = z_add_scaled(*x, v_set(constant[0]), at_zero);
  *last = z_add_scaled(*last, v_set(constant[1]), at_infinity);
}

INLINE void deposit_across(real *place, bool first, bool negative, zvec z) {
  if (negative) z = z_neg(z);
  z_store(place, first ? z : z_add(z_load(place), z));
}

static void convolve_minimal_across(const pf_minimal *minimal, real *slots) {
  zvec x[2 * HALF];
  COUNT(rational_muls, LANES); /* the first block's constant is -1 / length */
  for (const pf_toom_cook *block = minimal->block; block < minimal->block + minimal->blocks; block++) {
    const pf_term *end = block->term + block->terms;
    if (block->size == 1) {
      real *residue = slots + block->term->residue;
      z_store(residue, z_scale(v_set(*(const real *)block->constant), z_load(residue)));
      continue;
    }
    for (const pf_term *term = block->term; term < end; term++)
      deposit_across((real *)&x[term->coefficient / 2], term->first_of_coefficient, term->negative,
                     z_load(slots + term->residue));
    toom_cook_across(block, x);
    for (const pf_term *term = block->term; term < end; term++)
      deposit_across(slots + term->residue, term->first_of_residue, term->negative, x[term->coefficient / 2]);
  }
}
#endif

#endif
