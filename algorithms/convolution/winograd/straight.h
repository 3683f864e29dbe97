/* The generated straight-line transforms of the small primes. */
#ifndef PF_WINOGRAD_STRAIGHT_H
#define PF_WINOGRAD_STRAIGHT_H

#include <stddef.h>

#include "core/batch.h"

/* The last prime of each method, for one row and across rows. Past these the code would take too long to compile. */
enum { PF_LAST_STRAIGHT_NESTED = 61, PF_LAST_STRAIGHT_MINIMAL = 19 };
enum { PF_LAST_ACROSS_NESTED = 31, PF_LAST_ACROSS_MINIMAL = 13 };

/* X(k) for k > 0 goes to the real at origin + k step. A backward transform is a forward one stored in reverse. */
typedef struct pf_straight {
  ptrdiff_t origin, step;
} pf_straight;

/* Each is NULL where this target has none. Both take a pf_straight, and `groups` comes only with `single`. */
typedef struct pf_straight_code {
  primefft_execute_function *single;
  pf_rows_function *groups; /* with lanes across rows */
} pf_straight_code;

/* By length. */
typedef struct pf_straight_kernel_table {
  pf_straight_code nested[PF_LAST_STRAIGHT_NESTED + 1];
  pf_straight_code minimal[PF_LAST_STRAIGHT_MINIMAL + 1];
} pf_straight_kernel_table;

#endif
