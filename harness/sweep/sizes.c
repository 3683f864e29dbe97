/* Parses a size specification into a set of lengths: they are collected with their repeats, and then sorted. */
#include "sweep/sizes.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "primefft.h"
#include "support/text.h"
#include "sweep/length_set.h"
#include "sweep/list_marks.h"
#include "sweep/size_file.h"

/* Every prime up to 73. From there on, primes whose N - 1 has only small factors (97, 257, 7681), which suit Rader's
 * algorithm, take turns with primes whose N - 1 is twice a prime (107, 359, 10007), which do not. The long ones are
 * few because FFTW_MEASURE takes seconds to plan each.
 *
 * Then come awkward composites: 2 * 3 * 17, 23 * 29, 3 * 1009 and 2 * 41 * 181. Of the smooth lengths, the first five
 * are products of short coprime factors, for pfa and wfta. The peers plan the powers of two anyway, for the prime
 * penalty. */
const char default_sizes[] =
    "2..73,83,97,107,127,167,193,227,257,359,433,503,577,641,839,1009,1019,1297,1823,2017,2879,"
    "4001,4919,10007,12289,14401,20123,32843,65537,99839,"
    "102,667,3027,14842,"
    "15,63,240,1008,5040,1000,1024,16384";

/* Ranges may overlap, so the number of lengths alone does not bound the work. The factor is a judgement. */
enum { MAX_SOUGHT = 3 * MAX_SIZES };

typedef struct size_parser {
  size_list chosen;
  size_t sought;
  length_sets kinds;
  const char *where; /* "--sizes" or "file:line", to start messages with */
} size_parser;

static bool may_seek(size_parser *parser, size_t lengths) {
  parser->sought += lengths;
  return parser->sought <= MAX_SOUGHT ||
         FAIL("%s: too many lengths: the ranges and samples hold over %d, counting repeats", parser->where, MAX_SOUGHT);
}

/* The lengths of a set from `low` to `high`, of which there is at least one. */
typedef struct length_range {
  const length_set *set;
  size_t low, high;
} length_range;

static bool choose_all(size_parser *parser, length_range range) {
  const length_set *set = range.set;
  const double about = lengths_between(set, range.low, range.high);
  const bool of_primes = set->kind == KIND_PRIME;
  if (about > MAX_SIZES)
    return FAIL("%s: %zu..%zu has too many %s (about %.0f), and a sweep takes at most %d; sample it with "
                "%zu..%zu:40%s%s",
                parser->where, range.low, range.high, set->plural, round(about / 1e4) * 1e4, MAX_SIZES, range.low,
                range.high, of_primes ? "" : ":", of_primes ? "" : set->name);
  for (size_t n = length_at_least(set, range.low); n <= range.high; n = length_at_least(set, n + 1)) {
    if (!may_seek(parser, 1)) return false;
    size_list_append(&parser->chosen, n);
  }
  return true;
}

/* The next prime after a point of the scale is as good as any. The next composite is not: the points are often round
 * numbers, which are even and smooth. So one is drawn from those within 10% of the point and nearer to it than to the
 * points beside it, a `step` away. The point is the seed, so a sample is the same each time. */
static size_t typical_length_near(length_range range, size_t point, double step) {
  const double widest_reach = 1.1; /* a judgement; another value would change every sample */
  const double reach = fmin(widest_reach, sqrt(step));
  const size_t low = (size_t)fmax((double)range.low, ceil((double)point / reach));
  const size_t high = (size_t)fmin((double)range.high, floor((double)point * reach));
  const size_t drawn = length_drawn(range.set, low, high, &(random_stream){point});
  if (drawn) return drawn;
  const size_t below = length_at_most(range.set, point), above = length_at_least(range.set, point);
  return (double)point / (double)below < (double)above / (double)point ? below : above;
}

/* Going up, each point of the log scale takes a free length. Going down, those that overshot are pushed back into the
 * range. So the sample has `count` lengths whenever the range does, and all of the range's otherwise. */
static bool choose_sample(size_parser *parser, length_range range, size_t count) {
  const length_set *set = range.set;
  if (count > range.high - range.low) count = range.high - range.low + 1;
  if (!may_seek(parser, count)) return false;
  const size_t first = length_at_least(set, range.low);
  const size_t last = set->kind == KIND_PRIME ? range.high : length_at_most(set, range.high);
  const double span = (double)last / (double)first, step = count > 1 ? pow(span, 1 / (double)(count - 1)) : span;
  size_t *lengths = allocate(count, sizeof *lengths);
  for (size_t i = 0, free_from = first; i < count; free_from = lengths[i++] + 1) {
    const double part = count > 1 ? (double)i / (double)(count - 1) : 0.5;
    size_t point = (size_t)round((double)first * pow(span, part));
    if (set->kind != KIND_PRIME) point = typical_length_near(range, point, step);
    lengths[i] = free_from > last ? free_from : length_at_least(set, point > free_from ? point : free_from);
  }
  for (size_t i = count, free_to = last; i-- > 0 && free_to >= first;) {
    const size_t n = lengths[i] <= free_to ? lengths[i] : length_at_most(set, free_to);
    size_list_append(&parser->chosen, n);
    free_to = n - 1;
  }
  free(lengths);
  return true;
}

