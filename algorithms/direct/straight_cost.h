/* The cost of generated straight-line code. Each kernel is a kind of work of its own, so its weight is its measured
 * time for one transform, in the nominal nanoseconds of the other cost models. */
#ifndef PF_STRAIGHT_COST_H
#define PF_STRAIGHT_COST_H

#include "core/meter.h"
#include "direct/direct.h"

/* Past this prime Winograd's convolution loses digits (docs/algorithms.md#winograd-convolution). */
enum { PF_LAST_ACCURATE_WINOGRAD = 13 };

typedef enum pf_straight_family { PF_STRAIGHT_COMPLEX, PF_STRAIGHT_REAL, PF_STRAIGHT_WINOGRAD } pf_straight_family;

static inline pf_straight_family pf_direct_family(const primefft_problem *problem) {
  return pf_is_real(problem->transform) ? PF_STRAIGHT_REAL : PF_STRAIGHT_COMPLEX;
}

/* A family has a weight for each length, and then one for each length with lanes across rows. Those of kernels that do
 * not exist stay 0. */
enum {
  PF_STRAIGHT_ACROSS = PF_DIRECT_LAST_STRAIGHT + 1,
  PF_STRAIGHT_FAMILY_KINDS = PF_STRAIGHT_ACROSS + PF_DIRECT_LAST_ACROSS_ROWS + 1,
  PF_STRAIGHT_WORK_KINDS = 3 * PF_STRAIGHT_FAMILY_KINDS
};

static inline size_t pf_straight_work(pf_straight_family family, size_t n, bool across) {
  return (size_t)family * PF_STRAIGHT_FAMILY_KINDS + (across ? PF_STRAIGHT_ACROSS : 0) + n;
}

/* The rows in a group that goes across the lanes. */
static inline size_t pf_straight_rows(pf_target target, pf_straight_family family) {
  return pf_lanes(target) / (family == PF_STRAIGHT_REAL ? 1 : 2);
}

const float *pf_straight_weights(pf_target target);

/* The mean cost of a row of the batch, which is `alone` unless its rows go across the lanes. */
double pf_straight_batch_cost(pf_target target, pf_straight_family family, const primefft_problem *problem,
                              double alone);

#endif
