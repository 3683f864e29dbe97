/* Constructs the short modules of coprime/modules.h. */
#ifndef PF_GENERATOR_SHORT_DFT_H
#define PF_GENERATOR_SHORT_DFT_H

#include <stdbool.h>

#include "coprime/modules.h"
#include "generator/program.h"

/* Fills an empty program with y = B diag(table) A x: x(j) is loaded from slot j and y(k) stored to slot k. Every path
 * between them passes one GEN_TABLE product, and those are numbered in the order of their nodes. A module that is not
 * to be `nested` may save additions by having more products by one. */
void gen_short_dft(gen_program *program, size_t n, bool nested);

/* Solves for the table that makes such a program the forward DFT, and exits if there is none. */
pf_short_module gen_derive_module(const gen_program *program, size_t n);

#endif
