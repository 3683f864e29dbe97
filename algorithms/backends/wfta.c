/* `wfta`: Winograd's Fourier transform algorithm. As in pfa.c, a length N = n1 n2 ... with coprime factors gives a
 * multidimensional DFT. The short DFT of length n_i, a module, is B_i diag(d_i) A_i, where A_i and B_i only add and d_i
 * holds its constants. The modules are nested, so that all their products merge into one diagonal. With x for the
 * Kronecker product, the transform is
 *
 *     (B_1 x B_2 x ...) diag(d_1 x d_2 x ...) (A_1 x A_2 x ...).
 *
 *     the order of the nest             coprime/arrange.c
 *     the index maps and the diagonal   coprime/tables.c
 *     A_i and B_i, and d_i              generator/short_dft.c, short_constants.c
 *     the passes over the data          coprime/kernel.c, passes.h */
#include "coprime/coprime.h"
#include "core/backend.h"

static primefft_status plan(pf_planner *planner) { return pf_plan_coprime(planner, PF_WFTA); }

PF_BACKEND(wfta, plan, "wfta", 0, "Winograd's nested Fourier transform algorithm; divisors of 720720");
