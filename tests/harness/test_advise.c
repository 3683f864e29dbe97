/* `primefft advise`: its rules on made-up measurements, what it schedules, the code that it prints, and the command.
 * No test depends on how long anything takes. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "advise/output.h"
#include "advise/schedule.h"
#include "advise/snippets.h"
#include "support.h"
#include "support/units.h"

/* ---- Made-up measurements, whose intervals are 2% either way ---- */

static result_row timed(const char *backend, size_t n, double time_ns, double plan_ns) {
  result_row row = row_blank();
  row.backend = (char *)backend;
  row.n = n;
  row.batch = 1;
  row.precision = PRIMEFFT_F64;
  row.status = ROW_OK;
  row.time_ns = time_ns;
  row.time_lo_ns = 0.98 * time_ns;
  row.time_hi_ns = 1.02 * time_ns;
  row.plan_ns = plan_ns;
  row.err_l2 = 3e-16;
  return row;
}

static result_row untimed(const char *backend, size_t n, row_status status, const char *note) {
  result_row row = timed(backend, n, NAN, NAN);
  row.status = (int)status;
  row.note = (char *)note;
  return row;
}

/* The latest advice, and its screen with the lines joined. */
static advice answer;
static char *screen;

static void assert_fits_terminal(const char *text) {
  size_t column = 0;
  for (; *text; text++) {
    column = *text == '\n' ? 0 : column + (((unsigned char)*text & 0xC0U) != 0x80);
    assert_true(column <= 80);
  }
}

static void advise(size_t batch, const result_row *rows, size_t count) {
  advice_release(&answer);
  free(screen);
  answer = advice_make(&(primefft_problem){.n = rows->n, .batch = batch}, (row_span){rows, rows + count});
  size_t bytes = 0;
  FILE *stream = open_memstream(&screen, &bytes);
  if (answer.choice) advice_print(&answer, stream);
  assert_int_equal(fclose(stream), 0);
  assert_fits_terminal(screen);
  for (char *end = screen; (end = strchr(end, '\n'));) *end = ' ';
}
#define ADVISE(batch, rows) advise(batch, rows, COUNT_OF(rows))

static void a_tie_goes_to_auto_and_is_called_one(void **state) {
  (void)state;
  result_row rows[] = {timed("mkl", 839, 1000, 10), timed("auto", 839, 1030, 10), timed("chirpz", 839, 900, 10),
                       timed("fftw", 839, 2060, 10)};
  rows[1].plan = rows[2].plan = (char *)"the same";
  ADVISE(64, rows);
  assert_ptr_equal(answer.choice, &rows[1]);
  assert_int_equal(answer.ranked_count, 3);
  assert_contains(screen, "Use auto (here chirpz): 1.03 µs a transform, 65.9 µs a batch. It ties with mkl.");
  assert_contains(screen, "2.00x slower");
  assert_lacks(screen, "?");
}

static void noise_is_no_tie(void **state) {
  (void)state;
  result_row rows[] = {timed("auto", 839, 3000, 10), timed("mkl", 839, 1500, 10), timed("auto", 1024, 500, 10)};
  rows[1].time_hi_ns = rows[2].time_hi_ns = 9000;
  ADVISE(1, rows);
  assert_ptr_equal(answer.choice, &rows[1]);
  assert_lacks(screen, "tie");
  assert_contains(screen, "2.00x slower?");
  assert_contains(screen, "Padding to 1024 seems faster");
  assert_contains(screen, "The times varied too much");
}

static void a_peer_or_a_plugin_may_win_and_our_lines_stay(void **state) {
  (void)state;
  result_row rows[] = {timed("auto", 839, 3000, 10), timed("rader-fft", 839, 2000, 10), timed("mkl", 839, 1000, 10)};
  ADVISE(1, rows);
  assert_contains(screen, "Use mkl (a peer): 1.00 µs a transform. Our best is rader-fft, at 2.00 µs.");
  assert_contains(screen, "Our best in C");
  assert_contains(screen, "primefft_plan_create(&plan, \"rader-fft\"");
  assert_contains(screen, "backend=\"rader-fft\"");
  rows[2].backend = (char *)"my~%s";
  ADVISE(1, rows);
  assert_contains(screen, "Use my~%s (a plugin)");
}

