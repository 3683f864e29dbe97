/* Uses the symmetry of an even filter's spectrum; mirror.c explains it. */
#ifndef PF_FFT_MIRROR_H
#define PF_FFT_MIRROR_H

#include "convolution/fft/builder.h"

/* f32: fills in the blocks that were left out, down to whole blocks of the inner pass. The outer pass must not
 * transpose. */
void pf_fft_copy_mirror_images(const pf_fft_builder *builder, float *spectrum);

/* f64: replaces bins f and -f by their mean. */
void pf_fft_average_mirror_images(const pf_fft_builder *builder, double *spectrum);

#endif
