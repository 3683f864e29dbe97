#include "core/batch.h"

#include <math.h>

#include "core/copies.h"
#include "core/recipe.h"
#include "core/threads.h"
#include "math/primes.h"

/* The guess is about what chirp-z takes (scripts/cost-model/stopwatch.c defines the unit). */
double pf_row_cost(const pf_planner *planner) {
  const double n = (double)planner->problem->n;
  return planner->row_cost > 0 ? planner->row_cost : 8 * n * log2(2 * n) / (double)pf_lanes(planner->target);
}

void pf_use_groups(pf_planner *planner, pf_rows_function *run, const void *state, size_t group) {
  planner->batch = (pf_batch_kernel){run, state, group, PF_WHOLE_GROUPS};
  pf_describe(planner, ", lanes across %zu rows", group);
}

/* ---- A loop over a plan for one row ---- */

typedef struct row_loop {
  pf_child row;
  size_t in_bytes, out_bytes; /* from one row to the next */
} row_loop;

static void run_each_row(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  const row_loop *loop = state;
  for (size_t row = 0; row < rows; row++)
    pf_run(&loop->row, (const char *)in + row * loop->in_bytes, (char *)out + row * loop->out_bytes, scratch);
}

/* Rows that are not contiguous will be copied, and are packed then. */
static size_t row_distance(pf_layout layout) {
  return pf_has_plain_rows(layout) ? layout.distance : layout.points * layout.width;
}

static primefft_status add_loop(pf_planner *planner, pf_layout in, pf_layout out) {
  const primefft_instance *instance = planner->instance;
  const size_t real_bytes = pf_real_bytes(planner->target.precision);
  row_loop *loop = pf_allocate(&planner->memory, 1, sizeof *loop);
  if (!loop) return PRIMEFFT_OUT_OF_MEMORY;
  *loop = (row_loop){{instance->execute, instance->state, instance->scratch_bytes},
                     row_distance(in) * real_bytes,
                     row_distance(out) * real_bytes};
  planner->batch = (pf_batch_kernel){run_each_row, loop, 1, PF_ANY_LAYOUT};
  return PRIMEFFT_OK;
}

/* ---- The whole batch, on one thread or several ---- */

typedef struct whole_batch {
  pf_batch_kernel kernel;
  size_t rows, threads, rows_per_task;
  size_t in_bytes, out_bytes, scratch_bytes; /* from one row to the next, and from one thread to the next */
} whole_batch;

typedef struct batch_call {
  const whole_batch *batch;
  const char *in;
  char *out, *scratch;
} batch_call;

static primefft_status execute_alone(const void *state, const void *in, void *out, void *scratch) {
  const whole_batch *batch = state;
  batch->kernel.run(batch->kernel.state, in, out, scratch, batch->rows);
  return PRIMEFFT_OK;
}

static void run_share(const void *context, size_t first, size_t end, size_t seat) {
  const batch_call *call = context;
  const whole_batch *batch = call->batch;
  batch->kernel.run(batch->kernel.state, call->in + first * batch->in_bytes, call->out + first * batch->out_bytes,
                    call->scratch ? call->scratch + seat * batch->scratch_bytes : NULL, end - first);
}

static primefft_status execute_shared(const void *state, const void *in, void *out, void *scratch) {
  const whole_batch *batch = state;
  pf_share_loop(batch->threads, batch->rows, batch->rows_per_task, run_share, &(batch_call){batch, in, out, scratch});
  return PRIMEFFT_OK;
}

/* Two threads should not write to one cache line, nor to the pair of lines that a processor fetches together. */
static size_t rows_kept_together(const whole_batch *batch) {
  enum { LINE_PAIR_BYTES = 2 * 64 };
  return pf_divide_up(pf_divide_up(LINE_PAIR_BYTES, batch->out_bytes), batch->kernel.group) * batch->kernel.group;
}

static primefft_status add_threads(pf_planner *planner, whole_batch *batch, size_t allowed) {
  const size_t unit = rows_kept_together(batch), units = pf_divide_up(batch->rows, unit);
  planner->threads = allowed < units ? allowed : units;
  batch->threads = pf_take_threads(planner, pf_row_cost(planner) * (double)batch->rows);
  if (batch->threads == 1) return PRIMEFFT_OK;
  primefft_instance *instance = planner->instance;
  batch->rows_per_task = pf_loop_step(batch->threads, batch->rows, unit);
  batch->scratch_bytes = pf_reserve_scratch(planner, 0);
  instance->scratch_bytes = batch->threads * batch->scratch_bytes;
  instance->execute = execute_shared;
  const primefft_status status = pf_start_parent(planner);
  pf_describe(planner, "batch(%zu)", batch->rows);
  pf_describe_threads(planner, batch->threads);
  return status;
}

static primefft_status finish(pf_planner *planner, pf_layout in, pf_layout out, size_t threads) {
  const size_t real_bytes = pf_real_bytes(planner->target.precision);
  whole_batch *batch = pf_allocate_state(planner, sizeof *batch);
  if (!batch) return PRIMEFFT_OUT_OF_MEMORY;
  *batch = (whole_batch){.kernel = planner->batch,
                         .rows = planner->problem->batch,
                         .in_bytes = in.distance * real_bytes,
                         .out_bytes = out.distance * real_bytes};
  planner->instance->execute = execute_alone;
  planner->instance->flags |= PRIMEFFT_INSTANCE_WHOLE_BATCH;
  return threads > 1 && planner->threads_taken < 2 ? add_threads(planner, batch, threads) : PRIMEFFT_OK;
}

/* Whole rows are the better share, as the threads need not wait for one another. With too few of them, each transform
 * gets the threads, if it can use them. */
static size_t threads_for_a_row(const primefft_problem *problem, pf_layout in, pf_layout out, size_t threads) {
  if (threads < 2) return 1;
  const size_t in_rows = pf_rows_sharing_lines(in, problem->precision);
  const size_t out_rows = pf_rows_sharing_lines(out, problem->precision);
  return pf_shares_evenly(pf_divide_up(problem->batch, in_rows > out_rows ? in_rows : out_rows), threads) ? 1 : threads;
}

primefft_status pf_plan_batch(pf_planner *planner, pf_plan_function *plan) {
  const primefft_problem *problem = planner->problem;
  const pf_layout in = pf_input_layout(problem), out = pf_output_layout(problem);
  const size_t threads = planner->threads < PF_MAX_THREADS ? planner->threads : PF_MAX_THREADS;
  planner->threads = threads_for_a_row(problem, in, out, threads);
  primefft_status status = plan(planner);
  if (status != PRIMEFFT_OK) return status;

  bool copies_in = !pf_has_plain_rows(in), copies_out = !pf_has_plain_rows(out);
  if (planner->batch.run) {
    copies_in = planner->batch.needs != PF_ANY_LAYOUT && !pf_is_packed(in);
    copies_out = planner->batch.needs != PF_ANY_LAYOUT && !pf_is_packed(out);
  } else if (copies_in || copies_out || (threads > 1 && problem->batch > 1)) {
    status = add_loop(planner, in, out);
  } else {
    return PRIMEFFT_OK; /* core/plan.c has the loop, as for any other backend */
  }
  if (status == PRIMEFFT_OK) status = pf_add_copies(planner, copies_in, copies_out);
  return status == PRIMEFFT_OK ? finish(planner, in, out, threads) : status;
}
