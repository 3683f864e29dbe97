/* The definition, X(k) = sum over j of x(j) W^(jk mod n), from a table of the n roots. It uses no symmetry. */
#include "backends/naive.h"

#include "backends/conversions.h"
#include "math/roots.h"

PF_DECLARE_TARGETS(pf_naive_kernel_table, pf_naive_kernels)

static primefft_status build_complex(pf_planner *planner, const void *choices) {
  const primefft_problem *problem = planner->problem;
  (void)choices;
  const size_t n = problem->n, complex_bytes = 2 * pf_real_bytes(problem->precision);
  pf_naive *naive = pf_allocate_state(planner, sizeof *naive);
  void *table = pf_allocate(&planner->memory, n, complex_bytes);
  pf_roots roots;
  if (!naive || !table || !pf_roots_init(&roots, &planner->temporary, n)) return PRIMEFFT_OUT_OF_MEMORY;
  for (size_t j = 0; j < n; j++)
    pf_set_complex(table, problem->precision, j, pf_signed_root(&roots, j, pf_sign(problem->transform) > 0));
  *naive = (pf_naive){.n = n, .roots = table};

  planner->instance->execute = pf_naive_kernels(planner->target)->execute;
  planner->instance->scratch_bytes = n * complex_bytes;
  pf_describe(planner, "naive(%zu)", n);
  return PRIMEFFT_OK;
}

static primefft_status plan(pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  planner->row_cost = (double)problem->n * (double)problem->n; /* roughly, which is enough to tell if threads pay */
  if (!pf_is_real(problem->transform)) return build_complex(planner, NULL);
  const pf_recipe complex = {.problem = pf_part(planner, problem->n, pf_complex_transform(problem->transform)),
                             .build = build_complex};
  return pf_build_real_by_complex(planner, &complex);
}

PF_BACKEND(naive, plan, "naive", PRIMEFFT_BACKEND_QUADRATIC, "the definition, O(N^2), from a table of roots");
