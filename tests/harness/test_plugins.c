/* Plugins that crash, hang, exit or break a rule: in a sweep, and under primefft verify. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support.h"

/* Only a call that never returns meets a time-out this short; all other runs have the default. */
#define SHORT_TIMEOUT "--timeout=2"

static pid_t start_sweep(const char *hazard, const char *sizes, const char *out) {
  setenv("HAZARD", hazard, 1);
  const char *last_option = strstr(hazard, "hang") ? SHORT_TIMEOUT : NULL;
  const char *const words[] = {PROGRAM,
                               "bench",
                               "--plugin",
                               HAZARDS,
                               "--backends=naive,hazard,steady",
                               "--sizes",
                               sizes,
                               "--precision=f64",
                               "--rounds=6",
                               "--out",
                               out,
                               last_option,
                               NULL};
  return start_process(words, 0);
}

static outcome sweep_with(const char *hazard, const char *sizes) {
  return finish_process(start_sweep(hazard, sizes, "rows.csv"));
}

static void assert_one_failed_row(const char *path, const char *note) {
  const row_span rows = read_rows(path);
  assert_int_equal(rows.end - rows.begin, 6);
  const result_row *failed = find_row(rows, "hazard", 7);
  assert_int_equal(failed->status, ROW_FAILED);
  assert_contains(failed->note, note);
  for (const result_row *row = rows.begin; row != rows.end; row++) assert_true(row == failed || row_is_timed(row));
  /* The plans name their process. */
  assert_string_equal(find_row(rows, "hazard", 13)->plan, find_row(rows, "steady", 13)->plan);
}

static void assert_only_its_row_fails(const char *hazard, const char *note) {
  expect_status(1, sweep_with(hazard, "7,13"));
  assert_one_failed_row("rows.csv", note);
}

static void a_fault_in_any_call_costs_one_row(void **state) {
  (void)state;
  const char *const calls[] = {"planning", "executing", "counting", "destroying"};
  const char *const faults[][2] = {{"crash", "it crashed (Segmentation fault"}, {"exit", "it called exit(0)"}};
  for (size_t call = 0; call < COUNT_OF(calls); call++) {
    for (size_t fault = 0; fault < COUNT_OF(faults); fault++) {
      char *hazard = text_format("%s %s", faults[fault][0], calls[call]);
      assert_only_its_row_fails(hazard, faults[fault][1]);
      assert_contains(file_text("rows.csv"), calls[call]);
      free(hazard);
    }
  }
}

static void a_hang_costs_one_row(void **state) {
  (void)state;
  /* The sweeps wait out their time-outs side by side, each into a file that is named after its hazard. */
  const char *const cases[][2] = {{"hang planning", "it hung while planning: no answer in 2 s"},
                                  {"hang executing", "it hung while executing"},
                                  {"hang counting", "it hung while counting"},
                                  {"hang destroying", "it hung while destroying"}};
  pid_t sweeps[COUNT_OF(cases)];
  for (size_t i = 0; i < COUNT_OF(cases); i++) sweeps[i] = start_sweep(cases[i][0], "7,13", cases[i][0]);
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    expect_status(1, finish_process(sweeps[i]));
    assert_one_failed_row(cases[i][0], cases[i][1]);
  }
}

static void damage_is_blamed_on_its_cause(void **state) {
  (void)state;
  assert_only_its_row_fails("damage", "it may have damaged memory: beside it, steady crashed");
}

