/* The peers `fftw` and `fftw-estimate`. FFTW is GPL, and only this plugin links its double and float libraries. */
#include <fftw3.h>

#include "fftw_adapter.h"

static const pf_fftw_adapter *adapter(const primefft_problem *problem) {
  return problem->precision == PRIMEFFT_F32 ? &pf_fftw_f32 : &pf_fftw_f64;
}

static primefft_status plan_by_measuring(const primefft_problem *problem, primefft_instance *instance) {
  return adapter(problem)->plan(problem, FFTW_MEASURE, instance);
}

static primefft_status plan_by_estimating(const primefft_problem *problem, primefft_instance *instance) {
  return adapter(problem)->plan(problem, FFTW_ESTIMATE, instance);
}

static void destroy(void *state) { (*(const pf_fftw_adapter **)state)->destroy(state); }

static primefft_status count(const primefft_problem *problem, primefft_counts *counts) {
  return adapter(problem)->count(problem, counts);
}

/* Such as "fftw-3.3.10-sse2-avx", which names the instruction sets of the build. */
static const char *version(void) { return fftw_version; }

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backends[] = {
      {.interface_version = PRIMEFFT_INTERFACE_VERSION,
       .flags = PRIMEFFT_BACKEND_PEER | PRIMEFFT_BACKEND_LAYOUTS | PRIMEFFT_BACKEND_THREADS,
       .name = "fftw",
       .summary = "FFTW, planned with FFTW_MEASURE; any length",
       .plan = plan_by_measuring,
       .destroy = destroy,
       .count = count,
       .version = version},
      {.interface_version = PRIMEFFT_INTERFACE_VERSION,
       .flags = PRIMEFFT_BACKEND_PEER | PRIMEFFT_BACKEND_LAYOUTS | PRIMEFFT_BACKEND_THREADS,
       .name = "fftw-estimate",
       .summary = "FFTW, planned with FFTW_ESTIMATE; any length",
       .plan = plan_by_estimating,
       .destroy = destroy,
       .count = count,
       .version = version},
  };
  return index < sizeof backends / sizeof *backends ? &backends[index] : NULL;
}
