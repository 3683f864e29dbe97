/* The bits of a row depend on its data and on the problem, but not on its place in the batch, on the other rows or on
 * the number of threads. The peers promise none of this. Trials may run elsewhere, as in test_transforms.c. */
#include <fenv.h>
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"
#include "library/remote.h"
#include "library/samples.h"
#include "library/workloads.h"

/* A new output buffer, or NULL if the problem is unsupported. */
static char *output_of(const primefft_backend *backend, const primefft_problem *problem, const void *in,
                       bool *has_threads) {
  if (is_peer(backend)) return NULL;
  char *out = allocate(primefft_output_bytes(problem));
  const trial_result result = run_any_trial(backend, problem, false, in, out);
  if (has_threads) *has_threads = result.has_threads;
  if (was_planned(backend, problem, result.status, result.message)) return out;
  free(out);
  return NULL;
}

static void check_equal_rows(const primefft_backend *backend, const primefft_problem *problem) {
  const side input = input_side(problem), output = output_side(problem);
  char *in = random_input(problem, 1);
  for (size_t row = 1; row < input.rows; row++)
    copy_elements(one_row(input), in + row * input.row_step, one_row(input), in);
  char *out = output_of(backend, problem, in, NULL);
  for (size_t row = 1; out && row < output.rows; row++)
    if (!have_same_elements(one_row(output), out, out + row * output.row_step))
      fail_msg("row %zu differs from row 0", row);
  free(in);
  free(out);
}

/* The first row, the last, and others at every place in a vector. */
static bool is_spoilt(size_t row, size_t rows) { return row % 5 == 0 || (rows > 3 && row == rows - 1); }

static void check_nan_rows(const primefft_backend *backend, const primefft_problem *problem) {
  const side input = input_side(problem), output = output_side(problem);
  char *in = random_input(problem, 2), *clean = output_of(backend, problem, in, NULL);
  for (size_t row = 0; row < input.rows; row++)
    if (is_spoilt(row, input.rows)) fill_elements(one_row(input), in + row * input.row_step, NAN_BYTE);
  char *out = output_of(backend, problem, in, NULL);
  for (size_t row = 0; out && row < output.rows; row++) {
    const size_t start = row * output.row_step;
    if (have_same_elements(one_row(output), clean + start, out + start) == is_spoilt(row, output.rows))
      fail_msg("row %zu is %s", row, is_spoilt(row, output.rows) ? "not spoilt by its own NaNs" : "spoilt by another");
  }
  free(in);
  free(clean);
  free(out);
}

static void for_each_batch(case_check *check) {
  static const size_t lengths[] = {1, 2, 3, 5, 8, 13, 17, 19, 23, 29, 30, 47, 64, 97, 193, 210};
  static const size_t counts[] = {9, 2, 17, 3, 33, 7, 15, 67};
  static const layout_kind layouts[] = {COLUMNS, PADDED_ROWS, SOME_COLUMNS, ROWS_TO_COLUMNS, SPARSE};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++) {
    const size_t n = lengths[i], one_in = is_slow_run() ? 7 : 1;
    for_each_case_in((family){.n = n, .batch = 9, .one_in = one_in}, check);
    for_each_case_in((family){.n = n, .batch = counts[(i + 1) % LENGTH_OF(counts)], .one_in = one_in}, check);
    for_each_case_in((family){.n = n,
                              .batch = counts[i % LENGTH_OF(counts)],
                              .layout = layouts[i % LENGTH_OF(layouts)],
                              .one_in = one_in},
                     check);
  }
  for_each_case_in((family){.n = 839, .batch = 19, .one_in = 5}, check);
}

static void equal_rows_give_equal_bits(void **state) { (void)state, for_each_batch(check_equal_rows); }

static void a_row_of_nans_spoils_no_other(void **state) { (void)state, for_each_batch(check_nan_rows); }

/* Three threads take batches and passes apart in other places than two, and the most are more than there are tasks. */
static void check_any_threads(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_problem other = *problem;
  other.threads = 1;
  bool has_threads = false;
  char *alone = output_of(backend, &other, sample_input(problem), &has_threads);
  if (!alone) return;
  assert_false(has_threads);
  static const uint32_t counts[] = {2, 3, UINT32_MAX};
  for (size_t i = 0; i < LENGTH_OF(counts); i++) {
    if (is_slow_run() && counts[i] != 3) continue;
    other.threads = counts[i];
    char *shared = output_of(backend, &other, sample_input(problem), &has_threads);
    assert_non_null(shared);
    if (!has_threads && must_use_threads(backend, problem)) fail_msg("allowed %u threads, it takes one", counts[i]);
    if (!have_same_elements(output_side(problem), alone, shared)) fail_msg("%u threads change the bits", counts[i]);
    free(shared);
  }
  free(alone);
}

static void threads_change_no_bit(void **state) {
  (void)state;
  if (is_slow_run()) {
    for_some_heavy_cases(check_any_threads);
  } else {
    for_each_heavy_batch(check_any_threads);
    for_each_long_transform(check_any_threads);
  }
}

/* The workers are started in one mode, and called in another, and then in the first again. */
static void check_rounding(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_problem single = *problem;
  single.threads = 1;
  primefft_plan *alone = is_peer(backend) ? NULL : plan_case(backend, &single);
  if (!alone) return;
  primefft_plan *shared = plan_case(backend, problem);
  const void *in = sample_input(problem);
  const side output = output_side(problem);
  assert_int_equal(fesetround(FE_UPWARD), 0);
  void *up_alone = transformed(alone, problem, in), *up_shared = transformed(shared, problem, in);
  const int mode = fegetround();
  assert_int_equal(fesetround(FE_TONEAREST), 0);
  void *near_alone = transformed(alone, problem, in), *near_shared = transformed(shared, problem, in);
  assert_int_equal(mode, FE_UPWARD);
  assert_false(have_same_elements(output, up_alone, near_alone));
  assert_true(have_same_elements(output, up_alone, up_shared));
  assert_true(have_same_elements(output, near_alone, near_shared));
  free(up_alone);
  free(up_shared);
  free(near_alone);
  free(near_shared);
  primefft_plan_destroy(alone);
  primefft_plan_destroy(shared);
}

static void threads_round_as_their_caller_does(void **state) {
  (void)state;
  if (has_runner()) skip();
  for_some_heavy_cases(check_rounding);
}

int main(int argc, char **argv) {
  choose_backends(argc, argv);
  choose_runner();
  const struct CMUnitTest tests[] = {
      CASE_TEST(equal_rows_give_equal_bits),
      CASE_TEST(a_row_of_nans_spoils_no_other),
      CASE_TEST(threads_change_no_bit),
      CASE_TEST(threads_round_as_their_caller_does),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
