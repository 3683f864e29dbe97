/* The cost model of the folded product, in the same nominal nanoseconds as that of the FFT engine. */
#ifndef PF_DIRECT_COST_H
#define PF_DIRECT_COST_H

#include "core/meter.h"

typedef enum pf_direct_work {
  PF_DIRECT_TRANSFORM,
  PF_DIRECT_TERM,         /* a term is folded, and broadcast once for each panel */
  PF_DIRECT_MATRIX,       /* a vector of the matrix is used */
  PF_DIRECT_MATRIX_IN_L2, /* and comes from beyond L1 */
  PF_DIRECT_REAL,         /* the same four follow for real data */
  PF_DIRECT_WORK_KINDS = 2 * PF_DIRECT_REAL
} pf_direct_work;

pf_meter pf_new_direct_meter(pf_target target);

/* Adds the work for a length past the straight-line code. */
void pf_meter_direct(pf_meter *meter, size_t n, bool real);

/* One transform alone, by straight-line code or by the product. */
double pf_direct_row_cost(pf_target target, const primefft_problem *problem);

#endif
