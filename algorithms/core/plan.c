/* The public life of a plan: a backend's instance, its scratch, and the loop over rows if it has none of its own. */
#include "core/plan.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/arena.h"
#include "base/target.h"
#include "core/problem.h"
#include "core/status.h"
#include "primefft_backend.h"

struct primefft_plan {
  /* All that a call reads comes first, in one cache line: at the shortest lengths the call is most of the time. */
  primefft_execute_function *execute;
  const void *state;
  void *scratch;
  bool allows_in_place;

  size_t input_row_bytes, output_row_bytes; /* from one row to the next */
  primefft_problem problem;
  const primefft_backend *backend;
  primefft_instance instance;
  pf_arena memory;
};

static primefft_status execute_rows(const void *state, const void *in, void *out, void *scratch) {
  const primefft_plan *plan = state;
  primefft_status status = PRIMEFFT_OK;
  for (size_t row = 0; row < plan->problem.batch && status == PRIMEFFT_OK; row++)
    status = plan->instance.execute(plan->instance.state, (const char *)in + row * plan->input_row_bytes,
                                    (char *)out + row * plan->output_row_bytes, scratch);
  return status;
}

static primefft_status check_descriptor(const primefft_backend *backend) {
  if (!backend) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the backend is NULL");
  if (backend->interface_version != PRIMEFFT_INTERFACE_VERSION)
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the backend was built for interface version %u, and this is version %d",
                   (unsigned)backend->interface_version, PRIMEFFT_INTERFACE_VERSION);
  if (!backend->name || !backend->plan) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the backend lacks a name or plan()");
  return PRIMEFFT_OK;
}

/* A backend that does not know a field would ignore it. */
static primefft_status check_abilities(const primefft_backend *backend, const primefft_problem *problem) {
  const bool has_layout = problem->in_stride || problem->out_stride || problem->in_distance || problem->out_distance;
  if (has_layout && !(backend->flags & PRIMEFFT_BACKEND_LAYOUTS))
    return pf_fail(PRIMEFFT_UNSUPPORTED, "%s takes only contiguous rows, with no strides or distances", backend->name);
  if (problem->threads && !(backend->flags & PRIMEFFT_BACKEND_THREADS))
    return pf_fail(PRIMEFFT_UNSUPPORTED, "%s has no threads", backend->name);
  return PRIMEFFT_OK;
}

/* Completes a plan whose instance has been planned. */
static primefft_status connect(primefft_plan *plan, bool owns_scratch) {
  const primefft_instance *instance = &plan->instance;
  if (!instance->execute) return pf_fail(PRIMEFFT_FAILED, "%s planned no execute function", plan->backend->name);
  if (owns_scratch && instance->scratch_bytes != 0) {
    plan->scratch = pf_allocate(&plan->memory, instance->scratch_bytes, 1);
    if (!plan->scratch)
      return pf_fail(PRIMEFFT_OUT_OF_MEMORY, "out of memory for %zu bytes of scratch", instance->scratch_bytes);
  }
  const bool by_rows = plan->problem.batch > 1 && !(instance->flags & PRIMEFFT_INSTANCE_WHOLE_BATCH);
  plan->execute = by_rows ? execute_rows : instance->execute;
  plan->state = by_rows ? plan : instance->state;
  const pf_layout in = pf_input_layout(&plan->problem), out = pf_output_layout(&plan->problem);
  plan->allows_in_place =
      !pf_is_real(plan->problem.transform) && in.stride == out.stride && in.distance == out.distance;
  plan->input_row_bytes = in.distance * pf_real_bytes(plan->problem.precision);
  plan->output_row_bytes = out.distance * pf_real_bytes(plan->problem.precision);
  return PRIMEFFT_OK;
}

static primefft_status create(primefft_plan **plan, const primefft_backend *backend, const primefft_problem *problem,
                              bool owns_scratch) {
  if (!plan) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the place for the plan is NULL");
  *plan = NULL;
  primefft_problem checked;
  primefft_status status = check_descriptor(backend);
  if (status == PRIMEFFT_OK) status = pf_check_problem(problem, &checked);
  if (status == PRIMEFFT_OK) status = check_abilities(backend, &checked);
  if (status != PRIMEFFT_OK) return status;

  pf_arena memory = {0};
  primefft_plan *made = pf_allocate(&memory, 1, sizeof *made);
  if (!made) return pf_fail(PRIMEFFT_OUT_OF_MEMORY, "out of memory");
  *made = (primefft_plan){.problem = checked, .backend = backend, .memory = memory};

  primefft_instance *instance = &made->instance;
  status = backend->plan(&made->problem, instance);
  instance->description[PRIMEFFT_TEXT_BYTES - 1] = instance->note[PRIMEFFT_TEXT_BYTES - 1] = '\0';
  if (status != PRIMEFFT_OK) {
    (void)pf_fail(status, "%s", instance->note[0] ? instance->note : primefft_status_message(status));
    pf_arena_release(&made->memory);
    return status;
  }
  status = connect(made, owns_scratch);
  if (status == PRIMEFFT_OK)
    *plan = made;
  else
    primefft_plan_destroy(made);
  return status;
}