static void lost_digits_and_wrong_results_are_said(void **state) {
  (void)state;
  result_row rows[] = {timed("rader-winograd", 839, 500, 1), untimed("mine", 839, ROW_WRONG, "it changed its input"),
                       timed("auto", 839, 1000, 1e6), timed("auto", 840, 800, 1), timed("mkl", 840, 100, 1)};
  rows[0].err_l2 = rows[4].err_l2 = 2e-14;
  ADVISE(1, rows);
  assert_ptr_equal(answer.choice, &rows[2]);
  assert_ptr_equal(answer.leads->row, &rows[2]);
  assert_ptr_equal(answer.padded, &rows[3]);
  assert_contains(screen, "Faster, but less accurate: rader-winograd.");
  assert_contains(screen, "* rader-winograd loses 2 digits.");
  assert_contains(screen, "mine was wrong at N = 839: it changed its input.");
  advise(1, rows, 2);
  assert_contains(screen, "It loses 2 digits, and none does better.");
  advise(1, rows + 1, 1);
  assert_null(answer.choice);
}

static void the_lead_changes_when_planning_is_earned_back(void **state) {
  (void)state;
  const result_row rows[] = {timed("naive", 101, 1000, 100), timed("auto", 101, 100, 10000),
                             timed("fftw", 101, 50, 1e6), timed("chirpz", 101, 900, 9000)};
  ADVISE(1, rows);
  assert_int_equal(answer.lead_count, 3);
  for (size_t i = 0; i < 3; i++) assert_ptr_equal(answer.leads[i].row, &rows[i]);
  assert_near(answer.leads[1].from_transforms, 12, 0);    /* level at 9900 / 900 */
  assert_near(answer.leads[2].from_transforms, 19801, 0); /* level at 990000 / 50 */
  assert_contains(screen, "planning included: naive, in 1.10 µs. From about 12 transforms on: auto. "
                          "From about 20000 transforms on: fftw.");
  ADVISE(1000, rows);
  assert_int_equal(answer.lead_count, 2);
  assert_ptr_equal(answer.leads[0].row, &rows[1]);
  assert_near(answer.leads[1].from_transforms, 20000, 0); /* whole batches */

  result_row close[] = {timed("auto", 101, 100, 1100), timed("chirpz", 101, 101, 1000)};
  ADVISE(1, close);
  assert_contains(screen, "planning included: auto too, in 1.20 µs.");
  close[1].plan_ns = 100;
  ADVISE(1, close);
  assert_contains(screen, "planning included: chirpz, in 201 ns. After that it ties with auto.");
}

static void padding_takes_the_fastest_backend_at_the_fastest_length(void **state) {
  (void)state;
  result_row rows[] = {timed("auto", 839, 3000, 1), timed("auto", 840, 1400, 1),  timed("auto", 864, 1300, 1),
                       timed("ipp", 864, 1000, 1),  timed("auto", 1024, 1500, 1), timed("fftw", 1024, 1700, 1)};
  rows[5].note = (char *)"planning hit its limit of 1 s";
  ADVISE(1, rows);
  assert_contains(screen, "Padding to 864 is faster");
  assert_contains(screen, "864, the best longer length: 1.00 µs by ipp, 3.00x faster");
  assert_contains(screen, "1024, the next power of two: 1.50 µs by auto, 2.00x faster");
  assert_contains(screen, "fine for a convolution and not for a spectrum of exactly 839 points");
  assert_contains(screen, "FFTW's planner was cut short at N = 1024,");
  rows[0] = timed("auto", 839, 1010, 1);
  ADVISE(1, rows);
  assert_contains(screen, "Padding gains nothing");
  advise(1, rows, 1);
  assert_contains(screen, "no length above 839 could be timed");
  advise(1, rows + 4, 2);
  assert_contains(screen, "No padding is needed: 1024 is a power of two.");
}

static void what_was_left_out_is_said(void **state) {
  (void)state;
  const result_row rows[] = {timed("auto", 9973, 3000, 1), untimed("naive", 9973, ROW_SKIPPED, "quadratic: ..."),
                             untimed("mkl", 9973, ROW_SKIPPED, LEFT_OUT_FOR_MEMORY),
                             untimed("fftw", 10000, ROW_SKIPPED, LEFT_OUT_FOR_TIME),
                             untimed("pfa", 10000, ROW_SKIPPED, LEFT_OUT_FOR_TIME)};
  ADVISE(5, rows);
  assert_contains(screen, "Left out for time, being quadratic: naive.");
  assert_contains(screen, "Left out for time at longer lengths: fftw, our methods other than auto.");
  assert_contains(screen, "Left out for memory: mkl.");
  assert_contains(screen, "the batch was measured on 1 of its 5 transforms");
}

