/* Template: the outer pass of one RADIX on folded real data. One gather feeds both planes. An index past n/2 stands for
 * its mirror image, whose difference, or imaginary part, has the other sign. */
#if HAS_OUTER(RADIX)
static void NAME(enter)(const pf_fft *plan, const void *in, void *work, size_t first, size_t end) {
  const outer_view fft = view_of(plan, outer_transposes(plan));
  const vec *signs = plan->gather_signs;
  const real *shifts = plan->row_shifts;
  const size_t plane_vectors = plan->trees * fft.tree_pitch;
  for (size_t column = first, tile = first / LANES; column < end; column += LANES, tile++) {
    const size_t start = pf_fft_tile_start(column, fft.row_length, LANES);
    vec planes[2][RADIX];
    place row = first_place(start, tile, RADIX);
    UNROLL
    for (size_t j = 0; j < RADIX; j++) {
      const place at = next_place(&fft, &row, j, RADIX);
      const cvec z = gather_row(&fft, in, at);
      planes[0][j] = z.re;
      planes[1][j] = v_flip(z.im, signs[at.slot]);
    }
    for (size_t plane = 0; plane < 2; plane++) {
      cvec x[RADIX] = {{planes[plane][0], v_zero()}};
      UNROLL
      for (size_t j = 1; j < RADIX; j++) x[j] = c_scale(planes[plane][j], c_set(shifts + 2 * j));
      NAME(dft)(x);
      store_remainders(&fft, (cvec *)work + plane * plane_vectors, start, tile, x, RADIX);
    }
  }
}

static void NAME(leave)(const pf_fft *plan, const void *work, void *out, const void *offset, size_t first, size_t end) {
  const outer_view fft = view_of(plan, outer_transposes(plan));
  const vec *signs = plan->scatter_signs, added = v_set(*(const real *)offset);
  const real *shifts = plan->row_shifts;
  const size_t plane_vectors = plan->trees * fft.tree_pitch;
  for (size_t column = first, tile = first / LANES; column < end; column += LANES, tile++) {
    const size_t start = pf_fft_tile_start(column, fft.row_length, LANES);
    vec planes[2][RADIX];
    for (size_t plane = 0; plane < 2; plane++) {
      cvec x[RADIX];
      load_remainders(&fft, (const cvec *)work + plane * plane_vectors, start, tile, x, RADIX);
      NAME(dft)(x);
      /* The parts are swapped, so the result is the imaginary part of the product with the shift. */
      planes[plane][0] = x[0].im;
      UNROLL
      for (size_t j = 1; j < RADIX; j++)
        planes[plane][j] = v_fma(x[j].re, v_set(shifts[2 * j + 1]), v_mul(x[j].im, v_set(shifts[2 * j])));
    }
    place row = first_place(start, tile, RADIX);
    UNROLL
    for (size_t j = 0; j < RADIX; j++) {
      const place at = next_place(&fft, &row, j, RADIX);
      scatter_row(&fft, out, at, (cvec){v_add(planes[0][j], added), v_flip(planes[1][j], signs[at.slot])});
    }
  }
}
#endif
