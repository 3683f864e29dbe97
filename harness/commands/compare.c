/* primefft compare: judges stored results against a base, without measuring. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "commands/values.h"
#include "compare/trackers.h"
#include "compare/verdict.h"
#include "results/backends.h"
#include "results/csv.h"
#include "results/journal.h"
#include "support/suggestion.h"

/* Judgements: a backend that is twice as slow, or has twice the error, must fail. compare/times.c deals with noise. */
#define DEFAULT_TIME_THRESHOLD "1.5"
#define DEFAULT_ERROR_THRESHOLD "1.5"
/* About a screen of lines. */
#define DEFAULT_LIMIT "40"

enum { FORMAT, PEER, TIME_THRESHOLD, ERROR_THRESHOLD, STRICT, LIMIT };

static const option_spec options[] = {
    [FORMAT] = {"--format", "NAME",
                "table, markdown, or the JSON of NEW.csv that a service reads:\n"
                "github-action-benchmark, bencher (default: table)"},
    [PEER] = {"--peer", "NAME", "the backend that times are relative to (default: every peer)"},
    [TIME_THRESHOLD] = {"--time-factor", "X",
                        "how many times slower, relative to the peer, fails (default: " DEFAULT_TIME_THRESHOLD ")"},
    [ERROR_THRESHOLD] = {"--error-factor", "X",
                         "how many times the error fails (default: " DEFAULT_ERROR_THRESHOLD ")"},
    [STRICT] = {"--strict", NULL, "also fail when counts in BASE.csv cannot be compared"},
    [LIMIT] = {"--limit", "ROWS", "the most rows in one table (default: " DEFAULT_LIMIT ")"},
    {0}};

enum { TABLE, MARKDOWN, GITHUB, BENCHER };
static const char *const format_names[] = {"table", "markdown", "github-action-benchmark", "bencher", NULL};

typedef struct compare_job {
  compare_settings settings;
  const char *chosen_peer[2];
  verdict_style style;
  size_t format;
  result_table base, fresh;
} compare_job;

static bool parse_factor(const command_line *line, int option, const char *otherwise, double *factor) {
  const char *text = option_value(line, option, otherwise);
  char *end = NULL;
  *factor = strtod(text, &end);
  return (!*end && *factor > 1 && isfinite(*factor)) ||
         FAIL("%s: '%.60s' is not a factor above 1, such as %s", options[option].name, text, otherwise);
}

static bool parse_job(const command_line *line, compare_job *job) {
  if (line->operand_count != 2)
    return FAIL("compare takes two files, BASE.csv and NEW.csv; see primefft compare --help");
  job->style.base_path = line->operands[0];
  job->style.fresh_path = line->operands[1];

  job->chosen_peer[0] = option_value(line, PEER, NULL);
  job->settings.peers = job->chosen_peer[0] ? job->chosen_peer : peer_names;
  job->settings.peers_keep_version = !job->chosen_peer[0];
  return parse_name(options[FORMAT].name, option_value(line, FORMAT, "table"), format_names, &job->format) &&
         parse_factor(line, TIME_THRESHOLD, DEFAULT_TIME_THRESHOLD, &job->settings.time_threshold) &&
         parse_factor(line, ERROR_THRESHOLD, DEFAULT_ERROR_THRESHOLD, &job->settings.error_threshold) &&
         parse_count(options[LIMIT].name, option_value(line, LIMIT, DEFAULT_LIMIT), 1, UINT32_MAX, &job->style.limit);
}

static bool read_file(const char *path, const char *peer, result_table *table) {
  if (!csv_read(path, table)) return false;
  if (table->count == 0) return FAIL("%s has no rows", path);
  journal_warn_if_unfinished(path);
  table_sort(table);
  if (!peer || span_find(table_rows(table), peer)) return true;
  char *suggestion = suggestion_for(peer, peer_names);
  complain("--peer: %s has no rows of '%.100s'%s", path, peer, backend_is_peer(peer) ? "" : suggestion);
  free(suggestion);
  return false;
}

static int judge_and_print(compare_job *job, bool strict) {
  comparison result = compare_tables(&job->base, &job->fresh, &job->settings);
  job->style.markdown = job->format == MARKDOWN;
  if (job->format == GITHUB) trackers_print_github(&job->fresh, &job->settings, stdout);
  if (job->format == BENCHER) trackers_print_bencher(&job->fresh, &job->settings, stdout);
  verdict_print(&result, &job->style, job->format == GITHUB || job->format == BENCHER ? stderr : stdout);

  bool ok = result.regressions.count == 0;
  if (strict && result.unchecked_counts > 0)
    ok = FAIL("--strict: rows whose counts could not be compared: %zu", result.unchecked_counts);
  comparison_release(&result);
  return ok ? EXIT_FINE : EXIT_WRONG_RESULT;
}

static int run(const command_line *line) {
  compare_job job = {0};
  const bool ok = parse_job(line, &job) && read_file(job.style.base_path, job.chosen_peer[0], &job.base) &&
                  read_file(job.style.fresh_path, job.chosen_peer[0], &job.fresh);
  const int status = ok ? judge_and_print(&job, option_value(line, STRICT, NULL) != NULL) : EXIT_BAD_INPUT;
  table_release(&job.base);
  table_release(&job.fresh);
  return status;
}

const command compare_command = {.name = "compare",
                                 .operands = "BASE.csv NEW.csv",
                                 .summary = "Judge stored results against a base; fail on a regression.",
                                 .examples =
                                     "  primefft compare before.csv results/latest.csv\n"
                                     "  primefft compare before.csv results/latest.csv --format markdown >comment.md\n",
                                 .options = options,
                                 .run = run};
