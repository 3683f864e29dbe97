/* Sweeps that are cut short and resumed, or split and merged, give the rows of one unbroken sweep. */
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#include "results/earlier.h"
#include "support.h"
#include "support/files.h"

#define SWEEP "bench", "--sizes", "2..31", "--backends", "naive,direct", "--no-timing"
#define KEYS "backend,n,precision,transform,batch,status"

static size_t row_count(const char *path) {
  const row_span rows = read_rows(path);
  return (size_t)(rows.end - rows.begin);
}

static const char *unbroken_sweep(void) { return expect_status(0, RUN(SWEEP, "--out", "-")).out; }

static const char *sorted(const char *path) { return expect_status(0, RUN("merge", path, "--out", "-")).out; }

static void fill_the_disk(void) {
  const char *const words[] = {PROGRAM, SWEEP, "--out", "out.csv", NULL};
  assert_contains(expect_status(2, finish_process(start_process(words, 3500))).err, "--resume");
}

static void a_full_disk_leaves_whole_problems(void **state) {
  (void)state;
  fill_the_disk();
  const char *saved = file_text("out.csv"), *whole = unbroken_sweep();
  assert_in_range(row_count("out.csv"), 2, 42);
  assert_int_equal(row_count("out.csv") % 2, 0);
  assert_memory_equal(saved, whole, strlen(saved));
  assert_contains(expect_status(0, RUN("merge", "out.csv", "--out", "-")).err, "has not finished");
  assert_contains(expect_status(0, RUN("compare", "out.csv", "out.csv")).err, "has not finished");
  assert_contains(expect_status(0, RUN("report", "out.csv", "--out", "page")).err, "has not finished");

  const char *const again[] = {PROGRAM, SWEEP, "--out", "out.csv", "--resume", NULL};
  expect_status(2, finish_process(start_process(again, 1000))); /* no room even to copy the rows */
  assert_string_equal(file_text("out.csv.partial"), saved);

  expect_status(0, finish_process(start_process(again, 0)));
  assert_string_equal(file_text("out.csv"), whole);
  assert_contains(file_text("out.json"), "earlier_runs");
  assert_false(exists("out.csv.partial") || exists("out.csv.partial.json") || exists("out.csv.partial.partial"));
}

static void an_unfinished_run_outranks_earlier_results_and_is_never_overwritten(void **state) {
  (void)state;
  write_file("out.csv", KEYS "\nold,5,f64,forward,1,ok\n");
  fill_the_disk();
  assert_int_equal(row_count("out.csv"), 1);
  expect_status(0, RUN(SWEEP, "--out", "out.csv", "--resume"));
  assert_string_equal(file_text("out.csv"), unbroken_sweep());

  fill_the_disk();
  const char *saved = file_text("out.csv.partial");
  assert_contains(expect_status(0, RUN(SWEEP, "--out", "out.csv")).err, "out.csv.abandoned");
  assert_string_equal(file_text("out.csv.abandoned"), saved);
  assert_contains(file_text("out.csv.abandoned.json"), "date");

  write_file("out.csv.partial", KEYS "\n");
  assert_contains(expect_status(0, RUN(SWEEP, "--out", "out.csv")).err, "before it are in earlier/out.csv.abandoned-");
  path_list kept = {0};
  earlier_find("out.csv.abandoned", &kept);
  assert_int_equal(kept.count, 1);
  assert_string_equal(file_text(kept.paths[0]), saved);
  path_list_release(&kept);
}

