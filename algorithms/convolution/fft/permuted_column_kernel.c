/* Rader's columns on a cyclic length of exactly n - 1. */
#define PADDED 0
#include "convolution/fft/permuted_column_ends.h"

const pf_fft_ends_table VARIANT(pf_fft_permuted_column_kernels) = {.execute = execute,
                                                                   .root = {
#define TEMPLATE "convolution/fft/root_entry.h"
#include "convolution/fft/each_radix.h"
                                                                   }};
