/* Forward DFTs of lengths 1 to 16 on arrays of vectors, in place and in natural order: dft_1(x) ... dft_16(x).
 * Products by constants are fused with the additions that follow them wherever an FMA allows. */
#ifndef PF_FFT_BUTTERFLIES_H
#define PF_FFT_BUTTERFLIES_H

#include "simd/simd.h"

INLINE vec constant(double value) { return v_set((real)value); }

/* z (-i)^turns, which takes no arithmetic. */
INLINE cvec rotate(cvec z, int turns) {
  if (turns % 2 != 0) z = (cvec){z.im, v_neg(z.re)};
  return turns % 4 < 2 ? z : (cvec){v_neg(z.re), v_neg(z.im)};
}

/* (a - b) (-i)^turns */
INLINE cvec rotated_difference(cvec a, cvec b, int turns) {
  const cvec from = turns % 4 < 2 ? a : b, less = turns % 4 < 2 ? b : a;
  return turns % 2 == 0 ? c_sub(from, less) : (cvec){v_sub(from.im, less.im), v_sub(less.re, from.re)};
}

/* scale * rest * (-i)^turns, not yet worked out, so that the next addition can take it in. */
typedef struct product {
  vec scale;
  cvec rest;
  int turns;
} product;

INLINE cvec add_product(cvec a, product p) {
  switch (p.turns % 4) {
  case 0: return c_add_scaled(a, p.scale, p.rest);
  case 1: return c_sub_i_scaled(a, p.scale, p.rest);
  case 2: return c_sub_scaled(a, p.scale, p.rest);
  default: return c_add_i_scaled(a, p.scale, p.rest);
  }
}

/* Without FMA the two share the multiplication. */
INLINE void add_and_subtract_product(cvec a, product p, cvec *sum, cvec *difference) {
  if (HAS_FMA) {
    *sum = add_product(a, p);
    *difference = add_product(a, (product){p.scale, p.rest, p.turns + 2});
  } else {
    const cvec b = rotate(c_scale(p.scale, p.rest), p.turns);
    *sum = c_add(a, b);
    *difference = c_sub(a, b);
  }
}

/* z W_16^k, for k that is no multiple of 4. The rest is z (1 -+ i tan), which takes two operations where a complex
 * product takes four (Linzer and Feig, 1993). */
INLINE product turn_sixteenths(cvec z, int k) {
  const vec cosine = constant(0.9238795325112867), tangent = constant(0.41421356237309503);
  if (k % 4 == 1) return (product){cosine, c_sub_i_scaled(z, tangent, z), k / 4};
  if (k % 4 == 3) return (product){cosine, c_add_i_scaled(z, tangent, z), k / 4 + 1};
  return (product){constant(0.7071067811865476), c_sub_i(z, z), k / 4};
}

/* a + b W_16^k */
INLINE cvec add_turned(cvec a, cvec b, int k) {
  return k % 4 == 0 ? c_add(a, rotate(b, k / 4)) : add_product(a, turn_sixteenths(b, k));
}

/* A shifted DFT gives the remainders of v mod x^n + 1: X(k) = sum over j of v(j) W_2n^(j (2k + 1)). This makes it, for
 * n = 4 or 8, from those of the even and the odd v(j). */
INLINE void join_shifted_halves(cvec *v, int n, const cvec *even, const cvec *odd) {
  UNROLL
  for (int k = 0; k < n / 2; k++)
    add_and_subtract_product(even[k], turn_sixteenths(odd[k], (2 * k + 1) * 8 / n), &v[k], &v[k + n / 2]);
}

INLINE void shifted_dft_4(cvec *v) {
  const cvec even[] = {c_sub_i(v[0], v[2]), c_add_i(v[0], v[2])}, odd[] = {c_sub_i(v[1], v[3]), c_add_i(v[1], v[3])};
  join_shifted_halves(v, 4, even, odd);
}

INLINE void shifted_dft_8(cvec *v) {
  cvec even[] = {v[0], v[2], v[4], v[6]}, odd[] = {v[1], v[3], v[5], v[7]};
  shifted_dft_4(even);
  shifted_dft_4(odd);
  join_shifted_halves(v, 8, even, odd);
}

/* cos and sin of 2 pi j / p for j <= p/2. Sines are relative to the largest, that of j = pivot. */
static const struct prime_constants {
  int pivot;
  double largest_sine, cosine[7], sine[7];
} prime_constants[] = {
    [3] = {1, 0.8660254037844386, {1, -0.5}, {0, 1}},
    [5] = {1, 0.9510565162951535, {1, 0.30901699437494745, -0.8090169943749475}, {0, 1, 0.6180339887498949}},
    [7] = {2,
           0.9749279121818236,
           {1, 0.6234898018587335, -0.2225209339563144, -0.9009688679024191},
           {0, 0.8019377358048383, 1, 0.4450418679126288}},
    [11] = {3,
            0.9898214418809327,
            {1, 0.8412535328311812, 0.41541501300188644, -0.14231483827328514, -0.6548607339452851,
             -0.9594929736144974},
            {0, 0.5462003494572025, 0.9189859472289947, 1, 0.7635211184333676, 0.2846296765465703}},
    [13] = {3,
            0.992708874098054,
            {1, 0.8854560256532099, 0.5680647467311558, 0.12053668025532305, -0.3546048870425356, -0.7485107481711011,
             -0.970941817426052},
            {0, 0.46813641357442515, 0.8290284164543157, 1, 0.941883634852104, 0.6679930798878865, 0.2410733605106461}},
};

