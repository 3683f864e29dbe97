/* The rules of primefft_execute(), and for our own backends the promise of equal bits. */
#include "measure/checks.h"

#include <math.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Enough that a short transform's error is an average, and not one unlucky input. A judgement. */
enum { POINTS_FOR_EACH_CHECK = 64 };

static void call_plainly(trial *self) { workload_check(&self->work, self->plan, &self->errors, &self->state); }

static void call_unaligned(trial *self) {
  workload shifted = self->work;
  shifted.in -= problem_real_bytes(&self->work.problem);
  shifted.out -= problem_real_bytes(&self->work.problem);
  workload_check(&shifted, self->plan, &self->errors, &self->state);
}

static bool allows_in_place(const trial *self) {
  const primefft_problem *problem = &self->work.problem;
  return problem->transform != PRIMEFFT_R2C && problem->transform != PRIMEFFT_C2R &&
         problem->in_stride == problem->out_stride && problem->in_distance == problem->out_distance;
}

static void call_in_place(trial *self) {
  workload_check_in_place(&self->work, self->plan, &self->errors, &self->state);
}

/* ---- Protected pages ---- */

/* Memory that ends, or starts, at a page that cannot be touched. */
typedef struct fenced {
  unsigned char *pages, *data;
  size_t page_bytes;
} fenced;

static fenced fenced_create(size_t bytes, bool at_end) {
  const size_t page = (size_t)sysconf(_SC_PAGESIZE), usable = (bytes / page + 1) * page;
  fenced memory = {.page_bytes = usable + 2 * page};
  memory.pages = mmap(NULL, memory.page_bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory.pages == MAP_FAILED || mprotect(memory.pages + page, usable, PROT_READ | PROT_WRITE) != 0) return memory;
  memory.data = memory.pages + page + (at_end ? usable - bytes : 0);
  memset(memory.data, 0xFF, bytes); /* NaNs in either precision */
  return memory;
}

static void fenced_release(fenced memory) {
  if (memory.pages != MAP_FAILED) (void)munmap(memory.pages, memory.page_bytes);
}

static void compare(trial *self, workload *work, primefft_status status) {
  if (status == PRIMEFFT_OK)
    workload_compare(work, &self->errors);
  else
    row_reject(&self->state, ROW_FAILED, "executing failed: %s", primefft_status_message(status));
}

static void call_on_dirty_scratch(trial *self) {
  workload *work = &self->work;
  const fenced scratch = fenced_create(primefft_plan_scratch_bytes(self->plan), true);
  workload_restore_input(work);
  workload_clear_output(work);
  compare(self, work,
          scratch.data ? primefft_execute_with_scratch(self->plan, work->in, work->out, scratch.data)
                       : PRIMEFFT_OUT_OF_MEMORY);
  fenced_release(scratch);
}

static void call_fenced(trial *self, bool at_end) {
  workload moved = self->work;
  const fenced in = fenced_create(moved.input.bytes, at_end), out = fenced_create(moved.output.bytes, at_end);
  moved.in = in.data;
  moved.out = out.data;
  if (in.data) workload_restore_input(&moved);
  compare(self, &moved, in.data && out.data ? primefft_execute(self->plan, in.data, out.data) : PRIMEFFT_OUT_OF_MEMORY);
  fenced_release(in);
  fenced_release(out);
}

static void call_before_fence(trial *self) { call_fenced(self, true); }
static void call_after_fence(trial *self) { call_fenced(self, false); }

/* ---- Equal bits, which peers and plugins do not promise ---- */

static bool is_our_batch(const trial *self) {
  return self->backend->origin == ORIGIN_BUILT_IN && self->work.problem.batch > 1;
}

static bool is_ours_with_threads(const trial *self) {
  return self->backend->origin == ORIGIN_BUILT_IN && self->work.problem.threads > 1;
}

static void repeat_first_row(void *rows, size_t count, size_t bytes) {
  for (size_t row = 1; row < count; row++) memcpy((char *)rows + row * (bytes / count), rows, bytes / count);
}

