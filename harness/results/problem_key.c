/* The columns of a matrix with `batch` of them have strides `batch` and distances 1. Rows leave those fields zero. */
#include "results/problem_key.h"

#include "primefft_backend.h"

primefft_problem problem_in_layout(primefft_problem problem, batch_layout layout) {
  const bool in_columns = layout == LAYOUT_COLUMNS && problem.batch > 1;
  problem.in_stride = problem.out_stride = in_columns ? problem.batch : 0;
  problem.in_distance = problem.out_distance = in_columns ? 1 : 0;
  return problem;
}

static batch_layout layout_of(const primefft_problem *problem) {
  return problem->in_distance == 1 ? LAYOUT_COLUMNS : LAYOUT_ROWS;
}

result_row problem_key(const primefft_problem *problem, const char *backend) {
  const primefft_problem full = primefft_with_defaults(problem);
  result_row key = row_blank();
  key.backend = (char *)backend;
  key.n = full.n;
  key.precision = (int)full.precision;
  key.transform = (int)full.transform;
  key.batch = full.batch;
  key.threads = full.threads;
  key.layout = (int)layout_of(problem);
  return key;
}

size_t problem_real_bytes(const primefft_problem *problem) {
  return problem->precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double);
}

char *problem_group_name(const primefft_problem *problem) {
  const result_row key = problem_key(problem, NULL);
  return row_group_name(&key);
}

uint32_t problem_needs(const primefft_problem *problem) {
  return (layout_of(problem) != LAYOUT_ROWS ? PRIMEFFT_BACKEND_LAYOUTS : 0) |
         (problem->threads > 1 ? PRIMEFFT_BACKEND_THREADS : 0);
}

void problem_list_add(problem_list *list, const primefft_problem *problem) {
  list->problems = grow(list->problems, list->count, sizeof *problem);
  list->problems[list->count++] = *problem;
}
