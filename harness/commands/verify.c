/* primefft verify: checks backends from the smallest problem up, and says how to replay the first failure. */
#include "measure/verify.h"

#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "commands/problems.h"
#include "commands/values.h"
#include "reference.h"

#define DEFAULT_SIZES "1,2..131,4,6,8,9,10,12,14,15,16,21,25,27,30,32,64,100,105,257,263,1009,1024,10007"
#define DEFAULT_TRANSFORMS "forward,backward,r2c,c2r"
#define DEFAULT_BATCHES "1,3"
#define DEFAULT_THREADS "1,2"
#define DEFAULT_LAYOUTS "rows,columns"
#define DEFAULT_BUDGET "0.005"

enum { SIZES, BACKENDS, PLUGIN, PRECISION, TRANSFORM, BATCH, THREADS, LAYOUT, ISA, BUDGET, TIMEOUT, SEED };

static const option_spec options[] = {
    [SIZES] = {"--sizes", "SPEC",
               "as for primefft bench (default: 1 to 17, every prime to 131,\nand 13 more lengths up to 10007)"},
    [BACKENDS] = {"--backends", "LIST", "names from primefft list (default: the plugins' if any, or else all)"},
    [PLUGIN] = {"--plugin", "PATH", PLUGIN_HELP},
    [PRECISION] = {"--precision", "LIST", "f64, f32 (default: both)"},
    [TRANSFORM] = {"--transform", "LIST", "forward, backward, r2c, c2r (default: all)"},
    [BATCH] = {"--batch", "LIST", "transforms in one call (default: " DEFAULT_BATCHES ")"},
    [THREADS] = {"--threads", "LIST",
                 "the most that one call may use (default: " DEFAULT_THREADS " if the backend has threads)"},
    [LAYOUT] = {"--layout", "LIST",
                "of a batch: rows, columns (default: both if the backend has layouts);\n"
                "each is checked with gaps between its elements too"},
    [ISA] = {"--isa", "NAME", ISA_HELP},
    [BUDGET] = {"--budget", "SECONDS", "as for primefft bench (default: " DEFAULT_BUDGET ")"},
    [TIMEOUT] = {"--timeout", "SECONDS", TIMEOUT_HELP},
    [SEED] = {"--seed", "NUMBER", "for the random inputs (default: 1)"},
    {0}};

/* Prints " --option=value", quoted for a shell where it needs to be. */
static void print_argument(int option, const char *value) {
  static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./";
  const char *quote = value[strspn(value, plain)] ? "'" : "";
  put(stdout, " %s%c%s", options[option].name, *value == '-' ? '=' : ' ', quote);
  for (; *value; value++) put(stdout, "%c%s", *value, *value == '\'' ? "\\''" : "");
  put(stdout, "%s", quote);
}

static void print_failure(const command_line *line, const verification *job, const findings *found) {
  const primefft_problem *problem = found->failing;
  const char *precision = precision_names[problem->precision], *transform = transform_names[problem->transform];
  const result_row key = problem_key(problem, NULL);
  char *name = text_format("n = %zu, %s %s, batch %zu", problem->n, precision, transform, problem->batch);
  row_append_mode(&name, &key);
  put(stdout, "FAILED at %s\n  check:  %s\n  reason: %s\n  replay: primefft verify", name, found->check, found->reason);
  free(name);
  for (const argument *word = line->arguments; word < line->arguments + line->count; word++)
    if (word->option == PLUGIN || word->option == ISA || word->option == BUDGET || word->option == TIMEOUT)
      print_argument(word->option, word->value);
  print_argument(BACKENDS, job->backend->descriptor->name);
  put(stdout, " --sizes %zu --precision %s --transform %s --batch %zu", problem->n, precision, transform,
      problem->batch);
  if (job->backend->descriptor->flags & PRIMEFFT_BACKEND_THREADS) put(stdout, " --threads %zu", key.threads);
  if (job->backend->descriptor->flags & PRIMEFFT_BACKEND_LAYOUTS) put(stdout, " --layout %s", layout_names[key.layout]);
  put(stdout, " --seed %zu\n", job->seed);
}

