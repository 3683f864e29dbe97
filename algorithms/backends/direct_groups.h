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

#undef BIN_REALS
#undef ACROSS
#undef OF_LENGTH
#undef LENGTH
