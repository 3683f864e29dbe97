/* The cost model of `pfa`, in the nominal nanoseconds of the other models. */
#ifndef PF_COPRIME_COST_H
#define PF_COPRIME_COST_H

#include "core/meter.h"

typedef enum pf_pfa_work {
  PF_PFA_BAND,      /* once for each strip and each band */
  PF_PFA_TURN,      /* a vector is transposed */
  PF_PFA_PASS,      /* it goes through a module */
  PF_PFA_OPERATION, /* an addition or a product in a module */
  PF_PFA_PASS_IN_L2,
  PF_PFA_MAP, /* a vector is gathered or scattered */
  PF_PFA_MAP_IN_L2,
  PF_PFA_MAP_IN_L3,
  PF_PFA_WORK_KINDS
} pf_pfa_work;

pf_meter pf_new_pfa_meter(pf_target target);

/* Adds the work for one row. False unless the problem is complex, and has two coprime factors or lanes across rows. */
bool pf_meter_pfa(pf_meter *meter, const primefft_problem *problem);

#endif
