/* A scheme run as loops over tables, for one row at a time.
 *
 * loops.c plans the pre- and post-processing and the reduction R. The last axis is reduced while the input is gathered,
 * one complex number at a time; every other axis is reduced with vectors that run along the last. The blocks are left
 * to nested.c or minimal.c. loops_state.h has the plan, and loops_kernel.c runs it. */
#ifndef PF_WINOGRAD_LOOPS_H
#define PF_WINOGRAD_LOOPS_H

#include "convolution/convolution.h"
#include "convolution/winograd/scheme.h"

/* False when memory is short. */
bool pf_plan_loops(pf_planner *planner, const pf_convolution *convolution, const pf_scheme *scheme);

#endif
