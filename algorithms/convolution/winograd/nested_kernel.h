/* The blocks of a PF_NESTED scheme as loops. The arithmetic is generated; here it gets its types and its loops.
 * This is a part of loops_kernel.c. */
#ifndef PF_WINOGRAD_NESTED_KERNEL_H
#define PF_WINOGRAD_NESTED_KERNEL_H

#include "convolution/winograd/nested.h"
#include "simd/rows.h"

/* Real constants treat both parts of a complex number alike, so most of the work is on plain vectors, by the v_
 * operations. A zvec will not do for that: in scalar code it holds both parts. */

/* Complex constants. With vectors, s.re has each real part twice, and s.im has -im and im in turn. */
INLINE zvec complex_add(zvec a, zvec b) { return z_add(a, b); }
INLINE zvec complex_sub(zvec a, zvec b) { return z_sub(a, b); }
#if LANES == 1
INLINE zvec complex_scale(cvec s, zvec b) { return c_mul(b, s); }
INLINE zvec complex_add_scaled(zvec a, cvec s, zvec b) { return c_add_i_scaled(c_add_scaled(a, s.re, b), s.im, b); }
INLINE zvec complex_sub_scaled(zvec a, cvec s, zvec b) { return c_sub_i_scaled(c_sub_scaled(a, s.re, b), s.im, b); }
#else
INLINE zvec complex_scale(cvec s, zvec b) { return v_fma(s.im, z_swap(b), v_mul(s.re, b)); }
INLINE zvec complex_add_scaled(zvec a, cvec s, zvec b) { return v_fma(s.im, z_swap(b), v_fma(s.re, b, a)); }
INLINE zvec complex_sub_scaled(zvec a, cvec s, zvec b) { return v_fnma(s.im, z_swap(b), v_fnma(s.re, b, a)); }
#endif
INLINE zvec complex_scaled_sub(cvec s, zvec b, zvec a) { return complex_add_scaled(z_neg(a), s, b); }

/* ---- The outer modules ---- */

#define Z_TYPE vec
#define Z(operation) v_##operation
#define Z_FUNCTION(name) INLINE void name(const real *x, real *extra, size_t width)
#define Z_LOAD(j) v_load(x + (j)*width)
#define Z_STORE(point, z) v_store(extra + ((point)-2) * width, z)
#include "generated/winograd_expand.h"

#define Z_TYPE vec
#define Z(operation) v_##operation
#define Z_FUNCTION(name) INLINE void name(real *x, const real *last, const real *extra, size_t width)
#define Z_LOAD(point) v_load(value_at(point, x, last, extra, width))
#define Z_STORE(j, z) v_store(x + (j)*width, z)
INLINE const real *value_at(size_t point, const real *x, const real *last, const real *extra, size_t width) {
  if (point < 2) return point == 0 ? x : last;
  return extra + (point - 2) * width;
}
#include "generated/winograd_contract.h"

/* A run has 2 size - 3 extra chunks. The inner loop takes `extra` past one, and the outer past the rest. */
INLINE void run_module(const pf_expansion expansion, size_t size, bool transposed, real *scratch) {
  const size_t width = expansion.width;
  real *extra = scratch + expansion.extra;
  for (size_t i = 0; i < expansion.count; i++, extra += (2 * size - 4) * width) {
    real *x = scratch + expansion.at[i];
    for (const real *end = x + width; x < end; x += LANES, extra += LANES) {
      if (transposed && size == 2) contract_2(x, x + width, extra, width);
      if (transposed && size == 3) contract_3(x, x + 2 * width, extra, width);
      if (transposed && size == 4) contract_4(x, x + 3 * width, extra, width);
      if (!transposed && size == 2) expand_2(x, extra, width);
      if (!transposed && size == 3) expand_3(x, extra, width);
      if (!transposed && size == 4) expand_4(x, extra, width);
    }
  }
}

INLINE void run_expansion(const pf_expansion *expansion, bool transposed, real *scratch) {
  switch (expansion->module) {
  case PF_D2: run_module(*expansion, 2, transposed, scratch); break;
  case PF_D3: run_module(*expansion, 3, transposed, scratch); break;
  default: run_module(*expansion, 4, transposed, scratch);
  }
}

/* ---- The codelets ---- */

/* A zvec is one vector, or two in scalar code. */
enum { PARTS = 2 * PAIRS / LANES };

#if LANES == 1
INLINE vec real_constant(const real *table, size_t k) { return table[k]; }
INLINE cvec complex_constant(const real *table, size_t k) { return c_load(table + 2 * k); }
#else
INLINE vec real_constant(const real *table, size_t k) {
  const zvec two = z_load(table + k / 2 * LANES);
  return k % 2 == 0 ? z_firsts(two, two) : z_seconds(two, two);
}

INLINE cvec complex_constant(const real *table, size_t k) {
  return (cvec){real_constant(table, 2 * k), v_flip(real_constant(table, 2 * k + 1), turning_signs(true))};
}
#endif

