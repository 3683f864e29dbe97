/* A cost model, as the fitting program sees it. */
#ifndef MODELS_H
#define MODELS_H

#include "base/target.h"
#include "least_squares.h"

typedef struct model {
  const char *name;
  const char *work_type, *terms_name; /* the enumeration that indexes its weights, and that one's size */
  size_t terms, samples;
  const float *(*weights)(pf_target target);
  /* Times a random plan. The sample arrives zeroed, and its time is negative if that fails, or stays 0 if there
   * is nothing to time at this index. */
  void (*measure)(pf_target target, size_t index, sample *result);
} model;

extern const model fft_model, direct_model, straight_model, column_model, pfa_model;

#endif
