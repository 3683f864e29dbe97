/* primefft pair: times two plugins against each other in one process, and fails if the new one is slower. */
#include <math.h>
#include <stdlib.h>

#include "commands/commands.h"
#include "commands/problems.h"
#include "commands/values.h"
#include "pair/pair.h"
#include "reference.h"
#include "support/output_file.h"

/* Any option that names problems replaces the default rows by a grid, which these complete. */
#define GRID_SIZES "13,61,105,257,10007"
#define GRID_PRECISIONS "f64,f32"
#define GRID_TRANSFORMS "forward,r2c"
/* These four are judgements. scripts/regress-evidence.sh measures what the gate catches with them, how often it raises
 * a false alarm, and whether it stays within two minutes. */
#define DEFAULT_THRESHOLD "1.5"
#define DEFAULT_PLAN_THRESHOLD "25"
#define DEFAULT_LIMIT "110"
#define DEFAULT_BUDGET "0.001"

enum {
  SIZES,
  BACKENDS,
  AGAINST,
  PRECISION,
  TRANSFORM,
  BATCH,
  THREADS,
  LAYOUT,
  ISA,
  THRESHOLD,
  PLAN_THRESHOLD,
  LIMIT,
  BUDGET,
  TIMEOUT,
  SEED,
  ALL,
  MARKDOWN,
  JSON
};

static const option_spec options[] = {
    [SIZES] = {"--sizes", "SPEC",
               "as for primefft bench (default: a table of problems for every kind of plan;\n"
               "--precision, --transform, --batch, --threads or --layout replaces\n"
               "that table, and the default is then " GRID_SIZES ")"},
    [BACKENDS] = {"--backends", "LIST", "each is paired with its namesake in the base (default: all)"},
    [AGAINST] = {"--against", "NAME", "pair them all with this backend of the base instead"},
    [PRECISION] = {"--precision", "LIST", "f64, f32 (default: " GRID_PRECISIONS ")"},
    [TRANSFORM] = {"--transform", "LIST", "forward, backward, r2c, c2r (default: " GRID_TRANSFORMS ")"},
    [BATCH] = {"--batch", "LIST", "transforms in one call (default: 1)"},
    [THREADS] = {"--threads", "LIST", "the most threads that one call may use (default: 1)"},
    [LAYOUT] = {"--layout", "LIST", "of a batch: rows, columns (default: rows)"},
    [ISA] = {"--isa", "NAME",
             "cap the instruction set: scalar, avx2, avx512, neon\n(default: best, but the table's short lengths run "
             "on each)"},
    [THRESHOLD] = {"--threshold", "PCT", "the least slowdown that counts, in percent (default: " DEFAULT_THRESHOLD ")"},
    [PLAN_THRESHOLD] = {"--plan-threshold", "P",
                        "the same for planning (default: " DEFAULT_PLAN_THRESHOLD ", or --threshold if that is more)"},
    [LIMIT] = {"--time-limit", "SEC",
               "for all the timing; what is undecided then is noisy (default: " DEFAULT_LIMIT ")"},
    [BUDGET] = {"--budget", "SECONDS", "as for primefft bench (default: " DEFAULT_BUDGET ", so N up to 1000)"},
    [TIMEOUT] = {"--timeout", "SECONDS", TIMEOUT_HELP},
    [SEED] = {"--seed", "NUMBER", "for the inputs and the order of timing (default: 1)"},
    [ALL] = {"--all", NULL, "list the unchanged rows too"},
    [MARKDOWN] = {"--markdown", "FILE", "also write the report as Markdown"},
    [JSON] = {"--json", "FILE", "also write every row as JSON"},
    {0}};

static bool parse_paths(const command_line *line, pairing *job) {
  if (line->operand_count != SIDES)
    return FAIL("pair takes two plugins, the base and the new one; see primefft pair --help");
  for (size_t side = 0; side < SIDES; side++) job->sides[side].path = line->operands[side];
  return true;
}

static bool parse_thresholds(const command_line *line, pairing *job) {
  double executing = 0, planning = 0;
  if (!parse_positive(options[THRESHOLD].name, option_value(line, THRESHOLD, DEFAULT_THRESHOLD), &executing) ||
      !parse_positive(options[PLAN_THRESHOLD].name, option_value(line, PLAN_THRESHOLD, DEFAULT_PLAN_THRESHOLD),
                      &planning))
    return false;
  job->thresholds[EXECUTING] = executing / 100;
  job->thresholds[PLANNING] = (option_value(line, PLAN_THRESHOLD, NULL) ? planning : fmax(planning, executing)) / 100;
  return true;
}

