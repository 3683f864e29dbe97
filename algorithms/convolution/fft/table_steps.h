/* The vectorised steps in building the tables. They work on f64 vectors, whatever the plan's precision. */
#ifndef PF_FFT_TABLE_STEPS_H
#define PF_FFT_TABLE_STEPS_H

#include "convolution/fft/builder.h"

/* The filter goes through the outer pass in strips of this many vectors from each row. Two planes of 16 rows then take
 * 16 KiB with AVX-512, which is half of L1. */
enum { PF_FFT_STRIP_TILES = 4 };

/* Blocks that are about to become the lanes of one tree. Lanes beyond `count` get zeros. */
typedef struct pf_fft_runs {
  const void *tile; /* a vector of the first block */
  size_t pitch;     /* vectors from there to the same one of the next block */
  size_t count;
  size_t frequency, step; /* of the first block, and from each to the next */
} pf_fft_runs;

/* What is done to the bins on their way into the table. */
typedef struct pf_fft_scaling {
  primefft_precision precision;
  double divisor;
  pf_dd reciprocal;
  double norm; /* the squared magnitude that every bin is known to have, or 0 */
} pf_fft_scaling;

typedef struct pf_fft_step_table {
  void (*set_weights)(const pf_fft_builder *builder, void *weights);
  /* Indices count reals, which saves the kernels a shift for each; in columns of complex data they count rows. Past the
   * end they are 0. With `signs`, an index past n/2 becomes its mirror image, and has the sign -0.0 instead of 0.0. */
  void (*set_permutation)(const pf_fft_builder *builder, const uint32_t *permutation, uint32_t *indices, void *signs);
  /* The filter in `tiles` tiles from column `first` on, as strip[plane][row][PF_FFT_STRIP_TILES]. */
  void (*lay_out)(const pf_fft_builder *builder, size_t first, size_t tiles, void *strip);
  /* Twists the runs' tile, which starts at `column`, and transposes it into the vectors of `tree` from there on. */
  void (*transpose)(const pf_fft_builder *builder, const pf_fft_runs *runs, size_t column, void *tree);
  /* Scales `count` vectors into as many of the table, from its real number `index` on. */
  void (*store)(const pf_fft_scaling *scaling, const void *bins, size_t count, void *table, size_t index);
  /* The pass of radix PF_FFT_MAX_RADIX, for targets that have it in the outer pass only. */
  pf_fft_pass *split_widest;
} pf_fft_step_table;

PF_DECLARE_TABLE_KERNELS(pf_fft_step_table, pf_fft_table_steps)

#endif
