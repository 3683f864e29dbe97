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
  const bool real = pf_is_real(problem->transform);
  const size_t n = problem->n, half = n / 2, length = real ? half : n - 1;
  /* Half a period later the kernel is its own conjugate. */
  const size_t delay = problem->transform == PRIMEFFT_BACKWARD ? half : 0;

  uint32_t *powers = pf_allocate(&planner->temporary, delay + length, sizeof *powers);
  uint32_t *gather = pf_allocate(&planner->temporary, length, sizeof *gather);
  if (!powers || !gather) return PRIMEFFT_OUT_OF_MEMORY;

  const size_t primitive_root = pf_primitive_root(n);
  pf_powers_mod(primitive_root, n, half, powers);
  for (size_t p = half; p < delay + length; p++) powers[p] = (uint32_t)n - powers[p - half];
  gather[0] = 1;
  for (size_t m = 1; m < length; m++) gather[m] = real ? (uint32_t)n - powers[length - m] : powers[length - m];

  pf_describe(planner, "rader(%zu, root %zu) > ", n, primitive_root);
  *convolution = (pf_convolution){.conversion = real ? PF_CONVERSION_REAL_RADER : PF_CONVERSION_RADER,
                                  .length = length,
                                  .order = n,
                                  .kernel = powers + delay,
                                  .gather = gather,
                                  .scatter = powers};
  return PRIMEFFT_OK;
}
