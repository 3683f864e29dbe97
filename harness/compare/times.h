/* How a backend's time has changed between two files. Nanoseconds of different runs do not compare, so each time is
 * divided by that of a peer which shared its rounds. docs/plugins.md gives the rules and their reasons. */
#ifndef HARNESS_TIMES_H
#define HARNESS_TIMES_H

#include "compare/settings.h"
#include "results/row.h"

typedef enum time_verdict {
  TIME_NOT_COMPARED, /* also for a row that is not timed in both files */
  TIME_WITHIN_THRESHOLD,
  TIME_CHANGED
} time_verdict;

typedef struct time_change {
  time_verdict verdict;
  const char *reason;   /* why it is not compared */
  const char *peer;     /* NULL if none can serve */
  double before, after; /* the backend's time over the peer's */
  double change, noise; /* log(after / before), and the half-width of its interval */
} time_change;

/* One for each key, which the caller frees. The keys of one backend and group are neighbours, in order of length. */
time_change *times_judge(result_table *base, result_table *fresh, const result_row *const *keys, size_t count,
                         const compare_settings *settings);

#endif