static void timed_rows_survive_each_signal(void **state) {
  (void)state;
  const char *const endless[] = {PROGRAM, "bench",    "--sizes",     "2..4000", "--backends", "naive",   "--rounds",
                                 "6",     "--resume", "--precision", "f64",     "--out",      "out.csv", NULL};
  const int signals[] = {SIGINT, SIGTERM, SIGKILL};
  const char *saved = "";
  (void)signal(SIGINT, SIG_DFL); /* a shell's background job ignores it */
  for (size_t i = 0; i < COUNT_OF(signals); i++) {
    const pid_t sweep = start_process(endless, 0);
    struct stat file = {0};
    for (int wait = 0; wait < 60000 && (size_t)file.st_size < strlen(saved) + 500; wait++) {
      usleep(10000);
      stat("out.csv", &file);
    }
    kill(sweep, signals[i]);
    const outcome result = expect_status(-signals[i], finish_process(sweep));
    if (signals[i] != SIGKILL) assert_contains(result.err, "--resume");
    assert_memory_equal(file_text("out.csv"), saved, strlen(saved));
    saved = file_text("out.csv");
  }
  const size_t rows = row_count("out.csv");
  expect_status(0, RUN("bench", "--sizes", "2,4", "--backends", "naive", "--rounds", "6", "--precision", "f64", "--out",
                       "out.csv", "--resume"));
  assert_memory_equal(file_text("out.csv"), saved, strlen(saved));
  assert_int_equal(row_count("out.csv"), rows + 1);
}

static void a_file_cut_anywhere_in_a_row_is_completed(void **state) {
  (void)state;
  const char *whole = unbroken_sweep();
  const size_t cuts[] = {1, 2, 40, 100, 200};
  for (size_t i = 0; i < COUNT_OF(cuts); i++) {
    write_bytes("out.csv", whole, strlen(whole) - cuts[i]);
    expect_status(0, RUN(SWEEP, "--out", "out.csv", "--resume"));
    assert_string_equal(file_text("out.csv"), whole);
  }
}

static void resuming_keeps_unknown_columns_and_other_rows(void **state) {
  (void)state;
  write_file("out.csv", "My run\r\nbackend;n;precision;transform;batch;status;Joules;adds\r\n"
                        "naive;2;f64;forward;1;ok;-1.5;7\r\ndirect;2;f64;forward;1;ok;=A1;7\r\n"
                        "naive;3;f64;forward;1;ok;half done;7\r\nmine;99;f32;r2c;1;ok;x;7\r\n");
  expect_status(0, RUN(SWEEP, "--precision", "f64", "--out", "out.csv", "--resume"));
  const char *text = file_text("out.csv");
  const char *const parts[] = {",Joules,cpu\n", ",-1.5,\n", ",'=A1,\n", ",half done,", ",x,\n"};
  for (size_t i = 0; i < COUNT_OF(parts); i++) assert_contains(text, parts[i]);
  assert_int_equal(row_count("out.csv"), 2 * 11 + 1);
  assert_true(find_row(read_rows("out.csv"), "naive", 2)->adds == 7);
  assert_true(find_row(read_rows("out.csv"), "naive", 3)->adds > 7); /* measured again, beside direct */
}

static void what_cannot_be_resumed_stays_as_it_is(void **state) {
  (void)state;
  fill_the_disk();
  const char *saved = file_text("out.csv");
  assert_contains(expect_status(2, RUN(SWEEP, "--out", "out.csv", "--resume", "--isa", "scalar")).err,
                  "its isa was \"best\", and is now \"scalar\"");
  assert_string_equal(file_text("out.csv.partial"), saved);
  write_file("bad.csv", KEYS "\nnaive,x,f64,forward,1,ok\n");
  assert_contains(expect_status(2, RUN(SWEEP, "--out", "bad.csv", "--resume")).err, "bad.csv:2: n 'x'");
  assert_false(exists("bad.csv.partial"));
  assert_contains(expect_status(2, RUN(SWEEP, "--out", "-", "--resume")).err, "--resume needs a file");
}

static void resuming_a_finished_sweep_keeps_its_context(void **state) {
  (void)state;
  expect_status(0, RUN(SWEEP, "--out", "out.csv"));
  const char *context = file_text("out.json"), *rows = file_text("out.csv");
  expect_status(0, RUN(SWEEP, "--out", "out.csv", "--resume"));
  assert_string_equal(file_text("out.json"), context);
  assert_string_equal(file_text("out.csv"), rows);

  assert_int_equal(unlink("out.json"), 0);
  expect_status(0, RUN(SWEEP, "--out", "out.csv", "--resume"));
  assert_lacks(file_text("out.json"), "date");
}

