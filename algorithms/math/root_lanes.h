/* For kernels that build tables: pf_root() in every lane, and the rounding of such a vector into a table. They work in
 * f64 whatever the table's precision, so a vector of an f32 table takes two of theirs. */
#ifndef PF_ROOT_LANES_H
#define PF_ROOT_LANES_H

#include "math/roots.h"
#include "simd/simd.h"

_Static_assert(PF_BITS == 64 && !PF_COUNTED, "tables are computed in double, and are no part of a count");

typedef uint32_t exponent_lanes __attribute__((vector_size(LANES * sizeof(uint32_t))));

INLINE exponent_lanes load_exponents(const uint32_t *exponents) {
  exponent_lanes loaded;
  memcpy(&loaded, exponents, sizeof loaded);
  return loaded;
}

/* first, first + 1, and so on */
INLINE exponent_lanes count_from(size_t first) {
  static const uint32_t offsets[] = {0, 1, 2, 3, 4, 5, 6, 7};
  return load_exponents(offsets) + (uint32_t)first;
}

/* W^exponents[lane] */
INLINE cvec c_roots(const pf_roots *roots, exponent_lanes exponents) {
  const exponent_lanes coarse = 4 * (exponents >> roots->shift), fine = 2 * (exponents & ((1U << roots->shift) - 1));
  uint32_t coarse_index[LANES], fine_index[LANES];
  memcpy(coarse_index, &coarse, sizeof coarse_index);
  memcpy(fine_index, &fine, sizeof fine_index);
  /* Left alone, the compiler takes each index out of its vector by shuffles, which cost more than loads. */
  if (LANES > 2) __asm__("" : "+m"(coarse_index), "+m"(fine_index));
  /* The two parts of these gathers are the high and the low one of a double-double. */
  const cvec re = c_gather((const real *)roots->coarse, coarse_index);
  const cvec im = c_gather((const real *)roots->coarse + 2, coarse_index);
  const cvec high = {re.re, im.re}, low = {re.im, im.im};
  return c_add(high, c_add(low, c_mul(high, c_gather((const real *)roots->fine, fine_index))));
}

/* The vectors W^(exponents[lane] + i steps[lane]) for i = 0, 1 and so on. For an f64 table each is looked up. For an
 * f32 table it is the product of the last one and their ratio, which is several times quicker, and whose error of i
 * 2^-53 is rounded away. */
typedef struct progression {
  const pf_roots *roots;
  bool multiplies;
  exponent_lanes exponents, steps;
  cvec root, ratio;
} progression;

INLINE progression start_progression(const pf_roots *roots, primefft_precision precision, exponent_lanes exponents,
                                     exponent_lanes steps) {
  const bool multiplies = precision == PRIMEFFT_F32;
  return (progression){.roots = roots,
                       .multiplies = multiplies,
                       .exponents = exponents,
                       .steps = steps,
                       .root = multiplies ? c_roots(roots, exponents) : c_zero(),
                       .ratio = multiplies ? c_roots(roots, steps) : c_zero()};
}

INLINE cvec next_power(progression *powers) {
  const cvec root = powers->multiplies ? powers->root : c_roots(powers->roots, powers->exponents);
  if (powers->multiplies)
    powers->root = c_mul(root, powers->ratio);
  else
    powers->exponents += powers->steps;
  return root;
}

INLINE size_t table_lanes(primefft_precision precision) {
  return precision == PRIMEFFT_F32 && LANES > 1 ? 2 * LANES : LANES;
}

/* An f32 table may take the place of the doubles that it is made from, so this stores bytes. */
INLINE void v_store_floats(float *p, vec v) {
#if LANES > 1
  typedef float floats __attribute__((vector_size(LANES * sizeof(float))));
  const floats rounded = __builtin_convertvector(v, floats);
#else
  const float rounded = (float)v;
#endif
  memcpy(p, &rounded, sizeof rounded);
}

/* Fills LANES lanes of a table's vector. `index` is that of the first real part. */
INLINE void c_store_in_table(void *table, primefft_precision precision, size_t index, cvec z) {
  if (precision == PRIMEFFT_F32) {
    v_store_floats((float *)table + index, z.re);
    v_store_floats((float *)table + index + table_lanes(precision), z.im);
  } else {
    v_store((real *)table + index, z.re);
    v_store((real *)table + index + LANES, z.im);
  }
}

#endif
