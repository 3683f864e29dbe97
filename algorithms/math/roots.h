/* All roots of unity of one order, quickly and almost correctly rounded, from two tables of about sqrt(order):
 *
 *     W^k = coarse + coarse * fine,    coarse = W^(k - k mod 2^shift),    fine = W^(k mod 2^shift) - 1.
 *
 * `coarse` has twice the precision and `fine` is small, so only the last addition makes an error that matters. */
#ifndef PF_ROOTS_H
#define PF_ROOTS_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/target.h"
#include "math/double_double.h"

typedef struct pf_complex {
  double re, im;
} pf_complex;

typedef struct pf_roots {
  size_t order;
  unsigned shift;
  const pf_dd_complex *coarse;
  const pf_complex *fine;
} pf_roots;

/* False when memory is short. */
bool pf_roots_init(pf_roots *roots, pf_arena *arena, size_t order);

/* W^k = exp(-2 pi i k / order), for k < order. */
static inline pf_complex pf_root(const pf_roots *roots, size_t k) {
  const pf_dd_complex coarse = roots->coarse[k >> roots->shift];
  const pf_complex fine = roots->fine[k & (((size_t)1 << roots->shift) - 1)];
  return (pf_complex){coarse.re.hi + (coarse.re.lo + (coarse.re.hi * fine.re - coarse.im.hi * fine.im)),
                      coarse.im.hi + (coarse.im.lo + (coarse.re.hi * fine.im + coarse.im.hi * fine.re))};
}

/* W^k, or its conjugate for a backward transform. */
static inline pf_complex pf_signed_root(const pf_roots *roots, size_t k, bool backward) {
  const pf_complex root = pf_root(roots, k);
  return (pf_complex){root.re, backward ? -root.im : root.im};
}

/* Stores into a table of vectors with their real and imaginary parts apart. */
static inline void pf_set_lane(void *table, primefft_precision precision, size_t lanes, size_t vector, size_t lane,
                               pf_complex value) {
  pf_set_real(table, precision, 2 * vector * lanes + lane, value.re);
  pf_set_real(table, precision, (2 * vector + 1) * lanes + lane, value.im);
}

/* Stores into a table of (real, imaginary) pairs. */
static inline void pf_set_complex(void *table, primefft_precision precision, size_t index, pf_complex value) {
  pf_set_lane(table, precision, 1, index, 0, value);
}

#endif
