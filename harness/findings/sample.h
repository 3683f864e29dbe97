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

#endif
