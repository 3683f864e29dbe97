/* What each backend promises. The tests try every problem on every backend and accept `unsupported`, except here. */
#ifndef TESTS_PROMISES_H
#define TESTS_PROMISES_H

#include <stdbool.h>

#include "primefft_backend.h"

/* Whether the backend must plan the problem. */
bool is_promised(const primefft_backend *backend, const primefft_problem *problem);

/* The relative L2 error that the backend must stay under, whatever bound it states for itself. */
double error_ceiling(const primefft_backend *backend, primefft_precision precision);

/* Whether its error must be within twice FFTW's. */
bool is_as_accurate_as_fftw(const primefft_backend *backend);

/* Whether it puts threads on one long transform, and not only on the rows of a batch. */
bool shares_one_transform(const primefft_backend *backend);

#endif
