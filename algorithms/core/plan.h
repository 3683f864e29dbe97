/* What the Python extension needs of a plan beyond the public interface. */
#ifndef PF_PLAN_H
#define PF_PLAN_H

#include "primefft.h"

/* primefft_plan_create() for a caller that lends one scratch buffer to many plans. The plan has none of its own, so it
 * runs only through primefft_execute_with_scratch(). */
primefft_status pf_plan_create_without_scratch(primefft_plan **plan, const char *backend,
                                               const primefft_problem *problem);

#endif
