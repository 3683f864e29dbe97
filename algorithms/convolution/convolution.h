/* The interface between the two conversions, Rader's and the chirp-z, which turn a DFT into a convolution, and the two
 * engines, which compute one: fft/engine.h and winograd/engine.h.
 *
 * A conversion only describes its work: the fixed operand of the convolution, which is called the filter, and the pre-
 * and post-processing of the data. The engine plans the whole transform from that description, so that it can fuse the
 * pre- and post-processing with its own first and last pass.
 *
 * Every constant is a power of W = exp(-2 pi i / order) and is given by its exponent, so each engine can evaluate it in
 * the precision that it needs. In the formulas, p and m run from 0 to length - 1. */
#ifndef PF_CONVOLUTION_H
#define PF_CONVOLUTION_H

#include "core/builtin.h"

typedef enum pf_conversion {
  /* out[scatter[p]] = in[0] + sum of in[gather[m]] W^filter[(p - m) mod length],  out[0] = sum of all inputs.
   * The convolution is cyclic. */
  PF_CONVERSION_RADER,
  /* out[p] = W^weight[p] sum of in[m] W^weight[m] W^-weight[|p - m|].
   * The filter is even, so any cyclic length from 2 length - 2 will do. */
  PF_CONVERSION_CHIRPZ,
  /* PF_CONVERSION_RADER on real data that has been folded: x(j) and x(n - j) are replaced by their sum and difference
   * (simd/fold.h). The length is half the filter's period, whose second half is the conjugate of its first. Only the
   * FFT engine takes this conversion. */
  PF_CONVERSION_REAL_RADER
} pf_conversion;

/* The arrays last only while planning does. The FFT engine relies on the symmetries of Rader's filter and of the chirp,
 * and so takes no other constants. */
typedef struct pf_convolution {
  pf_conversion conversion;
  size_t length;
  size_t order;
  const uint32_t *filter, *gather, *scatter; /* PF_CONVERSION_RADER, PF_CONVERSION_REAL_RADER */
  const uint32_t *weight;                    /* PF_CONVERSION_CHIRPZ */
} pf_convolution;

/* Fills in the planner's instance and appends to its description. */
typedef primefft_status pf_engine(pf_planner *planner, const pf_convolution *convolution);

#endif
