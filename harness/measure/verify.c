/* Takes a backend through the problems in a child process, which says before each check what it is about to do. */
#include "measure/verify.h"

#include "measure/budget.h"
#include "measure/checks.h"
#include "results/problem_key.h"

/* What the child sends as each check starts, and when a problem is done. A fault is followed by its reason. */
typedef struct event {
  size_t problem;
  const char *check; /* a literal, so the parent has it at the same address */
  int with_gaps;
  int status; /* a row_status, or UNDER_WAY */
} event;
enum { UNDER_WAY = -1 };

static void send(FILE *answer, event news) {
  (void)fwrite(&news, sizeof news, 1, answer);
  (void)fflush(answer);
}

static void begin(const char *check_name, event *now, FILE *answer) {
  now->check = check_name;
  send(answer, *now);
}

/* Columns become those of a wider matrix, and rows get a stride and a margin. The two sides differ, to show up a mix-up
 * of them, except in a backward transform, which can thus run in place. */
static primefft_problem with_gaps(primefft_problem problem) {
  const size_t in_gap = 1, out_gap = problem.transform == PRIMEFFT_BACKWARD ? in_gap : 2;
  if (problem_key(&problem, NULL).layout == LAYOUT_COLUMNS) {
    problem.in_stride += in_gap;
    problem.out_stride += out_gap;
  } else {
    problem.in_stride = 1 + in_gap;
    problem.out_stride = 1 + out_gap;
    problem.in_distance = primefft_input_points(&problem) * problem.in_stride + in_gap;
    problem.out_distance = primefft_output_points(&problem) * problem.out_stride + out_gap;
  }
  return problem;
}

static primefft_problem problem_of(const verification *job, const event *now) {
  return now->with_gaps ? with_gaps(job->problems[now->problem]) : job->problems[now->problem];
}

static void check_plan(const verification *job, event *now, reference *ref, trial *self, FILE *answer) {
  isolation_announce(NULL, STAGE_HARNESS);
  const primefft_problem problem = problem_of(job, now);
  if (!workload_create(&self->work, &problem, job->seed) || !ref)
    row_reject(&self->state, ROW_FAILED, "out of memory for the buffers and the reference");
  for (const check *kind = checks; kind->name && self->state.status == ROW_OK; kind++) {
    if ((now->with_gaps && !kind->with_gaps) || (kind->applies && !kind->applies(self))) continue;
    begin(kind->name, now, answer);
    check_run(kind, ref, self);
  }
  workload_release(&self->work);
  if (self->state.status != ROW_OK) return;
  begin("counting and destroying the plan", now, answer);
  /* Our own counts take many times as long as all the rest, and the tests hold them to formulas. */
  if (job->backend->origin != ORIGIN_PLUGIN) return;
  backend_announce(job->backend, STAGE_COUNTING);
  (void)primefft_plan_counts(self->plan, &(primefft_counts){0});
}

/* The caller releases the outcome. */
static result_row plan_and_check(const verification *job, event *now, reference *ref, FILE *answer) {
  const primefft_problem problem = problem_of(job, now);
  trial self = {.backend = job->backend, .state = {.n = problem.n}};
  primefft_plan *plan = NULL;
  begin("making the plan", now, answer);
  backend_announce(job->backend, STAGE_PLANNING);
  if (budget_admits(job->backend->descriptor, &problem, job->budget_seconds, &self.state)) {
    const primefft_status status = primefft_plan_create_with(&plan, job->backend->descriptor, &problem);
    if (status != PRIMEFFT_OK)
      row_reject(&self.state, status == PRIMEFFT_UNSUPPORTED ? ROW_UNSUPPORTED : ROW_FAILED, "%s",
                 primefft_last_error());
  }
  self.plan = plan;
  if (plan) check_plan(job, now, ref, &self, answer);

  /* After a fault the child ends at once: a crash in destroy() would only hide the first finding. */
  backend_announce(job->backend, STAGE_DESTROYING);
  if (!row_is_fault(&self.state)) primefft_plan_destroy(plan);
  isolation_announce(NULL, STAGE_HARNESS);
  return self.state;
}

/* False if the backend is at fault. It is free to refuse the gaps. */
static bool check_problem(const verification *job, size_t index, reference *ref, FILE *answer) {
  event now = {.problem = index, .status = UNDER_WAY};
  result_row outcome = plan_and_check(job, &now, ref, answer);
  const int without_gaps = outcome.status;
  if (without_gaps == ROW_OK && (job->backend->descriptor->flags & PRIMEFFT_BACKEND_LAYOUTS)) {
    now.with_gaps = true;
    row_release(&outcome);
    outcome = plan_and_check(job, &now, ref, answer);
  }
  const bool fine = !row_is_fault(&outcome);
  now.status = fine ? without_gaps : outcome.status;
  send(answer, now);
  if (!fine) answer_write_text(answer, outcome.note);
  row_release(&outcome);
  return fine;
}

static void check_problems(const void *context, FILE *answer) {
  const verification *job = context;
  reference *ref = NULL;
  for (size_t i = 0; i < job->count; i++) {
    if (i == 0 || job->problems[i].n != job->problems[i - 1].n) {
      reference_destroy(ref);
      ref = reference_create(job->problems[i].n);
    }
    if (!check_problem(job, i, ref, answer)) return;
  }
  reference_destroy(ref);
}

static char *name_check(const verification *job, const event *last) {
  char *name = text_copy(last->check ? last->check : "starting");
  const primefft_problem problem = problem_of(job, last);
  if (last->with_gaps)
    text_append(&name, ", with gaps: strides %zu and %zu, distances %zu and %zu", problem.in_stride, problem.out_stride,
                problem.in_distance, problem.out_distance);
  return name;
}

findings verify_backend(const verification *job) {
  const primefft_problem *largest = &job->problems[job->count - 1];
  isolated_run run = isolation_run(check_problems, job, (double)largest->n * (double)largest->batch);
  findings found = {0};
  event last = {0};
  for (event news; !found.reason && fread(&news, sizeof news, 1, run.answer) == 1; last = news) {
    found.passed += news.status == ROW_OK;
    found.unsupported += news.status == ROW_UNSUPPORTED;
    found.skipped += news.status == ROW_SKIPPED;
    if (news.status == ROW_WRONG || news.status == ROW_FAILED) found.reason = answer_read_text(run.answer);
  }
  if (!found.reason && run.fault) found.reason = text_format("it %s", run.fault);
  if (found.reason) {
    found.failing = &job->problems[last.problem];
    found.check = name_check(job, &last);
  }
  isolation_release(&run);
  return found;
}

void findings_release(const findings *found) {
  free(found->check);
  free(found->reason);
}