/* One short row is too few points to hold to the error bound, which the other checks do. */
static void call_on_equal_rows(trial *self) {
  workload *work = &self->work;
  const size_t rows = work->problem.batch, row_bytes = work->output.packed_bytes / rows;
  repeat_first_row(work->original, rows, work->input.packed_bytes);
  workload_check(work, self->plan, &(reference_errors){0}, &self->state);
  for (size_t row = 1; row < rows && self->state.status == ROW_OK; row++)
    if (memcmp(work->result, (char *)work->result + row * row_bytes, row_bytes) != 0)
      row_reject(&self->state, ROW_WRONG, "transforms 0 and %zu have the same input, and other bits in their output",
                 row);
}

static void call_beside_one_thread(trial *self) {
  workload *work = &self->work;
  primefft_problem problem = work->problem;
  problem.threads = 1;
  primefft_plan *alone = NULL;
  if (primefft_plan_create_with(&alone, self->backend->descriptor, &problem) != PRIMEFFT_OK) {
    row_reject(&self->state, ROW_FAILED, "planning for one thread failed: %s", primefft_last_error());
    return;
  }
  void *bits = allocate(work->output.packed_bytes, 1);
  if (workload_check(work, alone, &self->errors, &self->state)) {
    memcpy(bits, work->result, work->output.packed_bytes);
    call_plainly(self);
  }
  if (self->state.status == ROW_OK && memcmp(bits, work->result, work->output.packed_bytes) != 0)
    row_reject(&self->state, ROW_WRONG, "the output has other bits than with one thread");
  free(bits);
  primefft_plan_destroy(alone);
}

const check checks[] = {{"random input", call_plainly, .with_gaps = true},
                        {"buffers aligned only to their elements", .call = call_unaligned},
                        {"in place", call_in_place, allows_in_place, .with_gaps = true},
                        {"scratch that is full of NaNs and ends at a protected page", .call = call_on_dirty_scratch},
                        {"buffers that end at a protected page", call_before_fence, .with_gaps = true},
                        {"buffers that start after a protected page", .call = call_after_fence},
                        {"threads do not change the bits", call_beside_one_thread, .applies = is_ours_with_threads},
                        /* The last, as it changes the input. */
                        {"equal rows give equal bits", call_on_equal_rows, is_our_batch, .with_gaps = true},
                        {0}};

static double output_real(const trial *self, size_t index) {
  return problem_real_bytes(&self->work.problem) == sizeof(float) ? (double)((const float *)self->work.result)[index]
                                                                  : ((const double *)self->work.result)[index];
}

static void judge(trial *self) {
  size_t worst = 0;
  long double worst_error = 0;
  for (size_t i = 0; i < reference_output_reals(&self->work.problem) && !isnan(worst_error); i++) {
    const long double error = fabsl(output_real(self, i) - self->work.expected[i]);
    if (error <= worst_error) continue;
    worst = i;
    worst_error = error;
  }
  char *example = text_format("; real number %zu of the output is %.17g, not %.17Lg", worst, output_real(self, worst),
                              self->work.expected[worst]);
  workload_judge(self->plan, &self->errors, example, &self->state);
  free(example);
}

void check_run(const check *kind, reference *ref, trial *self) {
  const size_t points = self->work.problem.n * self->work.problem.batch;
  self->errors = (reference_errors){0};
  for (size_t done = 0; done < POINTS_FOR_EACH_CHECK && self->state.status == ROW_OK; done += points) {
    isolation_announce(NULL, STAGE_HARNESS);
    /* The reference is most of the time. Two long inputs show up a backend that depends on its previous call. */
    if (points < POINTS_FOR_EACH_CHECK || self->inputs++ < 2) workload_next_input(&self->work, ref);
    backend_announce(self->backend, STAGE_EXECUTING);
    kind->call(self);
  }
  if (self->state.status == ROW_OK) judge(self);
}
