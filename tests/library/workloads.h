/* Cases with enough work for threads, which they are allowed two of. Each takes a millisecond or more, so they are
 * thinned out: the families meet every transform, precision and instruction set between them. */
#ifndef TESTS_WORKLOADS_H
#define TESTS_WORKLOADS_H

#include "library/cases.h"

void for_each_heavy_batch(case_check *check);
void for_each_long_transform(case_check *check);

/* A few of both; in a slow run, of `auto` alone. */
void for_some_heavy_cases(case_check *check);

/* Whether one of these cases must be planned with threads. */
bool must_use_threads(const primefft_backend *backend, const primefft_problem *problem);

#endif
