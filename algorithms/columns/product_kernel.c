/* The definition on columns of a short odd length, folded by symmetry as in backends/direct.c. */
#include "columns/kernels.h"
#include "convolution/fft/odd_butterfly.h"
#include "simd/tile.h"

/* Returns the sum of all rows. Exchanging the rows j and n - j makes the transform a backward one. */
INLINE cvec fold_rows(tile_format format, const pf_column_product *plan, tile from, odd_terms *terms) {
  const size_t n = plan->n;
  const ptrdiff_t step = plan->backward ? -(ptrdiff_t)from.row_stride : (ptrdiff_t)from.row_stride;
  const real *front = from.data + (plan->backward ? n * from.row_stride : 0), *back = front + (ptrdiff_t)n * step;
  cvec total = terms->first = load_as(format, from.data, from.width);
  for (size_t j = 1; j <= n / 2; j++) {
    front += step, back -= step;
    total = c_add(total, fold_pair(terms, j, load_as(format, front, from.width), load_as(format, back, from.width)));
  }
  return total;
}

INLINE void store_group(const pf_column_product *plan, const odd_terms *terms, tile to, size_t first, size_t count) {
  odd_group group;
  sum_odd_group(terms, plan->n / 2, plan->constants, first, count, &group);
  real *front = to.data + first * to.row_stride, *back = to.data + (plan->n - first) * to.row_stride;
  store_legs(group.front, count, spaced_legs(front, to.row_stride, 0, false), to.width);
  store_legs(group.back, count, spaced_legs(back, to.row_stride, 0, true), to.width);
}

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  (void)scratch;
  for (size_t t = 0; t < ((const pf_tiles *)in)->count; t++) {
    const tile from = tile_at(in, t), to = tile_at(out, t);
    odd_terms terms;
    const cvec total = format_of(from) == SPLIT   ? fold_rows(SPLIT, state, from, &terms)
                       : format_of(from) == WHOLE ? fold_rows(WHOLE, state, from, &terms)
                                                  : fold_rows(NARROW, state, from, &terms);
    store_row_of(to, 0, total);
#define STEP(first, count) store_group(state, &terms, to, first, count)
    EACH_ODD_GROUP(((const pf_column_product *)state)->n / 2, STEP);
#undef STEP
  }
  return PRIMEFFT_OK;
}

const pf_column_product_table TARGET(pf_column_product_kernels) = {execute};
