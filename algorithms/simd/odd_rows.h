/* Rows of odd length to columns and back, by whole vectors, for AVX-512. This is a part of rows.h.
 *
 * `side` rows of n elements are exactly n vectors. Counted in elements, row r has its column j in lane (r n + j) mod
 * side, and as n is odd, those lanes differ from row to row. Number each vector by the column t in its lane 0: lane l
 * then holds column t + l. So a column comes together by blends, one for each bit of l, and the last of them also sorts
 * the rows. Square transpositions take as many steps, but on padded rows, and their loads and stores straddle cache
 * lines. */
#ifndef PF_ODD_ROWS_H
#define PF_ODD_ROWS_H

#include "simd/simd.h"

#if PF_BITS == 64
typedef int64_t lane_number;
#else
typedef int32_t lane_number;
#endif
typedef lane_number lane_numbers __attribute__((vector_size(sizeof(vec))));

/* A row of n elements keeps n vectors alive, and AVX-512 has 32 registers. */
enum { LONGEST_ODD_ROW = 31 };

/* For each real of the element in lane l, its place in the element in lane (l factor + offset) mod side. */
INLINE lane_numbers map_lanes(size_t factor, size_t offset, size_t width) {
  const lane_numbers place = (lane_numbers)RAMP(0, 1), part = place & (lane_number)(width - 1);
  return ((place - part) * (lane_number)factor + (lane_number)(offset * width) + part) & (LANES - 1);
}

/* Lanes 0 ... LANES - 1 are those of a, and b's follow. */
INLINE vec pick_lanes(vec a, vec b, lane_numbers which) { return AVX(permutex2var)(a, (__m512i)which, b); }

/* In lanes whose number has `bit`, vector t gets the value of vector t + offset. */
INLINE void shift_lanes(vec *v, size_t count, size_t bit, size_t offset) {
  const lane_mask without_bit = (lane_mask)(0xFFFFU / ((1U << bit) + 1));
  vec old[LONGEST_ODD_ROW];
  UNROLL
  for (size_t t = 0; t < count; t++) old[t] = v[t];
  UNROLL
  for (size_t t = 0; t < count; t++) v[t] = AVX(mask_blend)(without_bit, old[(t + offset) % count], old[t]);
}

INLINE void load_odd_columns(vec *column, const real *rows, size_t count, size_t width) {
  const size_t side = LANES / width;
  vec v[LONGEST_ODD_ROW];
  UNROLL
  for (size_t i = 0; i < count; i++) v[i * side % count] = v_load(rows + i * LANES);
  UNROLL
  for (size_t bit = 1; bit < side / 2; bit *= 2) shift_lanes(v, count, bit * width, count - bit % count);
  UNROLL
  for (size_t j = 0; j < count; j++) {
    const lane_numbers from = map_lanes(count, j, width);
    column[j] = pick_lanes(v[j], v[(j + count - side / 2 % count) % count], from + 2 * (from & (LANES / 2)));
  }
}

INLINE void store_odd_columns(real *rows, const vec *column, size_t count, size_t width) {
  const size_t side = LANES / width, inverse = count * count * count % side; /* an odd fourth power is 1 mod 16 */
  const lane_numbers is_upper = map_lanes(1, 0, width) >= LANES / 2;
  vec v[LONGEST_ODD_ROW];
  UNROLL
  for (size_t t = 0; t < count; t++) {
    const size_t other = (t + side / 2) % count;
    const lane_numbers lower = map_lanes(inverse, (side - t % side) * inverse, width);
    const lane_numbers upper = map_lanes(inverse, (side - other % side) * inverse, width);
    v[t] = pick_lanes(column[t], column[other], (lower & ~is_upper) | ((upper + LANES) & is_upper));
  }
  UNROLL
  for (size_t bit = 1; bit < side / 2; bit *= 2) shift_lanes(v, count, bit * width, bit);
  UNROLL
  for (size_t i = 0; i < count; i++) v_store(rows + i * LANES, v[i * side % count]);
}

#endif
