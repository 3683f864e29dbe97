/* Runs the steps of across.h on groups of rows. This is a part of loops_kernel.c. */
#ifndef PF_WINOGRAD_ACROSS_KERNEL_H
#define PF_WINOGRAD_ACROSS_KERNEL_H

#include "convolution/winograd/across.h"
#include "convolution/winograd/minimal_across_kernel.h"
#include "convolution/winograd/nested_kernel.h"
#include "convolution/winograd/reduction_kernel.h"

#if PAIRS > 1

/* Stored as re, -im, im, which is what complex_scale() takes. */
INLINE cvec factor_at(const real *p) { return (cvec){v_set(*p), z_broadcast(p + 1)}; }

/* ---- The steps. Each takes the scratch `x` and its own slots. ---- */

#define Z_TYPE zvec
#define Z(operation) z_##operation
#define Z_FUNCTION(name) INLINE void across_##name(real *x, const uint32_t *slot, size_t size)
#define Z_LOAD(j) z_load(x + slot[j])
#define Z_STORE(point, z) z_store(x + slot[size + (point)-2], z)
#include "generated/winograd_expand.h"

#define Z_TYPE zvec
#define Z(operation) z_##operation
#define Z_FUNCTION(name) INLINE void across_##name(real *x, const uint32_t *slot, size_t size)
#define Z_LOAD(point) z_load(x + slot[(point) == 0 ? 0 : size + (point)-2])
#define Z_STORE(j, z) z_store(x + slot[j], z)
#include "generated/winograd_contract.h"

#define Z_TYPE zvec
#define Z(operation) z_##operation
#define Z_FUNCTION(name) INLINE void across_real_##name(real *x, const uint32_t *slot, const real *constant)
#define Z_LOAD(j) z_load(x + slot[j])
#define Z_STORE(j, z) z_store(x + slot[j], z)
#define Z_TABLE(k) v_set(constant[k])
#include "generated/winograd_codelets.h"

#define Z_TYPE zvec
#define Z(operation) complex_##operation
#define Z_FUNCTION(name) INLINE void across_complex_##name(real *x, const uint32_t *slot, const real *constant)
#define Z_LOAD(j) z_load(x + slot[j])
#define Z_STORE(j, z) z_store(x + slot[j], z)
#define Z_TABLE(k) factor_at(constant + (size_t)PF_FACTOR_REALS * (k))
#include "generated/winograd_codelets.h"

INLINE void butterfly(zvec *a, zvec *b, bool transposed) {
  const zvec first = *a;
  *a = accumulate(transposed, first, *b), *b = offset(transposed, *b, first);
}

/* Loads `twos` values, and takes them through their stages on the axis of 2. */
INLINE void load_twos(zvec *z, const real *x, const uint32_t *slot, size_t twos, bool transposed, bool times_i) {
  UNROLL
  for (size_t i = 0; i < twos; i++) z[i] = z_load(x + slot[i]);
  if (twos == 4 && transposed) butterfly(z, z + 1, true);
  UNROLL
  for (size_t i = 0; i < twos / 2; i++) {
    butterfly(z + i, z + i + twos / 2, transposed);
    if (times_i) z[i + twos / 2] = z_turn(z[i + twos / 2], turning_signs(true));
  }
  if (twos == 4 && !transposed) butterfly(z, z + 1, false);
}

/* A stage of R or its transpose, as in reduction_kernel.h. `prime` is odd, or 1. */
INLINE void across_stage(real *x, const uint32_t *restrict slot, size_t prime, size_t twos, bool transposed,
                         bool times_i) {
  zvec first[4], total[4], z[4];
  load_twos(first, x, slot, twos, transposed, times_i);
  UNROLL
  for (size_t i = 0; i < twos; i++) total[i] = first[i];
  for (const uint32_t *next = slot + twos; next < slot + prime * twos; next += 2 * twos) {
    zvec w[4];
    load_twos(z, x, next, twos, transposed, times_i);
    load_twos(w, x, next + twos, twos, transposed, times_i);
    UNROLL
    for (size_t i = 0; i < twos; i++) {
      total[i] = accumulate(transposed, total[i], z_add(z[i], w[i]));
      z_store(x + next[i], offset(transposed, z[i], first[i]));
      z_store(x + next[twos + i], offset(transposed, w[i], first[i]));
    }
  }
  UNROLL
  for (size_t i = 0; i < twos; i++) z_store(x + slot[i], total[i]);
}

