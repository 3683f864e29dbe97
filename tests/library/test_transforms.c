/* Every backend, instruction set, precision and transform against the reference, under the rules of trial.c.
 * With PRIMEFFT_TEST_RUNNER set to a command that starts runner.c, the trials run there, on its instruction set. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"
#include "library/promises.h"
#include "library/remote.h"
#include "library/samples.h"
#include "library/workloads.h"
#include "reference.h"

static void check_cap(const primefft_problem *problem, const char *isa_name) {
  primefft_isa isa = PRIMEFFT_ISA_SCALAR;
  while (primefft_isa_name(isa) && strcmp(primefft_isa_name(isa), isa_name) != 0) isa++;
  if (!primefft_isa_name(isa) || (problem->isa != PRIMEFFT_ISA_BEST && isa > problem->isa))
    fail_msg("the plan runs on '%s'", isa_name);
}

static void check_real_dc(const primefft_problem *problem, const void *out) {
  const size_t row_reals = output_side(problem).row_step / real_bytes(problem);
  for (size_t row = 0; row < problem->batch; row++)
    if (get_real(problem, out, row * row_reals + 1) != 0) fail_msg("X(0) of row %zu is not exactly real", row);
}

static void check_against_reference(const primefft_backend *backend, const primefft_problem *problem) {
  const bool thorough = problem->n <= (is_slow_run() ? 1100U : 20000U) && (problem->threads < 2 || !is_slow_run());
  void *out = allocate(primefft_output_bytes(problem));
  const trial_result result = run_any_trial(backend, problem, thorough, sample_input(problem), out);
  if (was_planned(backend, problem, result.status, result.message)) {
    const double error = relative_error(problem, out, sample_output(problem));
    const double bound = fmin(result.error_bound, error_ceiling(backend, problem->precision));
    if (!(error <= bound + reference_error_bound(problem->n))) fail_msg("the error is %.3g, over %.3g", error, bound);
    if (problem->transform == PRIMEFFT_R2C) check_real_dc(problem, out);
    if (!is_peer(backend)) check_cap(problem, result.isa);
  }
  free(out);
}

static void check_lengths(const size_t *lengths, size_t count) {
  for (size_t i = 0; i < count; i++) for_each_case(lengths[i], 1, check_against_reference);
}

static void every_small_length(void **state) {
  (void)state;
  for (size_t n = 1; n <= (is_slow_run() ? 67U : 131U); n++) for_each_case(n, 1, check_against_reference);
}

/* The shorter ones have had every backend. Sanitizers and emulators take every 23rd. */
static void check_every_length(const char *backend) {
  for (size_t n = 68; n <= 2048; n += is_slow_run() ? 23 : 1) for_each_case_of(backend, n, 1, check_against_reference);
}

static void auto_at_every_length_to_2048(void **state) { (void)state, check_every_length("auto"); }

static void mixed_radix_at_every_length_to_2048(void **state) { (void)state, check_every_length("mixed-radix"); }

/* Two to six primes, each drawn on a log scale from what room is left. The seed is fixed. */
static void random_products_of_primes(void **state) {
  (void)state;
  uint64_t random = 1;
  for (size_t draw = 0; draw < (is_slow_run() ? 10U : 60U); draw++) {
    size_t n = 1;
    for (size_t left = 2 + draw % 5; left > 0; left--) {
      random = random * 6364136223846793005U + 1442695040888963407U;
      const double room = fmax(1, 60000 / (double)(n << left));
      n *= next_prime((size_t)(2 * pow(room, (double)(random >> 11) * 0x1p-53 * (left > 1 ? 0.7 : 1))));
    }
    for_each_case_of("mixed-radix", n, 1, check_against_reference);
  }
}

/* p^2, p^3, 2 p and p q. A case takes a second here, so each transform gets one of the precisions. */
static void composites_near_a_million(void **state) {
  (void)state;
  static const size_t lengths[] = {(size_t)997 * 997, (size_t)101 * 101 * 101, (size_t)2 * 500009, (size_t)983 * 1019};
  for (size_t i = 0; i < (is_slow_run() ? 1 : LENGTH_OF(lengths)); i++)
    for (size_t transform = 0; transform < (is_slow_run() ? 1 : 4); transform++) {
      const primefft_problem problem = {.n = lengths[i],
                                        .batch = 1,
                                        .precision = (primefft_precision)((i + transform) % 2),
                                        .transform = (primefft_transform)transform};
      for_each_backend_with(0, &problem, check_against_reference);
    }
}

/* 2n - 2 is itself a good length to pad to at 193, 257 and 769, and n - 1 is twice a prime at 107, 1019 and 2039. */
static void lengths_at_the_edges(void **state) {
  (void)state;
  static const size_t lengths[] = {107, 128, 193, 256, 257, 769, 1001, 1009, 1019, 1021, 1024, 2039, 5040, 12289};
  check_lengths(lengths, LENGTH_OF(lengths));
}

