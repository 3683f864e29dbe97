/* The FFT convolution engine: the method, and the types that its planner and its kernels share.
 *
 * A cyclic convolution of length M is a product of polynomials mod x^M - 1. One pass of radix R *splits* a polynomial
 * mod x^(R s) - c^R into its R remainders mod x^s - c W_R^k, where W_R = exp(-2 pi i / R): it multiplies row j of an R
 * by s matrix by the twiddle c^j and takes a DFT down each column. Each remainder is a *block*, which the next pass
 * splits again, and at degree 0 the blocks are the bins of the spectrum. They are multiplied by the filter's spectrum,
 * and the same passes in reverse *merge* the blocks again.
 *
 * The spectrum stays in digit-reversed order, since the filter's is stored in that order too. Twiddles are constant
 * within a block, and the walk is depth first, so a block is split, multiplied and merged while it is in cache.
 *
 *   outer pass   The first split and the last merge, fused with the conversion's pre- and post-processing. It takes
 *                a *tile* at a time: as many adjacent columns as a vector has lanes. It leaves independent *trees*.
 *   levels       The passes of a tree, from the top down.
 *   inner pass   The lowest level: the last split, the product and the first merge, all in registers.
 *
 * Vector lanes start out along a row and must end up across blocks, which takes one transposition each way. The
 * *layout* says where. Blocks that are to share a vector first get a *twist*, a twiddle for each coefficient: times
 * c^j, a block mod x^s - c^s becomes one mod x^s - 1, or *cyclic*. After that all lanes take the same twiddles.
 *
 *   PF_FFT_OUTER_TRANSPOSES   Each lane of a tree holds one of the outer pass's remainders, twisted. Any length with a
 *                             divisor near the number of lanes fits, but the table of twists is as large as the data,
 *                             and the outer pass does not make the working set any smaller.
 *   PF_FFT_INNER_TRANSPOSES   Each tree is one of the outer pass's remainders. The length must be a multiple of the
 *                             inner pass's, but the tables are small, and the outer pass cuts the working set by its
 *                             radix.
 *   PF_FFT_COLUMNS            For column transforms (columns/columns.h), which need no transposition. Each lane holds a
 *                             whole convolution of its own, and every table is broadcast. So the tables are those of a
 *                             processor with one lane.
 *
 * The merges run on swapped real and imaginary parts (see c_swap), so they use the butterflies and tables of the
 * splits.
 *
 * Where each step runs:
 *
 *   choosing length, layout and radices   search.c, by the model in cost.c
 *   making the plan                       engine.c
 *   its tables                            outer_tables.c, level_tables.c, and for the filter spectrum.c
 *   a whole call                          pf_fft_run() below, or threads.c
 *   outer pass, chirp-z                   chirpz_kernel.c, with the loops of outer_pass.h
 *               Rader                     rader_kernel.c or rader_padded_kernel.c, with rader_steps.h and those loops
 *               Rader on real data        real_rader_kernel.c, with real_rader_pass.h
 *               on columns                the files with `column` in their names
 *   the walk over a tree                  descend() in tree_kernel.c
 *   levels and inner pass                 pass.h, or odd_pass.h for a large odd radix
 *   transposing inner pass                tree_kernel.c, under a level from lane_pass.h
 *   butterflies                           butterflies.h, odd_butterfly.h */
#ifndef PF_FFT_H
#define PF_FFT_H

#include <stdbool.h>

#include "primefft_backend.h"

enum {
  /* Radices up to here can have code of their own: 16 complex vectors fill the 32 registers of AVX-512 or NEON. */
  PF_FFT_MAX_RADIX = 16,
  /* Other odd radices share loops whose work for each point grows with the radix. The limit is a judgement, and sizes
   * their arrays; below it the cost model decides between such a radix and padding. */
  PF_FFT_MAX_ODD_RADIX = 61,
  /* The pairs of outputs that those loops sum at once. A pair takes 4 vectors, so 3 pairs fit 16 registers. */
  PF_FFT_ODD_OUTPUTS = 3,
  /* Of the level above a transposing inner pass. The limit is a judgement: 8 complex vectors fill 16 registers. */
  PF_FFT_MAX_LANE_RADIX = 8,
  /* Each level at least halves the blocks, and PRIMEFFT_MAX_N is padded to about 2^27. */
  PF_FFT_MAX_LEVELS = 28
};

