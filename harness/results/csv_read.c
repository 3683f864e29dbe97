/* Reads a results file by column name. Besides what csv_write.c makes, it takes what a spreadsheet
 * makes of that: other separators, decimal commas, moved or added columns, empty rows and a title. */
#include <stdlib.h>
#include <string.h>

#include "results/csv.h"
#include "results/csv_value.h"
#include "support/input_file.h"
#include "support/records.h"

/* Far above any sweep. The limits turn a wrong file into a message, before it exhausts the memory. */
enum { MAX_MEGABYTES = 2048, MAX_ROWS = 10000000, MAX_EXTRA_COLUMNS = 1000, ABSENT = -1 };

/* What one field of every record holds. */
typedef struct field_role {
  const result_column *column; /* NULL if this version does not know it */
  long extra;                  /* among the table's extra columns; ABSENT until it is one */
} field_role;

typedef struct csv_reader {
  const char *path;
  result_table *table;
  csv_options options;
  size_t first_row; /* of this file in the table */
  record_reader records;
  field_role *roles;
  size_t role_count, named_count; /* fields of the header, and those up to its last heading */
  bool extra_taken[MAX_EXTRA_COLUMNS];
  decimal_style style;
  size_t first_mark_line;
} csv_reader;

/* ---- The header ---- */

static const result_column *column_named(const char *heading) {
  for (const result_column *column = result_columns; column < result_columns + RESULT_COLUMN_COUNT; column++)
    if (heading_is(heading, column->name)) return column;
  return NULL;
}

static bool is_required_heading(const char *field) {
  const result_column *column = column_named(field);
  return column && column->required;
}

/* Every row has a precision, a transform and a status. */
enum { KEYWORDS_IN_ROW = 3 };

static bool is_keyword(const char *field) {
  return names_find(precision_names, field) >= 0 || names_find(transform_names, field) >= 0 ||
         names_find(status_names, field) >= 0;
}

/* Moves to the line with the most required headings, among those above the first row. */
static bool find_header(csv_reader *reader) {
  record_reader scan = reader->records;
  size_t most = 1, stray_row = 0;
  for (size_t titles = 0; *scan.next && titles <= MAX_TITLE_LINES; record_skip_line(&scan)) {
    if (record_next_is_blank(&scan)) continue;
    titles++;
    if (record_peek(&scan, is_keyword) >= KEYWORDS_IN_ROW) {
      if (most > 1) break;
      if (!stray_row) stray_row = scan.next_line;
    }
    const size_t headings = record_peek(&scan, is_required_heading);
    if (headings <= most) continue;
    most = headings;
    reader->records = scan;
  }
  if (most == 1)
    return FAIL("%s is not a results file: it has no header with columns such as 'backend' and 'n'", reader->path);
  return !stray_row || FAIL("%s:%zu: a row stands above the header, which is in line %zu; was the header sorted too?",
                            reader->path, stray_row, reader->records.next_line);
}

/* Shares a column of that name with earlier files. A name that one file has twice makes two columns. */
static bool add_extra_column(csv_reader *reader, field_role *role, const char *heading) {
  result_table *table = reader->table;
  char *name = text_printable(csv_without_guard(heading));
  size_t i = 0;
  while (i < table->extra_count && (reader->extra_taken[i] || !heading_is(table->extra_names[i], name))) i++;
  if (i == table->extra_count && i < MAX_EXTRA_COLUMNS) table_add_extra_column(table, name);
  free(name);
  if (i == MAX_EXTRA_COLUMNS)
    return FAIL("%s:%zu: there are more than %d unknown columns", reader->path, reader->records.line,
                MAX_EXTRA_COLUMNS);
  reader->extra_taken[i] = true;
  role->extra = (long)i;
  return true;
}

static bool read_header(csv_reader *reader) {
  if (!find_header(reader)) return false;
  const record_reader *header = &reader->records;
  const char *fault = record_cut(&reader->records);
  if (fault) return FAIL("%s:%zu: %s", reader->path, header->line, fault);

  bool present[RESULT_COLUMN_COUNT] = {0};
  reader->role_count = header->count;
  reader->roles = allocate(header->count, sizeof *reader->roles);
  for (size_t i = 0; i < header->count; i++) {
    field_role *role = &reader->roles[i];
    role->extra = ABSENT;
    if (!*header->fields[i]) continue;
    reader->named_count = i + 1;
    role->column = column_named(header->fields[i]);
    if (!role->column && !add_extra_column(reader, role, header->fields[i])) return false;
    if (!role->column) continue;
    if (present[role->column - result_columns])
      return FAIL("%s:%zu: the column '%s' occurs twice", reader->path, header->line, role->column->name);
    present[role->column - result_columns] = true;
  }
  for (size_t c = 0; c < RESULT_COLUMN_COUNT; c++)
    if (result_columns[c].required && !present[c])
      return FAIL("%s:%zu: the column '%s' is missing", reader->path, header->line, result_columns[c].name);
  return true;
}

/* ---- Rows. The checks return NULL, or what is wrong as a new string. ---- */

static char *check_field_count(const csv_reader *reader) {
  const record_reader *record = &reader->records;
  if (record->count >= reader->named_count && record_is_blank_from(record, reader->role_count)) return NULL;
  const bool is_cut = record->count < reader->named_count && !record->has_line_end;
  return text_format("the row has %zu fields, but the header has %zu%s", record->count, reader->named_count,
                     is_cut ? "; the file is cut short" : "");
}

