/* The table of promises. A backend may do more than its row says, and whatever it does is tested. */
#include "library/promises.h"

#include <string.h>

#include "library/layouts.h"
#include "library/trial.h"
#include "math/primes.h"

typedef struct promise {
  const char *backend;
  bool (*has_length)(size_t n);
  size_t longest[2]; /* in f64 and in f32 */
  double f64_error;
  unsigned flags;
} promise;

enum { REAL = 1, REAL_IF_EVEN = 2, AS_ACCURATE_AS_FFTW = 4, SHARES_ONE_TRANSFORM = 8, NO_LAYOUTS_OR_THREADS = 16 };
enum { ALL = PRIMEFFT_MAX_N };

static bool any_length(size_t n) { return n >= 1; }

static bool is_composite(size_t n) { return n > 1 && !pf_is_prime(n); }

/* Products of coprime factors from 2, 3, 4, 5, 7, 8, 9, 11, 13 and 16. */
static bool has_short_factors(size_t n) { return n >= 2 && (16 * 9 * 5 * 7 * 11 * 13) % n == 0; }

static const promise promises[] = {
    {"naive", any_length, {ALL, ALL}, 1e-13, REAL},
    {"direct", any_length, {2047, 2047}, 1e-13, REAL},
    {"rader-fft", pf_is_prime, {ALL, ALL}, 1e-14, REAL | AS_ACCURATE_AS_FFTW | SHARES_ONE_TRANSFORM},
    {"chirpz", any_length, {ALL, ALL}, 1e-14, REAL | AS_ACCURATE_AS_FFTW | SHARES_ONE_TRANSFORM},
    {"rader-winograd", pf_is_prime, {4093, 1021}, 1e-9, 0},
    {"chirpz-winograd", any_length, {2049, 128}, 1e-9, 0},
    {"winograd-min", pf_is_prime, {47, 19}, 1e-6, 0},
    {"mixed-radix", is_composite, {ALL, ALL}, 1e-14, REAL | AS_ACCURATE_AS_FFTW | SHARES_ONE_TRANSFORM},
    {"pfa", has_short_factors, {ALL, ALL}, 1e-12, 0},
    {"wfta", has_short_factors, {ALL, ALL}, 1e-12, 0},
    {"auto", any_length, {ALL, ALL}, 1e-14, REAL | AS_ACCURATE_AS_FFTW | SHARES_ONE_TRANSFORM},
    {"fftw", any_length, {ALL, ALL}, 1e-14, REAL},
    {"fftw-estimate", any_length, {ALL, ALL}, 1e-14, REAL},
    {"mkl", any_length, {ALL, ALL}, 1e-12, REAL},
    {"ipp", any_length, {ALL / 64, ALL / 64}, 1e-12, REAL | NO_LAYOUTS_OR_THREADS},
    {"ducc", any_length, {ALL, ALL}, 1e-14, REAL},
    {"kissfft", any_length, {0, ALL}, 0, REAL_IF_EVEN | NO_LAYOUTS_OR_THREADS},
    /* A backend without a row may refuse any problem, but must be accurate on all that it takes. */
    {NULL, any_length, {0, 0}, 1e-12, 0},
};

static const promise *promise_of(const primefft_backend *backend) {
  const promise *row = promises;
  while (row->backend && strcmp(row->backend, backend->name) != 0) row++;
  return row;
}

bool is_promised(const primefft_backend *backend, const primefft_problem *problem) {
  const promise *row = promise_of(backend);
  if ((row->flags & NO_LAYOUTS_OR_THREADS) && (has_layout(problem) || problem->threads > 1)) return false;
  const bool has_real = (row->flags & REAL) || ((row->flags & REAL_IF_EVEN) && problem->n % 2 == 0);
  return (is_complex(problem) || has_real) && problem->n <= row->longest[problem->precision] &&
         row->has_length(problem->n);
}

double error_ceiling(const primefft_backend *backend, primefft_precision precision) {
  return precision == PRIMEFFT_F32 ? 1e-3 : promise_of(backend)->f64_error;
}

bool is_as_accurate_as_fftw(const primefft_backend *backend) {
  return (promise_of(backend)->flags & AS_ACCURATE_AS_FFTW) != 0;
}

bool shares_one_transform(const primefft_backend *backend) {
  return (promise_of(backend)->flags & SHARES_ONE_TRANSFORM) != 0;
}
