/* Several runs, side by side. Times from different runs drift with the machine, so each run is reduced to its
 * speed-ups over its own FFTW. Only without FFTW are times compared directly. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "findings/sample.h"
#include "report/chart.h"
#include "report/summary.h"
#include "results/ranking.h"

enum { MOST_TICS = 10, LONGEST_TIC = 13 };

static double time_in(stored_run *run, const result_row *like, const char *backend) {
  const result_row *row = timed_beside(&run->table, like, backend);
  return row ? row->time_ns : (double)NAN;
}

/* How much faster the backend was in that run than the run's FFTW, or than itself in the latest run. */
static double speedup_in(stored_run *run, const result_row *latest, bool over_baseline) {
  return (over_baseline ? time_in(run, latest, BASELINE_BACKEND) : latest->time_ns) /
         time_in(run, latest, latest->backend);
}

/* One backend's rows in the latest run, at the lengths that it shares with the runs chosen so far. */
typedef struct shared_rows {
  const result_row **rows;
  size_t count;
  bool over_baseline;
} shared_rows;

static size_t count_shared(const shared_rows *shared, stored_run *run) {
  size_t count = 0;
  for (size_t i = 0; i < shared->count; i++)
    if (!isnan(speedup_in(run, shared->rows[i], shared->over_baseline))) count++;
  return count;
}

static void narrow_to(shared_rows *shared, stored_run *run) {
  size_t kept = 0;
  for (size_t i = 0; i < shared->count; i++)
    if (!isnan(speedup_in(run, shared->rows[i], shared->over_baseline))) shared->rows[kept++] = shared->rows[i];
  shared->count = kept;
}

/* A quick run at one length must not cut a history of long runs down to that length. So earlier runs are taken in
 * order of how many lengths they have, each only if (runs taken) * (lengths shared) does not fall. Returns how many. */
static size_t choose_runs(const run_list *runs, shared_rows *shared, bool *chosen) {
  const size_t latest = runs->count - 1;
  narrow_to(shared, &runs->runs[latest]);
  chosen[latest] = true;
  size_t *lengths = allocate(latest, sizeof *lengths), taken = 0;
  for (size_t i = 0; i < latest; i++) lengths[i] = count_shared(shared, &runs->runs[i]);
  for (;;) {
    size_t next = 0;
    for (size_t i = 0; i < latest; i++)
      if (lengths[i] >= lengths[next]) next = i;
    if (lengths[next] == 0) break;
    lengths[next] = 0;
    if ((taken + 1) * count_shared(shared, &runs->runs[next]) < taken * shared->count) continue;
    narrow_to(shared, &runs->runs[next]);
    chosen[next] = true;
    taken++;
  }
  free(lengths);
  return taken;
}

static void add_backend(chart *figure, const run_list *runs, row_span rows, const char *backend, bool over_baseline) {
  shared_rows shared = {.rows = allocate((size_t)(rows.end - rows.begin), sizeof(const result_row *)),
                        .over_baseline = over_baseline};
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_of(row, backend)) shared.rows[shared.count++] = row;
  bool *chosen = allocate(runs->count, sizeof *chosen);
  const bool has_history = choose_runs(runs, &shared, chosen) > 0;
  for (size_t run = 0; has_history && run < runs->count; run++) {
    if (!chosen[run]) continue;
    sample speedups = {0};
    for (size_t i = 0; i < shared.count; i++)
      sample_add(&speedups, speedup_in(&runs->runs[run], shared.rows[i], over_baseline));
    chart_add(figure, backend, SERIES_MEASURED, point_at((double)run + 1, sample_geometric_mean(&speedups)));
    free(speedups.values);
  }
  free(chosen);
  free((void *)shared.rows);
}

