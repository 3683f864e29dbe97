/* Walks through the problems of a sweep. All problems of one length are neighbours, and share a reference. */
#include "sweep/sweep.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

#include "measure/rounds.h"
#include "support/numbers.h"
#include "system/machine.h"
#include "system/progress.h"

void sweep_release(sweep *job) {
  free(job->backends.entries);
  free(job->peers.entries);
  free(job->sizes.values);
  free(job->batches.values);
  free(job->threads.values);
  free(job->layouts.values);
  free(job->precisions.values);
  free(job->transforms.values);
  table_release(&job->redone);
}

bool sweep_add_powers_of_two(sweep *job, size_t limit) {
  if (!job->settings.timing) return FAIL("--prime-penalty compares times, so it cannot go with --no-timing");
  job->peers.entries = allocate(job->backends.count, sizeof *job->peers.entries);
  for (size_t i = 0; i < job->backends.count; i++)
    if (job->backends.entries[i].origin == ORIGIN_PEER)
      job->peers.entries[job->peers.count++] = job->backends.entries[i];
  if (job->peers.count == 0) return FAIL("--prime-penalty needs a peer, such as fftw, among the backends");

  size_t wanted = 0, present = 0;
  size_list sizes = {.values = allocate(job->sizes.count + CHAR_BIT * sizeof wanted, sizeof *sizes.values)};
  for (size_t i = 0; i < job->sizes.count; i++) {
    const size_t n = job->sizes.values[i], below = power_of_two_below(n);
    if (is_prime(n) && n < limit) wanted |= below | 2 * below;
    if (n == below) present |= n;
    sizes.values[sizes.count++] = n;
  }
  for (size_t power = 1; power <= wanted; power *= 2)
    if (wanted & power) sizes.values[sizes.count++] = power;
  /* 2 is ranked among the primes, where a peer that ran alone would be the winner. */
  job->peer_lengths = wanted & ~present & ~(size_t)2;
  size_list_sort(&sizes);
  free(job->sizes.values);
  job->sizes = sizes;
  return true;
}

void sweep_keep_shard(sweep *job, size_t shard, size_t shards) {
  size_t kept = 0;
  for (size_t i = shard - 1; i < job->sizes.count; i += shards) job->sizes.values[kept++] = job->sizes.values[i];
  job->sizes.count = kept;
  job->shard = shard;
  job->shards = shards;
}

const backend_list *sweep_backends_at(const sweep *job, size_t n) {
  return n == power_of_two_below(n) && (job->peer_lengths & n) ? &job->peers : &job->backends;
}

static size_t steps_per_length(const sweep *job) {
  return job->precisions.count * job->transforms.count * job->batches.count;
}

size_t sweep_step_count(const sweep *job) { return job->sizes.count * steps_per_length(job); }

/* Takes the next digit of a mixed-radix index. */
static size_t pick(const size_list *list, size_t *index) {
  const size_t value = list->values[*index % list->count];
  *index /= list->count;
  return value;
}

/* In rows, and on one thread. */
static primefft_problem plain_problem(const sweep *job, size_t index) {
  primefft_problem problem = {.isa = job->isa};
  problem.batch = pick(&job->batches, &index);
  problem.transform = (primefft_transform)pick(&job->transforms, &index);
  problem.precision = (primefft_precision)pick(&job->precisions, &index);
  problem.n = pick(&job->sizes, &index);
  return problem;
}

void sweep_add_step(const sweep *job, size_t index, problem_list *list) {
  const primefft_problem plain = plain_problem(job, index);
  for (size_t layout = 0; layout < (plain.batch > 1 ? job->layouts.count : 1); layout++)
    for (const size_t *threads = job->threads.values; threads < job->threads.values + job->threads.count; threads++) {
      primefft_problem mode = problem_in_layout(plain, (batch_layout)job->layouts.values[layout]);
      if (*threads > 1) mode.threads = (uint32_t)*threads;
      problem_list_add(list, &mode);
    }
}

const result_row *sweep_find_row(const primefft_problem *problem, const backend_entry *backend, result_table *table) {
  const result_row key = problem_key(problem, backend->descriptor->name);
  return table_find(table, &key);
}

