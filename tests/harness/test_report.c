/* The summary, the page and the plots, from made-up rows whose answers are known. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "drawing/styles.h"
#include "findings/sample.h"
#include "report/summary.h"
#include "results/csv.h"
#include "support.h"
#include "support/numbers.h"

#define COLUMNS "backend,n,precision,transform,batch,status,time_ns,mflops,err_l2,adds,muls,fmas,isa,version,note\n"

/* rader-fft has half of FFTW's speed at N = 3, then 2 and 8 times it. Then chirpz wins. */
static const char race[] = COLUMNS "fftw,3,f64,forward,1,ok,10,5,1e-16,9,4,0,avx,fftw-3.3.10-sse2-avx,\n"
                                   "rader-fft,3,f64,forward,1,ok,20,2,1e-16,9,4,1,avx512,1,\n"
                                   "fftw,5,f64,forward,1,ok,40,5,1e-16,9,4,0,avx,fftw-3.3.10-sse2-avx,\n"
                                   "rader-fft,5,f64,forward,1,ok,20,10,3e-16,9,4,1,avx512,1,\n"
                                   "fftw,6,f64,forward,1,ok,40,5,1e-16,9,4,0,avx,fftw-3.3.10-sse2-avx,\n"
                                   "pfa,6,f64,forward,1,ok,10,20,1e-16,9,4,0,avx512,1,\n"
                                   "rader-fft,6,f64,forward,1,unsupported,,,,,,,,1,\n"
                                   "fftw,7,f64,forward,1,ok,160,5,1e-16,9,4,0,avx,fftw-3.3.10-sse2-avx,\n"
                                   "rader-fft,7,f64,forward,1,ok,20,40,1e-16,9,4,1,avx512,1,\n"
                                   "chirpz,7,f64,forward,1,wrong,1,,0.5,,,,avx512,1,off by half\n"
                                   "fftw,101,f64,forward,1,ok,900,5,1e-16,9,4,0,avx,fftw-3.3.10-sse2-avx,\n"
                                   "chirpz,101,f64,forward,1,ok,300,15,1e-16,9,4,1,avx512,1,\n"
                                   "rader-fft,101,f64,forward,1,skipped,,,,,,,,1,\n";

/* gnuplot must not even warn. */
static outcome report(const char *rows, const char *folder) {
  write_file("rows.csv", rows);
  const outcome result = expect_status(0, RUN("report", "rows.csv", "--out", folder));
  assert_lacks(result.err, ".gp");
  assert_lacks(result.err, "arning");
  return result;
}

static void assert_cells(listing table, const char *expected) {
  char *cells = text_copy("");
  for (size_t i = table.columns; i < table.count; i++)
    text_append(&cells, "%s%s", table.cells[i], (i + 1) % table.columns ? "|" : "\n");
  assert_string_equal(cells, expected);
  free(cells);
  listing_release(&table);
}

static listing winners_of(const section *part) {
  const range_list list = won_ranges(part->rows);
  const listing table = summary_winners(&list);
  free(list.ranges);
  return table;
}

/* The table borrows the rows, which last until the test ends. */
static section_list read_sections(const char *rows) {
  write_file("rows.csv", rows);
  const row_span span = read_rows("rows.csv");
  return sections_of(&(result_table){.rows = (result_row *)span.begin, .count = (size_t)(span.end - span.begin)});
}

static void the_summary_ranks_within_each_length_and_keeps_composites_apart(void **state) {
  (void)state;
  section_list list = read_sections(race);
  assert_int_equal(list.count, 2);
  assert_cells(winners_of(&list.sections[0]), "3|fftw|1 of 1|1.00x|1.00x\n"
                                              "5 to 7|rader-fft|2 of 2|4.00x (2.00x to 8.00x)|4.00x\n"
                                              "101|chirpz|1 of 1|3.00x|3.00x\n");
  assert_cells(summary_backends(&list.sections[0]), "chirpz|3.00x|3.00x||1.0e-16|1 ok, 1 wrong\n"
                                                    "rader-fft|2.00x (0.50x to 8.00x)|2.00x||3.0e-16|3 ok, 1 skipped\n"
                                                    "fftw|1.00x|1.00x||1.0e-16|4 ok\n");
  assert_cells(winners_of(&list.sections[1]), "6|pfa|1 of 1|4.00x|4.00x\n");
  assert_cells(summary_backends(&list.sections[1]), "pfa|4.00x|4.00x||1.0e-16|1 ok\nfftw|1.00x|1.00x||1.0e-16|1 ok\n");
  sections_release(&list);
}

