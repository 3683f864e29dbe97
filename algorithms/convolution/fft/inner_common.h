/* What the inner passes of all radices share. */
#ifndef PF_FFT_INNER_COMMON_H
#define PF_FFT_INNER_COMMON_H

#include "convolution/fft/fft.h"
#include "simd/simd.h"

/* z times bin k, with its parts swapped for the merge. The spectrum has `lanes` numbers for each vector: LANES, or one
 * that is broadcast. */
INLINE cvec times_spectrum(cvec z, const real *spectrum, size_t k, size_t lanes) {
  return c_swap(c_mul(z, lanes < LANES ? c_set(spectrum + 2 * k) : ((const cvec *)spectrum)[k]));
}

INLINE void ask_for_rows(pf_fft_wanted_rows *wanted) {
  UNROLL
  for (size_t side = 0; side < 2; side++) {
    const size_t step = wanted->step[side];
    uintptr_t row = wanted->next[side];
    for (size_t left = step ? wanted->per_block : 0; left > 0; left--, row += step) prefetch(NULL, row, sizeof(cvec));
    wanted->next[side] = row;
  }
}

#endif
