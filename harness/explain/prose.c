/* The text is ASCII, so that it survives any terminal and any paste. */
#include "explain/prose.h"

#include <stdlib.h>
#include <string.h>

#include "support/numbers.h"
#include "support/wrap.h"

enum { INDENT = 4 };

void prose_heading(const char *title) {
  put(stdout, "%s\n", title);
  for (size_t i = 0; title[i]; i++) put(stdout, "-");
  put(stdout, "\n");
}

void prose_paragraph(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = text_vformat(format, arguments);
  va_end(arguments);
  for (char *tilde = text; (tilde = strchr(tilde, '~'));) *tilde = WRAP_GLUE;
  wrap_print(stdout, text, 0, PROSE_WIDTH);
  put(stdout, "\n");
  free(text);
}

void prose_item(const char *label, size_t label_width, const char *text) {
  put(stdout, "%*s%-*s", INDENT, "", (int)label_width, label);
  wrap_print(stdout, text, INDENT + label_width, PROSE_WIDTH);
}

void prose_table(listing *table) {
  listing_print(table, stdout, "    ");
  listing_release(table);
}

void prose_sequence(const char *label, sequence_term *term, size_t count, size_t parameter, size_t n) {
  /* In full up to a few lines. */
  enum { LONGEST_IN_FULL = 130, FIRST_TERMS = 10, LAST_TERMS = 2 };
  char *text = text_copy("");
  for (size_t i = 0; i < count; i++) {
    if (count > LONGEST_IN_FULL && i == FIRST_TERMS) {
      text_append(&text, " ...");
      i = count - LAST_TERMS;
    }
    text_append(&text, " %zu", term(i, parameter, n));
  }
  prose_item(label, strlen(label) + 2, text);
  free(text);
}

char *prose_factors(size_t n) {
  char *text = text_format("%zu", n);
  if (!is_composite(n)) return text;
  for (size_t rest = n; rest > 1;) {
    const size_t prime = smallest_prime_factor(rest);
    text_append(&text, "~%c~%zu", rest == n ? '=' : '*', prime);
    int exponent = 0;
    for (; rest % prime == 0; rest /= prime) exponent++;
    if (exponent > 1) text_append(&text, "^%d", exponent);
  }
  return text;
}

int prose_digits(size_t number) { return snprintf(NULL, 0, "%zu", number); }
