/* The verdicts of a pairing, on simulated samples; and the command, with a threshold that no time can reach. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>

#include "pair/pair.h"
#include "support.h"

enum { ROWS = 100 };

/* The simulated machine. One activity of row 0 has its own true ratio and noise, and loses that ratio after `lasting`
 * runs. */
static struct simulation {
  double ratio, noise, others_noise, run_seconds;
  size_t activity, lasting, runs;
} machine;

static bool simulate_run(pairing *job) {
  job->seconds += machine.run_seconds;
  for (pair_row *row = job->rows; row < job->rows + job->count; row++) {
    if (row->verdict != VERDICT_OPEN || row->pace.calls++ == 0) continue;
    for (size_t activity = 0; activity < ACTIVITIES; activity++) {
      pair_series *series = &row->series[activity];
      if (series->verdict != VERDICT_OPEN) continue;
      const bool special = row == job->rows && activity == machine.activity;
      const double truth = special && machine.runs <= machine.lasting ? machine.ratio : 1;
      const double noise = (special ? machine.noise : machine.others_noise) * random_uniform(&job->random);
      const double interruption = random_bits(&job->random) % 50 == 0 ? 6 * random_uniform(&job->random) : 0;
      assert_true(series->runs < MAX_RUNS);
      series->ratios[series->runs++] = truth * exp(noise + interruption);
    }
  }
  machine.runs++;
  return true;
}

/* The caller releases it. */
static pairing simulate(struct simulation setting, uint64_t seed) {
  machine = setting;
  pairing job = {.thresholds = {0.03, 0.25}, .limit_seconds = 60};
  job.random.state = seed;
  for (size_t i = 0; i < ROWS; i++) pair_add_row(&job, (const char *[]){"a", "a"}, &(primefft_problem){.n = 7});
  assert_true(pair_measure(&job, simulate_run));
  return job;
}

static void assert_first_row(struct simulation setting, verdict expected) {
  setting.others_noise = 0.06;
  for (uint64_t seed = 1; seed <= 20; seed++) {
    pairing job = simulate(setting, seed);
    assert_int_equal(job.rows[0].verdict, expected);
    assert_int_equal(pair_failures(&job), expected == VERDICT_SLOWER);
    pair_release(&job);
  }
}

static void a_change_must_be_large_and_repeat(void **state) {
  (void)state;
  assert_first_row((struct simulation){.ratio = 1.05, .noise = 0.04, .lasting = SIZE_MAX}, VERDICT_SLOWER);
  assert_first_row((struct simulation){.ratio = 0.95, .noise = 0.04, .lasting = SIZE_MAX}, VERDICT_FASTER);
  assert_first_row((struct simulation){.ratio = 1.02, .noise = 0.001, .lasting = SIZE_MAX}, VERDICT_UNCHANGED);
  assert_first_row((struct simulation){.ratio = 1.5, .noise = 0.01, .lasting = 2 * (size_t)FIRST_ANALYSIS},
                   VERDICT_UNCHANGED);
}

static void planning_has_its_own_threshold(void **state) {
  (void)state;
  struct simulation setting = {.activity = PLANNING, .ratio = 2, .noise = 0.3, .lasting = SIZE_MAX};
  assert_first_row(setting, VERDICT_SLOWER);
  setting.ratio = 1.1;
  setting.noise = 0.01;
  assert_first_row(setting, VERDICT_UNCHANGED);
}

static void heavy_noise_is_reported_and_raises_no_alarm(void **state) {
  (void)state;
  for (uint64_t seed = 1; seed <= 50; seed++) {
    pairing job = simulate((struct simulation){.ratio = 1, .noise = 2, .others_noise = 2}, seed);
    assert_int_equal(pair_failures(&job), 0);
    assert_true(pair_count(&job, VERDICT_NOISY) > ROWS / 2);
    pair_release(&job);
  }
}

static void significance_is_corrected_for_the_rows(void **state) {
  (void)state;
  /* Two of 16 samples under 1 have a chance of 137 / 2^16, which is 0.05 / 4 / 5.98. */
  pair_series series = {.runs = 16};
  for (size_t i = 0; i < series.runs; i++) series.ratios[i] = i < 2 ? 0.99 : 1.1;
  assert_int_equal(pair_judge(&series, 0.03, 5), VERDICT_SLOWER);
  assert_int_equal(pair_judge(&series, 0.03, 6), VERDICT_OPEN);
}

static void the_time_limit_holds(void **state) {
  (void)state;
  pairing job = simulate((struct simulation){.ratio = 2, .lasting = SIZE_MAX, .run_seconds = 9}, 1);
  assert_true(job.out_of_time && job.seconds <= 60);
  assert_int_equal(pair_count(&job, VERDICT_NOISY), ROWS);
  pair_release(&job);
}

#define PAIR(...) RUN("pair", "--threshold=1e9", "--time-limit=1e4", "--sizes=5,7,13", __VA_ARGS__)

static void each_side_runs_its_own_code(void **state) {
  (void)state;
  setenv("HAZARD", "wrong", 1);
  const char *out = expect_status(1, PAIR(HAZARD_FREE, HAZARDS)).out;
  assert_contains(out, "new: the L2 error");
  assert_contains(out, "Regression: 1 broken, 5 unchanged.");
  out = expect_status(0, PAIR(HAZARDS, HAZARD_FREE)).out;
  assert_contains(out, "base: the L2 error");
  assert_contains(out, "No regression: 1 not compared, 5 unchanged.");
}

