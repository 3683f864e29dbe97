/* Brings rows back from a child process, and finds the entrant to blame when none come. */
#include "measure/quarantine.h"

#include <string.h>

#include "results/problem_key.h"

typedef struct attempt {
  measurement *measure;
  entrant_list entrants;
  const void *context;
} attempt;

static char **text_field(result_row *row, const result_column *column) {
  return column->type == COLUMN_TEXT ? (char **)((char *)row + column->offset) : NULL;
}

static void send_rows(const void *context, FILE *answer) {
  const attempt *work = context;
  result_table table = {0};
  work->measure(&work->entrants, work->context, &table);
  for (result_row *row = table.rows; row < table.rows + table.count; row++) {
    (void)fwrite(row, sizeof *row, 1, answer);
    for (const result_column *column = result_columns; column < result_columns + RESULT_COLUMN_COUNT; column++)
      if (text_field(row, column)) answer_write_text(answer, *text_field(row, column));
  }
  table_release(&table);
}

static bool receive_row(FILE *answer, result_row *row) {
  if (fread(row, sizeof *row, 1, answer) != 1) return false;
  for (const result_column *column = result_columns; column < result_columns + RESULT_COLUMN_COUNT; column++)
    if (text_field(row, column)) *text_field(row, column) = answer_read_text(answer);
  return true;
}

static isolated_run run_attempt(const attempt *work) {
  const primefft_problem *problem = &work->entrants.entries->problem;
  return isolation_run(send_rows, work, (double)problem->n * (double)problem->batch);
}

static void remove_entrant(entrant_list *list, size_t index) {
  list->count--;
  memmove(&list->entries[index], &list->entries[index + 1], (list->count - index) * sizeof *list->entries);
}

static entrant_list copy_entrants(const entrant_list *list) {
  const entrant_list copy = {allocate(list->count, sizeof *list->entries), list->count};
  memcpy(copy.entries, list->entries, list->count * sizeof *list->entries);
  return copy;
}

static bool survives(attempt work, entrant_list entrants) {
  work.entrants = entrants;
  isolated_run run = run_attempt(&work);
  const bool survived = !run.fault;
  isolation_release(&run);
  return survived;
}

/* Leaves out one entrant, or every mode of its backend. False too if that leaves nobody. */
static bool survives_without(const attempt *work, size_t index, bool every_mode) {
  const primefft_backend *backend = work->entrants.entries[index].backend.descriptor;
  entrant_list others = copy_entrants(&work->entrants);
  for (size_t i = others.count; i-- > 0;)
    if (i == index || (every_mode && others.entries[i].backend.descriptor == backend)) remove_entrant(&others, i);
  const bool survived = others.count > 0 && survives(*work, others);
  free(others.entries);
  return survived;
}

/* The index of the entrant that was running, or the count if none was. */
static size_t find_suspect(const entrant_list *list, const isolated_run *run) {
  size_t index = 0;
  while (index < list->count && &list->entries[index].backend != run->suspect) index++;
  return index;
}

/* A plugin that damages memory may crash code other than its own. So a suspect that is fine alone is let off if
 * leaving out some plugin cures the crash: in one mode, or failing that in all. */
static size_t find_culprit(const attempt *work, const isolated_run *run) {
  const entrant_list *list = &work->entrants;
  const size_t suspect = find_suspect(list, run);
  if (list->count == 1) return 0;
  if (suspect < list->count && (!run->by_signal || !survives(*work, (entrant_list){&list->entries[suspect], 1})))
    return suspect;
  size_t culprit = suspect;
  for (int every_mode = 0; every_mode <= 1; every_mode++)
    for (size_t i = 0; i < list->count; i++) {
      if (i == suspect || list->entries[i].backend.origin != ORIGIN_PLUGIN) continue;
      if (survives_without(work, i, every_mode)) return i;
      if (culprit == list->count) culprit = i;
    }
  return culprit < list->count ? culprit : 0;
}

static result_row failed_row(const entrant_list *list, size_t culprit, const isolated_run *run) {
  const size_t suspect = find_suspect(list, run);
  result_row row = backend_start_row(&list->entries[culprit].backend, &list->entries[culprit].problem);
  if (suspect == culprit)
    row_reject(&row, ROW_FAILED, "it %s", run->fault);
  else
    row_reject(&row, ROW_FAILED, "it may have damaged memory: beside it, %s %s",
               suspect < list->count ? list->entries[suspect].backend.descriptor->name : "the measurement", run->fault);
  return row;
}

void quarantine_run(measurement *measure, const entrant_list *entrants, const void *context, result_table *table) {
  attempt work = {measure, copy_entrants(entrants), context};
  result_table rows = {0};
  while (work.entrants.count > 0) {
    isolated_run run = run_attempt(&work);
    result_row row;
    if (run.fault) {
      const size_t culprit = find_culprit(&work, &run);
      row = failed_row(&work.entrants, culprit, &run);
      table_append(&rows, &row);
      remove_entrant(&work.entrants, culprit);
    } else {
      while (receive_row(run.answer, &row)) table_append(&rows, &row);
      work.entrants.count = 0;
    }
    isolation_release(&run);
  }
  for (const entrant *entry = entrants->entries; entry < entrants->entries + entrants->count; entry++) {
    const result_row key = problem_key(&entry->problem, entry->backend.descriptor->name),
                     *row = table_find(&rows, &key);
    if (row) table_append(table, row);
  }
  table_forget_index(&rows);
  free(rows.rows);
  free(work.entrants.entries);
}
