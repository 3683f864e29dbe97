/* Between the library's problems, which have strides, and the keys of rows, which name a layout. */
#ifndef HARNESS_PROBLEM_KEY_H
#define HARNESS_PROBLEM_KEY_H

#include "results/row.h"

/* The problem in that layout, on both sides and without gaps. One column is a row, so a batch of 1 stays as it is. */
primefft_problem problem_in_layout(primefft_problem problem, batch_layout layout);

/* A blank row with the problem's key. It borrows `backend`, which may be NULL. */
result_row problem_key(const primefft_problem *problem, const char *backend);

/* Of one real number. */
size_t problem_real_bytes(const primefft_problem *problem);

/* As row_group_name(). */
char *problem_group_name(const primefft_problem *problem);

/* Those of PRIMEFFT_BACKEND_LAYOUTS and PRIMEFFT_BACKEND_THREADS that a backend needs for the problem. */
uint32_t problem_needs(const primefft_problem *problem);

/* Start from zeros, and free `problems`. */
typedef struct problem_list {
  primefft_problem *problems;
  size_t count;
} problem_list;

void problem_list_add(problem_list *list, const primefft_problem *problem);

#endif
