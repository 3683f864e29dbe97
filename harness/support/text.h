/* Strings, small allocations and messages. When memory runs out these functions end the program with status 2. */
#ifndef HARNESS_TEXT_H
#define HARNESS_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
/* The value of a macro, as a string. */
#define TEXT_OF(macro) TEXT_OF_WORDS(macro)
#define TEXT_OF_WORDS(words) #words
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

enum exit_status { EXIT_FINE = 0, EXIT_WRONG_RESULT = 1, EXIT_BAD_INPUT = 2 };

/* Zeroed. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* Makes room for element number `count` of an array that only this function has allocated, starting from NULL. */
void *grow(void *array, size_t count, size_t size) __attribute__((returns_nonnull));

/* A new string, which the caller frees. */
char *text_format(const char *format, ...) PRINTF_LIKE(1) __attribute__((returns_nonnull));
char *text_vformat(const char *format, va_list arguments) __attribute__((format(printf, 1, 0), returns_nonnull));
char *text_copy(const char *text) __attribute__((returns_nonnull));

/* Appends to a string from the functions above, or to NULL. */
void text_append(char **text, const char *format, ...) PRINTF_LIKE(2);

/* Adds `item`, unless it is NULL, to a comma list that lacks it. The list starts as NULL. */
void list_add_once(char **list, const char *item);

/* A copy that is one line of valid UTF-8: control characters become spaces, and stray bytes question marks. */
char *text_printable(const char *text) __attribute__((returns_nonnull));

/* The bytes in the UTF-8 character at `text`; 0 if it is cut short, overlong, a surrogate or beyond Unicode. */
size_t text_character_bytes(const char *text);

/* The characters in so many bytes of UTF-8. */
size_t text_character_count(const char *text, size_t bytes);

/* NULL counts as empty. */
bool text_is_same(const char *a, const char *b);

bool text_ends_with(const char *text, const char *ending);

/* Cuts white space, no-break spaces included, from both ends, in place. */
char *text_trim(char *text);

/* Cuts the next trimmed item, which may be empty, from a list. NULL after the last. */
char *text_next_item(char **list, const char *separators);

/* Whether the digits may be grouped in thousands, as in 12,289 or 1.234,5 or 1 000 003. */
bool text_has_thousands_groups(const char *text);
#define THOUSANDS_FAULT "looks like a number with a thousands separator; write it without one"

/* Reads a whole number from `lowest` to `highest`, below 2^53, written as 1000000 or 1e6.
 * Returns NULL, or else what is wrong with the text, as a new string that continues "'text' ...". */
char *text_to_count(const char *text, size_t lowest, size_t highest, size_t *count);

/* fprintf() for streams whose errors are checked when they are flushed. */
void put(FILE *stream, const char *format, ...) PRINTF_LIKE(2);

/* One line on standard error. */
void complain(const char *format, ...) PRINTF_LIKE(1);

/* For `return FAIL(...)`. */
#define FAIL(...) (complain(__VA_ARGS__), false)

#endif
