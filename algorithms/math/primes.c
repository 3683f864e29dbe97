#include "math/primes.h"

pf_factors pf_factorize(size_t n) {
  pf_factors factors = {0};
  uint32_t rest = (uint32_t)n;
  for (uint32_t divisor = 2; rest > 1; divisor += divisor == 2 ? 1 : 2) {
    if ((uint64_t)divisor * divisor > rest) divisor = rest;
    if (rest % divisor != 0) continue;
    factors.prime[factors.count] = divisor;
    for (; rest % divisor == 0; rest /= divisor) factors.exponent[factors.count]++;
    factors.count++;
  }
  return factors;
}

bool pf_is_prime(size_t n) { return n >= 2 && pf_factorize(n).prime[0] == n; }

size_t pf_gcd(size_t a, size_t b) {
  while (b != 0) {
    const size_t remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

size_t pf_power_mod(size_t base, size_t exponent, size_t modulus) {
  uint64_t power = 1 % modulus;
  for (uint64_t square = base % modulus; exponent != 0; exponent /= 2, square = square * square % modulus)
    if (exponent % 2 != 0) power = power * square % modulus;
  return (size_t)power;
}

/* powers[i] = factor powers[i - distance], from `first` up to `end`. A division for each would take most of the time.
 * With factor / modulus as a fixed-point fraction, a product gives the quotient, or one less. */
static void extend_powers(uint32_t *powers, size_t first, size_t end, size_t distance, uint64_t factor,
                          uint64_t modulus) {
  const uint64_t fraction = (factor << 32) / modulus;
  for (size_t i = first; i < end; i++) {
    const uint64_t earlier = powers[i - distance], power = earlier * factor - (earlier * fraction >> 32) * modulus;
    powers[i] = (uint32_t)(power < modulus ? power : power - modulus);
  }
}

/* Several chains of products run side by side, so that none waits for the one before it. */
void pf_powers_mod(size_t base, size_t modulus, size_t count, uint32_t *powers) {
  enum { CHAINS = 8 }; /* a judgement: enough to cover the latency of a product and its reduction */
  if (count == 0) return;
  powers[0] = 1;
  extend_powers(powers, 1, count <= CHAINS ? count : CHAINS + 1, 1, base % modulus, modulus);
  if (count > CHAINS) extend_powers(powers, CHAINS + 1, count, CHAINS, powers[CHAINS], modulus);
}

/* The order of r divides p - 1, so it is p - 1 unless it divides (p - 1)/q for some prime factor q. */
size_t pf_primitive_root(size_t prime) {
  const pf_factors factors = pf_factorize(prime - 1);
  for (size_t root = 1;; root++) {
    size_t i = 0;
    while (i < factors.count && pf_power_mod(root, (prime - 1) / factors.prime[i], prime) != 1) i++;
    if (i == factors.count) return root;
  }
}
