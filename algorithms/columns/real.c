#include "columns/real.h"

#include <math.h>

#include "conversions/conversions.h"
#include "convolution/fft/search.h"
#include "convolution/fft/tables.h"
#include "math/root_vectors.h"

PF_DECLARE_TARGETS(pf_real_column_table, pf_real_column_kernels)

/* The error of the product grows as sqrt(n). Up to here it is like that of the convolutions. */
enum { LAST_ACCURATE_PRODUCT = 131 };

void pf_meter_real_columns(pf_meter *meter, const pf_real_column_decomposition *decomposition, size_t tiles) {
  const size_t half = decomposition->n / 2;
  const double vectors = (double)(tiles * half);
  pf_meter_add(meter, PF_COLUMN_CALL, (double)tiles);
  switch (decomposition->method) {
  case PF_REAL_BY_HALF:
    pf_meter_columns(meter, &decomposition->complex, tiles);
    pf_meter_add(meter, PF_REAL_HALF_STEP, vectors);
    break;
  case PF_REAL_BY_PRODUCT:
    pf_meter_add(meter, PF_REAL_TERM, vectors * (double)(pf_divide_up(half, PF_FFT_ODD_OUTPUTS) * PF_FFT_ODD_OUTPUTS));
    pf_meter_add(meter, PF_REAL_FOLDING, vectors);
    break;
  case PF_REAL_BY_RADER:
    pf_meter_add(meter, PF_COLUMN_CONVOLUTION, (double)tiles * decomposition->folded_cost);
    pf_meter_add(meter, PF_COLUMN_CONVOLUTION_CALL, (double)tiles);
    pf_meter_add(meter, PF_REAL_RADER, vectors);
    pf_meter_add(meter, PF_REAL_FOLDING, vectors);
    break;
  case PF_REAL_AS_COMPLEX:
    pf_meter_columns(meter, &decomposition->complex, tiles);
    pf_meter_add(meter, PF_REAL_WIDENING, vectors);
    break;
  }
}

static void keep_cheaper(pf_meter meter, const pf_real_column_decomposition *tried, pf_real_column_decomposition *best,
                         double *cost) {
  meter.amounts = NULL;
  meter.nanoseconds = 0;
  pf_meter_real_columns(&meter, tried, 1);
  if (meter.nanoseconds < *cost) *best = *tried, *cost = meter.nanoseconds;
}

bool pf_choose_real_columns(pf_planner *planner, const pf_meter *meter, size_t n, pf_column_methods methods,
                            pf_real_column_decomposition *decomposition) {
  pf_real_column_decomposition tried = {.n = n, .method = n % 2 == 0 ? PF_REAL_BY_HALF : PF_REAL_AS_COMPLEX};
  double cost = INFINITY;
  if (pf_choose_columns_by(planner, meter, n % 2 == 0 ? n / 2 : n, methods, &tried.complex))
    keep_cheaper(*meter, &tried, decomposition, &cost);
  if (methods == PF_ONLY_CHIRPZ || !pf_is_prime(n)) return isfinite(cost);

  tried.method = PF_REAL_BY_PRODUCT;
  if (methods == PF_ANY_METHOD && n <= LAST_ACCURATE_PRODUCT) keep_cheaper(*meter, &tried, decomposition, &cost);
  const pf_meter engine = pf_fft_new_meter(meter->target);
  tried.method = PF_REAL_BY_RADER;
  tried.folded_cost = pf_fft_best_column_decomposition(&engine, PF_FFT_REAL_RADER, n / 2, &tried.folded);
  if (isfinite(tried.folded_cost)) keep_cheaper(*meter, &tried, decomposition, &cost);
  return isfinite(cost);
}

static primefft_status build_folded(pf_planner *planner, const void *choices) {
  const pf_real_column_decomposition *decomposition = choices;
  if (decomposition->method == PF_REAL_BY_RADER) return pf_plan_in_decomposition(planner, &decomposition->folded);
  pf_real_product *product = pf_allocate_state(planner, sizeof *product);
  const pf_roots *roots = pf_share_roots(planner);
  if (!product || !roots) return PRIMEFFT_OUT_OF_MEMORY;
  product->half = decomposition->n / 2;
  product->doubles = planner->problem->transform == PRIMEFFT_C2R;
  product->constants =
      pf_fft_odd_constants(planner, &planner->memory, planner->target.precision, roots, decomposition->n);
  planner->instance->execute = pf_real_column_kernels(planner->target)->product;
  pf_describe(planner, "direct(%zu, folded product)", decomposition->n);
  return product->constants ? PRIMEFFT_OK : PRIMEFFT_OUT_OF_MEMORY;
}

void *pf_real_by_half_factors(pf_planner *planner, primefft_isa isa) {
  const pf_target target = {.isa = isa, .precision = planner->target.precision};
  const size_t n = planner->problem->n;
  const pf_roots *roots = pf_share_roots(planner);
  void *factors = pf_allocate(&planner->memory, pf_divide_up(n / 4, pf_lanes(target)), pf_vector_bytes(target));
  if (!factors || !roots) return NULL;
  pf_root_vector_kernels(isa)->set_half_factors(factors, target.precision, roots, n,
                                                planner->problem->transform == PRIMEFFT_C2R);
  return factors;
}

static primefft_status plan_inner(pf_planner *planner, const pf_real_column_decomposition *decomposition,
                                  pf_real_columns *plan) {
  const primefft_transform complex = pf_complex_transform(planner->problem->transform);
  if (decomposition->method == PF_REAL_BY_PRODUCT || decomposition->method == PF_REAL_BY_RADER) {
    const pf_recipe folded = {.problem = *planner->problem, .build = build_folded, .choices = decomposition};
    return pf_plan_child(planner, &folded, &plan->inner);
  }
  pf_describe(planner, " as complex(%zu)", decomposition->complex.n);
  if (decomposition->method == PF_REAL_BY_HALF) {
    plan->factors = pf_real_by_half_factors(planner, PRIMEFFT_ISA_SCALAR);
    if (!plan->factors) return PRIMEFFT_OUT_OF_MEMORY;
  }
  return pf_plan_columns(planner, &decomposition->complex, complex, &plan->inner);
}

static primefft_status build(pf_planner *planner, const void *choices) {
  const pf_real_column_decomposition *decomposition = choices;
  pf_real_columns *plan = pf_allocate_state(planner, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  plan->n = decomposition->n;
  pf_describe(planner, "real columns(%zu)", decomposition->n);
  const primefft_status status = plan_inner(planner, decomposition, plan);
  const pf_real_column_table *kernels = pf_real_column_kernels(planner->target);
  planner->instance->execute =
      (planner->problem->transform == PRIMEFFT_R2C ? kernels->r2c : kernels->c2r)[decomposition->method];
  planner->instance->scratch_bytes = plan->inner.scratch_bytes;
  return status;
}

primefft_status pf_plan_real_columns(pf_planner *planner, const pf_real_column_decomposition *decomposition,
                                     primefft_transform transform, pf_child *child) {
  const pf_recipe recipe = {
      .problem = pf_part(planner, decomposition->n, transform), .build = build, .choices = decomposition};
  return pf_plan_child(planner, &recipe, child);
}