#define TIMES "backend,n,precision,transform,batch,status,time_ns,plan,plan_ns,time_lo_ns,time_hi_ns\n"
#define ROW(backend, n, time, plan) #backend "," #n ",f64,forward,1,ok," #time "," plan ",,,\n"

static void a_narrow_win_makes_no_range_and_auto_hides_no_method(void **state) {
  (void)state;
  /* clang-format off */
  static const char rows[] = TIMES
      ROW(auto, 11, 9, "direct(11)") ROW(direct, 11, 10, "direct(11)") ROW(mkl, 11, 36, "")
      ROW(auto, 13, 11, "direct(13)") ROW(direct, 13, 11, "direct(13)") ROW(mkl, 13, 10, "")
      ROW(auto, 17, 9, "direct(17)") ROW(direct, 17, 10, "direct(17)") ROW(mkl, 17, 19.8, "")
      ROW(auto, 97, 80, "chirpz(97)") ROW(chirpz, 97, 80, "chirpz(97)") ROW(rader-fft, 97, 40, "rader(97)");
  /* clang-format on */
  section_list list = read_sections(rows);
  assert_cells(winners_of(list.sections), "11 to 17|direct|2 of 3|1.86x (0.91x to 3.60x)|\n97|rader-fft|1 of 1||\n");
  sections_release(&list);
  report(rows, "out");
  const char *page = file_text("out/index.html");
  assert_contains(page, "crossover between 17 and 97");
  assert_contains(page, "beaten by mkl (1 length); by up to 1.10×, at N = 13<");
  assert_contains(page, "auto runs direct<");
  assert_contains(page, "auto runs chirpz<");
  assert_contains(page, "mkl</span></td><td><b>2.00×</b>"); /* the mean of 4, 1 / 1.1 and 2.2 */
  assert_contains(page, "mkl</span> is faster at 1 of 3 lengths (N = 13), by up to 1.10× at N = 13.");
  assert_contains(page, "rader-fft</span> clearly beats auto at 1 of 1 lengths (N = 97), by up to 2.00×");
}

/* At 34 auto's plan has chirpz's as a part, and at 38 a plugin has its words. Neither is a method that it repeats. */
static void auto_repeats_only_a_method_whose_whole_plan_is_the_same(void **state) {
  (void)state;
  /* clang-format off */
  static const char rows[] = TIMES
      ROW(auto, 34, 10, "split > chirpz(34)") ROW(chirpz, 34, 30, "chirpz(34)")
      ROW(auto, 38, 10, "other") ROW(chirpz, 38, 30, "chirpz(38)") ROW(mine, 38, 11, "other")
      ROW(auto, 46, 10, "any words") ROW(chirpz, 46, 30, "chirpz(46)") ROW(direct, 46, 11, "any words")
      ROW(auto, 51, 10, "") ROW(direct, 51, 11, "");
  /* clang-format on */
  section_list list = read_sections(rows);
  const bool auto_competes[] = {true, true, false, false};
  size_t i = 0;
  for (row_span rest = list.sections->rows, problem; span_next_problem(&rest, &problem); i++)
    assert_int_equal(competes(problem, span_find(problem, "auto")), auto_competes[i]);
  assert_int_equal(i, COUNT_OF(auto_competes));
  char *methods = methods_of_auto(list.sections->rows);
  assert_string_equal(methods, "direct (1 length)");
  free(methods);
  sections_release(&list);
}

/* The peer ran alone at 16 and 32, for the prime penalty, but not at 64. */
static void each_kind_of_length_has_its_own_summary_plots_and_history(void **state) {
  (void)state;
  /* clang-format off */
  static const char rows[] = TIMES
      ROW(fftw, 16, 1, "") ROW(auto, 17, 10, "") ROW(fftw, 17, 40, "") ROW(auto, 26, 20, "") ROW(fftw, 26, 10, "")
      ROW(fftw, 32, 1, "") ROW(auto, 34, 10, "") ROW(fftw, 34, 30, "") ROW(auto, 64, 20, "") ROW(fftw, 64, 10, "");
  /* clang-format on */
  section_list list = read_sections(rows);
  assert_int_equal(list.count, 3);
  assert_cells(winners_of(&list.sections[KIND_PRIME]), "17|auto|1 of 1|4.00x|4.00x\n");
  assert_cells(winners_of(&list.sections[KIND_AWKWARD]), "34|auto|1 of 1|3.00x|3.00x\n");
  assert_cells(winners_of(&list.sections[KIND_SMOOTH]), "26 to 64|fftw|2 of 2|1.00x|1.00x\n");
  sections_release(&list);

  const outcome result = expect_status(0, RUN("report", "rows.csv", "rows.csv", "--out", "out"));
  assert_contains(result.out, "Winners, f64 forward, awkward lengths");
  assert_contains(file_text("out/speedup-f64-forward-awkward.dat"), "# points 1.\n34,3,3,3\n");
  assert_contains(file_text("out/speedup-f64-forward-smooth.dat"), "# points 1.\n26,0.5,0.5,0.5\n64,0.5,");
  assert_contains(file_text("out/history-f64-forward-awkward.dat"), "\n1,3,3,3\n2,3,3,3\n");
  assert_contains(file_text("out/history-f64-forward-smooth.dat"), "\n1,0.5,0.5,0.5\n");
  assert_contains(file_text("out/index.html"), "A peer is faster at 2 of 2 lengths in “f64 forward, smooth lengths”.");
}

