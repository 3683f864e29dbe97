/* Plans made of plans, and the choice among them.
 *
 * Planning has two steps. A solver looks at a problem and offers a recipe: its choices, the time that the cost model
 * predicts for them, and the function that builds them. That is quick, and makes no tables. Only the cheapest recipe
 * is built. A solver that splits its problem asks for recipes of the parts, adds their costs to its own, and when it
 * is built turns them into child plans:
 *
 *     pf_recipe half = pf_solve(planner, pf_solve_any, smaller_problem, limit);     in the solver
 *     pf_plan_child(planner, &half, &state->half);                                  in its build function
 *     pf_run(&state->half, in, out, scratch + own_scratch_bytes);                   in its kernel
 *
 * A child shares its parent's target, so in a counted plan it counts too, and its parent's arenas, so a failure at
 * any depth needs no clean-up. */
#ifndef PF_RECIPE_H
#define PF_RECIPE_H

#include "core/builtin.h"

/* Plans planner->problem in the way that `choices` says. */
typedef primefft_status pf_build_function(pf_planner *planner, const void *choices);

typedef struct pf_recipe {
  primefft_problem problem;
  double cost;              /* nominal nanoseconds for one transform of the batch */
  pf_build_function *build; /* NULL while nothing has been offered */
  const void *choices;      /* lasts while planning does */
} pf_recipe;

/* Offers what it has for best->problem. It may give up as soon as it cannot beat best->cost. */
typedef void pf_solver(pf_planner *planner, pf_recipe *best);

/* Replaces `best` if `cost` is less, and then keeps a copy of the `bytes` at `choices`. */
void pf_offer(pf_planner *planner, pf_recipe *best, double cost, pf_build_function *build, const void *choices,
              size_t bytes);

/* The solver's cheapest recipe. If it has none below `limit`, the cost is infinite and `build` is NULL. */
pf_recipe pf_solve(pf_planner *planner, pf_solver *solver, primefft_problem problem, double limit);

/* Builds a recipe for the planner's own problem. */
primefft_status pf_build(pf_planner *planner, const pf_recipe *recipe);

/* Solves and builds the planner's own problem, which the solver must be able to do. */
primefft_status pf_plan_by(pf_planner *planner, pf_solver *solver);

/* A single transform in the planner's precision. */
static inline primefft_problem pf_part(const pf_planner *planner, size_t n, primefft_transform transform) {
  return (primefft_problem){
      .n = n, .batch = 1, .precision = planner->target.precision, .transform = transform, .isa = planner->target.isa};
}

typedef struct pf_child {
  primefft_execute_function *execute;
  const void *state;
  size_t scratch_bytes;
} pf_child;

/* Builds a recipe that may use so many threads, and hangs its description under the planner's. */
primefft_status pf_plan_threaded_child(pf_planner *planner, const pf_recipe *recipe, size_t threads, pf_child *child);

static inline primefft_status pf_plan_child(pf_planner *planner, const pf_recipe *recipe, pf_child *child) {
  return pf_plan_threaded_child(planner, recipe, 1, child);
}

/* For a parent that depends on how its child turned out: what the planner has described so far becomes that child. */
primefft_status pf_start_parent(pf_planner *planner);

/* Our own plans cannot fail once they are built. */
static inline void pf_run(const pf_child *child, const void *in, void *out, void *scratch) {
  (void)child->execute(child->state, in, out, scratch);
}

/* Roots of unity whose order is a multiple of the problem's length; NULL when memory is short. They are the parent's
 * if those will do, and pass on to the children: at short lengths, making them is much of the planning. */
const pf_roots *pf_share_roots(pf_planner *planner);

/* Adds `bytes` to the scratch of the plan, and returns where they start. That is aligned like the scratch itself. */
size_t pf_reserve_scratch(pf_planner *planner, size_t bytes);

#endif
