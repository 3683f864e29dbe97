/* The chirp-z conversion (Bluestein, 1968) turns a DFT of any length into a convolution. docs/examples/bluestein.c is
 * the whole algorithm in plain C, and the place to start. This file is its first step.
 *
 *     N       the length (`n` in the code)
 *     x, X    the input and the output: X(k) = sum over j of x(j) W^(jk)
 *     W       exp(-2 pi i / N), or its conjugate in a backward transform
 *     c(j)    the chirp, W^(j^2 / 2), which is a root of unity of order 2N
 *
 * Since jk = (j^2 + k^2 - (k - j)^2) / 2,
 *
 *     X(k) = c(k) sum over j of x(j) c(j) conj c(k - j).
 *
 * That is a linear convolution with the fixed filter conj c, between two pointwise products. Padded with zeros, it is
 * a cyclic one of any length M from 2N - 2, so the engine can pick an M that it is fast at.
 *
 * This file only lists the exponents of the chirp, as `weight`. An engine builds the transform from them. With FFTs
 * (chirpz_fft.c) the steps run in these files of convolution/fft/:
 *
 *     when planning   the FFT of the filter                                       spectrum.c
 *     1               multiply by c(j) and pad, in the first pass of the FFT      chirpz_kernel.c, outer_pass.h
 *     2               the other passes, the product with the filter's spectrum,
 *                     and the inverse FFT but for its last pass                   tree_kernel.c, pass.h
 *     3               multiply the first N results by c(k), in that last pass     chirpz_kernel.c, outer_pass.h
 *
 * chirpz_winograd.c does the same convolution without FFTs. */
#include "conversions/conversions.h"

primefft_status pf_chirpz_convolution(pf_planner *planner, pf_convolution *convolution) {
  const primefft_problem *problem = planner->problem;
  if (pf_is_real(problem->transform)) return pf_unsupported(planner, "complex transforms only");

  const size_t n = problem->n, order = 2 * n;
  uint32_t *weight = pf_allocate(&planner->temporary, n, sizeof *weight);
  if (!weight) return PRIMEFFT_OUT_OF_MEMORY;

  /* j^2 is reduced mod 2n in integers: as an angle in floating point it would lose log2(n) bits.
   * And (n - j)^2 = j^2 + n^2, where n^2 is n or 0 as n is odd or even. */
  const bool forward = pf_sign(problem->transform) < 0;
  const size_t n_squared = n % 2 * n;
  for (size_t j = 0, square = 0; j <= n / 2; j++) {
    const size_t exponent = forward || square == 0 ? square : order - square, image = exponent + n_squared;
    weight[j] = (uint32_t)exponent;
    if (j > 0) weight[n - j] = (uint32_t)(image < order ? image : image - order);
    square += 2 * j + 1;
    if (square >= order) square -= order;
  }

  pf_describe(planner, "chirpz(%zu) > ", n);
  *convolution = (pf_convolution){.conversion = PF_CONVERSION_CHIRPZ, .length = n, .order = order, .weight = weight};
  return PRIMEFFT_OK;
}