#define Z_TYPE vec
#define Z(operation) v_##operation
#define Z_FUNCTION(name) INLINE void real_##name(vec *x, const real *constant)
#define Z_LOAD(j) x[(size_t)PARTS * (j)]
#define Z_STORE(j, z) x[(size_t)PARTS * (j)] = (z)
#define Z_TABLE(k) real_constant(constant, k)
#include "generated/winograd_codelets.h"

#define Z_TYPE zvec
#define Z(operation) complex_##operation
#define Z_FUNCTION(name) INLINE void complex_##name(zvec *x, const real *constant)
#define Z_LOAD(j) x[j]
#define Z_STORE(j, z) x[j] = (z)
#define Z_TABLE(k) complex_constant(constant, k)
#include "generated/winograd_codelets.h"

typedef void real_codelet(vec *x, const real *constant);
typedef void complex_codelet(zvec *x, const real *constant);

/* Through transposes, PAIRS rows become vectors with one row in each pair of lanes. One of the codelets is NULL. */
INLINE void run_pool(const pf_pool pool, real *scratch, size_t size, size_t products, real_codelet *on_parts,
                     complex_codelet *on_whole) {
  const real *constant = pool.constant;
  for (const uint32_t *row = pool.row; row < pool.row + pool.rows; row += PAIRS) {
#if LANES == 1
    (void)size;
    for (size_t p = 0; on_parts && p < PARTS; p++) on_parts(scratch + *row + p, constant);
    if (on_whole) on_whole((zvec *)(scratch + *row), constant);
#else
    zvec x[PF_MAX_CODELET_SIZE + PAIRS];
    UNROLL
    for (size_t j = 0; j < size; j += PAIRS) {
      UNROLL
      for (size_t i = 0; i < PAIRS; i++) x[j + i] = z_load(scratch + row[i] + 2 * j);
      z_transpose(x + j);
    }
    (on_parts ? on_parts : on_whole)(x, constant);
    UNROLL
    for (size_t j = 0; j < size; j += PAIRS) {
      z_transpose(x + j);
      UNROLL
      for (size_t i = 0; i < PAIRS; i++) z_store(scratch + row[i] + 2 * j, x[j + i]);
    }
#endif
    constant += (on_parts ? products + 1 : 2 * products) * PAIRS;
  }
}

#define REAL_POOL(threes, twos, size, products)                                                                        \
  run_pool(pool[PF_CODELET_KIND(threes, twos)], scratch, size, products, real_codelet_##threes##_##twos, NULL);
#define COMPLEX_POOL(threes, twos, size, products)                                                                     \
  run_pool(pool[PF_CODELET_KIND(threes, twos)], scratch, size, products, NULL, complex_codelet_##threes##_##twos);

// clang-format off
static void run_real_pools(const pf_pool *pool, real *scratch) { PF_EACH_CODELET(REAL_POOL) }
static void run_complex_pools(const pf_pool *pool, real *scratch) { PF_EACH_CODELET(COMPLEX_POOL) } // clang-format on

/* ---- The moves between the tensor and the rows ---- */

INLINE void move_reals(real *to, const real *from, size_t width, bool times_i) {
#if PAIRS > 1
  if (width > 2) {
    zvec z = width == LANES ? z_load(from) : v_load_first(from, width);
    if (times_i) z = z_turn(z, turning_signs(true));
    if (width == LANES)
      z_store(to, z);
    else
      v_store_first(to, width, z);
    return;
  }
#endif
  (void)width;
  pair_store(to, times_i ? pair_times_i(pair_load(from)) : pair_load(from));
}

INLINE void run_moves(const pf_moves moves, size_t width, bool back, real *scratch) {
  for (const pf_move *move = moves.first; !back && move < moves.end; move++)
    move_reals(scratch + move->row, scratch + move->tensor, width, false);
  for (const pf_move *move = moves.first; back && move < moves.imaginary; move++)
    move_reals(scratch + move->tensor, scratch + move->row, width, false);
  for (const pf_move *move = moves.imaginary; back && move < moves.end; move++)
    move_reals(scratch + move->tensor, scratch + move->row, width, true);
}

INLINE void move_blocks(const pf_nested *nested, bool back, real *scratch) {
  for (const pf_moves *moves = nested->moves; moves < nested->moves + nested->widths; moves++) {
    UNROLL
    for (size_t width = 2; width <= (size_t)2 * PAIRS; width *= 2)
      if (moves->width == width) run_moves(*moves, width, back, scratch);
  }
}

static void convolve_nested(const pf_nested *nested, real *scratch) {
  move_blocks(nested, false, scratch);
  for (size_t e = 0; e < nested->expansions; e++) run_expansion(&nested->expansion[e], false, scratch);
  if (nested->complex_constants)
    run_complex_pools(nested->pool, scratch);
  else
    run_real_pools(nested->pool, scratch);
  for (size_t e = nested->expansions; e-- > 0;) run_expansion(&nested->expansion[e], true, scratch);
  move_blocks(nested, true, scratch);
}

#endif
