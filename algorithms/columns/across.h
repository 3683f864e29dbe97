/* A batch with one transform in each vector lane. A group of rows is gathered into a tile, goes through a column
 * transform, and is put back. Adjacent columns of a complex matrix are a tile already, and are used where they lie. */
#ifndef PF_COLUMNS_ACROSS_H
#define PF_COLUMNS_ACROSS_H

#include "columns/real.h"

/* How one side of the batch gets to its tile, or from it. */
typedef enum pf_move {
  PF_STAYS,      /* adjacent columns of complex data */
  PF_BY_VECTORS, /* adjacent columns, copied a row of the matrix at a time */
  PF_TRANSPOSED, /* contiguous rows */
  PF_BY_POINTS   /* any other layout */
} pf_move;

typedef struct pf_across_side {
  pf_layout layout;
  pf_move move;
} pf_across_side;

/* The scratch starts with the tile. */
typedef struct pf_across_rows {
  pf_across_side in, out;
  pf_child columns;
  size_t work_start; /* bytes of scratch before the child's */
} pf_across_rows;

typedef struct pf_across_rows_table {
  pf_rows_function *run;
} pf_across_rows_table;

/* Complex data uses only `complex`. */
typedef pf_real_column_decomposition pf_across_decomposition;

/* For the planner's batch, the cheaper of `solver`, whose plans may need their rows copied, and lanes across the rows
 * by one of `methods`. */
pf_recipe pf_solve_with_lanes(pf_planner *planner, pf_solver *solver, pf_column_methods methods);

static inline primefft_status pf_plan_with_lanes(pf_planner *planner, pf_solver *solver, pf_column_methods methods) {
  const pf_recipe best = pf_solve_with_lanes(planner, solver, methods);
  return pf_build(planner, &best);
}

/* What core/copies.h adds to one row in the first case. */
void pf_meter_copies(pf_meter *meter, const primefft_problem *problem);

/* The two halves of the second, on a pf_across_decomposition. The work is that of the whole batch. */
void pf_meter_across_rows(pf_meter *meter, const pf_across_decomposition *decomposition,
                          const primefft_problem *problem);
pf_build_function pf_build_across_rows;

#endif
