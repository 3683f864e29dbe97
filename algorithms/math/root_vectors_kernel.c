/* The kernel of root_vectors.h. */
#include "math/root_lanes.h"
#include "math/root_vectors.h"

_Static_assert(2 * LANES <= PF_MAX_LANES, "callers keep a vector's exponents in an array of that size");

static void set(void *table, primefft_precision precision, size_t first, size_t count, const pf_root_vectors *values) {
  const size_t lanes = table_lanes(precision);
  const bool backward = values->backward;
  for (size_t lane = 0; lane < lanes; lane += LANES) {
    progression powers = start_progression(values->roots, precision, values->exponents + lane, values->steps + lane);
    for (size_t vector = first; vector < first + count; vector++) {
      const cvec root = next_power(&powers);
      c_store_in_table(table, precision, 2 * lanes * vector + lane, backward ? c_conj(root) : root);
    }
  }
}

const pf_root_vector_table VARIANT(pf_root_vector_kernels) = {.set = set};
