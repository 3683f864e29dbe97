/* Template: the outer pass of one RADIX for Rader's conversion on columns, where the permutations only choose rows. If
 * PADDED, the padding starts in the last of the ROWS. */
#if HAS_OUTER(RADIX)
#define ROWS ((size_t)(PADDED ? RADIX / 2 : RADIX))

static void NAME(enter)(const pf_fft *fft, const void *in, void *work, size_t first, size_t end) {
  const tile from = *(const tile *)in;
  const size_t row_length = fft->row_length, in_last_row = fft->length - (ROWS - 1) * row_length;
  const uint32_t *gather = fft->gather + first * ROWS;
  for (size_t column = first; column < end; column++, gather += ROWS) {
    cvec x[RADIX];
    load_legs(x, ROWS, listed_legs(from, gather), from.width);
    if (PADDED && column >= in_last_row) x[ROWS - 1] = c_zero();
#if PADDED
    NAME(padded_dft)(x);
#else
    NAME(dft)(x);
#endif
    store_legs_as(SPLIT, x, RADIX, tree_legs(work, column, row_length), PF_SPLIT);
  }
}

/* What belongs to the padding lands in row 0, which is written last. */
static void NAME(leave)(const pf_fft *fft, const void *work, void *out, const void *offset, size_t first, size_t end) {
  const tile to = *(const tile *)out;
  const size_t row_length = fft->row_length;
  const uint32_t *scatter = fft->scatter + first * ROWS;
  for (size_t column = first; column < end; column++, scatter += ROWS) {
    cvec x[RADIX];
    load_legs_as(SPLIT, x, RADIX, tree_legs(work, column, row_length), PF_SPLIT);
    x[0] = c_add(x[0], c_swap(*(const cvec *)offset));
#if PADDED
    NAME(truncated_dft)(x);
#else
    NAME(dft)(x);
#endif
    UNROLL
    for (size_t j = 0; j < ROWS; j++) x[j] = c_swap(x[j]);
    store_legs(x, ROWS, listed_legs(to, scatter), to.width);
  }
}

#undef ROWS
#endif
