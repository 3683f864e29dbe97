/* `pfa` and `wfta` against the reference across their range, on every instruction set; and their refusals. */
#include <stdlib.h>
#include <string.h>

#include "coprime/coprime.h"
#include "library/cases.h"
#include "library/promises.h"
#include "library/samples.h"
#include "reference.h"

enum { LONGEST = 16 * 9 * 5 * 7 * 11 * 13 };

static void check_error(const primefft_backend *backend, const primefft_problem *problem) {
  if (!is_complex(problem)) return;
  void *out = allocate(primefft_output_bytes(problem));
  const trial_result result = run_trial(backend, problem, problem->n <= 1000, sample_input(problem), out);
  if (result.status != PRIMEFFT_OK) fail_msg("%s", result.message);
  const double error = relative_error(problem, out, sample_output(problem));
  if (!(error <= result.error_bound + reference_error_bound(problem->n)))
    fail_msg("the error is %.3g, over %.3g", error, result.error_bound);
  assert_true(result.error_bound < error_ceiling(backend, problem->precision));
  /* A bound far above the error would let a fault through. */
  if (problem->n >= 100 && reference_resolves(problem->precision)) assert_true(result.error_bound < 20 * error);
  free(out);
}

static void every_length_up_to_a_limit(void **state) {
  (void)state;
  for (size_t n = 2; n <= (is_slow_run() ? 720U : 10000U); n++)
    if (LONGEST % n == 0) for_each_case(n, 1, check_error);
}

static void six_factors(void **state) {
  (void)state;
  for_each_case(2 * 3 * 5 * 7 * 11 * 13, 1, check_error);
}

/* Its error is the greatest, and so are its offsets. One instruction set will do for those. */
static void the_longest_length(void **state) {
  (void)state;
  if (is_slow_run()) skip();
  for_each_backend_with(0, &(primefft_problem){.n = LONGEST, .batch = 1, .precision = PRIMEFFT_F32}, check_error);
  for_each_backend_with(0, &(primefft_problem){.n = LONGEST, .batch = 1, .transform = PRIMEFFT_BACKWARD}, check_error);
}

/* Whole bands of every width, and a last band with spare lanes. */
static void batches(void **state) {
  (void)state;
  for (size_t n = 2; n <= (is_slow_run() ? 40U : 240U); n++) {
    if (LONGEST % n != 0) continue;
    for_each_case(n, 8, check_error);
    for_each_case(n, 23, check_error);
  }
  if (!is_slow_run()) for_each_case(5040, 15, check_error);
}

static void check_refusal(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan;
  assert_int_equal(primefft_plan_create_with(&plan, backend, problem), PRIMEFFT_UNSUPPORTED);
  assert_non_null(strstr(primefft_last_error(), is_complex(problem) ? "coprime factors" : "complex transforms only"));
}

static void other_problems_are_refused_with_the_reason(void **state) {
  (void)state;
  static const size_t lengths[] = {1,  17,  25,  27,   32,          34,           49,
                                   96, 121, 169, 1009, 2 * LONGEST, 17 * LONGEST, PRIMEFFT_MAX_N};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++) for_each_case(lengths[i], 1, check_refusal);
  for_each_backend_with(0, &(primefft_problem){.n = 60, .transform = PRIMEFFT_R2C}, check_refusal);
}

static void the_range_is_the_239_divisors_other_than_1(void **state) {
  (void)state;
  size_t taken = 0;
  for (size_t n = 0; n <= 2 * LONGEST; n++) taken += pf_coprime_takes(n);
  assert_int_equal(taken, 239);
}

int main(int argc, char **argv) {
  (void)argc;
  choose_backends(2, (char *[]){argv[0], "pfa,wfta", NULL});
  const struct CMUnitTest tests[] = {
      CASE_TEST(every_length_up_to_a_limit),
      CASE_TEST(six_factors),
      CASE_TEST(the_longest_length),
      CASE_TEST(batches),
      CASE_TEST(other_problems_are_refused_with_the_reason),
      cmocka_unit_test(the_range_is_the_239_divisors_other_than_1),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