/* X(k), X(p - k) = x(0) + sum of cos (x(j) + x(p - j)) -+ i sum of sin (x(j) - x(p - j)), over j <= p/2. */
INLINE void prime_dft(cvec *x, int p) {
  const struct prime_constants *constants = &prime_constants[p];
  const cvec first = x[0];
  cvec sum[7], difference[7];
  UNROLL
  for (int j = 1; j <= p / 2; j++) {
    sum[j] = c_add(x[j], x[p - j]);
    difference[j] = c_sub(x[j], x[p - j]);
    x[0] = c_add(x[0], sum[j]);
  }
  UNROLL
  for (int k = 1; k <= p / 2; k++) {
    /* The term with the largest sine starts the sum of sines, with no product. */
    int lead = 1;
    UNROLL
    for (int j = 1; j <= p / 2; j++)
      if (j * k % p == constants->pivot || j * k % p == p - constants->pivot) lead = j;
    const bool lead_is_negative = lead * k % p > p / 2;
    cvec cosines = first, sines = difference[lead];
    UNROLL
    for (int j = 1; j <= p / 2; j++) {
      const bool negative = j * k % p > p / 2;
      const int angle = negative ? p - j * k % p : j * k % p;
      const vec sine = constant(constants->sine[angle]);
      cosines = c_add_scaled(cosines, constant(constants->cosine[angle]), sum[j]);
      if (j == lead) continue;
      sines = negative == lead_is_negative ? c_add_scaled(sines, sine, difference[j])
                                           : c_sub_scaled(sines, sine, difference[j]);
    }
    const product sine_part = {constant(constants->largest_sine), sines, lead_is_negative ? 3 : 1};
    add_and_subtract_product(cosines, sine_part, &x[k], &x[p - k]);
  }
}

INLINE void dft_1(const cvec *x) { (void)x; }
INLINE void dft_3(cvec *x) { prime_dft(x, 3); }
INLINE void dft_5(cvec *x) { prime_dft(x, 5); }
INLINE void dft_7(cvec *x) { prime_dft(x, 7); }
INLINE void dft_11(cvec *x) { prime_dft(x, 11); }
INLINE void dft_13(cvec *x) { prime_dft(x, 13); }

/* Cooley and Tukey's 3 x 3. */
INLINE void dft_9(cvec *x) {
  static const real roots[][2] = {[1] = {(real)0.766044443118978, (real)-0.6427876096865394},
                                  [2] = {(real)0.17364817766693036, (real)-0.984807753012208},
                                  [4] = {(real)-0.9396926207859084, (real)-0.3420201433256687}};
  cvec rows[3][3];
  UNROLL
  for (int j = 0; j < 3; j++) {
    cvec column[] = {x[j], x[j + 3], x[j + 6]};
    dft_3(column);
    UNROLL
    for (int k = 0; k < 3; k++) rows[k][j] = j * k == 0 ? column[k] : c_mul(column[k], c_set(roots[j * k]));
  }
  UNROLL
  for (int k = 0; k < 3; k++) {
    dft_3(rows[k]);
    x[k] = rows[k][0], x[k + 3] = rows[k][1], x[k + 6] = rows[k][2];
  }
}

/* Good and Thomas's 3 x 5, which has no twiddles. */
INLINE void dft_15(cvec *x) {
  cvec rows[3][5];
  UNROLL
  for (int j = 0; j < 5; j++) {
    cvec column[] = {x[3 * j], x[(3 * j + 5) % 15], x[(3 * j + 10) % 15]};
    dft_3(column);
    rows[0][j] = column[0], rows[1][j] = column[1], rows[2][j] = column[2];
  }
  UNROLL
  for (int k = 0; k < 3; k++) {
    dft_5(rows[k]);
    UNROLL
    for (int j = 0; j < 5; j++) x[(10 * k + 6 * j) % 15] = rows[k][j];
  }
}

// clang-format off
#define EVEN 2
#define HALF 1
#include "convolution/fft/even_butterfly.h"
#define EVEN 4
#define HALF 2
#include "convolution/fft/even_butterfly.h"
#define EVEN 6
#define HALF 3
#include "convolution/fft/even_butterfly.h"
#define EVEN 8
#define HALF 4
#include "convolution/fft/even_butterfly.h"
#define EVEN 10
#define HALF 5
#include "convolution/fft/even_butterfly.h"
#define EVEN 12
#define HALF 6
#include "convolution/fft/even_butterfly.h"
#define EVEN 14
#define HALF 7
#include "convolution/fft/even_butterfly.h"
#define EVEN 16
#define HALF 8
#include "convolution/fft/even_butterfly.h"
// clang-format on

#endif
