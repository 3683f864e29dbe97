/* The steps that both forms of a split take: twiddles, and for real data the pairing of columns and the mirror images
 * in the spectrum. split.h has the symbols. */
#ifndef PF_MIXED_RADIX_STEPS_H
#define PF_MIXED_RADIX_STEPS_H

#include "core/threads.h"
#include "mixed_radix/kernels.h"
#include "simd/reversed.h"
#include "simd/tile.h"

INLINE size_t least(size_t a, size_t b) { return a < b ? a : b; }

INLINE size_t tiles_for(size_t columns) { return (columns + LANES - 1) / LANES; }

/* One transform. Each step is a pf_task on it, which threads can share. */
typedef struct call {
  const pf_split_plan *plan;
  real *in, *out;
  char *scratch;
} call;

INLINE cvec *buffer_of(const call *c, size_t seat) {
  return (cvec *)(c->scratch + c->plan->buffer_start + seat * c->plan->seat_bytes);
}

INLINE void *work_of(const call *c, size_t seat) {
  return c->scratch + c->plan->work_start + seat * c->plan->seat_bytes;
}

/* The twiddles of one tile of Y. */
typedef struct tile_twiddles {
  const cvec *vectors;
  const real *starts; /* NULL if they are all 1 */
} tile_twiddles;

INLINE tile_twiddles twiddles_of(const pf_split_plan *plan, size_t t) {
  const cvec *vectors = plan->twiddles.vectors;
  const real *starts = plan->twiddles.starts;
  if (!starts) return (tile_twiddles){vectors + t * plan->n2, NULL};
  return (tile_twiddles){vectors, t > 0 ? starts + 2 * t * plan->n2 : NULL};
}

/* One lane is always factored, and its vectors are all 1. */
INLINE cvec twiddle(tile_twiddles twiddles, size_t j2, cvec z) {
  if (j2 == 0) return z;
  if (LANES > 1) z = c_mul(z, twiddles.vectors[j2]);
  return twiddles.starts ? c_mul(z, c_set(twiddles.starts + 2 * j2)) : z;
}

/* If Z is the DFT of a + i b, for real a and b, these are A(k) and B(k) from z = Z(k) and mirror = Z(n - k). */
INLINE void part_pair(cvec z, cvec mirror, cvec *a, cvec *b) {
  const vec half = v_set((real)0.5);
  const cvec h = c_scale(half, z);
  *a = (cvec){v_fma(half, mirror.re, h.re), v_fnma(half, mirror.im, h.im)};
  *b = (cvec){v_fma(half, mirror.im, h.im), v_fms(half, mirror.re, h.re)};
}

/* The opposite. */
INLINE void join_pair(cvec a, cvec b, cvec *z, cvec *mirror) {
  *z = c_add_i(a, b);
  *mirror = (cvec){v_add(a.re, b.im), v_sub(b.re, a.im)};
}

/* Tile t of the matrix X(k1 + n1 k2), in the half of the spectrum that is stored. Its rows past n2/2 lie outside that,
 * and go by X(N - k) = conj X(k) into the half of each earlier row that has no tile. */
INLINE void store_half_spectrum(const pf_split_plan *plan, size_t t, const cvec *rows, real *bins) {
  const size_t n1 = plan->n1, n2 = plan->n2, k1 = t * LANES, count = least(LANES, plan->bins - k1);
  for (size_t k2 = 0; k2 < n2 / 2; k2++, bins += 2 * n1) {
    c_store_some(bins + 2 * k1, count, rows[k2]);
    c_store_reversed(bins + 2 * (n1 + 1 - k1 - count), count, c_conj(rows[n2 - 1 - k2]));
  }
  c_store_some(bins + 2 * k1, count, rows[n2 / 2]);
}

/* The opposite. The imaginary part of X(0) is ignored. */
INLINE void load_half_spectrum(const pf_split_plan *plan, size_t t, cvec *rows, const real *bins) {
  const size_t n1 = plan->n1, n2 = plan->n2, k1 = t * LANES, count = least(LANES, plan->bins - k1);
  for (size_t k2 = 0; k2 < n2 / 2; k2++, bins += 2 * n1) {
    rows[k2] = c_load_some(bins + 2 * k1, count);
    rows[n2 - 1 - k2] = c_conj(c_load_reversed(bins + 2 * (n1 + 1 - k1 - count), count));
  }
  rows[n2 / 2] = c_load_some(bins + 2 * k1, count);
  if (t == 0) ((real *)rows)[LANES] = 0;
}

#endif
