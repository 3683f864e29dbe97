#define _POSIX_C_SOURCE 200809L
#include "stopwatch.h"

#include <time.h>

#include "conversions/conversions.h"
#include "convolution/fft/decomposition.h"
#include "core/backend.h"
#include "least_squares.h"

/* The rounds and their length are judgements. The yardstick defines the unit of all weights: it is said to take this
 * long, divided by the lanes. Changing it takes a new fit of every model. */
static const double scalar_yardstick_ns = 40000;
enum { ROUNDS = 5, YARDSTICK_LENGTH = 509 };
static const double round_ns = 1e5;

double random_unit(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (double)(state >> 11) * 0x1p-53;
}

static double now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e9 * (double)now.tv_sec + (double)now.tv_nsec;
}

typedef struct runner {
  primefft_instance instance;
  char *in, *out, *scratch;
  size_t rows, in_bytes, out_bytes; /* of the loop that a plan for one row needs */
  size_t calls;
} runner;

static double run(const runner *r) {
  const double start = now_ns();
  for (size_t i = 0; i < r->calls; i++)
    for (size_t row = 0; row < r->rows; row++)
      (void)r->instance.execute(r->instance.state, r->in + row * r->in_bytes, r->out + row * r->out_bytes, r->scratch);
  return (now_ns() - start) / (double)r->calls;
}

static bool prepare(runner *r, pf_arena *arena, pf_plan_function *plan, const primefft_problem *problem) {
  *r = (runner){.calls = 1};
  if (pf_builtin_plan(plan, problem, &r->instance) != PRIMEFFT_OK) {
    r->instance.state = NULL;
    return false;
  }
  r->rows = r->instance.flags & PRIMEFFT_INSTANCE_WHOLE_BATCH ? 1 : problem->batch;
  r->in_bytes = primefft_input_bytes(problem) / r->rows;
  r->out_bytes = primefft_output_bytes(problem) / r->rows;
  const size_t reals = primefft_input_bytes(problem) / pf_real_bytes(problem->precision);
  r->in = pf_allocate(arena, reals, pf_real_bytes(problem->precision));
  r->out = pf_allocate(arena, primefft_output_bytes(problem), 1);
  r->scratch = pf_allocate(arena, r->instance.scratch_bytes, 1);
  if (!r->in || !r->out || !r->scratch) return false;
  for (size_t i = 0; i < reals; i++) pf_set_real(r->in, problem->precision, i, random_unit() - 0.5);
  (void)run(r);
  r->calls = (size_t)(round_ns / (run(r) + 1)) + 1;
  return true;
}

/* The same decomposition whatever the weights, which would otherwise move the unit that they are measured in. */
static primefft_status plan_yardstick(pf_planner *planner) {
  const pf_fft_decomposition decomposition = {PF_FFT_CHIRPZ, PF_FFT_OUTER_TRANSPOSES, YARDSTICK_LENGTH, 8, 128, 3,
                                              {4, 4, 8}};
  return pf_plan_in_decomposition(planner, &decomposition);
}

double time_plan(pf_plan_function *plan, const primefft_problem *problem) {
  const primefft_problem fixed = {.n = YARDSTICK_LENGTH, .batch = 1, .isa = problem->isa};
  const double nominal_ns = scalar_yardstick_ns / (double)pf_lanes((pf_target){.isa = problem->isa});
  pf_arena arena = {0};
  runner yardstick = {0}, subject = {0};
  double result = -1;
  if (prepare(&yardstick, &arena, plan_yardstick, &fixed) && prepare(&subject, &arena, plan, problem)) {
    double ratios[ROUNDS];
    for (size_t round = 0; round < ROUNDS; round++) {
      const double yardstick_ns = run(&yardstick);
      ratios[round] = run(&subject) / yardstick_ns;
    }
    result = nominal_ns * median(ratios, ROUNDS) / (double)problem->batch;
  }
  if (yardstick.instance.state) pf_builtin_destroy(yardstick.instance.state);
  if (subject.instance.state) pf_builtin_destroy(subject.instance.state);
  pf_arena_release(&arena);
  return result;
}
