/* Decides, without running it, that a quadratic backend would take too long. */
#ifndef HARNESS_BUDGET_H
#define HARNESS_BUDGET_H

#include "primefft_backend.h"
#include "results/row.h"

/* What one term of a quadratic sum is predicted to take. It is nominal, so that every machine skips the same rows. */
#define SECONDS_PER_TERM 1e-9

/* That is N = 5000. A judgement: it shows the N^2 slope, and keeps quadratic backends a small part of a sweep. */
#define DEFAULT_BUDGET_SECONDS 0.025

/* Whether one call is predicted to fit in `budget_seconds`. If not, the row is rejected. The prediction uses no
 * measurement, so the same rows are skipped in every run and on every machine. */
bool budget_admits(const primefft_backend *backend, const primefft_problem *problem, double budget_seconds,
                   result_row *row);

#endif
