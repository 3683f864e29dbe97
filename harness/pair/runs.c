/* One run over the open rows, in a child process that answers row by row. When a plugin takes the child down, that
 * row gets its verdict and another child goes on from the next. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>

#include "measure/budget.h"
#include "measure/registry.h"
#include "measure/workload.h"
#include "pair/pair.h"
#include "system/isolation.h"
#include "system/timer.h"
#include "system/workers.h"

/* These constants are judgements, which scripts/regress-evidence.sh puts to the test together. */

/* A slice is far shorter than a scheduler's, so that most pairs are not interrupted and their median ignores the rest.
 * The closer its two slices lie, the more alike a pair finds the processor. */
static const double slice_seconds = 25e-6;
/* A call this long has its data beyond L2, and is often interrupted. */
static const double long_call_seconds = 0.4e-3;
/* Making a quick plan for the first time is mostly page faults in the planner's code, so the second time counts. */
static const double quick_plan_seconds = 0.2e-3;
/* Quicker plans count as this long, since reading the clock takes a good part of it. */
static const double least_plan_seconds = 5e-6;
/* Shorter than any slice, so that a clock that did not move causes no division by zero. */
static const double least_slice_seconds = 1e-9;
/* From one trial to the next, so that one reading that is far too short cannot make a slice last for seconds. */
static const double most_growth_of_calls = 1000;
enum {
  PAIRS = 7,      /* of slices in one sample; their median outlasts three interruptions */
  LONG_CALLS = 5, /* on each side, in one sample */
  CALIBRATION_TRIALS = 3,
  POINTS_TO_CHECK = 1024, /* so that a short transform's error is an average */
  PAGE_BYTES = 4096,
  MAX_SHIFT_PAGES = 4096 /* a plugin moves by up to 16 MiB */
};

typedef struct run_request {
  const pairing *job;
  size_t first_row;
  uint64_t seed;
} run_request;

/* What the child sends for each open row, followed by a note. */
typedef struct row_answer {
  verdict verdict;
  bool beyond_base;
  pair_pace pace;
  struct sample {
    double ratio, base_seconds;
  } samples[ACTIVITIES];
} row_answer;

/* ---- In the child ---- */

typedef struct run_state {
  const pairing *job;
  random_stream random;
  backend_list backends[SIDES];
  workload work;
  reference *ref;
  const char **used; /* the names, on the new side, of the backends that have run a row */
  size_t used_count;
  bool is_restless; /* some thread has failed to come to rest, so waiting is no use */
  /* Of the current row. */
  primefft_plan *plans[SIDES];
  result_row states[SIDES];
  double plan_seconds[SIDES];
} run_state;

static size_t random_below(run_state *self, size_t limit) { return (size_t)(random_bits(&self->random) % limit); }

static void announce(const run_state *self, size_t side, stage now) {
  isolation_announce(&self->job->sides[side], now);
}

