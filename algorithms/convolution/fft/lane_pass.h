/* Template: the split and the merge of one RADIX for the level just above a transposing inner pass.
 *
 * After its transposition, a block of frequency f in the inner pass must multiply what was lane i by the twist W^(f i).
 * A table of that for every block would be as large as the data. But f is the parent's frequency plus a part that
 * depends only on which child the block is. So this level takes the parent's part into its own twiddles, which then
 * differ from lane to lane, and all parents share one small table for the rest. */
#if RADIX >= 2 && RADIX <= 8
_Static_assert(PF_FFT_MAX_LANE_RADIX == 8, "the condition above repeats it");

INLINE void NAME(lane_pass)(const pf_fft_blocks *blocks, bool splits) {
  const cvec *twiddles = blocks->twiddles;
  cvec *block = blocks->data;
  for (size_t left = blocks->count; left > 0; left--, block += RADIX * INNER_ROWS, twiddles += RADIX)
    for (cvec *column = block; column != block + INNER_ROWS; column++) {
      cvec x[RADIX];
      UNROLL
      for (size_t j = 0; j < RADIX; j++)
        x[j] = splits ? c_mul(column[j * INNER_ROWS], twiddles[j]) : column[j * INNER_ROWS];
      NAME(dft)(x);
      UNROLL
      for (size_t j = 0; j < RADIX; j++) column[j * INNER_ROWS] = splits ? x[j] : c_mul(x[j], twiddles[j]);
    }
}

static void NAME(split_lanes)(const pf_fft_level *level, const pf_fft_blocks *blocks) {
  (void)level;
  NAME(lane_pass)(blocks, true);
}

static void NAME(merge_lanes)(const pf_fft_level *level, const pf_fft_blocks *blocks) {
  (void)level;
  NAME(lane_pass)(blocks, false);
}
#endif