#define COUNTED(n, time)                                                                                               \
  "pfa," #n ",f64,forward,1,ok,10,,,10,10,0,,,\nwfta," #n ",f64,forward,1,ok," #time ",,,20,5,0,,,\n"

static void a_claim_is_judged_at_the_kind_of_length_that_has_the_most_rows(void **state) {
  (void)state;
  report(COLUMNS COUNTED(15, 20) COUNTED(34, 5) COUNTED(63, 20), "out");
  assert_contains(file_text("out/index.html"),
                  "Judged in f64 forward, smooth lengths. In f64 forward, awkward lengths it holds in part.");
}

/* At 5 naive is 1.5 times as fast as direct, which is more than the penalty for a range. */
static void a_gap_within_the_intervals_makes_no_range(void **state) {
  (void)state;
  section_list list = read_sections(TIMES "naive,5,f64,forward,1,ok,10,,,9,11\ndirect,5,f64,forward,1,ok,15,,,12,16\n"
                                          "naive,7,f64,forward,1,ok,90,,,89,91\ndirect,7,f64,forward,1,ok,9,,,8,10\n");
  assert_cells(winners_of(list.sections), "5|naive|1 of 1||\n7|direct|1 of 1||\n");
  sections_release(&list);
  list = read_sections(TIMES "naive,5,f64,forward,1,ok,10,,,9,13\ndirect,5,f64,forward,1,ok,15,,,12,16\n"
                             "naive,7,f64,forward,1,ok,90,,,89,91\ndirect,7,f64,forward,1,ok,9,,,8,10\n");
  assert_cells(winners_of(list.sections), "5 to 7|direct|1 of 2||\n");
  sections_release(&list);
}

static void the_median_of_an_even_count_lies_between_the_middle_two(void **state) {
  (void)state;
  sample values = {(double[]){8, 1, 4, 2}, 4};
  assert_near(sample_quantile(&values, 0.5), 3, 0);
  assert_near(sample_quantile(&values, 1), 8, 0);
}

static void the_factors_of_n_less_one_choose_between_rader_and_chirpz(void **state) {
  (void)state;
  section_list list =
      read_sections(TIMES "rader-fft,97,f64,forward,1,ok,6,,,,\nchirpz,97,f64,forward,1,ok,10,,,,\n"
                          "rader-fft,107,f64,forward,1,ok,12,,,,\nchirpz,107,f64,forward,1,ok,10,,,,\n");
  assert_cells(winners_of(list.sections), "97 to 107|rader-fft or chirpz (*)|2 of 2||\n");
  sections_release(&list);
}

/* One smooth prime among many is enough for the rule, which then also holds for those that were not measured. */
static void a_long_run_of_awkward_primes_keeps_the_rule_for_smooth_ones(void **state) {
  (void)state;
  char *rows = text_copy(TIMES "rader-fft,97,f64,forward,1,ok,6,,,,\nchirpz,97,f64,forward,1,ok,10,,,,\n");
  for (size_t n = 107, count = 0; count < 30; n++) {
    if (!is_prime(n) || is_smooth_less_one(n)) continue;
    text_append(&rows, "rader-fft,%zu,f64,forward,1,ok,12,,,,\nchirpz,%zu,f64,forward,1,ok,10,,,,\n", n, n);
    count++;
    n += n / 10;
  }
  section_list list = read_sections(rows);
  const range_list ranges = won_ranges(list.sections->rows);
  assert_int_equal(ranges.count, 1);
  assert_string_equal(ranges.ranges->winner.otherwise, "chirpz");
  free(ranges.ranges);
  sections_release(&list);
  free(rows);
}