/* The vectors in a transposing inner pass: whole squares of lanes by lanes, and at least a butterfly of radix 8. */
#define PF_FFT_INNER_ROWS(lanes) ((lanes) > 8 ? (lanes) : 8)

typedef enum pf_fft_layout { PF_FFT_OUTER_TRANSPOSES, PF_FFT_INNER_TRANSPOSES, PF_FFT_COLUMNS } pf_fft_layout;

typedef struct pf_fft_level pf_fft_level;
typedef struct pf_fft pf_fft;

/* A run of adjacent blocks of one level. */
typedef struct pf_fft_blocks {
  void *data;
  size_t count;
  size_t columns; /* of each block, from `data` on: the level's stride, unless threads share a pass */
  const void *twiddles;
  bool first_is_cyclic; /* the first block is mod x^s - 1, and its twiddles are all 1 */
} pf_fft_blocks;

/* Rows of a caller's matrix that the outer pass will soon need, and that the processor's prefetcher does not foresee.
 * The inner pass has arithmetic to hide the wait behind, so it prefetches a few of them with each block. */
typedef struct pf_fft_wanted_rows {
  uintptr_t next[2]; /* in this tile's output, and in the next tile's input */
  size_t step[2];    /* bytes between rows */
  size_t per_block;  /* rows to prefetch */
} pf_fft_wanted_rows;

typedef void pf_fft_pass(const pf_fft_level *level, const pf_fft_blocks *blocks);
typedef void pf_fft_inner(const pf_fft_level *level, const pf_fft_blocks *blocks, const void *spectrum,
                          pf_fft_wanted_rows *wanted);

struct pf_fft_level {
  pf_fft_pass *split, *merge; /* NULL in the inner pass */
  pf_fft_inner *inner;
  size_t radix;
  size_t stride;            /* vectors in a row, which is a block of the next level */
  size_t children_per_call; /* that many blocks of the next level stay in L1 together */
  const char *twiddles;
  size_t twiddle_bytes;  /* for each block */
  const void *constants; /* the table of odd_butterfly.h, or the twists of a transposing inner pass */
  size_t lookahead;      /* bytes by which a transposing inner pass prefetches the spectrum; 0 for not at all */
  size_t siblings;       /* blocks of a transposing inner pass that share a parent */
};

/* The two halves of the outer pass, over its columns from `first` up to `end`: `enter` pre-processes and splits, and
 * `leave` merges and post-processes. `offset` is what Rader's conversion adds to every output, x(0). */
typedef void pf_fft_enter(const pf_fft *fft, const void *in, void *work, size_t first, size_t end);
typedef void pf_fft_leave(const pf_fft *fft, const void *work, void *out, const void *offset, size_t first, size_t end);

/* Block `index` among those that level `depth` has in one tree. The trees of all planes are numbered together. */
typedef struct pf_fft_place {
  size_t tree, depth, index;
} pf_fft_place;

struct pf_fft {
  pf_fft_enter *enter;
  pf_fft_leave *leave;
  /* Convolves the trees in place. If `sum` is not NULL it gets bin 0 of the spectrum, the sum of all inputs:
   * a complex number, or with PF_FFT_COLUMNS a vector of them. `wanted` is for that layout, and may be NULL. */
  void (*convolve)(const pf_fft *fft, void *work, void *sum, pf_fft_wanted_rows *wanted);
  /* The same for one block, which is how threads share the trees. */
  void (*convolve_block)(const pf_fft *fft, void *work, void *sum, pf_fft_place place);

