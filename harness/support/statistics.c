/* The number of samples below the true median is binomial with p = 1/2. The interval therefore drops from each end
 * the most samples, k, for which P(at most k below the median) <= 2.5%, or another given risk. */
#include "support/statistics.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

static int compare_doubles(const void *first, const void *second) {
  const double a = *(const double *)first, b = *(const double *)second;
  return (a > b) - (a < b);
}

/* False if even the extremes leave a greater risk. */
static bool samples_to_drop(size_t count, double risk, size_t *drop) {
  /* In logarithms, since 2^-count underflows. */
  double log_term = -(double)count * log(2), tail = exp(log_term);
  if (tail > risk) return false;
  for (*drop = 0;; ++*drop) {
    log_term += log((double)(count - *drop) / (double)(*drop + 1));
    tail += exp(log_term);
    if (tail > risk) return true;
  }
}

median_estimate estimate_median_at_risk(double *samples, size_t count, double risk) {
  qsort(samples, count, sizeof *samples, compare_doubles);
  size_t drop = 0;
  const bool bounded = samples_to_drop(count, risk, &drop);
  return (median_estimate){.median = (samples[(count - 1) / 2] + samples[count / 2]) / 2,
                           .low = bounded ? samples[drop] : -(double)INFINITY,
                           .high = bounded ? samples[count - 1 - drop] : (double)INFINITY};
}

median_estimate estimate_median(double *samples, size_t count) {
  const double risk_on_each_side = 0.025; /* of a 95% interval */
  return estimate_median_at_risk(samples, count, risk_on_each_side);
}
