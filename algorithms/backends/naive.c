/* `naive`: the definition, with no use of symmetry. For the length N, the input x and the output X,
 *
 *     X(k) = sum over j of x(j) W^(jk mod N),        W = exp(-2 pi i / N),
 *
 * or with the conjugate of W in a backward transform. The planner tabulates the N powers of W, and the kernel sums.
 * Real data goes through real/by_complex.c.
 *
 * This file is a whole backend, and a model for a new one. It is compiled once for its planner, and once for each
 * target (base/target.h) for its kernel. The kernel's arithmetic comes from simd/simd.h, which also counts it. */
#include "primefft_backend.h"

/* What the planner hands to the kernel. */
typedef struct pf_naive {
  size_t n;
  const void *roots; /* W^j for j < n, interleaved */
} pf_naive;

typedef struct pf_naive_kernel_table {
  primefft_execute_function *execute;
} pf_naive_kernel_table;

#ifdef PF_TARGET
/* ---- The kernel: each lane sums one output ---- */
#include "simd/simd.h"

/* Roots are looked up for this many terms at a time, and those terms are summed apart, which also keeps the
 * rounding error of a long sum down. The number is a judgement: the block of indices stays near 2 KiB. */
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

#else
/* ---- The planner ---- */
#include "core/backend.h"
#include "math/roots.h"
#include "real/by_complex.h"

PF_DECLARE_TARGETS(pf_naive_kernel_table, pf_naive_kernels)

static primefft_status build_complex(pf_planner *planner, const void *choices) {
  const primefft_problem *problem = planner->problem;
  (void)choices;
  const size_t n = problem->n, complex_bytes = 2 * pf_real_bytes(problem->precision);
  pf_naive *naive = pf_allocate_state(planner, sizeof *naive);
  void *table = pf_allocate(&planner->memory, n, complex_bytes);
  pf_roots roots;
  if (!naive || !table || !pf_roots_init(&roots, &planner->temporary, n)) return PRIMEFFT_OUT_OF_MEMORY;
  for (size_t j = 0; j < n; j++)
    pf_set_complex(table, problem->precision, j, pf_signed_root(&roots, j, pf_sign(problem->transform) > 0));
  *naive = (pf_naive){.n = n, .roots = table};

  planner->instance->execute = pf_naive_kernels(planner->target)->execute;
  planner->instance->scratch_bytes = n * complex_bytes;
  pf_describe(planner, "naive(%zu)", n);
  return PRIMEFFT_OK;
}

static primefft_status plan(pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  planner->row_cost = (double)problem->n * (double)problem->n; /* roughly, which is enough to tell if threads pay */
  if (!pf_is_real(problem->transform)) return build_complex(planner, NULL);
  const pf_recipe complex = {.problem = pf_part(planner, problem->n, pf_complex_transform(problem->transform)),
                             .build = build_complex};
  return pf_build_real_by_complex(planner, &complex);
}

PF_BACKEND(naive, plan, "naive", PRIMEFFT_BACKEND_QUADRATIC, "the definition, O(N^2), from a table of roots");

#endif
