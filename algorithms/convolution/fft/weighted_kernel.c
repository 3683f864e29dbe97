/* The root for PF_ENDS_WEIGHTED: the chirp's two products happen inside the first and the last pass. */
#define PADDED 1
#define SHIFTED 0
#define HAS_ROOT(radix) EVEN_ROOT(radix)
#include "convolution/fft/root_common.h"

INLINE cvec load_row(const root_view *fft, const real *in, place at) {
  if (at.lanes == 0) return c_zero();
  const real *x = in + 2 * at.position;
  return c_mul(at.lanes == LANES ? c_load(x) : c_load_first(x, at.lanes), fft->weights[at.slot]);
}

INLINE void store_row(const root_view *fft, real *out, place at, cvec y) {
  if (at.lanes == LANES)
    c_store(out + 2 * at.position, c_mul(y, fft->weights[at.slot]));
  else if (at.lanes != 0)
    c_store_first(out + 2 * at.position, at.lanes, c_mul(y, fft->weights[at.slot]));
}

INLINE cvec add_offset(cvec bin_0, const real *offset) {
  (void)offset;
  return bin_0;
}

#define TEMPLATE "convolution/fft/root.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const pf_fft *fft = state;
  pf_fft_run(fft, in, out, scratch, NULL, NULL);
  return PRIMEFFT_OK;
}

const pf_fft_ends_table VARIANT(pf_fft_weighted_kernels) = {.execute = execute,
                                                            .root = {
#define TEMPLATE "convolution/fft/root_entry.h"
#include "convolution/fft/each_radix.h"
                                                            }};
