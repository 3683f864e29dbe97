/* Rader's conversion (1968). When n is prime, the powers of a primitive root r run through 1 ... n - 1. Indexing
 * the inputs by r^-m and the outputs by r^p turns the product of indices into a difference:
 *
 *     X(r^p) = x(0) + sum over m of x(r^-m) W^(r^(p - m)),        X(0) = sum over j of x(j),
 *
 * a cyclic convolution of length n - 1. As r^((n - 1)/2) = -1, indices half a period apart are j and n - j, so for
 * real data, folded about 0, half a period is enough. */
#include "backends/conversions.h"
#include "math/primes.h"

primefft_status pf_require_prime(pf_planner *planner) {
  const size_t n = planner->problem->n;
  return pf_is_prime(n) ? PRIMEFFT_OK
                        : pf_unsupported(planner, "Rader's conversion needs a prime length, and %zu is not", n);
}

primefft_status pf_rader_convolution(pf_planner *planner, pf_convolution *convolution) {
  const primefft_problem *problem = planner->problem;
  const size_t n = problem->n, length = n - 1;
  const bool real = pf_is_real(problem->transform);

  uint32_t *gather = pf_allocate(&planner->temporary, length, sizeof *gather);
  uint32_t *scatter = pf_allocate(&planner->temporary, length, sizeof *scatter);
  uint32_t *kernel = pf_allocate(&planner->temporary, length, sizeof *kernel);
  if (!gather || !scatter || !kernel) return PRIMEFFT_OUT_OF_MEMORY;

  const size_t primitive_root = pf_primitive_root(n);
  pf_powers_mod(primitive_root, n, length, scatter);
  for (size_t p = 0; p < length; p++) {
    gather[p] = scatter[p == 0 ? 0 : length - p];
    kernel[p] = problem->transform != PRIMEFFT_BACKWARD ? scatter[p] : (uint32_t)n - scatter[p];
  }

  pf_describe(planner, "rader(%zu, root %zu) > ", n, primitive_root);
  *convolution = (pf_convolution){.ends = real ? PF_ENDS_FOLDED : PF_ENDS_PERMUTED,
                                  .length = real ? length / 2 : length,
                                  .order = n,
                                  .kernel = kernel,
                                  .gather = gather,
                                  .scatter = scatter};
  return PRIMEFFT_OK;
}
