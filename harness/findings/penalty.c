/* Finds the best times at the powers of two, and sets a prime's time against them. */
#include "findings/penalty.h"

#include <math.h>

#include "findings/sample.h"
#include "results/backends.h"
#include "support/numbers.h"

double cost_of_row(const result_row *row) { return row->time_ns / ((double)row->n * log2((double)row->n)); }

static int exponent_below(size_t n) { return ilogb((double)power_of_two_below(n)); }

power_costs power_costs_of(row_span group) {
  power_costs costs;
  for (size_t k = 0; k < COUNT_OF(costs.at); k++) costs.at[k] = NAN;
  for (const result_row *row = group.begin; row != group.end; row++) {
    if (!row_is_timed(row) || row->n < 2 || row->n != power_of_two_below(row->n)) continue;
    double *least = &costs.at[exponent_below(row->n)];
    *least = fmin(*least, cost_of_row(row));
  }
  return costs;
}

double prime_penalty(const power_costs *costs, const result_row *row) {
  const double *around = &costs->at[exponent_below(row->n)];
  if (isnan(around[0]) || isnan(around[1]) || !row_is_timed(row) || !is_prime(row->n)) return NAN;
  return cost_of_row(row) / fmin(around[0], around[1]);
}

double mean_penalty(const power_costs *costs, row_span rows, const char *backend) {
  ratio_tally tally = {0};
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_of(row, backend)) tally_add(&tally, prime_penalty(costs, row), row->n);
  return tally_mean(&tally);
}

bool any_has_penalty(const power_costs *costs, row_span rows) {
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (!isnan(prime_penalty(costs, row))) return true;
  return false;
}
