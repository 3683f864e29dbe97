/* The runs that a report is given. Files with no key in common, such as shards, are parts of one run. */
#ifndef HARNESS_RUNS_H
#define HARNESS_RUNS_H

#include <jansson.h>

#include "results/earlier.h"
#include "results/row.h"

typedef struct stored_run {
  result_table table; /* sorted, and never empty */
  json_t *sweeps;     /* an array of contexts: a run may have several files, and each may be merged or resumed */
  char *files;        /* their names, as a comma list */
} stored_run;

typedef struct run_list {
  stored_run *runs; /* the oldest first */
  size_t count;
  path_list earlier; /* the files that runs_add_earlier() found, which their rows point to */
} run_list;

/* Orders the files by the dates in their contexts if all have one, and otherwise keeps their order.
 * False after a message. Either way the list must be released. */
bool runs_read(const char *const *paths, size_t count, run_list *list);

/* Puts the runs that these files replaced before the others, each as a run of its own. One that cannot be read is left
 * out, with a warning. */
void runs_add_earlier(const char *const *paths, size_t count, run_list *list);

void runs_release(run_list *list);

/* The contexts of the sweeps behind a results file, as a new array. */
json_t *run_sweeps_read(const char *csv_path);

/* Both are NULL if unknown. The date is the start of the first sweep, and the version is that of our backends. */
const char *run_date(const stored_run *run);
const char *run_version(const stored_run *run);

#endif
