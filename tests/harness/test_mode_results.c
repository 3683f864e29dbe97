/* Layouts and threads in the commands that read results: no figure mixes them, but for the two ratios. */
#include <stdlib.h>

#include "findings/section.h"
#include "results/ranking.h"
#include "support.h"

#define HEADER "backend,n,precision,transform,batch,status,time_ns,threads,layout\n"
#define ROW(backend, n, time, mode) #backend "," #n ",f64,forward,8,ok," #time "," mode "\n"

/* clang-format off */
#define PLAIN_ROWS \
  ROW(auto, 101, 100, "1,rows") ROW(fftw, 101, 400, "1,rows") ROW(auto, 1009, 1000, "1,rows") ROW(fftw, 1009, 4000, "1,rows") \
  ROW(fftw, 64, 6, "1,rows") ROW(fftw, 128, 14, "1,rows")
#define OTHER_ROWS \
  ROW(auto, 101, 100, "2,rows") ROW(fftw, 101, 50, "2,rows") ROW(auto, 1009, 250, "2,rows") ROW(fftw, 1009, 125, "2,rows") \
  ROW(auto, 101, 150, "1,columns") ROW(fftw, 101, 1200, "1,columns") ROW(auto, 101, 120, "2,columns")
/* clang-format on */

static void each_mode_is_a_section_of_its_own(void **state) {
  (void)state;
  write_file("a.csv", HEADER OTHER_ROWS PLAIN_ROWS);
  const row_span rows = read_rows("a.csv");
  section_list list =
      sections_of(&(result_table){.rows = (result_row *)rows.begin, .count = (size_t)(rows.end - rows.begin)});
  const char *const stems[] = {"x-f64-forward-batch8", "x-f64-forward-batch8-threads2", "x-f64-forward-batch8-columns",
                               "x-f64-forward-batch8-columns-threads2"};
  const double speedups[] = {4, 0.5, 8};
  assert_int_equal(list.count, COUNT_OF(stems));
  for (size_t i = 0; i < COUNT_OF(stems); i++) {
    const section *part = &list.sections[i];
    char *stem = section_stem(part, "x");
    assert_string_equal(stem, stems[i]);
    free(stem);
    const ranking field = rank_backends(part->rows);
    const standing *ours = &field.standings[i == 1];
    assert_string_equal(ours->backend, "auto");
    if (i < COUNT_OF(speedups)) assert_near(ours->over_peers.mean, speedups[i], 1e-12);
    assert_int_equal(prime_penalty(&part->powers, part->rows.begin) > 0, i == 0);
    free(field.standings);
  }
  sections_release(&list);
}

static void the_summary_and_the_page_give_both_ratios(void **state) {
  (void)state;
  write_file("a.csv", HEADER PLAIN_ROWS OTHER_ROWS);
  const outcome result = expect_status(0, RUN("report", "a.csv", "--out=page"));
  assert_string_equal(result.err, "");
  assert_contains(result.out, "auto      2.00x    1.00x at 101   4.00x at 1009    2\n");
  assert_contains(result.out, "fftw      3.00x   3.00x at 101   3.00x at 101   1\n");
  /* Each ratio keeps the other half of the mode. */
  assert_contains(result.out, "rows, f64 forward, batch 8, columns, 2 threads\n\n"
                              "  backend   mean    least          most           lengths\n  auto      1.20x");
  assert_contains(result.out, "thread, f64 forward, batch 8, columns, 2 threads\n\n"
                              "  backend   mean    least          most           lengths\n  auto      1.25x");
  const char *page = file_text("page/index.html");
  assert_contains(page, "<summary>Speed-up over one thread</summary>");
  assert_contains(page, "32.00x at 1009");
  assert_contains(page, "--batch 8 --layout columns --threads 2\"");
  assert_lacks(page, "Warning");
  assert_contains(file_text("page/over-one-thread-f64-forward-batch8-threads2.dat"), "\n101,1,1,1\n1009,4,4,4\n");
  assert_contains(file_text("page/over-rows-f64-forward-batch8-columns.dat"), "\n101,1.5,1.5,1.5\n");
  assert_false(exists("page/over-rows-f64-forward-batch8.dat"));
}