static bool parse_rows(const command_line *line, pairing *job) {
  const problem_options grid = {.sizes = option_value(line, SIZES, GRID_SIZES),
                                .precisions = option_value(line, PRECISION, GRID_PRECISIONS),
                                .transforms = option_value(line, TRANSFORM, GRID_TRANSFORMS),
                                .batches = option_value(line, BATCH, "1"),
                                .threads = option_value(line, THREADS, "1"),
                                .layouts = option_value(line, LAYOUT, NULL),
                                .default_layouts = "rows",
                                .isa = option_value(line, ISA, "best")};
  bool wants_grid = option_value(line, SIZES, NULL);
  for (int option = PRECISION; option <= LAYOUT; option++) wants_grid |= option_value(line, option, NULL) != NULL;
  problem_list list = {0};
  primefft_isa isa = PRIMEFFT_ISA_BEST;
  if (!(wants_grid ? parse_problems(&grid, &list) : parse_isa(grid.isa, &isa))) return false;
  const pair_selection selection = {.backends = option_value(line, BACKENDS, NULL),
                                    .against = option_value(line, AGAINST, NULL),
                                    .problems = list.problems,
                                    .problem_count = list.count,
                                    .isa = option_value(line, ISA, NULL) ? &isa : NULL};
  const bool ok = pair_make_rows(job, &selection);
  free(list.problems);
  size_t threads = 1;
  for (size_t i = 0; i < job->count; i++)
    if (job->rows[i].problem.threads > threads) threads = job->rows[i].problem.threads;
  warn_of_too_few_cores(threads);
  return ok;
}

static bool parse_pairing(const command_line *line, pairing *job) {
  const bool ok =
      parse_paths(line, job) && parse_thresholds(line, job) &&
      parse_positive(options[LIMIT].name, option_value(line, LIMIT, DEFAULT_LIMIT), &job->limit_seconds) &&
      parse_positive(options[BUDGET].name, option_value(line, BUDGET, DEFAULT_BUDGET), &job->budget_seconds) &&
      parse_count(options[SEED].name, option_value(line, SEED, "1"), 0, UINT32_MAX, &job->seed) &&
      parse_timeout(option_value(line, TIMEOUT, NULL)) && reference_available() && parse_rows(line, job);
  job->random.state = job->seed;
  return ok;
}

static bool open_report(const command_line *line, int option, output_file *file) {
  return !option_value(line, option, NULL) || output_file_open(file, option_value(line, option, NULL));
}

static int report(const pairing *job, bool all, output_file *markdown, output_file *json) {
  if (pair_count(job, VERDICT_OMITTED) == job->count) {
    complain("nothing was compared: neither plugin does any of these problems within --budget");
    return EXIT_BAD_INPUT;
  }
  pair_print(job, all, markdown->stream == stdout || json->stream == stdout ? stderr : stdout);
  if (markdown->stream) pair_print_markdown(job, all, markdown->stream);
  if (json->stream) pair_print_json(job, json->stream);
  const bool saved = (!markdown->stream || output_file_commit(markdown)) && (!json->stream || output_file_commit(json));
  if (pair_failures(job)) return EXIT_WRONG_RESULT;
  /* A noisy machine is no reason to fail, nor is a base from before threads and layouts. One that cannot run is. */
  const size_t uncompared = pair_count(job, VERDICT_OMITTED) + pair_count(job, VERDICT_NOT_COMPARED);
  const bool compared = uncompared < job->count || pair_count_beyond_base(job) == pair_count(job, VERDICT_NOT_COMPARED);
  return saved && compared ? EXIT_FINE : EXIT_BAD_INPUT;
}

static int run(const command_line *line) {
  pairing job = {0};
  output_file markdown = {0}, json = {0};
  const bool ok = parse_pairing(line, &job) && open_report(line, MARKDOWN, &markdown) &&
                  open_report(line, JSON, &json) && pair_measure(&job, pair_add_run);
  const int status = ok ? report(&job, option_value(line, ALL, NULL) != NULL, &markdown, &json) : EXIT_BAD_INPUT;
  output_file_discard(&markdown);
  output_file_discard(&json);
  pair_release(&job);
  return status;
}

const command pair_command = {
    .name = "pair",
    .operands = "BASE.so NEW.so",
    .summary = "Time two plugins in shuffled pairs; fail if the new one is slower.",
    .examples = "  primefft pair old/my_fft.so my_fft.so\n"
                "  primefft pair build/peers/fftw.so my_fft.so --against fftw-estimate --sizes 2..100 --all\n",
    .options = options,
    .run = run};
