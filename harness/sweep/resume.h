/* What a resumed sweep has left to do. A step is done when every backend of the sweep has a row for each mode.
 * Otherwise they all run again, since times compare only within the rounds that they shared. */
#ifndef HARNESS_RESUME_H
#define HARNESS_RESUME_H

#include "sweep/sweep.h"

/* Fills an empty table with the rows of `path` that stay, and job->redone with those to be measured again.
 * False after a message. */
bool resume_read(sweep *job, const char *path, result_table *table);

#endif
