/* What primefft compare fails, passes and declines to judge, and its outputs. */
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "results/backends.h"
#include "support.h"

#define HEADER                                                                                                         \
  "backend,n,precision,transform,batch,status,isa,time_ns,time_lo_ns,time_hi_ns,err_l2,adds,muls,fmas,flops\n"
#define KEY ",17,f64,forward,1,"
#define PEER(name, time) name KEY "ok,avx," time ",,,2e-16,,,,\n"
#define OURS(isa, times, error, counts) "ours" KEY "ok," isa "," times "," error "," counts "\n"
#define COUNTS "100,20,40,200"
#define TIMED(times) OURS("avx2", times, "2e-16", COUNTS)
#define COUNTED(counts) OURS("avx2", "50,49,51", "2e-16", counts)
#define WITH_ERROR(isa, error) OURS(isa, "50,49,51", error, COUNTS)
#define UNCHANGED TIMED("50,49,51")
#define FFTW PEER("fftw", "100")

typedef struct example {
  const char *fresh;
  int status;
  const char *says;
} example;

static void check_examples(const char *base, const example *examples, size_t count) {
  write_file("base.csv", base);
  for (const example *one = examples; one < examples + count; one++) {
    write_file("new.csv", one->fresh);
    assert_contains(expect_status(one->status, RUN("compare", "base.csv", "new.csv", "--format", "markdown")).out,
                    one->says);
  }
}

static void counts_and_errors(void **state) {
  (void)state;
  const example examples[] = {
      {HEADER UNCHANGED, 0, "Compared 1 row: the counts of 1, the errors of 1 and the times of 0."},
      {HEADER COUNTED("101,20,40,201"), 1, "| flops | +0.5% | 200 | 201 |"},
      {HEADER COUNTED("90,21,40,191"), 1, "| muls + fmas | +1.7% | 60 | 61 |"},
      {HEADER COUNTED("101,21,39,200"), 1, "| adds + muls + fmas |"},
      {HEADER COUNTED("99,19,41,200"), 0, "Improvements"},
      {HEADER OURS("neon", "50,49,51", "2e-16", "900,20,40,1000"), 0, "| counts | 1 | the instruction sets differ |"},
      {HEADER WITH_ERROR("avx2", "2.9e-16"), 0, "No regressions"},
      {HEADER WITH_ERROR("avx2", "3.2e-16"), 1, "| +60.0% | 2e-16 | 3.2e-16 |"},
      {HEADER WITH_ERROR("neon", "4e-16"), 0, "No regressions"},
      {HEADER WITH_ERROR("neon", "2e-14"), 1, "| 100x |"},
      {HEADER COUNTED(",,,"), 0, "| counts | 1 | the new file has none |"}};
  check_examples(HEADER UNCHANGED, examples, COUNT_OF(examples));
  assert_contains(expect_status(1, RUN("compare", "base.csv", "new.csv", "--strict")).err, "could not be compared: 1");

  const example from_exact[] = {{HEADER WITH_ERROR("avx2", "6e-17"), 0, "No regressions"},
                                {HEADER UNCHANGED, 1, "| 0 | 2e-16 |"}};
  check_examples(HEADER WITH_ERROR("avx2", "0"), from_exact, COUNT_OF(from_exact));
}

static void rows_and_statuses(void **state) {
  (void)state;
  const example examples[] = {{HEADER FFTW, 1, "| ours | 17 | f64 forward | status |  | ok | no row |"},
                              {HEADER "ours" KEY "skipped,,,,,,,,,\n", 1, "| ok | skipped |"},
                              {HEADER UNCHANGED "other" KEY "wrong,,,,,,,,,\n", 1, "| no row | wrong |"},
                              {HEADER UNCHANGED FFTW, 0, "| row | 1 | the base has no such row |"}};
  check_examples(HEADER UNCHANGED, examples, COUNT_OF(examples));
}

