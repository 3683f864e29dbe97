/* The outer pass for Rader's conversion on a cyclic length of exactly n - 1; the code is in rader_steps.h. An odd radix
 * is of use if it leaves only one lane empty. */
#define PADDED 0
#define SHIFTED 0
#define HAS_OUTER(radix)                                                                                               \
  (USUAL_OUTER(radix) || (LANES >= 8 && (radix) == 7) ||                                                               \
   (LANES >= 8 && REGISTERS > 16 && (radix) >= 10 && (radix) % 2 == 0) || (LANES == 16 && (radix) == 15))
#include "convolution/fft/rader_steps.h"

const pf_fft_outer_table TARGET(pf_fft_rader_kernels) = {.execute = execute,
                                                         .passes = {
#define TEMPLATE "convolution/fft/outer_entry.h"
#include "convolution/fft/each_radix.h"
                                                         }};
