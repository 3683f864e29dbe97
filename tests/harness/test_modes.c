/* Layouts and threads in the commands that measure: bench, verify and pair, on the plugins of plugins/matrices.c. */
#include <jansson.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "measure/measure.h"
#include "measure/placement.h"
#include "measure/verify.h"
#include "support.h"
#include "system/machine.h"
#include "system/workers.h"

#define BENCH(...)                                                                                                     \
  RUN("bench", "--plugin", MATRICES, "--sizes=7", "--precision=f64", "--rounds=6", "--out=out.csv", __VA_ARGS__)

static const result_row *mode_row(row_span rows, const char *backend, size_t batch, batch_layout layout,
                                  size_t threads) {
  const result_row key = {
      .backend = (char *)backend, .n = 7, .batch = batch, .layout = (int)layout, .threads = threads};
  const result_row *row = span_find_key(rows, &key);
  assert_non_null(row);
  return row;
}

static void columns_have_strides_of_the_batch_on_both_sides(void **state) {
  (void)state;
  for (primefft_transform transform = PRIMEFFT_FORWARD; transform <= PRIMEFFT_C2R; transform++) {
    const primefft_problem rows = {.n = 6, .batch = 5, .transform = transform};
    const primefft_problem columns = problem_in_layout(rows, LAYOUT_COLUMNS);
    assert_true(columns.in_stride == 5 && columns.out_stride == 5);
    assert_true(columns.in_distance == 1 && columns.out_distance == 1);
    assert_int_equal(problem_key(&columns, NULL).layout, LAYOUT_COLUMNS);
    assert_int_equal(placement_of_input(&columns).bytes, primefft_input_bytes(&rows));
    assert_int_equal(placement_of_output(&columns).bytes, primefft_output_bytes(&rows));
  }
}

static void a_sweep_has_each_mode_once_on_the_same_inputs(void **state) {
  (void)state;
  const outcome result =
      expect_status(0, BENCH("--backends=matrix", "--batch=1,3", "--threads=2,1,2", "--layout=columns,rows"));
  const row_span rows = read_rows("out.csv");
  assert_int_equal(rows.end - rows.begin, 6); /* one column is a row */
  const double error = mode_row(rows, "matrix", 3, LAYOUT_ROWS, 1)->err_l2;
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    assert_true(row_is_timed(row));
    assert_true(row->batch == 1 ? row->layout == LAYOUT_ROWS : row->err_l2 == error);
  }
  assert_contains(result.out, "Time of columns over time of rows, f64 forward, batch 3, columns, 2 threads\n");
  assert_contains(result.out, "Speed-up over one thread, f64 forward, 2 threads\n");
  assert_lacks(result.err, "single column");

  json_t *context = json_load_file("out.json", 0, NULL);
  int format = 0, threads[2] = {0}, cores = 0;
  const char *layouts[2] = {0};
  assert_int_equal(json_unpack(context, "{s:i, s:{s:[ii!], s:[ss!]}, s:{s:i}}", "format", &format, "options", "threads",
                               &threads[0], &threads[1], "layouts", &layouts[0], &layouts[1], "machine", "usable_cores",
                               &cores),
                   0);
  assert_true(format == results_format() && threads[0] == 1 && threads[1] == 2 && cores >= 1);
  assert_string_equal(layouts[1], "columns");
  json_decref(context);
}

static void a_single_column_runs_as_a_row_and_says_so(void **state) {
  (void)state;
  assert_contains(expect_status(0, BENCH("--backends=matrix", "--layout=columns")).err, "a single column is a row");
  assert_true(row_is_timed(mode_row(read_rows("out.csv"), "matrix", 1, LAYOUT_ROWS, 1)));
}

