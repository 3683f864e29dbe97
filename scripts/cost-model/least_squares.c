/* Coordinate descent on the normal equations, reweighted so that a few disturbed timings count for little. */
#include "least_squares.h"

#include <math.h>
#include <stdlib.h>

/* These are judgements. The typical error is about what the fits leave, whose medians are 1 to 7%. */
enum { REWEIGHTINGS = 6, SWEEPS = 3000 };
static const double typical_error = 0.05;
static const double inertia = 0.002; /* how hard a weight is held to its old value, relative to its samples' pull */

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *values, size_t count) {
  qsort(values, count, sizeof *values, ascending);
  return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

static double relative_error(const sample *s, const double *weights, size_t terms) {
  double predicted = s->known_nanoseconds;
  for (size_t i = 0; i < terms; i++) predicted += weights[i] * s->amounts[i];
  return fabs(predicted / s->nanoseconds - 1);
}

static void refine(const sample *samples, size_t count, const float *old, double *weights, size_t terms) {
  double gram[MAX_TERMS][MAX_TERMS] = {{0}}, target[MAX_TERMS] = {0};
  for (const sample *s = samples; s != samples + count; s++) {
    const double trust = 1 / fmax(1, relative_error(s, weights, terms) / typical_error);
    for (size_t i = 0; i < terms; i++) {
      const double share = trust * s->amounts[i] / s->nanoseconds;
      target[i] += share * (1 - s->known_nanoseconds / s->nanoseconds);
      for (size_t j = 0; j < terms; j++) gram[i][j] += share * s->amounts[j] / s->nanoseconds;
    }
  }
  for (size_t i = 0; i < terms; i++) {
    target[i] += inertia * gram[i][i] * (double)old[i];
    gram[i][i] *= 1 + inertia;
  }
  for (size_t step = 0; step < SWEEPS * terms; step++) {
    const size_t i = step % terms;
    if (gram[i][i] == 0) continue;
    double residual = target[i];
    for (size_t j = 0; j < terms; j++) residual -= gram[i][j] * weights[j];
    weights[i] = fmax(0, weights[i] + residual / gram[i][i]);
  }
}

double fit_weights(const sample *samples, size_t count, float *weights, size_t terms) {
  double fitted[MAX_TERMS];
  for (size_t i = 0; i < terms; i++) fitted[i] = (double)weights[i];
  for (int round = 0; round < REWEIGHTINGS; round++) refine(samples, count, weights, fitted, terms);
  for (size_t i = 0; i < terms; i++) weights[i] = (float)fitted[i];

  double *errors = malloc(count * sizeof *errors);
  if (!errors) return NAN;
  for (size_t s = 0; s < count; s++) errors[s] = relative_error(&samples[s], fitted, terms);
  const double result = median(errors, count);
  free(errors);
  return result;
}