#define TIME_ONE_PROBLEM "bench", "--sizes=5", "--precision=f64", "--rounds=6", "--resume", "--out=out.csv"
#define SPLIT "timed in different runs, and compare only roughly: 1\n"

static void times_from_different_runs_are_not_ranked_in_silence(void **state) {
  (void)state;
  write_file("out.csv", KEYS ",time_ns\nnaive,5,f64,forward,1,ok,2\n");
  assert_contains(expect_status(0, RUN(TIME_ONE_PROBLEM, "--backends=direct")).err, SPLIT);
  assert_lacks(expect_status(0, RUN(TIME_ONE_PROBLEM, "--backends=direct,naive,chirpz")).err, "different runs");
}

static void merged_rows_are_resumed_only_with_their_settings(void **state) {
  (void)state;
  expect_status(0, RUN(SWEEP, "--isa=scalar", "--sizes=5", "--out=a.csv"));
  expect_status(0, RUN("merge", "a.csv", "--out", "b.csv"));
  expect_status(0, RUN("merge", "b.csv", "--out", "out.csv"));
  assert_contains(expect_status(2, RUN(SWEEP, "--out=out.csv", "--resume")).err, "its isa was \"scalar\"");
  expect_status(0, RUN(SWEEP, "--isa=scalar", "--sizes=5,7", "--out=out.csv", "--resume"));
  assert_int_equal(row_count("out.csv"), 8);
}

static void shards_split_by_length_and_merge_into_the_whole(void **state) {
  (void)state;
  /* The recipe of docs/benchmarks.md. */
  expect_status(0, RUN_COMMAND("env", "HOME=.", "parallel", "--quote", "--jobs", "2", "--joblog", "jobs.log", PROGRAM,
                               SWEEP, "--shard", "{}/3", "--resume", ":::", "1", "2", "3"));
  assert_int_equal(row_count("results/shard-1-of-3.csv"), 4 * 4);
  assert_int_equal(find_row(read_rows("results/shard-2-of-3.csv"), "direct", 11)->n, 11);
  assert_contains(
      expect_status(0, RUN("merge", "results/shard-1-of-3.csv", "results/shard-3-of-3.csv", "--out", "all.csv")).err,
      "missing or unfinished: 2/3");
  expect_status(0, RUN(SWEEP, "--shard", "12/12", "--out", "empty.csv"));
  assert_string_equal(
      expect_status(0, RUN("merge", "all.csv", "results/shard-2-of-3.csv", "empty.csv", "--out", "all.csv")).err, "");
  write_file("whole.csv", unbroken_sweep());
  assert_string_equal(file_text("all.csv"), sorted("whole.csv"));

  const char *const bad[] = {"0/3", "4/3", "3", "1/0", "a/b", "1/2/3"};
  for (size_t i = 0; i < COUNT_OF(bad); i++)
    assert_contains(expect_status(2, RUN(SWEEP, "--shard", bad[i])).err, "--shard");
}

static void merging_joins_unknown_columns_and_refuses_conflicts(void **state) {
  (void)state;
  write_file("a.csv", KEYS ",time_ns,watts\n'=f,5,f64,forward,1,ok,2,9\n");
  write_file("b.csv", "room," KEYS ",time_ns,Watts,\nB,'=f,5,f64,forward,1,ok,2,,\n,g,5,f64,forward,1,ok,3,8,mine\n");
  const outcome result = expect_status(0, RUN("merge", "a.csv", "b.csv", "--out", "out.csv"));
  assert_contains(result.out, "Repeats:  1");
  assert_contains(result.err, "timed in different runs");
  const char *merged = file_text("out.csv");
  assert_contains(merged, ",watts,room,,cpu\n");
  assert_string_equal(columns_of(merged, "backend,n,time_ns,watts,room,,cpu"),
                      "backend,n,time_ns,watts,room,,cpu\n'=f,5,2,9,B,,\ng,5,3,8,,mine,\n");
  assert_string_equal(sorted("out.csv"), merged);

  write_file("c.csv", KEYS ",time_ns,watts\n\n'=f,5,f64,forward,1,ok,2.5,9\ng,5,f64,forward,1,ok,3,7\n");
  const char *message = expect_status(2, RUN("merge", "a.csv", "b.csv", "c.csv", "--out", "out.csv")).err;
  assert_contains(message, "c.csv:3: conflict for =f at n = 5, f64 forward: time_ns is '2.5' here and '2' at a.csv:2");
  assert_contains(message, "watts is '7' here and '8' at b.csv:3");
  assert_string_equal(file_text("out.csv"), merged);
}

