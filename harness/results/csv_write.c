/* Writes rows as CSV. The program never calls setlocale(), so numbers have a decimal point. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "results/csv.h"

static void write_text(FILE *stream, const char *text) {
  if (!text || !*text) return;
  /* Spreadsheets in many locales split at semicolons, and gnuplot takes # for a comment. */
  const char *quote = strpbrk(text, ",\";#") ? "\"" : "";
  const char first = text[strspn(text, " ")];
  (void)fputs(quote, stream);
  if (first && strchr(CSV_GUARDED_CHARACTERS, first)) (void)putc('\'', stream);
  for (const char *mark = NULL; (mark = strchr(text, '"')); text = mark + 1) {
    (void)fwrite(text, 1, (size_t)(mark - text), stream);
    (void)fputs("\"\"", stream);
  }
  (void)fputs(text, stream);
  (void)fputs(quote, stream);
}

/* A column that this version does not know may hold negative numbers, which are no formulas. */
static void write_extra(FILE *stream, const char *text) {
  if (!text) return;
  char *end = NULL;
  (void)strtod(text, &end);
  if (!*end && !text[strspn(text, "0123456789.eE+-")])
    (void)fputs(text, stream);
  else
    write_text(stream, text);
}

static void write_number(FILE *stream, double value, column_type type) {
  if (!isfinite(value)) return;
  if (value == 0) value = 0; /* without a sign, which the reader would refuse */
  if (type == COLUMN_EXACT)
    put(stream, "%.15g", value);
  else if (value >= 1e5 && value < 1e15) /* which %g would give an exponent */
    put(stream, "%.0f", value);
  else
    put(stream, "%.6g", value);
}

static void write_value(FILE *stream, const result_row *row, const result_column *column) {
  const void *field = (const char *)row + column->offset;
  switch (column->type) {
  case COLUMN_TEXT: write_text(stream, *(char *const *)field); break;
  case COLUMN_SIZE: put(stream, "%zu", *(const size_t *)field); break;
  case COLUMN_NAME: put(stream, "%s", column->names[*(const int *)field]); break;
  case COLUMN_MEASURED:
  case COLUMN_EXACT: write_number(stream, *(const double *)field, column->type); break;
  }
}

static void write_header(FILE *stream, const result_table *table) {
  for (size_t i = 0; i < CLOSING_COLUMN; i++) put(stream, "%s,", result_columns[i].name);
  for (size_t i = 0; i < table->extra_count; i++) {
    write_extra(stream, table->extra_names[i]);
    (void)putc(',', stream);
  }
  put(stream, "%s\n", result_columns[CLOSING_COLUMN].name);
}

/* `extras` has a place for each extra column, and is all NULL before and after. */
static void write_row(FILE *stream, const result_row *row, const char **extras, size_t extra_count) {
  for (size_t i = 0; i < CLOSING_COLUMN; i++) {
    write_value(stream, row, &result_columns[i]);
    (void)putc(',', stream);
  }
  for (const extra_value *value = row->extras; value; value = value->next) extras[value->column] = value->text;
  for (size_t i = 0; i < extra_count; i++) {
    write_extra(stream, extras[i]);
    (void)putc(',', stream);
    extras[i] = NULL;
  }
  write_value(stream, row, &result_columns[CLOSING_COLUMN]);
  (void)putc('\n', stream);
}

void csv_write_table(FILE *stream, const result_table *table, bool header, size_t first_row) {
  if (header) write_header(stream, table);
  const char **extras = allocate(table->extra_count, sizeof *extras);
  for (size_t i = first_row; i < table->count; i++) write_row(stream, &table->rows[i], extras, table->extra_count);
  free(extras);
}