/* ---- Series of steps. Their kinds are told apart by comparisons, which cost less than an indirect jump. ---- */

/* What the steps have yet to read. */
typedef struct cursor {
  const uint32_t *slot;
  const real *constant;
} cursor;

INLINE void stage_series(real *x, cursor *c, pf_series series, size_t prime, size_t twos, bool transposed) {
  for (; series.count > 0; series.count--, c->slot += prime * twos)
    across_stage(x, c->slot, prime, twos, transposed, !transposed && series.step == PF_STEP_REDUCE_TIMES_I);
}

INLINE void any_stage_series(real *x, cursor *c, pf_series series, bool transposed) {
  if (series.twos == 4)
    stage_series(x, c, series, series.size, 4, transposed);
  else if (series.twos == 2)
    stage_series(x, c, series, series.size, 2, transposed);
  else if (series.size == 3)
    stage_series(x, c, series, 3, 1, transposed);
  else
    stage_series(x, c, series, series.size, 1, transposed);
}

/* A step has `size` slots of coefficients and 2 size - 3 of values. */
INLINE void module_series(real *x, cursor *c, size_t count, size_t size, bool transposed) {
  for (; count > 0; count--, c->slot += 3 * size - 3) {
    if (size == 2) (transposed ? across_contract_2 : across_expand_2)(x, c->slot, size);
    if (size == 3) (transposed ? across_contract_3 : across_expand_3)(x, c->slot, size);
    if (size == 4) (transposed ? across_contract_4 : across_expand_4)(x, c->slot, size);
  }
}

INLINE void any_module_series(real *x, cursor *c, pf_series series, bool transposed) {
  if (series.size == 2)
    module_series(x, c, series.count, 2, transposed);
  else if (series.size == 3)
    module_series(x, c, series.count, 3, transposed);
  else
    module_series(x, c, series.count, 4, transposed);
}

INLINE void one_codelet(real *x, const cursor *c, size_t size, bool complex) {
  if (size == 1) (complex ? across_complex_codelet_0_0 : across_real_codelet_0_0)(x, c->slot, c->constant);
  if (size == 2) (complex ? across_complex_codelet_0_1 : across_real_codelet_0_1)(x, c->slot, c->constant);
  if (size == 4) (complex ? across_complex_codelet_0_2 : across_real_codelet_0_2)(x, c->slot, c->constant);
  if (size == 6) (complex ? across_complex_codelet_1_1 : across_real_codelet_1_1)(x, c->slot, c->constant);
  if (size == 8) (complex ? across_complex_codelet_0_3 : across_real_codelet_0_3)(x, c->slot, c->constant);
  if (size == 12) (complex ? across_complex_codelet_1_2 : across_real_codelet_1_2)(x, c->slot, c->constant);
}

INLINE void codelet_series(real *x, cursor *c, size_t count, size_t size, size_t products, bool complex) {
  for (; count > 0; count--, c->slot += size, c->constant += complex ? PF_FACTOR_REALS * products : products)
    one_codelet(x, c, size, complex);
}

INLINE void any_codelet_series(real *x, cursor *c, pf_series series, bool complex) {
  if (series.size <= 4) {
    if (series.size == 1) codelet_series(x, c, series.count, 1, 1, complex);
    if (series.size == 2) codelet_series(x, c, series.count, 2, 3, complex);
    if (series.size == 4) codelet_series(x, c, series.count, 4, 9, complex);
  } else {
    if (series.size == 6) codelet_series(x, c, series.count, 6, 15, complex);
    if (series.size == 8) codelet_series(x, c, series.count, 8, 27, complex);
    if (series.size == 12) codelet_series(x, c, series.count, 12, 45, complex);
  }
}

static cursor run_steps(const pf_series *next, const pf_series *end, bool complex, real *x, cursor c) {
  for (; next < end; next++) {
    const pf_series series = *next;
    if (series.step <= PF_STEP_CLEAR) {
      if (series.step == PF_STEP_CODELET && complex) any_codelet_series(x, &c, series, true);
      if (series.step == PF_STEP_CODELET && !complex) any_codelet_series(x, &c, series, false);
      if (series.step == PF_STEP_EXPAND) any_module_series(x, &c, series, false);
      if (series.step == PF_STEP_CONTRACT) any_module_series(x, &c, series, true);
      for (size_t i = 0; series.step == PF_STEP_CLEAR && i < series.count; i++) z_store(x + *c.slot++, z_zero());
    } else if (series.step == PF_STEP_RESTORE) {
      any_stage_series(x, &c, series, true);
    } else {
      any_stage_series(x, &c, series, false);
    }
  }
  return c;
}

