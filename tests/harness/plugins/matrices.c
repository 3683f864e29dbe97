/* Backends with layouts and threads, for testing the harness: a correct DFT (f64, complex), and copies of it with one
 * fault each. None starts a thread, as "at most" allows. Built WITHOUT_FEATURES, they are as of release 1.0.0. */
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>

#include "primefft_backend.h"

typedef enum fault {
  NO_FAULT,
  IGNORES_LAYOUT,
  SKIPS_LAST_COLUMN,
  CRASHES_ON_COLUMNS,
  WRITES_GAPS,
  READS_GAPS,
  MIXES_UP_SIDES,
  ROUNDS_LAST_ROW,
  ROUNDS_WITH_THREADS,
} fault;

enum { LONGEST = 32 };

typedef struct matrix {
  primefft_problem problem;
  fault fault;
  double roots[2 * LONGEST];
} matrix;

static void transform(const matrix *self, const double *x, double *y) {
  const size_t n = self->problem.n;
  for (size_t k = 0; k < n; k++) {
    y[2 * k] = y[2 * k + 1] = 0;
    for (size_t j = 0; j < n; j++) {
      const double *w = &self->roots[2 * (j * k % n)], *point = &x[2 * j * self->problem.in_stride];
      y[2 * k] += point[0] * w[0] - point[1] * w[1];
      y[2 * k + 1] += point[0] * w[1] + point[1] * w[0];
    }
  }
}

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  (void)scratch;
  const matrix *self = state;
  const primefft_problem *problem = &self->problem;
  const bool in_columns = problem->in_distance == 1;
  const bool has_gaps = problem->out_stride > (in_columns ? problem->batch : 1);
  if (self->fault == CRASHES_ON_COLUMNS && in_columns) raise(SIGSEGV);
  const size_t rows = problem->batch - (self->fault == SKIPS_LAST_COLUMN && in_columns);
  for (size_t row = 0; row < rows; row++) {
    const double *x = (const double *)in + 2 * row * problem->in_distance;
    double y[2 * LONGEST] = {0}, *target = (double *)out + 2 * row * problem->out_distance;
    transform(self, x, y);
    if (self->fault == READS_GAPS && has_gaps) y[0] += 0 * x[2 * problem->in_stride - 1];
    if ((self->fault == ROUNDS_LAST_ROW && row + 1 == rows) ||
        (self->fault == ROUNDS_WITH_THREADS && problem->threads > 1))
      y[0] = nextafter(y[0], 9);
    for (size_t i = 0; i < 2 * problem->n; i++) target[i / 2 * 2 * problem->out_stride + i % 2] = y[i];
  }
  if (self->fault == WRITES_GAPS && has_gaps) ((double *)out)[2 * problem->out_stride - 1] = 0;
  return PRIMEFFT_OK;
}

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance, fault kind) {
  if (problem->n < 2 || problem->n > LONGEST || problem->precision != PRIMEFFT_F64 ||
      problem->transform > PRIMEFFT_BACKWARD)
    return PRIMEFFT_UNSUPPORTED;
  matrix *self = malloc(sizeof *self);
  if (!self) return PRIMEFFT_OUT_OF_MEMORY;
  const primefft_problem rows = {.n = problem->n, .batch = problem->batch};
  *self = (matrix){.problem = primefft_with_defaults(kind == IGNORES_LAYOUT ? &rows : problem), .fault = kind};
  if (kind == MIXES_UP_SIDES) self->problem.out_stride = self->problem.in_stride;
  for (size_t j = 0; j < problem->n; j++) {
    const double angle = (problem->transform == PRIMEFFT_FORWARD ? -2 : 2) * acos(-1) * (double)j / (double)problem->n;
    self->roots[2 * j] = cos(angle);
    self->roots[2 * j + 1] = sin(angle);
  }
  instance->state = self;
  instance->execute = execute;
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  return PRIMEFFT_OK;
}

#define EACH_SPECIMEN(X)                                                                                               \
  X(matrix, NO_FAULT)                                                                                                  \
  X(ignores_layout, IGNORES_LAYOUT)                                                                                    \
  X(skips_last_column, SKIPS_LAST_COLUMN)                                                                              \
  X(crashes_on_columns, CRASHES_ON_COLUMNS)                                                                            \
  X(writes_gaps, WRITES_GAPS)                                                                                          \
  X(reads_gaps, READS_GAPS)                                                                                            \
  X(mixes_up_sides, MIXES_UP_SIDES)                                                                                    \
  X(rounds_last_row, ROUNDS_LAST_ROW)                                                                                  \
  X(rounds_with_threads, ROUNDS_WITH_THREADS)

#define PLANNER(id, kind)                                                                                              \
  static primefft_status plan_##id(const primefft_problem *problem, primefft_instance *instance) {                     \
    return plan(problem, instance, kind);                                                                              \
  }
EACH_SPECIMEN(PLANNER)

#ifdef WITHOUT_FEATURES
#define FLAGS 0
#else
#define FLAGS (PRIMEFFT_BACKEND_LAYOUTS | PRIMEFFT_BACKEND_THREADS)
#endif

#define DESCRIPTOR(id, kind)                                                                                           \
  {.interface_version = PRIMEFFT_INTERFACE_VERSION, .flags = FLAGS, .name = #id, .plan = plan_##id, .destroy = free},

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backends[] = {EACH_SPECIMEN(DESCRIPTOR)};
  return index < sizeof backends / sizeof *backends ? &backends[index] : NULL;
}