static void at_a_prime_pfa_competes_only_in_place_of_rader_winograd(void **state) {
  (void)state;
  section_list list = read_sections(TIMES "pfa,5,f64,forward,1,ok,5,,,,\nrader-winograd,5,f64,forward,1,ok,10,,,,\n"
                                          "wfta,7,f64,forward,1,ok,5,,,,\ndirect,7,f64,forward,1,ok,10,,,,\n");
  assert_cells(winners_of(list.sections), "5|rader-winograd|1 of 1||\n7|wfta|1 of 1||\n");
  sections_release(&list);
}

#define DUEL(n) "auto," #n ",f64,forward,1,ok,1,,,,\nfftw," #n ",f64,forward,1,ok,2,,,,\n"

/* 1008 is 13-smooth. 1012, 1018 and 1020 are not. */
static void the_page_says_when_the_primes_suit_rader_unusually_well(void **state) {
  (void)state;
  report(TIMES DUEL(97) DUEL(1009) DUEL(1013), "out");
  assert_contains(file_text("out/index.html"), "not typical:</b> at 1 of the 2 above 1000,");
  report(TIMES DUEL(97) DUEL(1009) DUEL(1013) DUEL(1019) DUEL(1021), "out");
  assert_lacks(file_text("out/index.html"), "not typical");
}

static void intervals_and_the_payback_of_planning_are_drawn(void **state) {
  (void)state;
  report(TIMES "fftw,5,f64,forward,1,ok,60,,9000,50,80\nfftw-estimate,5,f64,forward,1,ok,100,,1000,,\n"
               "chirpz,5,f64,forward,1,ok,20,,3400,10,25\n",
         "out");
  assert_contains(file_text("out/speedup-f64-forward.dat"), "# points 1.\n5,3,2,8\n");
  assert_contains(file_text("out/payback-f64-forward.dat"), "# points 1.\n5,30,30,30\n\n\n# points 2.\n5,200,");
}

static void counts_are_scalar_and_stand_beside_the_bound_and_the_published_ones(void **state) {
  (void)state;
  report("backend,n,precision,transform,batch,status,adds,muls,fmas,rational_muls,scalar_adds,scalar_muls,scalar_fmas\n"
         "rader-winograd,5,f64,forward,1,ok,90,100,0,,30,10,5\nwinograd-min,5,f64,forward,1,ok,40,12,8,10,,,\n",
         "out");
  const char *figure = file_text("out/multiplications-f64-forward.svg");
  assert_contains(figure, "winograd-min, irrational");
  assert_contains(figure, "s bound");
  assert_contains(figure, "rader-winograd, published");
  assert_contains(file_text("out/multiplications-f64-forward.dat"),
                  "1.\n5,3,3,3\n\n\n# points 2.\n5,2,2,2\n\n\n# points 3.\n5,4,4,4\n\n\n# points 4.\n5,2,2,2\n");
}

/* The best cost around 17 is mkl's 320 / (32 * 5) = 2, and 17 log2(17) = 69.487. Nothing was timed above 37. */
static void the_prime_penalty_is_over_the_best_of_both_powers_of_two(void **state) {
  (void)state;
  static const char rows[] = "backend,n,precision,transform,batch,status,time_ns\n"
                             "fftw,16,f64,forward,1,ok,192\nchirpz,17,f64,forward,1,ok,416.921\n"
                             "fftw,17,f64,forward,1,ok,1667.684\nfftw,32,f64,forward,1,ok,640\n"
                             "mkl,32,f64,forward,1,ok,320\nipp,32,f64,forward,1,wrong,1\n"
                             "chirpz,37,f64,forward,1,ok,9999\nmkl,64,f32,forward,1,ok,1\n";
  section_list list = read_sections(rows);
  assert_cells(winners_of(&list.sections[0]), "17 to 37|chirpz|2 of 2|4.00x|4.00x\n");
  assert_cells(summary_backends(&list.sections[0]), "chirpz|4.00x|4.00x|3.0||2 ok\nfftw|1.00x|1.00x|12.0||1 ok\n");
  sections_release(&list);

  assert_contains(report(rows, "out").out, "The prime penalty is");
  assert_contains(file_text("out/index.html"), "penalty-f64-forward.svg");
  assert_false(exists("out/penalty-f64-forward-smooth.svg"));
  assert_contains(file_text("out/penalty-f64-forward.dat"), "1.\n17,3,");
  assert_lacks(file_text("out/index.html"), "f64 forward, smooth");
}

