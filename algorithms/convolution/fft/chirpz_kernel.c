/* The outer pass for PF_CONVERSION_CHIRPZ. load_row() is the pre-processing, a product by the chirp, and store_row() is
 * the post-processing, the same product again. outer_pass.h calls them inside the first and the last pass. */
#define PADDED 1
#define SHIFTED 0
#define HAS_OUTER(radix) EVEN_OUTER(radix)
#include "convolution/fft/outer_common.h"

INLINE cvec load_row(const outer_view *fft, const real *in, place at) {
  if (at.lanes == 0) return c_zero();
  const real *x = in + 2 * at.position;
  return c_mul(at.lanes == LANES ? c_load(x) : c_load_first(x, at.lanes), fft->weights[at.slot]);
}

INLINE void store_row(const outer_view *fft, real *out, place at, cvec y) {
  if (at.lanes == LANES)
    c_store(out + 2 * at.position, c_mul(y, fft->weights[at.slot]));
  else if (at.lanes != 0)
    c_store_first(out + 2 * at.position, at.lanes, c_mul(y, fft->weights[at.slot]));
}

INLINE cvec add_offset(cvec bin_0, const real *offset) {
  (void)offset;
  return bin_0;
}

#define TEMPLATE "convolution/fft/outer_pass.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const pf_fft *fft = state;
  pf_fft_run(fft, in, out, scratch, NULL, NULL);
  return PRIMEFFT_OK;
}

const pf_fft_outer_table TARGET(pf_fft_chirpz_kernels) = {.execute = execute,
                                                          .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                          }};
