/* The cost model of column transforms and of the plans that are made of child plans. Its nominal nanoseconds are those
 * of the FFT engine's model, so that the two can be compared and added. */
#ifndef PF_COLUMN_COST_H
#define PF_COLUMN_COST_H

#include "convolution/fft/fft.h"
#include "core/meter.h"

/* Each is counted in vectors unless it says otherwise. */
typedef enum pf_column_work {
  /* Column transforms */
  PF_COLUMN_CALL,      /* a pass is called */
  PF_COLUMN_BUTTERFLY, /* + radix; radix 0 is for each output of the direct product */
  PF_COLUMN_TWIDDLE = PF_COLUMN_BUTTERFLY + PF_FFT_MAX_RADIX + 1,
  PF_COLUMN_PASS_IN_L2, /* a pass over a block that is beyond L1 */
  PF_COLUMN_PASS_IN_L3,
  PF_COLUMN_SET_CONFLICT, /* more legs than ways in one cache set */
  PF_COLUMN_PRODUCT,      /* the rows of each method for a large radix, on top of its sums or its convolution */
  PF_COLUMN_RADER,
  PF_COLUMN_CHIRPZ,
  PF_COLUMN_CONVOLUTION,      /* nanoseconds by the FFT engine's model */
  PF_COLUMN_CONVOLUTION_CALL, /* once for each tile */
  /* Mixed radix on a matrix */
  PF_MATRIX_TRANSFORM, /* once */
  PF_MATRIX_TRANSPOSITION,
  PF_MATRIX_FACTORED_TWIDDLE, /* on top of a plain one */
  PF_MATRIX_IN_L2,
  PF_MATRIX_IN_L3,
  PF_MATRIX_SCATTERED, /* beyond L2, and in more rows than the prefetcher follows */
  PF_MATRIX_PAIRING,   /* real columns are parted or paired */
  PF_MATRIX_MIRRORING, /* half of a spectrum is stored or loaded */
  /* Mixed radix on long rows */
  PF_ROWS_ROW, /* once for each row */
  PF_ROWS_TRANSPOSITION,
  PF_ROWS_MOVE, /* one number, in the rows that fill no square */
  PF_ROWS_TWIDDLE,
  PF_ROWS_IN_L2,
  PF_ROWS_IN_L3,
  /* Real data by half the length */
  PF_HALF_TRANSFORM, /* once */
  PF_HALF_PASS,
  PF_HALF_IN_L3,
  /* Lanes across a batch */
  PF_ACROSS_GROUP, /* once for each tile */
  PF_ACROSS_TRANSPOSITION,
  PF_ACROSS_IN_L2,
  /* Mixed radix on short sides */
  PF_SHORT_SQUARE, /* once for each transposition */
  PF_SHORT_TWIDDLE,
  /* Columns of a matrix */
  PF_ACROSS_IN_PLACE, /* they are read or written by a column transform, */
  PF_ACROSS_COPY,     /* or copied to a tile, */
  PF_COPY_COLUMNS,    /* or transposed to rows */
  /* Columns of real data, for each pair of samples */
  PF_REAL_HALF_STEP,
  PF_REAL_FOLDING,
  PF_REAL_TERM, /* for each output of the product */
  PF_REAL_RADER,
  PF_REAL_WIDENING,
  PF_COLUMN_WORK_KINDS
} pf_column_work;

pf_meter pf_new_column_meter(pf_target target);

#endif
