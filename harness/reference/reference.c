/* All four transforms from one complex forward plan: real data is widened, a half spectrum is mirrored, and the
 * exponent +1 comes from backward(x) = conj(forward(conj(x))). */
#include "reference.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "long_dft.h"

struct reference {
  size_t n;
  const long_dft *dft;
  long_complex *data;
  void *forward; /* in place on `data` */
};

bool reference_available(void) { return primefft_long_dft() != NULL; }

reference *reference_create(size_t n) {
  const long_dft *dft = primefft_long_dft();
  reference *ref = dft ? calloc(1, sizeof *ref) : NULL;
  if (!ref) return NULL;
  ref->n = n;
  ref->dft = dft;
  ref->data = calloc(n, sizeof *ref->data);
  if (ref->data) ref->forward = dft->plan(n, ref->data);
  if (ref->forward) return ref;
  reference_destroy(ref);
  return NULL;
}

void reference_destroy(reference *ref) {
  if (!ref) return;
  if (ref->forward) ref->dft->destroy(ref->forward);
  free(ref->data);
  free(ref);
}

static size_t row_count(const primefft_problem *problem) { return problem->batch ? problem->batch : 1; }

/* `real_side` is the transform whose real data is in this row. */
static size_t row_reals(const primefft_problem *problem, primefft_transform real_side) {
  if (problem->transform == PRIMEFFT_FORWARD || problem->transform == PRIMEFFT_BACKWARD) return 2 * problem->n;
  return problem->transform == real_side ? problem->n : 2 * (problem->n / 2 + 1);
}

size_t reference_input_reals(const primefft_problem *problem) {
  return row_count(problem) * row_reals(problem, PRIMEFFT_R2C);
}

size_t reference_output_reals(const primefft_problem *problem) {
  return row_count(problem) * row_reals(problem, PRIMEFFT_C2R);
}

static long double real_at(const primefft_problem *problem, const void *reals, size_t i) {
  if (problem->precision == PRIMEFFT_F32) return ((const float *)reals)[i];
  return ((const double *)reals)[i];
}

/* Fills ref->data from the row that starts at real number `first` of `in`. */
static void load_row(reference *ref, const primefft_problem *problem, const void *in, size_t first) {
  const size_t n = ref->n;
  for (size_t j = 0; j < n; j++) {
    long double *x = ref->data[j];
    if (problem->transform == PRIMEFFT_R2C) {
      x[0] = real_at(problem, in, first + j);
      x[1] = 0;
      continue;
    }
    const bool mirrored = problem->transform == PRIMEFFT_C2R && j > n / 2;
    const size_t source = first + 2 * (mirrored ? n - j : j);
    x[0] = real_at(problem, in, source);
    x[1] = real_at(problem, in, source + 1);
    if (problem->transform != PRIMEFFT_FORWARD && !mirrored) x[1] = -x[1];
    if (problem->transform == PRIMEFFT_C2R && (j == 0 || 2 * j == n)) x[1] = 0;
  }
}

static void store_row(const reference *ref, const primefft_problem *problem, long double *expected) {
  const size_t reals = row_reals(problem, PRIMEFFT_C2R);
  if (problem->transform == PRIMEFFT_C2R) {
    for (size_t k = 0; k < reals; k++) expected[k] = ref->data[k][0];
    return;
  }
  for (size_t k = 0; 2 * k < reals; k++) {
    expected[2 * k] = ref->data[k][0];
    expected[2 * k + 1] = problem->transform == PRIMEFFT_BACKWARD ? -ref->data[k][1] : ref->data[k][1];
  }
}

void reference_transform(reference *ref, const primefft_problem *problem, const void *in, long double *expected) {
  for (size_t row = 0; row < row_count(problem); row++) {
    load_row(ref, problem, in, row * row_reals(problem, PRIMEFFT_R2C));
    ref->dft->execute(ref->forward);
    store_row(ref, problem, expected + row * row_reals(problem, PRIMEFFT_C2R));
  }
}

double reference_error_bound(size_t n) { return 2 * (1 + sqrt(log2((double)n))) * (double)LDBL_EPSILON; }

bool reference_resolves(primefft_precision precision) {
  enum { SPARE_BITS = 8 }; /* the reference's rounding is then 1/256 of that which it measures */
  return LDBL_MANT_DIG >= (precision == PRIMEFFT_F32 ? FLT_MANT_DIG : DBL_MANT_DIG) + SPARE_BITS;
}

void reference_compare(reference_errors *errors, const primefft_problem *problem, const void *out,
                       const long double *expected) {
  const size_t reals = reference_output_reals(problem), parts = problem->transform == PRIMEFFT_C2R ? 1 : 2;
  for (size_t element = 0; element < reals; element += parts) {
    long double error = 0, norm = 0;
    for (size_t i = element; i < element + parts; i++) {
      const long double difference = real_at(problem, out, i) - expected[i];
      error += difference * difference;
      norm += expected[i] * expected[i];
    }
    errors->squared_error += error;
    errors->squared_norm += norm;
    if (error > errors->peak_error || isnan(error)) errors->peak_error = error;
    if (norm > errors->peak_norm) errors->peak_norm = norm;
  }
}

static double sqrt_of_ratio(long double error, long double norm) {
  return error == 0 ? 0 : (double)sqrtl(error / norm);
}

double reference_error_l2(const reference_errors *errors) {
  return sqrt_of_ratio(errors->squared_error, errors->squared_norm);
}

double reference_error_max(const reference_errors *errors) {
  return sqrt_of_ratio(errors->peak_error, errors->peak_norm);
}