  pf_fft_layout layout;
  size_t length;     /* of the input and of the output; the rest of the cyclic length is padding */
  size_t row_length; /* the cyclic length over the outer pass's radix */
  size_t planes;     /* convolutions that run side by side: 2 for Rader's on real data, else 1 */
  size_t trees;      /* in each plane */
  bool shifted; /* frequencies are a quarter of a bin up (real_rader_kernel.c), so only a twist makes a block cyclic */
  size_t tree_vectors, tree_pitch; /* vectors in a tree, and from one tree to the next */
  size_t threads, lanes, vector_bytes;
  size_t trees_per_call; /* PF_FFT_COLUMNS: as children_per_call */

  /* These are in the order of the outer pass's loops: by tile of columns, then by row. */
  const void *weights;
  const uint32_t *gather, *scatter;
  const void *gather_signs, *scatter_signs;
  const void *twists;
  const void *row_shifts; /* if shifted, the outer pass's own twiddles */

  const void *spectrum; /* the filter's, divided by the cyclic length, in the order in which the inner pass reads it */
  pf_fft_level levels[PF_FFT_MAX_LEVELS];
};

/* The number of a block among all those of its level, which picks its twiddles. Twisted trees share theirs. */
static inline size_t pf_fft_block_number(const pf_fft *fft, pf_fft_place place) {
  const pf_fft_level *level = &fft->levels[place.depth];
  const size_t tree = fft->layout == PF_FFT_OUTER_TRANSPOSES ? 0 : place.tree % fft->trees;
  return tree * (fft->tree_vectors / (level->radix * level->stride)) + place.index;
}

/* Whether block 0 of each level is mod x^s - 1. */
static inline bool pf_fft_starts_cyclic(const pf_fft *fft) {
  return fft->layout == PF_FFT_OUTER_TRANSPOSES || !fft->shifted;
}

void pf_fft_run_on_threads(const pf_fft *fft, const void *in, void *out, void *work, const void *offset, void *sum);

/* The whole convolution: in through the outer pass, down and up the trees, and out through the outer pass. */
static inline void pf_fft_run(const pf_fft *fft, const void *in, void *out, void *work, const void *offset, void *sum) {
  if (fft->threads > 1) {
    pf_fft_run_on_threads(fft, in, out, work, offset, sum);
    return;
  }
  fft->enter(fft, in, work, 0, fft->row_length);
  fft->convolve(fft, work, sum, NULL);
  fft->leave(fft, work, out, offset, 0, fft->row_length);
}

/* Where the outer pass's tile of `lanes` columns starts. If the row is not a whole number of tiles, the last one
 * overlaps its neighbour, and so needs no mask. */
static inline size_t pf_fft_tile_start(size_t column, size_t row_length, size_t lanes) {
  return column + lanes <= row_length ? column : row_length - lanes;
}

/* ---- Kernel tables, indexed by radix. An entry is NULL if that radix is not built. ---- */

/* Index 0 has the loops of odd_pass.h, which take any odd radix. */
typedef struct pf_fft_tree_table {
  void (*convolve)(const pf_fft *fft, void *work, void *sum, pf_fft_wanted_rows *wanted);
  void (*convolve_block)(const pf_fft *fft, void *work, void *sum, pf_fft_place place);
  void (*convolve_columns)(const pf_fft *fft, void *work, void *sum, pf_fft_wanted_rows *wanted);
  pf_fft_pass *split[PF_FFT_MAX_RADIX + 1], *merge[PF_FFT_MAX_RADIX + 1];
  pf_fft_inner *inner[PF_FFT_MAX_RADIX + 1], *column_inner[PF_FFT_MAX_RADIX + 1];
  pf_fft_pass *split_lanes[PF_FFT_MAX_LANE_RADIX + 1], *merge_lanes[PF_FFT_MAX_LANE_RADIX + 1];
  pf_fft_inner *transposing_inner;
} pf_fft_tree_table;

typedef struct pf_fft_outer_table {
  primefft_execute_function *execute, *execute_c2r;
  struct {
    pf_fft_enter *enter;
    pf_fft_leave *leave;
  } passes[PF_FFT_MAX_RADIX + 1];
} pf_fft_outer_table;

#endif