static bool parse_number(const size_parser *parser, const char *what, char *text, size_t highest, size_t *number) {
  text = text_trim(text);
  if (!*text) return FAIL("%s: the %s is missing", parser->where, what);
  char *fault = text_to_count(text, 1, highest, number);
  if (!fault) return true;
  complain("%s: the %s '%.60s' %s", parser->where, what, text, fault);
  free(fault);
  return false;
}

/* Two letters in a row tell a kind, even a mistyped one, from a count such as 1e3. */
static bool is_word(const char *text) {
  for (; *text; text++)
    if (isalpha((unsigned char)text[0]) && isalpha((unsigned char)text[1])) return true;
  return false;
}

/* LOW..HIGH, which :COUNT, :KIND or :COUNT:KIND may follow. `rest` is what comes after the dots. */
static bool parse_range(size_parser *parser, char *start, char *rest) {
  char *end = text_next_item(&rest, ":"), *sampled = text_next_item(&rest, ":");
  const char *kind = text_next_item(&rest, ":");
  if (rest || (kind && is_word(sampled)))
    return FAIL("%s: a range takes a count and then a kind, each at most once, as in 30..1000:20:smooth",
                parser->where);
  if (!kind && sampled && is_word(sampled)) {
    kind = sampled;
    sampled = NULL;
  }
  if (kind && !*kind) return FAIL("%s: the kind of length is missing", parser->where);

  length_range range = {0};
  size_t count = 0;
  if (!parse_number(parser, "start of the range", start, PRIMEFFT_MAX_N, &range.low) ||
      !parse_number(parser, "end of the range", end, PRIMEFFT_MAX_N, &range.high) ||
      (sampled && !parse_number(parser, "number of lengths to sample", sampled, MAX_SIZES, &count)))
    return false;
  if (range.low > range.high)
    return FAIL("%s: the range %zu..%zu ends before it starts", parser->where, range.low, range.high);
  range.set = length_set_named(&parser->kinds, kind ? kind : kind_names[KIND_PRIME], parser->where);
  if (!range.set) return false;
  if (length_at_least(range.set, range.low) > range.high)
    return FAIL("%s: there are no %s in %zu..%zu", parser->where, range.set->plural, range.low, range.high);
  return sampled ? choose_sample(parser, range, count) : choose_all(parser, range);
}

/* One length, range or sample. */
static bool parse_item(size_parser *parser, char *item) {
  char *dots = strstr(item, "..");
  if (dots) {
    *dots = '\0';
    return parse_range(parser, item, dots + 2);
  }
  if (strchr(item, ':'))
    return FAIL("%s: '%.60s' is not a length, and only a range takes a count or a kind, as in 30..1000:20:smooth",
                parser->where, item);
  size_t n = 0;
  if (!parse_number(parser, "length", item, PRIMEFFT_MAX_N, &n)) return false;
  size_list_append(&parser->chosen, n);
  return true;
}

static bool parse_item_of_file(void *context, const char *where, char *item) {
  size_parser *parser = context;
  parser->where = where;
  return parse_item(parser, item);
}

/* In "139, 839, 12,289" the last comma is not like the others. */
static bool commas_are_clear(const char *spec) {
  list_marks marks = {0};
  list_marks_add(&marks, spec, 1);
  size_t items = 1;
  for (const char *c = spec; *c; c++) items += *c == ',';
  return !list_mark_is_ambiguous(&marks.comma) || list_marks_only_commas(&marks, items) ||
         FAIL("--sizes: " AMBIGUOUS_MARK_FAULT, marks.comma.doubtful);
}

bool sizes_parse(const char *spec, size_list *sizes) {
  size_parser parser = {0};
  char *copy = text_copy(spec), *rest = copy;
  bool ok = commas_are_clear(spec);
  for (char *item = NULL; ok && (item = text_next_item(&rest, ","));) {
    parser.where = "--sizes";
    ok = *item == '@' ? size_file_read(item + 1, parse_item_of_file, &parser) : parse_item(&parser, item);
  }
  free(copy);
  length_sets_release(&parser.kinds);
  size_list_sort(&parser.chosen);
  if (ok && parser.chosen.count > MAX_SIZES)
    ok = FAIL("--sizes: too many lengths: a sweep takes at most %d; sample a wide range, as in 100..1000000:40",
              MAX_SIZES);
  if (ok)
    *sizes = parser.chosen;
  else
    free(parser.chosen.values);
  return ok;
}
