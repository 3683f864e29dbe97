/* primefft bench: checks everything that it is given, then sweeps, saves the results and says who won. */
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "commands/problems.h"
#include "commands/values.h"
#include "measure/budget.h"
#include "report/report.h"
#include "report/summary.h"
#include "results/context_file.h"
#include "results/context_join.h"
#include "results/merge.h"
#include "support/statistics.h"
#include "sweep/context.h"
#include "sweep/resume.h"
#include "system/interruption.h"

#define DEFAULT_FOLDER "results"
#define DEFAULT_OUT DEFAULT_FOLDER "/latest.csv"
#define DEFAULT_PRECISIONS "f64,f32"
/* A judgement: odd, so that the median is a sample, and enough for a 95% interval of about the middle third of them. */
#define DEFAULT_ROUNDS "41"
#define DEFAULT_BUDGET TEXT_OF(DEFAULT_BUDGET_SECONDS)
#define DEFAULT_SEED "1"

/* Far above any use; it catches a mistyped number. */
enum { MAX_ROUNDS = 100000 };

enum {
  SIZES,
  BACKENDS,
  PRECISION,
  TRANSFORM,
  BATCH,
  THREADS,
  LAYOUT,
  ISA,
  PLUGIN,
  TIMEOUT,
  NO_TIMING,
  PENALTY,
  ROUNDS,
  BUDGET,
  SEED,
  SHARD,
  RESUME,
  OUT,
  REPORT
};

static const option_spec options[] = {
    [SIZES] = {"--sizes", "SPEC",
               "a comma list of these (default: 50 primes, 12 composites)\n"
               "  1009             one length, prime or not\n"
               "  2..500           every prime in a range\n"
               "  100..1000000:40  40 primes, evenly spread on a log scale\n"
               "  @sizes.txt       a file of the same\n"
               "end a range or a sample with a kind for composites instead:\n"
               "  30..1e6:40:awkward   with a prime factor above 13\n"
               "  2..500:smooth        with none\n"
               "  30..1e6:20:7-smooth  with none above 7; 2-smooth is powers of two"},
    [BACKENDS] = {"--backends", "LIST", "names from primefft list (default: all)"},
    [PRECISION] = {"--precision", "LIST", "f64, f32 (default: " DEFAULT_PRECISIONS ")"},
    [TRANSFORM] = {"--transform", "LIST", "forward, backward, r2c, c2r (default: forward)"},
    [BATCH] = {"--batch", "LIST", "transforms in one call (default: 1)"},
    [THREADS] = {"--threads", "LIST", "the most threads that one call may use (default: 1)"},
    [LAYOUT] = {"--layout", "LIST",
                "of a batch: rows, one after another, or columns, those of a matrix\n"
                "with a row for each point (default: rows)"},
    [ISA] = {"--isa", "NAME", ISA_HELP},
    [PLUGIN] = {"--plugin", "PATH", PLUGIN_HELP},
    [TIMEOUT] = {"--timeout", "SECONDS", TIMEOUT_HELP},
    [NO_TIMING] = {"--no-timing", NULL, "measure only errors, operation counts and memory"},
    [PENALTY] = {"--prime-penalty", NULL,
                 "also time the peers at the powers of two beside each prime,\n"
                 "and report how much slower than those the primes are\n"
                 "(default: without --sizes, for the primes below 32768)"},
    [ROUNDS] = {"--rounds", "COUNT", "timed samples of each backend (default: " DEFAULT_ROUNDS ")"},
    [BUDGET] = {"--budget", "SECONDS",
                "skip a quadratic backend where one call is predicted to take\n"
                "longer, at 1 ns * N^2 (default: " DEFAULT_BUDGET ", so past N = 5000)"},
    [SEED] = {"--seed", "NUMBER", "for the random inputs and the order of timing (default: " DEFAULT_SEED ")"},
    [SHARD] = {"--shard", "I/K",
               "only part I of K, from 1/K to K/K, split by length; the results go\n"
               "to " DEFAULT_FOLDER "/shard-I-of-K.csv by default, for primefft merge"},
    [RESUME] = {"--resume", NULL, "keep the rows that are saved already, and measure the rest"},
    [OUT] = {"--out", "FILE",
             "the results, with their context in a .json file beside them;\n"
             "what they replace is kept in the folder earlier, beside them;\n"
             "- for standard output (default: " DEFAULT_OUT ")"},
    [REPORT] = {"--report", "DIR", "afterwards, draw the plots and index.html into this folder"},
    {0}};

