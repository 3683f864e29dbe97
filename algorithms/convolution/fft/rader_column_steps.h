/* Template: Rader's algorithm on columns, which is PF_CONVERSION_RADER in the layout PF_FFT_COLUMNS, PADDED or not. */
#include "convolution/fft/column_common.h"

#define HAS_OUTER(radix) COLUMN_OUTER(radix)
#define TEMPLATE "convolution/fft/rader_column_pass.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  for (size_t t = 0; t < ((const pf_tiles *)in)->count; t++) {
    const cvec first = load_row_of(tile_at(in, t), 0);
    cvec sum;
    convolve_tile(state, in, out, t, scratch, &first, &sum);
    store_row_of(tile_at(out, t), 0, c_add(first, sum));
  }
  return PRIMEFFT_OK;
}
