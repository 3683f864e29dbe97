/* The columns of a results file, and rows and tables of them in memory. */
#include "results/row.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const precision_names[] = {"f64", "f32", NULL};
const char *const transform_names[] = {"forward", "backward", "r2c", "c2r", NULL};
const char *const layout_names[] = {"rows", "columns", NULL};
const char *const status_names[] = {"ok", "unsupported", "skipped", "wrong", "failed", NULL};

bool transform_is_real(int transform) { return transform == PRIMEFFT_R2C || transform == PRIMEFFT_C2R; }

int names_find(const char *const *names, const char *name) {
  for (int i = 0; names[i]; i++)
    if (strcasecmp(names[i], name) == 0) return i;
  return -1;
}

char *names_join(const char *const *names) {
  char *list = text_copy("");
  for (size_t i = 0; names[i]; i++) text_append(&list, "%s%s", i ? ", " : "", names[i]);
  return list;
}

#define DESCRIBE(field, kind, ...)                                                                                     \
  {.name = #field, .offset = offsetof(result_row, field), .type = COLUMN_##kind, __VA_ARGS__},
const result_column result_columns[RESULT_COLUMN_COUNT] = {RESULT_COLUMNS(DESCRIBE)};

int results_format(void) {
  int format = 1;
  for (size_t i = 0; i < RESULT_COLUMN_COUNT; i++)
    if (result_columns[i].format > format) format = result_columns[i].format;
  return format;
}

result_row row_blank(void) {
  result_row row = {0};
  for (const result_column *column = result_columns; column < result_columns + RESULT_COLUMN_COUNT; column++) {
    void *field = (char *)&row + column->offset;
    if (column->type == COLUMN_MEASURED || column->type == COLUMN_EXACT) *(double *)field = NAN;
    if (column->type == COLUMN_SIZE && !column->required) *(size_t *)field = 1;
  }
  return row;
}

void row_release(result_row *row) {
  for (const result_column *column = result_columns; column < result_columns + RESULT_COLUMN_COUNT; column++)
    if (column->type == COLUMN_TEXT) row_set_text((char **)((char *)row + column->offset), NULL);
}

void row_set_text(char **field, const char *text) {
  char *copy = text && *text ? text_printable(text) : NULL;
  free(*field);
  *field = copy;
}

void row_reject(result_row *row, row_status status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *note = text_vformat(format, arguments);
  va_end(arguments);
  if (row->note) text_append(&note, "; %s", row->note);
  row_set_text(&row->note, note);
  row->status = (int)status;
  free(note);
}

void row_add_note(result_row *row, const char *note) {
  if (*note) text_append(&row->note, "%s%s", row->note ? "; " : "", note);
  row_set_text(&row->note, row->note);
}

bool row_is_timed(const result_row *row) { return row && row->status == ROW_OK && row->time_ns > 0; }

bool row_is_fault(const result_row *row) { return row->status == ROW_WRONG || row->status == ROW_FAILED; }

double row_nominal_flops(const result_row *row) {
  const double n = (double)row->n;
  return (transform_is_real(row->transform) ? 2.5 : 5) * n * log2(n);
}

double row_epsilon(const result_row *row) { return row->precision == PRIMEFFT_F32 ? (double)FLT_EPSILON : DBL_EPSILON; }

static int compare_sizes(size_t a, size_t b) { return (a > b) - (a < b); }

int row_compare_modes(const result_row *a, const result_row *b) {
  return a->layout != b->layout ? a->layout - b->layout : compare_sizes(a->threads, b->threads);
}

static int compare_groups(const result_row *a, const result_row *b) {
  if (a->precision != b->precision) return a->precision - b->precision;
  if (a->transform != b->transform) return a->transform - b->transform;
  return a->batch != b->batch ? compare_sizes(a->batch, b->batch) : row_compare_modes(a, b);
}

int row_compare_keys(const result_row *a, const result_row *b) {
  if (!row_same_group(a, b)) return compare_groups(a, b);
  return a->n != b->n ? compare_sizes(a->n, b->n) : strcmp(a->backend, b->backend);
}

static int compare_keys(const void *first, const void *second) { return row_compare_keys(first, second); }

bool row_same_group(const result_row *a, const result_row *b) { return compare_groups(a, b) == 0; }

void row_append_mode(char **name, const result_row *row) {
  if (row->layout != LAYOUT_ROWS) text_append(name, ", %s", layout_names[row->layout]);
  if (row->threads > 1) text_append(name, ", %zu threads", row->threads);
}

char *row_group_name(const result_row *row) {
  char *name = text_format("%s %s", precision_names[row->precision], transform_names[row->transform]);
  if (row->batch > 1) text_append(&name, ", batch %zu", row->batch);
  row_append_mode(&name, row);
  return name;
}

char *row_name(const result_row *row) {
  char *group = row_group_name(row), *name = text_format("%s at n = %zu, %s", row->backend, row->n, group);
  free(group);
  return name;
}

const char *row_extra(const result_row *row, size_t column) {
  for (const extra_value *value = row->extras; value; value = value->next)
    if (value->column == column) return value->text;
  return NULL;
}

void table_add_extra_column(result_table *table, const char *name) {
  table->extra_names = grow(table->extra_names, table->extra_count, sizeof *table->extra_names);
  table->extra_names[table->extra_count++] = text_copy(name);
}

void table_add_extra(result_table *table, result_row *row, size_t column, const char *text) {
  char *printable = text_printable(text);
  const size_t bytes = strlen(printable) + 1;
  extra_value *value = allocate(1, sizeof *value + bytes);
  value->next = row->extras;
  value->column = column;
  memcpy(value->text, printable, bytes);
  free(printable);
  row->extras = value;
  table->values = grow(table->values, table->value_count, sizeof(extra_value *));
  table->values[table->value_count++] = value;
}

void row_adopt_extras(result_table *table, result_row *row, const extra_value *values) {
  for (; values; values = values->next)
    if (!row_extra(row, values->column)) table_add_extra(table, row, values->column, values->text);
}

void table_append(result_table *table, const result_row *row) {
  table->rows = grow(table->rows, table->count, sizeof *row);
  table->rows[table->count++] = *row;
}

void table_release(result_table *table) {
  for (size_t i = 0; i < table->count; i++) row_release(&table->rows[i]);
  for (size_t i = 0; i < table->extra_count; i++) free(table->extra_names[i]);
  for (size_t i = 0; i < table->value_count; i++) free(table->values[i]);
  free(table->rows);
  free(table->extra_names);
  free(table->values);
  table_forget_index(table);
  *table = (result_table){0};
}

const result_row *table_sort(result_table *table) {
  table_forget_index(table);
  if (table->count > 1) qsort(table->rows, table->count, sizeof *table->rows, compare_keys);
  for (size_t i = 1; i < table->count; i++)
    if (compare_keys(&table->rows[i - 1], &table->rows[i]) == 0) return &table->rows[i];
  return NULL;
}

row_span table_rows(const result_table *table) {
  return table->count ? (row_span){table->rows, table->rows + table->count} : (row_span){0};
}

static bool cut_span(row_span *rest, row_span *part, bool by_length) {
  const result_row *first = rest->begin, *row = first;
  while (row != rest->end && row_same_group(row, first) && (!by_length || row->n == first->n)) row++;
  *part = (row_span){first, row};
  rest->begin = row;
  return row != first;
}

bool span_next_group(row_span *rest, row_span *part) { return cut_span(rest, part, false); }
bool span_next_problem(row_span *rest, row_span *part) { return cut_span(rest, part, true); }

const result_row *span_find(row_span span, const char *backend) {
  for (const result_row *row = span.begin; row != span.end; row++)
    if (strcmp(row->backend, backend) == 0) return row;
  return NULL;
}

const result_row *span_find_key(row_span span, const result_row *key) {
  if (span.begin == span.end) return NULL;
  return bsearch(key, span.begin, (size_t)(span.end - span.begin), sizeof *key, compare_keys);
}
