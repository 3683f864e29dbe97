/* A growing list of positive figures, such as one ratio for each length. */
#ifndef HARNESS_SAMPLE_H
#define HARNESS_SAMPLE_H

#include <stddef.h>

/* Start from zeros, and free `values`. */
typedef struct sample {
  double *values;
  size_t count;
} sample;

/* Passes over NaN. */
void sample_add(sample *list, double value);

/* Both are NaN for an empty list. The second sorts it: 0 gives the least value, 0.5 the median and 1 the greatest. */
double sample_geometric_mean(const sample *list);
double sample_quantile(sample *list, double share);

typedef struct extreme {
  double value;
  size_t n;
} extreme;

/* The geometric mean and the extremes of one figure for each length, where no quantile is needed. Start from zeros. */
typedef struct ratio_tally {
  size_t lengths;
  double log_sum;
  extreme least, most;
} ratio_tally;

/* Passes over a value that is not positive and finite. */
void tally_add(ratio_tally *tally, double value, size_t n);

/* NaN for an empty tally. */
double tally_mean(const ratio_tally *tally);

#endif
