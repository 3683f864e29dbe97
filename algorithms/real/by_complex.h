/* A real transform as a complex one of the same length, for the methods that have no use for the symmetry.
 * It moves data and does no arithmetic of its own. */
#ifndef PF_REAL_BY_COMPLEX_H
#define PF_REAL_BY_COMPLEX_H

#include "core/recipe.h"

/* `complex_solver` plans the complex transform. */
void pf_solve_real_by_complex(pf_planner *planner, pf_recipe *best, pf_solver *complex_solver);

/* From the pf_recipe of the complex transform. */
pf_build_function pf_build_real_by_complex;

#endif