static void a_report_has_every_figure_in_both_formats(void **state) {
  (void)state;
  const outcome result = report(race, "plots/out");
  assert_contains(result.out, "instruction sets: fftw-3.3.10-sse2-avx. Our backends ran on: avx512.\n");
  assert_contains(result.out, "off by half");
  const char *page = file_text("plots/out/index.html");
  assert_contains(page, "For N = 5 to 7, use <span class=\"backend\" style=\"--colour:#56B4E9\">rader-fft<");
  const char *const figures[] = {"speed", "speedup", "error", "multiplications", "additions"};
  for (size_t i = 0; i < COUNT_OF(figures); i++) {
    char *png = text_format("plots/out/%s-f64-forward.png", figures[i]);
    char *svg = text_format("plots/out/%s-f64-forward.svg", figures[i]);
    assert_memory_equal(file_text(png), "\x89PNG", 4);
    assert_contains(page, strrchr(svg, '/') + 1);
    assert_contains(file_text(svg), ">rader-fft<");
    assert_contains(file_text(svg), "rgb( 86, 180, 233)"); /* its colour */
    free(png);
    free(svg);
  }
  assert_contains(page, "primefft 1 on avx512; fftw-3.3.10-sse2-avx");
  assert_contains(page, "A peer is faster at 1 of 4 lengths in “f64 forward”.");
  assert_lacks(page, "planning-f64");
  assert_lacks(page, "penalty-f64");
  assert_contains(result.out, "f64 forward, smooth lengths");
  assert_contains(file_text("plots/out/speed-f64-forward-smooth.svg"), ">pfa<");
  assert_lacks(file_text("plots/out/speed-f64-forward.svg"), ">pfa<");
  assert_lacks(file_text("plots/out/multiplications-f64-forward.svg"), "bound");
}

static void a_thin_report_replaces_a_full_one(void **state) {
  (void)state;
  report(race, "out");
  write_file("out/speed-f64-forward-mine.png", "not ours");
  const outcome result = report(COLUMNS "rader-fft,2,f64,forward,64,ok,3,10,0,4,0,0,,,\n", "out");
  assert_contains(result.out, "There are no speed-ups");
  assert_contains(file_text("out/speed-f64-forward-batch64.svg"), "rgb( 86, 180, 233)");
  assert_false(exists("out/speedup-f64-forward-batch64.svg") || exists("out/error-f64-forward-batch64.svg"));
  assert_false(exists("out/speed-f64-forward.png") || exists("out/speed-f64-forward-smooth.png"));
  assert_true(exists("out/speed-f64-forward-mine.png"));

  report(COLUMNS "naive,2,f32,r2c,1,unsupported,,,,,,,,,\n", "out");
  assert_contains(file_text("out/index.html"), "1 unsupported");
  assert_lacks(file_text("out/index.html"), "<img");
}

static void names_and_paths_stay_text(void **state) {
  (void)state;
  report(COLUMNS "my_fft <b> `touch made` & co,5,f64,forward,1,ok,3,10,,,,,,,\n"
                 "a\\n,5,f64,forward,1,ok,6,4,,,,,,,\n"
                 "'=1+1,5,f64,forward,1,ok,4,8,,,,,,,\"a \"\"b\"\", c\"\n"
                 "\"#1, \"\"best\"\"\",5,f64,forward,1,ok,5,6,,,,,,,\n",
         "<it's `touch made`");
  const char *page = file_text("<it's `touch made`/index.html");
  assert_contains(page, "my_fft &lt;b&gt; `touch made` &amp; co");
  assert_contains(page, "#1, &quot;best&quot;");
  assert_lacks(page, "my_fft <b>");
  const char *figure = file_text("<it's `touch made`/speed-f64-forward.svg");
  assert_contains(figure, "`touch made` &amp; co<");
  assert_contains(figure, ">my_fft &lt;b");
  assert_contains(figure, ">=1+1<");
  assert_contains(figure, ">#1, \"best\"<");
  assert_contains(figure, ">a\\n<");
  assert_lacks(figure, "<b>");
  assert_false(exists("made") || exists("<it's `touch made`/made"));
}

