/* Rader's conversion on columns of real data: PF_ENDS_FOLDED (see folded_kernel.c) in the layout PF_FFT_COLUMNS.
 * Input and output are arrays of vectors, as columns/real.h describes under "folded". */
#include "convolution/fft/column_common.h"

#define HAS_ROOT(radix) (COLUMN_ROOT(radix) && (radix) != 10)
#define TEMPLATE "convolution/fft/folded_column_root.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const vec first = ((const cvec *)in)->re;
  pf_fft_run(state, in, out, scratch, &first, NULL);
  return PRIMEFFT_OK;
}

const pf_fft_ends_table VARIANT(pf_fft_folded_column_kernels) = {.execute = execute,
                                                                 .root = {
#define TEMPLATE "convolution/fft/root_entry.h"
#include "convolution/fft/each_radix.h"
                                                                 }};
