/* Data for the tests. It depends only on the problem and a seed, so a failure comes back on every run. */
#ifndef TESTS_SAMPLES_H
#define TESTS_SAMPLES_H

#include "library/trial.h"

/* The real number at `index` of a buffer in the problem's precision. */
double get_real(const primefft_problem *problem, const void *buffer, size_t index);
void set_real(const primefft_problem *problem, void *buffer, size_t index, double value);

/* A new input buffer, uniform on (-1, 1) in every real number, even those that c2r must ignore. Gaps hold NaN. */
void *random_input(const primefft_problem *problem, uint64_t seed);

/* A new output buffer with the plan's transform of `in`. */
void *transformed(const primefft_plan *plan, const primefft_problem *problem, const void *in);

/* random_input(problem, 0) and the reference's transform of it. Each is kept until it is asked for another problem,
 * so all backends and instruction sets share one. The reference's rows are packed, whatever the layout. */
const void *sample_input(const primefft_problem *problem);
const long double *sample_output(const primefft_problem *problem);

/* The relative L2 distance of an output from `expected`; NaN if the output holds one. */
double relative_error(const primefft_problem *problem, const void *out, const long double *expected);

size_t next_prime(size_t from);

#endif
