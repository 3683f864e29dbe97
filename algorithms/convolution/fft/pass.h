/* Template: the split, the merge and the inner pass of one RADIX, with twiddles that are the same in every lane.
 * tree_kernel.c includes it. */
#if HAS_SPLIT(RADIX)
#define ROWS ((size_t)RADIX)

INLINE void NAME(twiddle)(cvec *x, const real *twiddles) {
  UNROLL
  for (size_t j = 1; j < ROWS; j++) x[j] = c_mul(x[j], c_set(twiddles + 2 * (j - 1)));
}

#if RADIX != 1
INLINE void NAME(pass)(const pf_fft_level *level, const pf_fft_blocks *blocks, bool splits) {
  const size_t stride = level->stride, columns = blocks->columns;
  const real *twiddles = blocks->twiddles;
  cvec *block = blocks->data;
  bool cyclic = blocks->first_is_cyclic;
  for (size_t left = blocks->count; left > 0; left--) {
    for (cvec *column = block; column != block + columns; column++) {
      cvec x[RADIX];
      UNROLL
      for (size_t j = 0; j < ROWS; j++) x[j] = column[j * stride];
      if (splits && !cyclic) NAME(twiddle)(x, twiddles);
      NAME(dft)(x);
      if (!splits && !cyclic) NAME(twiddle)(x, twiddles);
      UNROLL
      for (size_t j = 0; j < ROWS; j++) column[j * stride] = x[j];
    }
    block += ROWS * stride;
    twiddles += 2 * (ROWS - 1);
    cyclic = false;
  }
}

static void NAME(split)(const pf_fft_level *level, const pf_fft_blocks *blocks) { NAME(pass)(level, blocks, true); }
#if HAS_RADIX(RADIX)
static void NAME(merge)(const pf_fft_level *level, const pf_fft_blocks *blocks) { NAME(pass)(level, blocks, false); }
#endif
#endif

#if HAS_RADIX(RADIX)
INLINE void NAME(multiply)(const pf_fft_blocks *blocks, const real *spectrum, size_t lanes,
                           pf_fft_wanted_rows *wanted) {
  const real *twiddles = blocks->twiddles;
  cvec *block = blocks->data;
  bool cyclic = blocks->first_is_cyclic;
  for (size_t left = blocks->count; left > 0; left--) {
    if (wanted) ask_for_rows(wanted);
    cvec x[RADIX];
    UNROLL
    for (size_t j = 0; j < ROWS; j++) x[j] = block[j];
    if (!cyclic) NAME(twiddle)(x, twiddles);
    NAME(dft)(x);
    UNROLL
    for (size_t j = 0; j < ROWS; j++) x[j] = times_spectrum(x[j], spectrum, j, lanes);
    NAME(dft)(x);
    RELOAD_TABLES();
    if (!cyclic) NAME(twiddle)(x, twiddles);
    UNROLL
    for (size_t j = 0; j < ROWS; j++) block[j] = x[j];
    block += ROWS;
    spectrum += 2 * ROWS * lanes;
    twiddles += 2 * (ROWS - 1);
    cyclic = false;
  }
}

static void NAME(inner)(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                        pf_fft_wanted_rows *wanted) {
  (void)level, (void)wanted;
  NAME(multiply)(blocks, spectrum, LANES, NULL);
}

#if LANES > 1
static void NAME(column_inner)(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                               pf_fft_wanted_rows *wanted) {
  (void)level;
  NAME(multiply)(blocks, spectrum, 1, wanted);
}
#endif
#endif

#undef ROWS
#endif
