/* The stages of one problem. Each goes through the rows that are still `ok`, and may reject some. */
#include "measure/measure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "measure/budget.h"
#include "measure/quarantine.h"
#include "measure/rounds.h"
#include "support/statistics.h"
#include "system/isolation.h"
#include "system/machine.h"
#include "system/timer.h"

typedef struct candidate {
  const backend_entry *backend;
  const primefft_problem *problem;
  result_row row;
  primefft_plan *plan;
  workload *work; /* shared by the candidates of one length */
  reference_errors errors;
} candidate;

static bool is_running(const candidate *entry) { return entry->row.status == ROW_OK; }

static void make_plan(candidate *entry, bool timing) {
  result_row *row = &entry->row;
  backend_announce(entry->backend, STAGE_PLANNING);
  const double start = timer_now();
  const primefft_status status = primefft_plan_create_with(&entry->plan, entry->backend->descriptor, entry->problem);
  const double seconds = timer_now() - start;
  if (status == PRIMEFFT_UNSUPPORTED) {
    row_reject(row, ROW_UNSUPPORTED, "%s", primefft_last_error());
  } else if (status != PRIMEFFT_OK) {
    row_reject(row, ROW_FAILED, "planning failed: %s", primefft_last_error());
  } else {
    if (timing && seconds > 0) row->plan_ns = ceil(seconds * 1e9);
    if (primefft_plan_bytes(entry->plan)) row->plan_bytes = (double)primefft_plan_bytes(entry->plan);
    row_set_text(&row->isa, primefft_plan_isa(entry->plan));
    row_set_text(&row->plan, primefft_plan_description(entry->plan));
    row_add_note(row, primefft_plan_note(entry->plan));
  }
}

/* The median of three plans, which one interruption does not move. They exist together, so each takes new memory. */
static void time_plan_again(candidate *entry) {
  const double longest_ns = 20e6; /* a judgement: of a longer plan, an interruption is a small part */
  if (!is_running(entry) || !(entry->row.plan_ns < longest_ns)) return;
  enum { MORE_PLANS = 2 };
  primefft_plan *plans[MORE_PLANS] = {NULL};
  double samples[1 + MORE_PLANS] = {entry->row.plan_ns};
  bool ok = true;
  for (size_t i = 0; ok && i < MORE_PLANS; i++) {
    backend_announce(entry->backend, STAGE_PLANNING);
    const double start = timer_now();
    ok = primefft_plan_create_with(&plans[i], entry->backend->descriptor, entry->problem) == PRIMEFFT_OK;
    samples[1 + i] = ceil((timer_now() - start) * 1e9);
  }
  if (ok) entry->row.plan_ns = estimate_median(samples, COUNT_OF(samples)).median;
  backend_announce(entry->backend, STAGE_DESTROYING);
  for (size_t i = 0; i < MORE_PLANS; i++) primefft_plan_destroy(plans[i]);
}

static candidate start_candidate(const entrant *from, double budget_seconds, bool timing) {
  candidate entry = {
      .backend = &from->backend, .problem = &from->problem, .row = backend_start_row(&from->backend, &from->problem)};
  backend_announce(entry.backend, STAGE_PLANNING);
  if (budget_admits(entry.backend->descriptor, entry.problem, budget_seconds, &entry.row)) make_plan(&entry, timing);
  return entry;
}

static bool check_call(candidate *entry) {
  workload_use_mode(entry->work, entry->problem);
  backend_announce(entry->backend, STAGE_EXECUTING);
  const bool ok = workload_check(entry->work, entry->plan, &entry->errors, &entry->row);
  isolation_announce(NULL, STAGE_HARNESS);
  return ok;
}

static void measure_accuracy(candidate *entries, size_t count, workload *work, reference *ref, size_t inputs) {
  for (size_t input = 0; input < inputs; input++) {
    workload_next_input(work, ref);
    for (candidate *entry = entries; entry < entries + count; entry++)
      if (is_running(entry)) check_call(entry);
  }
  for (candidate *entry = entries; entry < entries + count; entry++) {
    if (!is_running(entry)) continue;
    if (reference_resolves(work->problem.precision)) {
      entry->row.err_l2 = reference_error_l2(&entry->errors);
      entry->row.err_max = reference_error_max(&entry->errors);
    } else {
      row_add_note(&entry->row, "checked, but long double is too narrow here to measure the error");
    }
    workload_judge(entry->plan, &entry->errors, "", &entry->row);
  }
}

