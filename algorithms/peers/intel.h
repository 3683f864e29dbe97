/* What the adapters of MKL and IPP share. */
#ifndef PF_INTEL_H
#define PF_INTEL_H

#include "peer.h"

/* In f64 both lose two digits at some composite lengths with a prime factor above 13, such as 2 * 131. That is a
 * finding and no wrong result, so there they state a looser bound: five times the worst error seen (docs/peers.md).
 * Elsewhere this is 0, which stands for the bound of a stable FFT. */
static inline double intel_error_bound(const primefft_problem *problem) {
  enum { LAST_HARMLESS_FACTOR = 13 };
  if (problem->precision != PRIMEFFT_F64) return 0;
  size_t rest = problem->n;
  for (size_t divisor = 2; divisor * divisor <= rest; divisor++)
    while (rest % divisor == 0 && rest > divisor) rest /= divisor;
  const size_t largest_factor = rest;
  return largest_factor != problem->n && largest_factor > LAST_HARMLESS_FACTOR ? 2e-13 : 0;
}

#endif
