/* Joins results files. Rows with one key count once if they agree, and are a conflict otherwise. */
#ifndef HARNESS_MERGE_H
#define HARNESS_MERGE_H

#include "results/row.h"

/* Start from zeros, and release `table`. */
typedef struct merger {
  result_table table;
  size_t repeats, conflicts;
} merger;

/* Names the first few conflicts on standard error. False, after a message, if the file cannot be read. */
bool merge_file(merger *state, const char *path);

/* How many problems of a sorted table have times from more than one source, and so from different rounds. A source is
 * a file, or this run's own measuring. */
size_t merge_split_problems(const result_table *table);

/* Likewise, how many rows are from another source than the one that a ratio of modes sets them against. */
size_t merge_split_modes(const result_table *table);

/* Of both. */
void merge_warn_of_split_problems(const result_table *table);

#endif
