/* A split in the form PF_SPLIT_ROWS: each column of the input is copied into a row of Y and transformed there by a
 * plan for one transform; then come the twiddles and the columns of Y (see split.h). Y holds interleaved numbers. */
#include "mixed_radix/steps.h"

/* Rows that are copied together, and so use whole cache lines of the matrix, before they are transformed. */
#define BAND (64 / sizeof(real))

/* n1 rows of `width` reals. If that is odd, the last column has no imaginary part. */
typedef struct transposition {
  real *matrix, *y;
  size_t n1, width, pitch;
} transposition;

#if PAIRS > 1
/* PAIRS columns from `column` on, and as many rows from j1 on. */
INLINE void move_square(transposition at, size_t j1, size_t column, bool to_y) {
  real *in_matrix = at.matrix + j1 * at.width + 2 * column, *in_y = at.y + column * at.pitch + 2 * j1;
  zvec square[PAIRS];
  UNROLL
  for (size_t i = 0; i < PAIRS; i++) square[i] = z_load(to_y ? in_matrix + i * at.width : in_y + i * at.pitch);
  z_transpose(square);
  UNROLL
  for (size_t i = 0; i < PAIRS; i++) z_store(to_y ? in_y + i * at.pitch : in_matrix + i * at.width, square[i]);
}
#endif

INLINE void move_column(transposition at, size_t column, size_t j1, size_t end, bool to_y) {
  real *in_matrix = at.matrix + j1 * at.width + 2 * column, *in_y = at.y + column * at.pitch + 2 * j1;
  if (2 * column + 1 < at.width) {
#pragma GCC unroll 4
    for (; j1 < end; j1++, in_matrix += at.width, in_y += 2)
      memcpy(to_y ? in_y : in_matrix, to_y ? in_matrix : in_y, 2 * sizeof(real));
    return;
  }
  for (; j1 < end; j1++, in_matrix += at.width, in_y += 2)
    if (to_y)
      in_y[0] = *in_matrix, in_y[1] = 0;
    else
      *in_matrix = in_y[0];
}

/* Copies the columns from `first` to `end` to their rows of Y, or back, a few cache lines of each at a time. */
INLINE void move_band(transposition at, size_t first, size_t end, bool to_y) {
  enum { RUN = 64 }; /* points of each row; a judgement */
  for (size_t j1 = 0; j1 < at.n1; j1 += RUN) {
    const size_t run_end = least(j1 + RUN, at.n1);
    size_t column = first;
#if PAIRS > 1
    /* The last square overlaps its neighbour. */
    for (; column + PAIRS <= least(end, at.width / 2); column += PAIRS)
      for (size_t j = j1; j < run_end; j += PAIRS) move_square(at, least(j, at.n1 - PAIRS), column, to_y);
#endif
    for (; column < end; column++) move_column(at, column, j1, run_end, to_y);
  }
}

/* The first step, on the rows of Y. c2r takes it last, and `to_y` is false then. */
typedef struct rows_call {
  call whole;
  transposition at;
  bool to_y;
} rows_call;

INLINE void transform_rows(const void *context, size_t first, size_t end, size_t seat) {
  const rows_call *r = context;
  const transposition at = r->at;
  for (; first < end; first += BAND) {
    const size_t band_end = least(first + BAND, end);
    if (r->to_y) move_band(at, first, band_end, true);
    for (size_t row = first; row < band_end; row++)
      pf_run(&r->whole.plan->first, at.y + row * at.pitch, at.y + row * at.pitch, work_of(&r->whole, seat));
    if (!r->to_y) move_band(at, first, band_end, false);
  }
}

/* Each thread takes whole bands if there are enough of them, and else an equal part of the rows. */
INLINE void first_step(const call *c, transposition at, bool to_y) {
  const size_t rows = (at.width + 1) / 2, threads = c->plan->first_threads;
  const size_t unit = rows >= 4 * threads * BAND ? BAND : (rows + threads - 1) / threads;
  const rows_call step = {*c, at, to_y};
  PF_LOOP(threads, rows, unit, transform_rows, rows_call, step);
}

/* Y has the output's dimensions, and lies there unless the input does. That is one array less in the caches. */
INLINE real *complex_y(const call *c) { return c->in == c->out ? (real *)c->scratch : c->out; }

