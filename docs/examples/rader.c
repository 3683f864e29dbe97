/* Rader's algorithm, as a plugin written for reading: a DFT of prime length N by a cyclic convolution of length N - 1.
 *
 * The DFT is X(k) = sum over j of x(j) W^(jk), with W = exp(-2 pi i / N), or its conjugate for the backward transform.
 * As N is prime it has a primitive root r, whose powers mod N run through 1 ... N - 1. Write j = r^-q and k = r^p.
 * Then jk = r^(p-q), and with p, q = 0 ... N - 2,
 *
 *     X(r^p) = x(0) + sum over q of a(q) b(p - q)        a(q) = x(r^-q), the permuted input
 *     X(0)   = x(0) + sum over q of a(q)                 b(q) = W^(r^q), the filter, which has period N - 1
 *
 * The convolution is an FFT of a, a product with the stored spectrum of b, and an inverse FFT. Their length M is a
 * power of two.
 *
 *     cc -O2 -shared -fPIC $(pkg-config --cflags primefft) rader.c -o rader.so -lm
 *     primefft verify --plugin ./rader.so */
#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <primefft_backend.h>

typedef struct plan_state {
  size_t n, m;
  bool is_f32;
  double complex *twiddles; /* exp(-2 pi i k / M), for k < M/2 */
  double complex *spectrum; /* the FFT of the filter, divided by M */
  size_t *powers;           /* r^q mod N, for q = 0 ... N - 1 */
  double complex tables[];  /* the memory behind all three, so that one free() destroys a plan */
} plan_state;

/* exp(sign 2 pi i j / n), straight from the angle: in a table made by repeated products the errors pile up. */
static double complex root_of_unity(int sign, uint64_t j, uint64_t n) {
  return cexp(sign * 2 * acos(-1) * (double)j / (double)n * I);
}

/* Swaps each x(j) with the element whose index has the bits of j in reverse order. */
static void bit_reverse(double complex *x, size_t m) {
  for (size_t j = 0, reversed = 0; j < m; j++) {
    if (j < reversed) {
      const double complex swapped = x[j];
      x[j] = x[reversed];
      x[reversed] = swapped;
    }
    size_t bit = m / 2; /* add 1 to `reversed`, carrying from its top bit down */
    for (; reversed & bit; bit /= 2) reversed ^= bit;
    reversed |= bit;
  }
}

/* The forward radix-2 FFT, in place. Each pass joins pairs of DFTs of length `half` into DFTs of twice that. */
static void fft(double complex *x, size_t m, const double complex *twiddles) {
  bit_reverse(x, m);
  for (size_t half = 1, step = m / 2; half < m; half *= 2, step /= 2) {
    for (size_t start = 0; start < m; start += 2 * half) {
      for (size_t k = 0; k < half; k++) {
        const double complex even = x[start + k], odd = x[start + half + k] * twiddles[k * step];
        x[start + k] = even + odd;
        x[start + half + k] = even - odd;
      }
    }
  }
}

/* Data in f32 is converted on the way in and out; all arithmetic is in f64. */
static double complex load(const plan_state *self, const void *in, size_t j) {
  return self->is_f32 ? ((const float complex *)in)[j] : ((const double complex *)in)[j];
}

static void store(const plan_state *self, void *out, size_t k, double complex value) {
  if (self->is_f32)
    ((float complex *)out)[k] = (float complex)value;
  else
    ((double complex *)out)[k] = value;
}

/* Threads may share a plan, so this changes nothing in it. It works in `scratch`, and never allocates. */
static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const plan_state *self = state;
  const size_t period = self->n - 1, m = self->m;
  double complex *a = scratch;

  /* `out` may be `in`, so read all the input first, x(0) too. The scratch holds anything, so write the zeros of the
   * padding on every call. As r^(N-1) = 1, r^-q is r^(N-1-q). */
  const double complex x0 = load(self, in, 0);
  for (size_t q = 0; q < m; q++) a[q] = q < period ? load(self, in, self->powers[period - q]) : 0;

  /* Bin 0 of the FFT is the sum that X(0) needs. The inverse FFT is the forward one between two conjugations. */
  fft(a, m, self->twiddles);
  store(self, out, 0, x0 + a[0]);
  for (size_t k = 0; k < m; k++) a[k] = conj(a[k] * self->spectrum[k]);
  fft(a, m, self->twiddles);

  for (size_t p = 0; p < period; p++) store(self, out, self->powers[p], x0 + conj(a[p]));
  return PRIMEFFT_OK;
}

