/* The backends' worker threads. They spin for a while after a call, in case another follows, and so would take cores
 * from whichever backend is timed next. */
#ifndef HARNESS_WORKERS_H
#define HARNESS_WORKERS_H

#include <stdbool.h>

/* Sets the environment of any OpenMP run time, so call it before a plugin is loaded. */
void workers_prepare(void);

/* Waits until no other thread of this process is running. False if one still is after a quarter of a second. */
bool workers_wait_for_rest(void);

#endif
