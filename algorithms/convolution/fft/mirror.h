/* Uses the symmetry of an even kernel's spectrum; mirror.c explains it. */
#ifndef PF_FFT_MIRROR_H
#define PF_FFT_MIRROR_H

#include "convolution/fft/tables.h"

/* Fills in the blocks that were left out, down to whole inner passes. The outer pass must not transpose. */
void pf_fft_copy_mirror_images(const pf_fft_builder *builder, float *spectrum);

void pf_fft_average_mirror_images(const pf_fft_builder *builder, double *spectrum);

#endif
