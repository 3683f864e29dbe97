/* Strings, small allocations and messages. */
#include "support/text.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static void *or_exit(void *memory) {
  if (memory) return memory;
  put(stderr, "primefft: out of memory\n");
  exit(EXIT_BAD_INPUT);
}

void *allocate(size_t count, size_t size) { return or_exit(calloc(count ? count : 1, size)); }

void *grow(void *array, size_t count, size_t size) {
  const bool full = (count & (count - 1)) == 0; /* capacities are powers of two */
  if (array && !full) return array;
  return or_exit(count < SIZE_MAX / 2 / size ? realloc(array, (count ? 2 * count : 1) * size) : NULL);
}

char *text_vformat(const char *format, va_list arguments) {
  char *text = NULL;
  return or_exit(vasprintf(&text, format, arguments) < 0 ? NULL : text);
}

char *text_format(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = text_vformat(format, arguments);
  va_end(arguments);
  return text;
}

char *text_copy(const char *text) { return or_exit(strdup(text)); }

void text_append(char **text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *tail = text_vformat(format, arguments);
  va_end(arguments);
  char *joined = text_format("%s%s", *text ? *text : "", tail);
  free(tail);
  free(*text);
  *text = joined;
}

size_t text_character_bytes(const char *text) {
  static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
  const unsigned char lead = (unsigned char)text[0];
  if (lead < 0x80) return 1;
  size_t bytes = 0;
  while (bytes < 5 && (lead & (0x80U >> bytes))) bytes++;
  if (bytes < 2 || bytes > 4) return 0;
  uint32_t code = lead & (0x7FU >> bytes);
  for (size_t i = 1; i < bytes; i++) {
    if (((unsigned char)text[i] & 0xC0U) != 0x80) return 0;
    code = code << 6U | ((unsigned char)text[i] & 0x3FU);
  }
  return code < smallest[bytes] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : bytes;
}

char *text_printable(const char *text) {
  char *copy = text_copy(text);
  for (char *c = copy; *c;) {
    const size_t bytes = text_character_bytes(c);
    if (bytes == 0) *c = '?';
    if ((unsigned char)*c < ' ' || *c == '\x7F') *c = ' ';
    c += bytes ? bytes : 1;
  }
  return copy;
}

void list_add_once(char **list, const char *item) {
  if (!item) return;
  char *padded_list = text_format(", %s, ", *list ? *list : ""), *padded_item = text_format(", %s, ", item);
  if (!strstr(padded_list, padded_item)) text_append(list, "%s%s", *list ? ", " : "", item);
  free(padded_list);
  free(padded_item);
}

size_t text_character_count(const char *text, size_t bytes) {
  size_t count = 0;
  for (size_t i = 0; i < bytes; i++) count += ((unsigned char)text[i] & 0xC0U) != 0x80;
  return count;
}

bool text_is_same(const char *a, const char *b) { return strcmp(a ? a : "", b ? b : "") == 0; }

bool text_ends_with(const char *text, const char *ending) {
  return strlen(text) >= strlen(ending) && strcmp(text + strlen(text) - strlen(ending), ending) == 0;
}

/* Control characters count, as text_printable() makes spaces of them. */
static size_t space_bytes(const char *text) {
  if (*text && ((unsigned char)*text <= ' ' || *text == '\x7F')) return 1;
  return text[0] == '\xC2' && text[1] == '\xA0' ? 2 : 0;
}

char *text_trim(char *text) {
  while (space_bytes(text)) text += space_bytes(text);
  char *end = text + strlen(text);
  for (;;) {
    if (end - text >= 1 && space_bytes(end - 1) == 1)
      end -= 1;
    else if (end - text >= 2 && space_bytes(end - 2) == 2)
      end -= 2;
    else
      break;
  }
  *end = '\0';
  return text;
}

char *text_next_item(char **list, const char *separators) {
  char *item = strsep(list, separators);
  return item ? text_trim(item) : NULL;
}

static size_t digit_count(const char *text) { return strspn(text, "0123456789"); }

static size_t group_mark_bytes(const char *text) {
  if (*text && strchr(",.' ", *text)) return 1;
  return strncmp(text, "\xE2\x80\xAF", 3) == 0 ? 3 : space_bytes(text); /* the narrow no-break space */
}

bool text_has_thousands_groups(const char *text) {
  const size_t leading = digit_count(text);
  if (leading < 1 || leading > 3 || *text == '0') return false;
  const char *rest = text + leading;
  while (group_mark_bytes(rest) && digit_count(rest + group_mark_bytes(rest)) == 3) rest += group_mark_bytes(rest) + 3;
  if (rest == text + leading) return false;
  const bool has_fraction = (*rest == '.' || *rest == ',') && *rest != text[leading];
  return !rest[has_fraction ? 1 + digit_count(rest + 1) : 0];
}

char *text_to_count(const char *text, size_t lowest, size_t highest, size_t *count) {
  /* "1.000" and the "009" of "1,009" would otherwise be misread without a word. */
  if (text_has_thousands_groups(text) || (text[0] == '0' && digit_count(text) == 3 && !text[3]))
    return text_copy(THOUSANDS_FAULT);
  char *end = NULL;
  const double value = strtod(text, &end);
  if (end == text || *end || text[strspn(text, "0123456789.eE+-")]) return text_copy("is not a whole number");
  if (value < 0) return text_copy("is negative");
  if (value != floor(value)) return text_copy("is not a whole number");
  if (value < (double)lowest) return text_format("is too small: it must be at least %zu", lowest);
  if (value > (double)highest) return text_format("is too large: the limit is %zu", highest);
  *count = (size_t)value;
  return NULL;
}

void put(FILE *stream, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)vfprintf(stream, format, arguments);
  va_end(arguments);
}

void complain(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *message = text_vformat(format, arguments);
  va_end(arguments);
  char *line = text_printable(message);
  put(stderr, "primefft: %s\n", line);
  free(line);
  free(message);
}
