/* What the planner of a split (split.h) shares with its kernels. */
#ifndef PF_MIXED_RADIX_KERNELS_H
#define PF_MIXED_RADIX_KERNELS_H

#include "core/recipe.h"

/* W^(j2 k1), for the vector of the LANES values of k1 in tile t. As one table, that is vectors[t n2 + j2]. Factored,
 * it is vectors[j2] times the number starts[t n2 + j2], which takes one more product and far less memory. */
typedef struct pf_split_twiddles {
  const void *vectors;
  const void *starts; /* NULL unless factored */
} pf_split_twiddles;

typedef struct pf_split_plan {
  size_t n1, n2;
  bool backward;
  bool y_in_output;      /* PF_SPLIT_MATRIX, where it can */
  size_t bins;           /* values of k1 that are computed: n1, or for real data n1/2 + 1 */
  pf_child first;        /* of length n1: columns, or one row */
  pf_child second;       /* columns of length n2 */
  size_t tiles_per_call; /* of the step that goes through the buffer */
  pf_split_twiddles twiddles;

  size_t threads, first_threads; /* that share the second step, and the first */

  /* The scratch starts with Y, whose tiles, or rows, lie `pitch` reals apart. Then each thread has `seat_bytes` for a
   * buffer and for the children's scratch. The offsets are those of the first thread, in bytes. */
  size_t pitch, buffer_start, work_start, seat_bytes;
} pf_split_plan;

typedef struct pf_split_table {
  primefft_execute_function *execute[4]; /* by primefft_transform */
  size_t longest_side;                   /* PF_SPLIT_SHORT */
} pf_split_table;

#endif
