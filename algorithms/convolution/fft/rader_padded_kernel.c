/* The outer pass for Rader's conversion on a cyclic length of at least 2 (n - 1); the code is in rader_steps.h. */
#define PADDED 1
#define SHIFTED 0
#define HAS_OUTER(radix) USUAL_OUTER(radix)
#include "convolution/fft/rader_steps.h"

const pf_fft_outer_table TARGET(pf_fft_rader_padded_kernels) = {.execute = execute,
                                                                .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                                }};