INLINE void second_complex_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const size_t n1 = plan->n1, n2 = plan->n2;
  cvec *buffer = buffer_of(c, seat);
  for (; first < end; first += plan->tiles_per_call) {
    pf_tiles spectrum = matrix_tiles(c->out, 2 * n1, first, least(plan->tiles_per_call, end - first));
    cvec *to = buffer;
    for (size_t t = first; t < first + spectrum.count; t++) {
      const tile_twiddles twiddles = twiddles_of(plan, t);
      const size_t count = least(LANES, n1 - t * LANES);
      const real *from = complex_y(c) + t * TILE_REALS;
      for (size_t j2 = 0; j2 < n2; j2++, from += 2 * n1) *to++ = twiddle(twiddles, j2, c_load_some(from, count));
    }
    const pf_tiles columns = split_tiles(buffer, n2, spectrum.count);
    pf_run(&plan->second, &columns, &spectrum, work_of(c, seat));
  }
}

static primefft_status execute_complex(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, (real *)in, out, scratch};
  const size_t n1 = c.plan->n1;
  first_step(&c, (transposition){c.in, complex_y(&c), n1, 2 * c.plan->n2, 2 * n1}, true);
  PF_LOOP(c.plan->threads, tiles_for(n1), c.plan->tiles_per_call, second_complex_step, call, c);
  return PRIMEFFT_OK;
}

/* ---- Real data: two adjacent columns are one complex row, which has room for Z(n1) = Z(0) at its end ---- */

INLINE void second_r2c_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const size_t n1 = plan->n1, n2 = plan->n2, pitch = plan->pitch;
  cvec *buffer = buffer_of(c, seat);
  for (; first < end; first += plan->tiles_per_call) {
    pf_tiles columns = split_tiles(buffer, n2, least(plan->tiles_per_call, end - first));
    for (size_t i = 0; i < columns.count; i++) {
      const tile_twiddles twiddles = twiddles_of(plan, first + i);
      const size_t k1 = (first + i) * LANES;
      const real *row = (const real *)c->scratch;
      for (size_t j2 = 0; j2 < n2; j2 += 2, row += pitch) {
        cvec even, odd;
        part_pair(c_load(row + 2 * k1), c_load_reversed(row + 2 * (n1 + 1 - k1 - LANES), LANES), &even, &odd);
        buffer[i * n2 + j2] = twiddle(twiddles, j2, even);
        if (j2 + 1 < n2) buffer[i * n2 + j2 + 1] = twiddle(twiddles, j2 + 1, odd);
      }
    }
    pf_run(&plan->second, &columns, &columns, work_of(c, seat));
    for (size_t i = 0; i < columns.count; i++) store_half_spectrum(plan, first + i, buffer + i * n2, c->out);
  }
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, (real *)in, out, scratch};
  const transposition at = {c.in, scratch, c.plan->n1, c.plan->n2, c.plan->pitch};
  first_step(&c, at, true);
  for (size_t row = 0; 2 * row < at.width; row++)
    pair_store(at.y + row * at.pitch + 2 * at.n1, pair_load(at.y + row * at.pitch));
  PF_LOOP(c.plan->threads, tiles_for(c.plan->bins), c.plan->tiles_per_call, second_r2c_step, call, c);
  c.out[1] = 0;
  return PRIMEFFT_OK;
}

INLINE void second_c2r_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const size_t n1 = plan->n1, n2 = plan->n2, pitch = plan->pitch;
  cvec *buffer = buffer_of(c, seat);
  for (; first < end; first += plan->tiles_per_call) {
    pf_tiles columns = split_tiles(buffer, n2, least(plan->tiles_per_call, end - first));
    for (size_t i = 0; i < columns.count; i++) load_half_spectrum(plan, first + i, buffer + i * n2, c->in);
    pf_run(&plan->second, &columns, &columns, work_of(c, seat));
    for (size_t i = 0; i < columns.count; i++) {
      const tile_twiddles twiddles = twiddles_of(plan, first + i);
      const size_t k1 = (first + i) * LANES, count = least(LANES, plan->bins - k1);
      real *row = (real *)c->scratch;
      for (size_t j2 = 0; j2 < n2; j2 += 2, row += pitch) {
        const cvec odd = j2 + 1 < n2 ? twiddle(twiddles, j2 + 1, buffer[i * n2 + j2 + 1]) : c_zero();
        cvec z, mirror;
        join_pair(twiddle(twiddles, j2, buffer[i * n2 + j2]), odd, &z, &mirror);
        c_store_some(row + 2 * k1, count, z);
        c_store_reversed(row + 2 * (n1 + 1 - k1 - count), count, mirror);
      }
    }
  }
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, (real *)in, out, scratch};
  PF_LOOP(c.plan->threads, tiles_for(c.plan->bins), c.plan->tiles_per_call, second_c2r_step, call, c);
  first_step(&c, (transposition){c.out, scratch, c.plan->n1, c.plan->n2, c.plan->pitch}, false);
  return PRIMEFFT_OK;
}

const pf_split_table TARGET(pf_split_rows_kernels) = {
    .execute = {execute_complex, execute_complex, execute_r2c, execute_c2r}};