/* 1 is not prime: it has no primitive root, and nothing to convolve. */
static bool is_prime(size_t n) {
  for (size_t d = 2; d * d <= n; d++) {
    if (n % d == 0) return false;
  }
  return n >= 2;
}

/* Tries r = 1, 2, ... until the powers first return to 1 at r^(N-1), and leaves them in `powers`. The search starts
 * at 1 because that is the primitive root of N = 2. Products mod N are taken in 64 bits, as 32 can overflow. */
static void fill_powers(size_t *powers, size_t n) {
  powers[0] = 1;
  for (uint64_t r = 1, q = 0; q != n - 1; r++) {
    q = 0;
    do {
      powers[q + 1] = (size_t)(powers[q] * r % n);
    } while (powers[++q] != 1);
  }
}

/* N - 1 itself if that is a power of two. Otherwise zeros cannot just be appended, since a longer cycle wraps around
 * elsewhere: each lag p - q, from -(N - 2) to N - 2, needs a place of its own, and that takes 2N - 3. */
static size_t convolution_length(size_t n) {
  size_t m = 1;
  while (m != n - 1 && m < 2 * n - 3) m *= 2;
  return m;
}

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance) {
  /* Name what is supported and refuse the rest, as later releases may add precisions and transforms. */
  const size_t n = problem->n;
  if ((problem->precision != PRIMEFFT_F64 && problem->precision != PRIMEFFT_F32) ||
      (problem->transform != PRIMEFFT_FORWARD && problem->transform != PRIMEFFT_BACKWARD) || !is_prime(n)) {
    snprintf(instance->note, sizeof instance->note, "only complex transforms of prime length, in f64 or f32");
    return PRIMEFFT_UNSUPPORTED;
  }
  const int sign = problem->transform == PRIMEFFT_FORWARD ? -1 : 1;
  const size_t m = convolution_length(n);

  /* The size can overflow a 32-bit size_t, and the allocation can fail. Neither may crash the caller. */
  const uint64_t bytes = sizeof(plan_state) + (uint64_t)(m / 2 + m) * sizeof(double complex) + n * sizeof(size_t);
  plan_state *self = bytes == (size_t)bytes ? calloc(1, (size_t)bytes) : NULL;
  if (!self) return PRIMEFFT_OUT_OF_MEMORY;
  *self = (plan_state){.n = n, .m = m, .is_f32 = problem->precision == PRIMEFFT_F32};
  self->twiddles = self->tables;
  self->spectrum = self->twiddles + m / 2;
  self->powers = (size_t *)(self->spectrum + m);

  for (size_t k = 0; k < m / 2; k++) self->twiddles[k] = root_of_unity(-1, k, m);
  fill_powers(self->powers, n);
  /* b(q) goes to q and b(-q) to M - q, with zeros between. The inverse FFT's factor 1/M is paid here, once. */
  for (size_t q = 0; q < n - 1; q++) {
    self->spectrum[q] = root_of_unity(sign, self->powers[q], n) / (double)m;
    self->spectrum[(m - q) % m] = root_of_unity(sign, self->powers[n - 1 - q], n) / (double)m;
  }
  fft(self->spectrum, m, self->twiddles);

  *instance = (primefft_instance){
      .execute = execute, .state = self, .state_bytes = (size_t)bytes, .scratch_bytes = m * sizeof(double complex)};
  snprintf(instance->description, sizeof instance->description, "rader(%zu) > radix-2 fft(%zu)", n, m);
  return PRIMEFFT_OK;
}

/* Optional. Two FFTs have M log2 M butterflies, each a complex product and two sums. The spectrum takes M more
 * products, and x(0) takes N sums. A complex product is 4 real multiplications and 2 additions. */
static primefft_status count(const primefft_problem *problem, primefft_counts *counts) {
  const double n = (double)problem->n, m = (double)convolution_length(problem->n);
  const double butterflies = m * log2(m), products = butterflies + m, sums = 2 * butterflies + n;
  counts->muls = 4 * products;
  counts->adds = 2 * products + 2 * sums;
  return PRIMEFFT_OK;
}

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                           .name = "plain-rader",
                                           .summary = "Rader's algorithm on a radix-2 FFT; every prime",
                                           .plan = plan,
                                           .destroy = free,
                                           .count = count};
  return index == 0 ? &backend : NULL;
}
