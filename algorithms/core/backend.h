/* A built-in backend is a single planning function. PF_BACKEND makes a descriptor of it that picks the target, runs
 * batches, owns the memory, and measures operation counts by planning for the counting target and running that. */
#ifndef PF_BACKEND_H
#define PF_BACKEND_H

#include "core/builtin.h"

primefft_status pf_builtin_plan(pf_plan_function *plan, const primefft_problem *problem, primefft_instance *instance);
primefft_status pf_builtin_count(pf_plan_function *plan, const primefft_problem *problem, primefft_counts *counts);

/* Defines the descriptor `pf_<id>_backend`, for backends/list.c. backends/naive.c is a whole example. */
#define PF_BACKEND(id, plan_function, backend_name, backend_flags, backend_summary)                                    \
  static primefft_status id##_plan(const primefft_problem *problem, primefft_instance *instance) {                     \
    return pf_builtin_plan(plan_function, problem, instance);                                                          \
  }                                                                                                                    \
  static primefft_status id##_count(const primefft_problem *problem, primefft_counts *counts) {                        \
    return pf_builtin_count(plan_function, problem, counts);                                                           \
  }                                                                                                                    \
  const primefft_backend pf_##id##_backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,                         \
                                              .flags = PRIMEFFT_BACKEND_LAYOUTS | PRIMEFFT_BACKEND_THREADS |           \
                                                       (backend_flags),                                                \
                                              .name = (backend_name),                                                  \
                                              .summary = (backend_summary),                                            \
                                              .plan = id##_plan,                                                       \
                                              .destroy = pf_builtin_destroy,                                           \
                                              .count = id##_count,                                                     \
                                              .version = primefft_version}

#endif
