#include "columns/real.h"

#include <math.h>

#include "backends/conversions.h"
#include "backends/real_by_half.h"
#include "convolution/fft/cost.h"
#include "convolution/fft/tables.h"

PF_DECLARE_VARIANTS(pf_real_column_table, pf_real_column_kernels)

/* The error of the product grows as sqrt(n). Up to here it is like that of the convolutions. */
enum { LAST_ACCURATE_PRODUCT = 131 };

void pf_meter_real_columns(pf_meter *meter, const pf_real_column_shape *shape, size_t tiles) {
  const size_t half = shape->n / 2;
  const double vectors = (double)(tiles * half);
  pf_meter_add(meter, PF_COLUMN_CALL, (double)tiles);
  switch (shape->method) {
  case PF_REAL_BY_HALF:
    pf_meter_columns(meter, &shape->complex, tiles);
    pf_meter_add(meter, PF_REAL_HALF_STEP, vectors);
    break;
  case PF_REAL_BY_PRODUCT:
    pf_meter_add(meter, PF_REAL_TERM, vectors * (double)(pf_divide_up(half, PF_FFT_ODD_OUTPUTS) * PF_FFT_ODD_OUTPUTS));
    pf_meter_add(meter, PF_REAL_FOLDING, vectors);
    break;
  case PF_REAL_BY_RADER:
    pf_meter_add(meter, PF_COLUMN_CONVOLUTION, (double)tiles * shape->folded_cost);
    pf_meter_add(meter, PF_COLUMN_CONVOLUTION_CALL, (double)tiles);
    pf_meter_add(meter, PF_REAL_RADER, vectors);
    pf_meter_add(meter, PF_REAL_FOLDING, vectors);
    break;
  case PF_REAL_AS_COMPLEX:
    pf_meter_columns(meter, &shape->complex, tiles);
    pf_meter_add(meter, PF_REAL_WIDENING, vectors);
    break;
  }
}

static void keep_cheaper(pf_meter meter, const pf_real_column_shape *tried, pf_real_column_shape *best, double *cost) {
  meter.amounts = NULL;
  meter.nanoseconds = 0;
  pf_meter_real_columns(&meter, tried, 1);
  if (meter.nanoseconds < *cost) *best = *tried, *cost = meter.nanoseconds;
}

bool pf_choose_real_columns(pf_planner *planner, const pf_meter *meter, size_t n, pf_column_methods methods,
                            pf_real_column_shape *shape) {
  pf_real_column_shape tried = {.n = n, .method = n % 2 == 0 ? PF_REAL_BY_HALF : PF_REAL_AS_COMPLEX};
  double cost = INFINITY;
  if (pf_choose_columns_by(planner, meter, n % 2 == 0 ? n / 2 : n, methods, &tried.complex))
    keep_cheaper(*meter, &tried, shape, &cost);
  if (methods == PF_ONLY_CHIRPZ || !pf_is_prime(n)) return isfinite(cost);

  tried.method = PF_REAL_BY_PRODUCT;
  if (methods == PF_ANY_METHOD && n <= LAST_ACCURATE_PRODUCT) keep_cheaper(*meter, &tried, shape, &cost);
  const pf_meter engine = pf_fft_new_meter(meter->variant);
  tried.method = PF_REAL_BY_RADER;
  tried.folded_cost = pf_fft_best_column_shape(&engine, PF_FFT_FOLDED, n / 2, &tried.folded);
  if (isfinite(tried.folded_cost)) keep_cheaper(*meter, &tried, shape, &cost);
  return isfinite(cost);
}

static primefft_status build_folded(pf_planner *planner, const void *choices) {
  const pf_real_column_shape *shape = choices;
  if (shape->method == PF_REAL_BY_RADER) return pf_plan_in_shape(planner, &shape->folded);
  pf_real_product *product = pf_allocate_state(planner, sizeof *product);
  const pf_roots *roots = pf_share_roots(planner);
  if (!product || !roots) return PRIMEFFT_OUT_OF_MEMORY;
  product->half = shape->n / 2;
  product->doubles = planner->problem->transform == PRIMEFFT_C2R;
  product->constants = pf_fft_odd_constants(planner, &planner->memory, planner->variant.precision, roots, shape->n);
  planner->instance->execute = pf_real_column_kernels(planner->variant)->product;
  pf_describe(planner, "direct(%zu, folded product)", shape->n);
  return product->constants ? PRIMEFFT_OK : PRIMEFFT_OUT_OF_MEMORY;
}

static primefft_status plan_inner(pf_planner *planner, const pf_real_column_shape *shape, pf_real_columns *plan) {
  const primefft_transform complex = pf_complex_transform(planner->problem->transform);
  if (shape->method == PF_REAL_BY_PRODUCT || shape->method == PF_REAL_BY_RADER) {
    const pf_recipe folded = {.problem = *planner->problem, .build = build_folded, .choices = shape};
    return pf_plan_child(planner, &folded, &plan->inner);
  }
  pf_describe(planner, " as complex(%zu)", shape->complex.n);
  if (shape->method == PF_REAL_BY_HALF) {
    plan->factors = pf_real_by_half_factors(planner, PRIMEFFT_ISA_SCALAR);
    if (!plan->factors) return PRIMEFFT_OUT_OF_MEMORY;
  }
  return pf_plan_columns(planner, &shape->complex, complex, &plan->inner);
}

static primefft_status build(pf_planner *planner, const void *choices) {
  const pf_real_column_shape *shape = choices;
  pf_real_columns *plan = pf_allocate_state(planner, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  plan->n = shape->n;
  pf_describe(planner, "real columns(%zu)", shape->n);
  const primefft_status status = plan_inner(planner, shape, plan);
  const pf_real_column_table *kernels = pf_real_column_kernels(planner->variant);
  planner->instance->execute =
      (planner->problem->transform == PRIMEFFT_R2C ? kernels->r2c : kernels->c2r)[shape->method];
  planner->instance->scratch_bytes = plan->inner.scratch_bytes;
  return status;
}

primefft_status pf_plan_real_columns(pf_planner *planner, const pf_real_column_shape *shape,
                                     primefft_transform transform, pf_child *child) {
  const pf_recipe recipe = {.problem = pf_part(planner, shape->n, transform), .build = build, .choices = shape};
  return pf_plan_child(planner, &recipe, child);
}
