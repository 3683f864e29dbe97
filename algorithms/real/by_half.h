/* Real data of even length N = 2 m by a complex transform of length m.
 *
 * The samples are read as z(j) = x(2j) + i x(2j + 1). With a = Z(k) and b = conj Z(m - k), the spectra of the even and
 * the odd samples are (a + b)/2 and (a - b)/2i, and one step of radix 2 joins them:
 *
 *     X(k) = b + T(k) (a - b),        conj X(m - k) = a - T(k) (a - b),        T(k) = (1 - i W_N^k) / 2.
 *
 * c2r takes the same step first, from X to Z, with conj T and all of it doubled. */
#ifndef PF_REAL_BY_HALF_H
#define PF_REAL_BY_HALF_H

#include "core/meter.h"
#include "core/recipe.h"

typedef struct pf_real_by_half {
  size_t m, threads;
  pf_child half;
  const void *factors; /* vectors of T(k), or of 2 conj T(k), for k = 1 ... m/2 */
} pf_real_by_half;

typedef struct pf_real_by_half_table {
  primefft_execute_function *r2c, *c2r;
} pf_real_by_half_table;

/* `half_solver` plans the complex transform. */
void pf_solve_real_by_half(pf_planner *planner, pf_recipe *best, pf_solver *half_solver);

/* The work on top of the complex transform's, by the model of columns/cost.h. */
void pf_meter_real_by_half(pf_meter *meter, size_t n);

/* From the pf_recipe of the complex transform. */
pf_build_function pf_build_real_by_half;

#endif