/* ---- Options. Each parser returns false after a message. ---- */

static bool parse_shard(const char *text, sweep *job) {
  char *part = text_copy(text), *slash = strchr(part, '/');
  if (slash) *slash = '\0';
  size_t shard = 0, shards = 0;
  const bool ok = (slash || FAIL("--shard: '%.60s' is not of the form I/K, such as 2/8", text)) &&
                  parse_count("--shard I/K, K", slash + 1, 1, MAX_SIZES, &shards) &&
                  parse_count("--shard I/K, I", part, 1, shards, &shard);
  if (ok) sweep_keep_shard(job, shard, shards);
  free(part);
  return ok;
}

/* The default lengths have it unasked, as far as FFTW_MEASURE plans a power of two in a second or two. */
static bool add_prime_penalty(const command_line *line, sweep *job) {
  enum { DEFAULT_LIMIT = 32768 };
  if (option_value(line, PENALTY, NULL)) return sweep_add_powers_of_two(job, SIZE_MAX);
  if (option_value(line, SIZES, NULL) || !job->settings.timing) return true;
  for (size_t i = 0; i < job->backends.count; i++)
    if (job->backends.entries[i].origin == ORIGIN_PEER) return sweep_add_powers_of_two(job, DEFAULT_LIMIT);
  return true;
}

static bool parse_sweep(const command_line *line, sweep *job) {
  measure_settings *settings = &job->settings;
  settings->timing = !option_value(line, NO_TIMING, NULL);
  const problem_options wanted = {.sizes = option_value(line, SIZES, default_sizes),
                                  .precisions = option_value(line, PRECISION, DEFAULT_PRECISIONS),
                                  .transforms = option_value(line, TRANSFORM, "forward"),
                                  .batches = option_value(line, BATCH, "1"),
                                  .threads = option_value(line, THREADS, "1"),
                                  .layouts = option_value(line, LAYOUT, NULL),
                                  .default_layouts = "rows",
                                  .isa = option_value(line, ISA, "best")};
  const bool ok =
      parse_sweep_problems(&wanted, job) &&
      parse_count(options[ROUNDS].name, option_value(line, ROUNDS, DEFAULT_ROUNDS), MIN_SAMPLES, MAX_ROUNDS,
                  &settings->rounds) &&
      parse_count(options[SEED].name, option_value(line, SEED, DEFAULT_SEED), 0, UINT32_MAX, &settings->seed) &&
      parse_positive(options[BUDGET].name, option_value(line, BUDGET, DEFAULT_BUDGET), &settings->budget_seconds) &&
      parse_timeout(option_value(line, TIMEOUT, NULL)) &&
      load_backends(line, PLUGIN, option_value(line, BACKENDS, NULL), &job->backends) && add_prime_penalty(line, job) &&
      parse_shard(option_value(line, SHARD, "1/1"), job) && sweep_fits_memory(job) && reference_available();
  /* Also at the lengths that only the peers run: once OpenMP has started its threads here, it can hang in a child. */
  settings->in_child = registry_has_plugin(&job->backends);
  if (ok && settings->timing) warn_of_too_few_cores(job->threads.values[job->threads.count - 1]);
  return ok;
}

/* ---- Files ---- */

typedef struct bench_files {
  char *csv_path;
  char *json_path; /* NULL when the rows go to a device or a pipe */
  const char *report_folder;
  journal rows;
  FILE *summary;
} bench_files;

static char *csv_path_of(const command_line *line, const sweep *job) {
  if (option_value(line, OUT, NULL) || !option_value(line, SHARD, NULL))
    return text_copy(option_value(line, OUT, DEFAULT_OUT));
  return text_format(DEFAULT_FOLDER "/shard-%zu-of-%zu.csv", job->shard, job->shards);
}

/* Tries every output now, so that no sweep is measured in vain. */
static bool open_files(const command_line *line, const sweep *job, bench_files *files) {
  files->csv_path = csv_path_of(line, job);
  files->report_folder = option_value(line, REPORT, NULL);
  if (files->report_folder && !report_prepare(files->report_folder)) return false;
  if (strcmp(option_value(line, OUT, DEFAULT_OUT), DEFAULT_OUT) == 0 && !output_folder_make(DEFAULT_FOLDER))
    return false;
  if (!journal_open(&files->rows, files->csv_path, option_value(line, RESUME, NULL) != NULL)) return false;
  files->summary = files->rows.file.stream == stdout ? stderr : stdout;
  if (files->rows.file.partial_path) files->json_path = context_path(files->csv_path);
  return context_file_probe(&files->rows, files->csv_path);
}

