/* Lays out a table in aligned columns or as HTML. */
#include "support/listing.h"

#include <stdlib.h>
#include <string.h>

listing listing_start(const char *const *headings) {
  listing table = {0};
  for (; headings[table.columns]; table.columns++) listing_add(&table, "%s", headings[table.columns]);
  return table;
}

void listing_release(listing *table) {
  for (size_t i = 0; i < table->count; i++) free(table->cells[i]);
  free(table->cells);
}

void listing_add(listing *table, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *cell = text_vformat(format, arguments);
  va_end(arguments);
  table->cells = grow(table->cells, table->count, sizeof *table->cells);
  table->cells[table->count++] = text_printable(cell);
  free(cell);
}

static int character_count(const char *text) { return (int)text_character_count(text, strlen(text)); }

/* 0 for a column that has nothing under its heading. The caller frees them. */
static int *column_widths(const listing *table) {
  int *widths = allocate(table->columns, sizeof *widths);
  for (size_t i = table->count; i-- > 0;) {
    int *width = &widths[i % table->columns];
    const bool is_lone_heading = i < table->columns && *width == 0;
    if (!is_lone_heading && character_count(table->cells[i]) > *width) *width = character_count(table->cells[i]);
  }
  return widths;
}

void listing_print(const listing *table, FILE *stream, const char *indent) {
  enum { GAP = 3 };
  if (table->count == table->columns) return;
  int *widths = column_widths(table);
  for (size_t row = 0; row < table->count; row += table->columns) {
    put(stream, "%s", indent);
    int spaces = 0; /* held back until text follows them */
    for (size_t column = 0; column < table->columns; column++) {
      const int width = widths[column];
      const char *cell = table->cells[row + column];
      if (width == 0) continue;
      if (*cell) put(stream, "%*s%s", spaces, "", cell);
      spaces = (*cell ? 0 : spaces) + width - character_count(cell) + GAP;
    }
    put(stream, "\n");
  }
  put(stream, "\n");
  free(widths);
}

void html_print_text(FILE *stream, const char *text) {
  for (; *text; text++) {
    switch (*text) {
    case '&': put(stream, "&amp;"); break;
    case '<': put(stream, "&lt;"); break;
    case '>': put(stream, "&gt;"); break;
    case '"': put(stream, "&quot;"); break;
    default: put(stream, "%c", *text);
    }
  }
}

void listing_print_html(const listing *table, FILE *stream) {
  if (table->count == table->columns) return;
  int *widths = column_widths(table);
  put(stream, "<div class=\"table\"><table>\n");
  for (size_t row = 0; row < table->count; row += table->columns) {
    const char *tag = row == 0 ? "th" : "td";
    put(stream, "<tr>");
    for (size_t column = 0; column < table->columns; column++) {
      if (widths[column] == 0) continue;
      put(stream, "<%s>", tag);
      html_print_text(stream, table->cells[row + column]);
      put(stream, "</%s>", tag);
    }
    put(stream, "</tr>\n");
  }
  put(stream, "</table></div>\n");
  free(widths);
}
