/* Puts index.html together from its parts, and has its panels drawn. The page loads nothing but those. */
#include "report/report.h"

#include <stdlib.h>

#include "drawing/folder.h"
#include "drawing/gnuplot.h"
#include "findings/contents.h"
#include "report/parts.h"
#include "report/summary.h"
#include "results/csv.h"
#include "results/merge.h"
#include "support/input_file.h"
#include "support/installation.h"

bool report_prepare(const char *path) {
  report_folder folder = {0};
  const bool ok = gnuplot_available() && folder_open(&folder, path);
  folder_close(&folder);
  return ok;
}

static void copy_into_element(page *out, const char *tag, const char *plots_folder, const char *name) {
  char *path = text_format("%s/%s", plots_folder, name), *text = input_file_read(path, 1);
  if (text) put(out->html, "<%s>\n%s</%s>\n", tag, text, tag);
  out->failed |= !text;
  free(text);
  free(path);
}

static void write_header(page *out, const run_list *runs, const section_list *list) {
  const stored_run *latest = &runs->runs[runs->count - 1];
  char *processors = processors_of(table_rows(&latest->table));
  bool only_primes = true;
  for (size_t i = 0; i < list->count; i++) only_primes &= list->sections[i].kind == KIND_PRIME;
  put(out->html, "<h1>Which DFT is fastest at %s length?</h1>\n<p class=\"remark\">Measured by primefft",
      only_primes ? "a prime" : "each");
  if (processors) page_text(out, " on %s", processors);
  if (run_date(latest)) page_text(out, ", %.10s", run_date(latest));
  if (runs->count > 1) put(out->html, ". This is the latest of %zu runs", runs->count);
  free(processors);
  put(out->html,
      ".</p>\n<nav><a href=\"#answer\">Answer</a> <a href=\"#look-up\">Your length</a> <a href=\"#peers\">Peers</a> "
      "<a href=\"#trial\">Textbook</a> <a href=\"#plots\">More</a>\n<label hidden>Show <select id=\"section\">");
  for (size_t i = 0; i < list->count; i++) {
    char *name = section_name(&list->sections[i]);
    page_element(out, "option", "%s", name);
    free(name);
  }
  put(out->html, "</select></label></nav>\n");
}

/* The script shows one section at a time. Without it, all follow one another under their names. */
static void open_section(page *out, const section_list *list, size_t i, const char *title) {
  char *name = section_name(&list->sections[i]);
  put(out->html, "<div data-section=\"%zu\">\n<h2>%s <small>%s</small></h2>\n", i, title, name);
  free(name);
}

static void write_sections(page *out, const section_list *list, const char *title,
                           void (*write_part)(page *, const section *)) {
  for (size_t i = 0; i < list->count; i++) {
    open_section(out, list, i, title);
    write_part(out, &list->sections[i]);
    put(out->html, "</div>\n");
  }
}

static void write_faults(page *out, const result_table *table) {
  const listing faults = summary_faults(table);
  const bool any = faults.count > faults.columns;
  if (any)
    put(out->html, "<details class=\"alarm\"><summary>" FAULTS_HEADING ": %zu of the backends</summary>\n",
        faults.count / faults.columns - 1);
  page_listing(out, faults);
  if (any) page_close_details(out);
}

static void write_warnings(page *out, const stored_run *run) {
  write_faults(out, &run->table);
  if (merge_split_problems(&run->table) > 0)
    put(out->html, "<p class=\"alarm\">Warning: at some lengths the backends come from different runs. They were not "
                   "timed side by side, so the machine's drift is in their ratios.</p>\n");
  if (merge_split_modes(&run->table) > 0)
    put(out->html, "<p class=\"alarm\">Warning: some times with threads or in columns come from another run than the "
                   "plain ones, so the machine's drift is in the ratios between them.</p>\n");
  write_threads_warning(out, run);
}

/* Once for each group, and shown with any of its sections. */
static void write_groups(page *out, const section_list *list) {
  for (size_t first = 0, end = 0; first < list->count; first = end) {
    const section *part = &list->sections[first];
    put(out->html, "<div data-section=\"");
    for (; end < list->count && row_same_group(list->sections[end].rows.begin, part->rows.begin); end++)
      put(out->html, "%s%zu", end > first ? " " : "", end);
    char *name = row_group_name(part->rows.begin);
    put(out->html, "\">\n<h2>What an awkward length costs <small>%s</small></h2>\n", name);
    free(name);
    write_kinds(out, part);
    put(out->html, "</div>\n");
  }
}

static void write_comparison(page *out, const section *part) {
  write_overview(out, part);
  write_peers(out, part);
}

