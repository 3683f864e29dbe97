/* The plan of a scheme that runs as loops (loops.h), which the planners of its parts and their kernels share. All
 * offsets count reals from the start of the scratch, which begins with the tensor: interleaved complex numbers in lines
 * along the last axis, each line padded to whole vectors. */
#ifndef PF_WINOGRAD_LOOPS_STATE_H
#define PF_WINOGRAD_LOOPS_STATE_H

#include "convolution/convolution.h"
#include "convolution/winograd/scheme.h"

/* One stage of R: at each of `count` places `stride` apart, `prime` chunks of `width` reals. */
typedef struct pf_reduction {
  size_t prime, width, count, stride;
} pf_reduction;

typedef struct pf_loops {
  size_t line_length, line_pitch; /* complex numbers in a line; reals from one line to the next */
  size_t last_stages, stages;     /* the stages of the last axis come first */
  pf_reduction stage[PF_MAX_DIGITS];
  const uint32_t *source, *destination; /* where each place of the tensor is read from and written to */
  const uint32_t *in_order;             /* 0, 2, 4, ...: such a table for one line that stays in place */
  size_t zeroed;                        /* the reals that each call starts by clearing */

  /* One of these takes the reduced tensor through A^T diag(u) A in place. */
  const struct pf_nested *nested;
  const struct pf_minimal *minimal;

  /* PF_CONVERSION_CHIRPZ: the input times the chirp is at `sequence`, and one complex zero follows it. */
  size_t n, sequence;
  const void *weight;
} pf_loops;

typedef struct pf_loops_kernel_table {
  primefft_execute_function *rader, *chirpz;
} pf_loops_kernel_table;

/* The scratch while it is being laid out. */
typedef struct pf_loops_layout {
  size_t lanes, reals;
} pf_loops_layout;

static inline size_t pf_whole_vectors(const pf_loops_layout *layout, size_t reals) {
  return (reals + layout->lanes - 1) / layout->lanes * layout->lanes;
}

/* Adds room for `reals` at the end, and returns where it starts. */
static inline uint32_t pf_reserve(pf_loops_layout *layout, size_t reals) {
  const size_t offset = layout->reals;
  layout->reals += pf_whole_vectors(layout, reals);
  return (uint32_t)offset;
}

static inline uint32_t pf_tensor_offset(const pf_loops *loops, size_t position) {
  return (uint32_t)(position / loops->line_length * loops->line_pitch + 2 * (position % loops->line_length));
}

#endif
