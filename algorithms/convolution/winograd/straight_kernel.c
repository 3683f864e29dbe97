/* Compiles the generated transforms (generator/winograd.c) with one complex number in a register or, where that works,
 * with two, which are called twins. The shortest are compiled again, with lanes across the rows of a batch. */
#include "convolution/winograd/straight.h"
#include "simd/rows.h"
#include "simd/twin.h"

/* The generated headers hold a transform for each prime, and these say which to compile. Twins need n = 3 mod 4
 * (generator/winograd.h). Timed in turns with the plain form, in f64 on a Skylake Xeon, they are 5% slower at 3 and 7,
 * and 20% faster at 11 and 19. */
#define WANTS_TWIN(n) (HAS_TWINS && (n) % 4 == 3 && (n) >= 11)
/* Scalar code is twice as long, and takes the compiler four times as long. */
#define WANTS_NESTED(n) (!WANTS_TWIN(n) && (LANES > 1 || (n) <= 23))
#define WANTS_MINIMAL(n) 1

typedef struct buffers {
  const real *in;
  real *out, *origin;
  ptrdiff_t n, step;
} buffers;

INLINE buffers buffers_of(const pf_straight *straight, ptrdiff_t n, const real *in, real *out) {
  return (buffers){in, out, out + straight->origin, n, straight->step};
}

INLINE real *output(const buffers *io, ptrdiff_t k) { return k == 0 ? io->out : io->origin + k * io->step; }

#define Z_TYPE pair
#define Z(operation) pair_##operation
#define Z_FUNCTION(name) INLINE void name(const buffers io)
#define Z_LOAD(k) pair_load(io.in + 2 * (k))
#define Z_STORE(k, z) pair_store(output(&io, k), z)
#define Z_REAL(c) pair_factor_of((real)(c))
#define Z_RATIONAL(c) (COUNT(rational_muls, 2), Z_REAL(c))
#include "generated/winograd_dfts.h"

#if HAS_TWINS
/* The pre- and post-processing that gen_twin_dft() leaves to the kernel: folding the input, and unfolding the
 * output. */
INLINE twin fold(const buffers *io, ptrdiff_t k) {
  if (k == 0) return twin_with_zero(pair_load(io->in));
  return twin_add(twin_load_both(io->in + 2 * (io->n - k)), twin_neg_high(twin_load_both(io->in + 2 * k)));
}

INLINE void unfold(const buffers *io, ptrdiff_t k, twin z) {
  if (k == 0) {
    pair_store(io->out, pair_add(pair_load(io->in), twin_low(z)));
    return;
  }
  const pair odd = pair_times_i(twin_high(z));
  pair_store(output(io, k), pair_sub(twin_low(z), odd));
  pair_store(output(io, io->n - k), pair_add(twin_low(z), odd));
}
#endif

#define Z_TYPE twin
#define Z(operation) twin_##operation
#define Z_FUNCTION(name) INLINE void name(const buffers io)
#define Z_LOAD(k) fold(&io, k)
#define Z_STORE(k, z) unfold(&io, k, z)
#define Z_TWIN(low, high) twin_factor_of((real)(low), (real)(high))
#include "generated/winograd_twin_dfts.h"

#define EXECUTE(form, n)                                                                                               \
  static primefft_status execute_##form##_##n(const void *state, const void *in, void *out, void *scratch) {           \
    return (void)scratch, form##_dft_##n(buffers_of(state, n, in, out)), PRIMEFFT_OK;                                  \
  }
#define NESTED(form, n) .nested[n].single = execute_##form##_##n,
#define MINIMAL(form, n) .minimal[n].single = execute_##form##_##n,

#define EACH_DFT(X, Y) EACH_NESTED(X) EACH_TWIN(X) EACH_MINIMAL(Y)
EACH_DFT(EXECUTE, EXECUTE)

/* ---- Lanes across rows ---- */

#if PAIRS > 1
/* Past 19 the code takes long to compile, and is kept for the widest vectors. */
#define WANTS_NESTED_ACROSS(n) ((n) <= 19 || LANES * PF_BITS == 512)
#define WANTS_MINIMAL_ACROSS(n) 1
#define z_times_i(z) z_turn(z, signs)
#define Z_TYPE zvec
#define Z(operation) z_##operation
#define Z_FUNCTION(name) INLINE void name(zvec *x, zvec signs __attribute__((unused)))
#define Z_LOAD(k) x[k]
#define Z_STORE(k, z) x[k] = (z)
#define Z_REAL(c) v_set((real)(c))
#define Z_RATIONAL(c) (COUNT(rational_muls, LANES), Z_REAL(c))
#include "generated/winograd_across_dfts.h"

INLINE void run_groups(void (*dft)(zvec *, zvec), size_t n, zvec *x, const pf_straight *straight, const real *in,
                       real *out, size_t rows) {
  const zvec signs = turning_signs(straight->step > 0);
  for (; rows > 0; rows -= PAIRS, in += LANES * n, out += LANES * n) {
    load_columns(x, in, n, 2);
    dft(x, signs);
    store_columns(out, x, n, 2);
  }
}

#define GROUPS(form, n)                                                                                                \
  static void form##_groups_##n(const void *state, const void *in, void *out, void *scratch, size_t rows) {            \
    zvec x[n];                                                                                                         \
    (void)scratch, run_groups(form##_dft_##n, n, x, state, in, out, rows);                                             \
  }
EACH_NESTED_ACROSS(GROUPS)
EACH_MINIMAL_ACROSS(GROUPS)

#define NESTED_GROUPS(form, n) .nested[n].groups = form##_groups_##n,
#define MINIMAL_GROUPS(form, n) .minimal[n].groups = form##_groups_##n,
#define GROUP_ENTRIES EACH_NESTED_ACROSS(NESTED_GROUPS) EACH_MINIMAL_ACROSS(MINIMAL_GROUPS)
#else
#define GROUP_ENTRIES
#endif

const pf_straight_kernel_table TARGET(pf_straight_kernels) = {EACH_DFT(NESTED, MINIMAL) GROUP_ENTRIES};
