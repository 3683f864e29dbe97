/* Primes and awkward lengths are dense, and are found by trying one number after another. Smooth ones are looked up. */
#include "sweep/length_set.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

#include "primefft.h"
#include "support/size_list.h"
#include "support/suggestion.h"
#include "support/text.h"

#define BOUNDED(limit)                                                                                                 \
  { .name = #limit "-smooth", .plural = #limit "-smooth composites", .kind = KIND_SMOOTH, .factor_limit = (limit) }

static const length_set named_sets[LENGTH_SET_COUNT] = {
    {.name = "prime", .plural = "primes", .kind = KIND_PRIME},
    {.name = "awkward", .plural = "awkward composites", .kind = KIND_AWKWARD, .factor_limit = SMOOTH_LIMIT},
    {.name = "smooth", .plural = "smooth composites", .kind = KIND_SMOOTH, .factor_limit = SMOOTH_LIMIT},
    BOUNDED(2),
    BOUNDED(3),
    BOUNDED(5),
    BOUNDED(7),
    BOUNDED(11),
    BOUNDED(13)};

/* Each prime in turn multiplies all products so far, those that it has just made included. */
static void list_smooth(length_set *set) {
  size_list products = {0};
  size_list_append(&products, 1);
  for (size_t factor = 2; factor <= set->factor_limit; factor++) {
    if (!is_prime(factor)) continue;
    for (size_t i = 0; i < products.count; i++)
      if (products.values[i] <= PRIMEFFT_MAX_N / factor) size_list_append(&products, products.values[i] * factor);
  }
  size_list_sort(&products);
  set->smooth = products.values;
  for (size_t i = 0; i < products.count; i++)
    if (kind_of(products.values[i]) == KIND_SMOOTH) set->smooth[set->smooth_count++] = products.values[i];
}

const length_set *length_set_named(length_sets *known, const char *name, const char *where) {
  const char *names[LENGTH_SET_COUNT + 1] = {0};
  for (size_t i = 0; i < LENGTH_SET_COUNT; i++) {
    names[i] = named_sets[i].name;
    if (strcasecmp(name, names[i]) != 0) continue;
    length_set *set = &known->sets[i];
    if (!set->name) {
      *set = named_sets[i];
      list_smooth(set);
    }
    return set;
  }
  char *suggestion = suggestion_for(name, names);
  complain("%s: unknown kind of length '%.60s'%s; the kinds are prime, awkward, smooth, and P-smooth for a prime P up "
           "to %d",
           where, name, suggestion, SMOOTH_LIMIT);
  free(suggestion);
  return NULL;
}

void length_sets_release(length_sets *known) {
  for (size_t i = 0; i < LENGTH_SET_COUNT; i++) free(known->sets[i].smooth);
}

/* How many of the listed lengths are below n. */
static size_t smooth_below(const length_set *set, size_t n) {
  size_t low = 0, high = set->smooth_count;
  while (low < high) {
    const size_t middle = low + (high - low) / 2;
    if (set->smooth[middle] < n)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

/* kind_of() puts 1 with the primes, but a range of primes does not have it. */
static bool is_of_kind(size_t n, length_kind kind) { return n > 1 && kind_of(n) == kind; }

size_t length_at_least(const length_set *set, size_t n) {
  if (set->kind == KIND_SMOOTH) {
    const size_t place = smooth_below(set, n);
    return place < set->smooth_count ? set->smooth[place] : (size_t)PRIMEFFT_MAX_N + 1;
  }
  while (!is_of_kind(n, set->kind)) n++;
  return n;
}

size_t length_at_most(const length_set *set, size_t n) {
  if (set->kind == KIND_SMOOTH) {
    const size_t count = smooth_below(set, n + 1);
    return count > 0 ? set->smooth[count - 1] : 0;
  }
  while (n > 0 && !is_of_kind(n, set->kind)) n--;
  return n;
}

/* By the prime number theorem. Both estimates err on the low side, so that no range is refused that would fit. */
double lengths_between(const length_set *set, size_t low, size_t high) {
  const double all = (double)(high - low), smooth = (double)(smooth_below(set, high + 1) - smooth_below(set, low));
  if (set->kind == KIND_SMOOTH) return smooth;
  const double log_offset = 1.2; /* x / (ln x - 1.08) is Legendre's count of primes; more makes it generous */
  return set->kind == KIND_PRIME ? all / log((double)high)
                                 : all - smooth - all / fmax(1, log((double)high) - log_offset);
}

size_t length_drawn(const length_set *set, size_t low, size_t high, random_stream *stream) {
  if (low > high) return 0;
  if (set->kind == KIND_SMOOTH) {
    const size_t first = smooth_below(set, low), count = smooth_below(set, high + 1) - first;
    return count > 0 ? set->smooth[first + random_bits(stream) % count] : 0;
  }
  /* By rejection. The next one after a random number would favour those that follow a prime, which are even. */
  enum { MOST_TRIES = 64 }; /* a judgement: most lengths are awkward, so a few tries usually do */
  for (size_t i = 0; i < MOST_TRIES; i++) {
    const size_t n = low + (size_t)(random_bits(stream) % (high - low + 1));
    if (is_of_kind(n, set->kind)) return n;
  }
  return 0;
}
