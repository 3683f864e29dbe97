/* What the adapters of MKL and IPP share. */
#ifndef PF_INTEL_H
#define PF_INTEL_H

#include <float.h>

#include "peer.h"

/* At some composite lengths with a prime factor p above 13, both lose two digits in f64, and MKL's error grows with p
 * in either precision. That is a finding and no wrong result, and must not cost them their place in the race. So there
 * they state a looser bound, at least five times the worst error seen (docs/methodology.md#peers). Elsewhere this is 0,
 * which stands for the bound of a stable FFT. */
static inline double intel_error_bound(const primefft_problem *problem) {
  enum { LAST_HARMLESS_FACTOR = 13 };
  size_t rest = problem->n;
  for (size_t divisor = 2; divisor * divisor <= rest; divisor++)
    while (rest % divisor == 0 && rest > divisor) rest /= divisor;
  const size_t largest_factor = rest;
  if (largest_factor == problem->n || largest_factor <= LAST_HARMLESS_FACTOR) return 0;
  const double factor = (double)largest_factor;
  return problem->precision == PRIMEFFT_F64 ? 2e-13 + factor * DBL_EPSILON : 2e-6 + factor * (double)FLT_EPSILON;
}

#endif
