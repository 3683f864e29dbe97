/* The checks, the layouts and the sizes of a primefft_problem. */
#ifndef PF_PROBLEM_H
#define PF_PROBLEM_H

#include <stdbool.h>

#include "primefft.h"

/* Copies `problem` to `checked` in the form that backends receive, or fails with the cause. In that form the batch is
 * at least 1, and threads, strides and distances are zero wherever the default does the same. */
primefft_status pf_check_problem(const primefft_problem *problem, primefft_problem *checked);

static inline bool pf_is_real(primefft_transform transform) {
  return transform == PRIMEFFT_R2C || transform == PRIMEFFT_C2R;
}

/* The sign of the exponent. */
static inline int pf_sign(primefft_transform transform) {
  return transform == PRIMEFFT_FORWARD || transform == PRIMEFFT_R2C ? -1 : 1;
}

/* The complex transform with the same sign. */
static inline primefft_transform pf_complex_transform(primefft_transform transform) {
  return pf_sign(transform) < 0 ? PRIMEFFT_FORWARD : PRIMEFFT_BACKWARD;
}

/* Where the input or the output of a batch lies. One transform's part of it is called a row, whichever way it runs. */
typedef struct pf_layout {
  size_t points;           /* in a row */
  size_t width;            /* reals in a point: 1 or 2 */
  size_t stride, distance; /* in reals, between points and between rows */
} pf_layout;

pf_layout pf_input_layout(const primefft_problem *problem);
pf_layout pf_output_layout(const primefft_problem *problem);

/* Each row is contiguous. */
static inline bool pf_has_plain_rows(pf_layout layout) { return layout.stride == layout.width; }

/* They also follow one another without gaps, which is the default. */
static inline bool pf_is_packed(pf_layout layout) {
  return pf_has_plain_rows(layout) && layout.distance == layout.points * layout.width;
}

/* The rows are adjacent columns of a matrix. */
static inline bool pf_is_columns(pf_layout layout) { return layout.distance == layout.width; }

#endif
