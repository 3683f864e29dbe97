#include "columns/across.h"

#include <math.h>

#include "core/caches.h"

PF_DECLARE_TARGETS(pf_across_rows_table, pf_across_rows_kernels)

/* Working sets in units of one tile, counted from what the steps hold. */
enum {
  TILES_WHILE_MOVING = 3,    /* the tile, and its rows in and out */
  TILES_WHILE_CONVOLVING = 4 /* the tile, its rows, and a convolution of twice its length; half of that for real data */
};

static pf_across_side side_of(pf_layout layout, const primefft_problem *problem, size_t lanes) {
  if (pf_is_columns(layout)) return (pf_across_side){layout, pf_is_real(problem->transform) ? PF_BY_VECTORS : PF_STAYS};
  const bool has_square = pf_has_plain_rows(layout) && layout.points * layout.width >= lanes;
  return (pf_across_side){layout, has_square ? PF_TRANSPOSED : PF_BY_POINTS};
}

primefft_status pf_build_across_rows(pf_planner *planner, const void *choices) {
  const primefft_problem *problem = planner->problem;
  const pf_across_decomposition *decomposition = choices;
  const size_t lanes = pf_lanes(planner->target);
  pf_across_rows *plan = pf_allocate(&planner->memory, 1, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  plan->in = side_of(pf_input_layout(problem), problem, lanes);
  plan->out = side_of(pf_output_layout(problem), problem, lanes);
  pf_describe(planner, "lanes across %zu %s", lanes, pf_is_columns(plan->in.layout) ? "columns" : "rows");
  const primefft_status status =
      pf_is_real(problem->transform)
          ? pf_plan_real_columns(planner, decomposition, problem->transform, &plan->columns)
          : pf_plan_columns(planner, &decomposition->complex, problem->transform, &plan->columns);
  if (status != PRIMEFFT_OK) return status;
  if (plan->in.move != PF_STAYS || plan->out.move != PF_STAYS)
    (void)pf_reserve_scratch(planner, (problem->n + 1) * pf_vector_bytes(planner->target));
  plan->work_start = pf_reserve_scratch(planner, plan->columns.scratch_bytes);
  planner->batch = (pf_batch_kernel){pf_across_rows_kernels(planner->target)->run, plan, lanes, PF_ANY_LAYOUT};
  return PRIMEFFT_OK;
}

/* Of one side of the whole batch, in vectors of complex numbers. */
static double vectors_of(pf_layout layout, size_t rows, size_t lanes) {
  return (double)(pf_divide_up(rows, lanes) * layout.points * layout.width) / 2;
}

static void meter_side(pf_meter *meter, pf_across_side side, size_t rows) {
  static const pf_column_work work[] = {
      [PF_STAYS] = PF_ACROSS_IN_PLACE, [PF_BY_VECTORS] = PF_ACROSS_COPY, [PF_TRANSPOSED] = PF_ACROSS_TRANSPOSITION};
  const double vectors = vectors_of(side.layout, rows, pf_lanes(meter->target));
  const double tile_bytes = vectors_of(side.layout, 1, 1) * (double)pf_vector_bytes(meter->target);
  if (side.move == PF_BY_POINTS)
    pf_meter_add(meter, PF_ROWS_MOVE, (double)(rows * side.layout.points * side.layout.width));
  else
    pf_meter_add(meter, work[side.move], vectors);
  if (side.move != PF_STAYS)
    pf_meter_add(meter, PF_ACROSS_IN_L2, vectors * pf_share_missed(TILES_WHILE_MOVING * tile_bytes, PF_L1_BYTES));
}

void pf_meter_across_rows(pf_meter *meter, const pf_across_decomposition *decomposition,
                          const primefft_problem *problem) {
  const size_t lanes = pf_lanes(meter->target), groups = pf_divide_up(problem->batch, lanes);
  if (pf_is_real(problem->transform))
    pf_meter_real_columns(meter, decomposition, groups);
  else
    pf_meter_columns(meter, &decomposition->complex, groups);
  pf_meter_add(meter, PF_ACROSS_GROUP, (double)groups);
  meter_side(meter, side_of(pf_input_layout(problem), problem, lanes), problem->batch);
  meter_side(meter, side_of(pf_output_layout(problem), problem, lanes), problem->batch);
}

static void solve_across_rows(pf_planner *planner, pf_recipe *best, pf_column_methods methods) {
  const primefft_problem *problem = &best->problem;
  const bool real = pf_is_real(problem->transform);
  if (problem->batch == 1 || problem->n < (real ? 3 : 2) || pf_lanes(planner->target) == 1) return;
  /* Past L2, one row alone is faster. */
  const size_t tiles = real ? TILES_WHILE_CONVOLVING / 2 : TILES_WHILE_CONVOLVING;
  if (tiles * problem->n * pf_vector_bytes(planner->target) > PF_L2_BYTES) return;
  pf_meter meter = pf_new_column_meter(planner->target);
  pf_across_decomposition decomposition;
  if (real ? !pf_choose_real_columns(planner, &meter, problem->n, methods, &decomposition)
           : !pf_choose_columns_by(planner, &meter, problem->n, methods, &decomposition.complex))
    return;
  pf_meter_across_rows(&meter, &decomposition, problem);
  pf_offer(planner, best, meter.nanoseconds / (double)problem->batch, pf_build_across_rows, &decomposition,
           sizeof decomposition);
}

static void meter_copy(pf_meter *meter, pf_layout layout) {
  if (pf_has_plain_rows(layout)) return;
  const size_t reals = layout.width * layout.points;
  if (pf_is_columns(layout))
    pf_meter_add(meter, PF_COPY_COLUMNS, (double)reals / (double)(2 * pf_lanes(meter->target)));
  else
    pf_meter_add(meter, PF_ROWS_MOVE, (double)layout.points);
}

void pf_meter_copies(pf_meter *meter, const primefft_problem *problem) {
  meter_copy(meter, pf_input_layout(problem));
  meter_copy(meter, pf_output_layout(problem));
}

pf_recipe pf_solve_with_lanes(pf_planner *planner, pf_solver *solver, pf_column_methods methods) {
  pf_recipe best = pf_solve(planner, solver, *planner->problem, INFINITY);
  pf_meter copies = pf_new_column_meter(planner->target);
  pf_meter_copies(&copies, planner->problem);
  best.cost += copies.nanoseconds;
  solve_across_rows(planner, &best, methods);
  return best;
}
