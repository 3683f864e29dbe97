/* What the planner of `direct` (plan.c) shares with its generator and its kernels. backends/direct.c has the method. */
#ifndef PF_DIRECT_H
#define PF_DIRECT_H

#include "core/batch.h"

/* These limits say which code exists; `auto` weighs that code against the other methods by fitted costs. All but the
 * second are judgements, not measured crossovers. */
enum {
  /* Every length up to here has straight-line code. Such code grows as n^2, and is compiled for every target. */
  PF_DIRECT_LAST_STRAIGHT = 16,
  /* For batches, so has every prime up to here. Trying 29 and 31 did not pay for the build (docs/internals.md). */
  PF_DIRECT_LAST_ACROSS_ROWS = 23,
  /* A complex product with up to so many vectors of outputs has a function of its own, without the general set-up.
   * They must fit in one panel, and with 16 vector registers a panel has 6 (product_kernel.c). */
  PF_DIRECT_LAST_NARROW = 6,
  /* The matrix takes 4 n^2 bytes in f64, which is 16 MiB here. */
  PF_DIRECT_MAX_N = 2047
};

/* Straight-line code on `groups` groups of adjacent columns. The strides count reals. */
typedef void pf_direct_columns(bool forward, const void *in, size_t in_stride, void *out, size_t out_stride,
                               size_t groups);

typedef struct pf_direct {
  bool forward;
  ptrdiff_t origin, step; /* straight-line code stores X(k), k > 0, at this real: in reverse if backward */

  pf_direct_columns *columns; /* for a batch whose input and output are both columns of a matrix */
  pf_layout in, out;

  size_t n, half;           /* n / 2, rounded down */
  size_t vectors;           /* of outputs k = 1 ... half; the last one overlaps its neighbour if it would overshoot */
  size_t vectors_per_panel; /* summed at once, in registers */
  const void *matrix;       /* W^(jk) by panel, then by j, then by k */
  const void *fresh;        /* weights for the last vector of inputs: 1 below j = n/2, 1/2 there, and 0 past it */
} pf_direct;

/* Indexed by primefft_transform, then by length. */
typedef struct pf_direct_straight_table {
  primefft_execute_function *single[4][PF_DIRECT_LAST_STRAIGHT + 1];
  pf_rows_function *groups[4][PF_DIRECT_LAST_ACROSS_ROWS + 1];
  pf_direct_columns *columns[4][PF_DIRECT_LAST_ACROSS_ROWS + 1];
  pf_rows_function *run_columns;
} pf_direct_straight_table;

typedef struct pf_direct_product_table {
  primefft_execute_function *execute[4];
  primefft_execute_function *narrow_complex[PF_DIRECT_LAST_NARROW + 1]; /* by the number of vectors; may be NULL */
  size_t pairs;                                                         /* complex numbers in a vector */
  size_t widest_panel;                                                  /* in vectors */
} pf_direct_product_table;

const pf_direct_product_table *pf_direct_products(pf_target target);

/* The straight-line code that takes the problem's columns where they lie; NULL if there is none. */
pf_direct_columns *pf_direct_column_code(pf_target target, const primefft_problem *problem);

/* Past the straight-line code, real data must have an odd length. */
primefft_status pf_plan_direct(pf_planner *planner);

#endif
