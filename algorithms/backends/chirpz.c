/* The chirp-z conversion (Bluestein, 1968), for any length. Since jk = (j^2 + k^2 - (k - j)^2) / 2,
 *
 *     X(k) = chirp(k) sum over j of x(j) chirp(j) conj(chirp(k - j)),        chirp(j) = W^(j^2 / 2),
 *
 * a linear convolution between two pointwise products. */
#include "backends/conversions.h"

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
