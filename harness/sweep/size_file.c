/* A file with a header of several columns is a table, of which only the column of lengths counts. Any other is a free
 * list, where a comma or a space separates items, but may also be a spreadsheet's decimal or thousands mark. */
#include "sweep/size_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/input_file.h"
#include "support/records.h"
#include "support/text.h"
#include "sweep/list_marks.h"

#define DIGITS "0123456789"

/* Far above a list of MAX_SIZES lengths; it keeps a wrong file from exhausting the memory. */
enum { MAX_MEGABYTES = 64 };

typedef struct size_file {
  const char *path;
  record_reader records;
  size_item_function *take;
  void *context;
  size_t items;
  list_marks marks; /* of a free list */
} size_file;

static bool take_item(size_file *file, size_t line, char *item) {
  if (!*item) return true;
  file->items++;
  char *where = text_format("%s:%zu", file->path, line);
  const bool ok =
      *item == '@' ? FAIL("%s: a size file cannot name another one", where) : file->take(file->context, where, item);
  free(where);
  return ok;
}

/* ---- The header ---- */

static bool is_one_of(const char *field, const char *const *names) {
  while (*names && !heading_is(field, *names)) names++;
  return *names != NULL;
}

static bool is_size_heading(const char *field) {
  return is_one_of(field, (const char *const[]){"n", "size", "sizes", "length", "lengths", "prime", "primes", NULL});
}

/* Numbers, or a range, which may end in the name of a kind. */
static bool is_numeric(const char *field) {
  const char *rest = field + strspn(field, DIGITS ".,;:eE+ \t"), *dots = strstr(field, "..");
  return isdigit((unsigned char)*field) && (!*rest || (dots && memchr(field, ':', (size_t)(rest - field))));
}

static bool is_filled(const char *field) { return *field != '\0'; }

/* A spreadsheet starts other things with # too: the value of a failed formula, and the heading of row numbers. */
static bool starts_comment(const char *text) {
  static const char *const others[] = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#,", "#;"};
  for (size_t i = 0; *text == '#' && i < COUNT_OF(others); i++)
    if (strncmp(text, others[i], strlen(others[i])) == 0) return false;
  return *text == '#';
}

static bool is_remark(const record_reader *records) {
  return record_next_is_blank(records) || starts_comment(records->next + strspn(records->next, " \t"));
}

/* Moves to the last line above the lengths that has a heading such as "n". False if there is none. */
static bool find_header(record_reader *records) {
  record_reader scan = *records;
  bool found = false;
  for (size_t titles = 0; *scan.next && titles <= MAX_TITLE_LINES; record_skip_line(&scan)) {
    if (is_remark(&scan) && strncmp(scan.next, "#\t", 2) != 0) continue;
    titles++;
    const bool starts_with_digit = isdigit((unsigned char)scan.next[strspn(scan.next, RECORD_SEPARATORS " \"")]);
    if ((found || starts_with_digit) && record_peek(&scan, is_numeric) > 0) break;
    if (record_peek(&scan, is_size_heading) == 0) continue;
    found = true;
    *records = scan;
  }
  return found;
}

/* Skips lines of words, which must not look like the header of a table. It names them, since a first length that has
 * turned into "n/a" looks like a title too. */
static bool skip_titles(size_file *file) {
  record_reader *records = &file->records;
  size_t last_title = 0, columns = 0;
  for (size_t titles = 0; *records->next && titles <= MAX_TITLE_LINES; record_skip_line(records)) {
    if (is_remark(records)) continue;
    const unsigned char first = (unsigned char)records->next[strspn(records->next, RECORD_SEPARATORS " \"")];
    if ((first < 0x80 && !isalpha(first)) ||
        isdigit((unsigned char)records->next[strcspn(records->next, DIGITS "#\n")]))
      break;
    titles++;
    last_title = records->next_line;
    columns = record_peek(records, is_filled);
    const size_t length = strcspn(records->next, "\n");
    complain("%s:%zu: '%.*s' is taken for a title, and skipped", file->path, last_title, length < 60 ? (int)length : 60,
             records->next);
  }
  return columns <= 1 || FAIL("%s:%zu: which of these columns holds the lengths? Name it 'n'", file->path, last_title);
}

/* ---- A table ---- */

static bool is_totals_row(const record_reader *records) {
  size_t first = 0;
  while (first + 1 < records->count && !*records->fields[first]) first++;
  return is_one_of(records->fields[first],
                   (const char *const[]){"total", "grand total", "sum", "average", "mean", NULL});
}