static primefft_status create_by_name(primefft_plan **plan, const char *backend, const primefft_problem *problem,
                                      bool owns_scratch) {
  if (plan) *plan = NULL;
  if (!backend) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the backend's name is NULL");
  for (size_t i = 0; primefft_backend_name(i); i++)
    if (strcmp(primefft_backend_name(i), backend) == 0)
      return create(plan, primefft_builtin_backend(i), problem, owns_scratch);

  char known[PRIMEFFT_TEXT_BYTES] = "";
  for (size_t i = 0; primefft_backend_name(i); i++) {
    const size_t used = strlen(known);
    (void)snprintf(known + used, sizeof known - used, "%s%s", i ? ", " : "", primefft_backend_name(i));
  }
  return pf_fail(PRIMEFFT_BAD_ARGUMENT, "unknown backend '%.100s'; the library has %s", backend, known);
}

primefft_status primefft_plan_create_with(primefft_plan **plan, const primefft_backend *backend,
                                          const primefft_problem *problem) {
  return create(plan, backend, problem, true);
}

primefft_status primefft_plan_create(primefft_plan **plan, const char *backend, const primefft_problem *problem) {
  return create_by_name(plan, backend, problem, true);
}

primefft_status pf_plan_create_without_scratch(primefft_plan **plan, const char *backend,
                                               const primefft_problem *problem) {
  return create_by_name(plan, backend, problem, false);
}

static bool can_execute(const primefft_plan *plan, const void *in, const void *out) {
  return plan && in && out && (in != out || plan->allows_in_place);
}

__attribute__((cold, noinline)) static primefft_status refuse_to_execute(const primefft_plan *plan, const void *in,
                                                                         const void *out) {
  if (!plan) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the plan is NULL");
  if (!in || !out) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the %s is NULL", in ? "output" : "input");
  if (pf_is_real(plan->problem.transform))
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "a real transform cannot run in place");
  return pf_fail(PRIMEFFT_BAD_ARGUMENT, "in place, the input and the output must have the same stride and distance");
}

primefft_status primefft_execute(const primefft_plan *plan, const void *in, void *out) {
  if (!can_execute(plan, in, out)) return refuse_to_execute(plan, in, out);
  return plan->execute(plan->state, in, out, plan->scratch);
}

primefft_status primefft_execute_with_scratch(const primefft_plan *plan, const void *in, void *out, void *scratch) {
  if (!can_execute(plan, in, out)) return refuse_to_execute(plan, in, out);
  if (plan->instance.scratch_bytes == 0) return plan->execute(plan->state, in, out, NULL);
  if (!scratch) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the scratch is NULL, and this plan needs some");
  return plan->execute(plan->state, in, out,
                       (char *)scratch + (-(uintptr_t)scratch & (PRIMEFFT_SCRATCH_ALIGNMENT - 1)));
}

void primefft_plan_destroy(primefft_plan *plan) {
  if (!plan) return;
  if (plan->backend->destroy) plan->backend->destroy(plan->instance.state);
  pf_arena_release(&plan->memory);
}

size_t primefft_plan_scratch_bytes(const primefft_plan *plan) {
  return plan && plan->instance.scratch_bytes ? plan->instance.scratch_bytes + PRIMEFFT_SCRATCH_ALIGNMENT - 1 : 0;
}

size_t primefft_plan_bytes(const primefft_plan *plan) {
  return plan && plan->instance.state_bytes ? plan->instance.state_bytes + plan->memory.bytes : 0;
}

const char *primefft_plan_description(const primefft_plan *plan) { return plan ? plan->instance.description : ""; }

const char *primefft_plan_tree(const primefft_plan *plan) {
  return plan && plan->instance.tree ? plan->instance.tree : primefft_plan_description(plan);
}

const char *primefft_plan_isa(const primefft_plan *plan) {
  return plan && plan->instance.isa ? plan->instance.isa : "";
}

const char *primefft_plan_note(const primefft_plan *plan) { return plan ? plan->instance.note : ""; }

double primefft_plan_error_bound(const primefft_plan *plan) {
  if (!plan) return 0;
  if (plan->instance.error_bound > 0) return plan->instance.error_bound;
  /* The error of a stable FFT grows as sqrt(log n), and that of a plain sum of n terms as sqrt(n). Both bounds are
   * about ten times what good code gives. */
  const double n = (double)plan->problem.n;
  const double growth = plan->backend->flags & PRIMEFFT_BACKEND_QUADRATIC ? sqrt(n) : sqrt(log2(n));
  return 4 * (1 + growth) * (plan->problem.precision == PRIMEFFT_F32 ? (double)FLT_EPSILON : DBL_EPSILON);
}

primefft_status primefft_plan_counts(const primefft_plan *plan, primefft_counts *counts) {
  if (!plan || !counts) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the plan or the place for its counts is NULL");
  *counts = (primefft_counts){.rational_muls = -1};
  const primefft_backend *backend = plan->backend;
  const primefft_status status = backend->count ? backend->count(&plan->problem, counts) : PRIMEFFT_UNSUPPORTED;
  if (status == PRIMEFFT_OK) return status;
  return pf_fail(status, "%s gave no operation counts: %s", backend->name, primefft_status_message(status));
}