/* The commit, where the version has one. With many runs, only some are named. */
static char *tic_of(const run_list *runs, size_t i) {
  if ((runs->count - 1 - i) % (1 + (runs->count - 1) / MOST_TICS) != 0) return text_copy(" ");
  const char *version = run_version(&runs->runs[i]), *commit = version ? strchr(version, '+') : NULL;
  if (!version) return text_format("run %zu", i + 1);
  char *cut = text_format("%.*s", LONGEST_TIC, commit ? commit + 1 : version), *tic = text_printable(cut);
  free(cut);
  return tic;
}

void write_history(page *out, const run_list *runs, const section *part) {
  char **tics = allocate(runs->count + 1, sizeof *tics);
  for (size_t i = 0; i < runs->count; i++) tics[i] = tic_of(runs, i);
  char *stem = section_stem(part, "history"), *name = section_name(part);
  chart figure = {
      .stem = stem, .heading = "History", .subheading = name, .x_label = "Commit", .level = 1, .tics = tics};
  const ranking field = rank_backends(part->rows);
  bool over_baseline = true;
  for (int attempt = 0; attempt < 2 && figure.count == 0; attempt++) {
    over_baseline = attempt == 0;
    for (const standing *entry = field.standings; entry < field.standings + field.count; entry++)
      if (!over_baseline || strcmp(entry->backend, BASELINE_BACKEND) != 0)
        add_backend(&figure, runs, part->rows, entry->backend, over_baseline);
  }
  figure.y_label = over_baseline ? "Mean speed-up over FFTW" : "Mean speed / speed in the latest run";
  const char *caveat = over_baseline ? "Each run is set against its own FFTW, which cancels most of a machine's drift."
                                     : "Without FFTW in the runs, the machine's drift is in these figures.";
  if (figure.count == 0)
    put(out->html, "<p>No earlier run timed these problems.</p>\n");
  else
    put(out->html,
        "<p class=\"remark\">Geometric means over the lengths that the runs share; a run with few of "
        "them has no point. %s</p>\n",
        caveat);
  put(out->html, "<div class=\"panels\">\n");
  chart_write(out, &figure);
  put(out->html, "</div>\n");
  free(field.standings);
  free(name);
  free(stem);
  for (size_t i = 0; i < runs->count; i++) free(tics[i]);
  free(tics);
}

/* Whether any earlier run's description is not the latest one's, where both are known. */
static bool runs_differ(const run_list *runs, char *(*describe)(row_span rows)) {
  char *latest = describe(table_rows(&runs->runs[runs->count - 1].table));
  bool differ = false;
  for (size_t i = 0; latest && !differ && i + 1 < runs->count; i++) {
    char *earlier = describe(table_rows(&runs->runs[i].table));
    differ = earlier && strcmp(earlier, latest) != 0;
    free(earlier);
  }
  free(latest);
  return differ;
}

void write_history_warning(page *out, const run_list *runs) {
  if (runs_differ(runs, summary_processors) || runs_differ(runs, summary_instruction_sets))
    put(out->html, "<p class=\"alarm\">Warning: these runs differ in processor or instruction set, as the table below "
                   "shows. A rise or a fall need not come from the code.</p>\n");
}

void write_runs(page *out, const run_list *runs) {
  listing table =
      listing_start((const char *const[]){"run", "version", "date", "processor", "instruction set", "files", NULL});
  for (const stored_run *run = runs->runs; run < runs->runs + runs->count; run++) {
    listing_add(&table, "%td", run - runs->runs + 1);
    listing_add(&table, "%s", run_version(run) ? run_version(run) : "");
    listing_add(&table, "%s", run_date(run) ? run_date(run) : "");
    char *processors = summary_processors(table_rows(&run->table));
    char *instruction_sets = summary_instruction_sets(table_rows(&run->table));
    listing_add(&table, "%s", processors ? processors : "");
    listing_add(&table, "%s", instruction_sets ? instruction_sets : "");
    free(processors);
    free(instruction_sets);
    listing_add(&table, "%s", run->files);
  }
  page_listing(out, table);
}
