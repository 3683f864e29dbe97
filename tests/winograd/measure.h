/* Operation counts as the tests of the Winograd engine take them: scalar, f64 and forward. */
#ifndef TESTS_WINOGRAD_MEASURE_H
#define TESTS_WINOGRAD_MEASURE_H

#include "library/cases.h"
#include "winograd/published.h"

/* An FMA is one of each. `rational_muls` may be NULL. */
count_row measure_dft(const char *backend, size_t n, size_t *rational_muls);

/* The engine on a cyclic convolution of any length with a filter of ones and minus ones, with pre- and post-processing
 * like Rader's. The problem's n is one more than the length. */
extern const primefft_backend pf_convolution_backend;
int convolution_kernel(size_t k);

/* Those counts for real data, without pre- and post-processing. */
count_row measure_convolution(size_t length);

#endif
