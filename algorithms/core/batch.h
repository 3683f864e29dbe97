/* From a backend's own plan to one for the whole batch, in any layout and on several threads.
 *
 * A backend plans one contiguous row, or a pf_batch_kernel. Parents then add what that lacks, from the inside out:
 *
 *   a loop over the rows                                    batch.c
 *   copies of the rows that it cannot take where they lie   copies.c
 *   threads, each of which takes some of the rows           batch.c
 *
 * None of them does any arithmetic, and threads have no say in what is planned beneath them. So every row of a batch
 * goes through the same operations, and equal rows give equal bits. */
#ifndef PF_BATCH_H
#define PF_BATCH_H

#include "core/builtin.h"

primefft_status pf_plan_batch(pf_planner *planner, pf_plan_function *plan);

/* Nominal nanoseconds for one transform: by a cost model, or for a backend that has none a guess. */
double pf_row_cost(const pf_planner *planner);

/* Straight-line code for a group of rows is used if the batch has a whole group. */
static inline bool pf_fills_group(size_t batch, size_t group) { return group > 1 && batch >= group; }

/* Makes such code the planner's batch kernel, in place of its plan for one row. */
void pf_use_groups(pf_planner *planner, pf_rows_function *run, const void *state, size_t group);

#endif
