/* Reads results files, and sorts them into runs. */
#include "findings/runs.h"

#include <stdlib.h>
#include <string.h>

#include "results/backends.h"
#include "results/context_file.h"
#include "results/csv.h"
#include "results/earlier.h"

static void add_sweeps(json_t *sweeps, json_t *context) {
  static const char *const nests[] = {"parts", "earlier_runs"};
  for (size_t nest = 0; nest < COUNT_OF(nests); nest++) {
    const json_t *inner = json_object_get(context, nests[nest]);
    for (size_t i = 0; i < json_array_size(inner); i++) add_sweeps(sweeps, json_array_get(inner, i));
  }
  if (json_object_get(context, "date")) json_array_append(sweeps, context);
}

json_t *run_sweeps_read(const char *csv_path) {
  json_t *sweeps = json_array(), *context = context_file_read(csv_path);
  add_sweeps(sweeps, context);
  json_decref(context);
  return sweeps;
}

const char *run_date(const stored_run *run) {
  const char *first = NULL;
  for (size_t i = 0; i < json_array_size(run->sweeps); i++) {
    const char *date = json_string_value(json_object_get(json_array_get(run->sweeps, i), "date"));
    if (date && (!first || strcmp(date, first) < 0)) first = date;
  }
  return first;
}

const char *run_version(const stored_run *run) {
  for (const result_row *row = run->table.rows; row < run->table.rows + run->table.count; row++)
    if (row->version && backend_is_ours(row->backend)) return row->version;
  return NULL;
}

static void release(stored_run *run) {
  table_release(&run->table);
  json_decref(run->sweeps);
  free(run->files);
}

void runs_release(run_list *list) {
  for (size_t i = 0; i < list->count; i++) release(&list->runs[i]);
  free(list->runs);
  path_list_release(&list->earlier);
}

/* By insertion, which keeps equal dates in their order. */
static void sort_by_date(run_list *list) {
  for (size_t i = 0; i < list->count; i++)
    if (!run_date(&list->runs[i])) return;
  for (size_t i = 1; i < list->count; i++)
    for (stored_run *run = &list->runs[i]; run > list->runs && strcmp(run_date(run), run_date(run - 1)) < 0; run--) {
      const stored_run later = run[-1];
      run[-1] = *run;
      *run = later;
    }
}

/* Moves the rows of `part` into `run`, unless it has one of their keys. */
static bool absorb(stored_run *run, stored_run *part) {
  for (size_t i = 0; i < part->table.count; i++)
    if (table_find(&run->table, &part->table.rows[i])) return false;
  for (size_t i = 0; i < part->table.count; i++) {
    part->table.rows[i].extras = NULL; /* they stay with their table */
    table_append(&run->table, &part->table.rows[i]);
  }
  part->table.count = 0;
  text_append(&run->files, ", %s", part->files);
  json_array_extend(run->sweeps, part->sweeps);
  release(part);
  return true;
}

static bool read_run(const char *path, stored_run *run) {
  run->files = text_printable(path);
  if (!csv_read(path, &run->table)) return false;
  run->sweeps = run_sweeps_read(path);
  return true;
}

bool runs_read(const char *const *paths, size_t count, run_list *list) {
  *list = (run_list){.runs = allocate(count, sizeof *list->runs)};
  for (const char *const *path = paths; path < paths + count; path++) {
    stored_run *run = &list->runs[list->count++];
    if (!read_run(*path, run)) return false;
    if (run->table.count == 0 && count == 1) return FAIL("%s has no rows", *path);
  }
  sort_by_date(list);
  list->count = 1;
  for (size_t i = 1; i < count; i++)
    if (!absorb(&list->runs[list->count - 1], &list->runs[i])) list->runs[list->count++] = list->runs[i];
  for (size_t i = 0; i < list->count; i++) table_sort(&list->runs[i].table);
  return list->runs[0].table.count > 0 || FAIL("%s has no rows", paths[count - 1]);
}

void runs_add_earlier(const char *const *paths, size_t count, run_list *list) {
  for (size_t i = 0; i < count; i++) earlier_find(paths[i], &list->earlier);
  run_list all = {.runs = allocate(list->earlier.count + list->count, sizeof *all.runs)};
  for (size_t i = 0; i < list->earlier.count; i++) {
    stored_run run = {0};
    const bool is_read = read_run(list->earlier.paths[i], &run);
    if (!is_read) complain("warning: %s is left out of the history", list->earlier.paths[i]);
    if (is_read && run.table.count > 0) {
      table_sort(&run.table);
      all.runs[all.count++] = run;
    } else {
      release(&run);
    }
  }
  sort_by_date(&all);
  memcpy(all.runs + all.count, list->runs, list->count * sizeof *all.runs);
  free(list->runs);
  list->runs = all.runs;
  list->count += all.count;
}