static void a_plugin_that_cannot_be_loaded_is_refused(void **state) {
  (void)state;
  const char *const cases[][2] = {{"crash starting", "while loading"},
                                  {"exit listing", "exit(0) while loading"},
                                  {"crash version", "while loading"},
                                  {"hang starting", "hung while loading"},
                                  {"crash unloading", "while unloading"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    const outcome result = expect_status(2, sweep_with(cases[i][0], "7"));
    assert_contains(result.err, HAZARDS);
    assert_contains(result.err, cases[i][1]);
    assert_false(exists("rows.csv"));
  }
}

static void what_a_plugin_prints_stays_out_of_the_results(void **state) {
  (void)state;
  const char *const hazards[] = {"print planning", "print starting", "print listing"};
  for (size_t i = 0; i < COUNT_OF(hazards); i++) {
    setenv("HAZARD", hazards[i], 1);
    const outcome result =
        expect_status(0, RUN("bench", "--plugin", HAZARDS, "--backends=hazard", "--sizes=7", "--no-timing", "--out=-"));
    assert_contains(result.out, "\nhazard,7,");
    assert_lacks(result.out, "chatter");
    assert_contains(result.err, "chatter");
  }
}

static void impossible_counts_are_left_out_and_the_results_still_open(void **state) {
  (void)state;
  expect_status(0, sweep_with("", "7"));
  assert_true(find_row(read_rows("rows.csv"), "hazard", 7)->flops == 10); /* with -0 multiplications */
  const char *const hazards[] = {"negative", "undefined"};
  for (size_t i = 0; i < COUNT_OF(hazards); i++) {
    expect_status(0, sweep_with(hazards[i], "7"));
    const result_row *row = find_row(read_rows("rows.csv"), "hazard", 7);
    assert_true(row_is_timed(row) && isnan(row->adds) && isnan(row->flops));
    assert_contains(row->note, "negative or not finite");
  }
}

static void no_claimed_bound_makes_zeros_a_transform(void **state) {
  (void)state;
  expect_status(1, sweep_with("lenient zeros", "7"));
  assert_string_equal(find_row(read_rows("rows.csv"), "hazard", 7)->note, "the L2 error 1 is over its bound of 0.1");
}

static void explain_survives_a_crash_and_quotes_plans_as_they_are(void **state) {
  (void)state;
  setenv("HAZARD", "crash counting", 1);
  const char *out = expect_status(1, RUN("explain", "7", "--plugin", HAZARDS, "--backends=hazard,steady")).out;
  assert_contains(out, "while counting");
  assert_contains(out, "process~");
}

static void verify_names_the_smallest_case_and_the_check(void **state) {
  (void)state;
  const char *const cases[][3] = {{"wrong", "random input", "real number 3 of the output"},
                                  {"aligned", "aligned only to their elements", "crashed"},
                                  {"in-place", "in place", "real number 0 of the output is 0,"},
                                  {"scratch", "full of NaNs", "nan"},
                                  {"overread", "buffers that end at a protected page", "crashed"},
                                  {"underread", "start after a protected page", "crashed"},
                                  {"exit planning", "making the plan", "exit(0) while planning"},
                                  {"crash counting", "counting", "while counting"},
                                  {"crash destroying", "destroying", "while destroying"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    setenv("HAZARD", cases[i][0], 1);
    const char *out = expect_status(1, RUN("verify", "--plugin", HAZARDS, "--sizes=13,11,7,5", "--batch=3,1")).out;
    assert_contains(out, "steady: ok (8 passed, 56 unsupported");
    assert_contains(out, "hazard: FAILED at n = 7, f64 forward, batch 1\n");
    assert_contains(out, cases[i][1]);
    assert_contains(out, cases[i][2]);
    assert_lacks(out, "naive");
  }
}

static void a_replay_gives_the_same_failure(void **state) {
  (void)state;
  setenv("HAZARD", "wrong", 1);
  expect_status(0, RUN_COMMAND("cp", HAZARDS, "it's $mine.so"));
  const char *first = expect_status(1, RUN("verify", "--plugin", "it's $mine.so", "--sizes=2..11", "--seed=42")).out;
  assert_contains(first, "replay: primefft ");
  char *replay = text_format("\"$0\" %s", strstr(first, "replay: primefft ") + strlen("replay: primefft "));
  assert_contains(first, expect_status(1, RUN_COMMAND("sh", "-c", replay, PROGRAM)).out);
  assert_contains(file_text(".stdout"), "FAILED at n = 7");
  free(replay);
}

static void verify_passes_only_what_it_has_checked(void **state) {
  (void)state;
  assert_contains(expect_status(0, RUN("verify", "--backends=auto,chirpz", "--sizes=1,6,19")).out,
                  "auto: ok (144 passed");
  assert_contains(expect_status(2, RUN("verify", "--backends=rader-fft", "--sizes=6")).err, "nothing was checked");
  assert_contains(expect_status(2, RUN("verify", "--timeout=0")).err, "--timeout: '0' is not a positive number");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(a_fault_in_any_call_costs_one_row),
                                     SCRATCH_TEST(a_hang_costs_one_row),
                                     SCRATCH_TEST(damage_is_blamed_on_its_cause),
                                     SCRATCH_TEST(a_plugin_that_cannot_be_loaded_is_refused),
                                     SCRATCH_TEST(what_a_plugin_prints_stays_out_of_the_results),
                                     SCRATCH_TEST(impossible_counts_are_left_out_and_the_results_still_open),
                                     SCRATCH_TEST(no_claimed_bound_makes_zeros_a_transform),
                                     SCRATCH_TEST(explain_survives_a_crash_and_quotes_plans_as_they_are),
                                     SCRATCH_TEST(verify_names_the_smallest_case_and_the_check),
                                     SCRATCH_TEST(a_replay_gives_the_same_failure),
                                     SCRATCH_TEST(verify_passes_only_what_it_has_checked)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
