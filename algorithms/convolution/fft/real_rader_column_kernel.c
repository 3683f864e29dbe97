/* Rader's conversion on columns of real data: PF_CONVERSION_REAL_RADER (see real_rader_kernel.c) in the layout
 * PF_FFT_COLUMNS. Input and output are arrays of vectors, as columns/real.h describes under "folded". */
#include "convolution/fft/column_common.h"

#define HAS_OUTER(radix) (COLUMN_OUTER(radix) && (radix) != 10)
#define TEMPLATE "convolution/fft/real_rader_column_pass.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const vec first = ((const cvec *)in)->re;
  pf_fft_run(state, in, out, scratch, &first, NULL);
  return PRIMEFFT_OK;
}

const pf_fft_outer_table TARGET(pf_fft_real_rader_column_kernels) = {.execute = execute,
                                                                     .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                                     }};
