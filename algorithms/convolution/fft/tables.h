/* Builds the tables of an FFT convolution. Each function returns false or NULL when memory is short. */
#ifndef PF_FFT_TABLES_H
#define PF_FFT_TABLES_H

#include "convolution/fft/builder.h"

bool pf_fft_build_outer_tables(const pf_fft_builder *builder); /* outer_tables.c */
bool pf_fft_build_levels(const pf_fft_builder *builder);       /* level_tables.c */
bool pf_fft_build_spectrum(const pf_fft_builder *builder);     /* spectrum.c */

/* The table of odd_butterfly.h, for an odd radix that divides the order of `roots`. */
void *pf_fft_odd_constants(pf_planner *planner, pf_arena *arena, primefft_precision precision, const pf_roots *roots,
                           size_t radix);

#endif