static void a_fault_costs_only_its_own_mode(void **state) {
  (void)state;
  expect_status(1, BENCH("--backends=matrix,ignores_layout,skips_last_column,crashes_on_columns", "--batch=3",
                         "--layout=rows,columns"));
  const row_span rows = read_rows("out.csv");
  const char *const cases[][2] = {{"ignores_layout", "the L2 error"},
                                  {"skips_last_column", "real number 28 of the output was never written"},
                                  {"crashes_on_columns", "it crashed"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    assert_true(row_is_timed(mode_row(rows, cases[i][0], 3, LAYOUT_ROWS, 1)));
    assert_true(row_is_fault(mode_row(rows, cases[i][0], 3, LAYOUT_COLUMNS, 1)));
    assert_contains(mode_row(rows, cases[i][0], 3, LAYOUT_COLUMNS, 1)->note, cases[i][1]);
  }
  assert_true(row_is_timed(mode_row(rows, "matrix", 3, LAYOUT_COLUMNS, 1)));
}

static void a_plugin_of_the_first_release_is_unsupported_there(void **state) {
  (void)state;
  expect_status(
      0, BENCH("--plugin", SPECIMENS, "--backends=correct", "--batch=3", "--layout=rows,columns", "--threads=1,2"));
  const row_span rows = read_rows("out.csv");
  for (const result_row *row = rows.begin; row != rows.end; row++)
    assert_int_equal(row->status, row == rows.begin ? ROW_OK : ROW_UNSUPPORTED);
  assert_contains(mode_row(rows, "correct", 3, LAYOUT_ROWS, 2)->note, "no threads");
  assert_contains(expect_status(0, RUN("verify", "--plugin", PLAIN_MATRICES, "--backends=matrix", "--sizes=7",
                                       "--precision=f64", "--transform=forward"))
                      .out,
                  "ok (2 passed, 0 unsupported");
}

static void too_many_threads_get_a_note(void **state) {
  (void)state;
  if (machine_usable_cores() >= 1024) skip();
  assert_contains(expect_status(0, BENCH("--backends=matrix", "--threads=1,1024", "--report=page")).err,
                  "1024 threads are more than");
  const row_span rows = read_rows("out.csv");
  assert_null(mode_row(rows, "matrix", 1, LAYOUT_ROWS, 1)->note);
  assert_contains(mode_row(rows, "matrix", 1, LAYOUT_ROWS, 1024)->note, "more threads than usable cores");
  assert_contains(file_text("page/index.html"), "1024 threads are more than the usable cores");
}

static void resuming_times_the_modes_of_a_problem_together(void **state) {
  (void)state;
  expect_status(0, BENCH("--backends=matrix"));
  assert_contains(expect_status(0, BENCH("--backends=matrix", "--resume", "--threads=2")).err, "from another run");
  const double before = mode_row(read_rows("out.csv"), "matrix", 1, LAYOUT_ROWS, 1)->time_ns;
  assert_contains(expect_status(0, BENCH("--backends=matrix", "--resume", "--threads=1,2")).err,
                  "2 of 2 problems are done");
  assert_true(mode_row(read_rows("out.csv"), "matrix", 1, LAYOUT_ROWS, 1)->time_ns == before);

  const outcome result = expect_status(0, BENCH("--backends=matrix", "--resume", "--threads=1,2,3"));
  assert_contains(result.err, "or a thread count: 2\n");
  assert_lacks(result.err, "from another run");
  const row_span rows = read_rows("out.csv");
  assert_int_equal(rows.end - rows.begin, 3);
}

static void bad_values_are_refused_with_their_cause(void **state) {
  (void)state;
  const char *const cases[][2] = {{"--threads=0", "--threads: '0'"},
                                  {"--threads=1,,2", "--threads: ''"},
                                  {"--threads=two", "--threads: 'two'"},
                                  {"--threads=1025", "1024"},
                                  {"--threads=-2", "--threads: '-2'"},
                                  {"--layout=colums", "did you mean 'columns'"},
                                  {"--layout=2", "the known ones are rows, columns"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    assert_contains(expect_status(2, BENCH(cases[i][0])).err, cases[i][1]);
    assert_contains(expect_status(2, RUN("verify", cases[i][0])).err, cases[i][1]);
    assert_contains(expect_status(2, RUN("pair", MATRICES, MATRICES, cases[i][0])).err, cases[i][1]);
  }
  assert_false(exists("out.csv"));
}

/* ---- verify ---- */

#define VERIFY(...) RUN("verify", "--plugin", MATRICES, "--sizes=7", "--precision=f64", __VA_ARGS__)

static void verify_finds_faults_in_layouts_and_gaps(void **state) {
  (void)state;
  assert_contains(expect_status(0, VERIFY("--backends=matrix")).out, "ok (12 passed, 12 unsupported");
  const char *const cases[][3] = {
      {"skips_last_column", "batch 3, columns\n  check:  random input\n", "--batch 3 --threads 1 --layout columns"},
      {"writes_gaps", "random input, with gaps: strides 2 and 3, distances 15 and 23", "wrote between the elements"},
      {"reads_gaps", "with gaps", "of the output"},
      {"mixes_up_sides", "with gaps", "wrote between the elements"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    const char *out = expect_status(1, VERIFY("--backends", cases[i][0])).out;
    assert_contains(out, cases[i][1]);
    assert_contains(out, cases[i][2]);
  }
  assert_contains(expect_status(1, VERIFY("--backends=writes_gaps", "--batch=3", "--layout=columns")).out,
                  "strides 4 and 5, distances 1 and 1");
}

static void only_our_backends_are_held_to_equal_bits(void **state) {
  (void)state;
  const char *const cases[][2] = {{"rounds_last_row", "transforms 0 and 2 have the same input"},
                                  {"rounds_with_threads", "other bits than with one thread"},
                                  {"matrix", NULL}};
  backend_list plugins = {0};
  assert_true(registry_add_plugin(&plugins, MATRICES));
  const primefft_problem problem =
      problem_in_layout((primefft_problem){.n = 7, .batch = 3, .threads = 2}, LAYOUT_COLUMNS);
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    backend_entry backend = *registry_find(&plugins, cases[i][0]);
    const verification job = {.backend = &backend, .problems = &problem, .count = 1};
    assert_int_equal(verify_backend(&job).passed, 1);
    backend.origin = ORIGIN_BUILT_IN;
    const findings found = verify_backend(&job);
    assert_int_equal(found.passed, !cases[i][1]);
    if (cases[i][1]) assert_contains(found.reason, cases[i][1]);
    findings_release(&found);
  }
  free(plugins.entries);
}

/* ---- pair ---- */

#define PAIR(...)                                                                                                      \
  RUN("pair", "--threshold=1e9", "--time-limit=1e4", "--sizes=7", "--precision=f64", "--transform=forward",            \
      "--batch=3", "--backends=matrix", __VA_ARGS__)

static void a_base_without_the_features_is_no_failure(void **state) {
  (void)state;
  const char *out = expect_status(0, PAIR(PLAIN_MATRICES, MATRICES, "--threads=1,2", "--layout=rows,columns")).out;
  assert_contains(out, "No regression: 3 not compared, 1 unchanged.");
  assert_contains(out, "which the base does not support: 3.");
  out = expect_status(0, PAIR(PLAIN_MATRICES, MATRICES, "--threads=2", "--all", "--json=r.json")).out;
  assert_contains(out, "f64 forward, batch 3, 2 threads   base: matrix has no threads");
  assert_contains(file_text("r.json"), "\"threads\": 2,\n   \"layout\": \"rows\"");
  /* The other way round, they are lost. */
  assert_contains(expect_status(1, PAIR(MATRICES, PLAIN_MATRICES, "--layout=columns")).out, "1 lost");
}

static void a_pairing_checks_each_layout(void **state) {
  (void)state;
  expect_status(0, RUN_COMMAND("cp", MATRICES, "copy.so"));
  const char *out = expect_status(1, PAIR(MATRICES, "copy.so", "--against=matrix", "--backends=ignores_layout",
                                          "--layout=rows,columns", "--threads=1,2"))
                        .out;
  assert_contains(out, "batch 3, columns, 2 threads   new: the L2 error");
  assert_contains(out, "2 broken, 2 unchanged");
}

/* ---- Workers ---- */

#ifdef __linux__
static void *spin(void *stop) {
  while (!atomic_load((atomic_bool *)stop)) continue;
  return NULL;
}

static void a_thread_that_never_rests_gets_a_note(void **state) {
  (void)state;
  backend_list backends = {0};
  registry_add_standard(&backends);
  assert_true(registry_select(&backends, "naive"));
  const problem_list problem = {&(primefft_problem){.n = 7, .batch = 1}, 1};
  const measure_settings settings = {.rounds = 6, .budget_seconds = 1, .timing = true};
  result_table table = {0};
  reference *ref = NULL;
  atomic_bool stop = false;
  pthread_t spinner;
  assert_int_equal(pthread_create(&spinner, NULL, spin, &stop), 0);
  measure_problem(&problem, &backends, &settings, &ref, &table);
  atomic_store(&stop, true);
  assert_int_equal(pthread_join(spinner, NULL), 0);
  measure_problem(&problem, &backends, &settings, &ref, &table);
  assert_contains(table.rows[0].note, "never came to rest");
  assert_null(table.rows[1].note);
  table_release(&table);
  reference_destroy(ref);
  free(backends.entries);
}
#endif

static void openmp_is_not_pinned_and_keeps_the_users_spinning(void **state) {
  (void)state;
  setenv("OMP_PROC_BIND", "true", 1);
  setenv("KMP_BLOCKTIME", "7", 1);
  unsetenv("GOMP_SPINCOUNT");
  unsetenv("OMP_WAIT_POLICY");
  workers_prepare();
  assert_null(getenv("OMP_PROC_BIND"));
  assert_true(text_is_same(getenv("KMP_BLOCKTIME"), "7"));
  assert_non_null(getenv("GOMP_SPINCOUNT"));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(columns_have_strides_of_the_batch_on_both_sides),
                                     SCRATCH_TEST(a_sweep_has_each_mode_once_on_the_same_inputs),
                                     SCRATCH_TEST(a_single_column_runs_as_a_row_and_says_so),
                                     SCRATCH_TEST(a_fault_costs_only_its_own_mode),
                                     SCRATCH_TEST(a_plugin_of_the_first_release_is_unsupported_there),
                                     SCRATCH_TEST(too_many_threads_get_a_note),
                                     SCRATCH_TEST(resuming_times_the_modes_of_a_problem_together),
                                     SCRATCH_TEST(bad_values_are_refused_with_their_cause),
                                     SCRATCH_TEST(verify_finds_faults_in_layouts_and_gaps),
                                     cmocka_unit_test(only_our_backends_are_held_to_equal_bits),
                                     SCRATCH_TEST(a_base_without_the_features_is_no_failure),
                                     SCRATCH_TEST(a_pairing_checks_each_layout),
#ifdef __linux__
                                     cmocka_unit_test(a_thread_that_never_rests_gets_a_note),
#endif
                                     cmocka_unit_test(openmp_is_not_pinned_and_keeps_the_users_spinning)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
