/* `primefft bench` and `primefft list` on good input, with good and bad backends. No test depends on how long
 * anything takes. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "reference.h"
#include "support.h"

#define RESULTS "results/latest.csv"
#define SPECIMEN_BENCH(...) RUN("bench", "--plugin", SPECIMENS, "--precision", "f64", __VA_ARGS__)

static void assert_untimed(const result_row *row) {
  assert_true(isnan(row->time_ns) && isnan(row->time_lo_ns) && isnan(row->time_hi_ns) && isnan(row->mflops));
}

static void a_sweep_fills_every_column(void **state) {
  (void)state;
  const outcome result =
      expect_status(0, RUN("bench", "--sizes", "1,17", "--backends", "naive,fftw", "--isa=scalar", "--rounds", "6"));
  const row_span rows = read_rows(RESULTS);
  assert_int_equal(rows.end - rows.begin, 8);
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    assert_int_equal(row->status, ROW_OK);
    assert_true(0 < row->time_lo_ns && row->time_lo_ns <= row->time_ns && row->time_ns <= row->time_hi_ns);
    assert_true(row->plan_ns > 0 && row->plan && row->version && row->cpu);
    if (row->n == 1) continue;
    assert_near(row->mflops, 5 * 17 * log2(17) / (row->time_ns / 1000), 1e-4);
    assert_near(row->flops, row->adds + row->muls + 2 * row->fmas, 0);
    if (!reference_resolves((primefft_precision)row->precision)) continue;
    const double epsilon = row->precision == PRIMEFFT_F32 ? 0x1p-23 : 0x1p-52;
    assert_true(row->err_l2 > epsilon / 10 && row->err_l2 < 2 * epsilon && row->err_max > epsilon / 10);
  }
  const result_row *naive = find_row(rows, "naive", 17);
  assert_string_equal(naive->isa, "scalar");
  assert_true(naive->plan_bytes > 0 && isnan(naive->rational_muls));
  assert_true(isnan(find_row(rows, "naive", 1)->mflops));

  assert_contains(result.out, "winner");
  assert_contains(result.out, find_row(rows, "fftw", 17)->version);
  assert_contains(result.out, RESULTS);
  assert_contains(result.err, "[1/4] n = 1, f64 forward: about");
  assert_false(exists(RESULTS ".partial"));
}

static void scalar_counts_are_the_published_ones_on_any_instruction_set(void **state) {
  (void)state;
  expect_status(0, RUN("bench", "--sizes", "73", "--backends", "rader-winograd,fftw-estimate", "--no-timing"));
  const row_span rows = read_rows(RESULTS);
  const result_row *row = find_row(rows, "rader-winograd", 73);
  assert_near(row->scalar_muls + row->scalar_fmas, 532, 0);
  assert_near(row->scalar_adds + row->scalar_fmas, 2440, 0);
  assert_true(isnan(find_row(rows, "fftw-estimate", 73)->scalar_adds));
}

static void real_transforms_and_batches_run(void **state) {
  (void)state;
  expect_status(0, RUN("bench", "--sizes", "16,19", "--backends", "naive,fftw-estimate", "--transform",
                       "forward,backward,r2c,c2r", "--batch", "1,3", "--rounds", "6"));
  const row_span rows = read_rows(RESULTS);
  assert_int_equal(rows.end - rows.begin, 2 * 2 * 4 * 2 * 2);
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    const bool is_real = row->transform == PRIMEFFT_R2C || row->transform == PRIMEFFT_C2R;
    if (strcmp(row->backend, "naive") == 0) {
      /* A batch counts as much for each transform as a single one. */
      if (!is_real && row->precision == PRIMEFFT_F64)
        assert_near(row->flops, find_row(rows, "naive", row->n)->flops, 0);
      continue;
    }
    const double n = (double)row->n;
    assert_near(row->mflops * row->time_ns / 1000, (is_real ? 2.5 : 5) * n * log2(n), 1e-4);
  }
}

