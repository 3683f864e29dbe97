/* Layouts for the tests, worked out from the public header's rule and with no code of the library. */
#ifndef TESTS_LAYOUTS_H
#define TESTS_LAYOUTS_H

#include <stdbool.h>

#include "primefft_backend.h"

typedef enum layout_kind {
  PACKED,
  COLUMNS,
  SOME_COLUMNS, /* of a wider matrix */
  PADDED_ROWS,
  SPARSE, /* gaps between points and between rows, and not the same on both sides */
  COLUMNS_TO_ROWS,
  ROWS_TO_COLUMNS,
  SLIDING_WINDOW, /* the rows of the input overlap */
  EVEN_ELEMENTS,  /* which leaves room for the output between the elements of the input */
  WOVEN,          /* the rows pass through one another, and are no matrix */
  LAYOUT_COUNT
} layout_kind;

/* The problem with those strides and distances. For any but PACKED its batch must be at least 1. */
primefft_problem with_layout(primefft_problem problem, layout_kind kind);

bool has_layout(const primefft_problem *problem);

/* The input or the output of a problem. The steps are in bytes. */
typedef struct side {
  size_t points, rows, element_bytes, point_step, row_step;
} side;

side input_side(const primefft_problem *problem);
side output_side(const primefft_problem *problem);
side packed_side(side s);

bool can_run_in_place(const primefft_problem *problem);

/* Any one row, for a pointer to its first element. */
static inline side one_row(side s) {
  s.rows = 1;
  return s;
}

void copy_elements(side to_side, void *to, side from_side, const void *from);
void fill_elements(side s, void *buffer, int byte);

/* Whether two buffers with this layout hold the same bits, whatever is in their gaps. */
bool have_same_elements(side s, const void *a, const void *b);

#endif
