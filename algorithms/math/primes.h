/* Number theory on lengths, all of which fit in 32 bits. */
#ifndef PF_PRIMES_H
#define PF_PRIMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The product of the first ten primes exceeds 2^32. */
enum { PF_MAX_PRIME_FACTORS = 9 };

/* n = product of prime[i]^exponent[i], with the primes ascending. */
typedef struct pf_factors {
  size_t count;
  size_t prime[PF_MAX_PRIME_FACTORS];
  size_t exponent[PF_MAX_PRIME_FACTORS];
} pf_factors;

pf_factors pf_factorize(size_t n);
bool pf_is_prime(size_t n);
size_t pf_gcd(size_t a, size_t b);
size_t pf_power_mod(size_t base, size_t exponent, size_t modulus);

/* base^0 to base^(count - 1), for a modulus above 1 and below 2^31. */
void pf_powers_mod(size_t base, size_t modulus, size_t count, uint32_t *powers);

/* The least r whose powers run through 1 ... prime - 1. */
size_t pf_primitive_root(size_t prime);

static inline size_t pf_divide_up(size_t n, size_t divisor) { return (n + divisor - 1) / divisor; }

#endif