static void quantities_have_three_digits(void **state) {
  (void)state;
  assert_string_equal(time_text(9.996).text, "10.0 ns");
  assert_string_equal(time_text(999.6).text, "1.00 µs");
  assert_string_equal(time_text(1.234e8).text, "123 ms");
  assert_string_equal(time_text(2e12).text, "2000 s");
  assert_string_equal(bytes_text(64).text, "64 B");
  assert_string_equal(bytes_text(90403448).text, "90.4 MB");
  assert_string_equal(bytes_text(NAN).text, "unknown");
}

/* ---- The schedule ---- */

static void assert_padded_lengths(size_t n) {
  size_t lengths[MOST_PADDED_LENGTHS] = {0};
  const size_t count = padded_lengths(n, lengths);
  assert_int_equal(count == 0, (n & (n - 1)) == 0);
  for (size_t i = 0; i < count; i++) {
    assert_true(lengths[i] > (i ? lengths[i - 1] : n) && lengths[i] < 2 * n && lengths[i] <= PRIMEFFT_MAX_N);
    assert_true(largest_prime_factor(lengths[i]) <= 7);
    assert_int_equal(largest_prime_factor(lengths[i]) == 2, i == count - 1);
  }
}

static void padded_lengths_are_7_smooth_and_end_at_the_power_of_two(void **state) {
  (void)state;
  size_t lengths[MOST_PADDED_LENGTHS];
  const size_t expected[] = {840, 864, 960, 1024};
  assert_int_equal(padded_lengths(839, lengths), COUNT_OF(expected));
  assert_memory_equal(lengths, expected, sizeof expected);
  for (size_t n = 1; n < 2100; n++) assert_padded_lengths(n);
  for (size_t n = PRIMEFFT_MAX_N / 2 - 2; n < PRIMEFFT_MAX_N / 2 + 3; n++) assert_padded_lengths(n);
  for (size_t n = PRIMEFFT_MAX_N - 5; n <= PRIMEFFT_MAX_N; n++) assert_padded_lengths(n);
}

/* The problem that `auto` is given at length n, with n = 0 if there is none; and how many rows have that note. */
static primefft_problem scheduled(primefft_problem problem, double memory, size_t n, const char *note, size_t *noted) {
  backend_list backends = {0};
  registry_add_standard(&backends);
  schedule plan = {0};
  result_table table = {0};
  primefft_problem found = {0};
  *noted = 0;
  if (schedule_make(&plan, &problem, &backends, memory, &table))
    for (const entrant *entry = plan.entrants.entries; entry < plan.entrants.entries + plan.entrants.count; entry++)
      if (entry->problem.n == n && strcmp(entry->backend.descriptor->name, "auto") == 0) found = entry->problem;
  for (size_t i = 0; i < table.count; i++) *noted += text_is_same(table.rows[i].note, note);
  table_release(&table);
  free(plan.entrants.entries);
  free(backends.entries);
  return found;
}

static void the_schedule_keeps_to_time_and_memory(void **state) {
  (void)state;
  size_t noted = 0;
  assert_int_equal(scheduled((primefft_problem){.n = 839, .batch = 3}, 1e9, 1024, LEFT_OUT_FOR_TIME, &noted).batch, 3);
  assert_int_equal(noted, 0);
  assert_int_equal(scheduled((primefft_problem){.n = 839, .batch = 10000}, 1e10, 839, LEFT_OUT_FOR_TIME, &noted).batch,
                   1248);
  assert_true(noted > 0);
  const primefft_problem longest = {.n = PRIMEFFT_MAX_N - 5, .batch = 1};
  assert_int_equal(scheduled(longest, 1e12, PRIMEFFT_MAX_N, LEFT_OUT_FOR_MEMORY, &noted).n, PRIMEFFT_MAX_N);
  assert_int_equal(noted, 0);
  assert_int_equal(scheduled(longest, 4e10, longest.n, LEFT_OUT_FOR_MEMORY, &noted).n, longest.n);
  assert_int_equal(scheduled(longest, 4e10, PRIMEFFT_MAX_N, LEFT_OUT_FOR_MEMORY, &noted).n, 0);
  assert_true(noted > 0);
  assert_int_equal(scheduled(longest, 1e10, longest.n, LEFT_OUT_FOR_MEMORY, &noted).n, 0);
}

/* ---- The code ---- */

