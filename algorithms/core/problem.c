#include "core/problem.h"

#include "base/target.h"
#include "core/status.h"
#include "math/primes.h"
#include "primefft_backend.h"

_Static_assert(sizeof(primefft_problem) == 2 * sizeof(size_t) + 28 * sizeof(uint32_t), "the problem keeps its size");

static size_t input_width(const primefft_problem *problem) { return problem->transform == PRIMEFFT_R2C ? 1 : 2; }
static size_t output_width(const primefft_problem *problem) { return problem->transform == PRIMEFFT_C2R ? 1 : 2; }

/* One side of a problem, as the caller gives it: in elements, with zero for a default. */
typedef struct side {
  const char *name;
  size_t points, element_bytes, stride, distance;
} side;

/* Fills in the defaults. A stride or a distance that is never applied gets its default too. */
static primefft_status check_extent(side *s, size_t batch) {
  const size_t limit = PTRDIFF_MAX / s->element_bytes - 1; /* for the index of the last element */
  if (s->stride == 0) s->stride = 1;
  if (s->points > 1 && s->stride > limit / (s->points - 1))
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "%zu points with %s_stride %zu do not fit in the address space", s->points,
                   s->name, s->stride);
  if (s->distance == 0) s->distance = s->points * s->stride;
  if (s->points == 1) s->stride = 1;
  if (batch == 1) s->distance = s->points * s->stride;
  if (batch > 1 && s->distance > (limit - (s->points - 1) * s->stride) / (batch - 1))
    return pf_fail(PRIMEFFT_BAD_ARGUMENT,
                   "a batch of %zu with %s_stride %zu and %s_distance %zu does not fit in the address space", batch,
                   s->name, s->stride, s->name, s->distance);
  return PRIMEFFT_OK;
}

/* The least j and t with j stride = t distance are the other's step over their greatest common divisor. */
static primefft_status check_outputs_apart(const side *out, size_t batch) {
  const size_t divisor = pf_gcd(out->stride, out->distance);
  const size_t point = out->distance / divisor, transform = out->stride / divisor;
  if (point >= out->points || transform >= batch) return PRIMEFFT_OK;
  return pf_fail(PRIMEFFT_BAD_ARGUMENT,
                 "the outputs overlap: with out_stride %zu and out_distance %zu, point %zu of transform 0 is also "
                 "point 0 of transform %zu",
                 out->stride, out->distance, point, transform);
}

static void store_side(const side *s, size_t *stride, size_t *distance) {
  *stride = s->stride == 1 ? 0 : s->stride;
  *distance = s->distance == s->points * s->stride ? 0 : s->distance;
}

static primefft_status check_layouts(primefft_problem *problem) {
  const size_t real_bytes = pf_real_bytes(problem->precision);
  side in = {"in", primefft_input_points(problem), input_width(problem) * real_bytes, problem->in_stride,
             problem->in_distance};
  side out = {"out", primefft_output_points(problem), output_width(problem) * real_bytes, problem->out_stride,
              problem->out_distance};
  primefft_status status = check_extent(&in, problem->batch);
  if (status == PRIMEFFT_OK) status = check_extent(&out, problem->batch);
  if (status == PRIMEFFT_OK) status = check_outputs_apart(&out, problem->batch);
  store_side(&in, &problem->in_stride, &problem->in_distance);
  store_side(&out, &problem->out_stride, &problem->out_distance);
  return status;
}

primefft_status pf_check_problem(const primefft_problem *problem, primefft_problem *checked) {
  if (!problem) return pf_fail(PRIMEFFT_BAD_ARGUMENT, "the problem is NULL");
  if (problem->n < 1 || problem->n > PRIMEFFT_MAX_N)
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "n is %zu, but must be from 1 to %d", problem->n, PRIMEFFT_MAX_N);
  if ((unsigned)problem->precision > PRIMEFFT_F32)
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "unknown precision %d", (int)problem->precision);
  if ((unsigned)problem->transform > PRIMEFFT_C2R)
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "unknown transform %d", (int)problem->transform);
  if (!primefft_isa_name(problem->isa))
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "unknown instruction set %d", (int)problem->isa);
  if (problem->batch > PTRDIFF_MAX / (2 * pf_real_bytes(problem->precision)) / problem->n)
    return pf_fail(PRIMEFFT_BAD_ARGUMENT, "a batch of %zu rows of %zu does not fit in the address space",
                   problem->batch, problem->n);
  for (size_t i = 0; i < sizeof problem->reserved / sizeof *problem->reserved; i++)
    if (problem->reserved[i] != 0)
      return pf_fail(PRIMEFFT_BAD_ARGUMENT, "a reserved field of the problem is not zero: the problem was not "
                                            "initialised, or it needs a newer library");
  *checked = *problem;
  if (checked->batch == 0) checked->batch = 1;
  if (checked->threads == 1) checked->threads = 0;
  return check_layouts(checked);
}

pf_layout pf_input_layout(const primefft_problem *problem) {
  const primefft_problem full = primefft_with_defaults(problem);
  const size_t width = input_width(problem);
  return (pf_layout){primefft_input_points(problem), width, width * full.in_stride, width * full.in_distance};
}

pf_layout pf_output_layout(const primefft_problem *problem) {
  const primefft_problem full = primefft_with_defaults(problem);
  const size_t width = output_width(problem);
  return (pf_layout){primefft_output_points(problem), width, width * full.out_stride, width * full.out_distance};
}

static size_t buffer_bytes(const primefft_problem *problem, pf_layout layout_of(const primefft_problem *)) {
  primefft_problem checked = {0};
  if (pf_check_problem(problem, &checked) != PRIMEFFT_OK) return 0;
  const pf_layout layout = layout_of(&checked);
  return ((layout.points - 1) * layout.stride + (checked.batch - 1) * layout.distance + layout.width) *
         pf_real_bytes(checked.precision);
}

size_t primefft_input_bytes(const primefft_problem *problem) { return buffer_bytes(problem, pf_input_layout); }

size_t primefft_output_bytes(const primefft_problem *problem) { return buffer_bytes(problem, pf_output_layout); }