static void times_are_relative_to_peers(void **state) {
  (void)state;
  const example examples[] = {
      {HEADER TIMED("150,147,153") PEER("fftw", "300") PEER("mkl", "240"), 0, "the times of 1."},
      {HEADER TIMED("100,98,102") FFTW PEER("mkl", "80"), 1, "| time / fftw | +100.0% | 0.5 | 1 |"},
      {HEADER TIMED("50,49,51") PEER("fftw", "40") PEER("mkl", "80"), 0, "No regressions"},
      {HEADER TIMED("100,50,200") FFTW PEER("mkl", "80"), 0, "| time | 1 | too noisy"},
      {HEADER TIMED("500,490,510") PEER("fftw", "") PEER("mkl", ""), 0, "| time | 1 | no peer was timed"},
      {HEADER TIMED("65,64,66") FFTW PEER("mkl", "80"), 0, "No regressions"}};
  check_examples(HEADER UNCHANGED FFTW PEER("mkl", "80"), examples, COUNT_OF(examples));
  assert_contains(expect_status(1, RUN("compare", "base.csv", "new.csv", "--time-factor", "1.2", "--peer", "mkl")).out,
                  "time / mkl   +30.0%");
}

/* Our time and FFTW's at three lengths. */
#define AT(n, ours, fftw)                                                                                              \
  "ours," n ",f64,forward,1,ok,avx2," ours ",,,,,,,\nfftw," n ",f64,forward,1,ok,avx," fftw ",,,,,,,\n"
#define SERIES(a, b, c, fftw_b) HEADER AT("5", a, "100") AT("7", b, fftw_b) AT("11", c, "100")
#define ALONE "| time | 1 | past the threshold at this length alone"

static void a_change_at_one_length_alone_must_be_larger(void **state) {
  (void)state;
  const example examples[] = {{SERIES("10", "18", "10", "100"), 0, ALONE},
                              {SERIES("10", "6", "10", "100"), 0, ALONE},
                              {SERIES("10", "10", "10", "40"), 0, ALONE}, /* a lucky plan */
                              {SERIES("16", "6", "16", "100"), 0, "| time | 3 | past the threshold"},
                              {SERIES("10", "16", "16", "100"), 1, "2 regressions"},
                              {SERIES("10", "19", "10", "100"), 1, "| ours | 7 | f64 forward | time / fftw | +90.0% |"},
                              /* The same on a machine that is twice as fast. */
                              {HEADER AT("5", "5", "50") AT("7", "9.5", "50") AT("11", "5", "50"), 1, "1 regression "}};
  check_examples(SERIES("10", "10", "10", "100"), examples, COUNT_OF(examples));
}

static void a_peer_may_choose_another_plan(void **state) {
  (void)state;
  write_file("base.csv", HEADER UNCHANGED "fftw" KEY "ok,avx,100,,,2e-16," COUNTS "\n");
  write_file("isa.csv", HEADER UNCHANGED "fftw" KEY "ok,sse2,100,,,2e-16," COUNTS "\n");
  write_file("error.csv", HEADER UNCHANGED "fftw" KEY "ok,avx,100,,,4e-16," COUNTS "\n");
  expect_status(0, RUN("compare", "base.csv", "isa.csv", "--strict"));
  expect_status(0, RUN("compare", "base.csv", "error.csv", "--peer", "ours"));
}

static json_t *json_output(const char *format) {
  const outcome result = expect_status(1, RUN("compare", "base.csv", "new.csv", "--format", format));
  assert_contains(result.err, "1 regression in");
  json_t *document = json_loads(result.out, JSON_REJECT_DUPLICATES, NULL);
  assert_non_null(document);
  return document;
}

