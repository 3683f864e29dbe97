/* Builds a split: its two child plans, its twiddles and the layout of its scratch. */
#include "core/caches.h"
#include "core/threads.h"
#include "math/root_vectors.h"
#include "mixed_radix/kernels.h"
#include "mixed_radix/split.h"

PF_DECLARE_TARGETS(pf_split_table, pf_split_matrix_kernels)
PF_DECLARE_TARGETS(pf_split_table, pf_split_rows_kernels)
PF_DECLARE_TARGETS(pf_split_table, pf_split_short_kernels)

bool pf_split_is_short(pf_target target, size_t n1, size_t n2) {
  const size_t longest = pf_split_short_kernels(target)->longest_side;
  return n1 <= longest && n2 <= longest;
}

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }

static bool build_twiddles(pf_planner *planner, pf_split_plan *plan, bool factored) {
  const primefft_precision precision = planner->target.precision;
  const size_t lanes = pf_lanes(planner->target), tiles = pf_divide_up(plan->bins, lanes), n2 = plan->n2;
  const size_t vector_tiles = factored ? 1 : tiles;
  const pf_roots *roots = pf_share_roots(planner);
  void *vectors = pf_allocate(&planner->memory, vector_tiles * n2, pf_vector_bytes(planner->target));
  void *starts = factored ? pf_allocate(&planner->memory, tiles * n2, 2 * pf_real_bytes(precision)) : NULL;
  if (!vectors || (factored && !starts) || !roots) return false;
  const size_t step = roots->order / planner->problem->n;
  for (size_t t = 0; t < vector_tiles; t++) {
    pf_root_vectors values = {.roots = roots, .backward = plan->backward};
    for (size_t lane = 0, k1 = t * lanes; lane < lanes && k1 < plan->bins; lane++, k1++)
      values.steps[lane] = (uint32_t)(k1 * step);
    pf_root_vector_kernels(planner->target.isa)->set(vectors, precision, t * n2, n2, &values);
  }
  for (size_t t = 0; factored && t < tiles; t++)
    for (size_t j2 = 0; j2 < n2; j2++)
      pf_set_complex(starts, precision, t * n2 + j2, pf_signed_root(roots, j2 * t * lanes * step, plan->backward));
  plan->twiddles = (pf_split_twiddles){vectors, starts};
  return true;
}

static void lay_out_scratch(pf_planner *planner, pf_split_plan *plan, const pf_split *split, bool real) {
  const size_t lanes = pf_lanes(planner->target), vector_bytes = pf_vector_bytes(planner->target);
  const size_t tiles = pf_divide_up(plan->bins, lanes);
  const bool matrix = split->form == PF_SPLIT_MATRIX;
  /* At an odd pitch the tiles, or rows, fall into different cache sets. */
  const size_t pitch = (matrix ? plan->n2 : pf_divide_up(plan->n1 + 1, lanes)) | 1;
  /* Rows of the output that are no whole vectors straddle cache lines, so they hold Y only where L2 is too small. */
  plan->y_in_output = plan->n1 % lanes == 0 || 3 * tiles * plan->n2 * vector_bytes > PF_L2_BYTES;
  plan->pitch = 2 * lanes * pitch;
  (void)pf_reserve_scratch(planner, (matrix ? tiles : pf_split_first_count(split, real)) * pitch * vector_bytes);

  const size_t rows = matrix ? plan->n1 : plan->n2, all_tiles = matrix ? pf_divide_up(plan->n2, lanes) : tiles;
  const size_t per_call = pf_tiles_per_call(planner->target, rows);
  plan->tiles_per_call = per_call < all_tiles ? per_call : all_tiles;
  const size_t buffer = matrix && real ? larger(plan->n1 + 2 * tiles * lanes, plan->n2) : plan->tiles_per_call * rows;
  plan->buffer_start = pf_reserve_scratch(planner, buffer * vector_bytes);
  /* A row that has threads of its own runs while no other step does, so it may use the room of all seats. */
  const size_t shared_first = plan->first_threads == plan->threads ? plan->first.scratch_bytes : 0;
  plan->work_start = pf_reserve_scratch(planner, larger(shared_first, plan->second.scratch_bytes));
  plan->seat_bytes = pf_reserve_scratch(planner, 0) - plan->buffer_start;
  planner->instance->scratch_bytes =
      larger(plan->buffer_start + plan->threads * plan->seat_bytes, plan->work_start + plan->first.scratch_bytes);
}

static primefft_status plan_steps(pf_planner *planner, pf_split_plan *plan, const pf_split *split, bool real) {
  const primefft_transform complex = pf_complex_transform(planner->problem->transform);
  plan->threads = plan->first_threads = pf_take_threads(planner, planner->row_cost);
  pf_describe_threads(planner, plan->threads);
  /* With too few rows to go round, each gets all the threads, if it is long enough to use them. */
  if (split->form == PF_SPLIT_ROWS && !pf_shares_evenly(pf_split_first_count(split, real), plan->threads) &&
      pf_useful_threads(plan->threads, split->row.cost) == plan->threads)
    plan->first_threads = 1;
  primefft_status status =
      split->form == PF_SPLIT_MATRIX
          ? pf_plan_columns(planner, &split->first, complex, &plan->first)
          : pf_plan_threaded_child(planner, &split->row, plan->threads / plan->first_threads, &plan->first);
  if (status == PRIMEFFT_OK) status = pf_plan_columns(planner, &split->second, complex, &plan->second);
  if (status == PRIMEFFT_OK) lay_out_scratch(planner, plan, split, real);
  return status;
}

primefft_status pf_build_split(pf_planner *planner, const void *choices) {
  static const struct {
    const char *words;
    const pf_split_table *(*kernels)(pf_target target);
  } forms[] = {[PF_SPLIT_MATRIX] = {"", pf_split_matrix_kernels},
               [PF_SPLIT_ROWS] = {", by rows", pf_split_rows_kernels},
               [PF_SPLIT_SHORT] = {", in one call", pf_split_short_kernels}};
  const pf_split *split = choices;
  const primefft_transform transform = planner->problem->transform;
  const bool real = pf_is_real(transform);
  pf_split_plan *plan = pf_allocate_state(planner, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  plan->n1 = split->n1;
  plan->n2 = split->n2;
  plan->backward = pf_sign(transform) > 0;
  plan->bins = pf_split_second_count(split, real);
  if (!build_twiddles(planner, plan, pf_split_is_factored(planner->target, split, real))) return PRIMEFFT_OUT_OF_MEMORY;
  planner->instance->execute = forms[split->form].kernels(planner->target)->execute[transform];
  pf_describe(planner, "mixed-radix(%zu = %zu x %zu%s%s)", planner->problem->n, plan->n1, plan->n2,
              forms[split->form].words, real ? ", real columns in pairs" : "");
  return split->form == PF_SPLIT_SHORT ? PRIMEFFT_OK : plan_steps(planner, plan, split, real);
}
