/* Post-processing that turns the library's four unscaled transforms into those of scipy.fft. With R the transform from
 * real data, and C the one to real data:
 *
 *     ihfft(x) = conj(R x) / n             hfft(X)(j) = (C X)(n - j)
 *     fft(x)(n - k) = conj((R x)(k))       for real x, and ifft(x) is its conjugate over n */
#ifndef PRIMEFFT_PYTHON_FINISH_H
#define PRIMEFFT_PYTHON_FINISH_H

#include <stddef.h>

enum {
  FINISH_CONJUGATE = 1,
  FINISH_MIRROR = 2, /* fills in the bins past n/2 */
  FINISH_REVERSE = 4 /* exchanges the real points j and n - j */
};

/* The output of one call of the library. */
typedef struct output_block {
  ptrdiff_t n, points, batch; /* the length, the points that the library writes of each transform, and the transforms */
  ptrdiff_t width;            /* 1 for real points, and 2 for complex ones */
  ptrdiff_t stride, distance; /* in real numbers */
} output_block;

typedef void finish_function(const output_block *block, void *data, int steps, double scale);
finish_function finish_double, finish_float;

#endif
