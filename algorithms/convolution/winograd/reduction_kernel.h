/* The reduction R of the loops, and its transpose. This is a part of loops_kernel.c. A stage of each is
 *
 *     (x0, xj) -> (x0 + sum of xj, xj - x0)        and        (y0, yj) -> (y0 - sum of yj, y0 + yj).
 *
 * A prime past 2 is odd, so the terms are added two at a time, which halves the chain of dependent additions. */
#ifndef PF_WINOGRAD_REDUCTION_KERNEL_H
#define PF_WINOGRAD_REDUCTION_KERNEL_H

#include "convolution/winograd/loops_state.h"
#include "simd/pair.h"

/* a + b in R and a - b in its transpose; then the other way round. */
INLINE vec accumulate(bool transposed, vec a, vec b) { return transposed ? v_sub(a, b) : v_add(a, b); }
INLINE vec offset(bool transposed, vec a, vec b) { return accumulate(!transposed, a, b); }

/* A stage on the last axis, which reads each line from the places `index` of `in`. With the table in_order and an
 * `in_stride` it works in place. */
INLINE void gather_stage(const pf_reduction stage, size_t prime, size_t chunk, real *line, const real *in,
                         size_t in_stride, const uint32_t *index, size_t index_stride) {
  for (size_t i = 0; i < stage.count; i++, line += stage.stride, in += in_stride, index += index_stride)
    for (size_t r = 0; r < chunk; r++) {
      const pair first = pair_load(in + index[r]);
      pair sum = first;
      if (prime == 2) {
        const pair a = pair_load(in + index[r + chunk]);
        sum = pair_add(sum, a);
        pair_store(line + 2 * (r + chunk), pair_sub(a, first));
      }
      for (size_t j = 1, k = r + chunk; j + 1 < prime; j += 2, k += 2 * chunk) {
        const pair a = pair_load(in + index[k]), b = pair_load(in + index[k + chunk]);
        sum = pair_add(sum, pair_add(a, b));
        pair_store(line + 2 * k, pair_sub(a, first));
        pair_store(line + 2 * (k + chunk), pair_sub(b, first));
      }
      pair_store(line + 2 * r, sum);
    }
}

/* Its transpose, which writes each line to the places `index` of `out`. */
INLINE void scatter_stage(const pf_reduction stage, size_t prime, size_t chunk, const real *line, real *out,
                          size_t out_stride, const uint32_t *index, size_t index_stride) {
  for (size_t i = 0; i < stage.count; i++, line += stage.stride, out += out_stride, index += index_stride)
    for (size_t r = 0; r < chunk; r++) {
      const pair first = pair_load(line + 2 * r);
      pair rest = first;
      if (prime == 2) {
        const pair a = pair_load(line + 2 * (r + chunk));
        rest = pair_sub(rest, a);
        pair_store(out + index[r + chunk], pair_add(first, a));
      }
      for (size_t j = 1, k = r + chunk; j + 1 < prime; j += 2, k += 2 * chunk) {
        const pair a = pair_load(line + 2 * k), b = pair_load(line + 2 * (k + chunk));
        rest = pair_sub(rest, pair_add(a, b));
        pair_store(out + index[k], pair_add(first, a));
        pair_store(out + index[k + chunk], pair_add(first, b));
      }
      pair_store(out + index[r], rest);
    }
}

/* The shortest primes get loops of their own, here and below, and so does a line of prime length. */
static void gather(pf_reduction stage, real *line, const real *in, size_t in_stride, const uint32_t *index,
                   size_t index_stride) {
  const size_t chunk = stage.width / 2;
  if (stage.prime == 2)
    gather_stage(stage, 2, chunk, line, in, in_stride, index, index_stride);
  else if (stage.prime == 3)
    gather_stage(stage, 3, chunk, line, in, in_stride, index, index_stride);
  else if (chunk == 1)
    gather_stage(stage, stage.prime, 1, line, in, in_stride, index, index_stride);
  else
    gather_stage(stage, stage.prime, chunk, line, in, in_stride, index, index_stride);
}

static void scatter(pf_reduction stage, const real *line, real *out, size_t out_stride, const uint32_t *index,
                    size_t index_stride) {
  const size_t chunk = stage.width / 2;
  if (stage.prime == 2)
    scatter_stage(stage, 2, chunk, line, out, out_stride, index, index_stride);
  else if (stage.prime == 3)
    scatter_stage(stage, 3, chunk, line, out, out_stride, index, index_stride);
  else if (chunk == 1)
    scatter_stage(stage, stage.prime, 1, line, out, out_stride, index, index_stride);
  else
    scatter_stage(stage, stage.prime, chunk, line, out, out_stride, index, index_stride);
}

/* A stage on any other axis. */
INLINE void vector_stage(const pf_reduction stage, size_t prime, bool transposed, real *tensor) {
  const size_t width = stage.width;
  for (size_t i = 0; i < stage.count; i++, tensor += stage.stride)
    for (real *x = tensor; x < tensor + width; x += LANES) {
      const vec first = v_load(x);
      vec total = first;
      real *chunk = x + width;
      if (prime == 2) {
        const vec a = v_load(chunk);
        total = accumulate(transposed, total, a);
        v_store(chunk, offset(transposed, a, first));
      }
      for (size_t j = 1; j + 1 < prime; j += 2, chunk += 2 * width) {
        const vec a = v_load(chunk), b = v_load(chunk + width);
        total = accumulate(transposed, total, v_add(a, b));
        v_store(chunk, offset(transposed, a, first));
        v_store(chunk + width, offset(transposed, b, first));
      }
      v_store(x, total);
    }
}

INLINE void other_axis(pf_reduction stage, bool transposed, real *tensor) {
  switch (stage.prime) {
  case 2: vector_stage(stage, 2, transposed, tensor); break;
  case 3: vector_stage(stage, 3, transposed, tensor); break;
  default: vector_stage(stage, stage.prime, transposed, tensor);
  }
}

static void reduce(const pf_loops *loops, const real *in, real *tensor) {
  memset(tensor, 0, loops->zeroed * sizeof(real));
  gather(loops->stage[0], tensor, in, 0, loops->source, loops->line_length);
  for (size_t s = 1; s < loops->last_stages; s++)
    gather(loops->stage[s], tensor, tensor, loops->line_pitch, loops->in_order, 0);
  for (size_t s = loops->last_stages; s < loops->stages; s++) other_axis(loops->stage[s], false, tensor);
}

static void reduce_transposed(const pf_loops *loops, real *tensor, real *out) {
  for (size_t s = loops->stages; s-- > loops->last_stages;) other_axis(loops->stage[s], true, tensor);
  for (size_t s = loops->last_stages; s-- > 1;)
    scatter(loops->stage[s], tensor, tensor, loops->line_pitch, loops->in_order, 0);
  scatter(loops->stage[0], tensor, out, 0, loops->destination, loops->line_length);
}

#endif
