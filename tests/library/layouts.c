#include "library/layouts.h"

#include <string.h>

#include "library/trial.h"

typedef struct steps {
  size_t stride, distance;
} steps;

static steps steps_of(layout_kind kind, bool is_input, size_t points, size_t rows, bool is_real) {
  const steps packed = {0, 0}, columns = {rows, 1};
  const size_t two_complex = is_real ? 4 : 2;
  switch (kind) {
  case COLUMNS: return columns;
  case SOME_COLUMNS: return (steps){rows + 3, 1};
  case PADDED_ROWS: return (steps){0, points + 5};
  case SPARSE: return is_input ? (steps){3, 3 * points + 1} : (steps){2 * rows + 1, 2};
  case COLUMNS_TO_ROWS: return is_input ? columns : packed;
  case ROWS_TO_COLUMNS: return is_input ? packed : columns;
  case SLIDING_WINDOW: return is_input ? (steps){0, points / 4 + 1} : packed;
  case EVEN_ELEMENTS: return (steps){two_complex, 0};
  case WOVEN: return (steps){rows, rows + 1};
  default: return packed;
  }
}

primefft_problem with_layout(primefft_problem problem, layout_kind kind) {
  const steps in =
      steps_of(kind, true, primefft_input_points(&problem), problem.batch, problem.transform == PRIMEFFT_R2C);
  const steps out =
      steps_of(kind, false, primefft_output_points(&problem), problem.batch, problem.transform == PRIMEFFT_C2R);
  problem.in_stride = in.stride;
  problem.in_distance = in.distance;
  problem.out_stride = out.stride;
  problem.out_distance = out.distance;
  return problem;
}

bool has_layout(const primefft_problem *problem) {
  return problem->in_stride || problem->out_stride || problem->in_distance || problem->out_distance;
}

static side side_of(const primefft_problem *problem, size_t points, steps given, bool is_real) {
  const size_t bytes = (is_real ? 1 : 2) * real_bytes(problem), stride = given.stride ? given.stride : 1;
  return (side){points, problem->batch ? problem->batch : 1, bytes, stride * bytes,
                (given.distance ? given.distance : points * stride) * bytes};
}

side input_side(const primefft_problem *problem) {
  return side_of(problem, primefft_input_points(problem), (steps){problem->in_stride, problem->in_distance},
                 problem->transform == PRIMEFFT_R2C);
}

side output_side(const primefft_problem *problem) {
  return side_of(problem, primefft_output_points(problem), (steps){problem->out_stride, problem->out_distance},
                 problem->transform == PRIMEFFT_C2R);
}

bool can_run_in_place(const primefft_problem *problem) {
  const side from = input_side(problem), to = output_side(problem);
  return is_complex(problem) && from.point_step == to.point_step && from.row_step == to.row_step;
}

side packed_side(side s) {
  return (side){s.points, s.rows, s.element_bytes, s.element_bytes, s.points * s.element_bytes};
}

static size_t offset(side s, size_t row, size_t point) { return row * s.row_step + point * s.point_step; }

/* The points that one call of memcpy() can take. */
static size_t run_of(side s) { return s.point_step == s.element_bytes ? s.points : 1; }

void copy_elements(side to_side, void *to, side from_side, const void *from) {
  const size_t run = run_of(to_side) == run_of(from_side) ? run_of(to_side) : 1;
  for (size_t row = 0; row < to_side.rows; row++)
    for (size_t point = 0; point < to_side.points; point += run)
      memcpy((char *)to + offset(to_side, row, point), (const char *)from + offset(from_side, row, point),
             run * to_side.element_bytes);
}

void fill_elements(side s, void *buffer, int byte) {
  const size_t run = run_of(s);
  for (size_t row = 0; row < s.rows; row++)
    for (size_t point = 0; point < s.points; point += run)
      memset((char *)buffer + offset(s, row, point), byte, run * s.element_bytes);
}

bool have_same_elements(side s, const void *a, const void *b) {
  const size_t run = run_of(s);
  for (size_t row = 0; row < s.rows; row++)
    for (size_t point = 0; point < s.points; point += run) {
      const size_t at = offset(s, row, point);
      if (memcmp((const char *)a + at, (const char *)b + at, run * s.element_bytes) != 0) return false;
    }
  return true;
}