static void many_backends_are_split_into_panels_that_redraw_by_hand(void **state) {
  (void)state;
  const char *const names[] = {"fftw", "mkl", "chirpz", "rader-winograd", "p1", "p2", "p3", "p4", "p5"};
  char *rows = text_copy("backend,n,precision,transform,batch,status,err_l2\n");
  for (size_t i = 0; i < COUNT_OF(names); i++) text_append(&rows, "%s,5,f64,forward,1,ok,1e-16\n", names[i]);
  report(rows, "out");
  free(rows);
  assert_contains(file_text("out/error-f64-forward-2.svg"), ">chirpz<");
  assert_contains(file_text("out/error-f64-forward-2.svg"), ">fftw<");
  assert_lacks(file_text("out/error-f64-forward-2.svg"), ">mkl<");
  assert_int_equal(remove("out/error-f64-forward-5.svg"), 0);
  const char *script = PLOT_SCRIPTS "/figure.gp";
  expect_status(0, RUN_COMMAND("gnuplot", "-c", script, "out/error-f64-forward-5"));
  assert_contains(file_text("out/error-f64-forward-5.svg"), ">p5<");
}

static void eighty_thousand_primes_give_small_figures_that_keep_an_outlier(void **state) {
  (void)state;
  FILE *file = fopen("many.csv", "w");
  put(file, "backend,n,precision,transform,batch,status,err_l2\n");
  for (size_t n = 2, primes = 0; primes < 80000; n++) {
    if (!is_prime(n)) continue;
    primes++;
    put(file, "chirpz,%zu,f64,forward,1,ok,%g\n", n, n == 500009 ? 7e-15 : 2e-16);
  }
  assert_int_equal(fclose(file), 0);
  assert_string_equal(expect_status(0, RUN("report", "many.csv", "--out", "out")).err, "");
  assert_true(strlen(file_text("out/error-f64-forward.svg")) < 100000);
  assert_contains(file_text("out/error-f64-forward.dat"), ",2e-16,2e-16,7e-15\n");
}

static void a_png_gets_only_characters_that_its_font_has(void **state) {
  (void)state;
  const char *script = PLOT_SCRIPTS "/names.gp";
  const outcome result = RUN_COMMAND("gnuplot", "-e", "set encoding utf8", script, "-e",
                                     "print legible('é快Ж🙂…a', 'png'), legible('快', 'svg')");
  assert_string_equal(expect_status(0, result).err, "é?Ж?…a 快\n");
}

#define VERSIONED "backend,n,precision,transform,batch,status,time_ns,version\n"

/* mkl is the fastest peer at 5, and FFTW at 7. A plugin is no peer. */
static void headline_figures_are_over_the_fastest_peer_at_each_length(void **state) {
  (void)state;
  static const char rows[] = VERSIONED "auto,5,f64,forward,1,ok,10,\nmkl,5,f64,forward,1,ok,20,\n"
                                       "fftw,5,f64,forward,1,ok,80,\nmine,5,f64,forward,1,ok,16,\n"
                                       "auto,7,f64,forward,1,ok,10,\nmkl,7,f64,forward,1,ok,320,\n"
                                       "fftw,7,f64,forward,1,ok,80,\nipp,7,f64,forward,1,wrong,1,\n";
  section_list list = read_sections(rows);
  assert_cells(winners_of(list.sections), "5 to 7|auto|2 of 2|4.00x (2.00x to 8.00x)|8.00x\n");
  sections_release(&list);
  assert_contains(report(rows, "out").out, "The fastest peer is taken at each length, from: fftw, mkl.\n");
  const char *page = file_text("out/index.html");
  assert_contains(page, "<b>4.00×</b> the speed of the fastest peer, and at 8.00× that of FFTW.");
  assert_contains(page, "over the fastest peer\">4.00×<small>8.00× over FFTW</small>");
  assert_contains(page, "the fastest peer</b></td><td><b>4.00×</b>");
  assert_contains(file_text("out/over-peers-f64-forward.dat"), "# points 1.\n5,2,2,2\n7,8,8,8\n");
}

static void each_plot_of_the_default_view_stands_under_a_sentence_from_the_rows(void **state) {
  (void)state;
  report("backend,n,precision,transform,batch,status,time_ns,plan_ns,err_l2\n"
         "auto,16,f64,forward,1,ok,32,1000,1e-16\nmkl,16,f64,forward,1,ok,16,4000,2e-16\n"
         "auto,256,f64,forward,1,ok,2048,5000,3e-16\nmkl,256,f64,forward,1,ok,6144,20000,6e-16\n"
         "direct,256,f64,forward,1,ok,9000,9000,9e-16\n",
         "out");
  const char *page = file_text("out/index.html");
  assert_contains(page, "peaks at 10 Gflop/s, at N&nbsp;=&nbsp;16. At N&nbsp;=&nbsp;256, it takes 2.05&nbsp;µs for one "
                        "transform, and the fastest peer, mkl, takes 6.14&nbsp;µs.</p>\n<figure");
  assert_contains(page, "0.50× the speed at N&nbsp;=&nbsp;16, its worst length, and at 3.00× at N&nbsp;=&nbsp;256,");
  assert_contains(page, "at most 3.0e-16, at N&nbsp;=&nbsp;256, and on average 0.50× that");
  assert_contains(page, "at most 5&nbsp;µs, at N&nbsp;=&nbsp;256, and on average 0.25× that");
  assert_contains(page, "This run timed no prime or awkward lengths");
  assert_lacks(file_text("out/overview-speed-f64-forward-smooth.svg"), ">direct<");
  assert_false(exists("out/kinds-f64-forward.svg"));
}

