/* Plans an FFT convolution in a shape that shape.c chose, and builds its tables. fft.h explains the method. */
#include "convolution/fft/cost.h"
#include "convolution/fft/tables.h"

PF_DECLARE_VARIANTS(pf_fft_tree_table, pf_fft_tree_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_weighted_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_permuted_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_permuted_padded_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_folded_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_weighted_column_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_permuted_column_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_permuted_padded_column_kernels)
PF_DECLARE_VARIANTS(pf_fft_ends_table, pf_fft_folded_column_kernels)

const pf_fft_tree_table *pf_fft_trees(pf_variant variant) { return pf_fft_tree_kernels(variant); }

const pf_fft_ends_table *pf_fft_ends_kernels(const pf_fft_shape *shape, pf_variant variant) {
  const bool columns = shape->layout == PF_FFT_COLUMNS;
  switch (shape->ends) {
  case PF_FFT_WEIGHTED: return columns ? pf_fft_weighted_column_kernels(variant) : pf_fft_weighted_kernels(variant);
  case PF_FFT_PERMUTED: return columns ? pf_fft_permuted_column_kernels(variant) : pf_fft_permuted_kernels(variant);
  case PF_FFT_FOLDED: return columns ? pf_fft_folded_column_kernels(variant) : pf_fft_folded_kernels(variant);
  default: return columns ? pf_fft_permuted_padded_column_kernels(variant) : pf_fft_permuted_padded_kernels(variant);
  }
}

static void describe(pf_planner *planner, const pf_fft_shape *shape) {
  static const char *const kinds[] = {[PF_FFT_WEIGHTED] = "padded to ",
                                      [PF_FFT_PERMUTED] = "",
                                      [PF_FFT_PERMUTED_PADDED] = "padded to ",
                                      [PF_FFT_FOLDED] = "folded, two of "};
  const bool root_transposes = shape->layout == PF_FFT_ROOT_TRANSPOSES;
  pf_describe(planner, "fft(%s%zu = %zu%s", kinds[shape->ends], pf_fft_cyclic_length(shape), shape->root_radix,
              root_transposes ? " |" : " x");
  for (size_t depth = 0; depth < shape->level_count; depth++)
    pf_describe(planner, "%s %zu", depth ? " x" : "", shape->radices[depth]);
  if (shape->layout == PF_FFT_LEAF_TRANSPOSES) pf_describe(planner, " | %zu", pf_lanes(planner->variant));
  pf_describe(planner, ")");
}

static size_t take_threads(pf_planner *planner, const pf_fft_shape *shape) {
  if (planner->threads < 2) return 1;
  pf_meter meter = pf_fft_new_meter(planner->variant);
  pf_fft_meter_shape(&meter, shape);
  return pf_take_threads(planner, meter.nanoseconds);
}

/* Each value is used up to six times, in the weights and in the spectrum. */
static bool evaluate_kernel(pf_fft_builder *builder) {
  const pf_convolution *convolution = builder->convolution;
  const bool weighted = convolution->ends == PF_ENDS_WEIGHTED;
  const uint32_t *exponents = weighted ? convolution->weight : convolution->kernel;
  const size_t lags = convolution->ends == PF_ENDS_FOLDED ? convolution->length : convolution->length / 2 + 1;
  pf_complex *kernel = pf_allocate(&builder->planner->temporary, lags, sizeof *kernel);
  pf_roots roots;
  if (!kernel || !pf_roots_init(&roots, &builder->planner->temporary, convolution->order)) return false;
  pf_root_vector_kernels(builder->isa)->look_up(kernel, &roots, exponents, lags, weighted);
  builder->kernel = kernel;
  builder->known_lags = lags;
  return true;
}

primefft_status pf_fft_plan_shape(pf_planner *planner, const pf_convolution *convolution, const pf_fft_shape *shape) {
  const pf_fft_ends_table *ends = pf_fft_ends_kernels(shape, planner->variant);
  const pf_fft_tree_table *trees = pf_fft_trees(planner->variant);
  const size_t lanes = pf_fft_lanes(shape->layout, planner->variant);
  const bool columns = shape->layout == PF_FFT_COLUMNS;
  pf_fft *fft = pf_allocate_state(planner, sizeof *fft);
  if (!fft) return PRIMEFFT_OUT_OF_MEMORY;
  fft->enter = ends->root[shape->root_radix].enter;
  fft->leave = ends->root[shape->root_radix].leave;
  fft->convolve = columns ? trees->convolve_columns : trees->convolve;
  fft->convolve_block = trees->convolve_block;
  fft->threads = take_threads(planner, shape);
  fft->lanes = lanes;
  fft->vector_bytes = pf_vector_bytes(planner->variant);
  fft->layout = shape->layout;
  fft->length = shape->length;
  fft->row_length = shape->row_length;
  fft->planes = pf_fft_planes(shape->ends);
  fft->shifted = shape->ends == PF_FFT_FOLDED;
  fft->trees = pf_fft_tree_count(shape, lanes);
  fft->tree_vectors = pf_fft_tree_vectors(shape, lanes);
  /* At an odd pitch the root's rows fall into different cache sets. */
  fft->tree_pitch = columns ? fft->tree_vectors : fft->tree_vectors | 1;

  pf_fft_builder builder = {.planner = planner,
                            .convolution = convolution,
                            .shape = shape,
                            .fft = fft,
                            .lanes = lanes,
                            .isa = columns ? PRIMEFFT_ISA_SCALAR : planner->variant.isa,
                            .precision = planner->variant.precision};
  builder.bin = fft->shifted ? 4 : 1;
  builder.shift = fft->shifted ? 1 : 0;
  if (!pf_roots_init(&builder.twiddles, &planner->temporary, builder.bin * pf_fft_cyclic_length(shape)) ||
      !evaluate_kernel(&builder) || !pf_fft_build_ends(&builder) || !pf_fft_build_levels(&builder) ||
      !pf_fft_build_spectrum(&builder))
    return PRIMEFFT_OUT_OF_MEMORY;

  /* c2r has nowhere else to keep its result until that is unfolded. */
  const bool c2r = planner->problem->transform == PRIMEFFT_C2R && !columns;
  const size_t points =
      fft->planes * fft->trees * fft->tree_pitch * pf_lanes(planner->variant) + (c2r ? shape->length + 1 : 0);
  planner->instance->execute = c2r ? ends->execute_c2r : ends->execute;
  planner->instance->scratch_bytes = points * 2 * pf_real_bytes(planner->variant.precision);
  describe(planner, shape);
  pf_describe_threads(planner, fft->threads);
  return PRIMEFFT_OK;
}
