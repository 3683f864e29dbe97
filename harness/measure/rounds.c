/* Calibrates each plan's slice, and runs the shuffled rounds. */
#include "measure/rounds.h"

#include <math.h>
#include <stdlib.h>

#include "support/statistics.h"
#include "system/timer.h"
#include "system/workers.h"

/* The constants of this file are judgements. They decide how long the timing takes. */

/* A plan whose call takes longer than this sits out rounds in proportion. */
static const double seconds_for_every_round = 2.5e-3;
/* Refilling the caches is a small part of a call that takes longer than this. */
static const double seconds_without_warm_up = 20e-3;
/* Shorter than any call, so that a clock that did not move causes no division by zero. */
static const double least_call_seconds = 1e-10;
/* From one trial to the next, so that one reading that is far too short cannot make a slice last for seconds. */
static const double most_growth_of_calls = 100;

/* *is_quiet holds until some thread has failed to come to rest, after which nobody waits. */
static double seconds_per_call(contestant *entry, bool *is_quiet) {
  const workload *work = entry->work;
  if (entry->backend) backend_announce(entry->backend, STAGE_EXECUTING);
  /* The plan before has pushed this one out of the caches and the branch predictor, and may have lowered the clock. */
  for (size_t call = 0; call < entry->warm_up_calls; call++)
    entry->failed |= primefft_execute(entry->plan, work->in, work->out) != PRIMEFFT_OK;
  const double seconds = timer_run(entry->plan, work->in, work->out, entry->calls);
  isolation_announce(NULL, STAGE_HARNESS);
  if (entry->has_threads && *is_quiet) *is_quiet = workers_wait_for_rest();
  entry->failed |= seconds < 0;
  return seconds / (double)entry->calls;
}

/* Returns the seconds of one call; infinite if it failed. */
static double calibrate(contestant *entry, size_t rounds, bool *is_quiet) {
  /* An interruption only ever adds time, so the least of several trials is the one to trust. */
  enum { TRIALS = 5 };
  double least = INFINITY;
  entry->calls = 1;
  for (int trial = 0; trial < TRIALS; trial++) {
    least = fmin(least, seconds_per_call(entry, is_quiet));
    if (entry->failed || (trial > 0 && least > SLICE_SECONDS)) break;
    entry->calls = (size_t)ceil(
        fmin(SLICE_SECONDS / fmax(least, least_call_seconds), most_growth_of_calls * (double)entry->calls));
  }
  if (entry->failed) return INFINITY;
  entry->slices = (size_t)fmax(MIN_SAMPLES, (double)rounds * fmin(1, seconds_for_every_round / least));
  return fmax(least, least_call_seconds);
}

/* All plans on the same buffers warm up or none does, or else the fastest would be the only one with warm caches. */
static void calibrate_all(contestant *contestants, size_t count, size_t rounds, bool *is_quiet) {
  double *seconds = allocate(count, sizeof *seconds);
  for (size_t i = 0; i < count; i++) seconds[i] = calibrate(&contestants[i], rounds, is_quiet);
  for (size_t i = 0; i < count; i++)
    for (size_t rival = 0; rival < count; rival++)
      if (contestants[rival].work == contestants[i].work && seconds[rival] < seconds_without_warm_up)
        contestants[i].warm_up_calls = (size_t)ceil(WARM_UP_SECONDS / seconds[i]);
  free(seconds);
}

static bool takes_part(const contestant *entry, size_t round, size_t rounds) {
  return !entry->failed && (round + 1) * entry->slices / rounds > round * entry->slices / rounds;
}

/* Fisher and Yates, filling in the order as it goes. */
static void shuffle(size_t *order, size_t count, random_stream *random) {
  for (size_t i = 0; i < count; i++) {
    const size_t j = (size_t)(random_bits(random) % (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
}

bool rounds_run(contestant *contestants, size_t count, size_t rounds) {
  for (size_t i = 0; i < count; i++)
    if (i == 0 || contestants[i].work != contestants[i - 1].work) workload_restore_input(contestants[i].work);
  for (size_t i = 0; i < count; i++) contestants[i].seconds = allocate(rounds, sizeof *contestants[i].seconds);
  bool is_quiet = workers_wait_for_rest();
  calibrate_all(contestants, count, rounds, &is_quiet);
  size_t *order = allocate(count, sizeof *order);
  for (size_t round = 0; round < rounds; round++) {
    shuffle(order, count, &contestants->work->random);
    for (size_t i = 0; i < count; i++) {
      contestant *entry = &contestants[order[i]];
      entry->seconds[round] = takes_part(entry, round, rounds) ? seconds_per_call(entry, &is_quiet) : (double)NAN;
    }
  }
  free(order);
  return is_quiet;
}
