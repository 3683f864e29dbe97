/* The step of real/by_half.h between Z and X. It takes k and m - k together, so it works in place. */
#include "core/threads.h"
#include "real/by_half.h"
#include "simd/half_step.h"
#include "simd/reversed.h"

/* `count` values of k from `k` on, and their mirror images. */
INLINE void exchange(const real *from, real *to, size_t m, size_t k, size_t count, cvec factor, bool doubled) {
  const size_t mirror = m + 1 - k - count;
  cvec front = c_load_some(from + 2 * k, count), back = c_load_reversed(from + 2 * mirror, count);
  half_step(&front, &back, factor, doubled);
  c_store_some(to + 2 * k, count, front);
  c_store_reversed(to + 2 * mirror, count, back);
}

/* The values of k after `first` and up to `end`. */
INLINE void exchange_some(const pf_real_by_half *plan, const real *from, real *to, size_t first, size_t end,
                          bool doubled) {
  const size_t m = plan->m;
  const cvec *factor = (const cvec *)plan->factors + first / LANES;
  size_t k = first + 1;
  for (; k + LANES - 1 <= end; k += LANES) exchange(from, to, m, k, LANES, *factor++, doubled);
  if (k <= end) exchange(from, to, m, k, end + 1 - k, *factor, doubled);
}

typedef struct call {
  const pf_real_by_half *plan;
  const real *from;
  real *to;
  bool doubled;
} call;

INLINE void exchange_share(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  (void)seat;
  exchange_some(c->plan, c->from, c->to, first, end, c->doubled);
}

INLINE void exchange_all(const call c) { PF_LOOP(c.plan->threads, c.plan->m / 2, LANES, exchange_share, call, c); }

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_by_half *plan = state;
  real *bins = out;
  pf_run(&plan->half, in, out, scratch);
  const real even = bins[0], odd = bins[1];
  exchange_all((call){plan, bins, bins, false});
  bins[0] = r_add(even, odd), bins[1] = 0;
  bins[2 * plan->m] = r_sub(even, odd), bins[2 * plan->m + 1] = 0;
  return PRIMEFFT_OK;
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_by_half *plan = state;
  const real *bins = in;
  real *z = out;
  z[0] = r_add(bins[0], bins[2 * plan->m]), z[1] = r_sub(bins[0], bins[2 * plan->m]);
  exchange_all((call){plan, bins, z, true});
  pf_run(&plan->half, z, z, scratch);
  return PRIMEFFT_OK;
}

const pf_real_by_half_table TARGET(pf_real_by_half_kernels) = {execute_r2c, execute_c2r};
