/* Rader's conversion for real data: PF_CONVERSION_REAL_RADER.
 *
 * The data is folded: x(j) and x(n - j) are replaced by their sum and difference. That leaves two real convolutions of
 * length (n - 1)/2, the sums with cosines and the differences with sines, which are the plan's two planes.
 *
 * Each is padded to a product mod x^(2K) + 1. A real polynomial is known by its remainder mod x^K + i alone, so that is
 * one complex product of length K, about n/2, whose input and output are real. So the work is two convolutions of a
 * quarter of the length that complex data is padded to. The modulus x^K + i shifts every frequency by a quarter of a
 * bin. */
#define PADDED 1
#define SHIFTED 1
#define HAS_OUTER(radix) ((radix) == 1 || USUAL_OUTER(radix))
#include "convolution/fft/outer_common.h"
#include "core/threads.h"
#include "simd/fold.h"

#define TEMPLATE "convolution/fft/real_rader_pass.h"
#include "convolution/fft/each_radix.h"

typedef struct folding {
  const real *from;
  real *to;
  size_t half;
} folding;

INLINE void fold_some(const void *context, size_t first, size_t end, size_t seat) {
  const folding *f = context;
  (void)seat;
  fold(f->from, f->to, f->half, first, end);
}

INLINE void unfold_some(const void *context, size_t first, size_t end, size_t seat) {
  const folding *f = context;
  (void)seat;
  unfold(f->from, f->to, f->half, first, end);
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  const pf_fft *fft = state;
  const real *x = in;
  real *bins = out;
  bins[0] = bins[1] = 0;
  const folding step = {x, bins, fft->length};
  PF_LOOP(fft->threads, fft->length, LANES, fold_some, folding, step);
  const real sum = sum_real_parts(bins + 2, fft->length);
  pf_fft_run(fft, bins, bins, scratch, x, NULL);
  bins[0] = r_add(x[0], sum);
  bins[1] = 0;
  return PRIMEFFT_OK;
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  const pf_fft *fft = state;
  const real *bins = in;
  real *x = out, *folded = (real *)((cvec *)scratch + fft->planes * fft->trees * fft->tree_pitch);
  const real sum = sum_real_parts(bins + 2, fft->length);
  pf_fft_run(fft, bins, folded, scratch, bins, NULL);
  const folding step = {folded, x, fft->length};
  PF_LOOP(fft->threads, fft->length, LANES, unfold_some, folding, step);
  x[0] = r_add(bins[0], r_add(sum, sum));
  return PRIMEFFT_OK;
}

const pf_fft_outer_table TARGET(pf_fft_real_rader_kernels) = {.execute = execute_r2c,
                                                              .execute_c2r = execute_c2r,
                                                              .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                              }};
