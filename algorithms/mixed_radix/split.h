/* One step of Cooley and Tukey's algorithm, N = n1 n2. With j = n2 j1 + j2 and k = k1 + n1 k2,
 *
 *     Y(j2, k1) = sum over j1 of x(n2 j1 + j2) W_n1^(j1 k1)                 n2 transforms of length n1
 *     X(k1 + n1 k2) = sum over j2 of Y(j2, k1) W_N^(j2 k1) W_n2^(j2 k2)     twiddles, then n1 transforms of length n2
 *
 * The second step is a column transform (columns/columns.h) with k1 across the lanes, so the output lands in order.
 * The first step has three forms:
 *
 *   PF_SPLIT_MATRIX   a column transform with j2 across the lanes, and a transposition     matrix_kernel.c
 *   PF_SPLIT_SHORT    the same as one function, for complex data and sides up to 16        short_kernel.c
 *   PF_SPLIT_ROWS     a transposition, and a child plan for each row of Y                  rows_kernel.c
 *
 * The last is for a long prime n1, where there are too few columns to fill a vector, or a tile of them would not
 * stay in the cache.
 *
 * Real data of odd length takes half of each step. Two real columns are one complex column, whose spectrum is parted
 * by its symmetry. Only k1 <= n1/2 is needed then, as the other columns of X are mirror images of those. */
#ifndef PF_SPLIT_H
#define PF_SPLIT_H

#include "columns/columns.h"

typedef enum pf_split_form { PF_SPLIT_MATRIX, PF_SPLIT_ROWS, PF_SPLIT_SHORT } pf_split_form;

typedef struct pf_split {
  pf_split_form form;
  size_t n1, n2;
  pf_column_decomposition first;  /* PF_SPLIT_MATRIX */
  pf_recipe row;                  /* PF_SPLIT_ROWS */
  pf_column_decomposition second; /* both of those */
} pf_split;

/* Takes every composite length of complex data, and odd ones of real data. `row_solver` plans the rows. */
void pf_solve_split(pf_planner *planner, pf_recipe *best, pf_solver *row_solver);

/* All the work but that of the rows' own plan, which runs pf_split_first_count() times. */
void pf_meter_split(pf_meter *meter, const pf_split *split, const primefft_problem *problem);

/* From a pf_split. */
pf_build_function pf_build_split;

/* The complex transforms in the first step, and in the second. */
static inline size_t pf_split_first_count(const pf_split *split, bool real) {
  return real ? split->n2 / 2 + 1 : split->n2;
}

static inline size_t pf_split_second_count(const pf_split *split, bool real) {
  return real ? split->n1 / 2 + 1 : split->n1;
}

/* A row must be long enough for a whole vector at its start and another at its end. */
static inline bool pf_split_takes_rows(pf_target target, size_t n1) { return n1 >= 2 * pf_lanes(target); }

/* Whether PF_SPLIT_SHORT takes these sides. */
bool pf_split_is_short(pf_target target, size_t n1, size_t n2);

/* Whether the twiddles are kept as two small tables. */
bool pf_split_is_factored(pf_target target, const pf_split *split, bool real);

#endif
