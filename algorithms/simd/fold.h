/* Real data of odd length n = 2 half + 1, folded about index 0:
 *
 *     folded(j) = x(j) + x(n - j)  +  i (x(j) - x(n - j)),        j = 1 ... half.
 *
 * The sums meet only cosines and the differences only sines, so r2c is a fold and then two real products of size
 * `half`, and c2r is the same products and then an unfold. Index 0 of `folded` is not touched. */
#ifndef PF_FOLD_H
#define PF_FOLD_H

#include "simd/interleaved.h"

/* Both do the j after `first` and up to `last`. A last vector that would overshoot overlaps its neighbour instead. */
INLINE void fold(const real *x, real *folded, size_t half, size_t first, size_t last) {
  const real *end = x + 2 * half + 1;
  if (last - first < LANES) {
    for (size_t j = first + 1; j <= last; j++)
      folded[2 * j] = r_add(x[j], *(end - j)), folded[2 * j + 1] = r_sub(x[j], *(end - j));
    return;
  }
  for (size_t done = first; done < last; done += LANES) {
    const size_t before = done + LANES <= last ? done : last - LANES;
    const vec front = v_load(x + 1 + before), back = v_reverse(v_load(end - before - LANES));
    c_store(folded + 2 * (1 + before), (cvec){v_add(front, back), v_sub(front, back)});
  }
}

/* x(j), x(n - j) = re +- im of folded(j) */
INLINE void unfold(const real *folded, real *x, size_t half, size_t first, size_t last) {
  real *end = x + 2 * half + 1;
  if (last - first < LANES) {
    for (size_t j = first + 1; j <= last; j++)
      x[j] = r_add(folded[2 * j], folded[2 * j + 1]), *(end - j) = r_sub(folded[2 * j], folded[2 * j + 1]);
    return;
  }
  for (size_t done = first; done < last; done += LANES) {
    const size_t before = done + LANES <= last ? done : last - LANES;
    const cvec z = c_load(folded + 2 * (1 + before));
    v_store(x + 1 + before, v_add(z.re, z.im));
    v_store(end - before - LANES, v_reverse(v_sub(z.re, z.im)));
  }
}

/* The sum of the real parts of `count` complex numbers. Long sums are halved, so their error grows as log(count). */
__attribute__((unused)) static real sum_real_parts(const real *z, size_t count) {
  enum { LONGEST_PLAIN_SUM = 32 * LANES }; /* a judgement: the calls cost little beside this many terms */
  if (count > LONGEST_PLAIN_SUM) {
    const size_t first = count / 2 / LANES * LANES;
    return r_add(sum_real_parts(z, first), sum_real_parts(z + 2 * first, count - first));
  }
  const size_t whole = (count - 1) / LANES * LANES;
  vec total = c_load_first(z + 2 * whole, count - whole).re;
  for (size_t j = 0; j < whole; j += LANES) total = v_add(total, c_load(z + 2 * j).re);
  return v_sum(total);
}

#endif
