/* Stored results of each format open whole in every command that reads results. See stored/README.md: the files
 * never change, and nothing here depends on what columns today's program adds. */
#include <jansson.h>
#include <stdlib.h>

#include "support.h"
#include "support/records.h"

static const char stored_csv[] = STORED "/1.0.0/results.csv", stored_json[] = STORED "/1.0.0/results.json";
static const char second_csv[] = STORED "/1.1.0/results.csv", second_json[] = STORED "/1.1.0/results.json";

enum { SECOND_ROWS = 24 };
enum { ROWS = 22, COLUMNS = 27, KEY_COLUMNS = 5, MOST_ROWS = 64, MOST_COLUMNS = 256 };

/* A file's fields as plain text, with the header as row 0, so that the reader under test does not vouch for itself. */
typedef struct grid {
  char *text;
  const char *fields[MOST_ROWS][MOST_COLUMNS];
  size_t rows, columns;
} grid;

static void grid_read(grid *file, const char *path) {
  *file = (grid){.text = text_copy(file_text(path))};
  record_reader reader = {.next = file->text, .separator = ','};
  for (; *reader.next; file->rows++) {
    assert_null(record_cut(&reader));
    assert_true(file->rows < MOST_ROWS && reader.count <= MOST_COLUMNS);
    for (size_t i = 0; i < reader.count; i++) file->fields[file->rows][i] = reader.fields[i];
  }
  file->columns = reader.count;
  free(reader.fields);
}

static const char *grid_field(const grid *file, size_t row, const char *heading) {
  for (size_t i = 0; i < file->columns; i++)
    if (text_is_same(file->fields[0][i], heading)) return file->fields[row][i];
  return "(the column is gone)";
}

/* The first row of `now` that agrees with that stored row in its first `columns` fields, or 0. */
static size_t grid_find(const grid *now, const grid *stored, size_t stored_row, size_t columns) {
  for (size_t row = 1; row < now->rows; row++) {
    size_t same = 0;
    for (size_t i = 0; i < columns; i++)
      same += text_is_same(grid_field(now, row, stored->fields[0][i]), stored->fields[stored_row][i]);
    if (same == columns) return row;
  }
  return 0;
}

static void assert_has_every_stored_field(const char *path, size_t rows) {
  static grid stored, now;
  grid_read(&stored, stored_csv);
  grid_read(&now, path);
  assert_true(stored.rows == 1 + ROWS && stored.columns == COLUMNS);
  assert_int_equal(now.rows, 1 + rows);
  /* For scripts that count columns: each has its place, and cpu is the last. */
  for (size_t i = 0; i + 1 < COLUMNS; i++) assert_string_equal(now.fields[0][i], stored.fields[0][i]);
  assert_string_equal(now.fields[0][now.columns - 1], "cpu");
  for (size_t row = 1; row <= ROWS; row++) {
    const size_t found = grid_find(&now, &stored, row, KEY_COLUMNS);
    assert_int_not_equal(found, 0);
    for (size_t i = 0; i < COLUMNS; i++)
      assert_string_equal(grid_field(&now, found, stored.fields[0][i]), stored.fields[row][i]);
    assert_string_equal(grid_field(&now, found, "threads"), "1");
    assert_string_equal(grid_field(&now, found, "layout"), "rows");
  }
  free(stored.text);
  free(now.text);
}

static void the_files_are_as_released(void **state) {
  (void)state;
  assert_contains(expect_status(0, RUN_COMMAND("cksum", stored_csv)).out, "3794002527 4948 ");
  assert_contains(expect_status(0, RUN_COMMAND("cksum", stored_json)).out, "3349700980 3779 ");
  assert_contains(expect_status(0, RUN_COMMAND("cksum", second_csv)).out, "2106163262 4899 ");
  assert_contains(expect_status(0, RUN_COMMAND("cksum", second_json)).out, "1121968414 1671 ");
}

