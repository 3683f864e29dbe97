/* What a kernel file is written in: `real`, vectors of LANES reals, and vectors of LANES complex numbers with their
 * real and imaginary parts apart. The header of each instruction set supplies the isa_* operations and the moves.
 * Arithmetic goes through the wrappers here, which in a counted build add each lane to pf_tally. */
#ifndef PF_SIMD_H
#define PF_SIMD_H

#include <stdint.h>
#include <string.h>

#include "base/target.h"

#define PASTE_NOW(a, b) a##_##b
#define PASTE(a, b) PASTE_NOW(a, b)
/* The name of this build's copy of a kernel table. */
#define TARGET(name) PASTE(name, PF_TARGET)

/* Arrays of vectors stay in registers only if every helper is inlined and every loop over them is unrolled. */
#if defined(PF_QUICK_BUILD) || !defined(__OPTIMIZE__)
#define INLINE __attribute__((unused)) static
#define UNROLL
#else
#define INLINE __attribute__((always_inline)) static inline
#ifdef __clang__
/* Clang takes GCC's form as a factor, not a limit, and the kernels then take up to three times as long. */
#define UNROLL _Pragma("clang loop unroll(full)")
#else
#define UNROLL _Pragma("GCC unroll 32")
#endif
#endif

#if PF_COUNTED
#define COUNT(kind, operations) ((void)(pf_tally.kind += (operations)))
#else
#define COUNT(kind, operations) ((void)0)
#endif

#if PF_BITS == 64
typedef double real;
#else
typedef float real;
#endif

/* Each header defines LANES, REGISTERS, HAS_FMA, `vec`, `cvec` = {vec re, im}, the isa_* arithmetic, and:
 *   v_set(x), v_load(p), v_store(p, v)   a broadcast; LANES reals at any alignment
 *   v_flip(v, signs)                     changes the sign in the lanes where `signs` is -0.0; not counted
 *   v_transpose(v)                       LANES vectors, as a square matrix
 *   c_load(p), c_store(p, z)             LANES interleaved complex numbers
 *   c_gather(p, index), c_scatter(p, index, z)   the complex numbers that start at the reals p[index[lane]]
 * With HAS_MASKS it also has the partial loads and stores that are defined below for the others. */
#if defined(PF_AVX512)
#include "simd/avx512.h"
#elif defined(PF_AVX2)
#include "simd/avx2.h"
#elif defined(PF_NEON)
#include "simd/neon.h"
#else
#include "simd/scalar.h"
#endif

INLINE vec v_zero(void) { return v_set(0); }
/* Not counted. Written as an operator, so that the compiler folds it into the next addition or FMA. */
INLINE vec v_neg(vec v) { return -v; }
INLINE vec v_add(vec a, vec b) { return COUNT(adds, LANES), isa_add(a, b); }
INLINE vec v_sub(vec a, vec b) { return COUNT(adds, LANES), isa_sub(a, b); }
INLINE vec v_mul(vec a, vec b) { return COUNT(muls, LANES), isa_mul(a, b); }

/* v_fma is c + a b, v_fnma is c - a b, and v_fms is a b - c. */
#if HAS_FMA
INLINE vec v_fma(vec a, vec b, vec c) { return COUNT(fmas, LANES), isa_fma(a, b, c); }
INLINE vec v_fnma(vec a, vec b, vec c) { return COUNT(fmas, LANES), isa_fnma(a, b, c); }
INLINE vec v_fms(vec a, vec b, vec c) { return COUNT(fmas, LANES), isa_fms(a, b, c); }
#else
INLINE vec v_fma(vec a, vec b, vec c) { return v_add(c, v_mul(a, b)); }
INLINE vec v_fnma(vec a, vec b, vec c) { return v_sub(c, v_mul(a, b)); }
INLINE vec v_fms(vec a, vec b, vec c) { return v_sub(v_mul(a, b), c); }
#endif

/* The same under the names that generated code uses for any type: s b, a + s b, a - s b and s b - a. */
INLINE vec v_scale(vec s, vec b) { return v_mul(s, b); }
INLINE vec v_add_scaled(vec a, vec s, vec b) { return v_fma(s, b, a); }
INLINE vec v_sub_scaled(vec a, vec s, vec b) { return v_fnma(s, b, a); }
INLINE vec v_scaled_sub(vec s, vec b, vec a) { return v_fms(s, b, a); }

INLINE real r_add(real a, real b) { return COUNT(adds, 1), a + b; }
INLINE real r_sub(real a, real b) { return COUNT(adds, 1), a - b; }

/* Keeps a value in a register. Left alone, GCC reads it from memory again for each use. */
#if defined(PF_AVX512) || defined(PF_AVX2)
#define HOLD(vector) __asm__("" : "+v"(vector))
#else
#define HOLD(vector) ((void)0)
#endif

/* The sum of the lanes, pairwise. */
INLINE real v_sum(vec v) {
  real lane[LANES];
  v_store(lane, v);
  UNROLL
  for (int half = LANES / 2; half > 0; half /= 2) {
    UNROLL
    for (int i = 0; i < half; i++) lane[i] = r_add(lane[i], lane[i + half]);
  }
  return lane[0];
}

