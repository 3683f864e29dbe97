/* Column transforms of real data. Each lane has a transform to itself. Two real rows could share one complex lane, but
 * then each would get the other's rounding errors, and its NaNs.
 *
 *   PF_REAL_BY_HALF      an even length: complex columns of half the length, and the step of real/by_half.h
 *   PF_REAL_BY_PRODUCT   an odd prime: the two real sums of backends/direct.c, on folded data
 *   PF_REAL_BY_RADER     an odd prime: those sums as two convolutions (convolution/fft/real_rader_kernel.c)
 *   PF_REAL_AS_COMPLEX   any odd length: complex columns whose imaginary parts are zero
 *
 * The plan works in place on one split tile (base/tiles.h) of n + 1 rows. The samples are its first n vectors of
 * reals, and the bins its first n/2 + 1 rows.
 *
 * The two methods on folded data (simd/fold.h) are child plans from one array of n/2 + 1 complex vectors to another:
 *
 *     out(k) = Re in(0) + c (sum of Re in(j) cos(2 pi j k / n) - i sum of Im in(j) sin(2 pi j k / n)),
 *
 * for j and k from 1, where c is 1 for r2c and 2 for c2r. They may overwrite out(0). */
#ifndef PF_COLUMNS_REAL_H
#define PF_COLUMNS_REAL_H

#include "columns/columns.h"

typedef enum pf_real_method {
  PF_REAL_BY_HALF,
  PF_REAL_BY_PRODUCT,
  PF_REAL_BY_RADER,
  PF_REAL_AS_COMPLEX
} pf_real_method;

typedef struct pf_real_column_decomposition {
  size_t n;
  pf_real_method method;
  pf_column_decomposition complex; /* PF_REAL_BY_HALF, PF_REAL_AS_COMPLEX */
  pf_fft_decomposition folded;     /* PF_REAL_BY_RADER */
  double folded_cost;
} pf_real_column_decomposition;

/* For n from 3. False if `methods` has none for it, or memory is short. */
bool pf_choose_real_columns(pf_planner *planner, const pf_meter *meter, size_t n, pf_column_methods methods,
                            pf_real_column_decomposition *decomposition);

void pf_meter_real_columns(pf_meter *meter, const pf_real_column_decomposition *decomposition, size_t tiles);

primefft_status pf_plan_real_columns(pf_planner *planner, const pf_real_column_decomposition *decomposition,
                                     primefft_transform transform, pf_child *child);

/* ---- What the planner shares with the kernels ---- */

typedef struct pf_real_columns {
  size_t n;
  pf_child inner;
  const void *factors; /* PF_REAL_BY_HALF */
} pf_real_columns;

typedef struct pf_real_product {
  size_t half;
  bool doubles;          /* c is 2 */
  const void *constants; /* as in convolution/fft/odd_butterfly.h */
} pf_real_product;

typedef struct pf_real_column_table {
  primefft_execute_function *r2c[PF_REAL_AS_COMPLEX + 1], *c2r[PF_REAL_AS_COMPLEX + 1]; /* by method */
  primefft_execute_function *product;
} pf_real_column_table;

/* The factors T(k) of real/by_half.h for the planner's problem, in vectors of that instruction set; NULL when memory is
 * short. */
void *pf_real_by_half_factors(pf_planner *planner, primefft_isa isa);

#endif