static void merge_keeps_every_field_and_the_context(void **state) {
  (void)state;
  assert_string_equal(expect_status(0, RUN("merge", stored_csv, "--out", "out.csv")).err, "");
  assert_has_every_stored_field("out.csv", ROWS);
  json_t *stored = json_load_file(stored_json, 0, NULL), *merged = json_load_file("out.json", 0, NULL);
  json_t *part = json_array_get(json_object_get(merged, "parts"), 0);
  assert_int_equal(json_object_del(part, "file"), 0);
  assert_true(json_equal(part, stored));
  json_decref(stored);
  json_decref(merged);
}

static void resume_keeps_every_field_and_the_context(void **state) {
  (void)state;
  write_file("out.csv", file_text(stored_csv));
  write_file("out.json", file_text(stored_json));
  /* The status is that of the whole file, which has a wrong and a failed row. */
  const outcome result = expect_status(1, RUN("bench", "--sizes=5,7,101", "--precision=f64", "--backends=naive",
                                              "--rounds=6", "--budget=1e-5", "--resume", "--out=out.csv"));
  assert_contains(result.err, "2 of 3 problems are done");
  assert_contains(result.err, "wrong or failed: 2 of 23 rows");
  assert_has_every_stored_field("out.csv", ROWS + 1);

  json_t *stored = json_load_file(stored_json, 0, NULL), *resumed = json_load_file("out.json", 0, NULL);
  const json_t *runs = json_object_get(resumed, "earlier_runs");
  assert_int_equal(json_array_size(runs), 2);
  assert_true(json_equal(json_array_get(runs, 0), json_array_get(json_object_get(stored, "earlier_runs"), 0)));
  json_object_del(stored, "earlier_runs");
  assert_true(json_equal(json_array_get(runs, 1), stored));
  json_decref(stored);
  json_decref(resumed);
}

static void compare_sees_every_row_and_its_values(void **state) {
  (void)state;
  const outcome result = expect_status(0, RUN("compare", stored_csv, stored_csv, "--strict", "--format=bencher"));
  assert_contains(result.err, "Compared 22 rows: the counts of 13, the errors of 13 and");
  json_t *values = json_loads(result.out, 0, NULL);
  double time = 0, flops = 0, error = 0;
  assert_int_equal(json_object_size(values), 13);
  assert_int_equal(json_unpack(values, "{s:{s:{s:F}, s:{s:F}, s:{s:F}}}", "auto/f32/c2r/n=7/batch=3/avx512", "latency",
                               "value", &time, "flops", "value", &flops, "error-l2", "value", &error),
                   0);
  assert_true(time == 10.0165 && flops == 45 && error == 4.7293e-08);
  json_decref(values);
}

static void report_shows_every_group_and_backend_and_the_context(void **state) {
  (void)state;
  const outcome result = expect_status(0, RUN("report", stored_csv, "--out", "page"));
  assert_string_equal(result.err, "");
  const char *const of_rows[] = {"f64 forward",
                                 "f32 backward, batch 3",
                                 "f32 r2c, batch 3",
                                 "f32 c2r, batch 3",
                                 "winograd-min",
                                 "=1+1",
                                 "the L2 error 1.31 is over",
                                 "planning failed: no licence",
                                 "fftw-3.3.10-sse2-avx",
                                 "5.81x" /* FFTW's 3944.55 ns over auto's 679.497 at 101 */};
  const char *const of_context[] = {"2026-12-20", "GNU 12.2.0", "2 logical cores", "--sizes 7,101"};
  const char *page = file_text("page/index.html");
  for (size_t i = 0; i < COUNT_OF(of_rows); i++) {
    assert_contains(result.out, of_rows[i]);
    assert_contains(page, of_rows[i]);
  }
  for (size_t i = 0; i < COUNT_OF(of_context); i++) assert_contains(page, of_context[i]);
}