static void wrong_backends_are_caught_and_the_rest_survives(void **state) {
  (void)state;
  static const struct {
    const char *backend;
    int status;
    const char *note;
  } cases[] = {{"wrong-sign", ROW_WRONG, "is over its bound"},
               {"slightly-off", ROW_WRONG, "the L2 error 1e-12 is over its bound"},
               {"gives-nan", ROW_WRONG, "real number 3 of the output is NaN"},
               {"leaves-output", ROW_WRONG, "real number 33 of the output was never written"},
               {"changes-input", ROW_WRONG, "it changed its input"},
               {"overruns", ROW_WRONG, "it wrote outside its output"},
               {"repeats", ROW_WRONG, "is over its bound"},
               {"wears-out", ROW_WRONG, "after the timed calls"},
               {"fails-to-execute", ROW_FAILED, "executing failed"},
               {"fails-to-plan", ROW_FAILED, "planning failed: no licence"}};
  const outcome result = expect_status(1, SPECIMEN_BENCH("--sizes", "17", "--rounds", "40"));
  const row_span rows = read_rows(RESULTS);
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    const result_row *row = find_row(rows, cases[i].backend, 17);
    assert_int_equal(row->status, cases[i].status);
    assert_contains(row->note, cases[i].note);
    assert_contains(result.out, cases[i].note);
    assert_untimed(row);
  }
  assert_contains(result.err, "wrong or failed: 10 of");
  assert_true(row_is_timed(find_row(rows, "naive", 17)) && row_is_timed(find_row(rows, "correct", 17)));
  assert_true(row_is_timed(find_row(rows, "says-so", 17)));
  if (reference_resolves(PRIMEFFT_F64)) assert_near(find_row(rows, "says-so", 17)->err_l2, 1e-12, 0.01);
}

static void a_wrong_backend_fails_an_untimed_run_and_is_still_reported(void **state) {
  (void)state;
  expect_status(1, SPECIMEN_BENCH("--sizes", "5", "--backends", "wrong-sign,correct", "--no-timing", "--out", "x.csv",
                                  "--report", "page"));
  assert_contains(file_text("page/index.html"), "<td>wrong-sign</td><td>wrong</td>");
  assert_true(exists("page/additions-f64-forward.png"));
  assert_false(exists("results"));
}

static void a_row_holds_what_its_backend_says_and_one_plan(void **state) {
  (void)state;
  expect_status(0, SPECIMEN_BENCH("--sizes", "5,7", "--backends", "=1+1", "--rounds", "6"));
  assert_contains(file_text(RESULTS), "\n'=1+1,7,");
  const result_row *row = find_row(read_rows(RESULTS), "=1+1", 7);
  assert_string_equal(row->plan, "plan 1"); /* in the process that measured this problem */
  assert_string_equal(row->version, "@2.0");
  assert_contains(row->note, "a \"remark\", on two lines");
  assert_true(row->adds == 7 && row->muls == 100 && row->fmas == 1000 && row->flops == 2107);
  assert_true(isnan(row->plan_bytes) && isnan(row->rational_muls) && !row->isa);
}

/* The specimens abort if they are planned beyond n = 128. */
static void quadratic_backends_are_skipped_without_being_planned(void **state) {
  (void)state;
  const char *const timings[] = {"--no-timing", "--rounds=6"};
  for (size_t i = 0; i < COUNT_OF(timings); i++) {
    expect_status(0, SPECIMEN_BENCH("--sizes", "97,101,1000003", "--backends", "correct", "--budget", "1e-5",
                                    "--transform", "forward,r2c", timings[i]));
    row_span rows = read_rows(RESULTS), forward;
    span_next_group(&rows, &forward);
    assert_int_equal(find_row(forward, "correct", 97)->status, ROW_OK);
    assert_int_equal(find_row(forward, "correct", 101)->status, ROW_SKIPPED);
    assert_contains(find_row(forward, "correct", 1000003)->note, "--budget");
    assert_untimed(find_row(forward, "correct", 1000003));
    assert_int_equal(find_row(rows, "correct", 1000003)->status, ROW_UNSUPPORTED);
  }
}

static const char *untimed_rows(const char *sizes, const char *seed) {
  return expect_status(0, RUN("bench", "--sizes", sizes, "--backends", "naive,fftw-estimate", "--no-timing", "--seed",
                              seed, "--out", "-"))
      .out;
}

static void untimed_rows_depend_on_the_seed_and_the_problem_alone(void **state) {
  (void)state;
  const char *first = untimed_rows("5,31", "1");
  assert_string_equal(first, untimed_rows("5,31", "1"));
  assert_string_not_equal(first, untimed_rows("5,31", "2"));
  assert_contains(first, strchr(untimed_rows("31", "1"), '\n'));

  write_file("piped.csv", first);
  const result_row *row = find_row(read_rows("piped.csv"), "naive", 5);
  assert_untimed(row);
  assert_true(isnan(row->plan_ns));
  write_file("other.csv", untimed_rows("5", "2"));
  if (reference_resolves(PRIMEFFT_F64))
    assert_near(find_row(read_rows("other.csv"), "naive", 5)->err_l2, row->err_l2, 0.05);
}

