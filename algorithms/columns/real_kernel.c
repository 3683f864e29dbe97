/* The steps that columns of real data take before and after their child plan, and the product. See real.h. */
#include "columns/real.h"
#include "simd/half_step.h"
#include "simd/tile.h"

INLINE cvec *rows_of(void *tiles) { return ((pf_tiles *)tiles)->data; }

/* ---- By half the length: the samples, two at a time, are a complex tile already ---- */

INLINE void exchange_rows(const pf_real_columns *plan, cvec *z, bool doubled) {
  const size_t m = plan->n / 2;
  const real *factor = plan->factors;
  for (size_t k = 1; k <= m / 2; k++, factor += 2) {
    cvec front = z[k], back = z[m - k];
    half_step(&front, &back, c_set(factor), doubled);
    z[k] = front, z[m - k] = back;
  }
}

static primefft_status r2c_by_half(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_columns *plan = state;
  cvec *z = rows_of(out);
  pf_run(&plan->inner, in, out, scratch);
  exchange_rows(plan, z, false);
  z[plan->n / 2] = (cvec){v_sub(z[0].re, z[0].im), v_zero()};
  z[0] = (cvec){v_add(z[0].re, z[0].im), v_zero()};
  return PRIMEFFT_OK;
}

static primefft_status c2r_by_half(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_columns *plan = state;
  cvec *z = rows_of(out);
  z[0] = (cvec){v_add(z[0].re, z[plan->n / 2].re), v_sub(z[0].re, z[plan->n / 2].re)};
  exchange_rows(plan, z, true);
  pf_run(&plan->inner, in, out, scratch);
  return PRIMEFFT_OK;
}

/* ---- Folded: the second half of the tile holds the folded samples ---- */

/* Long sums are halved, so that their error grows as log(count). */
static vec sum_of_real_parts(const cvec *z, size_t count) {
  enum { LONGEST_PLAIN_SUM = 32 }; /* as in simd/fold.h */
  if (count > LONGEST_PLAIN_SUM)
    return v_add(sum_of_real_parts(z, count / 2), sum_of_real_parts(z + count / 2, count - count / 2));
  if (count == 1) return z->re;
  vec even = z[0].re, odd = z[1].re;
  for (size_t j = 2; j + 1 < count; j += 2) even = v_add(even, z[j].re), odd = v_add(odd, z[j + 1].re);
  return v_add(count % 2 != 0 ? v_add(even, z[count - 1].re) : even, odd);
}

static primefft_status r2c_folded(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_columns *plan = state;
  const size_t n = plan->n, half = n / 2;
  cvec *bins = rows_of(out), *folded = bins + half + 1;
  const vec *x = (const vec *)bins;
  (void)in;
  folded[0] = (cvec){x[0], v_zero()};
  for (size_t j = 1; j <= half; j++) folded[j] = (cvec){v_add(x[j], x[n - j]), v_sub(x[j], x[n - j])};
  const vec sum = v_add(x[0], sum_of_real_parts(folded + 1, half));
  pf_run(&plan->inner, folded, bins, scratch);
  bins[0] = (cvec){sum, v_zero()};
  return PRIMEFFT_OK;
}

static primefft_status c2r_folded(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_columns *plan = state;
  const size_t n = plan->n, half = n / 2;
  cvec *bins = rows_of(out), *folded = bins + half + 1;
  vec *x = (vec *)bins;
  (void)in;
  const vec sum = sum_of_real_parts(bins + 1, half);
  pf_run(&plan->inner, bins, folded, scratch);
  x[0] = v_add(x[0], v_add(sum, sum));
  for (size_t j = 1; j <= half; j++) {
    const cvec z = folded[j];
    x[j] = v_add(z.re, z.im), x[n - j] = v_sub(z.re, z.im);
  }
  return PRIMEFFT_OK;
}

/* Sums `groups` of the table's groups of outputs at once, from output `first` on. One group has too few sums to keep
 * the multipliers busy. */
INLINE void sum_groups(const pf_real_product *plan, const cvec *in, cvec *out, size_t first, size_t groups) {
  enum { OUTPUTS = PF_FFT_ODD_OUTPUTS };
  const size_t half = plan->half;
  const real *constants = (const real *)plan->constants + 2 * (first - 1) * half;
  cvec sums[2 * OUTPUTS];
  UNROLL
  for (size_t k = 0; k < groups * OUTPUTS; k++) sums[k] = c_zero();
  for (size_t j = 1; j <= half; j++, constants += 2 * (size_t)OUTPUTS) {
    const cvec z = in[j];
    UNROLL
    for (size_t k = 0; k < groups * OUTPUTS; k++) {
      const real *root = constants + 2 * (k / OUTPUTS * half * OUTPUTS + k % OUTPUTS);
      sums[k] = (cvec){v_fma(v_set(root[0]), z.re, sums[k].re), v_fnma(v_set(root[1]), z.im, sums[k].im)};
    }
  }
  UNROLL
  for (size_t k = 0; k < groups * OUTPUTS; k++) {
    const cvec sum = plan->doubles ? c_add(sums[k], sums[k]) : sums[k];
    if (first + k <= half) out[first + k] = (cvec){v_add(in->re, sum.re), sum.im};
  }
}

static primefft_status product(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_product *plan = state;
  size_t first = 1;
  (void)scratch;
  for (; first + PF_FFT_ODD_OUTPUTS <= plan->half; first += 2 * (size_t)PF_FFT_ODD_OUTPUTS)
    sum_groups(plan, in, out, first, 2);
  if (first <= plan->half) sum_groups(plan, in, out, first, 1);
  return PRIMEFFT_OK;
}

/* ---- As complex data ---- */

static primefft_status r2c_as_complex(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_columns *plan = state;
  cvec *z = rows_of(out);
  vec *x = (vec *)z;
  for (size_t j = plan->n; j-- > 0;) x[2 * j] = x[j], x[2 * j + 1] = v_zero();
  pf_run(&plan->inner, in, out, scratch);
  z[0].im = v_zero();
  return PRIMEFFT_OK;
}

static primefft_status c2r_as_complex(const void *state, const void *in, void *out, void *scratch) {
  const pf_real_columns *plan = state;
  const size_t n = plan->n;
  cvec *z = rows_of(out);
  vec *x = (vec *)z;
  z[0].im = v_zero();
  for (size_t k = 1; k <= n / 2; k++) z[n - k] = c_conj(z[k]);
  pf_run(&plan->inner, in, out, scratch);
  for (size_t j = 1; j < n; j++) x[j] = x[2 * j];
  return PRIMEFFT_OK;
}

const pf_real_column_table TARGET(pf_real_column_kernels) = {
    .r2c = {r2c_by_half, r2c_folded, r2c_folded, r2c_as_complex},
    .c2r = {c2r_by_half, c2r_folded, c2r_folded, c2r_as_complex},
    .product = product};
