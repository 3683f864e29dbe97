/* The entries to the Winograd convolution engine. scheme.h explains the method. */
#ifndef PF_WINOGRAD_ENGINE_H
#define PF_WINOGRAD_ENGINE_H

#include "convolution/convolution.h"

/* PF_NESTED: short modules, nested. For either conversion, on complex data. */
pf_engine pf_winograd_engine;

/* PF_MINIMAL: the fewest products by irrational constants. For Rader's conversion only. */
pf_engine pf_winograd_minimal_engine;

#endif