static void count_operations(candidate *entry) {
  result_row *row = &entry->row;
  primefft_counts counts;
  backend_announce(entry->backend, STAGE_COUNTING);
  const primefft_status status = primefft_plan_counts(entry->plan, &counts);
  if (status != PRIMEFFT_OK) {
    if (status != PRIMEFFT_UNSUPPORTED) row_add_note(row, primefft_last_error());
    return;
  }
  if (!(counts.adds >= 0 && counts.muls >= 0 && counts.fmas >= 0 &&
        isfinite(counts.adds + counts.muls + counts.fmas))) {
    row_add_note(row, "its operation counts are left out, as one is negative or not finite");
    return;
  }
  row->adds = counts.adds;
  row->muls = counts.muls;
  row->fmas = counts.fmas;
  row->flops = counts.adds + counts.muls + 2 * counts.fmas;
  if (counts.rational_muls >= 0) row->rational_muls = counts.rational_muls;
}

/* Vector kernels also compute in idle lanes, which published counts know nothing of. */
static void count_scalar_operations(const backend_entry *backend, primefft_problem problem, result_row *row) {
  enum { LONGEST_QUADRATIC = 1000 }; /* past it, counting takes seconds and idle lanes are few; a round number */
  if (backend->origin != ORIGIN_BUILT_IN || strcmp(row->backend, "auto") == 0) return;
  if ((backend->descriptor->flags & PRIMEFFT_BACKEND_QUADRATIC) && problem.n > LONGEST_QUADRATIC) return;
  primefft_counts counts = {.rational_muls = -1};
  problem.isa = PRIMEFFT_ISA_SCALAR;
  if (backend->descriptor->count(&problem, &counts) != PRIMEFFT_OK) return;
  row->scalar_adds = counts.adds;
  row->scalar_muls = counts.muls;
  row->scalar_fmas = counts.fmas;
}

static void record_time(result_row *row, double *seconds, size_t rounds) {
  size_t samples = 0;
  for (size_t round = 0; round < rounds; round++)
    if (!isnan(seconds[round])) seconds[samples++] = seconds[round];
  const median_estimate call = estimate_median(seconds, samples);
  const double to_ns = 1e9 / (double)row->batch;
  row->time_ns = call.median * to_ns;
  row->time_lo_ns = call.low * to_ns;
  row->time_hi_ns = call.high * to_ns;
  if (row->n > 1) row->mflops = row_nominal_flops(row) / (row->time_ns * 1e-3);
}

/* A backend that goes wrong only after many calls gets no time either. */
static void check_again(candidate *entry) {
  /* One input is too few to hold a short transform to its bound, so it joins the earlier ones. */
  if (check_call(entry)) workload_judge(entry->plan, &entry->errors, " after the timed calls", &entry->row);
}

static void note_conditions(result_row *row, bool was_quiet) {
  if (!was_quiet) row_add_note(row, "some backend's threads never came to rest, and may have slowed it");
  if (row->threads == 1 || row->threads <= machine_usable_cores()) return;
  char *note = text_format("more threads than usable cores (%zu)", machine_usable_cores());
  row_add_note(row, note);
  free(note);
}

static void measure_time(candidate *entries, size_t count, size_t rounds) {
  contestant *contestants = allocate(count, sizeof *contestants);
  size_t running = 0;
  for (const candidate *entry = entries; entry < entries + count; entry++)
    if (is_running(entry))
      contestants[running++] = (contestant){
          .plan = entry->plan, .backend = entry->backend, .work = entry->work, .has_threads = entry->row.threads > 1};
  const bool was_quiet = running == 0 || rounds_run(contestants, running, rounds);

  const contestant *timed = contestants;
  for (candidate *entry = entries; entry < entries + count; entry++) {
    if (!is_running(entry)) continue;
    if (timed->failed)
      row_reject(&entry->row, ROW_FAILED, "executing failed during the timed calls");
    else
      check_again(entry);
    if (is_running(entry)) {
      record_time(&entry->row, timed->seconds, rounds);
      note_conditions(&entry->row, was_quiet);
    }
    free(timed++->seconds);
  }
  free(contestants);
}

/* Fills `work` for candidates of one length, unless none of them has a plan, and checks them on it. */
static void check_length(candidate *entries, size_t count, workload *work, const measure_settings *settings,
                         reference **ref) {
  bool any_planned = false;
  for (candidate *entry = entries; entry < entries + count; entry++) {
    entry->work = work;
    any_planned |= is_running(entry);
  }
  if (!any_planned) return;
  isolation_announce(NULL, STAGE_HARNESS);
  if (!*ref) *ref = reference_create(entries->problem->n);
  if (workload_create(work, entries->problem, settings->seed) && *ref) {
    measure_accuracy(entries, count, work, *ref, settings->one_input ? 1 : workload_input_count(work));
    return;
  }
  for (candidate *entry = entries; entry < entries + count; entry++)
    if (is_running(entry)) row_reject(&entry->row, ROW_FAILED, "out of memory for the buffers and the reference");
}

