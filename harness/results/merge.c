/* Compares a row that occurs again with the one that is kept, column by column. */
#include "results/merge.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "results/csv.h"
#include "results/mode_ratio.h"

/* About a screen of messages. */
enum { CONFLICTS_NAMED = 20 };

/* The value as a new string, with every digit that was read. */
static char *value_text(const result_row *row, const result_column *column) {
  const void *field = (const char *)row + column->offset;
  switch (column->type) {
  case COLUMN_TEXT: return text_copy(*(char *const *)field ? *(char *const *)field : "");
  case COLUMN_SIZE: return text_format("%zu", *(const size_t *)field);
  case COLUMN_NAME: return text_copy(column->names[*(const int *)field]);
  default: return isnan(*(const double *)field) ? text_copy("") : text_format("%.15g", *(const double *)field);
  }
}

static char *difference(const char *column, const char *here, const char *there) {
  return strcmp(here, there) == 0 ? NULL : text_format("%s is '%.60s' here and '%.60s'", column, here, there);
}

/* The first difference as a new string, or NULL. A file may lack an extra column that another one has. */
static char *first_difference(const result_table *table, const result_row *earlier, const result_row *again) {
  char *found = NULL;
  for (const result_column *column = result_columns; !found && column < result_columns + RESULT_COLUMN_COUNT;
       column++) {
    char *here = value_text(again, column), *there = value_text(earlier, column);
    found = difference(column->name, here, there);
    free(here);
    free(there);
  }
  for (const extra_value *value = again->extras; !found && value; value = value->next) {
    const char *there = row_extra(earlier, value->column);
    if (there) found = difference(table->extra_names[value->column], value->text, there);
  }
  return found;
}

static void meet_again(result_table *table, result_row *earlier, const result_row *again, void *context) {
  merger *state = context;
  char *found = first_difference(table, earlier, again);
  if (!found) {
    state->repeats++;
    row_adopt_extras(table, earlier, again->extras);
  } else if (state->conflicts++ < CONFLICTS_NAMED) {
    char *name = row_name(again);
    complain("%s:%zu: conflict for %s: %s at %s:%zu", again->file, again->line, name, found, earlier->file,
             earlier->line);
    free(name);
  }
  free(found);
}

bool merge_file(merger *state, const char *path) {
  return csv_read_with(path, &state->table, (csv_options){.meet_again = meet_again, .context = state});
}

static bool is_split(row_span problem) {
  const result_row *first = NULL;
  for (const result_row *row = problem.begin; row != problem.end; row++) {
    if (!row_is_timed(row)) continue;
    if (!first) first = row;
    if (row->file != first->file) return true;
  }
  return false;
}

size_t merge_split_problems(const result_table *table) {
  size_t count = 0;
  row_span rest = table_rows(table);
  for (row_span problem; span_next_problem(&rest, &problem);) count += is_split(problem);
  return count;
}

size_t merge_split_modes(const result_table *table) {
  size_t count = 0;
  const row_span rows = table_rows(table);
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    bool is_apart = false;
    for (mode_ratio which = 0; which < RATIO_COUNT; which++) {
      const result_row *plain = mode_counterpart(rows, row, which);
      is_apart |= plain && plain->file != row->file;
    }
    count += is_apart;
  }
  return count;
}

void merge_warn_of_split_problems(const result_table *table) {
  const size_t count = merge_split_problems(table);
  if (count > 0)
    complain("warning: problems whose backends were timed in different runs, and compare only roughly: %zu", count);
  const size_t rows = merge_split_modes(table);
  if (rows > 0)
    complain("warning: times with threads or in columns that are from another run than the plain ones, and compare "
             "with those only roughly: %zu",
             rows);
}
