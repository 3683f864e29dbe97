/* Matches each step of a plan against the phrases that the library writes, and gives a sentence for each phrase. */
#include "explain/notation.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "primefft_backend.h"
#include "support/text.h"

/* In a pattern, # is a number, and * is a product such as "4 | 6 x 7". In the words, $1 is the first of those, and a
 * product becomes a list: "4, 6 and 7". The first pattern that matches is taken. */
static const struct phrase {
  const char *pattern, *words;
} phrases[] = {
    {"naive(#)", "The sum as it is written, with a table of the powers of W."},
    {"direct(#, straight-line)", "The sum of length $1, with x(j) and x(N-j) paired to share their products, as code "
                                 "without loops."},
    {"direct(#, folded product)", "The sum of length $1 as a matrix product, with x(j) and x(N-j) paired: their sums "
                                  "meet only cosines, and their differences only sines."},
    {"rader(#, root #)",
     "Rader's conversion at length $1 permutes the data by the powers of $2, which leaves a convolution."},
    {"chirpz(#)",
     "The chirp-z conversion at length $1 multiplies the data by the chirp, before and after a convolution."},
    {"fft(# = *)", "The convolution is done by FFTs of length $1, in passes of radix $2."},
    {"fft(padded to # = *)",
     "The convolution is padded with zeros, and done by FFTs of length $1, in passes of radix $2."},
    {"fft(folded, two of # = *)",
     "With real data the convolution falls into two real ones, one with cosines and one with "
     "sines. Each is done by complex FFTs of length $1, in passes of radix $2."},
    {"winograd(# = *, ", "The convolution is done by Winograd's method at length $1, as an array with sides $2,"},
    {"winograd(#, ", "The convolution is done by Winograd's method at length $1,"},
    {"straight-line)", "in code without loops."},
    {"loops)", "in loops."},
    {"mixed-radix(# = # x #", "Cooley and Tukey's split of $1: DFTs of length $2, twiddle factors, and DFTs of length "
                              "$3."},
    {", by rows", "The first DFTs run one at a time, which suits a long prime."},
    {", in one call", "One routine does all three steps."},
    {", real columns in pairs", "Two real columns are read as one complex one."},
    {"columns(# = *)", "DFTs of length $1 run side by side, one in each vector lane, in passes of radix $2."},
    {"columns(#)", "DFTs of length $1 run side by side, one in each vector lane, as code without loops."},
    {"columns by ", "DFTs run side by side, one in each vector lane."},
    {"real columns(#)", "Real DFTs of length $1 run side by side, one in each vector lane."},
    {" as complex(#)", "Each is done by a complex DFT of length $1."},
    {"real(#) as complex(#)", "The even and odd samples of $1 real points are the two parts of $2 complex ones. One "
                              "more pass converts between the two spectra."},
    {"real as complex", "The real transform is done as a complex one of the same length, so it saves nothing."},
    {"pfa(#)", "One of Winograd's short DFTs, of length $1."},
    {"wfta(#)", "One of Winograd's short DFTs, of length $1."},
    {"pfa(*)", "An array with sides $1 gets a short Winograd DFT along each axis in turn."},
    {"wfta(*)", "An array with sides $1 gets the input additions of every axis, one stage of multiplications, and "
                "the output additions."},
    {"lanes across # rows", "The batch goes $1 transforms at a time, side by side in the vectors."},
    {"lanes across # columns", "The matrix goes $1 columns at a time, side by side in the vectors."},
    {"lanes across the batch", "Each vector lane has one transform of the batch."},
    {"copy(input, # at a time)", "The strided input is copied to a buffer, in groups of $1."},
    {"copy(output, # at a time)", "The strided output is copied from a buffer, in groups of $1."},
    {"copy(input and output, # at a time)", "The strided data goes in and out through a buffer, in groups of $1."},
    {"batch(#)", "The batch has $1 transforms."},
    {" on # threads", "$1 threads share the work."},
    {" and # more", "The list of blocks leaves out $1."}};

enum { MOST_CAPTURES = 3 };
static const char digits[] = "0123456789";

