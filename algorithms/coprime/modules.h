/* Winograd's short DFTs, on which `pfa` and `wfta` are built. A module factors the DFT of length n as
 *
 *     F = B diag(constant) A,
 *
 * where A (`expand`) only adds, and B (`contract`) adds and multiplies by i. The products by i are kept in B, so that
 * the diagonal is real. generator/short_dft.c constructs them. */
#ifndef PF_COPRIME_MODULES_H
#define PF_COPRIME_MODULES_H

#include "math/double_double.h"

// clang-format off
#define PF_EACH_SHORT_LENGTH(X) X(2) X(3) X(4) X(5) X(7) X(8) X(9) X(11) X(13) X(16)
// clang-format on

enum { PF_LONGEST_SHORT = 16, PF_MAX_SHORT_PRODUCTS = 21 };

/* The least common multiple of the short lengths, 720720. Its divisors are their coprime products. */
enum { PF_LONGEST_COPRIME = 16 * 9 * 5 * 7 * 11 * 13 };

typedef struct pf_short_module {
  size_t n;
  size_t products;     /* the length of the diagonal, ones included */
  size_t additions;    /* complex ones, in A and B together */
  double error_growth; /* the variance of all terms of B diag(constant) A x, over that of their sums */
  pf_dd constant[PF_MAX_SHORT_PRODUCTS];
} pf_short_module;

#endif
