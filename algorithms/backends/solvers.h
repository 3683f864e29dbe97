/* The solvers (core/recipe.h) of the backends that `auto` chooses among. Each is in its backend's file, and offers
 * only plans whose error is like a good FFT's. */
#ifndef PF_SOLVERS_H
#define PF_SOLVERS_H

#include "core/recipe.h"

pf_solver pf_solve_direct, pf_solve_rader_winograd, pf_solve_rader_fft, pf_solve_chirpz, pf_solve_mixed_radix,
    pf_solve_pfa;

/* `direct` where it takes columns as they lie, so that its cost includes the layout's. */
pf_solver pf_solve_direct_columns;

/* The cheapest of them all. It has a recipe for every problem. */
pf_solver pf_solve_any;

#endif