/* Close enough together to meet most padded lengths, and so most sequences of radices. */
static void primes_across_the_range(void **state) {
  (void)state;
  const size_t parts = is_slow_run() ? 3 : 12;
  for (size_t n = 137; n < 12000; n = next_prime(n + n / parts)) for_each_case(n, 1, check_against_reference);
}

/* Fewer rows than a vector has lanes, a multiple of every vector, and some rows left over. */
static void batches(void **state) {
  (void)state;
  static const size_t lengths[] = {1, 2, 3, 4, 5, 7, 11, 13, 17, 19, 23, 30, 31, 61, 127}, rows[] = {3, 21, 2, 16, 67};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++)
    for (size_t j = 0; j < (is_slow_run() ? 2 : LENGTH_OF(rows)); j++)
      for_each_case(lengths[i], rows[j], check_against_reference);
  for_each_case(521, 3, check_against_reference);
}

/* Numbers of rows round every width of vector. */
static const size_t row_counts[] = {1, 2, 3, 7, 8, 9, 15, 16, 17, 33};

static void check_layout(size_t n, size_t batch, layout_kind kind, size_t one_in) {
  for_each_case_in((family){.n = n, .batch = batch, .layout = kind, .one_in = one_in}, check_against_reference);
}

/* Each length meets each layout, and each layout each number of rows. */
static void every_layout(void **state) {
  (void)state;
  static const size_t lengths[] = {1, 2, 3, 4, 7, 12, 13, 17, 18, 23, 30, 47, 64, 127};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++)
    for (layout_kind kind = COLUMNS; kind < LAYOUT_COUNT; kind++)
      check_layout(lengths[i], row_counts[(i + 3 * kind) % LENGTH_OF(row_counts)], kind, is_slow_run() ? 5 : 1);
}

static void columns_of_every_width(void **state) {
  (void)state;
  static const size_t lengths[] = {5, 19, 29, 60, 167};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++)
    for (size_t j = 0; j < LENGTH_OF(row_counts); j++)
      check_layout(lengths[i], row_counts[j], (i + j) % 2 ? COLUMNS : SOME_COLUMNS, is_slow_run() ? 5 : 1);
}

static void layouts_at_longer_lengths(void **state) {
  (void)state;
  static const size_t lengths[] = {257, 839, 1009, 1024, (size_t)6 * 167, 1019, 5040, 4099, (size_t)2 * 5003, 30011};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++) {
    const size_t n = lengths[i], one_in = is_slow_run() ? 17 : 5;
    check_layout(n, n < 2000 ? 17 : 3, COLUMNS, one_in);
    check_layout(n, n < 2000 ? 9 : 2, (layout_kind)(SOME_COLUMNS + i % (LAYOUT_COUNT - SOME_COLUMNS)), one_in);
  }
  check_layout(65537, 1, EVEN_ELEMENTS, is_slow_run() ? 17 : 5);
}

static void batches_on_threads(void **state) { (void)state, for_each_heavy_batch(check_against_reference); }

static void long_transforms_on_threads(void **state) { (void)state, for_each_long_transform(check_against_reference); }

/* k^2 overflows a signed 32-bit integer from 46341, and an unsigned one from 65536. */
static void lengths_whose_squares_overflow(void **state) {
  (void)state;
  static const size_t lengths[] = {65537, 46349, 55440, 65543};
  check_lengths(lengths, is_slow_run() ? 1 : LENGTH_OF(lengths));
}

/* Quadratic backends take seconds here, so they get a single case. */
static void quadratic_backends_past_the_overflow(void **state) {
  (void)state;
  if (is_slow_run()) skip();
  const primefft_problem problem = {.n = 65539, .batch = 1, .precision = PRIMEFFT_F32};
  for_each_backend_with(PRIMEFFT_BACKEND_QUADRATIC, &problem, check_against_reference);
}

static void near_a_million(void **state) {
  (void)state;
  const primefft_problem problem = {.n = 1000003, .batch = 1};
  if (is_slow_run())
    for_each_backend_with(0, &problem, check_against_reference);
  else
    for_each_case(problem.n, 1, check_against_reference);
}

int main(int argc, char **argv) {
  choose_backends(argc, argv);
  choose_runner();
  const struct CMUnitTest tests[] = {
      CASE_TEST(every_small_length),
      CASE_TEST(auto_at_every_length_to_2048),
      CASE_TEST(mixed_radix_at_every_length_to_2048),
      CASE_TEST(random_products_of_primes),
      CASE_TEST(composites_near_a_million),
      CASE_TEST(lengths_at_the_edges),
      CASE_TEST(primes_across_the_range),
      CASE_TEST(batches),
      CASE_TEST(every_layout),
      CASE_TEST(columns_of_every_width),
      CASE_TEST(layouts_at_longer_lengths),
      CASE_TEST(batches_on_threads),
      CASE_TEST(long_transforms_on_threads),
      CASE_TEST(lengths_whose_squares_overflow),
      CASE_TEST(quadratic_backends_past_the_overflow),
      CASE_TEST(near_a_million),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
