/* Transposes between LANES rows in memory and vectors whose lanes run across those rows, STRIP reals of each row at a
 * time. On x86 a strip is half a vector wide, so that the loads and stores do one stage of the transposition, and the
 * one port that shuffles has less to do. */
#ifndef PF_STRIPS_H
#define PF_STRIPS_H

#include "simd/simd.h"

typedef struct strip_rows {
  real *first;
  size_t distance;
} strip_rows;

INLINE real *row_of_strip(strip_rows rows, size_t i) { return rows.first + i * rows.distance; }

#if defined(PF_AVX512)
#define STRIP (LANES / 2)
#define QUARTER (LANES / 4)
#if PF_BITS == 64
#define AS_DOUBLES(v) (v)
#define FROM_DOUBLES(v) (v)
#else
#define AS_DOUBLES _mm512_castps_pd
#define FROM_DOUBLES _mm512_castpd_ps
#endif

INLINE vec load_halves(const real *low, const real *high) {
  const __m512d half = _mm512_castpd256_pd512(_mm256_loadu_pd((const double *)low));
  return FROM_DOUBLES(_mm512_insertf64x4(half, _mm256_loadu_pd((const double *)high), 1));
}

INLINE void store_halves(real *low, real *high, vec v) {
  _mm256_storeu_pd((double *)low, _mm512_castpd512_pd256(AS_DOUBLES(v)));
  _mm256_storeu_pd((double *)high, _mm512_extractf64x4_pd(AS_DOUBLES(v), 1));
}

INLINE void load_strip(vec *to, strip_rows rows) {
  vec top[QUARTER], bottom[QUARTER];
  UNROLL
  for (size_t i = 0; i < QUARTER; i++) {
    top[i] = load_halves(row_of_strip(rows, i), row_of_strip(rows, QUARTER + i));
    bottom[i] = load_halves(row_of_strip(rows, 2 * QUARTER + i), row_of_strip(rows, 3 * QUARTER + i));
  }
  transpose_within_quarters(top);
  transpose_within_quarters(bottom);
  UNROLL
  for (size_t i = 0; i < QUARTER; i++) {
    to[i] = SHUFFLE_QUARTERS(top[i], bottom[i], 0x88);
    to[QUARTER + i] = SHUFFLE_QUARTERS(top[i], bottom[i], 0xdd);
  }
}

INLINE void store_strip(strip_rows rows, const vec *from) {
  vec top[QUARTER], bottom[QUARTER];
  UNROLL
  for (size_t i = 0; i < QUARTER; i++) {
    const __m512d a = AS_DOUBLES(from[i]), b = AS_DOUBLES(from[QUARTER + i]);
    top[i] = FROM_DOUBLES(_mm512_permutex2var_pd(a, _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11), b));
    bottom[i] = FROM_DOUBLES(_mm512_permutex2var_pd(a, _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15), b));
  }
  transpose_within_quarters(top);
  transpose_within_quarters(bottom);
  UNROLL
  for (size_t i = 0; i < QUARTER; i++) {
    store_halves(row_of_strip(rows, i), row_of_strip(rows, QUARTER + i), top[i]);
    store_halves(row_of_strip(rows, 2 * QUARTER + i), row_of_strip(rows, 3 * QUARTER + i), bottom[i]);
  }
}

#elif defined(PF_AVX2)
#define STRIP (LANES / 2)

INLINE void load_strip(vec *to, strip_rows rows) {
  vec halves[STRIP];
  UNROLL
  for (size_t i = 0; i < STRIP; i++) halves[i] = load_halves(row_of_strip(rows, i), row_of_strip(rows, STRIP + i));
  transpose_within_halves(halves);
  UNROLL
  for (size_t i = 0; i < STRIP; i++) to[i] = halves[i];
}

INLINE void store_strip(strip_rows rows, const vec *from) {
  vec halves[STRIP];
  UNROLL
  for (size_t i = 0; i < STRIP; i++) halves[i] = from[i];
  transpose_within_halves(halves);
  UNROLL
  for (size_t i = 0; i < STRIP; i++) store_halves(row_of_strip(rows, i), row_of_strip(rows, STRIP + i), halves[i]);
}

#else
#define STRIP LANES

INLINE void load_strip(vec *to, strip_rows rows) {
  UNROLL
  for (size_t i = 0; i < LANES; i++) to[i] = v_load(row_of_strip(rows, i));
  v_transpose(to);
}

INLINE void store_strip(strip_rows rows, const vec *from) {
  vec square[LANES];
  UNROLL
  for (size_t i = 0; i < LANES; i++) square[i] = from[i];
  v_transpose(square);
  UNROLL
  for (size_t i = 0; i < LANES; i++) v_store(row_of_strip(rows, i), square[i]);
}
#endif

#endif
