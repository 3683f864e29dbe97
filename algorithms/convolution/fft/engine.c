/* Plans an FFT convolution in a decomposition that search.c chose, and builds its tables. fft.h explains the method. */
#include "convolution/fft/engine.h"

#include "convolution/fft/cost.h"
#include "convolution/fft/kernels.h"
#include "convolution/fft/tables.h"

static void describe(pf_planner *planner, const pf_fft_decomposition *decomposition) {
  static const char *const kinds[] = {[PF_FFT_CHIRPZ] = "padded to ",
                                      [PF_FFT_RADER] = "",
                                      [PF_FFT_RADER_PADDED] = "padded to ",
                                      [PF_FFT_REAL_RADER] = "folded, two of "};
  const bool outer_transposes = decomposition->layout == PF_FFT_OUTER_TRANSPOSES;
  pf_describe(planner, "fft(%s%zu = %zu%s", kinds[decomposition->conversion], pf_fft_cyclic_length(decomposition),
              decomposition->outer_radix, outer_transposes ? " |" : " x");
  for (size_t depth = 0; depth < decomposition->level_count; depth++)
    pf_describe(planner, "%s %zu", depth ? " x" : "", decomposition->radices[depth]);
  if (decomposition->layout == PF_FFT_INNER_TRANSPOSES) pf_describe(planner, " | %zu", pf_lanes(planner->target));
  pf_describe(planner, ")");
}

static size_t take_threads(pf_planner *planner, const pf_fft_decomposition *decomposition) {
  if (planner->threads < 2) return 1;
  pf_meter meter = pf_fft_new_meter(planner->target);
  pf_fft_meter_decomposition(&meter, decomposition);
  return pf_take_threads(planner, meter.nanoseconds);
}

/* The filter is evaluated once, as each value is used up to six times, in the weights and in the spectrum. */
static bool evaluate_filter(pf_fft_builder *builder) {
  const pf_convolution *convolution = builder->convolution;
  const bool chirpz = convolution->conversion == PF_CONVERSION_CHIRPZ;
  const uint32_t *exponents = chirpz ? convolution->weight : convolution->filter;
  const size_t lags =
      convolution->conversion == PF_CONVERSION_REAL_RADER ? convolution->length : convolution->length / 2 + 1;
  pf_complex *filter = pf_allocate(&builder->planner->temporary, lags, sizeof *filter);
  pf_roots roots;
  if (!filter || !pf_roots_init(&roots, &builder->planner->temporary, convolution->order)) return false;
  pf_root_vector_kernels(builder->isa)->look_up(filter, &roots, exponents, lags, chirpz);
  builder->filter = filter;
  builder->known_lags = lags;
  return true;
}

primefft_status pf_fft_plan_decomposition(pf_planner *planner, const pf_convolution *convolution,
                                          const pf_fft_decomposition *decomposition) {
  const pf_fft_outer_table *outer = pf_fft_outer_kernels(decomposition, planner->target);
  const pf_fft_tree_table *trees = pf_fft_trees(planner->target);
  const size_t lanes = pf_fft_lanes(decomposition->layout, planner->target);
  const bool columns = decomposition->layout == PF_FFT_COLUMNS;
  pf_fft *fft = pf_allocate_state(planner, sizeof *fft);
  if (!fft) return PRIMEFFT_OUT_OF_MEMORY;
  fft->enter = outer->passes[decomposition->outer_radix].enter;
  fft->leave = outer->passes[decomposition->outer_radix].leave;
  fft->convolve = columns ? trees->convolve_columns : trees->convolve;
  fft->convolve_block = trees->convolve_block;
  fft->threads = take_threads(planner, decomposition);
  fft->lanes = lanes;
  fft->vector_bytes = pf_vector_bytes(planner->target);
  fft->layout = decomposition->layout;
  fft->length = decomposition->length;
  fft->row_length = decomposition->row_length;
  fft->planes = pf_fft_planes(decomposition->conversion);
  fft->shifted = decomposition->conversion == PF_FFT_REAL_RADER;
  fft->trees = pf_fft_tree_count(decomposition, lanes);
  fft->tree_vectors = pf_fft_tree_vectors(decomposition, lanes);
  /* At an odd pitch the outer pass's rows fall into different cache sets. */
  fft->tree_pitch = columns ? fft->tree_vectors : fft->tree_vectors | 1;

  pf_fft_builder builder = {.planner = planner,
                            .convolution = convolution,
                            .decomposition = decomposition,
                            .fft = fft,
                            .lanes = lanes,
                            .isa = columns ? PRIMEFFT_ISA_SCALAR : planner->target.isa,
                            .precision = planner->target.precision};
  builder.bin = fft->shifted ? 4 : 1;
  builder.shift = fft->shifted ? 1 : 0;
  if (!pf_roots_init(&builder.twiddles, &planner->temporary, builder.bin * pf_fft_cyclic_length(decomposition)) ||
      !evaluate_filter(&builder) || !pf_fft_build_outer_tables(&builder) || !pf_fft_build_levels(&builder) ||
      !pf_fft_build_spectrum(&builder))
    return PRIMEFFT_OUT_OF_MEMORY;

  /* c2r has nowhere else to keep its result until that is unfolded. */
  const bool c2r = planner->problem->transform == PRIMEFFT_C2R && !columns;
  const size_t points =
      fft->planes * fft->trees * fft->tree_pitch * pf_lanes(planner->target) + (c2r ? decomposition->length + 1 : 0);
  planner->instance->execute = c2r ? outer->execute_c2r : outer->execute;
  planner->instance->scratch_bytes = points * 2 * pf_real_bytes(planner->target.precision);
  describe(planner, decomposition);
  pf_describe_threads(planner, fft->threads);
  return PRIMEFFT_OK;
}
