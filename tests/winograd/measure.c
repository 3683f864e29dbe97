#include "winograd/measure.h"

#include <string.h>

#include "convolution/winograd/engine.h"
#include "core/backend.h"

static count_row measure(const primefft_backend *backend, size_t n, size_t *rational_muls) {
  const primefft_problem problem = {.n = n, .batch = 1, .isa = PRIMEFFT_ISA_SCALAR};
  primefft_counts measured = {.rational_muls = -1};
  assert_int_equal(backend->count(&problem, &measured), PRIMEFFT_OK);
  if (rational_muls) {
    assert_true(measured.rational_muls >= 0);
    *rational_muls = (size_t)measured.rational_muls;
  }
  return (count_row){n, (size_t)(measured.muls + measured.fmas), (size_t)(measured.adds + measured.fmas)};
}

count_row measure_dft(const char *backend, size_t n, size_t *rational_muls) {
  size_t index = 0;
  while (primefft_backend_name(index) && strcmp(primefft_backend_name(index), backend) != 0) index++;
  assert_non_null(primefft_builtin_backend(index));
  return measure(primefft_builtin_backend(index), n, rational_muls);
}

/* A hash, so that the filter has no symmetry that could hide a wrong index. */
int convolution_kernel(size_t k) { return (k * k * k + 5 * k + 3) * 2654435761U % 8191 % 2 == 0 ? 1 : -1; }

static primefft_status plan_convolution(pf_planner *planner) {
  const size_t length = planner->problem->n - 1;
  uint32_t *place = pf_allocate(&planner->temporary, 2 * length, sizeof *place);
  if (!place) return PRIMEFFT_OUT_OF_MEMORY;
  uint32_t *filter = place + length;
  /* The order 2n is never that of Rader's filter, for which the engine has straight-line code. */
  for (size_t k = 0; k < length; k++) {
    place[k] = (uint32_t)(k + 1);
    filter[k] = convolution_kernel(k) > 0 ? 0 : (uint32_t)(length + 1);
  }
  return pf_winograd_engine(planner, &(pf_convolution){.conversion = PF_CONVERSION_RADER,
                                                       .length = length,
                                                       .order = 2 * (length + 1),
                                                       .filter = filter,
                                                       .gather = place,
                                                       .scatter = place});
}

PF_BACKEND(convolution, plan_convolution, "convolution", 0, "the Winograd engine alone");

/* Pre- and post-processing take two complex additions. */
count_row measure_convolution(size_t length) {
  const count_row both_parts = measure(&pf_convolution_backend, length + 1, NULL);
  return (count_row){length, both_parts.muls / 2, both_parts.adds / 2 - 2};
}
