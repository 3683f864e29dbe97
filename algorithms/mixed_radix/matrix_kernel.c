/* A split in the form PF_SPLIT_MATRIX: columns, a transposition with the twiddles, and columns again (see split.h). */
#include "mixed_radix/steps.h"

/* The first tiles of Y may lie in the output, each where its own result goes. That is one array less in the caches. A
 * narrow last tile would not fit there, and an output that is also the input is not free yet. */
typedef struct y_tiles {
  pf_tiles in_output, in_scratch;
} y_tiles;

INLINE y_tiles place_y(const pf_split_plan *plan, void *scratch, void *out, size_t in_output) {
  return (y_tiles){{out, 2 * plan->n1, TILE_REALS, in_output, PF_SPLIT},
                   {scratch, TILE_REALS, plan->pitch, tiles_for(plan->bins) - in_output, PF_SPLIT}};
}

/* Transposes a tile of the first step, whose lanes are j2 = first, first + step ..., into those rows of Y. */
INLINE void store_in_y(const pf_split_plan *plan, const cvec *rows, const y_tiles *y, size_t first, size_t step) {
  const size_t bins = plan->bins, n2 = plan->n2;
  for (size_t t = 0, k1 = 0; k1 < bins; t++, k1 += LANES) {
    cvec square[LANES];
    if (k1 + LANES <= bins) {
      UNROLL
      for (size_t i = 0; i < LANES; i++) square[i] = rows[k1 + i];
    } else {
      UNROLL
      for (size_t i = 0; i < LANES; i++) square[i] = rows[least(k1 + i, bins - 1)];
    }
    c_transpose(square);
    const tile_twiddles twiddles = twiddles_of(plan, t);
    const size_t before = y->in_output.count;
    const tile place = t < before ? tile_at(&y->in_output, t) : tile_at(&y->in_scratch, t - before);
    real *to = place.data + first * place.row_stride;
    UNROLL
    for (size_t i = 0; i < LANES; i++, to += step * place.row_stride) {
      if (first + i * step >= n2) break;
      store_as(SPLIT, to, PF_SPLIT, twiddle(twiddles, first + i * step, square[i]));
    }
  }
}

/* The opposite, for every second row. `rows` has room for whole squares. */
static void load_from_y(const pf_split_plan *plan, cvec *rows, const pf_tiles *y, size_t first) {
  const size_t n2 = plan->n2;
  for (size_t t = 0; t < y->count; t++, rows += LANES) {
    const tile_twiddles twiddles = twiddles_of(plan, t);
    const cvec *from = (const cvec *)tile_at(y, t).data;
    cvec square[LANES];
    UNROLL
    for (size_t i = 0; i < LANES; i++) {
      const size_t j2 = first + 2 * i;
      square[i] = j2 < n2 ? twiddle(twiddles, j2, from[j2]) : c_zero();
    }
    c_transpose(square);
    UNROLL
    for (size_t i = 0; i < LANES; i++) rows[i] = square[i];
  }
}

INLINE y_tiles complex_y(const call *c) {
  return place_y(c->plan, c->scratch, c->out, c->plan->y_in_output && c->in != c->out ? c->plan->n1 / LANES : 0);
}

INLINE void first_complex_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const size_t n1 = plan->n1;
  const y_tiles y = complex_y(c);
  cvec *buffer = buffer_of(c, seat);
  for (size_t t = first; t < end; t += plan->tiles_per_call) {
    const pf_tiles x = matrix_tiles(c->in, 2 * plan->n2, t, least(plan->tiles_per_call, end - t));
    pf_tiles done = split_tiles(buffer, n1, x.count);
    pf_run(&plan->first, &x, &done, work_of(c, seat));
    for (size_t i = 0; i < x.count; i++) store_in_y(plan, buffer + i * n1, &y, (t + i) * LANES, 1);
  }
}

/* Those tiles from `first` up to `end` that are in `part` of Y, which starts at tile `start`. */
INLINE void transform_part_of_y(const call *c, pf_tiles part, size_t start, size_t first, size_t end, size_t seat) {
  if (first < start) first = start;
  end = least(end, start + part.count);
  if (first >= end) return;
  part.data = tile_at(&part, first - start).data;
  part.count = end - first;
  pf_tiles spectrum = matrix_tiles(c->out, 2 * c->plan->n1, first, part.count);
  pf_run(&c->plan->second, &part, &spectrum, work_of(c, seat));
}

INLINE void second_complex_step(const void *context, size_t first, size_t end, size_t seat) {
  const y_tiles y = complex_y(context);
  transform_part_of_y(context, y.in_output, 0, first, end, seat);
  transform_part_of_y(context, y.in_scratch, y.in_output.count, first, end, seat);
}

