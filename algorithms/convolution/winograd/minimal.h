/* The blocks of a PF_MINIMAL scheme as loops. The even and the odd coefficients of a block each meet a matrix of
 * rational numbers, with one row for each pair of points t and -t; the sum and difference are the two values:
 *
 *     x(t) = even(t) + odd(t),        x(-t) = even(t) - odd(t).
 *
 * The points are in the order of pf_toom_cook_module(), so the last row has one value only. */
#ifndef PF_WINOGRAD_MINIMAL_H
#define PF_WINOGRAD_MINIMAL_H

#include "convolution/winograd/loops_state.h"

/* Reals that hold either half of a block's coefficients, or its values at one sign of t, in whole vectors. */
enum { PF_HALF_REALS = 64 }; /* a complex number for each of 23 rows, padded to 32 */

/* A residue's share in a coefficient; both are offsets. Coefficient j is at 2 (j / 2) in half j % 2. The first term
 * that reaches a place is stored there, and the others are added. */
typedef struct pf_term {
  uint32_t residue, coefficient;
  bool negative, first_of_residue, first_of_coefficient;
} pf_term;

typedef struct pf_toom_cook {
  size_t size, terms;
  bool imaginary;
  pf_term *term;
  /* By parity: A, and its transpose. They are stored by columns, padded to whole vectors. */
  void *evaluation[2], *transposed[2];
  void *constant; /* u, by point */
} pf_toom_cook;

typedef struct pf_minimal {
  size_t blocks;
  pf_toom_cook block[];
} pf_minimal;

/* `place` has the offset of each position in the tensor. NULL when memory is short. */
const pf_minimal *pf_plan_toom_cook(pf_planner *planner, const pf_scheme *scheme, const uint32_t *place);

/* Fills in loops->minimal; false when memory is short. */
bool pf_plan_minimal_blocks(pf_planner *planner, const pf_scheme *scheme, pf_loops *loops);

#endif
