/* The interface between the two conversions, which turn a DFT into a convolution, and the two engines, which
 * compute one. A conversion only describes its convolution and what stands at its two ends. The engine plans the
 * whole transform from that, so that it can do the ends inside its own first and last pass.
 *
 * Every constant is a power of W = exp(-2 pi i / order) and is given by its exponent, so each engine can evaluate
 * it in the precision that it needs. With p and m running from 0 to length - 1: */
#ifndef PF_CONVOLUTION_H
#define PF_CONVOLUTION_H

#include "core/builtin.h"

typedef enum pf_conversion {
  /* out[scatter[p]] = in[0] + sum of in[gather[m]] W^kernel[(p - m) mod length],  out[0] = sum of all inputs.
   * The convolution is cyclic. */
  PF_CONVERSION_RADER,
  /* out[p] = W^weight[p] sum of in[m] W^weight[m] W^-weight[|p - m|].
   * The kernel is even, so any cyclic length from 2 length - 2 will do. */
  PF_CONVERSION_CHIRPZ,
  /* PF_CONVERSION_RADER on real data, folded as in simd/fold.h. The length is half the kernel's period, whose second
   * half is the conjugate of its first. Only the FFT engine takes these ends. */
  PF_CONVERSION_REAL_RADER
} pf_conversion;

/* The arrays last only while planning does. The FFT engine takes only the constants of the two conversions, as it uses
 * their symmetries. */
typedef struct pf_convolution {
  pf_conversion conversion;
  size_t length;
  size_t order;
  const uint32_t *kernel, *gather, *scatter; /* PF_CONVERSION_RADER, PF_CONVERSION_REAL_RADER */
  const uint32_t *weight;                    /* PF_CONVERSION_CHIRPZ */
} pf_convolution;

/* Fills in the planner's instance and appends to its description. */
typedef primefft_status pf_engine(pf_planner *planner, const pf_convolution *convolution);

/* The other engine is pf_fft_plan_decomposition(), in fft/decomposition.h. */
pf_engine pf_winograd_engine;

#endif
