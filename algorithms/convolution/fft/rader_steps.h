/* Template: the outer pass for PF_CONVERSION_RADER, padded or not. The pre-processing gathers the input in the order of
 * the powers of a primitive root, and the post-processing scatters the output. outer_pass.h does both inside the first
 * and the last pass. */
#include "convolution/fft/outer_common.h"

#define load_row gather_row
#define store_row scatter_row

/* x(0) belongs in every output, and adding it to bin 0 before the last butterfly puts it there. */
INLINE cvec add_offset(cvec bin_0, const real *offset) { return c_add(bin_0, c_swap(c_set(offset))); }

#define TEMPLATE "convolution/fft/outer_pass.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const pf_fft *fft = state;
  const real first[2] = {((const real *)in)[0], ((const real *)in)[1]};
  real sum[2];
  pf_fft_run(fft, in, out, scratch, first, sum);
  ((real *)out)[0] = r_add(first[0], sum[0]);
  ((real *)out)[1] = r_add(first[1], sum[1]);
  return PRIMEFFT_OK;
}
