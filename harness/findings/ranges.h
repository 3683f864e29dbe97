/* Cuts a section into ranges of N, each with one backend to use. docs/methodology.md states the rule. */
#ifndef HARNESS_RANGES_H
#define HARNESS_RANGES_H

#include "results/ranking.h"

/* A backend to use. Rader's conversion is so much at the mercy of N - 1 that one choice has two. */
typedef struct choice {
  const char *backend;
  const char *otherwise; /* where N - 1 is not smooth, or NULL */
} choice;

typedef struct won_range {
  row_span rows; /* from its first timed length to its last */
  choice winner;
  standing record;
  size_t timed_lengths;
  double worst_lag; /* the most that the winner's time is over the fastest */
  size_t worst_n;
} won_range;

typedef struct range_list {
  won_range *ranges; /* in order of N; the caller frees it */
  size_t count;
} range_list;

range_list won_ranges(row_span section_rows);

/* "17" or "17 to 61", which the caller frees. */
char *lengths_name(row_span rows);

/* "direct" or "rader-fft (3 lengths), chirpz (1 length)": what `auto` ran, at the lengths where that backend ran too.
 * The caller frees it; empty if there are none. */
char *methods_of_auto(row_span rows);

/* Who was fastest where the winner was not, likewise. */
char *other_wins(const won_range *range);

#endif
