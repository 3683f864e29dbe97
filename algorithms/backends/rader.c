/* Rader's conversion (1968) turns a DFT of prime length into a cyclic convolution. docs/examples/rader.c is the whole
 * algorithm in plain C, and the place to start. This file is its first step.
 *
 *     N       the length, a prime (`n` in the code)
 *     x, X    the input and the output: X(k) = sum over j of x(j) W^(jk)
 *     W       exp(-2 pi i / N), or its conjugate in a backward transform
 *     r       a primitive root of N: mod N, the powers r^0 ... r^(N - 2) are 1 ... N - 1 in some order
 *
 * So every index but 0 is a power of r. With j = r^-m and k = r^p, the product jk becomes the difference p - m:
 *
 *     X(r^p) = x(0) + sum over m of x(r^-m) W^(r^(p - m)),        X(0) = sum over j of x(j).
 *
 * The sum over m is a cyclic convolution of length N - 1, of the permuted input with the fixed filter h(m) = W^(r^m).
 * At N = 5 and r = 2 it convolves x(1), x(3), x(4), x(2) with W, W^2, W^4, W^3, and gives X(1), X(2), X(4), X(3).
 *
 * This file only lists those three orders, as `gather`, `filter` and `scatter`. An engine builds the transform from
 * them, so that it can permute the data while it loads and stores them anyway. With FFTs (rader_fft.c) the steps run in
 * these files of convolution/fft/:
 *
 *     when planning   the FFT of the filter                                       spectrum.c
 *     1               gather x(r^-m), in the first pass of the FFT                rader_steps.h, outer_pass.h
 *     2               the other passes, the product with the filter's spectrum,
 *                     and the inverse FFT but for its last pass                   tree_kernel.c, pass.h
 *     3               add x(0) and scatter to X(r^p), in that last pass           rader_steps.h, outer_pass.h
 *     4               X(0), from bin 0 of the FFT, which is the sum of the rest   rader_steps.h
 *
 * rader_winograd.c and winograd_min.c do the same convolution without FFTs.
 *
 * As r^((N - 1)/2) = -1, indices half a period apart are j and N - j. So for real data, folded into x(j) + x(N - j) and
 * x(j) - x(N - j), half a period is enough (convolution/fft/real_rader_kernel.c). */
#include "conversions/conversions.h"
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
  /* Half a period later the filter is its own conjugate, which is what a backward transform needs. */
  const size_t delay = problem->transform == PRIMEFFT_BACKWARD ? half : 0;

  uint32_t *powers = pf_allocate(&planner->temporary, delay + length, sizeof *powers);
  uint32_t *gather = pf_allocate(&planner->temporary, length, sizeof *gather);
  if (!powers || !gather) return PRIMEFFT_OUT_OF_MEMORY;

  const size_t primitive_root = pf_primitive_root(n);
  /* powers[p] = r^p, and gather[m] = r^-m = r^(N - 1 - m). */
  pf_powers_mod(primitive_root, n, half, powers);
  for (size_t p = half; p < delay + length; p++) powers[p] = (uint32_t)n - powers[p - half];
  gather[0] = 1;
  for (size_t m = 1; m < length; m++) gather[m] = real ? (uint32_t)n - powers[length - m] : powers[length - m];

  pf_describe(planner, "rader(%zu, root %zu) > ", n, primitive_root);
  *convolution = (pf_convolution){.conversion = real ? PF_CONVERSION_REAL_RADER : PF_CONVERSION_RADER,
                                  .length = length,
                                  .order = n,
                                  .filter = powers + delay,
                                  .gather = gather,
                                  .scatter = powers};
  return PRIMEFFT_OK;
}
