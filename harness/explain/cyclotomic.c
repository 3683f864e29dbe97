/* Shows how Winograd splits a cyclic convolution of length L: s^L - 1 has one cyclotomic factor for each divisor. */
#include <stdlib.h>
#include <string.h>

#include "explain/explain.h"
#include "explain/prose.h"
#include "support/listing.h"
#include "support/numbers.h"

/* Limits on what is shown, so that a polynomial fits in its column and the table on a screen. */
enum { SERIES_TERMS = 64, POLYNOMIAL_WIDTH = 26, MOST_BLOCKS_SHOWN = 24 };

/* For a squarefree d > 1 the polynomial is the product, over the divisors e of d, of 1 - s^e or its reciprocal, as
 * d / e has an even or an odd number of prime factors. This goes through those that `primes` can still divide out. */
static void multiply_series(long *series, size_t e, size_t primes, bool reciprocal) {
  if (primes > 1) {
    const size_t prime = smallest_prime_factor(primes);
    multiply_series(series, e, primes / prime, reciprocal);
    multiply_series(series, e / prime, primes / prime, !reciprocal);
  } else if (reciprocal) {
    for (size_t i = e; i < SERIES_TERMS; i++) series[i] += series[i - e];
  } else {
    for (size_t i = SERIES_TERMS; i-- > e;) series[i] -= series[i - e];
  }
}

static void append_term(char **text, long coefficient, size_t exponent) {
  if (**text) text_append(text, " %c ", coefficient < 0 ? '-' : '+');
  if (labs(coefficient) != 1 || exponent == 0) text_append(text, "%ld", labs(coefficient));
  if (exponent > 0) text_append(text, "s");
  if (exponent > 1) text_append(text, "^%zu", exponent);
}

/* A long one is cut short. The coefficients read the same from either end, so the series gives the leading ones. */
static char *polynomial_text(size_t d) {
  if (d == 1) return text_copy("s - 1");
  size_t radical = 1;
  for (size_t rest = d; rest > 1; rest /= first_prime_power(rest)) radical *= smallest_prime_factor(rest);
  long series[SERIES_TERMS] = {1};
  multiply_series(series, radical, radical, false);

  const size_t degree = totient(radical), stretch = d / radical;
  char *text = text_copy("");
  size_t i = 0;
  for (; i < degree && i < SERIES_TERMS; i++) {
    if (series[i] == 0) continue;
    if (strlen(text) >= POLYNOMIAL_WIDTH) break;
    append_term(&text, series[i], (degree - i) * stretch);
  }
  text_append(&text, "%s + 1", i < degree ? " ..." : "");
  return text;
}

/* The filter's second half is the conjugate of its first, so it is real mod s^(L/2) - 1, and imaginary mod
 * s^(L/2) + 1. Its sum, the residue mod s - 1, is -1. */
static const char *kind_of_constants(size_t d, size_t length) {
  if (d == 1) return "rational";
  return length / 2 % d == 0 ? "real" : "imaginary";
}

static void add_block(listing *table, size_t d, size_t length) {
  char *polynomial = polynomial_text(d);
  listing_add(table, "%zu", d);
  listing_add(table, "%zu", totient(d));
  listing_add(table, "%zu", 2 * totient(d) - 1);
  listing_add(table, "%s", kind_of_constants(d, length));
  listing_add(table, "%s", polynomial);
  free(polynomial);
}

/* In ascending order. The caller frees them. */
static size_t *divisors_of(size_t n, size_t *count) {
  size_t *divisors = NULL, found = 0;
  for (size_t d = 1; d * d <= n; d++) {
    if (n % d != 0) continue;
    divisors = grow(divisors, found, sizeof *divisors);
    divisors[found++] = d;
  }
  for (size_t i = found; i-- > 0;) {
    if (divisors[i] * divisors[i] == n) continue;
    divisors = grow(divisors, found, sizeof *divisors);
    divisors[found++] = n / divisors[i];
  }
  *count = found;
  return divisors;
}

size_t block_count(size_t prime) {
  size_t blocks = 0;
  free(divisors_of(prime - 1, &blocks));
  return blocks;
}

/* A block of degree k takes 2k - 1, and the degrees add up to the length. */
size_t fewest_products(size_t prime) { return 2 * (prime - 1) - block_count(prime); }

void explain_winograd_convolution(size_t prime) {
  const size_t length = prime - 1;
  size_t blocks = 0, *divisors = divisors_of(length, &blocks);
  prose_heading("The convolution by Winograd's method");
  prose_paragraph("Read the input and the filter as the coefficients of two polynomials in s. Their cyclic convolution "
                  "is then their product mod s^%zu~-~1. That modulus has %zu cyclotomic "
                  "factors, one for each divisor d of %zu, and reducing the input by them takes only additions. Each "
                  "leaves a block, a smaller product of its own, and a block of degree k needs at least 2k~-~1 "
                  "products, each of data by a constant that comes from the filter:",
                  length, blocks, length);

  listing table = listing_start((const char *const[]){"d", "degree", "products", "constants", "factor", NULL});
  for (size_t i = 0; i < blocks; i++) {
    if (blocks > MOST_BLOCKS_SHOWN && i == MOST_BLOCKS_SHOWN / 2) {
      i = blocks - MOST_BLOCKS_SHOWN / 4;
      for (size_t column = 1; column < table.columns; column++) listing_add(&table, "...");
      listing_add(&table, "(%zu more blocks)", i - MOST_BLOCKS_SHOWN / 2);
    }
    add_block(&table, divisors[i], length);
  }
  prose_table(&table);
  free(divisors);

  const size_t products = fewest_products(prime);
  prose_paragraph(
      "The degrees add up to N~-~1, so that is 2~*~%zu~-~%zu~=~%zu products. No constant has both a real and an "
      "imaginary part, so on "
      "complex data a product is 2 real multiplications. Winograd does not count those by rational "
      "numbers, such as the one for d~=~1. That leaves his minimum, 2~*~(%zu~-~1)~=~%zu multiplications, which "
      "is always under 4N~=~%zu.",
      length, blocks, products, products, 2 * (products - 1), 4 * prime);
}
