/* What the system tells of this process's other threads. Linux only. */
#ifndef TESTS_WORKERS_H
#define TESTS_WORKERS_H

#include "library/cases.h"

size_t usable_processors(void);

size_t thread_count(void);

/* A thread is listed for a moment after it has been joined, so this waits for the count to fall. */
bool thread_count_falls_to(size_t count);

/* Whether threads other than the caller write some of the plan's output or scratch, in any of many calls. */
bool other_threads_take_part(const primefft_plan *plan, const primefft_problem *problem);

/* Runs `task` in a child process, and says whether it returned true. A child that hangs is ended by an alarm. */
bool succeeds_in_child(bool (*task)(void *context), void *context);

#endif
