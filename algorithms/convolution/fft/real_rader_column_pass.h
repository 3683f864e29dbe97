/* Template: the outer pass of one RADIX on folded real columns. It is real_rader_pass.h with every table broadcast. The
 * padding starts in the last row, and its index is 0. */
#if HAS_OUTER(RADIX)
static void NAME(enter)(const pf_fft *fft, const void *in, void *work, size_t first, size_t end) {
  const size_t row_length = fft->row_length;
  const real *shifts = fft->row_shifts;
  for (size_t plane = 0; plane < 2; plane++) {
    const vec *from = (const vec *)in + plane;
    for (size_t column = first; column < end; column++) {
      const uint32_t *gather = fft->gather + column * RADIX;
      const real *signs = (const real *)fft->gather_signs + column * RADIX;
      vec y[RADIX];
      UNROLL
      for (size_t j = 0; j < RADIX; j++) y[j] = from[gather[j]];
      if (gather[RADIX - 1] == 0) y[RADIX - 1] = v_zero();
      if (plane == 1) {
        UNROLL
        for (size_t j = 0; j < RADIX; j++) y[j] = v_flip(y[j], v_set(signs[j]));
      }
      cvec x[RADIX];
      x[0] = (cvec){y[0], v_zero()};
      UNROLL
      for (size_t j = 1; j < RADIX; j++) x[j] = c_scale(y[j], c_set(shifts + 2 * j));
      NAME(dft)(x);
      store_legs_as(SPLIT, x, RADIX, tree_legs(work, plane * RADIX * row_length + column, row_length), PF_SPLIT);
    }
  }
}

static void NAME(leave)(const pf_fft *fft, const void *work, void *out, const void *offset, size_t first, size_t end) {
  const size_t row_length = fft->row_length;
  const real *shifts = fft->row_shifts;
  for (size_t plane = 0; plane < 2; plane++) {
    vec *to = (vec *)out + plane;
    for (size_t column = first; column < end; column++) {
      const uint32_t *scatter = fft->scatter + column * RADIX;
      const real *signs = (const real *)fft->scatter_signs + column * RADIX;
      cvec x[RADIX];
      load_legs_as(SPLIT, x, RADIX, tree_legs(work, plane * RADIX * row_length + column, row_length), PF_SPLIT);
      NAME(dft)(x);
      vec y[RADIX];
      y[0] = x[0].im;
      UNROLL
      for (size_t j = 1; j < RADIX; j++)
        y[j] = v_fma(x[j].re, v_set(shifts[2 * j + 1]), v_mul(x[j].im, v_set(shifts[2 * j])));
      if (plane == 0) {
        UNROLL
        for (size_t j = 0; j < RADIX; j++) to[scatter[j]] = v_add(y[j], *(const vec *)offset);
      } else {
        UNROLL
        for (size_t j = 0; j < RADIX; j++) to[scatter[j]] = v_flip(y[j], v_set(signs[j]));
      }
    }
  }
}
#endif