typedef struct request {
  const measure_settings *settings;
  reference **ref; /* of the only length; NULL to make one for each length */
} request;

static void run_plans(candidate *entries, size_t count, const request *wanted) {
  workload *works = allocate(count, sizeof *works);
  size_t lengths = 0;
  for (size_t first = 0, end = 0; first < count; first = end) {
    while (end < count && entries[end].problem->n == entries[first].problem->n) end++;
    reference *own = NULL;
    check_length(entries + first, end - first, &works[lengths++], wanted->settings, wanted->ref ? wanted->ref : &own);
    reference_destroy(own);
  }
  if (wanted->settings->timing) measure_time(entries, count, wanted->settings->rounds);
  for (size_t i = 0; i < lengths; i++) workload_release(&works[i]);
  free(works);
}

static void finish(candidate *entry, result_table *table) {
  backend_announce(entry->backend, STAGE_DESTROYING);
  primefft_plan_destroy(entry->plan);
  isolation_announce(NULL, STAGE_HARNESS);
  table_append(table, &entry->row);
}

static void measure_together(const entrant_list *entrants, const void *context, result_table *table) {
  const request *wanted = context;
  candidate *entries = allocate(entrants->count, sizeof *entries);
  for (size_t i = 0; i < entrants->count; i++)
    entries[i] = start_candidate(&entrants->entries[i], wanted->settings->budget_seconds, wanted->settings->timing);
  for (size_t i = 0; wanted->settings->replans && i < entrants->count; i++) time_plan_again(&entries[i]);
  run_plans(entries, entrants->count, wanted);
  for (candidate *entry = entries; entry < entries + entrants->count; entry++) {
    if (is_running(entry) && !wanted->settings->without_counts) {
      count_scalar_operations(entry->backend, *entry->problem, &entry->row);
      count_operations(entry);
    }
    finish(entry, table);
  }
  free(entries);
}

/* A new process pays once for each library's set-up, which in a sweep without plugins only the first problem does.
 * A short plan keeps that out of plan_ns. A plugin is asked only for the user's problems, whose rows get the blame. */
static void measure_in_child(const entrant_list *entrants, const void *context, result_table *table) {
  enum { SET_UP_LENGTH = 17 }; /* any short prime would do */
  for (size_t i = 0; ((const request *)context)->settings->timing && i < entrants->count; i++) {
    const entrant *entry = &entrants->entries[i];
    if (entry->backend.origin == ORIGIN_PLUGIN) continue;
    primefft_problem short_problem = problem_in_layout(entry->problem, LAYOUT_ROWS);
    short_problem.n = SET_UP_LENGTH;
    short_problem.batch = 1;
    primefft_plan *plan = NULL;
    backend_announce(&entry->backend, STAGE_PLANNING);
    (void)primefft_plan_create_with(&plan, entry->backend.descriptor, &short_problem);
    primefft_plan_destroy(plan);
  }
  measure_together(entrants, context, table);
}

void measure_entrants(const entrant_list *entrants, const measure_settings *settings, result_table *table) {
  const request wanted = {settings, NULL};
  if (settings->in_child)
    quarantine_run(measure_in_child, entrants, &wanted, table);
  else
    measure_together(entrants, &wanted, table);
}

void measure_problem(const problem_list *modes, const backend_list *backends, const measure_settings *settings,
                     reference **ref, result_table *table) {
  const request wanted = {settings, ref};
  entrant_list entrants = {.entries = allocate(modes->count * backends->count, sizeof *entrants.entries)};
  for (size_t mode = 0; mode < modes->count; mode++)
    for (size_t i = 0; i < backends->count; i++)
      entrants.entries[entrants.count++] = (entrant){backends->entries[i], modes->problems[mode]};
  if (settings->in_child) {
    if (!*ref) *ref = reference_create(modes->problems->n); /* here, where it outlives the child */
    quarantine_run(measure_in_child, &entrants, &wanted, table);
  } else {
    measure_together(&entrants, &wanted, table);
  }
  free(entrants.entries);
}

static void count_alone(const entrant_list *only, const void *budget_seconds, result_table *table) {
  candidate entry = start_candidate(only->entries, *(const double *)budget_seconds, false);
  if (is_running(&entry)) count_operations(&entry);
  finish(&entry, table);
}

bool measure_counts(const backend_entry *backend, const primefft_problem *problem, double budget_seconds,
                    result_row *row) {
  const entrant_list only = {&(entrant){*backend, *problem}, 1};
  result_table table = {0};
  if (backend->origin == ORIGIN_PLUGIN)
    quarantine_run(count_alone, &only, &budget_seconds, &table);
  else
    count_alone(&only, &budget_seconds, &table);
  row_release(row);
  *row = table.rows[0];
  free(table.rows);
  return row->status == ROW_OK;
}
