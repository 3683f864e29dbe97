/* Mixed radix on columns, by decimation in time. A block of r m rows is joined from the DFTs Y_j of its r parts:
 *
 *     X(k + m l) = sum over j < r of W_r^(j l) W_rm^(j k) Y_j(k),        k < m, l < r.
 *
 * The first pass reads its rows in digit-reversed order, the others work in place, and the last one writes in order. */
#include "columns/kernels.h"
#include "convolution/fft/butterflies.h"
#include "simd/tile.h"

/* With 16 registers the wide radices spill too much to be chosen. */
#define HAS_RADIX(radix) ((radix) > 1 && ((radix) <= 9 || REGISTERS > 16))

#define TEMPLATE "columns/passes.h"
#include "convolution/fft/each_radix.h"

/* ---- The same passes round a child plan, for a large prime radix ---- */

static void gather_large(const pf_column_passes *plan, const void *in, void *data, size_t first, size_t count,
                         void *work) {
  const tile *from = in;
  const pf_column_pass *pass = plan->passes;
  for (size_t b = 0; b < count; b++) {
    const pf_tiles rows = one_tile((tile){from->data + plan->starts[first + b] * from->row_stride,
                                          plan->first_stride * from->row_stride, from->width});
    pf_tiles block = split_tiles((cvec *)data + b * pass->radix, pass->radix, 1);
    pf_run(&pass->large, &rows, &block, work);
  }
}

static void join_large(const pf_column_pass *pass, void *data, const void *out, size_t count, void *work) {
  const size_t radix = pass->radix, stride = pass->stride;
  const tile *to = out;
  for (size_t row = 0; count > 0; count--, row += radix * stride) {
    const real *twiddles = pass->twiddles;
    for (size_t k = 0; k < stride; k++) {
      cvec *x = (cvec *)data + row + k;
      for (size_t j = 1; k > 0 && j < radix; j++, twiddles += 2) x[j * stride] = c_mul(x[j * stride], c_set(twiddles));
      const pf_tiles parts = one_tile((tile){(real *)x, stride * TILE_REALS, PF_SPLIT});
      pf_tiles rows = one_tile((tile){to->data + (row + k) * to->row_stride, stride * to->row_stride, to->width});
      pf_run(&pass->large, &parts, &rows, work);
    }
  }
}

/* ---- The walk over the passes, depth first ---- */

typedef struct walk {
  const pf_column_passes *plan;
  tile from;
  cvec *buffer;
  void *work;
} walk;

/* Finishes `count` blocks of a pass after the first, from number `first` on. */
static void finish_blocks(const walk *w, const pf_column_pass *pass, size_t first, size_t count, const tile *to) {
  const size_t end = (first + count) * pass->radix, step = pass->parts_per_call;
  for (size_t part = first * pass->radix; part < end; part += step) {
    const size_t parts = end - part < step ? end - part : step;
    cvec *data = w->buffer + part * pass->stride;
    if (pass == w->plan->passes + 1)
      w->plan->gather(w->plan, &w->from, data, part, parts, w->work);
    else
      finish_blocks(w, pass - 1, part, parts, &(tile){(real *)data, TILE_REALS, PF_SPLIT});
  }
  pass->join(pass, w->buffer + first * pass->radix * pass->stride, to, count, w->work);
}

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  const pf_column_passes *plan = state;
  for (size_t t = 0; t < ((const pf_tiles *)in)->count; t++) {
    const tile from = tile_at(in, t), to = tile_at(out, t);
    /* An output that looks like a buffer serves as one, which halves what has to stay in the cache. */
    const bool in_output = to.width == PF_SPLIT && to.row_stride == TILE_REALS && to.data != from.data;
    const walk w = {plan, from, in_output ? (cvec *)to.data : scratch, (char *)scratch + plan->work_start};
    finish_blocks(&w, plan->passes + plan->pass_count - 1, 0, 1, &to);
  }
  return PRIMEFFT_OK;
}

const pf_column_pass_table TARGET(pf_column_pass_kernels) = {.execute = execute,
                                                             .radix = {
                                                                 [0] = {NULL, gather_large, join_large},
#define TEMPLATE "columns/passes_entry.h"
#include "convolution/fft/each_radix.h"
                                                             }};
