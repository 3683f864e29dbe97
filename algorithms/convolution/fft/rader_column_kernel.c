/* Rader's conversion on columns (rader_column_steps.h), on a cyclic length of exactly n - 1. */
#define PADDED 0
#include "convolution/fft/rader_column_steps.h"

const pf_fft_outer_table TARGET(pf_fft_rader_column_kernels) = {.execute = execute,
                                                                .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                                }};
