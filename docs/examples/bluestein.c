/* Bluestein's algorithm, or the chirp-z transform, as a plugin written for reading: a DFT of any length N by a
 * convolution.
 *
 * The DFT is X(k) = sum over j of x(j) W^(jk), with W = exp(-2 pi i / N), or its conjugate for the backward transform.
 * Since jk = (j^2 + k^2 - (k - j)^2) / 2, with the chirp c(j) = W^(j^2 / 2) and j, k = 0 ... N - 1,
 *
 *     X(k) = c(k) sum over j of a(j) b(k - j)        a(j) = x(j) c(j)
 *                                                    b(j) = conj(c(j)), the filter
 *
 * The convolution is an FFT of a, a product with the stored spectrum of b, and an inverse FFT. Their length M is a
 * power of two.
 *
 *     cc -O2 -shared -fPIC $(pkg-config --cflags primefft) bluestein.c -o bluestein.so -lm
 *     primefft verify --plugin ./bluestein.so */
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
  double complex *chirp;    /* c(j), for j < N */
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
  const size_t n = self->n, m = self->m;
  double complex *a = scratch;

  /* `out` may be `in`, so read all the input first. The scratch holds anything, so write the zeros of the padding on
   * every call. */
  for (size_t j = 0; j < n; j++) a[j] = load(self, in, j) * self->chirp[j];
  for (size_t j = n; j < m; j++) a[j] = 0;

  /* The inverse FFT is the forward one between two conjugations. */
  fft(a, m, self->twiddles);
  for (size_t k = 0; k < m; k++) a[k] = conj(a[k] * self->spectrum[k]);
  fft(a, m, self->twiddles);

  for (size_t k = 0; k < n; k++) store(self, out, k, conj(a[k]) * self->chirp[k]);
  return PRIMEFFT_OK;
}

/* FFTs convolve cyclically, so each lag k - j, from -(N - 1) to N - 1, needs a place of its own. But b is even, so the
 * two extremes may share one, which leaves 2N - 2. N = 1 gets M = 1, where the FFT rightly does nothing, and N = 2
 * gets M = 2. */
static size_t convolution_length(size_t n) {
  size_t m = 1;
  while (m < 2 * n - 2) m *= 2;
  return m;
}

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance) {
  /* Name what is supported and refuse the rest, as later releases may add precisions and transforms. */
  if ((problem->precision != PRIMEFFT_F64 && problem->precision != PRIMEFFT_F32) ||
      (problem->transform != PRIMEFFT_FORWARD && problem->transform != PRIMEFFT_BACKWARD)) {
    snprintf(instance->note, sizeof instance->note, "only complex transforms, in f64 or f32");
    return PRIMEFFT_UNSUPPORTED;
  }
  const int sign = problem->transform == PRIMEFFT_FORWARD ? -1 : 1;
  const size_t n = problem->n, m = convolution_length(n);

  /* The size can overflow a 32-bit size_t, and the allocation can fail. Neither may crash the caller. */
  const uint64_t bytes = sizeof(plan_state) + (uint64_t)(m / 2 + m + n) * sizeof(double complex);
  plan_state *self = bytes == (size_t)bytes ? calloc(1, (size_t)bytes) : NULL;
  if (!self) return PRIMEFFT_OUT_OF_MEMORY;
  *self = (plan_state){.n = n, .m = m, .is_f32 = problem->precision == PRIMEFFT_F32};
  self->twiddles = self->tables;
  self->spectrum = self->twiddles + m / 2;
  self->chirp = self->spectrum + m;

  for (size_t k = 0; k < m / 2; k++) self->twiddles[k] = root_of_unity(-1, k, m);
  /* Reduce j^2 mod 2N in integers. Unreduced, the angle grows to pi N, and its rounding error with it, which costs
   * about log10 N digits. The modulus is 2N, not N, because of the half in the exponent. And j has 64 bits, as j^2
   * overflows an int from j = 46341. */
  for (uint64_t j = 0; j < n; j++) self->chirp[j] = root_of_unity(sign, j * j % (2 * n), 2 * n);
  /* b(j) goes to j and b(-j) to M - j, with zeros between. The inverse FFT's factor 1/M is paid here, once. */
  for (size_t j = 0; j < n; j++) self->spectrum[j] = self->spectrum[(m - j) % m] = conj(self->chirp[j]) / (double)m;
  fft(self->spectrum, m, self->twiddles);

  *instance = (primefft_instance){
      .execute = execute, .state = self, .state_bytes = (size_t)bytes, .scratch_bytes = m * sizeof(double complex)};
  snprintf(instance->description, sizeof instance->description, "chirpz(%zu) > radix-2 fft(%zu)", n, m);
  return PRIMEFFT_OK;
}

/* Optional. Two FFTs have M log2 M butterflies, each a complex product and two sums. The spectrum takes M more
 * products, and the chirp 2N. A complex product is 4 real multiplications and 2 additions. */
static primefft_status count(const primefft_problem *problem, primefft_counts *counts) {
  const double n = (double)problem->n, m = (double)convolution_length(problem->n);
  const double butterflies = m * log2(m), products = butterflies + m + 2 * n, sums = 2 * butterflies;
  counts->muls = 4 * products;
  counts->adds = 2 * products + 2 * sums;
  return PRIMEFFT_OK;
}

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                           .name = "plain-bluestein",
                                           .summary = "Bluestein's algorithm on a radix-2 FFT; every length",
                                           .plan = plan,
                                           .destroy = free,
                                           .count = count};
  return index == 0 ? &backend : NULL;
}