static void write_every_backend(page *out, const section *part) {
  page_open_details(out, NULL, "Table of speed-ups and errors");
  page_listing(out, summary_backends(part));
  page_close_details(out);
  write_plots(out, part);
}

static void write_about_the_run(page *out, const run_list *runs, const section_list *list) {
  const stored_run *latest = &runs->runs[runs->count - 1];
  put(out->html, "<h2>The run</h2>\n");
  write_run_in_brief(out, latest);
  page_open_details(out, "details", "Commands, compiler and sources");
  write_run_in_full(out, latest);
  page_close_details(out);
  if (runs->count == 1) return;
  page_open_details(out, "history", "History of the runs");
  for (size_t i = 0; i < list->count; i++) {
    open_section(out, list, i, "History");
    write_history(out, runs, &list->sections[i]);
    put(out->html, "</div>\n");
  }
  write_history_warning(out, runs);
  write_runs(out, runs);
  page_close_details(out);
}

static void write_body(page *out, const run_list *runs, const section_list *list) {
  write_header(out, runs, list);
  put(out->html, "<main>\n<section id=\"answer\">\n");
  write_warnings(out, &runs->runs[runs->count - 1]);
  write_sections(out, list, "The answer", write_answer);
  put(out->html, "</section>\n<section id=\"look-up\">\n<h2>Your length</h2>\n<noscript>This needs JavaScript."
                 "</noscript><label hidden>How fast is N =<input id=\"length\" inputmode=\"numeric\" "
                 "autocomplete=\"off\" placeholder=\"such as 1009\"></label>\n<div id=\"ranking\" aria-live=\"polite\">"
                 "</div>\n</section>\n<section id=\"kinds\">\n");
  write_groups(out, list);
  put(out->html, "</section>\n<section id=\"peers\">\n");
  write_sections(out, list, "Speed-up, error and planning", write_comparison);
  out->on_demand = true;
  put(out->html, "</section>\n<section id=\"trial\">\n<h2>The textbook on trial</h2>\n");
  write_trial(out, list);
  put(out->html, "</section>\n<section id=\"plots\">\n");
  write_sections(out, list, "Every backend in detail", write_every_backend);
  put(out->html, "</section>\n<section id=\"run\">\n");
  write_about_the_run(out, runs, list);
  put(out->html, "</section>\n</main>\n");
  write_lookup_data(out, list);
}

static void write_page(page *out, const run_list *runs, const char *plots_folder) {
  const result_table *table = &runs->runs[runs->count - 1].table;
  section_list list = sections_of(table);
  put(out->html, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
                 "content=\"width=device-width, initial-scale=1\">\n" PAGE_SIGNATURE);
  copy_into_element(out, "style", plots_folder, "page.css");
  put(out->html, "</head>\n<body>\n");
  out->sections = &list;
  write_body(out, runs, &list);
  out->sections = NULL;
  static const char *const scripts[] = {"data.js", "lookup.js", "points.js", "page.js"}; /* each uses those before it */
  for (size_t i = 0; i < COUNT_OF(scripts); i++) copy_into_element(out, "script", plots_folder, scripts[i]);
  put(out->html, "</body>\n</html>\n");
  sections_release(&list);
}

bool report_write_runs(const run_list *runs, const char *path) {
  char *plots_folder = installation_plots_folder();
  if (!plots_folder) return gnuplot_available();
  char *published = text_format("%s/published.csv", plots_folder);
  report_folder folder = {0};
  page out = {.has_png = gnuplot_draws_png(plots_folder)};
  bool ok = styles_read(plots_folder, &out.drawing.styles) && csv_read(published, &out.published) &&
            folder_open(&folder, path);
  if (ok) {
    out.html = folder.page.stream;
    out.drawing.folder = folder.drafts;
    write_page(&out, runs, plots_folder);
    ok = !out.failed && !out.drawing.failed && output_file_flush(&folder.page) &&
         panels_draw(plots_folder, out.drawing.folder, out.drawing.stems, out.drawing.stem_count) &&
         folder_commit(&folder, out.drawing.stems, out.drawing.stem_count, out.has_png);
  }
  folder_close(&folder);
  for (size_t i = 0; i < out.drawing.stem_count; i++) free(out.drawing.stems[i]);
  free(out.drawing.stems);
  table_release(&out.published);
  styles_release(&out.drawing.styles);
  free(published);
  free(plots_folder);
  return ok;
}

bool report_write(const result_table *table, const char *csv_path, const char *path) {
  stored_run run = {.table = *table};
  if (csv_path) {
    run.sweeps = run_sweeps_read(csv_path);
    run.files = text_printable(csv_path);
  }
  const bool ok = report_write_runs(&(run_list){.runs = &run, .count = 1}, path);
  json_decref(run.sweeps);
  free(run.files);
  return ok;
}