static void both_formats_merge_and_compare(void **state) {
  (void)state;
  assert_string_equal(expect_status(0, RUN("merge", second_csv, stored_csv, "--out", "out.csv")).err, "");
  assert_has_every_stored_field("out.csv", ROWS + SECOND_ROWS);
  assert_contains(expect_status(0, RUN("compare", stored_csv, "out.csv", "--strict")).out,
                  "Compared 22 rows: the counts of 13");
  /* To this base, the wrong and the failed row are new. */
  assert_contains(expect_status(1, RUN("compare", second_csv, "out.csv", "--strict")).out,
                  "Compared 24 rows: the counts of 8");
  /* A row is the same row in either format. */
  assert_contains(expect_status(0, RUN("merge", "out.csv", stored_csv, "--out", "out.csv")).out, "Repeats:  22,");
}

static void an_interrupted_sweep_of_format_1_is_resumed_with_threads(void **state) {
  (void)state;
  char *cut = text_format("%snaive,5,f64,forw", file_text(stored_csv));
  write_file("out.csv.partial", cut);
  free(cut);
  write_file("out.csv.partial.json", file_text(stored_json));
  const outcome result =
      expect_status(1, RUN("bench", "--sizes=5", "--precision=f64", "--backends=naive", "--threads=1,2", "--rounds=6",
                           "--budget=1e-5", "--resume", "--out=out.csv"));
  assert_contains(result.err, "the last line is cut short");
  assert_has_every_stored_field("out.csv", ROWS + 2);
  assert_contains(file_text("out.json"), "\"format\": 1");
  assert_false(exists("out.csv.partial"));
}

static void format_2_keeps_its_modes(void **state) {
  (void)state;
  const outcome result = expect_status(0, RUN("compare", second_csv, second_csv, "--format=bencher"));
  json_t *values = json_loads(result.out, 0, NULL);
  const struct {
    const char *name;
    double time;
  } cases[] = {{"auto/f32/r2c/n=1009/batch=64/avx2", 2067.04},
               {"auto/f32/r2c/n=1009/batch=64/threads=2/avx2", 1250.33},
               {"auto/f32/r2c/n=1009/batch=64/columns/avx2", 2204.75},
               {"auto/f32/r2c/n=1726/batch=64/columns/threads=2/avx2", 2647.66}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    double time = 0;
    assert_int_equal(json_unpack(values, "{s:{s:{s:F}}}", cases[i].name, "latency", "value", &time), 0);
    assert_near(time, cases[i].time, 0);
  }
  json_decref(values);
}

static void release_1_1_0_keeps_every_field_and_the_context(void **state) {
  (void)state;
  static grid stored, now;
  assert_string_equal(expect_status(0, RUN("merge", second_csv, "--out", "out.csv")).err, "");
  grid_read(&stored, second_csv);
  grid_read(&now, "out.csv");
  assert_true(stored.rows == 1 + SECOND_ROWS && now.rows == stored.rows);
  for (size_t row = 1; row < stored.rows; row++) assert_int_not_equal(grid_find(&now, &stored, row, stored.columns), 0);
  free(stored.text);
  free(now.text);

  assert_contains(expect_status(0, RUN("report", second_csv, "--out", "page")).out, "f32 r2c, batch 64, columns");
  assert_contains(file_text("page/index.html"), "--sizes 1009,1726");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(the_files_are_as_released),
                                     SCRATCH_TEST(merge_keeps_every_field_and_the_context),
                                     SCRATCH_TEST(resume_keeps_every_field_and_the_context),
                                     SCRATCH_TEST(compare_sees_every_row_and_its_values),
                                     SCRATCH_TEST(report_shows_every_group_and_backend_and_the_context),
                                     SCRATCH_TEST(both_formats_merge_and_compare),
                                     SCRATCH_TEST(an_interrupted_sweep_of_format_1_is_resumed_with_threads),
                                     SCRATCH_TEST(format_2_keeps_its_modes),
                                     SCRATCH_TEST(release_1_1_0_keeps_every_field_and_the_context)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