/* The arrays are declared by the comment in the lines. An impulse gives 1 everywhere, in all four transforms. */
static void append_block(char **program, const primefft_problem *problem, const char *backend) {
  char *lines = snippet_in_c(problem, backend);
  const char *arrays = strstr(lines, "/* ") + 3;
  const int last_row = (int)problem->batch - 1;
  text_append(
      program,
      "{\nstatic %.*s;\nif (sizeof in != %zu || sizeof out != %zu) return 1;\n"
      "in[sizeof in / sizeof *in / %zu * %d] = 1;\n%s"
      "const double last = out[sizeof out / sizeof *out - 2];\n"
      "if (last < 0.999 || last > 1.001 || problem.transform != %d || problem.threads != %u || problem.isa != %d) "
      "return 2;\n}\n",
      (int)strcspn(arrays, "*"), arrays, primefft_input_bytes(problem), primefft_output_bytes(problem), problem->batch,
      last_row, lines, (int)problem->transform, (unsigned)problem->threads, (int)problem->isa);
  free(lines);
}

static void the_c_lines_compile_and_transform(void **state) {
  (void)state;
  char *program = text_copy("#include <primefft.h>\n#include <stdlib.h>\nint main(void) {\n");
  for (primefft_transform transform = PRIMEFFT_FORWARD; transform <= PRIMEFFT_C2R; transform++) {
    append_block(&program, &(primefft_problem){.n = 12, .batch = 1, .transform = transform}, "auto");
    append_block(&program,
                 &(primefft_problem){.n = 839,
                                     .batch = 5,
                                     .precision = PRIMEFFT_F32,
                                     .transform = transform,
                                     .isa = PRIMEFFT_ISA_SCALAR,
                                     .threads = 2},
                 "rader-fft");
  }
  text_append(&program, "return 0;\n}\n");
  write_file("lines.c", program);
  free(program);
#ifdef HARNESS_SANITIZED
  const char *sanitizers = "-fsanitize=address,undefined";
#else
  const char *sanitizers = "-fno-sanitize=all";
#endif
  const char *run_path = "-Wl,-rpath," LIBRARY_FOLDER;
  expect_status(0, RUN_COMMAND(C_COMPILER, "-std=c11", "-Wall", "-Wextra", "-Wpedantic", "-Werror", sanitizers, "-I",
                               HEADERS, "-o", "lines", "lines.c", LIBRARY, run_path));
  expect_status(0, RUN_COMMAND("./lines"));
}

static void the_python_lines_keep_the_length_and_the_scale(void **state) {
  (void)state;
  char *lines = snippet_in_python(&(primefft_problem){.n = 839, .batch = 1, .transform = PRIMEFFT_C2R}, "auto");
  assert_contains(lines, "primefft.Plan((420,), \"complex128\", kind=\"irfft\", n=839,");
  assert_contains(lines, "norm=\"forward\")");
  free(lines);
  lines = snippet_in_python(
      &(primefft_problem){.n = 839, .batch = 64, .precision = PRIMEFFT_F32, .transform = PRIMEFFT_R2C, .threads = 2},
      "auto");
  assert_string_equal(lines, "plan = primefft.Plan((64, 839), \"float32\", kind=\"rfft\", workers=2)\ny = plan(x)\n");
  free(lines);
}

/* ---- The command ---- */

static void the_shortest_lengths_work_and_no_file_is_written(void **state) {
  (void)state;
  assert_int_equal(mkdir("empty", 0700), 0);
  const char *const lengths[] = {"1", "2", "3"};
  for (size_t i = 0; i < COUNT_OF(lengths); i++) {
    const outcome result = expect_status(
        0, RUN_COMMAND("sh", "-c", "cd empty && HOME=$PWD TMPDIR=$PWD exec \"$0\" advise $1", PROGRAM, lengths[i]));
    assert_fits_terminal(result.out);
    assert_contains(result.out, "\nUse ");
    assert_contains(result.out, i < 2 ? "No padding is needed" : "  4, the next power of two");
    assert_string_equal(result.err, "");
  }
  assert_int_equal(rmdir("empty"), 0);
}

static const json_t *row_in(const json_t *rows, const char *backend, json_int_t n) {
  for (size_t i = 0; i < json_array_size(rows); i++) {
    const json_t *row = json_array_get(rows, i);
    if (text_is_same(json_string_value(json_object_get(row, "backend")), backend) &&
        json_integer_value(json_object_get(row, "n")) == n)
      return row;
  }
  return NULL;
}

