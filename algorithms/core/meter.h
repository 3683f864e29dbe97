/* A cost model is a list of kinds of work, each with a weight that scripts/fit-cost-model.sh has measured. A meter
 * adds up the work of a plan at those weights. */
#ifndef PF_METER_H
#define PF_METER_H

#include "base/target.h"

typedef struct pf_meter {
  pf_target target;
  const float *weights; /* nominal nanoseconds for each kind */
  double *amounts;      /* for fitting: how much there is of each kind; NULL while planning */
  double nanoseconds;
} pf_meter;

static inline void pf_meter_add(pf_meter *meter, size_t work, double amount) {
  meter->nanoseconds += (double)meter->weights[work] * amount;
  if (meter->amounts) meter->amounts[work] += amount;
}

#endif
