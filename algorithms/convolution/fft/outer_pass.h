/* Template: the outer pass of one RADIX, in its two halves. The file that includes it supplies the conversion's pre-
 * and post-processing:
 *
 *   PADDED                          whether the second half of the rows is padding
 *   HAS_OUTER(radix)                which radices to build
 *   load_row(fft, in, place)        the convolution's input at a place, pre-processed
 *   store_row(fft, out, place, y)   post-processes its output and stores that
 *   add_offset(bin_0, offset)       what adds `offset` to every output, on swapped parts */
#if HAS_OUTER(RADIX)
#define ROWS (PADDED ? RADIX / 2 : RADIX)

INLINE void NAME(enter_tiles)(const outer_view fft, const void *in, void *work, size_t first, size_t end) {
  for (size_t column = first, tile = first / LANES; column < end; column += LANES, tile++) {
    const size_t start = pf_fft_tile_start(column, fft.row_length, LANES);
    cvec x[RADIX];
    place at = first_place(start, tile, ROWS);
    UNROLL
    for (size_t j = 0; j < ROWS; j++) x[j] = load_row(&fft, in, next_place(&fft, &at, j, ROWS));
#if PADDED
    NAME(padded_dft)(x);
#else
    NAME(dft)(x);
#endif
    store_remainders(&fft, work, start, tile, x, RADIX);
  }
}

INLINE void NAME(leave_tiles)(const outer_view fft, const void *work, void *out, const void *offset, size_t first,
                              size_t end) {
  for (size_t column = first, tile = first / LANES; column < end; column += LANES, tile++) {
    const size_t start = pf_fft_tile_start(column, fft.row_length, LANES);
    cvec x[RADIX];
    load_remainders(&fft, work, start, tile, x, RADIX);
    x[0] = add_offset(x[0], offset);
#if PADDED
    NAME(truncated_dft)(x);
#else
    NAME(dft)(x);
#endif
    place at = first_place(start, tile, ROWS);
    UNROLL
    for (size_t j = 0; j < ROWS; j++) store_row(&fft, out, next_place(&fft, &at, j, ROWS), c_swap(x[j]));
  }
}

/* Each layout gets a loop of its own. A branch inside would make the compiler spill every register round it. */
static void NAME(enter)(const pf_fft *plan, const void *in, void *work, size_t first, size_t end) {
  if (outer_transposes(plan))
    NAME(enter_tiles)(view_of(plan, true), in, work, first, end);
  else
    NAME(enter_tiles)(view_of(plan, false), in, work, first, end);
}

static void NAME(leave)(const pf_fft *plan, const void *work, void *out, const void *offset, size_t first, size_t end) {
  if (outer_transposes(plan))
    NAME(leave_tiles)(view_of(plan, true), work, out, offset, first, end);
  else
    NAME(leave_tiles)(view_of(plan, false), work, out, offset, first, end);
}

#undef ROWS
#endif
