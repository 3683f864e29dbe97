/* Cuts separated values, as in RFC 4180, out of a text in place. Results files and size lists are read through it. */
#ifndef HARNESS_RECORDS_H
#define HARNESS_RECORDS_H

#include <stdbool.h>
#include <stddef.h>

/* The separators that a header is tried with. */
#define RECORD_SEPARATORS ",;\t|"

/* How many lines with text may stand above a header. A judgement, and generous. */
enum { MAX_TITLE_LINES = 100 };

/* Set `next`, `next_line` and `separator`, and free `fields`. */
typedef struct record_reader {
  char *next;             /* the unread text */
  size_t line, next_line; /* where the latest record starts, and where `next` is */
  char separator;
  char **fields; /* of the latest record, trimmed and without their quotes */
  size_t count;
  bool has_line_end;
} record_reader;

/* Cuts the next record. Returns NULL, or what is wrong with its quotes. */
const char *record_cut(record_reader *reader);

void record_skip_line(record_reader *reader);

/* Whether the latest record has no text from that field on. */
bool record_is_blank_from(const record_reader *reader, size_t first_field);

/* Counts the fields of the next line that `matches`, under the separator that gives the most of them, and makes that
 * the reader's separator. The line stays unread. */
size_t record_peek(record_reader *reader, bool (*matches)(const char *field));

/* Whether the next line has only separators and spaces. */
bool record_next_is_blank(const record_reader *reader);

/* Compares headings without regard to letter case, spaces, brackets and the like: "Time (ns)" is "time_ns". */
bool heading_is(const char *heading, const char *name);

#endif
