/* Numbers take either decimal mark, but only one in a file. Thousands separators are refused, never guessed. */
#include "results/csv_value.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "results/csv.h"

/* The largest double has 309 digits. */
enum { MAX_NUMBER_BYTES = 400 };

/* Copies a number with a point for its decimal comma. False if it is too long to be one. */
static bool with_decimal_point(const char *text, char plain[MAX_NUMBER_BYTES]) {
  const size_t length = strlen(text);
  if (length >= MAX_NUMBER_BYTES) return false;
  char *comma = strchr(memcpy(plain, text, length + 1), ',');
  if (comma) *comma = '.';
  return true;
}

static char *parse_number(const char *text, decimal_style *style, double *number) {
  char plain[MAX_NUMBER_BYTES], *end = NULL;
  if (!with_decimal_point(text, plain)) return text_copy("is too long for a number");
  *number = strtod(plain, &end);
  if (*end && text_has_thousands_groups(text)) return text_copy(THOUSANDS_FAULT);
  if (*end || plain[strspn(plain, "0123456789.eE+-")] || !isfinite(*number) || signbit(*number))
    return text_copy("is not a number of zero or more");

  const char *mark = strpbrk(text, ".,");
  if (!mark) return NULL;
  if (strpbrk(mark, "eE")) {
    style->exponent_mark = *mark;
    return NULL;
  }
  if (style->mark && *mark != style->mark)
    return text_format("does not use the decimal mark '%c' of earlier numbers; save the file without thousands "
                       "separators",
                       style->mark);
  style->mark = *mark;
  style->confirmed = style->confirmed || !text_has_thousands_groups(text);
  return NULL;
}

static char *parse_size(const char *text, size_t *size) {
  char plain[MAX_NUMBER_BYTES];
  if (!with_decimal_point(text, plain)) return text_copy("is too long for a number");
  return text_to_count(plain, 1, UINT32_MAX, size);
}

static char *parse_name(const char *text, const char *const *names, int *index) {
  *index = names_find(names, text);
  if (*index >= 0) return NULL;
  char *known = names_join(names), *fault = text_format("is none of %s", known);
  free(known);
  return fault;
}

const char *csv_without_guard(const char *text) {
  if (*text != '\'') return text;
  const char first = text[1 + strspn(text + 1, " ")];
  return first && strchr(CSV_GUARDED_CHARACTERS, first) ? text + 1 : text;
}

char *csv_parse_value(const result_column *column, const char *text, decimal_style *style, result_row *row) {
  void *field = (char *)row + column->offset;
  if (!*text) return column->required ? text_copy("is empty") : NULL;
  if (!column->required && column->type != COLUMN_TEXT && strcmp(text, "NA") == 0) return NULL; /* R's empty field */
  switch (column->type) {
  case COLUMN_TEXT: row_set_text(field, csv_without_guard(text)); return NULL;
  case COLUMN_SIZE: return parse_size(text, field);
  case COLUMN_NAME: return parse_name(text, column->names, field);
  default: return parse_number(text, style, field);
  }
}