static void the_context_lies_beside_the_rows(void **state) {
  (void)state;
  expect_status(0, RUN("bench", "--sizes", "2..5", "--backends", "naive", "--no-timing", "--seed", "42", "--out",
                       "my \"run\".csv"));
  json_t *context = json_load_file("my \"run\".json", 0, NULL), *sizes = NULL;
  const char *date = NULL, *compiler = NULL, *flags = NULL, *scaling = NULL, *backend = NULL;
  int seed = 0, timing = 1;
  double load = -1;
  assert_int_equal(json_unpack(context, "{s:s, s:s, s:s, s:i, s:F, s:{s:s}, s:{s:b, s:o}, s:[{s:s}]}", "date", &date,
                               "compiler", &compiler, "compiler_flags", &flags, "seed", &seed, "load_after", &load,
                               "machine", "frequency_scaling", &scaling, "options", "timing", &timing, "sizes", &sizes,
                               "backends", "name", &backend),
                   0);
  assert_true(seed == 42 && !timing && load >= 0 && json_array_size(sizes) == 3);
  assert_int_equal(strlen(date), strlen("2000-01-01T00:00:00Z"));
  assert_contains(flags, "-ffp-contract=off");
  assert_string_equal(backend, "naive");
  json_decref(context);
}

static void google_benchmark_variables_change_nothing(void **state) {
  (void)state;
  const outcome result = expect_status(
      0, RUN_COMMAND("env", "BENCHMARK_FILTER=nothing", "BENCHMARK_LIST_TESTS=1", "BENCHMARK_OUT=stray.json",
                     "BENCHMARK_FORMAT=bad", "BENCHMARK_REPETITIONS=4", "BENCHMARK_MIN_WARMUP_TIME=100", PROGRAM,
                     "bench", "--sizes", "5", "--backends", "naive", "--rounds", "6"));
  assert_true(row_is_timed(read_rows(RESULTS).begin));
  assert_false(exists("stray.json"));
  assert_lacks(result.out, "slice");
}

/* A copy of the program has no shared objects beside it. It holds none of FFTW, so it cannot check results either. */
static void only_shared_objects_link_fftw(void **state) {
  (void)state;
  expect_status(0, RUN_COMMAND("cp", PROGRAM, "alone"));
  expect_status(1, RUN_COMMAND("grep", "-q", "-E", "libfftw3|fftw[fl]?_execute", "alone"));
  assert_contains(expect_status(0, RUN_COMMAND("./alone", "list")).out, "run `make peers`");
  assert_contains(expect_status(2, RUN_COMMAND("./alone", "bench", "--backends", "mkl")).err, "run `make peers`");
  assert_contains(expect_status(2, RUN_COMMAND("./alone", "bench", "--sizes", "5")).err, "fftwl.so is missing");
  assert_false(exists("results"));
}

static void the_prime_penalty_adds_powers_of_two_for_the_peers(void **state) {
  (void)state;
  const outcome result = expect_status(0, RUN("bench", "--sizes", "3,17,19,32,100", "--backends", "naive,fftw-estimate",
                                              "--precision", "f64", "--rounds", "6", "--prime-penalty"));
  const row_span rows = read_rows(RESULTS);
  assert_int_equal(rows.end - rows.begin, 6 * 2 + 2);    /* the peer alone runs at 4 and 16 */
  assert_true(row_is_timed(find_row(rows, "naive", 2))); /* a prime, which the peer must not win unopposed */
  assert_true(row_is_timed(find_row(rows, "fftw-estimate", 16)) && row_is_timed(find_row(rows, "naive", 32)));
  assert_contains(result.out, "prime penalty");
  assert_contains(expect_status(2, RUN("bench", "--backends", "naive", "--prime-penalty")).err, "needs a peer");
  assert_contains(expect_status(2, RUN("bench", "--no-timing", "--prime-penalty")).err, "--no-timing");
}

