/* The prime penalty: a backend's time at a prime N, over what N would take if it were as easy as a power of two.
 * That is N log2(N) times the least time / (M log2(M)) of any backend at the two powers of two M around N. */
#ifndef HARNESS_PENALTY_H
#define HARNESS_PENALTY_H

#include <limits.h>

#include "results/row.h"

/* Up to this length a transform takes some tens of nanoseconds, of which the call itself is a large part, so
 * time / (N log N) says little. A round number, not a measured threshold. */
enum { CALL_OVERHEAD_N = 64 };

/* The row's time / (N log2(N)), in nanoseconds. */
double cost_of_row(const result_row *row);

/* The least time / (M log2(M)) at M = 2^k, by k; NaN where nothing was timed. */
typedef struct power_costs {
  double at[CHAR_BIT * sizeof(size_t) + 1];
} power_costs;

power_costs power_costs_of(row_span group);

/* NaN unless the row is timed, at a prime, and both of its powers of two were timed too. */
double prime_penalty(const power_costs *costs, const result_row *row);

/* The geometric mean over those of the backend's rows that have a penalty; NaN if none has. */
double mean_penalty(const power_costs *costs, row_span rows, const char *backend);

bool any_has_penalty(const power_costs *costs, row_span rows);

#endif
