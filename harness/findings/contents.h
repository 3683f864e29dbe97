/* What some rows hold: who ran, on what, and where a backend first gave no time. */
#ifndef HARNESS_CONTENTS_H
#define HARNESS_CONTENTS_H

#include "results/row.h"

/* Each is a new comma list, or NULL if it would be empty. */
char *timed_peers(row_span rows);
char *processors_of(row_span rows);
char *our_instruction_sets(row_span rows);
char *baseline_versions(row_span rows);   /* of the FFTW that was timed */
char *timed_twins_of_auto(row_span rows); /* the backends that were timed beside `auto` with the same plan */

bool any_is_timed(row_span rows);

/* The backend's row at the shortest length where it was wrong or failed, or where it was skipped; or NULL. */
const result_row *shortest_fault(row_span rows, const char *backend);
const result_row *shortest_skipped(row_span rows, const char *backend);

#endif
