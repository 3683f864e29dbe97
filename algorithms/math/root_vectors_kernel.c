/* The kernel of root_vectors.h. */
#include "math/root_lanes.h"
#include "math/root_vectors.h"

_Static_assert(2 * LANES <= PF_MAX_LANES, "callers keep a vector's exponents in an array of that size");

static void set(void *table, primefft_precision precision, size_t first, size_t count, const pf_root_vectors *values) {
  const size_t lanes = table_lanes(precision);
  const bool backward = values->backward;
  const pf_roots roots = *values->roots;
  for (size_t lane = 0; lane < lanes; lane += LANES) {
    progression powers = start_progression(&roots, precision, load_exponents(values->exponents + lane),
                                           load_exponents(values->steps + lane));
    for (size_t vector = first; vector < first + count; vector++) {
      const cvec root = next_power(&powers);
      c_store_in_table(table, precision, 2 * lanes * vector + lane, backward ? c_conj(root) : root);
    }
  }
}

static void look_up(pf_complex *list, const pf_roots *shared_roots, const uint32_t *exponents, size_t count,
                    bool backward) {
  const pf_roots roots = *shared_roots;
  size_t i = 0;
  for (; i + LANES <= count; i += LANES) {
    const cvec root = c_roots(&roots, load_exponents(exponents + i));
    c_store((real *)(list + i), backward ? c_conj(root) : root);
  }
  for (; i < count; i++) list[i] = pf_signed_root(&roots, exponents[i], backward);
}

static void set_half_factors(void *table, primefft_precision precision, const pf_roots *shared_roots, size_t n,
                             bool c2r) {
  const pf_roots roots = *shared_roots;
  const size_t lanes = table_lanes(precision);
  const uint32_t last = (uint32_t)(n / 4), step = (uint32_t)(roots.order / n);
  const vec one = v_set(1), re_scale = v_set(c2r ? 1 : 0.5), im_scale = v_set(c2r ? 1 : -0.5);
  for (size_t first = 0; first < last; first += lanes)
    for (size_t lane = 0; lane < lanes; lane += LANES) {
      const exponent_lanes k = count_from(1 + first + lane);
      const cvec w = c_roots(&roots, (k & (exponent_lanes)(k <= last)) * step);
      c_store_in_table(table, precision, 2 * first + lane,
                       (cvec){v_mul(v_add(one, w.im), re_scale), v_mul(w.re, im_scale)});
    }
}

const pf_root_vector_table TARGET(pf_root_vector_kernels) = {
    .set = set, .look_up = look_up, .set_half_factors = set_half_factors};
