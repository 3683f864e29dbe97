/* The built-in backends, with a slowdown planted in `auto`. The environment says where and how much:
 *
 *   PLANT          long (past N = 50,000), batch, c2r, backward, even, ladder; or planning, which plans twice
 *   PLANT_PERCENT  by how much those calls are slower
 *
 * A call is timed, and then waits for that share of its time, so every slice of a pairing is slower, even a slice of
 * one call. Timing a call costs about 0.1 microseconds more. So calls of under 500 points are left alone, and the
 * ladder, whose slowdowns are small, begins at N = 10,000. outcome.jq has the same conditions. */
#define _POSIX_C_SOURCE 200809L /* for clock_gettime */
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "primefft_backend.h"

enum { FEWEST_POINTS = 500 };
/* Shorter calls wait once in several, so that a wait is long beside the cost of timing. */
static const double seconds_for_each_wait = 10e-6;

static const primefft_backend *original;
static const char *plant;
static double share, clock_seconds;

typedef struct slowed {
  primefft_execute_function *execute;
  void *state;
  size_t rows, in_row_bytes, out_row_bytes; /* one row if `execute` does the whole batch */
  size_t calls_left;
  double call_seconds; /* the least so far, so that an interruption does not lengthen the wait */
} slowed;

static double now(void) {
  struct timespec time = {0};
  (void)clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double time_the_clock(void) {
  double least = INFINITY;
  for (int trial = 0; trial < 100; trial++) {
    const double start = now();
    least = fmin(least, now() - start);
  }
  return least;
}

static primefft_status execute_rows(const slowed *self, const char *in, char *out, void *scratch) {
  primefft_status status = PRIMEFFT_OK;
  for (size_t row = 0; row < self->rows && status == PRIMEFFT_OK; row++)
    status = self->execute(self->state, in + row * self->in_row_bytes, out + row * self->out_row_bytes, scratch);
  return status;
}

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  slowed *self = (slowed *)state;
  if (--self->calls_left > 0) return execute_rows(self, in, out, scratch);
  const double start = now();
  const primefft_status status = execute_rows(self, in, out, scratch);
  const double end = now();
  self->call_seconds = fmin(self->call_seconds, fmax(end - start - clock_seconds, 1e-8));
  self->calls_left = (size_t)ceil(seconds_for_each_wait / self->call_seconds);
  const double wait = share * (double)self->calls_left * self->call_seconds;
  /* The two readings above are part of the wait, and so is the half by which the last one overshoots. */
  while (now() < end + wait - 2.5 * clock_seconds) continue;
  return status;
}

static bool plant_is(const char *name) { return strcmp(plant, name) == 0; }

static bool is_slowed(const primefft_problem *problem) {
  return (plant_is("ladder") && problem->n >= 10000) || (plant_is("long") && problem->n > 50000) ||
         (plant_is("batch") && problem->batch > 1) || (plant_is("c2r") && problem->transform == PRIMEFFT_C2R) ||
         (plant_is("backward") && problem->transform == PRIMEFFT_BACKWARD) || (plant_is("even") && problem->n % 2 == 0);
}

/* An instance that is left alone keeps its state, so destroy() needs this list to tell the two kinds apart. */
static slowed live[16];

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance) {
  slowed *self = live;
  while (self->execute)
    if (++self == live + sizeof live / sizeof *live) return PRIMEFFT_OUT_OF_MEMORY;
  if (plant_is("planning")) {
    primefft_instance wasted = {0};
    if (original->plan(problem, &wasted) == PRIMEFFT_OK) original->destroy(wasted.state);
  }
  const primefft_status status = original->plan(problem, instance);
  if (status != PRIMEFFT_OK || problem->n * problem->batch < FEWEST_POINTS || !is_slowed(problem)) return status;
  const size_t rows = instance->flags & PRIMEFFT_INSTANCE_WHOLE_BATCH ? 1 : problem->batch;
  const primefft_problem full = primefft_with_defaults(problem);
  const size_t real_bytes = problem->precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double);
  *self = (slowed){.execute = instance->execute,
                   .state = instance->state,
                   .rows = rows,
                   .in_row_bytes = full.in_distance * real_bytes * (problem->transform == PRIMEFFT_R2C ? 1 : 2),
                   .out_row_bytes = full.out_distance * real_bytes * (problem->transform == PRIMEFFT_C2R ? 1 : 2),
                   .calls_left = 1,
                   .call_seconds = INFINITY};
  instance->flags |= PRIMEFFT_INSTANCE_WHOLE_BATCH;
  instance->execute = execute;
  instance->state = self;
  return PRIMEFFT_OK;
}

static void destroy(void *state) {
  for (slowed *self = live; self < live + sizeof live / sizeof *live; self++) {
    if (state != self) continue;
    state = self->state;
    self->execute = NULL;
  }
  original->destroy(state);
}

const primefft_backend *primefft_plugin(size_t index) {
  static primefft_backend changed;
  const primefft_backend *backend = primefft_builtin_backend(index);
  const char *percent = getenv("PLANT_PERCENT");
  plant = getenv("PLANT");
  if (!backend || !plant || !percent || strcmp(backend->name, "auto") != 0) return backend;
  share = strtod(percent, NULL) / 100;
  clock_seconds = time_the_clock();
  original = backend;
  changed = *backend;
  changed.plan = plan;
  changed.destroy = destroy;
  return &changed;
}
