/* Number theory on lengths, all of which fit in 32 bits. The harness sees only the library's public headers. */
#ifndef HARNESS_NUMBERS_H
#define HARNESS_NUMBERS_H

#include <stdbool.h>
#include <stddef.h>

/* Both are 1 for n = 1. */
size_t smallest_prime_factor(size_t n);
size_t largest_prime_factor(size_t n);

/* 1 is neither. */
bool is_prime(size_t n);
bool is_composite(size_t n);

/* A number is smooth if it has no prime factor above this, so that an FFT needs only short butterflies. A
 * convention: FFTW has codelets for the primes up to 13. */
enum { SMOOTH_LIMIT = 13 };
bool is_smooth(size_t n);

/* Every length is of one kind: prime, composite and not smooth, or composite and smooth. 1 goes with the primes. */
typedef enum length_kind { KIND_PRIME, KIND_AWKWARD, KIND_SMOOTH, KIND_COUNT } length_kind;
extern const char *const kind_names[KIND_COUNT];
length_kind kind_of(size_t n);

/* The highest power of n's smallest prime factor that divides n. Dividing by it, until 1 is left, goes through the
 * coprime factors of n. */
size_t first_prime_power(size_t n);

/* Euler's function: how many of 1 ... n are coprime to n. */
size_t totient(size_t n);

size_t power_mod(size_t base, size_t exponent, size_t modulus);

/* `number` and `modulus` are coprime. */
size_t inverse_mod(size_t number, size_t modulus);

/* The least r whose powers run through 1 ... prime - 1. */
size_t least_primitive_root(size_t prime);

/* The greatest power of two that is at most n, for n >= 1. */
size_t power_of_two_below(size_t n);

#endif