static void outputs_for_services(void **state) {
  (void)state;
  write_file("base.csv", HEADER UNCHANGED FFTW);
  write_file("new.csv", HEADER TIMED("100,98,102") FFTW);
  json_t *github = json_output("github-action-benchmark"), *bencher = json_output("bencher");
  const char *name = NULL, *unit = NULL;
  double value = 0, low = 0, high = 0, ratio = 0;
  assert_int_equal(json_array_size(github), 4);
  assert_int_equal(
      json_unpack(json_array_get(github, 1), "{s:s, s:s, s:F}", "name", &name, "unit", &unit, "value", &value), 0);
  assert_string_equal(name, "ours/f64/forward/n=17/avx2 time-over-fftw");
  assert_true(value == 1);
  assert_int_equal(json_unpack(bencher, "{s:{s:{s:F, s:F, s:F}, s:{s:F}}}", "ours/f64/forward/n=17/avx2", "latency",
                               "value", &value, "lower_value", &low, "upper_value", &high, "time-over-fftw", "value",
                               &ratio),
                   0);
  assert_true(value == 100 && low == 98 && high == 102 && ratio == 1);
  json_decref(github);
  json_decref(bencher);
}

static void fftw_keeps_its_series_whichever_plan_wins(void **state) {
  (void)state;
  write_file("base.csv", HEADER UNCHANGED FFTW);
  const char *const files[] = {HEADER TIMED("100,98,102") FFTW,
                               HEADER TIMED("100,98,102") "fftw" KEY "ok,sse2,100,,,2e-16,,,,\n"};
  for (size_t i = 0; i < COUNT_OF(files); i++) {
    write_file("new.csv", files[i]);
    json_t *bencher = json_output("bencher");
    assert_non_null(json_object_get(bencher, "fftw/f64/forward/n=17"));
    json_decref(bencher);
  }
}

/* A peer that the list lacks would be judged and drawn as a plugin. */
static void every_peer_is_listed_and_has_a_style(void **state) {
  (void)state;
  char *lines = text_copy(expect_status(0, RUN("list")).out), *rest = lines;
  for (const char *line = NULL; (line = text_next_item(&rest, "\n"));) {
    char name[65], kind[16];
    if (sscanf(line, "%64s %15s", name, kind) == 2 && strcmp(kind, "peer") == 0) assert_true(backend_is_peer(name));
  }
  free(lines);
  for (const char *const *peer = peer_names; *peer; peer++) {
    char *start = text_format("\n%s ", *peer);
    assert_contains(file_text(PLOT_SCRIPTS "/styles.txt"), start);
    free(start);
  }
}

static void names_stay_text_in_markdown(void **state) {
  (void)state;
  const example examples[] = {{HEADER UNCHANGED, 1, "| a\\|\\<b\\>@&#8203;c | 17 |"}};
  check_examples(HEADER PEER("a|<b>@c", "1"), examples, COUNT_OF(examples));
}

static void bad_usage(void **state) {
  (void)state;
  write_file("a.csv", HEADER UNCHANGED);
  write_file("empty.csv", HEADER);
  assert_contains(expect_status(2, RUN("compare", "a.csv")).err, "takes two files");
  assert_contains(expect_status(2, RUN("compare", "empty.csv", "a.csv")).err, "empty.csv has no rows");
  assert_contains(expect_status(2, RUN("compare", "a.csv", "a.csv", "--peer", "x")).err, "no rows of 'x'");
  assert_contains(expect_status(2, RUN("compare", "a.csv", "a.csv", "--time-factor", "0.1")).err,
                  "not a factor above 1");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(counts_and_errors),
                                     SCRATCH_TEST(rows_and_statuses),
                                     SCRATCH_TEST(times_are_relative_to_peers),
                                     SCRATCH_TEST(a_change_at_one_length_alone_must_be_larger),
                                     SCRATCH_TEST(a_peer_may_choose_another_plan),
                                     SCRATCH_TEST(outputs_for_services),
                                     SCRATCH_TEST(fftw_keeps_its_series_whichever_plan_wins),
                                     SCRATCH_TEST(every_peer_is_listed_and_has_a_style),
                                     SCRATCH_TEST(names_stay_text_in_markdown),
                                     SCRATCH_TEST(bad_usage)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
