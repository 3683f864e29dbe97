/* The verdicts on the textbook's claims follow the data: each claim meets made-up rows for every verdict. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "findings/claims.h"
#include "support.h"

#define COLUMNS "backend,n,precision,transform,batch,status,time_ns,muls,adds,fmas,rational_muls\n"

static void add_row(char **rows, const char *backend, size_t n, double time, double muls, double adds) {
  text_append(rows, "%s,%zu,f64,forward,1,ok,%g,%g,%g,0,10\n", backend, n, time, muls, adds);
}

/* Frees the rows. They are of one kind of length, but for powers of two. */
static void assert_verdict(const char *id, char *rows, verdict expected) {
  write_file("rows.csv", rows);
  free(rows);
  const row_span span = read_rows("rows.csv");
  section_list list =
      sections_of(&(result_table){.rows = (result_row *)span.begin, .count = (size_t)(span.end - span.begin)});
  const claim *on_trial = claims;
  while (strcmp(on_trial->id, id) != 0) on_trial++;
  assert_int_equal(claim_verdict(on_trial, list.sections), expected);
  sections_release(&list);
}

/* Rader's conversion wins at that many of ten primes. */
static char *conversions(size_t wins) {
  static const size_t primes[] = {11, 13, 17, 19, 23, 29, 31, 37, 41, 43};
  char *rows = text_copy(COLUMNS);
  for (size_t i = 0; i < COUNT_OF(primes); i++) {
    add_row(&rows, "rader-fft", primes[i], i < wins ? 90 : 110, 100, 100);
    add_row(&rows, "chirpz", primes[i], 100, 100, 100);
  }
  return rows;
}

static void most_is_four_fifths_and_a_test_fails_below_one_fifth(void **state) {
  (void)state;
  assert_verdict("rader-beats-chirpz", conversions(8), VERDICT_HOLDS);
  assert_verdict("rader-beats-chirpz", conversions(7), VERDICT_IN_PART);
  assert_verdict("rader-beats-chirpz", conversions(2), VERDICT_IN_PART);
  assert_verdict("rader-beats-chirpz", conversions(1), VERDICT_FAILS);
  for (size_t i = 1; i < CLAIM_COUNT; i++) assert_verdict(claims[i].id, conversions(8), VERDICT_NOT_MEASURED);
}

/* The rival has 100 of everything. */
static char *pair(const char *subject, const char *rival, size_t n, double time, double muls, double adds) {
  char *rows = text_copy(COLUMNS);
  add_row(&rows, subject, n, time, muls, adds);
  add_row(&rows, rival, n, 100, 100, 100);
  return rows;
}

static void assert_trade(const char *id, const char *subject, const char *rival, size_t n) {
  assert_verdict(id, pair(subject, rival, n, 150, 50, 150), VERDICT_HOLDS);
  assert_verdict(id, pair(subject, rival, n, 50, 50, 150), VERDICT_IN_PART);
  assert_verdict(id, pair(subject, rival, n, 150, 50, 90), VERDICT_IN_PART);
  assert_verdict(id, pair(subject, rival, n, 150, 110, 150), VERDICT_FAILS);
  assert_verdict(id, pair(subject, rival, n, 0, 50, 150), VERDICT_NOT_MEASURED);
}

static void a_trade_needs_fewer_multiplications_more_additions_and_no_gain(void **state) {
  (void)state;
  assert_trade("winograd-trades-muls-for-adds", "rader-winograd", "rader-fft", 61);
  assert_trade("wfta-vs-pfa", "wfta", "pfa", 63);
  assert_verdict("wfta-vs-pfa", pair("wfta", "pfa", 13, 150, 50, 150), VERDICT_NOT_MEASURED);
}

/* Ten of each row's multiplications are rational. */
static char *minimal(double time_at_13, double muls_at_31, double adds_at_31) {
  char *rows = pair("winograd-min", "direct", 13, time_at_13, 44, 200);
  add_row(&rows, "winograd-min", 31, 100, muls_at_31, adds_at_31);
  return rows;
}

static void the_minimal_algorithm_is_held_to_its_bound_and_its_range(void **state) {
  (void)state;
  assert_verdict("winograd-bound", minimal(100, 4 * 31 + 9, 1100), VERDICT_HOLDS);
  assert_verdict("winograd-bound", minimal(100, 4 * 31 + 10, 1100), VERDICT_FAILS);
  assert_verdict("winograd-small-n", minimal(120, 100, 1100), VERDICT_HOLDS);
  assert_verdict("winograd-small-n", minimal(120, 100, 900), VERDICT_IN_PART);
  assert_verdict("winograd-small-n", minimal(130, 100, 1100), VERDICT_FAILS);
}

/* Each argument is a time over N log2 N. */
static char *growing(double at_101, double at_10007, double at_powers) {
  static const size_t lengths[] = {101, 10007, 64, 128};
  const double costs[] = {at_101, at_10007, at_powers, at_powers};
  char *rows = text_copy(COLUMNS);
  for (size_t i = 0; i < COUNT_OF(lengths); i++)
    add_row(&rows, i < 2 ? "chirpz" : "fftw", lengths[i], costs[i] * (double)lengths[i] * log2((double)lengths[i]), 1,
            1);
  return rows;
}

static void any_length_is_judged_on_the_penalty_and_the_growth(void **state) {
  (void)state;
  assert_verdict("any-length", growing(4, 5, 1), VERDICT_HOLDS);
  assert_verdict("any-length", growing(4, 5, 0), VERDICT_HOLDS);
  assert_verdict("any-length", growing(4, 13, 1), VERDICT_IN_PART);
  assert_verdict("any-length", growing(4, 13, 0), VERDICT_FAILS);
  assert_verdict("any-length", growing(9, 9, 1), VERDICT_FAILS);
}

static void the_page_shows_each_verdict_at_its_anchor(void **state) {
  (void)state;
  char *rows = conversions(5);
  write_file("rows.csv", rows);
  free(rows);
  expect_status(0, RUN("report", "rows.csv", "--out", "out"));
  const char *page = file_text("out/index.html");
  assert_contains(page, "id=\"rader-beats-chirpz\" data-verdict=\"holds in part\"");
  assert_contains(page, "5 of 10 lengths");
  assert_contains(page, "id=\"winograd-bound\" data-verdict=\"not measured\"");
  assert_contains(file_text("out/rader-by-factor-f64-forward.dat"), "\n5,0.9,0.9,0.9\n3,0.9,0.9,0.9\n2,0.9,");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(most_is_four_fifths_and_a_test_fails_below_one_fifth),
                                     SCRATCH_TEST(a_trade_needs_fewer_multiplications_more_additions_and_no_gain),
                                     SCRATCH_TEST(the_minimal_algorithm_is_held_to_its_bound_and_its_range),
                                     SCRATCH_TEST(any_length_is_judged_on_the_penalty_and_the_growth),
                                     SCRATCH_TEST(the_page_shows_each_verdict_at_its_anchor)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
