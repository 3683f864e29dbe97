/* Rader's columns on a cyclic length of at least 2 (n - 1). */
#define PADDED 1
#include "convolution/fft/permuted_column_ends.h"

const pf_fft_ends_table VARIANT(pf_fft_permuted_padded_column_kernels) = {.execute = execute,
                                                                          .root = {
#define TEMPLATE "convolution/fft/root_entry.h"
#include "convolution/fft/each_radix.h"
                                                                          }};
