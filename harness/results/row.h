/* One row of a results file: one backend on one problem. docs/formats.md explains the columns. */
#ifndef HARNESS_ROW_H
#define HARNESS_ROW_H

#include <stddef.h>

#include "primefft.h"
#include "results/columns.h"
#include "support/text.h"

typedef enum row_status { ROW_OK, ROW_UNSUPPORTED, ROW_SKIPPED, ROW_WRONG, ROW_FAILED } row_status;

/* How the transforms of a batch lie: one after another, or as the columns of a matrix with a row for each point. */
typedef enum batch_layout { LAYOUT_ROWS, LAYOUT_COLUMNS } batch_layout;

/* The names of an enumeration's values, from 0 until NULL. */
extern const char *const precision_names[], *const transform_names[], *const layout_names[], *const status_names[];

/* Whether a primefft_transform is r2c or c2r. */
bool transform_is_real(int transform);

/* The index of `name`, in any letter case; -1 if it is not there. */
int names_find(const char *const *names, const char *name);

/* "a, b, c", which the caller frees. */
char *names_join(const char *const *names);

/* A value in a column that this version does not know. The table owns it. */
typedef struct extra_value {
  const struct extra_value *next; /* of the same row */
  size_t column;                  /* among the table's extra columns */
  char text[];
} extra_value;

/* A field for each line of results/columns.h. An unknown number is NaN, and unknown text is NULL. The row owns its
 * text. precision, transform, layout and status are a primefft_precision, primefft_transform, batch_layout and
 * row_status. */
typedef struct result_row { /* NOLINT(clang-analyzer-optin.performance.Padding): the order is that of the file */
#define ROW_FIELD(field, type, ...) FIELD_TYPE_##type field;
  RESULT_COLUMNS(ROW_FIELD)
#undef ROW_FIELD
  /* Only in rows that were read from a file. */
  const char *file;
  size_t line;
  const extra_value *extras;
} result_row;

extern const result_column result_columns[RESULT_COLUMN_COUNT];

/* The format that this version writes: that of its latest column. */
int results_format(void);

/* A row in which everything is unknown. It has one thread and LAYOUT_ROWS, as all rows of format 1 do. */
result_row row_blank(void);
void row_release(result_row *row);

/* Replaces one of a row's text fields with a printable copy of `text`, which may be NULL. */
void row_set_text(char **field, const char *text);

/* Sets the status and puts the reason in front of any note. */
void row_reject(result_row *row, row_status status, const char *format, ...) PRINTF_LIKE(3);
void row_add_note(result_row *row, const char *note);

bool row_is_timed(const result_row *row);

/* Whether the backend was `wrong` or `failed`. */
bool row_is_fault(const result_row *row);

/* benchFFT's convention: the operations of a radix-2 FFT, whatever the algorithm. That is 5 N log2(N), and half as
 * many for real data. */
double row_nominal_flops(const result_row *row);

/* DBL_EPSILON or FLT_EPSILON. */
double row_epsilon(const result_row *row);

/* A group is all lengths and backends of one precision, transform, batch and mode. */
bool row_same_group(const result_row *a, const result_row *b);

/* A mode is a layout and a number of threads. This orders by those alone. */
int row_compare_modes(const result_row *a, const result_row *b);

/* "f64 forward" or "f32 r2c, batch 64, columns, 2 threads", which the caller frees. */
char *row_group_name(const result_row *row);

/* Appends ", columns" and ", 2 threads", where they apply. */
void row_append_mode(char **name, const result_row *row);

/* "fftw at n = 17, f64 forward", which the caller frees. */
char *row_name(const result_row *row);

/* Orders by group, then length, then backend. */
int row_compare_keys(const result_row *a, const result_row *b);

/* The row's text in one of its table's extra columns, or NULL. */
const char *row_extra(const result_row *row, size_t column);

typedef struct row_index {
  size_t *slots; /* 0, or the number of a row from 1 */
  size_t size, rows;
} row_index;

/* Start from zeros. */
typedef struct result_table {
  result_row *rows;
  size_t count;
  char **extra_names; /* of the columns that this version does not know */
  size_t extra_count;
  extra_value **values; /* in those columns, of all rows */
  size_t value_count;
  row_index index;
} result_table;

/* The table takes over the row's text. */
void table_append(result_table *table, const result_row *row);
void table_release(result_table *table);

void table_add_extra_column(result_table *table, const char *name);
void table_add_extra(result_table *table, result_row *row, size_t column, const char *text);

/* Gives `row` those of another row's extra values that it lacks. */
void row_adopt_extras(result_table *table, result_row *row, const extra_value *values);

/* The row with the same key, or NULL. Whoever moves or removes rows must then make the table forget its index. */
result_row *table_find(result_table *table, const result_row *key);
void table_forget_index(result_table *table);

/* Sorts by group, then length, then backend. Returns a row whose key occurs twice, or NULL. */
const result_row *table_sort(result_table *table);

/* Neighbouring rows of a sorted table. */
typedef struct row_span {
  const result_row *begin, *end;
} row_span;

row_span table_rows(const result_table *table);

/* Each cuts the leading rows from `rest` into `part`, and returns false when none are left. */
bool span_next_group(row_span *rest, row_span *part);
bool span_next_problem(row_span *rest, row_span *part);

/* The first row of that backend, or NULL. */
const result_row *span_find(row_span span, const char *backend);

/* The row with the same key, or NULL. */
const result_row *span_find_key(row_span span, const result_row *key);

#endif
