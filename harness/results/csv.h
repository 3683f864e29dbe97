/* Results files: RFC 4180 CSV in UTF-8 and the C locale, as docs/formats.md describes. */
#ifndef HARNESS_CSV_H
#define HARNESS_CSV_H

#include "results/row.h"

/* Text that starts with one of these is written behind an apostrophe, which the reader removes. A spreadsheet
 * would take the first four for the start of a formula. */
#define CSV_GUARDED_CHARACTERS "=+-@'"

/* The header if it is asked for, then the rows from `first_row` on, with the table's extra columns. */
void csv_write_table(FILE *stream, const result_table *table, bool header, size_t first_row);

/* Appends the rows of a file, which point to `path` from then on. A key that the table already has is an error.
 * False after a message with the file, the line and the cause. */
bool csv_read(const char *path, result_table *table);

typedef struct csv_options {
  /* A last line that was cut short is left out with a notice, and is no error. */
  bool may_be_cut;
  /* Takes the place of the error for a key from an earlier file. `again` is dropped afterwards. */
  void (*meet_again)(result_table *table, result_row *earlier, const result_row *again, void *context);
  void *context;
} csv_options;

bool csv_read_with(const char *path, result_table *table, csv_options options);

#endif