static bool read_column(size_file *file) {
  record_reader *records = &file->records;
  const size_t width = records->count;
  size_t column = width;
  for (size_t i = 0; i < width; i++) {
    if (!is_size_heading(records->fields[i])) continue;
    if (column < width)
      return FAIL("%s:%zu: both '%.60s' and '%.60s' may hold the lengths; rename one", file->path, records->line,
                  records->fields[column], records->fields[i]);
    column = i;
  }
  while (*records->next) {
    if (is_remark(records)) {
      record_skip_line(records);
      continue;
    }
    const char *fault = record_cut(records);
    if (fault) return FAIL("%s:%zu: %s", file->path, records->line, fault);
    const bool is_cut = records->count < width && !records->has_line_end;
    if (is_cut || column >= records->count || !record_is_blank_from(records, width))
      return FAIL("%s:%zu: the row has %zu fields, but the header has %zu", file->path, records->line, records->count,
                  width);
    if (is_totals_row(records))
      return FAIL("%s:%zu: a row of totals holds no length; delete it", file->path, records->line);
    if (!*records->fields[column]) return FAIL("%s:%zu: the length is missing", file->path, records->line);
    char *item = records->fields[column], *comma = strchr(item, ',');
    if (comma && !text_has_thousands_groups(item)) *comma = '.';
    if (!take_item(file, records->line, item)) return false;
  }
  return true;
}

/* ---- A free list ---- */

/* "17,0" and "1,2E+03", which as lists would hold a zero or a spreadsheet's exponent. */
static bool has_decimal_comma(const char *cell) {
  const size_t whole = strspn(cell, DIGITS);
  if (whole == 0 || cell[whole] != ',') return false;
  const char *fraction = cell + whole + 1, *rest = fraction + strspn(fraction, DIGITS);
  if (rest == fraction) return false;
  if (!*rest) return !fraction[strspn(fraction, "0")];
  return whole == 1 && toupper((unsigned char)rest[0]) == 'E' && rest[1] == '+' && !rest[2 + strspn(rest + 2, DIGITS)];
}

static bool read_cell(size_file *file, size_t line, char *cell, bool is_quoted) {
  if (has_decimal_comma(cell)) *strchr(cell, ',') = '.';
  list_marks alone = {0};
  list_marks_add(&alone, cell, line);
  const bool is_doubtful = list_mark_is_ambiguous(&alone.comma) || list_mark_is_ambiguous(&alone.space);
  if (is_quoted && is_doubtful && text_has_thousands_groups(cell)) return take_item(file, line, cell);
  list_marks_add(&file->marks, cell, line);
  for (char *item = NULL; (item = text_next_item(&cell, ", "));)
    if (!take_item(file, line, item)) return false;
  return true;
}

static bool read_line(size_file *file, size_t number, char *line) {
  char *comment = line + strcspn(line, "#");
  if (starts_comment(comment)) *comment = '\0';
  bool is_quoted = false;
  for (char *part = NULL; (part = strsep(&line, "\"")); is_quoted = !is_quoted) {
    if (is_quoted && !line) return FAIL("%s:%zu: a quotation mark is never closed", file->path, number);
    for (char *cell = NULL; (cell = text_next_item(&part, ";\t"));)
      if (!read_cell(file, number, cell, is_quoted)) return false;
  }
  return true;
}

static bool read_free_list(size_file *file) {
  char *rest = file->records.next;
  for (size_t number = file->records.next_line; rest; number++)
    if (!read_line(file, number, strsep(&rest, "\n"))) return false;
  const list_mark *mark = list_mark_is_ambiguous(&file->marks.space) ? &file->marks.space : &file->marks.comma;
  if (!list_mark_is_ambiguous(mark)) return true;
  if (!list_marks_only_commas(&file->marks, file->items))
    return FAIL("%s:%zu: " AMBIGUOUS_MARK_FAULT, file->path, mark->line, mark->doubtful);
  complain("%s:%zu: '%s' is taken for several lengths, as it is in --sizes", file->path, mark->line, mark->doubtful);
  return true;
}

static bool read_items(size_file *file) {
  record_reader *records = &file->records;
  if (!find_header(records)) return skip_titles(file) && read_free_list(file);
  const char *fault = record_cut(records);
  if (fault) return FAIL("%s:%zu: %s", file->path, records->line, fault);
  return records->count > 1 ? read_column(file) : read_free_list(file);
}

bool size_file_read(const char *path, size_item_function *take, void *context) {
  char *text = input_file_read(path, MAX_MEGABYTES);
  if (!text) return false;
  size_file file = {.path = path, .records = {.next = text, .next_line = 1}, .take = take, .context = context};
  const bool ok = read_items(&file) && (file.items > 0 || FAIL("%s holds no lengths", path));
  free(file.records.fields);
  free(text);
  return ok;
}
