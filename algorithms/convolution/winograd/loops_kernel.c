/* Runs a scheme as loops (loops.h): pre-processing, R, the blocks, R^T and post-processing.
 *
 * The parts are headers and not files of their own, since reading the intrinsics takes most of a second for each file
 * and target. That goes for across_kernel.h too, which nothing here calls. */
#include "convolution/winograd/across_kernel.h"
#include "convolution/winograd/minimal_kernel.h"
#include "convolution/winograd/nested_kernel.h"
#include "convolution/winograd/reduction_kernel.h"

/* The first residue is the sum of the inputs, and R^T adds its place to every output. */
static primefft_status execute_rader(const void *state, const void *in, void *out, void *scratch) {
  const pf_loops *loops = state;
  real *tensor = scratch;
  const pair first = pair_load(in);
  reduce(loops, in, tensor);
  pair_store(out, pair_add(first, pair_load(tensor)));
  if (loops->nested)
    convolve_nested(loops->nested, tensor);
  else
    convolve_minimal(loops->minimal, tensor);
  pair_store(tensor, pair_add(first, pair_load(tensor)));
  reduce_transposed(loops, tensor, out);
  return PRIMEFFT_OK;
}

/* out(j) = weight(j) in(j), for j < n. */
static void weigh(const pf_loops *loops, const real *in, real *out) {
  const real *weight = loops->weight;
  const size_t rest = loops->n % LANES, end = 2 * (loops->n - rest);
  for (size_t j = 0; j < end; j += (size_t)2 * LANES) c_store(out + j, c_mul(c_load(in + j), c_load(weight + j)));
  if (rest) c_store_first(out + end, rest, c_mul(c_load_first(in + end, rest), c_load(weight + end)));
}

static primefft_status execute_chirpz(const void *state, const void *in, void *out, void *scratch) {
  const pf_loops *loops = state;
  real *tensor = scratch, *sequence = tensor + loops->sequence;
  weigh(loops, in, sequence);
  memset(sequence + 2 * loops->n, 0, 2 * sizeof(real));
  reduce(loops, sequence, tensor);
  convolve_nested(loops->nested, tensor);
  reduce_transposed(loops, tensor, sequence);
  weigh(loops, sequence, out);
  return PRIMEFFT_OK;
}

const pf_loops_kernel_table TARGET(pf_loops_kernels) = {.rader = execute_rader, .chirpz = execute_chirpz};
