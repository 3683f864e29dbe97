#include "real/by_complex.h"

#include <string.h>

#include "columns/cost.h"

typedef struct wrapper {
  size_t n, real_bytes, buffer_bytes;
  pf_child complex;
} wrapper;

/* `size` is a constant at each call, so that the copies become plain moves. */
static inline void widen(char *complex, const char *real, size_t n, size_t size) {
  memset(complex, 0, 2 * n * size);
  for (size_t j = 0; j < n; j++) memcpy(complex + 2 * j * size, real + j * size, size);
}

static inline void narrow(char *real, const char *complex, size_t n, size_t size) {
  for (size_t j = 0; j < n; j++) memcpy(real + j * size, complex + 2 * j * size, size);
}

/* The imaginary parts of bin 0, and of bin n/2 if n is even. */
static void clear_self_conjugate_bins(const wrapper *w, char *bins) {
  memset(bins + w->real_bytes, 0, w->real_bytes);
  if (w->n % 2 == 0) memset(bins + (w->n + 1) * w->real_bytes, 0, w->real_bytes);
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  const wrapper *w = state;
  if (w->real_bytes == sizeof(float))
    widen(scratch, in, w->n, sizeof(float));
  else
    widen(scratch, in, w->n, sizeof(double));
  pf_run(&w->complex, scratch, scratch, (char *)scratch + w->buffer_bytes);
  clear_self_conjugate_bins(w, memcpy(out, scratch, (w->n / 2 + 1) * 2 * w->real_bytes));
  return PRIMEFFT_OK;
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  const wrapper *w = state;
  const size_t n = w->n;
  clear_self_conjugate_bins(w, memcpy(scratch, in, (n / 2 + 1) * 2 * w->real_bytes));
  float *floats = scratch;
  double *doubles = scratch;
  for (size_t k = 1; 2 * k < n; k++)
    if (w->real_bytes == sizeof(float))
      floats[2 * (n - k)] = floats[2 * k], floats[2 * (n - k) + 1] = -floats[2 * k + 1];
    else
      doubles[2 * (n - k)] = doubles[2 * k], doubles[2 * (n - k) + 1] = -doubles[2 * k + 1];
  pf_run(&w->complex, scratch, scratch, (char *)scratch + w->buffer_bytes);
  if (w->real_bytes == sizeof(float))
    narrow(out, scratch, n, sizeof(float));
  else
    narrow(out, scratch, n, sizeof(double));
  return PRIMEFFT_OK;
}

primefft_status pf_build_real_by_complex(pf_planner *planner, const void *choices) {
  const primefft_problem *real = planner->problem;
  wrapper *w = pf_allocate_state(planner, sizeof *w);
  if (!w) return PRIMEFFT_OUT_OF_MEMORY;
  pf_describe(planner, "real as complex");
  const primefft_status status = pf_plan_threaded_child(planner, choices, planner->threads, &w->complex);
  if (status != PRIMEFFT_OK) return status;
  w->n = real->n;
  w->real_bytes = pf_real_bytes(real->precision);
  (void)pf_reserve_scratch(planner, 2 * w->n * w->real_bytes);
  w->buffer_bytes = pf_reserve_scratch(planner, w->complex.scratch_bytes);
  planner->instance->execute = real->transform == PRIMEFFT_R2C ? execute_r2c : execute_c2r;
  return PRIMEFFT_OK;
}

void pf_solve_real_by_complex(pf_planner *planner, pf_recipe *best, pf_solver *complex_solver) {
  const primefft_problem *real = &best->problem;
  const double moves = (double)real->n * (double)pf_new_column_meter(planner->target).weights[PF_ROWS_MOVE];
  const primefft_problem problem = pf_part(planner, real->n, pf_complex_transform(real->transform));
  const pf_recipe complex = pf_solve(planner, complex_solver, problem, best->cost - moves);
  pf_offer(planner, best, complex.cost + moves, pf_build_real_by_complex, &complex, sizeof complex);
}
