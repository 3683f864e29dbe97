/* The unit of a summary and a report: one group's lengths of one kind, prime, awkward or smooth. Keeping those apart
 * stops easy lengths from changing the verdict on hard ones. N = 1 goes with the primes. */
#ifndef HARNESS_SECTION_H
#define HARNESS_SECTION_H

#include "findings/penalty.h"
#include "support/numbers.h"

typedef struct section {
  row_span rows;      /* never empty; copies that share their text with the table */
  row_span table;     /* all rows, of every group */
  power_costs powers; /* of the whole group */
  length_kind kind;
  bool beside_primes; /* composite lengths of a group that also has primes */
} section;

typedef struct section_list {
  section *sections;
  size_t count;
} section_list;

/* The table is sorted, and outlives the list. */
section_list sections_of(const result_table *table);
void sections_release(section_list *list);

/* "f64 forward" or "f64 forward, awkward lengths", which the caller frees. */
char *section_name(const section *part);

/* "speed-f64-forward" for the figure "speed", or that with "-batch64", "-columns", "-threads2" and "-awkward" or
 * "-smooth", which the caller frees. */
char *section_stem(const section *part, const char *figure);

/* The options of `primefft bench` that select the section's problem, which the caller frees. `advise` has no layouts.
 */
char *section_options(const section *part, bool with_layout);

#endif
