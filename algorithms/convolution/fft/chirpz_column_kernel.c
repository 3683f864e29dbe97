/* The chirp-z transform of columns: PF_CONVERSION_CHIRPZ in the layout PF_FFT_COLUMNS. */
#include "convolution/fft/column_common.h"

#define HAS_OUTER(radix) (COLUMN_OUTER(radix) && (radix) > 2)
#define TEMPLATE "convolution/fft/chirpz_column_pass.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  for (size_t t = 0; t < ((const pf_tiles *)in)->count; t++) convolve_tile(state, in, out, t, scratch, NULL, NULL);
  return PRIMEFFT_OK;
}

const pf_fft_outer_table TARGET(pf_fft_chirpz_column_kernels) = {.execute = execute,
                                                                 .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                                 }};