/* Unasked, a backend gets threads and columns only if it says that it has them. */
static problem_list problems_for(const command_line *line, const backend_entry *backend, const problem_list *all) {
  const uint32_t wanted = backend->descriptor->flags |
                          (option_value(line, THREADS, NULL) ? PRIMEFFT_BACKEND_THREADS : 0) |
                          (option_value(line, LAYOUT, NULL) ? PRIMEFFT_BACKEND_LAYOUTS : 0);
  problem_list list = {0};
  for (size_t i = 0; i < all->count; i++)
    if (!(problem_needs(&all->problems[i]) & ~wanted)) problem_list_add(&list, &all->problems[i]);
  return list;
}

static int verify_each(const command_line *line, const backend_list *backends, const problem_list *all,
                       verification job) {
  const bool only_plugins = option_value(line, PLUGIN, NULL) && !option_value(line, BACKENDS, NULL);
  size_t passed = 0, failures = 0;
  for (job.backend = backends->entries; job.backend < backends->entries + backends->count; job.backend++) {
    if (only_plugins && job.backend->origin != ORIGIN_PLUGIN) continue;
    const problem_list list = problems_for(line, job.backend, all);
    job.problems = list.problems;
    job.count = list.count;
    const findings found = verify_backend(&job);
    put(stdout, "%s: ", job.backend->descriptor->name);
    if (found.failing)
      print_failure(line, &job, &found);
    else
      put(stdout, "%s (%zu passed, %zu unsupported, %zu over --budget)\n", found.passed ? "ok" : "not checked",
          found.passed, found.unsupported, found.skipped);
    passed += found.passed;
    failures += found.failing != NULL;
    findings_release(&found);
    free(list.problems);
  }
  if (failures) return EXIT_WRONG_RESULT;
  if (!passed) complain("nothing was checked: no backend does any of these problems within --budget");
  return passed ? EXIT_FINE : EXIT_BAD_INPUT;
}

static int run(const command_line *line) {
  const problem_options wanted = {.sizes = option_value(line, SIZES, DEFAULT_SIZES),
                                  .precisions = option_value(line, PRECISION, "f64,f32"),
                                  .transforms = option_value(line, TRANSFORM, DEFAULT_TRANSFORMS),
                                  .batches = option_value(line, BATCH, DEFAULT_BATCHES),
                                  .threads = option_value(line, THREADS, DEFAULT_THREADS),
                                  .layouts = option_value(line, LAYOUT, NULL),
                                  .default_layouts = DEFAULT_LAYOUTS,
                                  .isa = option_value(line, ISA, "best")};
  problem_list list = {0};
  backend_list backends = {0};
  verification job = {0};
  const bool ok =
      parse_problems(&wanted, &list) &&
      parse_positive(options[BUDGET].name, option_value(line, BUDGET, DEFAULT_BUDGET), &job.budget_seconds) &&
      parse_count(options[SEED].name, option_value(line, SEED, "1"), 0, UINT32_MAX, &job.seed) &&
      parse_timeout(option_value(line, TIMEOUT, NULL)) &&
      load_backends(line, PLUGIN, option_value(line, BACKENDS, NULL), &backends) && reference_available();
  const int status = ok ? verify_each(line, &backends, &list, job) : EXIT_BAD_INPUT;
  free(list.problems);
  free(backends.entries);
  return status;
}

const command verify_command = {.name = "verify",
                                .summary = "Check backends against the reference; name the smallest failing case.",
                                .examples =
                                    "  primefft verify --plugin ./my_fft.so\n"
                                    "  primefft verify --backends rader-fft --sizes 2..2000 --isa scalar\n"
                                    "  primefft verify --backends auto --sizes 17..1200 --batch 9,64 --threads 3\n",
                                .options = options,
                                .run = run};