static void ratios_across_files_get_a_warning(void **state) {
  (void)state;
  write_file("a.csv", HEADER PLAIN_ROWS);
  write_file("b.csv", HEADER OTHER_ROWS);
  assert_contains(expect_status(0, RUN("merge", "a.csv", "b.csv", "--out=c.csv")).err, "only roughly: 6\n");
  const row_span rows = read_rows("c.csv");
  assert_int_equal(rows.end - rows.begin, 13);
}

static void compare_matches_and_tallies_each_mode_apart(void **state) {
  (void)state;
#define FFTW ROW(fftw, 7, 10, "1,rows") ROW(fftw, 7, 10, "2,columns")
  write_file("a.csv", HEADER FFTW ROW(auto, 7, 5, "1,rows") ROW(auto, 7, 5, "2,columns"));
  write_file("b.csv", HEADER FFTW ROW(auto, 7, 5, "1,rows") ROW(auto, 7, 20, "2,columns"));
  const outcome result = expect_status(1, RUN("compare", "a.csv", "b.csv", "--format=bencher"));
  assert_contains(result.err, "1 regression in");
  assert_contains(result.err, "f64 forward, batch 8, columns, 2 threads   time / fftw   +300.0%");
  assert_contains(result.err, "auto                       1      0             +0.0%\n");
  assert_contains(result.err, "auto, columns, 2 threads   1      1             +300.0%\n");
  assert_contains(result.out, "\"auto/f64/forward/n=7/batch=8\"");
  assert_contains(result.out, "\"auto/f64/forward/n=7/batch=8/columns/threads=2\"");
}

/* As when a table library has joined files of both formats. */
static void empty_values_are_one_thread_and_rows(void **state) {
  (void)state;
  write_file("a.csv", HEADER ROW(auto, 5, 1, ",") ROW(auto, 7, 1, "NA,NA") ROW(auto, 7, 1, "2.0,Columns"));
  const row_span rows = read_rows("a.csv");
  for (size_t i = 0; i < 3; i++)
    assert_true(rows.begin[i].threads == (i < 2 ? 1 : 2) &&
                rows.begin[i].layout == (i < 2 ? LAYOUT_ROWS : LAYOUT_COLUMNS));
  const char *const cases[][2] = {
      {HEADER ROW(auto, 5, 1, "0,rows"), "a.csv:2: threads '0'"},
      {HEADER ROW(auto, 5, 1, "1,tiles"), "a.csv:2: layout 'tiles' is none of rows, columns"},
      {HEADER ROW(auto, 5, 1, "2,rows") ROW(auto, 5, 2, "2,"),
       "second row for auto at n = 5, f64 forward, batch 8, 2 threads"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    write_file("a.csv", cases[i][0]);
    assert_contains(expect_status(2, RUN("merge", "a.csv", "--out=-")).err, cases[i][1]);
  }
}

static void a_column_is_drawn_by_hand_for_one_mode(void **state) {
  (void)state;
  write_file("a.csv", HEADER ROW(plain, 5, 1, "1,rows") ROW(threaded, 5, 1, "2,rows") ROW(strided, 5, 1, "1,columns")
                          ROW(both, 5, 1, "2,columns"));
  const char *const cases[][2] = {
      {NULL, ">plain<"}, {"rows,2", ">threaded<"}, {"columns", ">strided<"}, {"columns,2", ">both<"}};
  const char *script = PLOT_SCRIPTS "/column.gp";
#define DRAW(mode)                                                                                                     \
  RUN_COMMAND("gnuplot", "-c", script, "a.csv", "time_ns", "a.svg", "all", "f64", "forward", "8", "prime", mode)
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    expect_status(0, DRAW(cases[i][0]));
    for (size_t j = 0; j < COUNT_OF(cases); j++)
      (i == j ? assert_contains : assert_lacks)(file_text("a.svg"), cases[j][1]);
  }
  assert_contains(expect_status(2, DRAW("2")).err, "unknown layout 2");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SCRATCH_TEST(each_mode_is_a_section_of_its_own),    SCRATCH_TEST(the_summary_and_the_page_give_both_ratios),
      SCRATCH_TEST(ratios_across_files_get_a_warning),    SCRATCH_TEST(compare_matches_and_tallies_each_mode_apart),
      SCRATCH_TEST(empty_values_are_one_thread_and_rows), SCRATCH_TEST(a_column_is_drawn_by_hand_for_one_mode)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