static void json_has_the_advice_and_a_planner_that_was_cut_short(void **state) {
  (void)state;
  const outcome result =
      expect_status(0, RUN_COMMAND("env", "PRIMEFFT_FFTW_PLAN_SECONDS=1e-9", PROGRAM, "advise", "61", "--precision",
                                   "f32", "--batch", "3", "--threads", "2", "--json"));
  json_t *all = json_loads(result.out, 0, NULL), *rows = NULL, *ranking = NULL;
  double time = 0, error = 0;
  int n = 0, batch = 0, power = 0, from = 0;
  const char *code = NULL;
  assert_int_equal(json_unpack(all, "{s:{s:i, s:i, s:f, s:f}, s:{s:{s:i}}, s:[{s:i}], s:{s:s}, s:o, s:o}", "choice",
                               "n", &n, "batch", &batch, "time_ns", &time, "err_l2", &error, "padding", "power_of_two",
                               "n", &power, "with_planning", "from_transforms", &from, "code", "c", &code, "rows",
                               &rows, "ranking", &ranking),
                   0);
  assert_true(n == 61 && batch == 3 && power == 64 && from == 3 && time > 0 && error > 1e-8 && error < 1.2e-6);
  assert_contains(code, ".threads = 2");
  assert_true(json_is_true(json_object_get(row_in(rows, "fftw", 64), "planner_cut_short")));
  assert_true(json_is_false(json_object_get(row_in(ranking, "fftw-estimate", 61), "planner_cut_short")));
  assert_null(row_in(ranking, "auto", 64));
  json_decref(all);
}

static void bad_plugins_are_named_and_the_advice_stands(void **state) {
  (void)state;
  const outcome result = expect_status(1, RUN_COMMAND("env", "HAZARD=crash executing", PROGRAM, "advise", "7",
                                                      "--threads", "2", "--plugin", SPECIMENS, "--plugin", HAZARDS));
  assert_contains(result.out, "\nUse ");
  assert_contains(result.out, "\n  correct ");
  assert_contains(result.out, "loses 4 digits");
  assert_contains(result.out, "wrong-sign was wrong at N = 7");
  assert_lacks(result.out, "\n  wrong-sign ");
  assert_contains(result.out, "hazard failed at N = 7: it crashed");
  assert_contains(result.out, "Timed on one thread");
}

static void bad_input_gets_a_message_and_status_2(void **state) {
  (void)state;
  const char *const cases[][4] = {{"0", NULL, NULL, "the length: '0'"},
                                  {"-5", NULL, NULL, "the length: '-5'"},
                                  {"many", NULL, NULL, "the length: 'many'"},
                                  {"67108865", NULL, NULL, "67108864"},
                                  {NULL, NULL, NULL, "takes one length"},
                                  {"5", "7", NULL, "takes one length"},
                                  {"5", "--precision", "f16", "unknown value 'f16'"},
                                  {"5", "--batch", "0", "--batch: '0'"},
                                  {"1e6", "--batch", "1e9", "use a smaller --batch"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    const outcome result = expect_status(2, RUN("advise", cases[i][0], cases[i][1], cases[i][2]));
    assert_contains(result.err, cases[i][3]);
    assert_string_equal(result.out, "");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(a_tie_goes_to_auto_and_is_called_one),
                                     SCRATCH_TEST(noise_is_no_tie),
                                     SCRATCH_TEST(a_peer_or_a_plugin_may_win_and_our_lines_stay),
                                     SCRATCH_TEST(lost_digits_and_wrong_results_are_said),
                                     SCRATCH_TEST(the_lead_changes_when_planning_is_earned_back),
                                     SCRATCH_TEST(padding_takes_the_fastest_backend_at_the_fastest_length),
                                     SCRATCH_TEST(what_was_left_out_is_said),
                                     SCRATCH_TEST(quantities_have_three_digits),
                                     SCRATCH_TEST(padded_lengths_are_7_smooth_and_end_at_the_power_of_two),
                                     SCRATCH_TEST(the_schedule_keeps_to_time_and_memory),
                                     SCRATCH_TEST(the_c_lines_compile_and_transform),
                                     SCRATCH_TEST(the_python_lines_keep_the_length_and_the_scale),
                                     SCRATCH_TEST(the_shortest_lengths_work_and_no_file_is_written),
                                     SCRATCH_TEST(json_has_the_advice_and_a_planner_that_was_cut_short),
                                     SCRATCH_TEST(bad_plugins_are_named_and_the_advice_stands),
                                     SCRATCH_TEST(bad_input_gets_a_message_and_status_2)};
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  advice_release(&answer);
  free(screen);
  return failures;
}
