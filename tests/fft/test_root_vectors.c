/* Tables that are filled by vectors hold what pf_root() gives, on every instruction set. */
#include <math.h>

#include "library/cases.h"
#include "math/root_vectors.h"

enum { VECTORS = 5000, ORDER = 1 << 28 };

static double real_at(const void *table, primefft_precision precision, size_t index) {
  return precision == PRIMEFFT_F32 ? (double)((const float *)table)[index] : ((const double *)table)[index];
}

/* In f32 each vector comes from the one before it, and even the last must be off by no more than its rounding. */
static void check_table(pf_target target, const pf_root_vectors *values, void *table) {
  const size_t lanes = pf_lanes(target);
  const double tolerance = target.precision == PRIMEFFT_F32 ? 1.001 * 0x1p-25 : 0x1p-53;
  pf_root_vector_kernels(target.isa)->set(table, target.precision, 0, VECTORS, values);
  for (size_t vector = 0; vector < VECTORS; vector++)
    for (size_t lane = 0; lane < lanes; lane++) {
      const size_t index = 2 * lanes * vector + lane, exponent = values->exponents[lane] + vector * values->steps[lane];
      const pf_complex root = pf_signed_root(values->roots, exponent, values->backward);
      assert_true(fabs(real_at(table, target.precision, index) - root.re) <= tolerance);
      assert_true(fabs(real_at(table, target.precision, index + lanes) - root.im) <= tolerance);
    }
}

static void long_progressions_do_not_drift(void **state) {
  (void)state;
  pf_arena arena = {0};
  pf_roots roots;
  void *table = pf_allocate(&arena, VECTORS, PF_MAX_LANES * sizeof(pf_complex));
  assert_true(table && pf_roots_init(&roots, &arena, ORDER));
  pf_root_vectors values = {.roots = &roots};
  for (uint32_t lane = 0; lane < PF_MAX_LANES; lane++) {
    values.exponents[lane] = 1009 * lane;
    values.steps[lane] = ORDER / VECTORS / (lane + 1);
  }
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    for (int kind = 0; kind < 4 && primefft_isa_available(isa); kind++) {
      values.backward = kind % 2 != 0;
      check_table((pf_target){.isa = isa, .precision = kind < 2 ? PRIMEFFT_F64 : PRIMEFFT_F32}, &values, table);
    }
  pf_arena_release(&arena);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(long_progressions_do_not_drift)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