static bool repeats_header(const record_reader *record) {
  enum { TELLING_HEADINGS = 3 }; /* half the required ones; a backend or a note may be spelt like one by chance */
  size_t headings = 0;
  for (size_t i = 0; i < record->count; i++) headings += is_required_heading(record->fields[i]);
  return headings >= TELLING_HEADINGS;
}

static char *parse_values(csv_reader *reader, result_row *row) {
  const record_reader *record = &reader->records;
  for (size_t i = 0; i < reader->named_count; i++) {
    const result_column *column = reader->roles[i].column;
    char *fault = column ? csv_parse_value(column, record->fields[i], &reader->style, row) : NULL;
    if (!fault) continue;
    char *message = repeats_header(record) ? text_copy("the header occurs again; join files with primefft merge")
                                           : text_format("%s '%.60s' %s", column->name, record->fields[i], fault);
    free(fault);
    return message;
  }
  if (reader->style.mark && !reader->first_mark_line) reader->first_mark_line = record->line;
  return NULL;
}

/* A file that was cut in its last field still has every field, and differs from a whole one that an editor has saved
 * without the last line end only in that value. Of the closing column the row above tells what to expect. */
static char *check_ending(const csv_reader *reader, const result_row *row) {
  const result_table *table = reader->table;
  const record_reader *record = &reader->records;
  if (record->has_line_end) return NULL;
  if (reader->roles[reader->role_count - 1].column != &result_columns[CLOSING_COLUMN]) {
    complain("%s:%zu: warning: the line has no line end; if the file was cut short, so may its last value be",
             reader->path, record->line);
    return NULL;
  }
  const char *above = table->count > reader->first_row ? table->rows[table->count - 1].cpu : NULL;
  const char *here = row->cpu ? row->cpu : "";
  if (!above || strlen(here) >= strlen(above) || strncmp(here, above, strlen(here)) != 0) return NULL;
  return text_format("cpu '%.60s' has no line end after it; the file is cut short", here);
}

static bool keep_extras(csv_reader *reader, result_row *row) {
  const record_reader *record = &reader->records;
  for (size_t i = 0; i < record->count && i < reader->role_count; i++) {
    field_role *role = &reader->roles[i];
    if (role->column || !*record->fields[i]) continue;
    if (role->extra == ABSENT && !add_extra_column(reader, role, "")) return false;
    table_add_extra(reader->table, row, (size_t)role->extra, csv_without_guard(record->fields[i]));
  }
  return true;
}

/* Takes over the row's text if it is kept. */
static bool keep_row(csv_reader *reader, result_row *row) {
  result_table *table = reader->table;
  if (table->count >= MAX_ROWS)
    return FAIL("%s:%zu: there are more rows than the limit of %d", row->file, row->line, MAX_ROWS);
  result_row *earlier = table_find(table, row);
  if (!earlier) {
    table_append(table, row);
    *row = (result_row){0};
    return true;
  }
  if (reader->options.meet_again && earlier < table->rows + reader->first_row) {
    reader->options.meet_again(table, earlier, row, reader->options.context);
    return true;
  }
  char *name = row_name(row);
  complain("%s:%zu: there is a second row for %s; the first is at %s:%zu", row->file, row->line, name,
           earlier->file ? earlier->file : "", earlier->line);
  free(name);
  return false;
}

static bool read_row(csv_reader *reader) {
  const record_reader *record = &reader->records;
  const char *bad_quotes = record_cut(&reader->records);
  if (!bad_quotes && record_is_blank_from(record, 0)) return true;

  result_row row = row_blank();
  row.file = reader->path;
  row.line = record->line;
  char *fault = bad_quotes ? text_copy(bad_quotes) : check_field_count(reader);
  if (!fault) fault = parse_values(reader, &row);
  if (!fault) fault = check_ending(reader, &row);

  bool ok = false;
  if (!fault) {
    ok = keep_extras(reader, &row) && keep_row(reader, &row);
  } else {
    ok = reader->options.may_be_cut && !record->has_line_end && record->next_line == record->line + 1;
    complain("%s:%zu: %s", reader->path, record->line, ok ? "the last line is cut short, and is left out" : fault);
  }
  free(fault);
  row_release(&row);
  return ok;
}

/* When every number with a mark looks like 1,234, what is left to go by is the numbers with an exponent, or else the
 * separator of the fields. */
static bool check_decimal_mark(const csv_reader *reader) {
  const char mark = reader->style.mark;
  char usual = reader->style.exponent_mark;
  if (!usual) usual = reader->records.separator == ';' ? ',' : '.';
  if (!mark || reader->style.confirmed || mark == usual) return true;
  return FAIL("%s:%zu: '%c' may be a decimal mark or a thousands separator, and no number in the file tells which; "
              "save it with the decimal mark '%c' and no thousands separators",
              reader->path, reader->first_mark_line, mark, usual);
}

bool csv_read_with(const char *path, result_table *table, csv_options options) {
  char *text = input_file_read(path, MAX_MEGABYTES);
  if (!text) return false;
  csv_reader reader = {.path = path,
                       .table = table,
                       .options = options,
                       .first_row = table->count,
                       .records = {.next = text, .next_line = 1}};
  bool ok = read_header(&reader);
  while (ok && *reader.records.next) ok = read_row(&reader);
  ok = ok && check_decimal_mark(&reader);
  free(reader.roles);
  free(reader.records.fields);
  free(text);
  return ok;
}

bool csv_read(const char *path, result_table *table) { return csv_read_with(path, table, (csv_options){0}); }
