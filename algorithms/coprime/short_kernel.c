/* One short module alone, with a complex number in each register. A nest of one module is that module, so this serves
 * both methods. The backward transform stores X(k) at n - k. */
#include "coprime/coprime.h"
#include "simd/pair.h"

#define Z_TYPE pair
#define Z(operation) pair_##operation
#define Z_FUNCTION(name) INLINE void name(const real *in, real *out, ptrdiff_t wrap, ptrdiff_t step)
#define Z_LOAD(j) pair_load(in + 2 * (ptrdiff_t)(j))
#define Z_STORE(k, z) pair_store(out + ((k) == 0 ? 0 : wrap + (k)*step), z)
#define Z_REAL(c) pair_factor_of((real)(c))
#include "generated/coprime_dfts.h"

typedef void short_dft(const real *in, real *out, ptrdiff_t wrap, ptrdiff_t step);

INLINE primefft_status run(short_dft *dft, ptrdiff_t n, const pf_coprime *plan, const real *in, real *out) {
  dft(in, out, plan->backward ? 2 * n : 0, plan->backward ? -2 : 2);
  return PRIMEFFT_OK;
}

#define EXECUTE(n)                                                                                                     \
  static primefft_status execute_##n(const void *state, const void *in, void *out, void *scratch) {                    \
    return (void)scratch, run(dft_##n, n, state, in, out);                                                             \
  }
#define ENTRY(n) [n] = execute_##n,

PF_EACH_SHORT_LENGTH(EXECUTE)
const pf_short_kernel_table TARGET(pf_short_kernels) = {{PF_EACH_SHORT_LENGTH(ENTRY)}};
