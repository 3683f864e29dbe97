/* What the outer passes of all conversions share: where a row's vector lies, and the way to and from the trees. The
 * file that includes it first defines PADDED, if the data ends before the cyclic length does, and SHIFTED, if the
 * frequencies are (see pf_fft). */
#ifndef PF_FFT_OUTER_COMMON_H
#define PF_FFT_OUTER_COMMON_H

#include "convolution/fft/butterflies.h"
#include "convolution/fft/fft.h"
#include "simd/strips.h"

/* The radices of the outer pass that are worth their build time. With 16 registers the wide ones spill. Beyond 8, the
 * even radices mostly give a finer choice of lengths, and only the conversions that `auto` relies on most get them. */
#define NARROW_OUTER(radix) ((radix) % 2 == 0 && (radix) <= 8)
#define USUAL_OUTER(radix) (NARROW_OUTER(radix) || (REGISTERS > 16 && (radix) == 16))
#define EVEN_OUTER(radix) (NARROW_OUTER(radix) || (REGISTERS > 16 && (radix) % 2 == 0) || (LANES > 1 && (radix) == 16))

/* A local copy of the plan's fields. The compiler can keep it in registers, as no store of a vector can alias it. */
typedef struct outer_view {
  bool transposes;
  size_t length, row_length, tree_pitch;
  const cvec *weights, *twists;
  const uint32_t *gather, *scatter;
} outer_view;

INLINE bool outer_transposes(const pf_fft *fft) { return LANES == 1 || fft->layout == PF_FFT_OUTER_TRANSPOSES; }

INLINE outer_view view_of(const pf_fft *fft, bool transposes) {
  return (outer_view){transposes,   fft->length, fft->row_length, fft->tree_pitch,
                      fft->weights, fft->twists, fft->gather,     fft->scatter};
}

/* One vector of the convolution's input or output. */
typedef struct place {
  size_t position; /* of its first lane */
  size_t slot;     /* its number in the order of the outer pass's loops */
  size_t lanes;    /* those before the padding */
} place;

/* Left alone, the compiler works out every row's offset before the loop, and keeps them all on the stack. */
INLINE size_t stepped(size_t offset, size_t step) {
  offset += step;
  __asm__("" : "+r"(offset));
  return offset;
}

INLINE cvec *next_tree(const outer_view *fft, const cvec *vector) {
  cvec *next = (cvec *)vector + fft->tree_pitch;
  __asm__("" : "+r"(next));
  return next;
}

INLINE place first_place(size_t start, size_t tile, size_t rows) { return (place){start, tile * rows, LANES}; }

/* Called for row = 0, 1, 2 and so on. The planner sees to it that the padding starts in the last row, so only that one
 * is checked. */
INLINE place next_place(const outer_view *fft, place *at, size_t row, size_t rows) {
  if (row > 0) {
    at->position = stepped(at->position, fft->row_length);
    at->slot++;
  }
  if (PADDED && row == rows - 1 && at->position + LANES > fft->length)
    at->lanes = at->position < fft->length ? fft->length - at->position : 0;
  return *at;
}

/* Lanes past the end have index 0, so a whole vector can always be gathered. */
INLINE cvec gather_row(const outer_view *fft, const real *in, place at) {
  if (at.lanes == 0) return c_zero();
  const cvec x = c_gather(in, fft->gather + at.slot * LANES);
  if (at.lanes == LANES) return x;
  real interleaved[2 * LANES];
  c_store(interleaved, x);
  return c_load_first(interleaved, at.lanes);
}

/* Lanes past the end land in out[0], which is written last. */
INLINE void scatter_row(const outer_view *fft, real *out, place at, cvec y) {
  if (at.lanes != 0) c_scatter(out, fft->scatter + at.slot * LANES, y);
}

/* The twist of remainder k is W^(k column), which turns x^s - W_radix^k into x^s - 1. */
INLINE cvec twist(const outer_view *fft, cvec z, size_t tile, size_t k, size_t radix) {
  const size_t first = SHIFTED ? 0 : 1;
  return k < first ? z : c_mul(z, (fft->twists + tile * (radix - first))[k - first]);
}

/* The real parts, or the imaginary ones, of the remainders from `first` on, in the tile of columns at `start`. */
INLINE strip_rows remainder_strip(const outer_view *fft, const cvec *work, size_t start, size_t first, size_t part) {
  real *vectors = (real *)(work + first / LANES * fft->tree_pitch + start);
  return (strip_rows){vectors + part * LANES + first % LANES, (size_t)2 * LANES};
}

INLINE void store_remainders(const outer_view *fft, cvec *work, size_t start, size_t tile, const cvec *x,
                             size_t radix) {
  if (!fft->transposes) {
    cvec *to = work + tile;
    UNROLL
    for (size_t k = 0; k < radix; k++) *(to = k == 0 ? to : next_tree(fft, to)) = x[k];
    return;
  }
  UNROLL
  for (size_t first = 0; first < (radix + LANES - 1) / LANES * LANES; first += STRIP) {
    vec re[STRIP], im[STRIP];
    UNROLL
    for (size_t i = 0; i < STRIP; i++) {
      const cvec z = first + i < radix ? twist(fft, x[first + i], tile, first + i, radix) : c_zero();
      re[i] = z.re, im[i] = z.im;
    }
    store_strip(remainder_strip(fft, work, start, first, 0), re);
    store_strip(remainder_strip(fft, work, start, first, 1), im);
  }
}

INLINE void load_remainders(const outer_view *fft, const cvec *work, size_t start, size_t tile, cvec *x, size_t radix) {
  if (!fft->transposes) {
    const cvec *from = work + tile;
    UNROLL
    for (size_t k = 0; k < radix; k++) x[k] = *(from = k == 0 ? from : next_tree(fft, from));
    return;
  }
  UNROLL
  for (size_t first = 0; first < radix; first += STRIP) {
    vec re[STRIP], im[STRIP];
    load_strip(re, remainder_strip(fft, work, start, first, 0));
    load_strip(im, remainder_strip(fft, work, start, first, 1));
    UNROLL
    for (size_t i = 0; i < STRIP; i++)
      if (first + i < radix) x[first + i] = twist(fft, (cvec){re[i], im[i]}, tile, first + i, radix);
  }
}

#endif
