/* The verdicts of a pairing: for a terminal, as Markdown and as JSON. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>

#include "pair/pair.h"
#include "support/json_text.h"
#include "support/markdown.h"
#include "system/machine.h"

static const char *const verdict_names[] = {"slower", "broken", "lost", "noisy", "faster", "not compared", "unchanged"};

static const char *backend_name(const pair_row *row) { return row->names[NEW] ? row->names[NEW] : row->names[BASE]; }

static bool is_timed(const pair_series *series) { return series->runs >= MIN_SAMPLES; }

/* Of one transform, or of one plan. */
static double base_ns(const pair_row *row, size_t activity) {
  pair_series copy = row->series[activity];
  const double transforms = activity == EXECUTING ? (double)row->problem.batch : 1;
  return estimate_median(copy.base_seconds, copy.runs).median * 1e9 / transforms;
}

static double percent(double ratio) { return 100 * (ratio - 1); }

static void add_line(listing *table, const pair_row *row, size_t activity) {
  const pair_series *series = &row->series[activity];
  const primefft_problem *problem = &row->problem;
  char *group = problem_group_name(problem);
  if (problem->isa != PRIMEFFT_ISA_BEST) text_append(&group, ", %s", primefft_isa_name(problem->isa));
  if (activity == PLANNING) text_append(&group, ", planning");
  listing_add(table, "%s", verdict_names[series->verdict]);
  listing_add(table, "%s", backend_name(row));
  listing_add(table, "%zu", problem->n);
  listing_add(table, "%s", group);
  free(group);
  if (is_timed(series)) {
    listing_add(table, "%.1f", base_ns(row, activity));
    listing_add(table, "%+.1f%%", percent(series->ratio.median));
    listing_add(table, "%+.1f%% to %+.1f%%", percent(series->ratio.low), percent(series->ratio.high));
  } else {
    for (int i = 0; i < 3; i++) listing_add(table, "%s", "");
  }
  listing_add(table, "%s", row->note ? row->note : "");
}

/* A row that could not be timed has one line, which says why. */
static bool is_listed(const pair_row *row, size_t activity, bool all) {
  const verdict found = row->series[activity].verdict;
  if (found == VERDICT_UNCHANGED) return all;
  if (row->beyond_base && !all) return false;
  return activity == EXECUTING || is_timed(&row->series[activity]);
}

static listing make_listing(const pairing *job, bool all) {
  listing table = listing_start(
      (const char *const[]){"verdict", "backend", "n", "problem", "base ns", "time", "95% interval", "note", NULL});
  for (size_t kind = 0; kind < COUNT_OF(verdict_names); kind++)
    for (const pair_row *row = job->rows; row < job->rows + job->count; row++)
      for (size_t activity = 0; activity < ACTIVITIES; activity++)
        if (row->series[activity].verdict == kind && is_listed(row, activity, all)) add_line(&table, row, activity);
  return table;
}

static const char *headline(const pairing *job) {
  if (pair_failures(job)) return "Regression";
  if (pair_count(job, VERDICT_UNCHANGED) + pair_count(job, VERDICT_FASTER) == 0) return "No row could be judged";
  return pair_count(job, VERDICT_NOISY) ? "No regression among the rows that could be judged" : "No regression";
}

static void print_summary(const pairing *job, FILE *stream) {
  put(stream, "%s", headline(job));
  const char *separator = ": ";
  for (size_t kind = 0; kind < COUNT_OF(verdict_names); kind++) {
    if (pair_count(job, (verdict)kind) == 0) continue;
    put(stream, "%s%zu %s", separator, pair_count(job, (verdict)kind), verdict_names[kind]);
    separator = ", ";
  }
  put(stream, ".\nThreshold %g%% (planning %g%%), seed %zu, %.1f s of timing.\n", 100 * job->thresholds[EXECUTING],
      100 * job->thresholds[PLANNING], job->seed, job->seconds);
  if (pair_count_beyond_base(job) > 0)
    put(stream, "Rows with threads or columns, which the base does not support: %zu. That is no failure.\n",
        pair_count_beyond_base(job));
  if (job->out_of_time) put(stream, "The time ran out; choose fewer rows or raise --time-limit.\n");
}

void pair_print(const pairing *job, bool all, FILE *stream) {
  listing table = make_listing(job, all);
  listing_print(&table, stream, "");
  listing_release(&table);
  print_summary(job, stream);
}

void pair_print_markdown(const pairing *job, bool all, FILE *stream) {
  print_summary(job, stream);
  listing table = make_listing(job, all);
  put(stream, "\n");
  if (table.count > table.columns) markdown_print_table(&table, stream);
  listing_release(&table);
}

static json_t *number(bool known, double value) { return known && isfinite(value) ? json_real(value) : json_null(); }

static json_t *series_value(const pair_row *row, size_t activity) {
  const pair_series *series = &row->series[activity];
  const bool timed = is_timed(series);
  /* Stored reports have the number of runs under the key "passes". */
  return json_pack("{s:s, s:I, s:o, s:o, s:o, s:o}", "verdict", verdict_names[series->verdict], "passes",
                   (json_int_t)series->runs, "base_ns", number(timed, timed ? base_ns(row, activity) : 0), "ratio",
                   number(timed, series->ratio.median), "ratio_lo", number(timed, series->ratio.low), "ratio_hi",
                   number(timed, series->ratio.high));
}

/* The figures of executing are the row's own. */
static json_t *row_value(const pair_row *row) {
  const primefft_problem *problem = &row->problem;
  json_t *value =
      json_pack("{s:s, s:s?, s:I, s:s, s:s, s:I, s:s, s:s, s:s?, s:s}", "backend", backend_name(row), "base_backend",
                row->names[BASE], "n", (json_int_t)problem->n, "precision", precision_names[problem->precision],
                "transform", transform_names[problem->transform], "batch", (json_int_t)problem->batch, "isa",
                primefft_isa_name(problem->isa), "verdict", verdict_names[row->verdict], "note", row->note,
                "executing_verdict", verdict_names[row->series[EXECUTING].verdict]);
  const result_row key = problem_key(problem, NULL);
  json_object_set_new(value, "threads", json_integer((json_int_t)key.threads));
  json_object_set_new(value, "layout", json_string(layout_names[key.layout]));
  json_t *executing = series_value(row, EXECUTING);
  json_object_update_missing(value, executing);
  json_decref(executing);
  json_object_set_new(value, "planning", series_value(row, PLANNING));
  return value;
}

void pair_print_json(const pairing *job, FILE *stream) {
  json_t *rows = json_array();
  for (const pair_row *row = job->rows; row < job->rows + job->count; row++)
    if (row->verdict != VERDICT_OMITTED) json_array_append_new(rows, row_value(row));
  json_t *document =
      json_pack("{s:o, s:o, s:o, s:f, s:f, s:I, s:f, s:b, s:o}", "base", text_value(job->sides[BASE].path), "new",
                text_value(job->sides[NEW].path), "cpu", text_value(machine_cpu_name()), "threshold",
                job->thresholds[EXECUTING], "plan_threshold", job->thresholds[PLANNING], "seed", (json_int_t)job->seed,
                "seconds", job->seconds, "regression", pair_failures(job) > 0, "rows", rows);
  (void)json_dumpf(document, stream, JSON_INDENT(1) | JSON_REAL_PRECISION(6));
  put(stream, "\n");
  json_decref(document);
}
