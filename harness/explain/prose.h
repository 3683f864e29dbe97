/* Text for a learner, on standard output: headings, paragraphs that fit a terminal, and rows of numbers. */
#ifndef HARNESS_PROSE_H
#define HARNESS_PROSE_H

#include "support/listing.h"
#include "support/text.h"

enum { PROSE_WIDTH = 79 };

void prose_heading(const char *title);

/* Wraps the text and leaves an empty line. A tilde is a space that keeps its words together, so this is
 * not for a user's text. */
void prose_paragraph(const char *format, ...) PRINTF_LIKE(1);

/* An indented label, and beside it wrapped text that starts `label_width` columns further on. It may be a
 * plugin's, and is printed as it is. */
void prose_item(const char *label, size_t label_width, const char *text);

/* Prints a table, indented, and releases it. */
void prose_table(listing *table);

/* The terms 0 ... count - 1 of a sequence, as an item. A long one is shown by its two ends. */
typedef size_t sequence_term(size_t index, size_t parameter, size_t n);
void prose_sequence(const char *label, sequence_term *term, size_t count, size_t parameter, size_t n);

/* "12~=~2^2~*~3", or "7" for a prime or 1, which the caller frees. */
char *prose_factors(size_t n);

int prose_digits(size_t number);

#endif
