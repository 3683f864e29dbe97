/* The results of the Winograd engine at every length that the tests of all backends only sample, its stated error
 * bounds, and the limits of its ranges. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "library/samples.h"
#include "math/primes.h"
#include "reference.h"
#include "winograd/measure.h"

/* The bound must hold, and from length 17 on, where the error is steady, it must not be idle either. */
static void check_bound(const char *backend, primefft_problem problem) {
  primefft_plan *plan = NULL;
  if (primefft_plan_create(&plan, backend, &problem) != PRIMEFFT_OK)
    fail_msg("%s at %zu: %s", backend, problem.n, primefft_last_error());
  reference *ref = reference_create(problem.n);
  assert_non_null(ref);
  long double *expected = allocate(2 * problem.n * sizeof *expected);
  double worst = 0;
  for (size_t points = 0; points < 500; points += problem.n) {
    void *in = random_input(&problem, points), *out = transformed(plan, &problem, in);
    reference_transform(ref, &problem, in, expected);
    const double error = relative_error(&problem, out, expected);
    free(in);
    free(out);
    assert_true(isfinite(error));
    worst = fmax(worst, error);
  }
  const double bound = primefft_plan_error_bound(plan);
  if (worst > bound + reference_error_bound(problem.n) || (problem.n >= 17 && worst < bound / 100))
    fail_msg("%s at %zu: the error is %g, and the bound %g", backend, problem.n, worst, bound);
  free(expected);
  reference_destroy(ref);
  primefft_plan_destroy(plan);
}

/* Precisions and directions take turns. */
static primefft_problem problem_in_turn(size_t n, size_t turn) {
  return (primefft_problem){.n = n,
                            .batch = 1,
                            .precision = turn % 2 ? PRIMEFFT_F32 : PRIMEFFT_F64,
                            .transform = turn / 2 % 2 ? PRIMEFFT_BACKWARD : PRIMEFFT_FORWARD};
}

static void every_prime_keeps_its_bound(void **state) {
  (void)state;
  for (size_t n = 2, turn = 0; n <= (is_slow_run() ? 300U : 1021U); n++)
    if (pf_is_prime(n)) check_bound("rader-winograd", problem_in_turn(n, turn++));
}

static void the_chirp_keeps_its_bound(void **state) {
  (void)state;
  for (size_t n = 1, turn = 0; n <= (is_slow_run() ? 150U : 1000U); n += 1 + n / 16)
    check_bound("chirpz-winograd", problem_in_turn(n, turn++));
}

static void assert_unsupported(const char *backend, size_t n, primefft_precision precision, const char *reason) {
  primefft_plan *plan = NULL;
  assert_int_equal(primefft_plan_create(&plan, backend, &(primefft_problem){.n = n, .precision = precision}),
                   PRIMEFFT_UNSUPPORTED);
  if (!strstr(primefft_last_error(), reason)) fail_msg("%s at %zu: %s", backend, n, primefft_last_error());
}

static void the_ranges_end_where_the_page_says(void **state) {
  (void)state;
  for (primefft_precision precision = PRIMEFFT_F64; precision <= PRIMEFFT_F32; precision++) {
    assert_unsupported("rader-winograd", 4099, precision, "ends at 4096");
    assert_unsupported("chirpz-winograd", 2050, precision, "ends at 4096");
    assert_unsupported("winograd-min", 15, precision, "prime");
    assert_unsupported("winograd-min", 59, precision, "degree 28");
    for (size_t n = 2; n < 200; n++) {
      if (!pf_is_prime(n)) continue;
      if (precision == PRIMEFFT_F64 ? n <= 47 || n == 61 || n == 67 : n <= 19 || n == 31)
        check_bound("winograd-min", (primefft_problem){.n = n, .batch = 1, .precision = precision});
      else
        assert_unsupported("winograd-min", n, precision, n == 53 ? "rounding error" : "");
    }
    if (is_slow_run()) continue;
    check_bound("rader-winograd", problem_in_turn(4093, precision));
    check_bound("chirpz-winograd", problem_in_turn(2049, precision));
  }
}

static void f32_has_the_gaps_that_the_page_names(void **state) {
  (void)state;
  if (is_slow_run()) skip();
  static const struct {
    const char *backend;
    size_t n;
  } gaps[] = {{"rader-winograd", 3191}, {"rader-winograd", 3851}, {"chirpz-winograd", 2045}, {"chirpz-winograd", 2046}};
  for (size_t i = 0; i < LENGTH_OF(gaps); i++) {
    assert_unsupported(gaps[i].backend, gaps[i].n, PRIMEFFT_F32, "rounding error");
    check_bound(gaps[i].backend, (primefft_problem){.n = gaps[i].n, .batch = 1});
  }
}

/* Odd lengths too, which no DFT asks of the engine. The data are small integers, so the direct sum is exact. */
static void the_counted_convolutions_are_right(void **state) {
  (void)state;
  const count_table counted = published_convolutions();
  for (size_t i = 0; i < counted.rows; i++) {
    const size_t length = counted.row[i].n;
    primefft_plan *plan = NULL;
    const primefft_problem problem = {.n = length + 1, .batch = 1, .isa = PRIMEFFT_ISA_SCALAR};
    assert_int_equal(primefft_plan_create_with(&plan, &pf_convolution_backend, &problem), PRIMEFFT_OK);
    double *x = random_input(&problem, length);
    for (size_t j = 0; j < 2 * problem.n; j++) x[j] = j < 2 ? 0 : round(50 * x[j]);
    double *y = transformed(plan, &problem, x);
    for (size_t j = 0; j < 2 * length; j++) {
      double sum = 0;
      for (size_t m = 0; m < length; m++)
        sum += x[2 + 2 * m + j % 2] * convolution_kernel((j / 2 + length - m) % length);
      if (!(fabs(y[2 + j] - sum) < 1e-8)) fail_msg("length %zu: real %zu is %g, not %g", length, j, y[2 + j], sum);
    }
    free(x);
    free(y);
    primefft_plan_destroy(plan);
  }
}

static void the_description_shows_blocks_and_modules(void **state) {
  (void)state;
  primefft_plan *plan = NULL;
  assert_int_equal(primefft_plan_create(&plan, "rader-winograd", &(primefft_problem){.n = 13}), PRIMEFFT_OK);
  assert_string_equal(primefft_plan_description(plan),
                      "rader(13, root 2) > winograd(12 = 3x4, straight-line) blocks 12:D2^2 6:D2 4:D2 3:D2 2 1");
  primefft_plan_destroy(plan);
  assert_int_equal(primefft_plan_create(&plan, "rader-winograd", &(primefft_problem){.n = 757}), PRIMEFFT_OK);
  assert_string_equal(strrchr(primefft_plan_description(plan), ' '), " more");
  primefft_plan_destroy(plan);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_prime_keeps_its_bound),        cmocka_unit_test(the_chirp_keeps_its_bound),
      cmocka_unit_test(the_ranges_end_where_the_page_says), cmocka_unit_test(f32_has_the_gaps_that_the_page_names),
      cmocka_unit_test(the_counted_convolutions_are_right), cmocka_unit_test(the_description_shows_blocks_and_modules),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
