/* The planner: what a built-in backend, and each part of it, is given to build a plan with. */
#ifndef PF_BUILTIN_H
#define PF_BUILTIN_H

#include "base/arena.h"
#include "base/target.h"
#include "core/outline.h"
#include "core/problem.h"
#include "core/status.h"
#include "math/roots.h"
#include "primefft_backend.h"

/* Does `rows` transforms of a batch, which need not be its first. */
typedef void pf_rows_function(const void *state, const void *in, void *out, void *scratch, size_t rows);

/* What a plan needs of the rows that it is given. core/batch.h makes up for the rest. */
typedef enum pf_row_needs {
  PF_ANY_LAYOUT,  /* none: it follows the problem's layouts */
  PF_PACKED_ROWS, /* the default layout */
  PF_WHOLE_GROUPS /* that, and a multiple of `group` rows */
} pf_row_needs;

/* A plan that takes several rows at once has this in place of the instance's `execute`. A row's result must depend
 * neither on its place nor on the other rows. */
typedef struct pf_batch_kernel {
  pf_rows_function *run;
  const void *state;
  size_t group; /* the rows that it takes together; a power of two for PF_WHOLE_GROUPS */
  pf_row_needs needs;
} pf_batch_kernel;

typedef struct pf_planner {
  const primefft_problem *problem;
  pf_target target;
  pf_arena memory;             /* lives as long as the plan */
  pf_arena temporary;          /* freed when planning ends */
  primefft_instance *instance; /* to fill in: execute, state, scratch_bytes, and error_bound if it is unusual */
  pf_batch_kernel batch;       /* to fill in, if the plan has one */
  double row_cost;             /* nominal nanoseconds for one transform, if a cost model has told */
  size_t threads;              /* that one transform may use */
  size_t threads_taken;        /* the most that the plan or a child uses; see pf_take_threads() */
  bool counts_rationals;       /* set by a backend whose kernels add to pf_tally.rational_muls */
  bool out_of_memory;          /* pf_keep() has failed */
  pf_roots roots;              /* see pf_share_roots() */
  pf_outline outline;          /* the instance's description, and those of its child plans */
} pf_planner;

typedef primefft_status pf_plan_function(pf_planner *planner);

/* Zeroed memory for the state that `execute` receives. A plan that wraps another calls this after that one did. */
void *pf_allocate_state(pf_planner *planner, size_t bytes);

/* A copy that lasts while planning does. NULL when memory is short, and planning then fails, so that a search need not
 * pass the failure up. */
void *pf_keep(pf_planner *planner, const void *value, size_t bytes);

/* How many of the planner's threads a plan should use for that much work. The pool will have them. */
size_t pf_take_threads(pf_planner *planner, double nanoseconds);

/* Appends to the plan's description. */
PF_PRINTF(2) void pf_describe(pf_planner *planner, const char *format, ...);

/* Appends how many threads the plan uses, if that is more than one. */
void pf_describe_threads(pf_planner *planner, size_t threads);

/* Records the reason and returns PRIMEFFT_UNSUPPORTED. */
PF_PRINTF(2) primefft_status pf_unsupported(pf_planner *planner, const char *format, ...);

/* Gives the planner's memory and threads to its finished plan, which holds them until it is destroyed. */
void pf_hand_over(pf_planner *planner);
void pf_builtin_destroy(void *state);

#endif
