/* The chirp-z transform of columns: PF_ENDS_WEIGHTED in the layout PF_FFT_COLUMNS. */
#include "convolution/fft/column_common.h"

#define HAS_ROOT(radix) (COLUMN_ROOT(radix) && (radix) > 2)
#define TEMPLATE "convolution/fft/weighted_column_root.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  for (size_t t = 0; t < ((const pf_tiles *)in)->count; t++) convolve_tile(state, in, out, t, scratch, NULL, NULL);
  return PRIMEFFT_OK;
}

const pf_fft_ends_table VARIANT(pf_fft_weighted_column_kernels) = {.execute = execute,
                                                                   .root = {
#define TEMPLATE "convolution/fft/root_entry.h"
#include "convolution/fft/each_radix.h"
                                                                   }};
