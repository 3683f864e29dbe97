/* DFTs whose length is a product of coprime short lengths. Good's index maps make such a DFT multidimensional,
 * with no twiddle factors: digit j_i is j mod n_i, and k is the sum of k_i n / n_i, modulo n.
 *
 *     pfa:    F_1 x F_2 x ..., one axis after another
 *     wfta:   (B_1 x B_2 x ...) diag(d_1 x d_2 x ...) (A_1 x A_2 x ...)
 *
 * The axes are split into an outer and an inner group, and the data is a matrix: the outer digits number its rows,
 * and the inner digits its columns. The outer group works on strips of as many columns as a pack has lanes (pack.h),
 * and the inner group on bands of as many rows, turned so that the rows lie across the lanes. Spare lanes repeat the
 * last row or column. A batch of short transforms has no outer group: its rows are the transforms. */
#ifndef PF_COPRIME_H
#define PF_COPRIME_H

#include "coprime/modules.h"
#include "core/builtin.h"

/* One for each of the primes up to 13. */
enum { PF_MAX_COPRIME_AXES = 6 };

typedef enum pf_coprime_method { PF_PFA, PF_WFTA } pf_coprime_method;

/* A tensor of packs, in which the first axis varies slowest. */
typedef struct pf_group {
  size_t axes;
  const pf_short_module *module[PF_MAX_COPRIME_AXES];
  size_t stride[PF_MAX_COPRIME_AXES]; /* the product of the later lengths */
  size_t size;                        /* the product of all lengths */
  size_t expanded;                    /* wfta: that of the modules' products; pfa: `size` */
} pf_group;

/* Moves a band between the matrix and the inner group's tensor, one square tile at a time. Offsets count reals. */
typedef struct pf_turn {
  size_t tiles;
  const uint32_t *tile;  /* where each starts in a row */
  const uint32_t *place; /* where each of its columns lies in the tensor */
} pf_turn;

typedef struct pf_coprime {
  pf_group outer, inner;
  size_t strips, bands;             /* no bands: the length is one module, which runs alone */
  size_t batch;                     /* how many transforms, if they lie across the lanes; otherwise 0 */
  const uint32_t *gather, *scatter; /* the index maps, in the order in which the first and last pass read them */
  const uint32_t *row;              /* where each lane of each band starts in the matrix */
  pf_turn turn_in, turn_out;
  const void *diagonal; /* wfta: see pf_diagonal_reals() */
  const bool *is_unit;  /* wfta: whether the outer constants are all 1 in a band */
  size_t matrix_reals;  /* the scratch starts with the matrix, and the tensors follow */
  size_t work_reals;    /* of the tensors of one thread */
  size_t threads;       /* pfa */
  bool backward;
} pf_coprime;

/* The diagonal has one line for each run of the innermost module, in the order of use. Product k of a lane is at
 * (k - k mod 2) lanes + 2 lane + k mod 2 in its line, and this is the length of a line. */
static inline size_t pf_diagonal_reals(size_t products, size_t lanes) { return (products + products % 2) * lanes; }

typedef struct pf_coprime_kernel_table {
  size_t lanes;
  primefft_execute_function *one[2]; /* by method */
  pf_rows_function *batch;
} pf_coprime_kernel_table;

/* One module alone, by its length. */
typedef struct pf_short_kernel_table {
  primefft_execute_function *execute[PF_LONGEST_SHORT + 1];
} pf_short_kernel_table;

/* Whether n is a product of coprime short lengths, and so a length of `pfa` and `wfta`. */
static inline bool pf_coprime_takes(size_t n) { return n > 1 && PF_LONGEST_COPRIME % n == 0; }

/* Factors such a length and fills in the groups. The outer group is left empty if there is one factor, or if the batch
 * is best taken across the lanes, and then plan->batch tells which. */
void pf_coprime_arrange(pf_coprime *plan, pf_coprime_method method, const primefft_problem *problem, size_t lanes);

/* The tables of an arranged plan; false when memory is short. */
bool pf_coprime_maps(pf_coprime *plan, pf_coprime_method method, pf_planner *planner, size_t lanes);
bool pf_coprime_diagonal(pf_coprime *plan, pf_planner *planner, size_t lanes);

/* The complex numbers in a pack. */
size_t pf_coprime_lanes(pf_target target);

primefft_status pf_plan_coprime(pf_planner *planner, pf_coprime_method method);

#endif
