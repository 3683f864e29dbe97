/* Paragraphs that fit a terminal. */
#ifndef HARNESS_WRAP_H
#define HARNESS_WRAP_H

#include <stdio.h>

/* Prints as a space, but keeps its two words on one line. It is a control character, so text that came from a user
 * through text_printable() has none. */
#define WRAP_GLUE '\x1F'

/* Prints the words, which spaces separate, in lines of at most `width` characters, and ends the last line. The first
 * line already has `margin` characters, and the others get as many spaces. A word is never cut. */
void wrap_print(FILE *stream, const char *text, size_t margin, size_t width);

#endif
