/* Template: the passes and the leaf of one RADIX, with twiddles that are the same in every lane.
 * RADIX 0 stands for any odd radix, read from the level. */
#if HAS_SPLIT(RADIX)
#if RADIX == 0
#define ROWS (level->radix)
#define MAX_ROWS PF_FFT_MAX_ODD_RADIX
#define DFT(x) odd_dft(x, level->radix, level->constants)
#define EACH_ROW
#else
#define ROWS ((size_t)RADIX)
#define MAX_ROWS RADIX
#define DFT(x) NAME(dft)(x)
#define EACH_ROW UNROLL
#endif

INLINE void NAME(twiddle)(const pf_fft_level *level, cvec *x, const real *twiddles) {
  (void)level;
  EACH_ROW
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
      cvec x[MAX_ROWS];
      EACH_ROW
      for (size_t j = 0; j < ROWS; j++) x[j] = column[j * stride];
      if (splits && !cyclic) NAME(twiddle)(level, x, twiddles);
      DFT(x);
      if (!splits && !cyclic) NAME(twiddle)(level, x, twiddles);
      EACH_ROW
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
/* The spectrum has `lanes` numbers for each vector: LANES, or one that is broadcast. */
INLINE void NAME(multiply)(const pf_fft_level *level, const pf_fft_blocks *blocks, const real *spectrum, size_t lanes,
                           pf_fft_wanted_rows *wanted) {
  const real *twiddles = blocks->twiddles;
  cvec *block = blocks->data;
  bool cyclic = blocks->first_is_cyclic;
  for (size_t left = blocks->count; left > 0; left--) {
    if (wanted) ask_for_rows(wanted);
    cvec x[MAX_ROWS];
    EACH_ROW
    for (size_t j = 0; j < ROWS; j++) x[j] = block[j];
    if (!cyclic) NAME(twiddle)(level, x, twiddles);
    DFT(x);
    if (lanes < LANES) {
      EACH_ROW
      for (size_t j = 0; j < ROWS; j++) x[j] = c_swap(c_mul(x[j], c_set(spectrum + 2 * j)));
    } else {
      const cvec *vectors = (const cvec *)spectrum;
      EACH_ROW
      for (size_t j = 0; j < ROWS; j++) x[j] = c_swap(c_mul(x[j], vectors[j]));
    }
    DFT(x);
    RELOAD_TABLES();
    if (!cyclic) NAME(twiddle)(level, x, twiddles);
    EACH_ROW
    for (size_t j = 0; j < ROWS; j++) block[j] = x[j];
    block += ROWS;
    spectrum += 2 * ROWS * lanes;
    twiddles += 2 * (ROWS - 1);
    cyclic = false;
  }
}

static void NAME(leaf)(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                       pf_fft_wanted_rows *wanted) {
  (void)wanted;
  NAME(multiply)(level, blocks, spectrum, LANES, NULL);
}

#if LANES > 1
static void NAME(column_leaf)(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                              pf_fft_wanted_rows *wanted) {
  NAME(multiply)(level, blocks, spectrum, 1, wanted);
}
#endif
#endif

#undef EACH_ROW
#undef DFT
#undef MAX_ROWS
#undef ROWS
#endif
