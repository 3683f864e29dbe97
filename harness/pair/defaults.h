/* The rows that a pairing runs when no option names any problems. */
#ifndef HARNESS_PAIR_DEFAULTS_H
#define HARNESS_PAIR_DEFAULTS_H

#include <stdbool.h>

#include "primefft.h"

typedef struct default_row {
  const char *backend;
  primefft_problem problem;
  bool is_borrowed; /* from `auto`, by a backend that has no rows of its own and need not support this one */
} default_row;

/* The caller frees `rows`. */
typedef struct default_rows {
  default_row *rows;
  size_t count;
} default_rows;

/* The rows for this processor, in the order in which to time them. With `cap`, they all run under that one alone. */
default_rows pair_default_rows(const primefft_isa *cap);

#endif
