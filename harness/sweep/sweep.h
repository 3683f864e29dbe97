/* A sweep: every backend on every combination of length, precision, transform, batch, layout and threads. A step of it
 * is all modes of one problem, that is all its layouts and threads, which are measured together. */
#ifndef HARNESS_SWEEP_H
#define HARNESS_SWEEP_H

#include "measure/measure.h"
#include "results/journal.h"
#include "sweep/sizes.h"

typedef struct sweep {
  backend_list backends;
  size_list sizes, batches, threads;
  size_list precisions, transforms, layouts; /* values of primefft_precision, primefft_transform and batch_layout */
  primefft_isa isa;
  measure_settings settings;
  /* Lengths at which only the peers run. They are powers of two, so this is their sum. */
  size_t peer_lengths;
  backend_list peers;
  size_t shard, shards; /* from 1; `sizes` has only that shard's */
  result_table redone;  /* earlier rows that this sweep replaces; the new ones inherit their extra columns */
} sweep;

void sweep_release(sweep *job);

/* Adds the powers of two on either side of each prime below `limit`, for the peers alone, except for 2. False, after
 * a message, if that can give no prime penalty. */
bool sweep_add_powers_of_two(sweep *job, size_t limit);

/* Keeps every shards-th length, starting from number `shard`. Neighbouring lengths cost about the same, so the shards
 * do too. */
void sweep_keep_shard(sweep *job, size_t shard, size_t shards);

size_t sweep_step_count(const sweep *job);

/* Appends the problems of one step. A batch of 1 has only the one layout. */
void sweep_add_step(const sweep *job, size_t index, problem_list *list);

const backend_list *sweep_backends_at(const sweep *job, size_t n);

/* NULL if the table has no such row. */
const result_row *sweep_find_row(const primefft_problem *problem, const backend_entry *backend, result_table *table);

/* Whether the table has all that the sweep would measure in that step. */
bool sweep_is_done(const sweep *job, size_t step, result_table *table);

/* Whether every step is done. */
bool sweep_is_complete(const sweep *job, result_table *table);

/* False, after a message, if some problem's buffers cannot fit in this machine's memory. */
bool sweep_fits_memory(const sweep *job);

/* Measures the steps that are not done, from the shortest length up. As each one finishes, its rows are appended
 * to `table` and saved. False, after a message, if they cannot be written. */
bool sweep_run(sweep *job, journal *rows, result_table *table);

#endif
