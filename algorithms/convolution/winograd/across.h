/* A scheme run with vector lanes across the rows of a batch. A group of rows is transposed into slots of one vector
 * each, and stays there: every step names the slots that it works on, so nothing is permuted or moved, and no lane is
 * idle. Slot j < n starts with input j. A slot is given as its offset in reals from the start of the scratch. */
#ifndef PF_WINOGRAD_ACROSS_H
#define PF_WINOGRAD_ACROSS_H

#include "convolution/winograd/codelets.h"
#include "convolution/winograd/minimal.h"
#include "core/batch.h"

/* Each kind of step, with the slots that it takes. The kernel relies on the steps of R coming after PF_STEP_CLEAR. */
typedef enum pf_step {
  PF_STEP_CODELET,        /* the `size` coefficients of a codelet (codelets.h) */
  PF_STEP_EXPAND,         /* a module's `size` coefficients, then its values at the points after 0 and infinity */
  PF_STEP_CONTRACT,       /* the same, for the transpose */
  PF_STEP_CLEAR,          /* one slot of padding */
  PF_STEP_REDUCE,         /* for each of the `size` chunks of a stage of R on an odd axis, `twos` on the axis of 2 */
  PF_STEP_REDUCE_TIMES_I, /* the same, and the first differences on the axis of 2 are multiplied by i */
  PF_STEP_RESTORE         /* the same, for the transpose */
} pf_step;

/* `count` steps in a row that have one kind and size, and so run as one loop. */
typedef struct pf_series {
  pf_step step;
  uint32_t size, count;
  uint32_t twos; /* 1, 2 or 4: the step takes in no stage of the axis of 2, one, or two */
} pf_series;

typedef struct pf_across {
  size_t n;
  bool complex_constants;
  /* The steps of R come first, then those of the nested blocks, then those of R^T. */
  const pf_series *reduction, *blocks, *restoration, *end;
  const uint32_t *slot;      /* of every step in turn */
  const void *constant;      /* of every codelet in turn: for each product a real, or a complex factor */
  const pf_minimal *minimal; /* PF_MINIMAL: the blocks, which have no steps */
  const uint32_t *output;    /* the slot where each output ends, padded to whole squares */
  uint32_t sum;              /* the slot of the first residue */
  const void *weight;        /* PF_CONVERSION_CHIRPZ: a factor for each input */
} pf_across;

/* A complex factor is stored as re, -im, im. */
enum { PF_FACTOR_REALS = 3 };

typedef struct pf_across_kernel_table {
  pf_rows_function *run; /* NULL if a vector holds fewer than two rows */
} pf_across_kernel_table;

/* Turns the finished plan for one row into one for the batch, where there are rows enough. */
primefft_status pf_plan_across(pf_planner *planner, const pf_convolution *convolution, const pf_scheme *scheme);

#endif