static void faults_cost_one_row(void **state) {
  (void)state;
  const char *const cases[][3] = {{"crash executing", "new: crashed", "1 broken, 5 unchanged"},
                                  {"exit destroying", "new: called exit(0)", "1 broken, 5 unchanged"},
                                  {"refuse", "lost", "1 lost, 5 unchanged"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    setenv("HAZARD", cases[i][0], 1);
    const char *out = expect_status(1, PAIR(HAZARD_FREE, HAZARDS)).out;
    assert_contains(out, cases[i][1]);
    assert_contains(out, cases[i][2]);
  }
  setenv("HAZARD", "crash starting", 1);
  assert_contains(expect_status(2, PAIR(HAZARD_FREE, HAZARDS)).err, "while loading");
}

static void the_library_is_a_plugin_and_the_reports_hold_every_row(void **state) {
  (void)state;
  expect_status(0, PAIR(BUILTIN, SPECIMENS, "--against=auto", "--backends=correct,=1+1", "--precision=f64",
                        "--transform=forward", "--all", "--json=r.json", "--markdown=r.md"));
  assert_contains(file_text("r.md"), "| unchanged | =1+1 | 13 | f64 forward |");
  json_t *document = json_load_file("r.json", 0, NULL);
  const json_t *rows = json_object_get(document, "rows"), *row = json_array_get(rows, 0);
  assert_int_equal(json_array_size(rows), 6);
  assert_string_equal(json_string_value(json_object_get(row, "base_backend")), "auto");
  assert_int_equal(json_integer_value(json_object_get(row, "passes")), FIRST_ANALYSIS);
  assert_true(json_real_value(json_object_get(row, "ratio")) > 0);
  assert_true(json_real_value(json_object_get(json_object_get(row, "planning"), "ratio")) > 0);
  assert_contains(file_text("r.md"), "| unchanged | =1+1 | 13 | f64 forward, planning |");
  json_decref(document);
}

static size_t count_rows(const pairing *job, const char *backend, primefft_isa isa) {
  size_t count = 0;
  for (const pair_row *row = job->rows; row < job->rows + job->count; row++)
    count += text_is_same(row->names[NEW], backend) && row->problem.isa == isa;
  return count;
}

static pairing select_rows(const char *path, pair_selection selection) {
  pairing job = {.sides = {{.path = path}, {.path = path}}};
  assert_true(pair_make_rows(&job, &selection));
  return job;
}

static void plugins_and_named_backends_borrow_the_rows_of_auto(void **state) {
  (void)state;
  const primefft_isa best = PRIMEFFT_ISA_BEST, scalar = PRIMEFFT_ISA_SCALAR;
  pairing all = select_rows(BUILTIN, (pair_selection){0}), plugin = select_rows(HAZARD_FREE, (pair_selection){0});
  pairing named = select_rows(BUILTIN, (pair_selection){.backends = "wfta,auto", .isa = &scalar});
  const size_t rows_of_auto = count_rows(&all, "auto", best);
  assert_in_range(count_rows(&all, "wfta", best), 1, rows_of_auto - 1);
  assert_int_equal(count_rows(&plugin, "steady", best), rows_of_auto);
  assert_int_equal(plugin.count, 2 * rows_of_auto);
  assert_int_equal(count_rows(&named, "auto", scalar), rows_of_auto);
  assert_int_equal(count_rows(&named, "wfta", scalar), named.count - rows_of_auto);
  assert_true(named.count > 2 * rows_of_auto);
  pair_release(&all);
  pair_release(&plugin);
  pair_release(&named);
}

static void setting_up_a_library_is_not_planning(void **state) {
  (void)state;
  setenv("HAZARD", "start slowly", 1);
  expect_status(0, RUN("pair", HAZARD_FREE, HAZARDS, "--backends=hazard", "--sizes=7", "--precision=f64",
                       "--transform=forward", "--threshold=900"));
}

static void bad_usage_is_refused(void **state) {
  (void)state;
  unsetenv("HAZARD");
  assert_contains(expect_status(2, PAIR(HAZARDS)).err, "two plugins");
  assert_contains(expect_status(2, PAIR(HAZARDS, "absent.so")).err, "cannot load absent.so");
  assert_contains(expect_status(2, PAIR(HAZARDS, SPECIMENS)).err, "no backend in common");
  assert_contains(expect_status(2, PAIR(HAZARDS, HAZARD_FREE, "--backends=x")).err, "it has steady, hazard");
  assert_contains(expect_status(2, PAIR(HAZARDS, HAZARD_FREE, "--precision=f32")).err, "nothing was compared");
  assert_contains(expect_status(2, PAIR(HAZARDS, HAZARD_FREE, "--threshold=-1")).err, "not a positive number");
  assert_contains(expect_status(2, PAIR(HAZARDS, HAZARD_FREE, "--plan-threshold=x")).err, "--plan-threshold");
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_change_must_be_large_and_repeat),
                                     cmocka_unit_test(heavy_noise_is_reported_and_raises_no_alarm),
                                     cmocka_unit_test(significance_is_corrected_for_the_rows),
                                     cmocka_unit_test(the_time_limit_holds),
                                     cmocka_unit_test(planning_has_its_own_threshold),
                                     cmocka_unit_test(plugins_and_named_backends_borrow_the_rows_of_auto),
                                     SCRATCH_TEST(each_side_runs_its_own_code),
                                     SCRATCH_TEST(faults_cost_one_row),
                                     SCRATCH_TEST(setting_up_a_library_is_not_planning),
                                     SCRATCH_TEST(the_library_is_a_plugin_and_the_reports_hold_every_row),
                                     SCRATCH_TEST(bad_usage_is_refused)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