/* NULL if the run starts afresh. The context lies beside a link, so this does not follow one. */
static const char *path_to_resume(const bench_files *files) {
  const char *path = journal_earlier_rows(&files->rows);
  return path == files->rows.file.path ? files->csv_path : path;
}

/* A run that measures nothing must not put its own date, build and machine on the rows. */
static bool save_as_before(json_t *earlier, bench_files *files) {
  json_t *context = earlier ? json_incref(earlier) : context_empty();
  const bool ok = context_file_commit(context, &files->rows, files->csv_path);
  json_decref(context);
  return ok;
}

static bool measure_into_file(sweep *job, bench_files *files, run_context *context, result_table *table) {
  const char *partial_path = files->rows.file.partial_path;
  char *shown_path = text_printable(partial_path);
  char *advice =
      text_format("the finished rows are in %s; run the same command with --resume for the rest", shown_path);
  char *last_word = text_format("\nprimefft: interrupted; %s\n", advice);
  interruption_say(last_word);
  bool ok = context_file_write(context_json(context), partial_path) && sweep_run(job, &files->rows, table);
  context_end(context);
  ok = ok && context_file_commit(context_json(context), &files->rows, files->csv_path);
  interruption_say(NULL);
  if (!ok) complain("%s", advice);
  free(last_word);
  free(advice);
  free(shown_path);
  return ok;
}

static bool measure_and_save(const command_line *line, sweep *job, bench_files *files, result_table *table) {
  run_context *context = context_begin(job, line->words);
  const char *resumed = path_to_resume(files);
  json_t *earlier = resumed ? context_file_read(resumed) : NULL;
  bool ok =
      !resumed || (context_may_continue(context_json(context), earlier, resumed) && resume_read(job, resumed, table));
  ok = ok && journal_begin(&files->rows, table);
  context_add_earlier(context_json(context), earlier);
  if (!files->json_path)
    ok = ok && sweep_run(job, &files->rows, table) && journal_commit(&files->rows);
  else if (resumed && sweep_is_complete(job, table))
    ok = ok && save_as_before(earlier, files);
  else
    ok = ok && measure_into_file(job, files, context, table);
  json_decref(earlier);
  context_destroy(context);
  return ok;
}

static int present(result_table *table, const bench_files *files) {
  table_sort(table);
  if (table->count == 0) {
    put(files->summary, "This shard has no lengths.\n");
    journal_print_kept(&files->rows, files->summary);
    return EXIT_FINE;
  }
  merge_warn_of_split_problems(table);
  summary_print(table, files->summary);
  put(files->summary, "To see what to use at one length N, run: primefft advise N\n\n");
  if (files->json_path) put(files->summary, "Results:  %s\nContext:  %s\n", files->csv_path, files->json_path);
  journal_print_kept(&files->rows, files->summary);
  (void)fflush(files->summary);
  const bool drawn =
      files->report_folder && report_write(table, files->json_path ? files->csv_path : NULL, files->report_folder);
  if (drawn) put(files->summary, "Plots:    %s/index.html\n", files->report_folder);

  size_t faults = 0;
  for (size_t i = 0; i < table->count; i++) faults += row_is_fault(&table->rows[i]);
  if (faults == 0) return drawn || !files->report_folder ? EXIT_FINE : EXIT_BAD_INPUT;
  complain("wrong or failed: %zu of %zu rows", faults, table->count);
  return EXIT_WRONG_RESULT;
}

static int run(const command_line *line) {
  sweep job = {0};
  bench_files files = {0};
  result_table table = {0};
  const bool ok =
      parse_sweep(line, &job) && open_files(line, &job, &files) && measure_and_save(line, &job, &files, &table);
  const int status = ok ? present(&table, &files) : EXIT_BAD_INPUT;
  table_release(&table);
  journal_close(&files.rows);
  free(files.csv_path);
  free(files.json_path);
  sweep_release(&job);
  return status;
}

const command bench_command = {
    .name = "bench",
    .summary = "Check, count and time the backends over a sweep of lengths.",
    .examples = "  primefft bench --report plots/out\n"
                "  primefft bench --sizes 100..100000:20 --backends chirpz,rader-fft,fftw --precision f64\n"
                "  primefft bench --sizes 29..1200:8 --batch 64 --layout rows,columns --threads 1,2\n"
                "  primefft bench --sizes 2..19 --isa scalar --no-timing --out counts.csv\n",
    .options = options,
    .run = run};
