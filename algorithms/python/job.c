#include "job.h"

#include "base/arena.h"
#include "finish.h"
#include "primefft_backend.h"

static ptrdiff_t real_bytes(const primefft_problem *problem) { return problem->precision == PRIMEFFT_F32 ? 4 : 8; }

static output_block output_of(const primefft_problem *problem) {
  const ptrdiff_t width = problem->transform == PRIMEFFT_C2R ? 1 : 2;
  return (output_block){.n = (ptrdiff_t)problem->n,
                        .points = (ptrdiff_t)primefft_output_points(problem),
                        .batch = (ptrdiff_t)problem->batch,
                        .width = width,
                        .stride = width * (ptrdiff_t)problem->out_stride,
                        .distance = width * (ptrdiff_t)problem->out_distance};
}

void job_extents(const job *j, extent *in, extent *out) {
  const primefft_problem *problem = j->problem;
  const ptrdiff_t bytes = real_bytes(problem), element = problem->transform == PRIMEFFT_R2C ? bytes : 2 * bytes;
  *in = (extent){0, element};
  extend(in, (ptrdiff_t)primefft_input_points(problem), element * (ptrdiff_t)problem->in_stride);
  extend(in, (ptrdiff_t)problem->batch, element * (ptrdiff_t)problem->in_distance);

  const output_block block = output_of(problem);
  *out = (extent){0, block.width * bytes};
  extend(out, j->steps & FINISH_MIRROR ? block.n : block.points, block.stride * bytes);
  extend(out, block.batch, block.distance * bytes);
  for (size_t i = 0; i < j->loop_count; i++) {
    extend(in, j->loops[i].count, j->loops[i].in_step);
    extend(out, j->loops[i].count, j->loops[i].out_step);
  }
}

static primefft_status run_batch(const job *j, const char *in, char *out, void *scratch) {
  const primefft_status status = primefft_execute_with_scratch(j->plan, in, out, scratch);
  if (status != PRIMEFFT_OK || (j->steps == 0 && j->scale == 1)) return status;
  const output_block block = output_of(j->problem);
  (j->problem->precision == PRIMEFFT_F32 ? finish_float : finish_double)(&block, out, j->steps, j->scale);
  return PRIMEFFT_OK;
}

static primefft_status run_loops(const job *j, size_t depth, const char *in, char *out, void *scratch) {
  if (depth == j->loop_count) return run_batch(j, in, out, scratch);
  const loop *l = &j->loops[depth];
  primefft_status status = PRIMEFFT_OK;
  for (ptrdiff_t i = 0; i < l->count && status == PRIMEFFT_OK; i++)
    status = run_loops(j, depth + 1, in + i * l->in_step, out + i * l->out_step, scratch);
  return status;
}

primefft_status run_job(const job *j, const void *in, void *out, void *scratch) {
  const size_t scratch_bytes = primefft_plan_scratch_bytes(j->plan);
  if (scratch || scratch_bytes == 0) return run_loops(j, 0, in, out, scratch);
  pf_arena memory = {0};
  void *own = pf_allocate(&memory, scratch_bytes, 1);
  const primefft_status status = own ? run_loops(j, 0, in, out, own) : PRIMEFFT_OUT_OF_MEMORY;
  pf_arena_release(&memory);
  return status;
}
