/* Means and quantiles. */
#include "findings/sample.h"

#include <math.h>
#include <stdlib.h>

#include "support/text.h"

void sample_add(sample *list, double value) {
  if (isnan(value)) return;
  list->values = grow(list->values, list->count, sizeof value);
  list->values[list->count++] = value;
}

double sample_geometric_mean(const sample *list) {
  double sum = 0;
  for (size_t i = 0; i < list->count; i++) sum += log(list->values[i]);
  return list->count ? exp(sum / (double)list->count) : (double)NAN;
}

static int compare_values(const void *first, const void *second) {
  const double a = *(const double *)first, b = *(const double *)second;
  return (a > b) - (a < b);
}

double sample_quantile(sample *list, double share) {
  if (list->count == 0) return NAN;
  qsort(list->values, list->count, sizeof *list->values, compare_values);
  const double place = share * (double)(list->count - 1);
  const double below = list->values[(size_t)floor(place)], above = list->values[(size_t)ceil(place)];
  return above == below ? below : below + (place - floor(place)) * (above - below);
}

void tally_add(ratio_tally *tally, double value, size_t n) {
  if (!(value > 0 && isfinite(value))) return;
  if (tally->lengths == 0 || value < tally->least.value) tally->least = (extreme){value, n};
  if (value > tally->most.value) tally->most = (extreme){value, n};
  tally->log_sum += log(value);
  tally->lengths++;
}

double tally_mean(const ratio_tally *tally) {
  return tally->lengths ? exp(tally->log_sum / (double)tally->lengths) : (double)NAN;
}
