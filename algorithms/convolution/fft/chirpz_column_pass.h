/* Template: the outer pass of one RADIX for the chirp-z conversion on columns. The padding starts in the last of the
 * ROWS. */
#if HAS_OUTER(RADIX)
#define ROWS (RADIX / 2)

static void NAME(enter)(const pf_fft *fft, const void *in, void *work, size_t first, size_t end) {
  const tile from = *(const tile *)in;
  const size_t row_length = fft->row_length, in_last_row = fft->length - (ROWS - 1) * row_length;
  const real *weights = (const real *)fft->weights + first * RADIX;
  for (size_t column = first; column < end; column++, weights += 2 * (size_t)ROWS) {
    cvec x[RADIX];
    const legs at = spaced_legs(from.data + column * from.row_stride, row_length * from.row_stride, ROWS, false);
    load_legs(x, ROWS - 1, at, from.width);
    x[ROWS - 1] = column < in_last_row ? load_row_of(from, column + (ROWS - 1) * row_length) : c_zero();
    UNROLL
    for (size_t j = 0; j < ROWS; j++) x[j] = c_mul(x[j], c_set(weights + 2 * j));
    NAME(padded_dft)(x);
    store_legs_as(SPLIT, x, RADIX, tree_legs(work, column, row_length), PF_SPLIT);
  }
}

static void NAME(leave)(const pf_fft *fft, const void *work, void *out, const void *offset, size_t first, size_t end) {
  (void)offset;
  const tile to = *(const tile *)out;
  const size_t row_length = fft->row_length, in_last_row = fft->length - (ROWS - 1) * row_length;
  const real *weights = (const real *)fft->weights + first * RADIX;
  for (size_t column = first; column < end; column++, weights += 2 * (size_t)ROWS) {
    cvec x[RADIX];
    load_legs_as(SPLIT, x, RADIX, tree_legs(work, column, row_length), PF_SPLIT);
    NAME(truncated_dft)(x);
    UNROLL
    for (size_t j = 0; j < ROWS; j++) x[j] = c_mul(c_swap(x[j]), c_set(weights + 2 * j));
    const legs at = spaced_legs(to.data + column * to.row_stride, row_length * to.row_stride, ROWS, false);
    store_legs(x, ROWS - 1, at, to.width);
    if (column < in_last_row) store_row_of(to, column + (ROWS - 1) * row_length, x[ROWS - 1]);
  }
}

#undef ROWS
#endif
