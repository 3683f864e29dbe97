/* What the outer passes in the layout PF_FFT_COLUMNS share. Their input and output are a `tile` (simd/tile.h). */
#ifndef PF_FFT_COLUMN_COMMON_H
#define PF_FFT_COLUMN_COMMON_H

#include "convolution/fft/butterflies.h"
#include "convolution/fft/fft.h"
#include "core/caches.h"
#include "simd/tile.h"

/* The even radices that are worth their build time. With 16 registers the wide ones spill. */
#define COLUMN_OUTER(radix) ((radix) % 2 == 0 && (radix) != 14 && ((radix) <= 8 || REGISTERS > 16))

/* Of a tile in a caller's matrix; 0 for one in a buffer of ours. */
INLINE size_t matrix_row_bytes(tile rows) { return rows.width == PF_SPLIT ? 0 : rows.row_stride * sizeof(real); }

/* The whole convolution of tile `t`. Prefetching gains up to a fifth where the matrices are beyond L2, and loses up to
 * an eighth where they are not (64 columns of primes to 1200, on a Skylake Xeon). */
INLINE void convolve_tile(const pf_fft *fft, const pf_tiles *in, const pf_tiles *out, size_t t, void *work,
                          const void *offset, void *sum) {
  tile from = tile_at(in, t), to = tile_at(out, t);
  const size_t in_bytes = matrix_row_bytes(from), out_bytes = to.data == from.data ? 0 : matrix_row_bytes(to);
  pf_fft_wanted_rows rows, *wanted = NULL;
  if ((in_bytes + out_bytes) * fft->length > PF_L2_BYTES) {
    const pf_fft_level *inner = fft->levels;
    while (!inner->inner) inner++;
    rows = (pf_fft_wanted_rows){{(uintptr_t)to.data, (uintptr_t)from.data + in->tile_stride * sizeof(real)},
                                {out_bytes, t + 1 < in->count ? in_bytes : 0},
                                (fft->length * inner->radix - 1) / (fft->trees * fft->tree_vectors) + 1};
    wanted = &rows;
  }
  fft->enter(fft, &from, work, 0, fft->row_length);
  fft->convolve(fft, work, sum, wanted);
  fft->leave(fft, work, &to, offset, 0, fft->row_length);
}

/* One vector of each tree. */
INLINE legs tree_legs(const void *work, size_t column, size_t row_length) {
  return spaced_legs((real *)work + column * TILE_REALS, row_length * TILE_REALS, 0, false);
}

#endif