#if !HAS_MASKS
/* The first `count` <= LANES numbers. The other lanes load as zeros, and their memory is not touched. */
INLINE void copy_first(real *to, const real *from, size_t count, size_t limit) {
  for (size_t i = 0; i < limit && i < count; i++) to[i] = from[i];
}

INLINE vec v_load_first(const real *p, size_t count) {
  real padded[LANES] = {0};
  copy_first(padded, p, count, LANES);
  return v_load(padded);
}

INLINE void v_store_first(real *p, size_t count, vec v) {
  real padded[LANES];
  v_store(padded, v);
  copy_first(p, padded, count, LANES);
}

/* The same for the first `reals` <= 2 LANES of the reals in c_load() and c_store(). */
INLINE cvec c_load_reals(const real *p, size_t reals) {
  real padded[2 * LANES] = {0};
  copy_first(padded, p, reals, 2 * LANES);
  return c_load(padded);
}

INLINE void c_store_reals(real *p, size_t reals, cvec z) {
  real padded[2 * LANES];
  c_store(padded, z);
  copy_first(p, padded, reals, 2 * LANES);
}
#endif

INLINE cvec c_load_first(const real *p, size_t count) { return c_load_reals(p, 2 * count); }
INLINE void c_store_first(real *p, size_t count, cvec z) { c_store_reals(p, 2 * count, z); }

/* The same where `count` is often LANES, which needs no mask. */
INLINE cvec c_load_some(const real *p, size_t count) { return count == LANES ? c_load(p) : c_load_first(p, count); }

INLINE void c_store_some(real *p, size_t count, cvec z) {
  if (count == LANES)
    c_store(p, z);
  else
    c_store_first(p, count, z);
}

INLINE cvec c_zero(void) { return (cvec){v_zero(), v_zero()}; }
INLINE cvec c_set(const real *p) { return (cvec){v_set(p[0]), v_set(p[1])}; }
INLINE cvec c_conj(cvec z) { return (cvec){z.re, v_neg(z.im)}; }
INLINE cvec c_add(cvec a, cvec b) { return (cvec){v_add(a.re, b.re), v_add(a.im, b.im)}; }
INLINE cvec c_sub(cvec a, cvec b) { return (cvec){v_sub(a.re, b.re), v_sub(a.im, b.im)}; }

/* a + i b and a - i b */
INLINE cvec c_add_i(cvec a, cvec b) { return (cvec){v_sub(a.re, b.im), v_add(a.im, b.re)}; }
INLINE cvec c_sub_i(cvec a, cvec b) { return (cvec){v_add(a.re, b.im), v_sub(a.im, b.re)}; }

/* For real s: s b, a + s b, a - s b, a + i s b and a - i s b. */
INLINE cvec c_scale(vec s, cvec b) { return (cvec){v_mul(s, b.re), v_mul(s, b.im)}; }
INLINE cvec c_add_scaled(cvec a, vec s, cvec b) { return (cvec){v_fma(s, b.re, a.re), v_fma(s, b.im, a.im)}; }
INLINE cvec c_sub_scaled(cvec a, vec s, cvec b) { return (cvec){v_fnma(s, b.re, a.re), v_fnma(s, b.im, a.im)}; }
INLINE cvec c_add_i_scaled(cvec a, vec s, cvec b) { return (cvec){v_fnma(s, b.im, a.re), v_fma(s, b.re, a.im)}; }
INLINE cvec c_sub_i_scaled(cvec a, vec s, cvec b) { return (cvec){v_fma(s, b.im, a.re), v_fnma(s, b.re, a.im)}; }

INLINE cvec c_mul(cvec a, cvec w) {
  return (cvec){v_fnma(a.im, w.im, v_mul(a.re, w.re)), v_fma(a.re, w.im, v_mul(a.im, w.re))};
}

/* Exchanges the parts, which is free. swap(z) = i conj(z), so a linear map with swap() on both sides of it has all
 * its constants conjugated: the same code serves a DFT and its inverse. */
INLINE cvec c_swap(cvec z) { return (cvec){z.im, z.re}; }

/* Asks for `bytes` at `offset` from `base`, which need not exist, to be brought into L2. */
INLINE void prefetch(const void *base, size_t offset, size_t bytes) {
  UNROLL
  for (size_t line = 0; line < bytes; line += 64)
    __builtin_prefetch((const void *)((uintptr_t)base + offset + line), 0, 2); // NOLINT(performance-no-int-to-ptr)
}

INLINE void c_transpose(cvec z[LANES]) {
  vec re[LANES], im[LANES];
  UNROLL
  for (int i = 0; i < LANES; i++) re[i] = z[i].re, im[i] = z[i].im;
  v_transpose(re);
  v_transpose(im);
  UNROLL
  for (int i = 0; i < LANES; i++) z[i] = (cvec){re[i], im[i]};
}

#endif