/* Each time is a whole multiple of N log2 N. 17 is too short to count, and 10007 too far from a smooth length. */
static void the_kinds_of_length_share_their_axes_and_are_set_against_the_smooth(void **state) {
  (void)state;
  static const size_t costs[][3] = {{17, 50, 50}, {101, 4, 18}, {102, 3, 8}, {128, 1, 2}, {10007, 50, 50}};
  char *rows = text_copy(VERSIONED);
  for (size_t i = 0; i < COUNT_OF(costs); i++)
    for (size_t side = 1; side <= 2; side++)
      text_append(&rows, "%s,%zu,f64,forward,1,ok,%.9g,\n", side == 1 ? "auto" : "fftw", costs[i][0],
                  (double)(costs[i][side] * costs[i][0]) * log2((double)costs[i][0]));
  report(rows, "out");
  free(rows);
  const char *page = file_text("out/index.html");
  assert_contains(page, "auto, a prime costs <b>4.00×</b> as much as a smooth length, and an awkward length <b>3.00×");
  assert_contains(page, "peer, a prime costs <b>9.00×</b> as much as a smooth length, and an awkward length <b>4.00×");
  assert_lacks(page, "This run timed no");
  const char *ours = file_text("out/kinds-f64-forward.dat"), *theirs = file_text("out/kinds-f64-forward-2.dat");
  assert_contains(ours, "2.\n102,3,3,3\n\n\n# points 3.\n128,1,1,1\n");
  assert_contains(theirs, "2.\n102,8,8,8\n\n\n# points 3.\n128,2,2,2\n");
  assert_contains(ours, ",0.769231,65,");
  assert_contains(theirs, ",0.769231,65,");
  assert_lacks(page, "different processors");

  report(COLUMNS "auto,101,f64,forward,1,ok,9,,,,,,avx2,,\nauto,128,f64,forward,1,ok,3,,,,,,avx512,,\n", "out");
  assert_contains(file_text("out/index.html"), "timed on different processors or instruction sets");
}

static void a_backend_without_a_line_gets_a_style_of_its_own_in_any_company(void **state) {
  (void)state;
  static const char *const names[] = {"mine", "mine2", "my-fft", "rader", "bluestein", "p1", "p2", "p3", "p4", "p5"};
  style_list all, alone;
  assert_true(styles_read(PLOT_SCRIPTS, &all));
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    assert_true(styles_read(PLOT_SCRIPTS, &alone));
    const backend_style style = *style_of(&all, names[i]);
    assert_string_equal(style.colour, style_of(&alone, names[i])->colour);
    assert_int_equal(style.marker, style_of(&alone, names[i])->marker);
    for (size_t other = 0; other + 1 < all.count; other++)
      assert_string_not_equal(style.colour, all.styles[other].colour);
    styles_release(&alone);
  }
  styles_release(&all);

  write_file("styles.txt", "# No lines.\n");
  assert_true(styles_read(".", &all));
  assert_string_equal(style_of(&all, "chirpz")->panel, "fft");
  assert_string_equal(style_of(&all, "mkl")->panel, "libraries");
  assert_string_equal(style_of(&all, "mine")->panel, "plugins");
  styles_release(&all);
}

#define ONE_ERROR(n, precision) COLUMNS "chirpz," #n "," #precision ",forward,1,ok,,,1e-16,,,,,,\n"

static void assert_same_as_copy(void) { expect_status(0, RUN_COMMAND("diff", "-r", "copy", "out")); }

