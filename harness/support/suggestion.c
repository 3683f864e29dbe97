/* A name is near if a few slips of the keyboard turn it into what was typed, if it begins with that, or if other FFT
 * libraries use that word for it. Case and leading dashes do not count. */
#include "support/suggestion.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/text.h"

/* Judgements of what is still a help. A word may have one slip for every LETTERS_PER_SLIP. */
enum { LONGEST_WORD = 64, MOST_OFFERED = 3, LETTERS_PER_SLIP = 3 };

static const char *const synonyms[][2] = {
    {"double", "f64"},  {"float64", "f64"},      {"float", "f32"},        {"single", "f32"},    {"float32", "f32"},
    {"fft", "forward"}, {"c2c", "forward"},      {"inverse", "backward"}, {"ifft", "backward"}, {"rfft", "r2c"},
    {"irfft", "c2r"},   {"bluestein", "chirpz"}, {"pocketfft", "ducc"}};

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static bool same_letter(char a, char b) { return tolower((unsigned char)a) == tolower((unsigned char)b); }

/* The optimal string alignment distance: letters added, dropped, changed, or exchanged with a neighbour. */
static size_t slips_between(const char *a, const char *b) {
  const size_t rows = strlen(a), columns = strlen(b);
  size_t slips[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
  for (size_t i = 0; i <= rows; i++) slips[i][0] = i;
  for (size_t j = 0; j <= columns; j++) slips[0][j] = j;
  for (size_t i = 1; i <= rows; i++)
    for (size_t j = 1; j <= columns; j++) {
      slips[i][j] =
          least(least(slips[i - 1][j], slips[i][j - 1]) + 1, slips[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
        slips[i][j] = least(slips[i][j], slips[i - 2][j - 2] + 1);
    }
  return slips[rows][columns];
}

/* The smaller the nearer; SIZE_MAX if it is not near. */
static size_t remoteness(const char *typed, const char *name) {
  typed += strspn(typed, "-");
  name += strspn(name, "-");
  const size_t length = strlen(typed);
  if (length < 2 || length > LONGEST_WORD || strlen(name) > LONGEST_WORD) return SIZE_MAX;
  for (size_t i = 0; i < COUNT_OF(synonyms); i++)
    if (strcasecmp(typed, synonyms[i][0]) == 0 && strcmp(name, synonyms[i][1]) == 0) return 0;
  const size_t slips = slips_between(typed, name);
  if (slips <= 1) return slips;
  if (strncasecmp(typed, name, length) == 0) return 2;
  return slips <= length / LETTERS_PER_SLIP ? slips + 1 : SIZE_MAX;
}

char *suggestion_for(const char *typed, const char *const *names) {
  size_t nearest = SIZE_MAX, offered = 0;
  for (const char *const *name = names; *name; name++) nearest = least(nearest, remoteness(typed, *name));
  char *text = text_copy("");
  if (nearest == SIZE_MAX) return text;
  for (const char *const *name = names; *name && offered < MOST_OFFERED; name++)
    if (remoteness(typed, *name) == nearest)
      text_append(&text, "%s'%s'", offered++ ? " or " : " (did you mean ", *name);
  text_append(&text, "?)");
  return text;
}
