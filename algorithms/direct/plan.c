/* Picks the kernel for a problem of `direct`, and builds the matrix of the folded product. At even n, j = n/2 is its
 * own mirror image, so its sum s(j) is twice the input and gets half the weight. */
#include "direct/direct.h"
#include "direct/straight_cost.h"
#include "math/primes.h"
#include "math/roots.h"

PF_DECLARE_TARGETS(pf_direct_straight_table, pf_direct_straight_kernels)
PF_DECLARE_TARGETS(pf_direct_product_table, pf_direct_product_kernels)

const pf_direct_product_table *pf_direct_products(pf_target target) { return pf_direct_product_kernels(target); }

static void fill_matrix(const pf_planner *planner, const pf_direct *direct, size_t pairs, const pf_roots *roots,
                        void *matrix) {
  const primefft_problem *problem = planner->problem;
  /* c2r stands each bin in for its mirror image too. */
  const double re_scale = problem->transform == PRIMEFFT_C2R ? 2 : 1;
  const double im_scale = problem->transform == PRIMEFFT_BACKWARD ? -1 : re_scale;
  size_t index = 0;
  for (size_t panel = 0; panel < direct->vectors; panel += direct->vectors_per_panel)
    for (size_t j = 1; j <= direct->half; j++)
      for (size_t v = panel; v < panel + direct->vectors_per_panel && v < direct->vectors; v++) {
        const size_t before = v + 1 < direct->vectors ? v * pairs : direct->half - pairs;
        for (size_t k = before + 1; k <= before + pairs; k++) {
          const pf_complex root = pf_root(roots, j * k % problem->n);
          const pf_complex entry = 2 * j == problem->n   ? (pf_complex){root.re / 2, 0}
                                   : 2 * k == problem->n ? (pf_complex){root.re, 0}
                                                         : (pf_complex){re_scale * root.re, im_scale * root.im};
          pf_set_complex(matrix, problem->precision, index++, entry);
        }
      }
}

static primefft_status plan_product(pf_planner *planner, pf_direct *direct) {
  const primefft_problem *problem = planner->problem;
  const pf_direct_product_table *kernels = pf_direct_product_kernels(planner->target);
  const size_t pairs = kernels->pairs, complex_bytes = 2 * pf_real_bytes(problem->precision);
  direct->n = problem->n;
  direct->half = problem->n / 2;
  direct->vectors = pf_divide_up(direct->half, pairs);
  direct->vectors_per_panel = pf_divide_up(direct->vectors, pf_divide_up(direct->vectors, kernels->widest_panel));

  void *matrix = pf_allocate(&planner->memory, direct->half * direct->vectors * pairs, complex_bytes);
  void *fresh = pf_allocate(&planner->memory, pairs, complex_bytes);
  pf_roots roots;
  if (!matrix || !fresh || !pf_roots_init(&roots, &planner->temporary, problem->n)) return PRIMEFFT_OUT_OF_MEMORY;
  fill_matrix(planner, direct, pairs, &roots, matrix);
  const size_t in_last = direct->half - (direct->vectors - 1) * pairs;
  for (size_t i = 0; i < 2 * pairs; i++) pf_set_real(fresh, problem->precision, i, i < 2 * in_last);
  if (problem->n % 2 == 0) pf_set_complex(fresh, problem->precision, in_last - 1, (pf_complex){0.5, 0.5});
  direct->matrix = matrix;
  direct->fresh = fresh;

  const bool narrow = !pf_is_real(problem->transform) && direct->vectors <= PF_DIRECT_LAST_NARROW &&
                      kernels->narrow_complex[direct->vectors];
  planner->instance->execute = narrow ? kernels->narrow_complex[direct->vectors] : kernels->execute[problem->transform];
  planner->instance->scratch_bytes = 2 * (direct->vectors + 1) * pairs * complex_bytes;
  pf_describe(planner, "direct(%zu, folded product)", problem->n);
  return PRIMEFFT_OK;
}

pf_direct_columns *pf_direct_column_code(pf_target target, const primefft_problem *problem) {
  if (problem->n > PF_DIRECT_LAST_ACROSS_ROWS || !pf_is_columns(pf_input_layout(problem)) ||
      !pf_is_columns(pf_output_layout(problem)) ||
      !pf_fills_group(problem->batch, pf_straight_rows(target, pf_direct_family(problem))))
    return NULL;
  return pf_direct_straight_kernels(target)->columns[problem->transform][problem->n];
}

primefft_status pf_plan_direct(pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  const size_t n = problem->n;
  pf_direct *direct = pf_allocate_state(planner, sizeof *direct);
  if (!direct) return PRIMEFFT_OUT_OF_MEMORY;
  direct->forward = problem->transform != PRIMEFFT_BACKWARD;
  direct->origin = direct->forward ? 0 : 2 * (ptrdiff_t)n;
  direct->step = direct->forward ? 2 : -2;

  const pf_direct_straight_table *straight = pf_direct_straight_kernels(planner->target);
  const size_t group = pf_straight_rows(planner->target, pf_direct_family(problem));
  pf_rows_function *groups = n <= PF_DIRECT_LAST_ACROSS_ROWS ? straight->groups[problem->transform][n] : NULL;
  const bool in_groups = groups && pf_fills_group(problem->batch, group);
  if (n > PF_DIRECT_LAST_STRAIGHT && !in_groups) return plan_product(planner, direct);
  pf_describe(planner, "direct(%zu, straight-line)", n);
  direct->columns = pf_direct_column_code(planner->target, problem);
  if (direct->columns) {
    direct->in = pf_input_layout(problem);
    direct->out = pf_output_layout(problem);
    planner->batch = (pf_batch_kernel){straight->run_columns, direct, group, PF_ANY_LAYOUT};
    pf_describe(planner, ", lanes across %zu columns", group);
  } else if (in_groups) {
    pf_use_groups(planner, groups, direct, group);
  } else {
    planner->instance->execute = straight->single[problem->transform][n];
  }
  return PRIMEFFT_OK;
}