/* The disk fills within a panel's data, and then within the page. */
static void a_report_stays_whole_on_a_full_disk(void **state) {
  (void)state;
  report(ONE_ERROR(5, f64) "chirpz,5,f32,forward,1,ok,,,1e-7,,,,,,\n", "out");
  expect_status(0, RUN_COMMAND("cp", "-R", "out", "copy"));
  write_file("rows.csv", ONE_ERROR(7, f64));
  const char *const words[] = {PROGRAM, "report", "rows.csv", "--out", "out", NULL};
  const size_t limits[] = {150, 5000};
  for (size_t i = 0; i < COUNT_OF(limits); i++) {
    assert_contains(expect_status(2, finish_process(start_process(words, limits[i]))).err, "cannot write out/");
    assert_same_as_copy();
  }

  /* Now only gnuplot lacks room, which it does not notice. */
  assert_int_equal(mkdir("bin", 0777), 0);
  write_file("bin/gnuplot", "#!/bin/sh\nulimit -f 2\nPATH=${PATH#*:}\nexec gnuplot \"$@\"\n");
  assert_int_equal(chmod("bin/gnuplot", 0755), 0);
  const outcome cut = RUN_COMMAND("sh", "-c", "PATH=$PWD/bin:$PATH \"$0\" report rows.csv --out out", PROGRAM);
  assert_contains(expect_status(2, cut).err, "error-f64-forward.svg: gnuplot left it unfinished");
  assert_same_as_copy();

  assert_int_equal(mkdir("out/panels.partial", 0777), 0); /* as a killed run leaves it */
  write_file("out/panels.partial/error-f64-forward.svg", "<svg");
  report(ONE_ERROR(7, f64), "out");
  assert_contains(file_text("out/error-f64-forward.dat"), "\n7,1e-16");
  assert_false(exists("out/panels.partial") || exists("out/error-f32-forward.svg"));
}

static void a_page_that_is_no_report_is_not_replaced(void **state) {
  (void)state;
  write_file("index.html", "<title>My site</title>");
  write_file("rows.csv", ONE_ERROR(5, f64));
  assert_contains(expect_status(2, RUN("report", "rows.csv", "--out", ".")).err, "is not a primefft report");
  assert_string_equal(file_text("index.html"), "<title>My site</title>");
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(the_summary_ranks_within_each_length_and_keeps_composites_apart),
                                     SCRATCH_TEST(a_narrow_win_makes_no_range_and_auto_hides_no_method),
                                     SCRATCH_TEST(auto_repeats_only_a_method_whose_whole_plan_is_the_same),
                                     SCRATCH_TEST(each_kind_of_length_has_its_own_summary_plots_and_history),
                                     SCRATCH_TEST(a_claim_is_judged_at_the_kind_of_length_that_has_the_most_rows),
                                     SCRATCH_TEST(a_gap_within_the_intervals_makes_no_range),
                                     cmocka_unit_test(the_median_of_an_even_count_lies_between_the_middle_two),
                                     SCRATCH_TEST(the_factors_of_n_less_one_choose_between_rader_and_chirpz),
                                     SCRATCH_TEST(a_long_run_of_awkward_primes_keeps_the_rule_for_smooth_ones),
                                     SCRATCH_TEST(at_a_prime_pfa_competes_only_in_place_of_rader_winograd),
                                     SCRATCH_TEST(the_page_says_when_the_primes_suit_rader_unusually_well),
                                     SCRATCH_TEST(intervals_and_the_payback_of_planning_are_drawn),
                                     SCRATCH_TEST(counts_are_scalar_and_stand_beside_the_bound_and_the_published_ones),
                                     SCRATCH_TEST(the_prime_penalty_is_over_the_best_of_both_powers_of_two),
                                     SCRATCH_TEST(a_report_has_every_figure_in_both_formats),
                                     SCRATCH_TEST(a_thin_report_replaces_a_full_one),
                                     SCRATCH_TEST(names_and_paths_stay_text),
                                     SCRATCH_TEST(many_backends_are_split_into_panels_that_redraw_by_hand),
                                     SCRATCH_TEST(eighty_thousand_primes_give_small_figures_that_keep_an_outlier),
                                     SCRATCH_TEST(a_png_gets_only_characters_that_its_font_has),
                                     SCRATCH_TEST(headline_figures_are_over_the_fastest_peer_at_each_length),
                                     SCRATCH_TEST(each_plot_of_the_default_view_stands_under_a_sentence_from_the_rows),
                                     SCRATCH_TEST(the_kinds_of_length_share_their_axes_and_are_set_against_the_smooth),
                                     SCRATCH_TEST(a_backend_without_a_line_gets_a_style_of_its_own_in_any_company),
                                     SCRATCH_TEST(a_report_stays_whole_on_a_full_disk),
                                     SCRATCH_TEST(a_page_that_is_no_report_is_not_replaced)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