static void a_sweep_of_each_kind_is_summarised_apart(void **state) {
  (void)state;
  const outcome result =
      expect_status(0, RUN("bench", "--sizes", "17,30..36:awkward,30..36:2-smooth", "--backends", "auto,fftw-estimate",
                           "--precision", "f64", "--rounds", "6", "--prime-penalty"));
  const row_span rows = read_rows(RESULTS);
  assert_int_equal(rows.end - rows.begin, 3 * 2 + 1); /* the peer alone runs at 16 */
  assert_contains(result.out, "Winners, f64 forward, awkward lengths");
  assert_contains(result.out, "Winners, f64 forward, smooth lengths");
  assert_contains(result.out, "\n  32 ");
  assert_contains(result.out, "\n  34 ");
  assert_lacks(result.out, "16 to 32");
  assert_contains(result.out, "primefft advise N\n");
}

static void list_help_and_version(void **state) {
  (void)state;
  const char *list = expect_status(0, RUN("list", "--plugin", SPECIMENS)).out;
  for (size_t i = 0; primefft_backend_name(i); i++) assert_contains(list, primefft_backend_name(i));
  assert_contains(list, "fftw-estimate");
  assert_contains(list, "wears-out");
  assert_contains(list, "--isa: scalar");

  assert_contains(expect_status(0, RUN("--version")).out, primefft_version());
  const char *const commands[] = {"bench", "explain", "list", "report"};
  for (size_t i = 0; i < COUNT_OF(commands); i++) {
    char *example = text_format("Examples:\n  primefft %s", commands[i]);
    assert_contains(expect_status(0, RUN(commands[i], "--help")).out, example);
    assert_contains(expect_status(0, RUN("--help")).out, strchr(example, '\n'));
    free(example);
  }
}

static void a_short_sweep_shows_times_twins_and_what_was_skipped(void **state) {
  (void)state;
#define COLUMNS "backend,n,precision,transform,batch,status,time_ns,plan,note\n"
  write_file("few.csv", COLUMNS "auto,839,f32,forward,1,ok,3100,A,\nchirpz,839,f32,forward,1,ok,3200,A,\n"
                                "direct,839,f32,forward,1,ok,33000,B,\nnaive,839,f32,forward,1,skipped,,,too slow\n"
                                "auto,10007,f32,forward,1,ok,1200000,C,\nchirpz,10007,f32,forward,1,ok,1300000,C,\n"
                                "direct,10007,f32,forward,1,skipped,,,far too slow\n");
  const char *few = expect_status(0, RUN("report", "few.csv")).out;
  assert_contains(few, "Time of one transform, f32 forward\n\n"
                       "  backend   N = 839   N = 10007\n"
                       "  auto      3.10 µs   1.20 ms\n"
                       "  chirpz    3.20 µs   1.30 ms\n"
                       "  direct    33.0 µs   -\n\n"
                       "Skipped: direct from N = 10007, naive from N = 839 (too slow).\n");
  assert_contains(few, "Where auto ran another backend's plan (chirpz), the win goes to that backend.");

  const char *many = expect_status(0, RUN("bench", "--sizes", "2..17", "--backends", "direct", "--rounds", "6")).out;
  assert_lacks(many, "Time of one transform");
  assert_lacks(many, "Skipped");
  assert_lacks(many, "Where auto ran");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(a_sweep_fills_every_column),
                                     SCRATCH_TEST(scalar_counts_are_the_published_ones_on_any_instruction_set),
                                     SCRATCH_TEST(real_transforms_and_batches_run),
                                     SCRATCH_TEST(wrong_backends_are_caught_and_the_rest_survives),
                                     SCRATCH_TEST(a_wrong_backend_fails_an_untimed_run_and_is_still_reported),
                                     SCRATCH_TEST(a_row_holds_what_its_backend_says_and_one_plan),
                                     SCRATCH_TEST(quadratic_backends_are_skipped_without_being_planned),
                                     SCRATCH_TEST(untimed_rows_depend_on_the_seed_and_the_problem_alone),
                                     SCRATCH_TEST(the_context_lies_beside_the_rows),
                                     SCRATCH_TEST(google_benchmark_variables_change_nothing),
                                     SCRATCH_TEST(only_shared_objects_link_fftw),
                                     SCRATCH_TEST(the_prime_penalty_adds_powers_of_two_for_the_peers),
                                     SCRATCH_TEST(a_sweep_of_each_kind_is_summarised_apart),
                                     SCRATCH_TEST(a_short_sweep_shows_times_twins_and_what_was_skipped),
                                     SCRATCH_TEST(list_help_and_version)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
