/* Judges stored results against a base, row by row. docs/plugins.md gives the rules and their reasons. */
#ifndef HARNESS_COMPARISON_H
#define HARNESS_COMPARISON_H

#include "compare/settings.h"
#include "results/row.h"

typedef enum aspect { ASPECT_STATUS, ASPECT_COUNTS, ASPECT_ERROR, ASPECT_TIME, ASPECT_COUNT } aspect;

/* One clear change in one row. */
typedef struct finding {
  const result_row *row;
  char *what, *before, *after;
  double ratio; /* after over before; NaN for a status */
} finding;

typedef struct finding_list {
  finding *items;
  size_t count;
} finding_list;

/* Rows that could not be compared in some aspect, all for one reason. */
typedef struct gap {
  aspect what;
  const char *reason;
  const result_row *first;
  size_t rows;
} gap;

/* The geometric mean of new over base is exp(log_sum / count). */
typedef struct ratio_mean {
  double log_sum;
  size_t count;
} ratio_mean;

/* Of one backend in one mode. */
typedef struct backend_tally {
  const result_row *first;
  size_t rows, regressions;
  ratio_mean means[ASPECT_COUNT];
} backend_tally;

/* It points into the two tables. */
typedef struct comparison {
  finding_list regressions, improvements; /* statuses first, then the largest changes */
  gap *gaps;
  size_t gap_count;
  backend_tally *tallies; /* by name, then mode */
  size_t tally_count;
  size_t compared[ASPECT_COUNT];
  size_t unchecked_counts; /* rows whose counts in the base could not be compared */
  bool processors_differ;  /* among the rows whose times were compared */
} comparison;

comparison compare_tables(result_table *base, result_table *fresh, const compare_settings *settings);
void comparison_release(comparison *result);

#endif