/* ---- Pre- and post-processing ---- */

/* `count` <= PAIRS columns of the rows, which are n long. */
INLINE void load_square(real *x, const real *rows, size_t n, size_t count) {
  zvec square[PAIRS];
  UNROLL
  for (size_t i = 0; i < PAIRS; i++)
    square[i] = count == PAIRS ? z_load(rows + 2 * n * i) : v_load_first(rows + 2 * n * i, 2 * count);
  z_transpose(square);
  UNROLL
  for (size_t i = 0; i < PAIRS; i++) z_store(x + LANES * i, square[i]);
}

INLINE void store_square(real *rows, size_t n, size_t count, const real *x, const uint32_t *slot) {
  zvec square[PAIRS];
  UNROLL
  for (size_t i = 0; i < PAIRS; i++) square[i] = z_load(x + slot[i]);
  z_transpose(square);
  UNROLL
  for (size_t i = 0; i < PAIRS; i++) {
    if (count == PAIRS)
      z_store(rows + 2 * n * i, square[i]);
    else
      v_store_first(rows + 2 * n * i, 2 * count, square[i]);
  }
}

/* The output is prefetched while the input is loaded, and the next input while the output is stored, as long as they
 * fit into L1 beside the slots. Timed on and off for `rader-winograd` in f64 on a Skylake Xeon, that gains 3 to 14%
 * from N = 37 to 127, in batches of 64 and 1024. Past this limit, batches of 64 would lose up to 8%. */
enum { PREFETCHED_GROUP_BYTES = 8192, LINE_REALS = 64 / sizeof(real) };

INLINE void prefetch_square(const real *p) {
  UNROLL
  for (size_t i = 0; i < (size_t)PAIRS * LANES; i += LINE_REALS) __builtin_prefetch(p + i);
}

static void weigh_slots(const pf_across *across, real *x, bool outputs) {
  const real *weight = across->weight;
  for (size_t j = 0, n = across->n; j < n; j++, weight += PF_FACTOR_REALS) {
    real *p = x + (outputs ? across->output[j] : LANES * j);
    z_store(p, complex_scale(factor_at(weight), z_load(p)));
  }
}

/* In Rader's conversion slot 0 is outside the tensor, and goes from x(0) to X(0). */
static void transform_slots(const pf_across *across, real *x) {
  const bool complex = across->complex_constants;
  cursor c = {across->slot, across->constant};
  if (across->weight) {
    weigh_slots(across, x, false);
    (void)run_steps(across->reduction, across->end, complex, x, c);
    weigh_slots(across, x, true);
    return;
  }
  real *sum = x + across->sum;
  c = run_steps(across->reduction, across->blocks, complex, x, c);
  const zvec first = z_load(x);
  z_store(x, z_add(first, z_load(sum)));
  if (across->minimal) convolve_minimal_across(across->minimal, x);
  c = run_steps(across->blocks, across->restoration, complex, x, c);
  z_store(sum, z_add(first, z_load(sum)));
  (void)run_steps(across->restoration, across->end, complex, x, c);
}

static void run_groups(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  const pf_across *across = state;
  const size_t n = across->n, rest = n % PAIRS, whole = n - rest;
  const uint32_t *output = across->output;
  const bool prefetch = n * sizeof(zvec) <= PREFETCHED_GROUP_BYTES;
  const real *from = in;
  for (real *to = out, *x = scratch; rows > 0; rows -= PAIRS, from += LANES * n, to += LANES * n) {
    for (size_t j = 0; j < whole; j += PAIRS) {
      load_square(x + LANES * j, from + 2 * j, n, PAIRS);
      if (prefetch) prefetch_square(to + LANES * j);
    }
    if (rest) load_square(x + LANES * whole, from + 2 * whole, n, rest);
    transform_slots(across, x);
    for (size_t j = 0; j < whole; j += PAIRS) {
      store_square(to + 2 * j, n, PAIRS, x, output + j);
      if (prefetch && rows > PAIRS) prefetch_square(from + LANES * (n + j));
    }
    if (rest) store_square(to + 2 * whole, n, rest, x, output + whole);
  }
}

const pf_across_kernel_table TARGET(pf_across_kernels) = {.run = run_groups};
#else
const pf_across_kernel_table TARGET(pf_across_kernels) = {.run = NULL};
#endif

#endif
