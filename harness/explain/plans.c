/* Asks each backend for its plan and its operation counts, and puts the plans in words. Nothing is timed. */
#include <stdlib.h>
#include <string.h>

#include "explain/explain.h"
#include "explain/legend.h"
#include "explain/notation.h"
#include "explain/prose.h"
#include "measure/budget.h"
#include "measure/measure.h"
#include "results/ranking.h"

/* Past this many points FFTW takes seconds to time its candidates. A round number. */
enum { LAST_QUICK_MEASURED_PLAN = 256 };

static result_row examine(const backend_entry *entry, const primefft_problem *problem, bool named) {
  const primefft_backend *backend = entry->descriptor;
  result_row row = row_blank();
  row_set_text(&row.backend, backend->name);
  if (!named && points_of(problem) > LAST_QUICK_MEASURED_PLAN && strcmp(backend->name, BASELINE_BACKEND) == 0)
    row_reject(&row, ROW_SKIPPED, "it plans by timing, which is slow");
  else if (!measure_counts(entry, problem, DEFAULT_BUDGET_SECONDS, &row) && row.status == ROW_SKIPPED)
    row_set_text(&row.note, "its work grows as N^2, which is too slow to count here");
  return row;
}

/* The width of a column with the names of the rows that have that status; 0 if there is none. */
static size_t name_width(const result_table *results, row_status status) {
  enum { GAP = 3 };
  size_t width = 0;
  for (const result_row *row = results->rows; row != results->rows + results->count; row++)
    if (row->status == (int)status && strlen(row->backend) + GAP > width) width = strlen(row->backend) + GAP;
  return width;
}

static void print_words(const char *plan, size_t margin) {
  char *bullet = text_format("%*s-", (int)margin, "");
  for (char *step; (step = notation_next_step(&plan)); free(step)) {
    char *words = notation_in_words(step);
    if (words || text_ends_with(step, "..."))
      prose_item(bullet, margin + 2, words ? words : "The description is cut short here.");
    free(words);
  }
  free(bullet);
}

/* Another of our backends with the plan of backend i: for auto any, and otherwise an earlier one. NULL if none. */
static const char *same_plan(const backend_list *backends, const result_table *results, size_t i) {
  const bool is_auto = strcmp(results->rows[i].backend, "auto") == 0;
  for (size_t other = 0; other < (is_auto ? results->count : i); other++) {
    const result_row *row = &results->rows[other];
    if (backends->entries[other].origin == ORIGIN_BUILT_IN && strcmp(row->backend, "auto") != 0 &&
        row->status == ROW_OK && text_is_same(row->plan, results->rows[i].plan))
      return row->backend;
  }
  return NULL;
}

static void print_plans(const backend_list *backends, const result_table *results) {
  const size_t width = name_width(results, ROW_OK);
  if (width == 0) return;
  prose_paragraph("A backend is one way to compute the DFT, and its plan is what it would do for this problem. Ours "
                  "are put in words, step by step. Other libraries describe their own, often just by the name of a "
                  "routine.");
  bool after_words = true;
  for (size_t i = 0; i < results->count; i++) {
    const result_row *row = &results->rows[i];
    if (row->status != ROW_OK) continue;
    const bool is_ours = backends->entries[i].origin == ORIGIN_BUILT_IN && row->plan;
    const char *twin = is_ours ? same_plan(backends, results, i) : NULL;
    if (is_ours && !after_words) put(stdout, "\n");
    if (twin) {
      char *text = text_format("takes the same plan as %s", twin);
      prose_item(row->backend, width, text);
      free(text);
    } else {
      prose_item(row->backend, width, row->plan ? row->plan : "(it does not say)");
      if (is_ours) print_words(row->plan, width);
    }
    if (is_ours) put(stdout, "\n");
    after_words = is_ours;
  }
  if (!after_words) put(stdout, "\n");
  legend_print(backends, results);
}

static void print_reasons(const result_table *results, row_status status, const char *title) {
  const size_t width = name_width(results, status);
  if (width == 0) return;
  prose_paragraph("%s", title);
  for (const result_row *row = results->rows; row != results->rows + results->count; row++)
    if (row->status == (int)status) prose_item(row->backend, width, row->note ? row->note : "(it does not say)");
  put(stdout, "\n");
}

/* In one line: their names if those fit, or else their number. */
static void mention_rows(const result_table *results, row_status status, const char *title, const char *hint) {
  char *names = NULL;
  size_t count = 0;
  for (const result_row *row = results->rows; row != results->rows + results->count; row++)
    if (row->status == (int)status) text_append(&names, "%s%s", count++ ? ", " : "", row->backend);
  if (!names) return;
  char *line = text_format("%s %s (%s).", title, names, hint);
  if (strlen(line) <= PROSE_WIDTH)
    put(stdout, "%s\n\n", line);
  else
    put(stdout, "%s %zu of the backends (%s).\n\n", title, count, hint);
  free(line);
  free(names);
}

bool explain_plans(const primefft_problem *problem, const backend_list *backends, bool named) {
  prose_heading("Each backend's plan");
  if (!named && points_of(problem) > LAST_QUICK_PLAN) {
    prose_paragraph("Past %d points planning and counting take seconds and up to gigabytes, so they are done only "
                    "for the backends that you name, as with --backends~chirpz.",
                    LAST_QUICK_PLAN);
    return true;
  }
  (void)fflush(stdout);
  result_table results = {0};
  bool ok = true;
  for (size_t i = 0; i < backends->count; i++) {
    const result_row row = examine(&backends->entries[i], problem, named);
    ok &= !row_is_fault(&row);
    table_append(&results, &row);
  }
  print_plans(backends, &results);
  if (named) {
    print_reasons(&results, ROW_UNSUPPORTED, "Not for this problem:");
    print_reasons(&results, ROW_SKIPPED, "Left out:");
  } else {
    mention_rows(&results, ROW_UNSUPPORTED, "Not for this problem:", "--backends NAME says why");
    mention_rows(&results, ROW_SKIPPED, "Left out as slow:", "see --backends");
  }
  print_reasons(&results, ROW_FAILED, "Failed:");
  explain_counts(problem, &results);
  table_release(&results);
  return ok;
}
