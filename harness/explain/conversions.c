/* Shows the two ways to turn a DFT into a convolution, Rader's and the chirp-z transform, with the numbers of one N. */
#include <stdint.h>
#include <stdlib.h>

#include "explain/explain.h"
#include "explain/prose.h"
#include "support/numbers.h"

/* The largest matrix that fits in a line. */
enum { LAST_WITH_MATRIX = 23 };

static size_t power_of(size_t exponent, size_t base, size_t n) { return power_mod(base, exponent, n); }

static void print_matrix(size_t prime, size_t root, size_t inverse) {
  const int width = prose_digits(prime - 1);
  prose_paragraph("Here are the exponents jk~mod~%zu of W, with the inputs j across and the outputs k down in those "
                  "orders. Each row is the one above it, rotated one place to the right: the matrix is circulant.",
                  prime);
  put(stdout, "    %*s |", width + 2, "k\\j");
  for (size_t m = 0; m < prime - 1; m++) put(stdout, " %*zu", width, power_mod(inverse, m, prime));
  put(stdout, "\n    %.*s+", width + 3, "--------");
  for (size_t i = 0; i < (prime - 1) * (size_t)(width + 1); i++) put(stdout, "-");
  for (size_t p = 0; p < prime - 1; p++) {
    const size_t k = power_mod(root, p, prime);
    put(stdout, "\n    %*zu |", width + 2, k);
    for (size_t m = 0; m < prime - 1; m++) put(stdout, " %*zu", width, k * power_mod(inverse, m, prime) % prime);
  }
  put(stdout, "\n\n");
}

/* Section "Rader's Conversion" of the textbook prints the matrix for N = 5 twice, with the same two errors. */
static void mention_misprints(void) {
  prose_paragraph("This is the example in Douglas L. Jones, \"FFTs of prime length and Rader's conversion\" "
                  "(Connexions, 2006), whose matrix has two misprints, both in the last column (j~=~2). Row k~=~4 ends "
                  "in 1 there, but 4~*~2~=~3~mod~5. Row k~=~3 ends in 3, but 3~*~2~=~1~mod~5.");
}

void explain_rader(size_t prime) {
  const size_t length = prime - 1, root = least_primitive_root(prime), inverse = inverse_mod(root, prime);
  prose_heading("Rader's conversion");
  prose_paragraph("Set x(0) and X(0) aside. Since %zu is prime, every other index is a power of one number mod %zu, a "
                  "primitive root. The least primitive root is r~=~%zu, and its inverse is r^-1~=~%zu, as "
                  "%zu~*~%zu~=~1~mod~%zu. Their powers give two permutations:",
                  prime, prime, root, inverse, root, inverse, prime);
  prose_sequence("inputs,  j = r^-m:", power_of, length, inverse, prime);
  prose_sequence("outputs, k = r^p: ", power_of, length, root, prime);
  put(stdout, "\n");
  prose_paragraph("The product jk is now r^(p-m), which depends only on the difference p~-~m:");
  put(stdout, "    X(r^p) = x(0) + sum over m of x(r^-m) W^(r^(p-m))\n"
              "    X(0)   = the sum of all inputs\n\n");
  char *factors = prose_factors(length);
  prose_paragraph("The sum over m is a cyclic convolution of length N~-~1~=~%s. That is, every output weights the same "
                  "inputs with the same list of constants, rotated by p places. This list, W^(r^m), is the filter, and "
                  "is known before any input arrives.",
                  factors);
  free(factors);
  if (prime == 2)
    prose_paragraph("At length 1 that is one product, by W~=~-1. So X(0)~=~x(0)~+~x(1) and X(1)~=~x(0)~-~x(1): the "
                    "butterfly, which needs no multiplication. Try primefft~explain~5 for more to see.");
  else if (prime <= LAST_WITH_MATRIX)
    print_matrix(prime, root, inverse);
  else
    prose_paragraph("In these orders the matrix of the DFT is circulant. It is shown for primes up to %d.",
                    LAST_WITH_MATRIX);
  if (prime == 5) mention_misprints();
}

void explain_fft_convolution(size_t prime) {
  const size_t length = prime - 1, factor = largest_prime_factor(length), padded = 2 * length - 1;
  prose_heading("The convolution by FFTs (rader-fft)");
  prose_paragraph("Transform the permuted input, multiply by the stored spectrum of the filter, and transform back. "
                  "The two FFTs can have length %zu, or any convenient length from 2(N~-~1)~-~1~=~%zu up if the input "
                  "is padded with zeros.",
                  length, padded);
  if (factor <= 7)
    prose_paragraph("%zu has no prime factor above %zu, which is Rader's best case: FFTs of that very length are "
                    "cheap. The plan below pads only if a longer one is expected to be faster.",
                    length, factor);
  else
    prose_paragraph("%zu has the prime factor %zu. The larger that factor, the more an FFT of that very length costs, "
                    "and the more likely it is that padding wins, at about twice the work of Rader's best case.",
                    length, factor);
}

static size_t square_of(size_t j, size_t modulus, size_t n) {
  (void)n;
  return (size_t)((uint64_t)j * j % modulus);
}

void explain_chirpz(size_t n) {
  prose_heading("The chirp-z conversion (chirpz)");
  prose_paragraph("This one works at any length and permutes nothing. Since jk~=~(j^2~+~k^2~-~(k-j)^2)~/~2, with the "
                  "chirp c(j)~=~W^(j^2/2),");
  put(stdout, "    X(k) = c(k) * sum over j of x(j) c(j) conj(c(k-j))\n\n");
  prose_paragraph("The chirp depends only on j^2~mod~2N:");
  char *label = text_format("j^2 mod %zu:", 2 * n);
  prose_sequence(label, square_of, n, 2 * n, n);
  free(label);
  put(stdout, "\n");
  prose_paragraph("The sum is a linear convolution. The chirp is even, so it fits in a cyclic one of any length from "
                  "2N~-~2~=~%zu up. The price is that padding, and a product with the chirp on either side.",
                  2 * n - 2);
}
