/* The history of several runs, as a figure and a table. */
#include <stdlib.h>
#include <string.h>

#include "findings/contents.h"
#include "findings/trend.h"
#include "report/figure.h"
#include "report/parts.h"

/* What fits under a panel, in labels and in characters. */
enum { MOST_TICS = 10, LONGEST_TIC = 13 };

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
  const trend found = trend_of(runs, part->rows);
  const bool over_baseline = found.over_baseline;
  for (const trend_point *point = found.points; point < found.points + found.count; point++)
    chart_add(&figure, point->backend, SERIES_MEASURED, point_of(NULL, (double)point->run + 1, point->speedup));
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
  figure_write(out, &figure, part);
  put(out->html, "</div>\n");
  free(found.points);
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
  if (runs_differ(runs, processors_of) || runs_differ(runs, our_instruction_sets))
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
    char *processors = processors_of(table_rows(&run->table));
    char *instruction_sets = our_instruction_sets(table_rows(&run->table));
    listing_add(&table, "%s", processors ? processors : "");
    listing_add(&table, "%s", instruction_sets ? instruction_sets : "");
    free(processors);
    free(instruction_sets);
    listing_add(&table, "%s", run->files);
  }
  page_listing(out, table);
}