static bool load_sides(run_state *self) {
  const size_t first = random_below(self, SIDES);
  for (size_t i = 0; i < SIDES; i++) {
    const size_t side = first ^ i;
    /* A fork keeps its parent's addresses. Unused pages move each plugin to new ones. */
    (void)mmap(NULL, (MAX_SHIFT_PAGES + random_below(self, MAX_SHIFT_PAGES)) * PAGE_BYTES, PROT_NONE,
               MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    announce(self, side, STAGE_LOADING);
    if (!registry_add_apart(&self->backends[side], self->job->sides[side].path)) return false;
  }
  isolation_announce(NULL, STAGE_HARNESS);
  for (size_t i = 0; i < self->backends[BASE].count; i++) {
    const primefft_backend *base = self->backends[BASE].entries[i].descriptor;
    const backend_entry *fresh = registry_find(&self->backends[NEW], base->name);
    if (fresh && fresh->descriptor->plan == base->plan)
      return FAIL("both sides would run the same copy of '%s'; give each a file of its own, with its code linked in",
                  base->name);
  }
  return true;
}

static void prepare_workload(run_state *self, const pair_row *row) {
  if (self->work.block && memcmp(&self->work.problem, &row->problem, sizeof row->problem) == 0) return;
  if (self->work.problem.n != row->problem.n) {
    reference_destroy(self->ref);
    self->ref = row->pace.calls ? NULL : reference_create(row->problem.n);
  }
  workload_release(&self->work);
  if (!workload_create(&self->work, &row->problem, self->job->seed) || (!row->pace.calls && !self->ref)) {
    complain("out of memory for the buffers and the reference at n = %zu", row->problem.n);
    _Exit(EXIT_BAD_INPUT);
  }
  if (row->pace.calls)
    workload_draw_input(&self->work);
  else
    workload_next_input(&self->work, self->ref);
}

/* A long plan outlasts the scheduler's slice, and a run makes it only once. The processor's clock stops while
 * others run. But it would add up the times of several threads, and count their spinning. */
static double planning_clock(const primefft_problem *problem) {
  if (problem->threads > 1) return timer_now();
  struct timespec now = {0};
  (void)clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Each side has workers of its own, which must not spin in the other's time. */
static void let_workers_rest(run_state *self) {
  if (self->work.problem.threads > 1 && !self->is_restless) self->is_restless = !workers_wait_for_rest();
}

static void destroy_plan(run_state *self, size_t side) {
  announce(self, side, STAGE_DESTROYING);
  primefft_plan_destroy(self->plans[side]);
  self->plans[side] = NULL;
}

static void plan_side(run_state *self, const pair_row *row, size_t side) {
  result_row *state = &self->states[side];
  const backend_entry *backend = row->names[side] ? registry_find(&self->backends[side], row->names[side]) : NULL;
  announce(self, side, STAGE_PLANNING);
  if (!backend) {
    row_reject(state, ROW_UNSUPPORTED, "there is no such backend");
  } else if (budget_admits(backend->descriptor, &row->problem, self->job->budget_seconds, state)) {
    const double start = planning_clock(&row->problem);
    const primefft_status status = primefft_plan_create_with(&self->plans[side], backend->descriptor, &row->problem);
    self->plan_seconds[side] = fmax(planning_clock(&row->problem) - start, least_plan_seconds);
    let_workers_rest(self);
    if (status != PRIMEFFT_OK)
      row_reject(state, status == PRIMEFFT_UNSUPPORTED ? ROW_UNSUPPORTED : ROW_FAILED, "%s", primefft_last_error());
  }
}

static bool both_run(const run_state *self) {
  return self->states[BASE].status == ROW_OK && self->states[NEW].status == ROW_OK;
}

/* A wrong answer, however quick, is not timed. */
static void check_sides(run_state *self) {
  reference_errors errors[SIDES] = {0};
  const size_t points = self->work.problem.n * self->work.problem.batch;
  for (size_t done = 0; done < POINTS_TO_CHECK; done += points) {
    isolation_announce(NULL, STAGE_HARNESS);
    if (done > 0) workload_next_input(&self->work, self->ref);
    for (size_t side = 0; side < SIDES; side++) {
      announce(self, side, STAGE_EXECUTING);
      if (self->states[side].status == ROW_OK)
        workload_check(&self->work, self->plans[side], &errors[side], &self->states[side]);
    }
  }
  for (size_t side = 0; side < SIDES; side++)
    if (self->states[side].status == ROW_OK) workload_judge(self->plans[side], &errors[side], "", &self->states[side]);
}

/* The seconds of one call. timer_run() takes longer to start than a slice lasts, so this reads the clock itself. */
static double time_calls(run_state *self, size_t side, size_t calls) {
  announce(self, side, STAGE_EXECUTING);
  const primefft_plan *plan = self->plans[side];
  unsigned char *in = self->work.in, *out = self->work.out;
  unsigned statuses = 0;
  const double start = timer_now();
  for (size_t i = 0; i < calls; i++) statuses |= (unsigned)primefft_execute(plan, in, out);
  const double seconds = timer_now() - start;
  if (statuses != 0 && self->states[side].status == ROW_OK)
    row_reject(&self->states[side], ROW_FAILED, "executing failed during the timed calls");
  return fmax(seconds, least_slice_seconds) / (double)calls;
}

/* The same, after a call that brings the plan back into the caches. */
static double time_slice(run_state *self, size_t side, size_t calls) {
  (void)time_calls(self, side, 1);
  const double seconds = time_calls(self, side, calls);
  let_workers_rest(self);
  return seconds;
}

/* Finds the calls that fill a slice on the slower side. */
static pair_pace calibrate(run_state *self) {
  pair_pace pace = {.calls = 1, .seconds[PLANNING] = fmax(self->plan_seconds[BASE], self->plan_seconds[NEW])};
  double least[SIDES] = {INFINITY, INFINITY};
  for (int trial = 0; trial < CALIBRATION_TRIALS && both_run(self); trial++) {
    for (size_t side = 0; side < SIDES; side++) least[side] = fmin(least[side], time_slice(self, side, pace.calls));
    pace.seconds[EXECUTING] = fmax(least[BASE], least[NEW]);
    pace.calls = (size_t)ceil(fmin(slice_seconds / pace.seconds[EXECUTING], most_growth_of_calls * (double)pace.calls));
  }
  return pace;
}

static struct sample time_pairs(run_state *self, size_t calls) {
  double ratios[PAIRS], base_seconds[PAIRS];
  for (size_t pair = 0; pair < PAIRS; pair++) {
    const size_t first = random_below(self, SIDES);
    double seconds[SIDES] = {0};
    for (size_t i = 0; i < SIDES; i++) seconds[first ^ i] = time_slice(self, first ^ i, calls);
    ratios[pair] = seconds[NEW] / seconds[BASE];
    base_seconds[pair] = seconds[BASE];
  }
  return (struct sample){estimate_median(ratios, PAIRS).median, estimate_median(base_seconds, PAIRS).median};
}

/* The sides take strict turns, so each finds the caches as the other left them and needs no call to warm them. Too
 * many of the calls may be interrupted for a median, so the quickest counts. That leaves out the first, which takes the
 * page faults of the scratch. */
static struct sample time_long_calls(run_state *self) {
  const size_t first = random_below(self, SIDES);
  double least[SIDES] = {INFINITY, INFINITY};
  for (size_t turn = 0; turn < LONG_CALLS; turn++)
    for (size_t i = 0; i < SIDES; i++) {
      least[first ^ i] = fmin(least[first ^ i], time_calls(self, first ^ i, 1));
      let_workers_rest(self);
    }
  return (struct sample){least[NEW] / least[BASE], least[BASE]};
}

static struct sample time_executing(run_state *self, const pair_pace *pace) {
  workload_restore_input(&self->work);
  return pace->seconds[EXECUTING] < long_call_seconds ? time_pairs(self, pace->calls) : time_long_calls(self);
}

/* The verdict on a row that cannot be timed, and the side whose state explains it. */
static verdict explain_states(const result_row *states, const pair_row *row, size_t *side) {
  *side = states[NEW].status == ROW_OK ? BASE : NEW;
  if (row_is_fault(&states[NEW])) return VERDICT_BROKEN;
  if (states[NEW].status != ROW_OK && states[BASE].status != ROW_OK) return VERDICT_OMITTED;
  const bool same_backend = !row->names[NEW] || !row->names[BASE] || strcmp(row->names[BASE], row->names[NEW]) == 0;
  return states[NEW].status == ROW_UNSUPPORTED && same_backend ? VERDICT_LOST : VERDICT_NOT_COMPARED;
}

static bool base_lacks_a_feature(const run_state *self, const pair_row *row) {
  const backend_entry *base = row->names[BASE] ? registry_find(&self->backends[BASE], row->names[BASE]) : NULL;
  return base && (problem_needs(&row->problem) & ~base->descriptor->flags);
}

static char *side_note(size_t side, const char *text) {
  return text_format("%s: %s", side == BASE ? "base" : "new", text);
}

/* Whether no earlier row of this run has planned on the row's backend. That first plan pays for setting up the library
 * and its heap, which can take longer than the plan itself. */
static bool is_first_use(const run_state *self, const pair_row *row) {
  for (size_t i = 0; i < self->used_count; i++)
    if (self->used[i] == row->names[NEW]) return false;
  return true;
}

static void run_row(run_state *self, const pair_row *row, FILE *stream) {
  prepare_workload(self, row);
  const size_t first = random_below(self, SIDES);
  /* Whether a plan is quick is found out in the checking run, so there too the second time must count. */
  const bool first_use = is_first_use(self, row), quick = row->pace.seconds[PLANNING] < quick_plan_seconds;
  const bool plan_twice = row->series[PLANNING].verdict == VERDICT_OPEN && (first_use || quick || !row->pace.calls);
  void *spacers[SIDES]; /* so that plans and scratch lie elsewhere in each run */
  for (size_t i = 0; i < SIDES; i++) {
    spacers[i] = allocate(1 + random_below(self, PAGE_BYTES), 1);
    self->states[first ^ i] = (result_row){.n = row->problem.n};
    plan_side(self, row, first ^ i);
    if (!plan_twice || !self->plans[first ^ i]) continue;
    destroy_plan(self, first ^ i);
    plan_side(self, row, first ^ i);
  }
  if (first_use && both_run(self)) {
    self->used = grow(self->used, self->used_count, sizeof *self->used);
    self->used[self->used_count++] = row->names[NEW];
  }
  row_answer answer = {.verdict = VERDICT_OPEN, .pace = row->pace};
  if (!row->pace.calls) {
    check_sides(self);
    answer.pace = calibrate(self);
  } else if (both_run(self)) {
    answer.samples[PLANNING] =
        (struct sample){self->plan_seconds[NEW] / self->plan_seconds[BASE], self->plan_seconds[BASE]};
    if (row->series[EXECUTING].verdict == VERDICT_OPEN) answer.samples[EXECUTING] = time_executing(self, &row->pace);
  }

  char *note = NULL;
  if (!both_run(self)) {
    size_t side = 0;
    answer.verdict = explain_states(self->states, row, &side);
    answer.beyond_base = answer.verdict == VERDICT_NOT_COMPARED && base_lacks_a_feature(self, row);
    note = side_note(side, self->states[side].note);
  }
  for (size_t side = 0; side < SIDES; side++) {
    destroy_plan(self, side);
    row_release(&self->states[side]);
    free(spacers[side]);
  }
  isolation_announce(NULL, STAGE_HARNESS);
  (void)fwrite(&answer, sizeof answer, 1, stream);
  answer_write_text(stream, note);
  (void)fflush(stream);
  free(note);
}

/* The answer starts with a byte that says that both sides are loaded. */
static void run_rows(const void *context, FILE *stream) {
  const run_request *request = context;
  run_state self = {.job = request->job, .random = {request->seed}};
  if (load_sides(&self)) {
    put(stream, "+");
    (void)fflush(stream);
    for (size_t i = request->first_row; i < self.job->count; i++)
      if (self.job->rows[i].verdict == VERDICT_OPEN) run_row(&self, &self.job->rows[i], stream);
  }
  workload_release(&self.work);
  reference_destroy(self.ref);
  free(self.used);
  for (size_t side = 0; side < SIDES; side++) free(self.backends[side].entries);
}

/* ---- In the parent ---- */

/* For a row that cannot be timed. */
static void close_row(pair_row *row, verdict why) {
  row->verdict = why;
  for (size_t activity = 0; activity < ACTIVITIES; activity++) row->series[activity] = (pair_series){.verdict = why};
}

static void add_samples(pair_row *row, const row_answer *answer) {
  for (size_t activity = 0; activity < ACTIVITIES; activity++) {
    pair_series *series = &row->series[activity];
    if (series->verdict != VERDICT_OPEN) continue;
    series->ratios[series->runs] = answer->samples[activity].ratio;
    series->base_seconds[series->runs++] = answer->samples[activity].base_seconds;
  }
}

/* Returns the first open row from `first` on that got no answer, or job->count. */
static size_t take_answers(pairing *job, size_t first, FILE *stream) {
  for (size_t i = first; i < job->count; i++) {
    pair_row *row = &job->rows[i];
    row_answer answer;
    if (row->verdict != VERDICT_OPEN) continue;
    if (fread(&answer, sizeof answer, 1, stream) != 1) return i;
    char *note = answer_read_text(stream);
    if (note) row_set_text(&row->note, note);
    free(note);
    if (answer.verdict != VERDICT_OPEN)
      close_row(row, answer.verdict);
    else if (row->pace.calls)
      add_samples(row, &answer);
    row->pace = answer.pace;
    row->beyond_base = answer.beyond_base;
  }
  return job->count;
}

static bool blame(pairing *job, pair_row *row, const isolated_run *child) {
  if (!child->suspect) return FAIL("the measurement at n = %zu %s", row->problem.n, child->fault);
  const size_t side = child->suspect == &job->sides[BASE] ? BASE : NEW;
  close_row(row, side == BASE ? VERDICT_NOT_COMPARED : VERDICT_BROKEN);
  free(row->note);
  row->note = side_note(side, child->fault);
  return true;
}

bool pair_add_run(pairing *job) {
  double points = 0;
  for (size_t i = 0; i < job->count; i++)
    points = fmax(points, (double)job->rows[i].problem.n * (double)job->rows[i].problem.batch);

  bool ok = true;
  for (size_t next = 0; ok && next < job->count; next++) {
    const run_request request = {job, next, random_bits(&job->random)};
    isolated_run child = isolation_run(run_rows, &request, points);
    job->seconds += child.seconds;
    ok = fgetc(child.answer) != EOF;
    if (ok) next = take_answers(job, next, child.answer);
    if (ok && next < job->count)
      ok = blame(job, &job->rows[next], &child);
    else if (!ok && child.fault)
      complain("cannot load the two plugins side by side: one %s", child.fault);
    isolation_release(&child);
  }
  return ok;
}
