/* The radix-2 step between a real transform and the complex one of half its length. real/by_half.h derives it. */
#ifndef PF_HALF_STEP_H
#define PF_HALF_STEP_H

#include "simd/simd.h"

/* Turns Z(k) and Z(m - k) into X(k) and X(m - k), or if `doubled` the other way. */
INLINE void half_step(cvec *front, cvec *back, cvec factor, bool doubled) {
  const cvec a = *front, b = *back;
  const cvec t = c_mul((cvec){v_sub(a.re, b.re), v_add(a.im, b.im)}, factor);
  const vec two = v_set(2);
  *front =
      doubled ? (cvec){v_fma(two, b.re, t.re), v_fnma(two, b.im, t.im)} : (cvec){v_add(t.re, b.re), v_sub(t.im, b.im)};
  *back =
      doubled ? (cvec){v_fms(two, a.re, t.re), v_fnma(two, a.im, t.im)} : (cvec){v_sub(a.re, t.re), v_sub(t.im, a.im)};
}

#endif
