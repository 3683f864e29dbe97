/* The cost model of the FFT engine: a decomposition's time is a weighted sum of how often it does each kind of work. */
#ifndef PF_FFT_COST_H
#define PF_FFT_COST_H

#include "convolution/fft/decomposition.h"
#include "core/meter.h"

/* The kinds of work. Unless it says otherwise, each is counted in vectors and stands for the split and the merge
 * together. Their weights are in cost_weights.h, which scripts/fit-cost-model.sh writes. */
typedef enum pf_fft_work {
  PF_WORK_TRANSFORM, /* counted once for each transform */
  PF_WORK_BLOCK,     /* counted for each block: its loop begins */
  PF_WORK_CALL,      /* counted for each call of a level */
  PF_WORK_BUTTERFLY, /* + radix; + 0 is for each pair of outputs of a large radix (odd_pass.h) */
  PF_WORK_TWIDDLE = PF_WORK_BUTTERFLY + PF_FFT_MAX_RADIX + 1,
  PF_WORK_LARGE_RADIX, /* a large radix goes through the stack */
  PF_WORK_INNER,       /* on top of its butterflies */
  PF_WORK_LANE_PASS,   /* on top of a plain pass */
  PF_WORK_TRANSPOSING_INNER,
  PF_WORK_TRANSPOSITION, /* in the outer pass */
  PF_WORK_WEIGHTS,       /* the products by the chirp */
  PF_WORK_PERMUTATION,   /* Rader's gather and scatter */
  PF_WORK_WIDE_OUTER,    /* for each row that the registers do not hold */
  PF_WORK_PASS_IN_L2,    /* a pass over a block that is too large for L1 */
  PF_WORK_PASS_IN_L3,
  PF_WORK_SET_CONFLICT, /* more rows than ways in one cache set */
  PF_WORK_TABLE_IN_L2,  /* a table, input or output is streamed from there */
  PF_WORK_TABLE_IN_L3,
  PF_WORK_PERMUTATION_IN_L2,
  PF_WORK_PERMUTATION_IN_L3,
  PF_WORK_FOLDING, /* of real data, on top of its permutation */
  PF_WORK_KINDS
} pf_fft_work;

/* A meter at zero, with the target's weights. */
pf_meter pf_fft_new_meter(pf_target target);

/* Which kernel a level runs. A lane pass is the level above a transposing inner pass (lane_pass.h). */
typedef enum pf_fft_role { PF_FFT_PASS, PF_FFT_LANE_PASS, PF_FFT_INNER, PF_FFT_TRANSPOSING_INNER } pf_fft_role;

/* The work for `vectors` vectors in a level with blocks of `block_vectors`. */
void pf_fft_meter_level(pf_meter *meter, pf_fft_role role, size_t radix, size_t block_vectors, double vectors);

/* The work of a whole decomposition. */
void pf_fft_meter_decomposition(pf_meter *meter, const pf_fft_decomposition *decomposition);

/* A guess from below at the cost of a convolution of a cyclic length, in each lane of one vector. It spares the search
 * for a decomposition where another method is clearly cheaper. */
double pf_fft_least_cost(const pf_meter *meter, size_t cyclic_length);

#endif
