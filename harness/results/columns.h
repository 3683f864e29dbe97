/* The columns of a results file, in the order in which they are written. docs/formats.md says what each means.
 *
 * A line X(name, type, ...) gives a field of result_row and a column of the same name, which the writer, the reader
 * and `merge` then know. The rest of the line sets members of result_column.
 *
 * To add a column, put its line just above that of `cpu`, with the next format number, and fill the field, most likely
 * in measure/measure.c. It cannot be `required`, as stored files lack it.
 *
 * `cpu` closes each row, even after columns that this version does not know: rows share its value, so the reader can
 * tell when a file was cut within it. */
#ifndef HARNESS_COLUMNS_H
#define HARNESS_COLUMNS_H

#include <stdbool.h>
#include <stddef.h>

#define RESULT_COLUMNS(X)                                                                                              \
  X(backend, TEXT, .format = 1, .required = true)                                                                      \
  X(n, SIZE, .format = 1, .required = true)                                                                            \
  X(precision, NAME, .format = 1, .names = precision_names, .required = true)                                          \
  X(transform, NAME, .format = 1, .names = transform_names, .required = true)                                          \
  X(batch, SIZE, .format = 1, .required = true)                                                                        \
  X(status, NAME, .format = 1, .names = status_names, .required = true)                                                \
  X(note, TEXT, .format = 1)                                                                                           \
  X(time_ns, MEASURED, .format = 1)                                                                                    \
  X(time_lo_ns, MEASURED, .format = 1)                                                                                 \
  X(time_hi_ns, MEASURED, .format = 1)                                                                                 \
  X(mflops, MEASURED, .format = 1)                                                                                     \
  X(plan_ns, EXACT, .format = 1)                                                                                       \
  X(plan_bytes, EXACT, .format = 1)                                                                                    \
  X(err_l2, MEASURED, .format = 1)                                                                                     \
  X(err_max, MEASURED, .format = 1)                                                                                    \
  X(adds, EXACT, .format = 1)                                                                                          \
  X(muls, EXACT, .format = 1)                                                                                          \
  X(fmas, EXACT, .format = 1)                                                                                          \
  X(flops, EXACT, .format = 1)                                                                                         \
  X(rational_muls, EXACT, .format = 1)                                                                                 \
  X(scalar_adds, EXACT, .format = 1)                                                                                   \
  X(scalar_muls, EXACT, .format = 1)                                                                                   \
  X(scalar_fmas, EXACT, .format = 1)                                                                                   \
  X(isa, TEXT, .format = 1)                                                                                            \
  X(plan, TEXT, .format = 1)                                                                                           \
  X(version, TEXT, .format = 1)                                                                                        \
  X(threads, SIZE, .format = 2)                                                                                        \
  X(layout, NAME, .format = 2, .names = layout_names)                                                                  \
  X(cpu, TEXT, .format = 1)

/* Where a file lacks a column, its rows have no text, a size of 1, the first name, or NaN. */
typedef enum column_type {
  COLUMN_TEXT,
  COLUMN_SIZE,     /* a whole number from 1 */
  COLUMN_NAME,     /* an index into `names` */
  COLUMN_MEASURED, /* zero or more, written to six digits */
  COLUMN_EXACT     /* zero or more, written in full */
} column_type;

#define FIELD_TYPE_TEXT char *
#define FIELD_TYPE_SIZE size_t
#define FIELD_TYPE_NAME int
#define FIELD_TYPE_MEASURED double
#define FIELD_TYPE_EXACT double

typedef struct result_column {
  const char *name;
  size_t offset; /* in result_row */
  const char *const *names;
  column_type type;
  int format; /* the first that has this column */
  bool required;
} result_column;

#define COLUMN_PLACE(field, ...) PLACE_OF_##field,
enum { RESULT_COLUMNS(COLUMN_PLACE) RESULT_COLUMN_COUNT, CLOSING_COLUMN = PLACE_OF_cpu };
#undef COLUMN_PLACE
_Static_assert(CLOSING_COLUMN == RESULT_COLUMN_COUNT - 1, "a new column goes above cpu");

#endif
