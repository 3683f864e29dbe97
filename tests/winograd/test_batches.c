/* Batches with lanes across rows, against the plan for one row: the same results, and no more operations. */
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"
#include "library/samples.h"
#include "math/primes.h"

static primefft_plan *plan_of(const char *backend, primefft_problem problem) {
  primefft_plan *plan = NULL;
  if (primefft_plan_create(&plan, backend, &problem) != PRIMEFFT_OK)
    fail_msg("%s at %zu: %s", backend, problem.n, primefft_last_error());
  return plan;
}

/* Two groups of the widest vector, and a row left over. */
enum { ROWS = 17 };

static void check_rows(const char *backend, primefft_problem problem) {
  primefft_plan *batch = plan_of(backend, problem);
  primefft_problem row = problem;
  row.batch = 1;
  primefft_plan *single = plan_of(backend, row);
  const size_t row_bytes = primefft_input_bytes(&row);
  char *in = random_input(&problem, problem.n), *out = transformed(batch, &problem, in);
  long double *expected = allocate(2 * problem.n * sizeof *expected);
  for (size_t r = 0; r < problem.batch; r++) {
    void *alone = transformed(single, &row, in + r * row_bytes);
    for (size_t j = 0; j < 2 * problem.n; j++) expected[j] = get_real(&row, alone, j);
    const double error = relative_error(&row, out + r * row_bytes, expected);
    if (!(error <= 2 * primefft_plan_error_bound(batch)))
      fail_msg("%s: row %zu is off by %g", primefft_plan_description(batch), r, error);
    free(alone);
  }
  free(expected);
  free(in);
  free(out);
  primefft_plan_destroy(single);
  primefft_plan_destroy(batch);
}

/* Every instruction set with vectors and both precisions. The directions take turns. */
static void check_length(const char *backend, size_t n, bool has_f32) {
  static size_t turn;
  primefft_problem problem = {.n = n, .batch = ROWS};
  for (problem.isa = PRIMEFFT_ISA_SCALAR + 1; primefft_isa_name(problem.isa); problem.isa++)
    for (int single = 0; single <= has_f32 && primefft_isa_available(problem.isa); single++) {
      problem.precision = single ? PRIMEFFT_F32 : PRIMEFFT_F64;
      problem.transform = turn++ % 3 ? PRIMEFFT_FORWARD : PRIMEFFT_BACKWARD;
      check_rows(backend, problem);
    }
}

static void every_row_is_transformed(void **state) {
  (void)state;
  for (size_t n = 1; n <= (is_slow_run() ? 67U : 257U); n++) {
    if (n <= 40 || n % 8 == 7) check_length("chirpz-winograd", n, true);
    if (!pf_is_prime(n)) continue;
    check_length("rader-winograd", n, true);
    if (n <= 47 || n == 61 || n == 67) check_length("winograd-min", n, n <= 19 || n == 31);
  }
  check_length("rader-winograd", 1021, true);
}

static primefft_counts counts_of(const char *backend, primefft_problem problem) {
  primefft_plan *plan = plan_of(backend, problem);
  primefft_counts counts;
  assert_int_equal(primefft_plan_counts(plan, &counts), PRIMEFFT_OK);
  if (problem.batch > 1) assert_non_null(strstr(primefft_plan_description(plan), "lanes across"));
  primefft_plan_destroy(plan);
  return counts;
}

static void assert_scalar_counts(const char *backend, size_t n, primefft_isa isa, primefft_precision precision) {
  const primefft_counts scalar = counts_of(backend, (primefft_problem){.n = n, .isa = PRIMEFFT_ISA_SCALAR});
  const primefft_counts batch =
      counts_of(backend, (primefft_problem){.n = n, .batch = 16, .isa = isa, .precision = precision});
  assert_int_equal((size_t)(batch.muls + batch.fmas), (size_t)(scalar.muls + scalar.fmas));
  assert_int_equal((size_t)(batch.adds + batch.fmas), (size_t)(scalar.adds + scalar.fmas));
  if (strcmp(backend, "winograd-min") == 0) assert_int_equal((size_t)batch.rational_muls, (size_t)scalar.rational_muls);
}

/* No lane is idle, so whole groups take just what scalar code does. */
static void groups_have_the_scalar_counts(void **state) {
  (void)state;
  static const size_t primes[] = {2, 7, 13, 19, 67, 97, 127, 241};
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR + 1; primefft_isa_name(isa); isa++)
    for (size_t i = 0; primefft_isa_available(isa) && i < LENGTH_OF(primes); i++) {
      assert_scalar_counts("rader-winograd", primes[i], isa, PRIMEFFT_F32);
      assert_scalar_counts("chirpz-winograd", primes[i], isa, PRIMEFFT_F32);
      if (primes[i] <= 13) assert_scalar_counts("winograd-min", primes[i], isa, PRIMEFFT_F32);
      if (primes[i] == 67 && isa != PRIMEFFT_ISA_NEON) assert_scalar_counts("winograd-min", 67, isa, PRIMEFFT_F64);
    }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_row_is_transformed),
      cmocka_unit_test(groups_have_the_scalar_counts),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
