/* The backends in other orders than that of their wins, which breaks the ties. The caller frees the standings. */
#ifndef HARNESS_ORDERS_H
#define HARNESS_ORDERS_H

#include "results/ranking.h"

/* The greatest speed-up over the peers first, and those without one last. */
ranking rank_by_speedup(row_span rows);

/* The least mean lag behind the fastest first, and those that were never timed last. */
ranking rank_by_lag(row_span rows);

bool supports_nothing(const standing *entry);

#endif
