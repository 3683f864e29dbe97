/* Compiled once for each precision, with REAL and FINISH defined. */
#include "finish.h"

#include <stdbool.h>

typedef REAL real;

/* `count` points, and as many partners. The steps are in real numbers. */
typedef struct line {
  real *points, *partners;
  ptrdiff_t count, step, partner_step;
} line;

typedef void line_function(line l, real re_factor, real im_factor);

static void scale_reals(line l, real factor, real unused) {
  (void)unused;
  if (l.step == 1)
    for (ptrdiff_t i = 0; i < l.count; i++) l.points[i] *= factor;
  else
    for (ptrdiff_t i = 0; i < l.count; i++) l.points[i * l.step] *= factor;
}

static inline void scale_pair(real *pair, real re_factor, real im_factor) {
  pair[0] *= re_factor;
  pair[1] *= im_factor;
}

static void scale_pairs(line l, real re_factor, real im_factor) {
  if (l.step == 2)
    for (ptrdiff_t i = 0; i < l.count; i++) scale_pair(l.points + 2 * i, re_factor, im_factor);
  else
    for (ptrdiff_t i = 0; i < l.count; i++) scale_pair(l.points + i * l.step, re_factor, im_factor);
}

static void copy_pairs(line l, real re_factor, real im_factor) {
  for (ptrdiff_t i = 0; i < l.count; i++) {
    const real re = l.points[i * l.step], im = l.points[i * l.step + 1];
    l.partners[i * l.partner_step] = re * re_factor;
    l.partners[i * l.partner_step + 1] = im * im_factor;
  }
}

static void exchange_reals(line l, real unused_re, real unused_im) {
  (void)unused_re;
  (void)unused_im;
  for (ptrdiff_t i = 0; i < l.count; i++) {
    const real point = l.points[i * l.step];
    l.points[i * l.step] = l.partners[i * l.partner_step];
    l.partners[i * l.partner_step] = point;
  }
}

/* Visits `count` points from `first` of every transform, in the order of memory. The partner of point j is n - j. */
static inline void each_line(const output_block *b, real *data, ptrdiff_t first, ptrdiff_t count, line_function *visit,
                             real re_factor, real im_factor) {
  real *points = data + first * b->stride;
  real *partners = data + (first > 0 ? b->n - first : 0) * b->stride; /* from point 0 on, nobody visits them */
  const bool by_rows = b->batch == 1 || b->stride < b->distance;
  for (ptrdiff_t i = 0; i < (by_rows ? b->batch : count); i++) {
    const line l = by_rows ? (line){points + i * b->distance, partners + i * b->distance, count, b->stride, -b->stride}
                           : (line){points + i * b->stride, first > 0 ? partners - i * b->stride : partners, b->batch,
                                    b->distance, b->distance};
    visit(l, re_factor, im_factor);
  }
}

void FINISH(const output_block *block, void *data, int steps, double scale) {
  const real factor = (real)scale;
  if (block->width == 1 && scale != 1) each_line(block, data, 0, block->points, scale_reals, factor, factor);
  if (block->width == 2 && (scale != 1 || steps & FINISH_CONJUGATE))
    each_line(block, data, 0, block->points, scale_pairs, factor, steps & FINISH_CONJUGATE ? -factor : factor);

  const ptrdiff_t partnered = (block->n - 1) / 2;
  if (partnered == 0) return;
  if (steps & FINISH_MIRROR) each_line(block, data, 1, partnered, copy_pairs, 1, -1);
  if (steps & FINISH_REVERSE) each_line(block, data, 1, partnered, exchange_reals, 1, 1);
}