#define KEPT_DATE "-2001-09-09T014640Z"

static void backdate(const char *path) { assert_int_equal(utime(path, &(struct utimbuf){1000000000, 1000000000}), 0); }

static void a_new_run_keeps_the_one_that_it_replaces(void **state) {
  (void)state;
  assert_lacks(expect_status(0, RUN(SWEEP)).out, "Earlier");
  const char *rows = file_text("results/latest.csv"), *context = file_text("results/latest.json");
  backdate("results/latest.csv");
  assert_contains(expect_status(0, RUN(SWEEP, "--sizes=7")).out, "kept as results/earlier/latest" KEPT_DATE ".csv\n");
  backdate("results/latest.csv");
  assert_contains(expect_status(0, RUN(SWEEP, "--sizes=5")).out, KEPT_DATE "_02.csv\n");
  assert_string_equal(file_text("results/earlier/latest" KEPT_DATE ".csv"), rows);
  assert_string_equal(file_text("results/earlier/latest" KEPT_DATE ".json"), context);
  assert_int_equal(read_rows("results/earlier/latest" KEPT_DATE "_02.csv").begin->n, 7);
  assert_lacks(expect_status(0, RUN(SWEEP, "--sizes=5,7", "--resume")).out, "Earlier");
}

static void merging_keeps_what_it_replaces_or_replaces_nothing(void **state) {
  (void)state;
  write_file("a.csv", KEYS "\nnaive,5,f64,forward,1,ok\n");
  write_file("out.csv", "my notes\n");
  backdate("out.csv");
  write_file("earlier", "in the way\n");
  assert_contains(expect_status(2, RUN("merge", "a.csv", "--out", "out.csv")).err, "the folder earlier");
  assert_string_equal(file_text("out.csv"), "my notes\n");
  assert_int_equal(unlink("earlier"), 0);
  assert_contains(expect_status(0, RUN("merge", "a.csv", "--out", "out.csv")).out, "kept as earlier/out" KEPT_DATE);
  assert_string_equal(file_text("earlier/out" KEPT_DATE ".csv"), "my notes\n");

  write_file("package.json", "{\"mine\": 1}");
  backdate("package.json");
  expect_status(0, RUN("merge", "a.csv", "--out", "package.csv"));
  assert_string_equal(file_text("earlier/package" KEPT_DATE ".json"), "{\"mine\": 1}");

  assert_true(file_copy("out.csv", "copy.csv")); /* which stands in where there are no hard links */
  assert_string_equal(file_text("copy.csv"), file_text("out.csv"));
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(a_full_disk_leaves_whole_problems),
                                     SCRATCH_TEST(an_unfinished_run_outranks_earlier_results_and_is_never_overwritten),
                                     SCRATCH_TEST(timed_rows_survive_each_signal),
                                     SCRATCH_TEST(a_file_cut_anywhere_in_a_row_is_completed),
                                     SCRATCH_TEST(resuming_keeps_unknown_columns_and_other_rows),
                                     SCRATCH_TEST(what_cannot_be_resumed_stays_as_it_is),
                                     SCRATCH_TEST(resuming_a_finished_sweep_keeps_its_context),
                                     SCRATCH_TEST(times_from_different_runs_are_not_ranked_in_silence),
                                     SCRATCH_TEST(merged_rows_are_resumed_only_with_their_settings),
                                     SCRATCH_TEST(shards_split_by_length_and_merge_into_the_whole),
                                     SCRATCH_TEST(merging_joins_unknown_columns_and_refuses_conflicts),
                                     SCRATCH_TEST(a_new_run_keeps_the_one_that_it_replaces),
                                     SCRATCH_TEST(merging_keeps_what_it_replaces_or_replaces_nothing)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