/* Where the match ends, or NULL. Each capture is where a number or a product starts, and where it ends. */
static const char *match(const char *pattern, const char *text, const char *(*captures)[2]) {
  for (; *pattern; pattern++) {
    if (*pattern == '#' || *pattern == '*') {
      if (!isdigit((unsigned char)*text)) return NULL;
      (*captures)[0] = text;
      text += strspn(text, *pattern == '#' ? digits : "0123456789 x|");
      (*captures++)[1] = text;
    } else if (*text++ != *pattern) {
      return NULL;
    }
  }
  return text;
}

static void append_list(char **words, const char *start, const char *end) {
  for (const char *number = start; number < end;) {
    const size_t length = strspn(number, digits);
    const char *next = number + length + strspn(number + length, " x|");
    const char *before = next < end ? ", " : " and ";
    text_append(words, "%s%.*s", number == start ? "" : before, (int)length, number);
    number = next;
  }
}

/* Appends the words for the phrase that `text` starts with. Returns the text after it, or NULL if there is none. */
static const char *append_phrase(char **words, const char *text) {
  for (size_t i = 0; i < COUNT_OF(phrases); i++) {
    const char *captures[MOST_CAPTURES][2] = {{NULL}}, *end = match(phrases[i].pattern, text, captures);
    if (!end) continue;
    if (*words) text_append(words, " ");
    for (const char *next = phrases[i].words; *next; next++) {
      if (*next == '$') {
        const char **capture = captures[*++next - '1'];
        append_list(words, capture[0], capture[1]);
      } else {
        text_append(words, "%c", *next);
      }
    }
    return end;
  }
  return NULL;
}

static const char blocks_word[] = " blocks";

/* A step that no phrase knows, but that bears the name of a built-in backend, is told in that backend's summary. */
static char *summary_for(const char *step) {
  const size_t length = strcspn(step, "(");
  for (size_t i = 0; primefft_builtin_backend(i); i++) {
    const primefft_backend *backend = primefft_builtin_backend(i);
    if (strlen(backend->name) != length || strncmp(backend->name, step, length) != 0) continue;
    /* A backend that has phrases must have one for each of its steps. */
    for (size_t p = 0; p < COUNT_OF(phrases); p++)
      if (strncmp(phrases[p].pattern, step, length + 1) == 0) return NULL;
    return text_format("This is %s: %s.", backend->name, backend->summary);
  }
  return NULL;
}

char *notation_in_words(const char *step) {
  char *words = summary_for(step);
  if (words) return words;
  while (*step) {
    const char *next = append_phrase(&words, step);
    if (next) {
      step = next;
    } else if (strncmp(step, blocks_word, strlen(blocks_word)) == 0) {
      step += strlen(blocks_word);
      for (plan_block block; notation_next_block(&step, &block);) continue;
    } else if (strspn(step, "), ") > 0) {
      step++;
    } else {
      free(words);
      return NULL;
    }
  }
  return words;
}

char *notation_next_step(const char **rest) {
  const char *start = *rest + strspn(*rest, " >{};");
  size_t length = strcspn(start, ">};");
  *rest = start + length;
  while (length > 0 && start[length - 1] == ' ') length--;
  return length ? text_format("%.*s", (int)length, start) : NULL;
}

const char *notation_blocks(const char *description) {
  const char *word = description ? strstr(description, blocks_word) : NULL;
  return word ? word + strlen(blocks_word) : NULL;
}

static size_t read_number(const char **text) {
  char *end = NULL;
  const size_t number = strtoul(*text, &end, 10);
  *text = end;
  return number;
}

/* A module for k coefficients takes 2k - 1 products, and those of nested modules multiply. */
bool notation_next_block(const char **rest, plan_block *block) {
  const char *text = *rest;
  if (text[0] != ' ' || !isdigit((unsigned char)text[1])) return false;
  *block = (plan_block){.divisor = read_number(&text), .coefficients = 1, .products = 1};
  block->modules = text + (*text == ':');
  while ((text[0] == ':' || text[0] == '.') && (text[1] == 'D' || text[1] == 'T')) {
    text += 2;
    const size_t size = read_number(&text);
    size_t uses = 1;
    if (*text == '^') {
      text++;
      uses = read_number(&text);
    }
    for (; uses > 0; uses--) {
      block->coefficients *= size;
      block->products *= 2 * size - 1;
    }
    block->modules_length = (int)(text - block->modules);
  }
  *rest = text;
  return true;
}
