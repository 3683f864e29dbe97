/* Loops that several threads share.
 *
 * The library has one pool of worker threads. It is started by the plans that need it and ends with the last of them,
 * so executing starts nothing. The caller of a loop always works on it, and waits only for tasks that a worker has
 * begun. So a loop ends, with the same result, however few workers there are: they may be busy with another caller's
 * loop, may have failed to start, or may have stayed behind in a fork. */
#ifndef PF_THREADS_H
#define PF_THREADS_H

#include <stdbool.h>
#include <stddef.h>

/* A bound on the pool, and no tuning: a problem that allows more threads gets at most this many. */
enum { PF_MAX_THREADS = 256 };

/* Does the items from `first` up to `end`. No two threads in one loop have the same `seat`, which is below the loop's
 * number of threads and picks that thread's scratch. */
typedef void pf_task(const void *context, size_t first, size_t end, size_t seat);

/* Runs `task` on every item below `count`, `step` items at a time and in any order. For more than one thread. */
void pf_share_loop(size_t threads, size_t count, size_t step, pf_task *task, const void *context);

/* A step that gives each thread several tasks, so that one which starts late or runs slowly holds nobody up for long.
 * It is a multiple of `unit`. */
static inline size_t pf_loop_step(size_t threads, size_t count, size_t unit) {
  enum { TASKS_PER_THREAD = 16 }; /* a judgement: the last task keeps the others waiting for 1/16 of a share */
  return (count / (TASKS_PER_THREAD * threads * unit) + 1) * unit;
}

/* Such a loop on any number of threads, whose context is `value`, a variable of that `type`. One thread takes all items
 * in a direct call, and only a copy of `value` reaches the pool. So a task that is inlined costs what a plain loop
 * does. */
#define PF_LOOP(threads, count, unit, task, type, value)                                                               \
  do {                                                                                                                 \
    if ((threads) > 1) {                                                                                               \
      const type shared = (value);                                                                                     \
      pf_share_loop(threads, count, pf_loop_step(threads, count, unit), task, &shared);                                \
    } else {                                                                                                           \
      task(&(value), 0, count, 0);                                                                                     \
    }                                                                                                                  \
  } while (0)

/* How many of the `allowed` threads gain from work that one would do in so many nominal nanoseconds (core/meter.h). */
size_t pf_useful_threads(size_t allowed, double nanoseconds);

/* Whether `count` equal items keep the threads busy for most of the time that they take. */
static inline bool pf_shares_evenly(size_t count, size_t threads) {
  const size_t rounds = (count + threads - 1) / threads;
  return 6 * count >= 5 * rounds * threads;
}

/* A plan that shares loops among `threads` holds the pool from when it is made until it is destroyed. */
void pf_hold_workers(size_t threads);
void pf_release_workers(void);

#endif
