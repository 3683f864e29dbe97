/* A split in the form PF_SPLIT_SHORT: PF_SPLIT_MATRIX where each side is one butterfly, as one function. At these
 * lengths the calls of the child plans would take as long as their arithmetic. */
#include "convolution/fft/butterflies.h"
#include "mixed_radix/steps.h"

/* With fewer lanes `direct` is as fast. With 16 registers the wide butterflies spill. */
#if LANES >= 8
#define LONGEST_SIDE (REGISTERS > 16 ? 16 : 8)

typedef cvec short_matrix[LONGEST_SIDE / LANES][LONGEST_SIDE];

#define TEMPLATE "mixed_radix/short_sides.h"
#include "convolution/fft/each_radix.h"

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  (void)scratch;
  const pf_split_plan *plan = state;
  short_matrix y;
  switch (plan->n1) {
#define SIDE(radix) PASTE(first_side, radix)(plan, in, y)
#define TEMPLATE "mixed_radix/short_case.h"
#include "convolution/fft/each_radix.h"
#undef SIDE
  default: __builtin_unreachable();
  }
  switch (plan->n2) {
#define SIDE(radix) PASTE(second_side, radix)(plan, y, out)
#define TEMPLATE "mixed_radix/short_case.h"
#include "convolution/fft/each_radix.h"
  default: __builtin_unreachable();
  }
  return PRIMEFFT_OK;
}

const pf_split_table TARGET(pf_split_short_kernels) = {{execute, execute}, LONGEST_SIDE};
#else
const pf_split_table TARGET(pf_split_short_kernels) = {{NULL}, 0};
#endif
