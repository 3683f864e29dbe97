/* Published counts of real multiplications and additions, and the tables of the manual that set ours beside them.
 * tests/coprime uses these too. */
#ifndef TESTS_WINOGRAD_PUBLISHED_H
#define TESTS_WINOGRAD_PUBLISHED_H

#include <stddef.h>

typedef struct count_row {
  size_t n, muls, adds;
} count_row;

enum { MAX_COUNT_ROWS = 64 };

typedef struct count_table {
  size_t rows;
  count_row row[MAX_COUNT_ROWS];
} count_table;

/* The backend's rows of plots/published.csv whose note has `source` in it. Fails the test unless there are `rows`. */
count_table published_dfts(const char *backend, const char *source, size_t rows);

/* Cyclic convolutions of real data with a precomputed filter, by split nesting. */
count_table published_convolutions(void);

/* NULL if the table has no such row. */
const count_row *find_row(const count_table *table, size_t n);

/* The text of a file of the project, until the next call. */
const char *read_page(const char *path);

/* 1 if no line of the page starts with this text, which is then printed as it should stand; otherwise 0. */
__attribute__((format(printf, 2, 3))) size_t page_lacks(const char *page, const char *format, ...);

#endif
