/* Builds a column transform in a decomposition that search.c chose. */
#include "columns/columns.h"
#include "columns/kernels.h"
#include "conversions/conversions.h"
#include "convolution/fft/tables.h"
#include "core/caches.h"

PF_DECLARE_TARGETS(pf_column_pass_table, pf_column_pass_kernels)
PF_DECLARE_TARGETS(pf_column_product_table, pf_column_product_kernels)

bool pf_has_column_radix(pf_target target, size_t radix) {
  return radix <= PF_FFT_MAX_RADIX && pf_column_pass_kernels(target)->radix[radix].alone;
}

/* The tiles get a quarter of L1, and so do their source, their destination and the twiddles: a judgement. */
enum { TILES_BYTES = PF_L1_BYTES / 4 };

size_t pf_tiles_per_call(pf_target target, size_t rows) {
  const size_t tiles = TILES_BYTES / (rows * pf_vector_bytes(target));
  return tiles > 1 ? tiles : 1;
}

static primefft_status build_large_radix(pf_planner *planner, const void *choices) {
  const pf_large_radix *large = choices;
  if (large->method != PF_BY_PRODUCT) return pf_plan_in_decomposition(planner, &large->convolution);

  pf_column_product *product = pf_allocate_state(planner, sizeof *product);
  const pf_roots *roots = pf_share_roots(planner);
  if (!product || !roots) return PRIMEFFT_OUT_OF_MEMORY;
  product->n = large->prime;
  product->backward = pf_sign(planner->problem->transform) > 0;
  product->constants = pf_fft_odd_constants(planner, &planner->memory, planner->target.precision, roots, large->prime);
  planner->instance->execute = pf_column_product_kernels(planner->target)->execute;
  pf_describe(planner, "direct(%zu, folded product)", large->prime);
  return product->constants ? PRIMEFFT_OK : PRIMEFFT_OUT_OF_MEMORY;
}

static primefft_status plan_large_radix(pf_planner *planner, const pf_large_radix *large, pf_child *child) {
  const pf_recipe recipe = {.problem = pf_part(planner, large->prime, planner->problem->transform),
                            .build = build_large_radix,
                            .choices = large};
  return pf_plan_child(planner, &recipe, child);
}

static void *build_twiddles(pf_planner *planner, const pf_column_pass *pass, const pf_roots *roots) {
  const primefft_precision precision = planner->target.precision;
  const size_t step = roots->order / (pass->radix * pass->stride);
  void *twiddles = pf_allocate(&planner->memory, (pass->stride - 1) * (pass->radix - 1), 2 * pf_real_bytes(precision));
  if (!twiddles) return NULL;
  size_t index = 0;
  for (size_t k = 1; k < pass->stride; k++)
    for (size_t j = 1; j < pass->radix; j++)
      pf_set_complex(twiddles, precision, index++, pf_signed_root(roots, j * k * step, pass->backward));
  return twiddles;
}

/* Part j of a block takes every r-th of the block's rows, from row j on. */
static uint32_t *build_starts(pf_planner *planner, const pf_column_passes *plan) {
  uint32_t *starts = pf_allocate(&planner->memory, plan->first_stride, sizeof *starts);
  if (!starts) return NULL;
  starts[0] = 0;
  size_t count = 1, spacing = plan->first_stride;
  for (const pf_column_pass *pass = plan->passes + 1; pass != plan->passes + plan->pass_count; pass++) {
    spacing /= pass->radix;
    for (size_t i = count; i < count * pass->radix; i++) starts[i] = starts[i - count] + (uint32_t)spacing;
    count *= pass->radix;
  }
  return starts;
}

static primefft_status build_passes(pf_planner *planner, const void *choices) {
  const pf_column_decomposition *decomposition = choices;
  pf_column_passes *plan = pf_allocate_state(planner, sizeof *plan + decomposition->pass_count * sizeof *plan->passes);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  const pf_column_pass_table *kernels = pf_column_pass_kernels(planner->target);
  const bool backward = pf_sign(planner->problem->transform) > 0;
  pf_describe(planner, "columns(%zu", decomposition->n);
  if (decomposition->pass_count == 1) {
    pf_describe(planner, ")");
    plan->passes[0].backward = backward;
    planner->instance->execute = kernels->radix[decomposition->n].alone;
    return PRIMEFFT_OK;
  }

  const pf_roots *roots = pf_share_roots(planner);
  if (!roots) return PRIMEFFT_OUT_OF_MEMORY;
  plan->pass_count = decomposition->pass_count;
  plan->first_stride = decomposition->n / decomposition->radices[0];
  size_t work_bytes = 0;
  for (size_t i = 0, stride = 1; i < decomposition->pass_count; stride *= decomposition->radices[i++]) {
    pf_column_pass *pass = &plan->passes[i];
    *pass = (pf_column_pass){.backward = backward, .radix = decomposition->radices[i], .stride = stride};
    pf_describe(planner, i == 0 ? " = %zu" : " x %zu", pass->radix);
    if (i > 0 && decomposition->large[i] == decomposition->large[i - 1]) {
      pass->large = pass[-1].large;
    } else if (decomposition->large[i]) {
      const primefft_status status = plan_large_radix(planner, decomposition->large[i], &pass->large);
      if (status != PRIMEFFT_OK) return status;
      if (pass->large.scratch_bytes > work_bytes) work_bytes = pass->large.scratch_bytes;
    }
    const size_t index = decomposition->large[i] ? 0 : pass->radix;
    if (i == 0) {
      plan->gather = kernels->radix[index].gather;
      continue;
    }
    pass->join = kernels->radix[index].join;
    pass->parts_per_call = 2 * pf_tiles_per_call(planner->target, stride);
    pass->twiddles = build_twiddles(planner, pass, roots);
    if (!pass->twiddles) return PRIMEFFT_OUT_OF_MEMORY;
  }
  pf_describe(planner, ")");
  (void)pf_reserve_scratch(planner, decomposition->n * pf_vector_bytes(planner->target));
  plan->work_start = pf_reserve_scratch(planner, work_bytes);
  plan->starts = build_starts(planner, plan);
  planner->instance->execute = kernels->execute;
  return plan->starts ? PRIMEFFT_OK : PRIMEFFT_OUT_OF_MEMORY;
}

static primefft_status build(pf_planner *planner, const void *choices) {
  const pf_column_decomposition *decomposition = choices;
  if (decomposition->pass_count > 1 || !decomposition->large[0]) return build_passes(planner, decomposition);
  pf_describe(planner, "columns by ");
  return build_large_radix(planner, decomposition->large[0]);
}

primefft_status pf_plan_columns(pf_planner *planner, const pf_column_decomposition *decomposition,
                                primefft_transform transform, pf_child *child) {
  const pf_recipe recipe = {
      .problem = pf_part(planner, decomposition->n, transform), .build = build, .choices = decomposition};
  return pf_plan_child(planner, &recipe, child);
}
