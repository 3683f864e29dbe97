/* Measures several entrants together in a child process. Whichever takes the child down gets a `failed` row, and the
 * others are measured again without it, so their times always come from one process. */
#ifndef HARNESS_QUARANTINE_H
#define HARNESS_QUARANTINE_H

#include "measure/registry.h"

/* One backend on one mode of a problem. */
typedef struct entrant {
  backend_entry backend;
  primefft_problem problem;
} entrant;

typedef struct entrant_list {
  entrant *entries;
  size_t count;
} entrant_list;

/* Appends one row for each entrant, in their order, and announces the `backend` of the one whose code it runs. */
typedef void measurement(const entrant_list *entrants, const void *context, result_table *table);

/* Appends one row for each entrant, in their order, whatever happens. */
void quarantine_run(measurement *measure, const entrant_list *entrants, const void *context, result_table *table);

#endif
