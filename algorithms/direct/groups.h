/* Template: the batch kernels of `direct` for one prime LENGTH. */
#define OF_LENGTH(name) PASTE(name, LENGTH)
#define ACROSS(name) PASTE(OF_LENGTH(name), across)

static void OF_LENGTH(dft_groups)(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  (void)scratch;
  const zvec signs = turning_signs(((const pf_direct *)state)->forward);
  for (size_t at = 0; rows > 0; rows -= PAIRS, at += LANES * LENGTH) {
    zvec x[LENGTH];
    load_columns(x, (const real *)in + at, LENGTH, 2);
    ACROSS(dft)(x, signs);
    store_columns((real *)out + at, x, LENGTH, 2);
  }
}

#define BIN_REALS (2 * (LENGTH / 2 + 1))

static void OF_LENGTH(r2c_groups)(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  (void)state, (void)scratch;
  for (size_t row = 0; row < rows; row += LANES) {
    vec x[BIN_REALS];
    load_columns(x, (const real *)in + row * LENGTH, LENGTH, 1);
    ACROSS(r2c)(x, v_zero());
    x[1] = v_zero();
    x[LAST_ZERO(LENGTH)] = v_zero();
    store_columns((real *)out + row * BIN_REALS, x, BIN_REALS, 1);
  }
}

static void OF_LENGTH(c2r_groups)(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  (void)state, (void)scratch;
  for (size_t row = 0; row < rows; row += LANES) {
    vec x[BIN_REALS];
    load_columns(x, (const real *)in + row * BIN_REALS, BIN_REALS, 1);
    ACROSS(c2r)(x, v_zero());
    store_columns((real *)out + row * LENGTH, x, LENGTH, 1);
  }
}

/* ---- Adjacent columns are across the lanes already ---- */

static void OF_LENGTH(dft_columns)(bool forward, const void *in, size_t in_stride, void *out, size_t out_stride,
                                   size_t groups) {
  const zvec signs = turning_signs(forward);
  for (size_t at = 0; at != groups * LANES; at += LANES) {
    zvec x[LENGTH];
    load_down(x, (const real *)in + at, in_stride, LENGTH, 1);
    ACROSS(dft)(x, signs);
    store_down((real *)out + at, out_stride, x, LENGTH, 1);
  }
}

static void OF_LENGTH(r2c_columns)(bool forward, const void *in, size_t in_stride, void *out, size_t out_stride,
                                   size_t groups) {
  (void)forward;
  for (size_t at = 0; at != groups * LANES; at += LANES) {
    vec x[BIN_REALS];
    load_down(x, (const real *)in + at, in_stride, LENGTH, 1);
    ACROSS(r2c)(x, v_zero());
    x[1] = v_zero();
    x[LAST_ZERO(LENGTH)] = v_zero();
    store_down((real *)out + 2 * at, out_stride, x, BIN_REALS, 2);
  }
}

static void OF_LENGTH(c2r_columns)(bool forward, const void *in, size_t in_stride, void *out, size_t out_stride,
                                   size_t groups) {
  (void)forward;
  for (size_t at = 0; at != groups * LANES; at += LANES) {
    vec x[BIN_REALS];
    load_down(x, (const real *)in + 2 * at, in_stride, BIN_REALS, 2);
    ACROSS(c2r)(x, v_zero());
    store_down((real *)out + at, out_stride, x, LENGTH, 1);
  }
}

#undef BIN_REALS
#undef ACROSS
#undef OF_LENGTH
#undef LENGTH