static bool has_problem(const sweep *job, const primefft_problem *problem, result_table *table) {
  const backend_list *backends = sweep_backends_at(job, problem->n);
  for (size_t i = 0; i < backends->count; i++) {
    const result_row *row = sweep_find_row(problem, &backends->entries[i], table);
    if (!row || (job->settings.timing && row->status == ROW_OK && !row_is_timed(row))) return false;
  }
  return true;
}

bool sweep_is_done(const sweep *job, size_t step, result_table *table) {
  problem_list modes = {0};
  sweep_add_step(job, step, &modes);
  bool done = true;
  for (size_t i = 0; done && i < modes.count; i++) done = has_problem(job, &modes.problems[i], table);
  free(modes.problems);
  return done;
}

bool sweep_fits_memory(const sweep *job) {
  if (job->sizes.count == 0) return true;
  const double memory = machine_memory_bytes();
  for (size_t i = sweep_step_count(job) - steps_per_length(job); i < sweep_step_count(job); i++) {
    const primefft_problem problem = plain_problem(job, i);
    if (workload_bytes(&problem) > memory || primefft_input_bytes(&problem) == 0)
      return FAIL("n = %zu with a batch of %zu needs about %.1f GB of memory, and this machine has %.1f GB", problem.n,
                  problem.batch, workload_bytes(&problem) / 1e9, memory / 1e9);
  }
  return true;
}

/* A guess at a step's seconds, for the time left. The slices take a fixed time. Planning, checking and counting
 * grow more slowly than n over the default sweep, where FFTW's search for a plan is most of them. */
static double cost_of(const sweep *job, size_t step) {
  problem_list modes = {0};
  sweep_add_step(job, step, &modes);
  free(modes.problems);
  const primefft_problem problem = plain_problem(job, step);
  const double slices = job->settings.timing ? (double)job->settings.rounds * (WARM_UP_SECONDS + SLICE_SECONDS) : 0;
  const double points = (double)problem.n * (double)problem.batch;
  const size_t plans = modes.count * sweep_backends_at(job, problem.n)->count;
  /* Rough guesses, as the estimate is scaled by the time that the finished steps took. */
  const double seconds_per_sqrt_n = 4e-3, seconds_per_point = 2e-6;
  return (double)plans * (slices + seconds_per_sqrt_n * sqrt((double)problem.n) + seconds_per_point * points);
}

static void announce(progress *state, const primefft_problem *problem) {
  char *group = problem_group_name(problem), *step = text_format("n = %zu, %s", problem->n, group);
  progress_show(state, step);
  free(step);
  free(group);
}

static progress start_progress(const sweep *job, result_table *table) {
  double cost = 0;
  size_t steps = 0;
  for (size_t i = 0; i < sweep_step_count(job); i++) {
    if (sweep_is_done(job, i, table)) continue;
    cost += cost_of(job, i);
    steps++;
  }
  return progress_start(steps, cost);
}

bool sweep_is_complete(const sweep *job, result_table *table) { return start_progress(job, table).steps == 0; }

static void inherit_extras(sweep *job, result_table *table, size_t first_row) {
  for (size_t i = first_row; i < table->count; i++) {
    const result_row *earlier = table_find(&job->redone, &table->rows[i]);
    if (earlier) table->rows[i].extras = earlier->extras;
  }
}

bool sweep_run(sweep *job, journal *rows, result_table *table) {
  progress state = start_progress(job, table);
  reference *ref = NULL;
  bool ok = true;
  for (size_t i = 0; ok && i < sweep_step_count(job); i++) {
    const primefft_problem problem = plain_problem(job, i);
    if (i % steps_per_length(job) == 0) {
      reference_destroy(ref);
      ref = NULL;
    }
    if (sweep_is_done(job, i, table)) continue;
    announce(&state, &problem);
    const size_t first_row = table->count;
    problem_list modes = {0};
    sweep_add_step(job, i, &modes);
    measure_problem(&modes, sweep_backends_at(job, problem.n), &job->settings, &ref, table);
    free(modes.problems);
    inherit_extras(job, table, first_row);
    progress_advance(&state, cost_of(job, i));

    if (rows->file.stream == stdout) progress_clear(&state);
    ok = journal_append(rows, table);
  }
  progress_clear(&state);
  reference_destroy(ref);
  return ok;
}
