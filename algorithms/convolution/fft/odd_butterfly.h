/* The DFT of any odd length up to PF_FFT_MAX_ODD_RADIX as a product with a table, folded as in prime_dft(). The table
 * holds (cos, sin) of 2 pi j k / radix, by group of PF_FFT_ODD_OUTPUTS values of k, then by j, then by k. */
#ifndef PF_FFT_ODD_BUTTERFLY_H
#define PF_FFT_ODD_BUTTERFLY_H

#include "convolution/fft/fft.h"
#include "simd/simd.h"

/* x(0), and x(j) +- x(radix - j) from j = 1 on. */
typedef struct odd_terms {
  cvec first, sum[PF_FFT_MAX_ODD_RADIX / 2], difference[PF_FFT_MAX_ODD_RADIX / 2];
} odd_terms;

/* Records x(j) and x(radix - j), and returns their sum. */
INLINE cvec fold_pair(odd_terms *terms, size_t j, cvec front, cvec back) {
  terms->difference[j - 1] = c_sub(front, back);
  return terms->sum[j - 1] = c_add(front, back);
}

/* X(k) and X(radix - k) for one group of outputs. */
typedef struct odd_group {
  cvec front[PF_FFT_ODD_OUTPUTS], back[PF_FFT_ODD_OUTPUTS];
} odd_group;

/* The first `count` outputs from k = `first` on, which begins a group. */
INLINE void sum_odd_group(const odd_terms *terms, size_t half, const real *table, size_t first, size_t count,
                          odd_group *group) {
  const real *constants = table + 2 * (first - 1) * half;
  cvec cosines[PF_FFT_ODD_OUTPUTS], sines[PF_FFT_ODD_OUTPUTS];
  UNROLL
  for (size_t k = 0; k < count; k++) {
    cosines[k] = c_add_scaled(terms->first, v_set(constants[2 * k]), terms->sum[0]);
    sines[k] = c_scale(v_set(constants[2 * k + 1]), terms->difference[0]);
  }
  for (size_t j = 1; j < half; j++) {
    const cvec sum = terms->sum[j], difference = terms->difference[j];
    constants += 2 * (size_t)PF_FFT_ODD_OUTPUTS;
    UNROLL
    for (size_t k = 0; k < count; k++) {
      cosines[k] = c_add_scaled(cosines[k], v_set(constants[2 * k]), sum);
      sines[k] = c_add_scaled(sines[k], v_set(constants[2 * k + 1]), difference);
    }
  }
  UNROLL
  for (size_t k = 0; k < count; k++)
    group->front[k] = c_sub_i(cosines[k], sines[k]), group->back[k] = c_add_i(cosines[k], sines[k]);
}

/* Calls STEP(first, count) for each group of outputs, with a `count` that the compiler knows. */
_Static_assert(PF_FFT_ODD_OUTPUTS == 3, "the last group has 1 or 2 outputs");
#define EACH_ODD_GROUP(half, STEP)                                                                                     \
  do {                                                                                                                 \
    size_t next = 1;                                                                                                   \
    for (; next + 2 <= (half); next += 3) STEP(next, 3);                                                               \
    if (next < (half))                                                                                                 \
      STEP(next, 2);                                                                                                   \
    else if (next == (half))                                                                                           \
      STEP(next, 1);                                                                                                   \
  } while (0)

#endif
