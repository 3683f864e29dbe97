/* Compiles the generated folded DFTs twice: for one transform, and with lanes across a batch. */
#include "direct/direct.h"
#include "simd/pair.h"
#include "simd/rows.h"

/* ---- One complex transform, a number to a register ---- */

#define Z_TYPE pair
#define Z(operation) pair_##operation
#define Z_FUNCTION(name)                                                                                               \
  INLINE void name(const real *in, real *out, real *origin __attribute__((unused)),                                    \
                   ptrdiff_t step __attribute__((unused)))
#define Z_LOAD(k) pair_load(in + 2 * (ptrdiff_t)(k))
#define Z_STORE(k, z) pair_store((k) == 0 ? out : origin + (k)*step, z)
#define Z_REAL(c) pair_factor_of((real)(c))
#include "generated/direct_short.h"

#define COMPLEX(n)                                                                                                     \
  static primefft_status execute_dft_##n(const void *state, const void *in, void *out, void *scratch) {                \
    const pf_direct *direct = state;                                                                                   \
    return (void)scratch, dft_##n(in, out, (real *)out + direct->origin, direct->step), PRIMEFFT_OK;                   \
  }
EACH_SHORT(COMPLEX)

/* ---- One real transform ---- */

INLINE real r_neg(real a) { return -a; }
INLINE real r_scale(real s, real b) { return COUNT(muls, 1), s * b; }
#if HAS_FMA
INLINE real r_add_scaled(real a, real s, real b) {
  return COUNT(fmas, 1), _Generic(a, float : __builtin_fmaf, double : __builtin_fma)(s, b, a);
}
#else
INLINE real r_add_scaled(real a, real s, real b) { return r_add(a, r_scale(s, b)); }
#endif
INLINE real r_sub_scaled(real a, real s, real b) { return r_add_scaled(a, -s, b); }
INLINE real r_scaled_sub(real s, real b, real a) { return r_add_scaled(-a, s, b); }

#define Z_TYPE real
#define Z(operation) r_##operation
#define Z_FUNCTION(name) INLINE void name(const real *restrict in, real *restrict out)
#define Z_LOAD(k) in[k]
#define Z_STORE(k, z) out[k] = (z)
#define Z_REAL(c) (real)(c)
#include "generated/direct_real.h"

/* The programs leave out the imaginary parts that are always zero: of bin 0, and of bin n/2 if n is even. */
#define LAST_ZERO(n) ((n) % 2 == 0 ? (n) + 1 : 1)

INLINE void store_zeros(real *bins, size_t n) { bins[1] = 0, bins[LAST_ZERO(n)] = 0; }

#define REAL(n)                                                                                                        \
  static primefft_status execute_r2c_##n(const void *state, const void *in, void *out, void *scratch) {                \
    return (void)state, (void)scratch, r2c_##n(in, out), store_zeros(out, n), PRIMEFFT_OK;                             \
  }                                                                                                                    \
  static primefft_status execute_c2r_##n(const void *state, const void *in, void *out, void *scratch) {                \
    return (void)state, (void)scratch, c2r_##n(in, out), PRIMEFFT_OK;                                                  \
  }
EACH_SHORT(REAL)

#define SINGLE_ENTRY(n)                                                                                                \
  .single[PRIMEFFT_FORWARD][n] = execute_dft_##n, .single[PRIMEFFT_BACKWARD][n] = execute_dft_##n,                     \
  .single[PRIMEFFT_R2C][n] = execute_r2c_##n, .single[PRIMEFFT_C2R][n] = execute_c2r_##n,

/* ---- Lanes across rows, for the primes ---- */

#if LANES > 1
#define z_times_i(z) z_turn(z, signs)
#define Z_TYPE vec
#define Z(operation) z_##operation
#define Z_FUNCTION(name) INLINE void name##_across(vec *x, zvec signs __attribute__((unused)))
#define Z_LOAD(k) x[k]
#define Z_STORE(k, z) x[k] = (z)
#define Z_REAL(c) v_set((real)(c))
#include "generated/direct_primes.h"

/* `count` vectors down a matrix. With a `width` of 2, each row gives one of real parts and one of imaginary parts. */
INLINE void load_down(vec *x, const real *row, size_t stride, size_t count, size_t width) {
  UNROLL
  for (size_t j = 0; j < count; j += width, row += stride) {
    __asm__("" : "+r"(row)); /* or the compiler keeps every row's offset on the stack */
    if (width == 1) {
      x[j] = v_load(row);
    } else {
      const cvec z = c_load(row);
      x[j] = z.re, x[j + 1] = z.im;
    }
  }
}

INLINE void store_down(real *row, size_t stride, const vec *x, size_t count, size_t width) {
  UNROLL
  for (size_t j = 0; j < count; j += width, row += stride) {
    __asm__("" : "+r"(row));
    if (width == 1)
      v_store(row, x[j]);
    else
      c_store(row, (cvec){x[j], x[j + 1]});
  }
}

/* The columns that fill no group go through the same code, in a matrix whose other columns are zeros. */
__attribute__((noinline)) static void run_last_columns(const pf_direct *direct, const real *in, real *out,
                                                       size_t count) {
  real spare[PF_DIRECT_LAST_ACROSS_ROWS][2 * LANES];
  memset(spare, 0, direct->in.points * sizeof *spare);
  for (size_t j = 0; j < direct->in.points; j++)
    memcpy(spare[j], in + j * direct->in.stride, count * direct->in.width * sizeof(real));
  direct->columns(direct->forward, spare, 2 * (size_t)LANES, spare, 2 * (size_t)LANES, 1);
  for (size_t k = 0; k < direct->out.points; k++)
    memcpy(out + k * direct->out.stride, spare[k], count * direct->out.width * sizeof(real));
}

static void run_columns(const void *state, const void *in, void *out, void *scratch, size_t count) {
  const pf_direct *direct = state;
  const size_t groups = direct->in.width == direct->out.width ? count / PAIRS : count / LANES;
  const size_t done = groups * (direct->in.width == direct->out.width ? PAIRS : LANES);
  (void)scratch;
  direct->columns(direct->forward, in, direct->in.stride, out, direct->out.stride, groups);
  if (done < count)
    run_last_columns(direct, (const real *)in + done * direct->in.width, (real *)out + done * direct->out.width,
                     count - done);
}

#define LENGTH_TEMPLATE "direct/groups.h"
#include "generated/direct_each_prime.h"

#define GROUP_ENTRY(n)                                                                                                 \
  .groups[PRIMEFFT_FORWARD][n] = dft_groups_##n, .groups[PRIMEFFT_BACKWARD][n] = dft_groups_##n,                       \
  .groups[PRIMEFFT_R2C][n] = r2c_groups_##n, .groups[PRIMEFFT_C2R][n] = c2r_groups_##n,                                \
  .columns[PRIMEFFT_FORWARD][n] = dft_columns_##n, .columns[PRIMEFFT_BACKWARD][n] = dft_columns_##n,                   \
  .columns[PRIMEFFT_R2C][n] = r2c_columns_##n, .columns[PRIMEFFT_C2R][n] = c2r_columns_##n,
#define GROUP_ENTRIES EACH_PRIME(GROUP_ENTRY).run_columns = run_columns
#else
#define GROUP_ENTRIES
#endif

const pf_direct_straight_table TARGET(pf_direct_straight_kernels) = {EACH_SHORT(SINGLE_ENTRY) GROUP_ENTRIES};