static primefft_status execute_complex(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, (real *)in, out, scratch};
  PF_LOOP(c.plan->threads, tiles_for(c.plan->n2), 1, first_complex_step, call, c);
  PF_LOOP(c.plan->threads, tiles_for(c.plan->n1), 1, second_complex_step, call, c);
  return PRIMEFFT_OK;
}

/* ---- Real data: two adjacent columns are one complex column ---- */

/* The buffer holds a tile of paired columns, and after it the spectra of its even and of its odd columns. */
INLINE cvec *parted_rows(const pf_split_plan *plan, cvec *buffer, size_t parity) {
  return buffer + plan->n1 + parity * tiles_for(plan->bins) * LANES;
}

INLINE void first_r2c_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const size_t n1 = plan->n1, bins = plan->bins;
  cvec *buffer = buffer_of(c, seat), *even = parted_rows(plan, buffer, 0), *odd = parted_rows(plan, buffer, 1);
  const y_tiles y = place_y(plan, c->scratch, NULL, 0);
  for (size_t t = first; t < end; t++) {
    const pf_tiles x = matrix_tiles(c->in, plan->n2, t, 1);
    pf_tiles paired = split_tiles(buffer, n1, 1);
    pf_run(&plan->first, &x, &paired, work_of(c, seat));
    even[0] = (cvec){buffer[0].re, v_zero()}, odd[0] = (cvec){buffer[0].im, v_zero()};
    for (size_t k1 = 1; k1 < bins; k1++) part_pair(buffer[k1], buffer[n1 - k1], &even[k1], &odd[k1]);
    for (size_t parity = 0; parity < 2; parity++) store_in_y(plan, parity ? odd : even, &y, t * TILE_REALS + parity, 2);
  }
}

INLINE void second_r2c_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const y_tiles y = place_y(plan, c->scratch, NULL, 0);
  for (size_t t = first; t < end; t++) {
    const pf_tiles columns = one_tile(tile_at(&y.in_scratch, t));
    pf_tiles done = split_tiles(buffer_of(c, seat), plan->n2, 1);
    pf_run(&plan->second, &columns, &done, work_of(c, seat));
    store_half_spectrum(plan, t, done.data, c->out);
  }
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, (real *)in, out, scratch};
  PF_LOOP(c.plan->threads, tiles_for(c.plan->n2 / 2 + 1), 1, first_r2c_step, call, c);
  PF_LOOP(c.plan->threads, tiles_for(c.plan->bins), 1, second_r2c_step, call, c);
  c.out[1] = 0;
  return PRIMEFFT_OK;
}

/* c2r takes the steps in the other order. */
INLINE void second_c2r_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const y_tiles y = place_y(plan, c->scratch, NULL, 0);
  for (size_t t = first; t < end; t++) {
    const pf_tiles columns = split_tiles(buffer_of(c, seat), plan->n2, 1);
    load_half_spectrum(plan, t, columns.data, c->in);
    pf_tiles done = one_tile(tile_at(&y.in_scratch, t));
    pf_run(&plan->second, &columns, &done, work_of(c, seat));
  }
}

INLINE void first_c2r_step(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_split_plan *plan = c->plan;
  const size_t n1 = plan->n1, bins = plan->bins;
  cvec *buffer = buffer_of(c, seat), *even = parted_rows(plan, buffer, 0), *odd = parted_rows(plan, buffer, 1);
  const y_tiles y = place_y(plan, c->scratch, NULL, 0);
  for (size_t t = first; t < end; t++) {
    load_from_y(plan, even, &y.in_scratch, t * TILE_REALS);
    load_from_y(plan, odd, &y.in_scratch, t * TILE_REALS + 1);
    buffer[0] = (cvec){even[0].re, odd[0].re};
    for (size_t k1 = 1; k1 < bins; k1++) join_pair(even[k1], odd[k1], &buffer[k1], &buffer[n1 - k1]);
    const pf_tiles paired = split_tiles(buffer, n1, 1);
    pf_tiles x = matrix_tiles(c->out, plan->n2, t, 1);
    pf_run(&plan->first, &paired, &x, work_of(c, seat));
  }
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, (real *)in, out, scratch};
  PF_LOOP(c.plan->threads, tiles_for(c.plan->bins), 1, second_c2r_step, call, c);
  PF_LOOP(c.plan->threads, tiles_for(c.plan->n2 / 2 + 1), 1, first_c2r_step, call, c);
  return PRIMEFFT_OK;
}

const pf_split_table TARGET(pf_split_matrix_kernels) = {
    .execute = {execute_complex, execute_complex, execute_r2c, execute_c2r}};
