/* The time budget: a quadratic backend is charged a nominal nanosecond for each term of its sums. */
#include "measure/budget.h"

#include <stdlib.h>
#include <string.h>

#include "support/numbers.h"

/* Any short power of two and any short prime would do. */
enum { EVEN_PROBE = 16, PRIME_PROBE = 17 };

static double predicted_seconds(const primefft_backend *backend, const primefft_problem *problem) {
  /* A peer is a mixed-radix FFT, which is quadratic only in the prime factors of n. */
  const size_t terms = backend->flags & PRIMEFFT_BACKEND_PEER ? largest_prime_factor(problem->n) : problem->n;
  return SECONDS_PER_TERM * (double)terms * (double)problem->n * (double)problem->batch;
}

/* Why the backend does not support `problem` at length n, as a new string; NULL if it does. */
static char *refusal_at(const primefft_backend *backend, primefft_problem problem, size_t n) {
  primefft_plan *plan = NULL;
  problem.n = n;
  const primefft_status status = primefft_plan_create_with(&plan, backend, &problem);
  primefft_plan_destroy(plan);
  return status == PRIMEFFT_UNSUPPORTED ? text_copy(primefft_last_error()) : NULL;
}

bool budget_admits(const primefft_backend *backend, const primefft_problem *problem, double budget_seconds,
                   result_row *row) {
  if (!(backend->flags & PRIMEFFT_BACKEND_QUADRATIC)) return true;
  const double seconds = predicted_seconds(backend, problem);
  if (seconds <= budget_seconds) return true;

  /* Even planning may be quadratic. So ask at two short lengths whether the backend does this kind of problem at
   * all: the same refusal at both is about the precision or the transform, and more time would not help. */
  char *at_even = refusal_at(backend, *problem, EVEN_PROBE), *at_prime = refusal_at(backend, *problem, PRIME_PROBE);
  if (at_even && at_prime && strcmp(at_even, at_prime) == 0)
    row_reject(row, ROW_UNSUPPORTED, "%s", at_prime);
  else
    row_reject(row, ROW_SKIPPED, "quadratic: a call is predicted to take %.3g s and --budget is %g s", seconds,
               budget_seconds);
  free(at_even);
  free(at_prime);
  return false;
}
