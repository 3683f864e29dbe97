/* Moves between the rows of a batch and vectors whose lanes run across those rows. A row is `count` elements, each
 * of `width` reals: 1 for real data and a `vec`, 2 for complex data and a `zvec`. A vector spans LANES / width rows.
 * There is nothing here for the scalar instruction set, which has no lanes to fill. */
#ifndef PF_ROWS_H
#define PF_ROWS_H

#include "simd/interleaved.h"

#ifdef PF_AVX512
#include "simd/odd_rows.h"
#endif

#if LANES > 1
INLINE void transpose_elements(vec *square, size_t width) {
  if (width == 1)
    v_transpose(square);
  else
    z_transpose(square);
}

INLINE void load_columns(vec *column, const real *rows, size_t count, size_t width) {
#ifdef PF_AVX512
  if (count % 2 != 0 && count <= LONGEST_ODD_ROW) {
    load_odd_columns(column, rows, count, width);
    return;
  }
#endif
  const size_t side = LANES / width;
  UNROLL
  for (size_t first = 0; first < count; first += side) {
    const size_t reals = (count - first) * width;
    vec square[LANES];
    UNROLL
    for (size_t row = 0; row < side; row++) {
      const real *p = rows + (row * count + first) * width;
      /* Reading on into the next row is harmless, and saves a mask. */
      square[row] = reals + (side - 1 - row) * count * width >= LANES ? v_load(p)
                                                                      : v_load_first(p, reals < LANES ? reals : LANES);
    }
    transpose_elements(square, width);
    UNROLL
    for (size_t i = 0; i < side; i++)
      if (first + i < count) column[first + i] = square[i];
  }
}

INLINE void store_columns(real *rows, const vec *column, size_t count, size_t width) {
#ifdef PF_AVX512
  if (count % 2 != 0 && count <= LONGEST_ODD_ROW) {
    store_odd_columns(rows, column, count, width);
    return;
  }
#endif
  const size_t side = LANES / width;
  UNROLL
  for (size_t first = 0; first < count; first += side) {
    const size_t reals = (count - first) * width;
    vec square[LANES];
    UNROLL
    for (size_t i = 0; i < side; i++) square[i] = column[first + i < count ? first + i : first];
    transpose_elements(square, width);
    UNROLL
    for (size_t row = 0; row < side; row++) {
      real *p = rows + (row * count + first) * width;
      if (reals >= LANES)
        v_store(p, square[row]);
      else
        v_store_first(p, reals, square[row]);
    }
  }
}

/* What z_turn() needs in order to multiply by i for a forward transform, and by -i for a backward one. A program
 * with real constants then serves both directions. */
INLINE zvec turning_signs(bool forward) {
  static const real signs[] = {(real)-0.0, 0, (real)-0.0};
  return z_broadcast(signs + !forward);
}

INLINE zvec z_turn(zvec z, zvec signs) { return v_flip(z_swap(z), signs); }
#endif

#endif
