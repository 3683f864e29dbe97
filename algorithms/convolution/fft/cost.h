/* The cost model of the FFT engine: a decomposition's time is a weighted sum of how often it does each kind of work. */
#ifndef PF_FFT_COST_H
#define PF_FFT_COST_H

#include "convolution/fft/decomposition.h"
#include "core/meter.h"

/* Each is counted in vectors, and stands for the way there and back. */
typedef enum pf_fft_work {
  PF_WORK_TRANSFORM, /* once */
  PF_WORK_BLOCK,     /* a loop over a block begins */
  PF_WORK_CALL,      /* a level is called */
  PF_WORK_BUTTERFLY, /* + radix; radix 0 is for each row squared of a large one */
  PF_WORK_TWIDDLE = PF_WORK_BUTTERFLY + PF_FFT_MAX_RADIX + 1,
  PF_WORK_LARGE_RADIX, /* a large radix goes through the stack */
  PF_WORK_INNER,       /* on top of its butterflies */
  PF_WORK_LANE_PASS,   /* on top of a plain pass */
  PF_WORK_TRANSPOSING_INNER,
  PF_WORK_TRANSPOSITION, /* in the outer pass */
  PF_WORK_WEIGHTS,
  PF_WORK_PERMUTATION,
  PF_WORK_WIDE_OUTER, /* for each row that the registers do not hold */
  PF_WORK_PASS_IN_L2, /* a pass over a block that is beyond the first cache */
  PF_WORK_PASS_IN_L3,
  PF_WORK_SET_CONFLICT, /* more rows than ways in one cache set */
  PF_WORK_TABLE_IN_L2,  /* a table, input or output is streamed from there */
  PF_WORK_TABLE_IN_L3,
  PF_WORK_PERMUTATION_IN_L2,
  PF_WORK_PERMUTATION_IN_L3,
  PF_WORK_FOLDING, /* on top of a permutation */
  PF_WORK_KINDS
} pf_fft_work;

pf_meter pf_fft_new_meter(pf_target target);

typedef enum pf_fft_role { PF_FFT_PASS, PF_FFT_LANE_PASS, PF_FFT_INNER, PF_FFT_TRANSPOSING_INNER } pf_fft_role;

/* The work for `vectors` vectors in a level with blocks of `block_vectors`. */
void pf_fft_meter_level(pf_meter *meter, pf_fft_role role, size_t radix, size_t block_vectors, double vectors);

/* The work of a whole decomposition. */
void pf_fft_meter_decomposition(pf_meter *meter, const pf_fft_decomposition *decomposition);

/* The cheapest decomposition with these ends by the meter's weights, and its cost, which is infinite if there is none.
 */
double pf_fft_best_decomposition(const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                                 pf_fft_decomposition *decomposition);

/* The same in the layout PF_FFT_COLUMNS. The cost is for one tile, and covers only the passes: columns/cost.h has
 * the loads, the stores and the calls. */
double pf_fft_best_column_decomposition(const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                                        pf_fft_decomposition *decomposition);

/* A guess from below at the cost of a convolution of a cyclic length, in each lane of one vector. It spares the search
 * for a decomposition where another method is clearly cheaper. */
double pf_fft_least_cost(const pf_meter *meter, size_t cyclic_length);

#endif
