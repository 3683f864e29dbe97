/* The sections of `primefft explain`. Each prints its heading and its text to standard output. */
#ifndef HARNESS_EXPLAIN_H
#define HARNESS_EXPLAIN_H

#include "measure/registry.h"

/* Past this many points, in all of a batch, planning and counting take seconds. A round number. */
enum { LAST_QUICK_PLAN = 1 << 20 };
static inline size_t points_of(const primefft_problem *problem) { return problem->n * problem->batch; }

/* The sign in W = exp(+-2 pi i / N). */
static inline int exponent_sign(const primefft_problem *problem) {
  return problem->transform == PRIMEFFT_BACKWARD || problem->transform == PRIMEFFT_C2R ? 1 : -1;
}

/* For a prime: the conversion to a cyclic convolution, and the two ways to compute that. */
void explain_rader(size_t prime);
void explain_fft_convolution(size_t prime);
void explain_winograd_convolution(size_t prime);

/* The cyclotomic blocks of Rader's convolution, and the fewest products that they take together. */
size_t block_count(size_t prime);
size_t fewest_products(size_t prime);

/* For a composite length: why Rader's conversion fails, and the two ways in which the factors help. */
void explain_why_not_rader(size_t n);
void explain_split(const primefft_problem *problem);
void explain_coprime_factors(const primefft_problem *problem);

/* The n2 of the split N = n1 n2 that is shown: the largest divisor up to the square root. */
size_t shorter_side(size_t n);

/* One input taken to its output, by Rader's conversion or by that split. */
enum { LAST_WORKED_EXAMPLE = 7 };
void explain_example(const primefft_problem *problem);

/* For any length from 2. */
void explain_chirpz(size_t n);

/* Plans and counts the problem on each backend. Unless the user `named` them, plans that take long are left out, and
 * so are the reasons why a backend does not apply. False if some backend failed. */
bool explain_plans(const primefft_problem *problem, const backend_list *backends, bool named);

/* The table of operations in those results, and for a prime how it follows from the cyclotomic blocks. */
void explain_counts(const primefft_problem *problem, const result_table *results);

#endif
