/* Users' text in the JSON that the program writes. Jansson takes nothing but valid UTF-8. */
#ifndef HARNESS_JSON_TEXT_H
#define HARNESS_JSON_TEXT_H

#include <jansson.h>
#include <stdlib.h>

#include "support/text.h"

/* A printable copy of the text, or null if it is empty, which means unknown. */
static inline json_t *text_value(const char *text) {
  char *printable = text_printable(text);
  json_t *value = *text ? json_string(printable) : json_null();
  free(printable);
  return value;
}

#endif
