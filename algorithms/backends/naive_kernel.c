/* The kernel of `naive`: each lane sums one output. */
#include "backends/naive.h"
#include "simd/simd.h"

/* Roots are looked up for this many terms at a time, and those terms are summed apart, which also keeps the
 * rounding error of a long sum down. */
enum { BLOCK = 32 };

/* X(first) ... X(first + LANES - 1) */
static cvec sum_outputs(const pf_naive *naive, const real *x, size_t first) {
  const size_t n = naive->n;
  const uint32_t table_reals = (uint32_t)(2 * n);
  uint32_t step[LANES], index[BLOCK + 1][LANES] = {{0}}; /* 2k, and 2 (jk mod n) */
  for (size_t lane = 0; lane < LANES; lane++) step[lane] = first + lane < n ? (uint32_t)(2 * (first + lane)) : 0;

  cvec total = c_zero();
  for (size_t start = 0; start < n; start += BLOCK) {
    const size_t count = n - start < BLOCK ? n - start : BLOCK;
    for (size_t j = 0; j < count; j++)
      for (size_t lane = 0; lane < LANES; lane++) {
        const uint32_t next = index[j][lane] + step[lane], wrapped = next - table_reals;
        index[j + 1][lane] = wrapped < next ? wrapped : next;
      }
    cvec by_re = c_zero(), by_im = c_zero();
    for (size_t j = 0; j < count; j++) {
      const cvec root = c_gather(naive->roots, index[j]), term = c_set(x + 2 * (start + j));
      by_re = c_add_scaled(by_re, term.re, root);
      by_im = c_add_scaled(by_im, term.im, root);
    }
    total = c_add(total, c_add_i(by_re, by_im));
    memcpy(index[0], index[count], sizeof index[0]);
  }
  return total;
}

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const pf_naive *naive = state;
  const size_t n = naive->n;
  const real *x = in == out ? memcpy(scratch, in, 2 * n * sizeof(real)) : in;
  for (size_t k = 0; k < n; k += LANES)
    c_store_first((real *)out + 2 * k, n - k < LANES ? n - k : LANES, sum_outputs(naive, x, k));
  return PRIMEFFT_OK;
}

const pf_naive_kernel_table TARGET(pf_naive_kernels) = {.execute = execute};
