/* What a level costs depends only on its radix and the size of its blocks. So the best tree for a row length is its
 * best top level on the best tree below that, which is a dynamic program over the divisors. The search runs it for each
 * layout and each radix of the outer pass and, if the length is padded, for the first few row lengths that are
 * 7-smooth. */
#include "convolution/fft/search.h"

#include <math.h>
#include <string.h>

#include "convolution/fft/kernels.h"
#include "math/primes.h"

enum {
  /* A longer pad beats a shorter one only through better radices. How far to look for those is a judgement, since each
   * try adds to the planning time. */
  PADS_TRIED = 3,
  /* A multiple of every 7-smooth radix up to PF_FFT_MAX_RADIX, which are those that a padded length can have. */
  PADDED_RADICES = 16 * 9 * 5 * 7,
  /* The trees that are remembered. The size is a judgement, and changes only the planning time. */
  MEMO_SIZE = 1024
};

/* Fibonacci hashing: the multiplier is a prime near 2^32 over the golden ratio. */
static size_t memo_index(uint32_t size) { return (size * 0x9E3779B1U >> 16) % MEMO_SIZE; }

/* The best tree of a size. The size counts vectors or, if the inner pass transposes, blocks of that pass. */
typedef struct tree {
  uint32_t size, top_radix;
  float cost; /* for each vector; infinite if there is no such tree */
} tree;

typedef struct search {
  pf_meter meter;
  pf_fft_decomposition decomposition;
  size_t inner_vectors;                       /* in one unit of a tree's size */
  uint32_t radices[PF_FFT_MAX_ODD_RADIX + 1]; /* that a level may have, ascending up to one that is too large */
  tree memo[MEMO_SIZE];                       /* direct-mapped: a collision only repeats some work */

  pf_fft_decomposition *best;
  double best_cost;
} search;

static tree best_tree(search *s, uint32_t size) {
  tree *known = &s->memo[memo_index(size)];
  if (known->size == size) return *known;
  tree best = {.size = size, .top_radix = 1, .cost = INFINITY};
  for (const uint32_t *next = s->radices + (size > 1); *next <= size; next++) {
    const uint32_t radix = *next;
    if (size % radix != 0) continue;
    pf_fft_role role = PF_FFT_PASS;
    if (radix == size) role = s->decomposition.layout == PF_FFT_INNER_TRANSPOSES ? PF_FFT_LANE_PASS : PF_FFT_INNER;
    if (role == PF_FFT_LANE_PASS && (radix == 1 || radix > PF_FFT_MAX_LANE_RADIX)) continue;
    const float below = radix == size ? 0 : best_tree(s, size / radix).cost;
    if (below >= best.cost) continue;
    pf_meter meter = s->meter;
    pf_fft_meter_level(&meter, role, radix, size * s->inner_vectors, 1);
    const float cost = (float)meter.nanoseconds + below;
    if (cost < best.cost) best = (tree){size, radix, cost};
  }
  return *known = best;
}

/* Keeps the best decomposition with rows of `size` times `unit` points, if it is the cheapest so far. */
static void try_decomposition(search *s, size_t outer_radix, size_t unit, size_t size) {
  pf_fft_decomposition *decomposition = &s->decomposition;
  if (isinf(best_tree(s, (uint32_t)size).cost)) return;
  decomposition->outer_radix = outer_radix;
  decomposition->row_length = unit * size;
  decomposition->level_count = 0;
  do {
    const size_t radix = best_tree(s, (uint32_t)size).top_radix;
    decomposition->radices[decomposition->level_count++] = radix;
    size /= radix;
  } while (size > 1);
  if (decomposition->layout == PF_FFT_INNER_TRANSPOSES)
    decomposition->radices[decomposition->level_count++] = s->inner_vectors;

  pf_meter meter = s->meter;
  pf_fft_meter_decomposition(&meter, decomposition);
  if (meter.nanoseconds >= s->best_cost) return;
  s->best_cost = meter.nanoseconds;
  *s->best = *decomposition;
}

/* The least number from `n` on with no prime factor above 7. */
static size_t next_7_smooth(size_t n) {
  size_t best = SIZE_MAX;
  for (size_t sevens = 1; sevens < best; sevens *= 7)
    for (size_t fives = sevens; fives < best; fives *= 5)
      for (size_t threes = fives; threes < best; threes *= 3) {
        size_t candidate = threes;
        while (candidate < n) candidate *= 2;
        if (candidate < best) best = candidate;
      }
  return best;
}

static void try_pads(search *s, size_t outer_radix, size_t unit, size_t least_size) {
  const size_t length = s->decomposition.length, rows = pf_fft_data_rows(s->decomposition.conversion, outer_radix);
  const size_t shortest = pf_divide_up(length, rows * unit);
  size_t least = shortest > least_size ? shortest : least_size;
  for (int tried = 0; tried < PADS_TRIED; tried++) {
    const size_t size = next_7_smooth(least);
    if ((rows - 1) * unit * size > length) return; /* the padding has to start in the outer pass's last row */
    try_decomposition(s, outer_radix, unit, size);
    least = size + 1;
  }
}

static void try_layout(search *s, pf_fft_layout layout) {
  const size_t lanes = pf_fft_lanes(layout, s->meter.target), length = s->decomposition.length;
  const bool inner_transposes = layout == PF_FFT_INNER_TRANSPOSES, padded = s->decomposition.conversion != PF_FFT_RADER;
  s->decomposition.layout = layout;
  const pf_fft_outer_table *outer = pf_fft_outer_kernels(&s->decomposition, s->meter.target);
  s->inner_vectors = inner_transposes ? PF_FFT_INNER_ROWS(lanes) : 1;
  memset(s->memo, 0, sizeof s->memo);

  /* A row has at least one tile, and a transposing inner pass needs a level above it. */
  const size_t unit = inner_transposes ? s->inner_vectors * lanes : 1, least_size = inner_transposes ? 2 : lanes;
  for (size_t radix = PF_FFT_MAX_RADIX; radix >= 1; radix--) {
    if (!outer->passes[radix].enter) continue;
    if (!padded) {
      if (length % (radix * unit) == 0 && length >= radix * unit * least_size)
        try_decomposition(s, radix, unit, length / (radix * unit));
    } else if (inner_transposes || radix % lanes == 0 || length < 2 * lanes * lanes) {
      /* Only a length below two squares of lanes by lanes has a reason to leave lanes empty. */
      try_pads(s, radix, unit, least_size);
    }
  }
}

/* Most of a search's divisions would be by radices that cannot occur. */
static void list_radices(search *s) {
  const pf_fft_tree_table *kernels = pf_fft_trees(s->meter.target);
  const bool padded = s->decomposition.conversion != PF_FFT_RADER;
  const uint32_t multiple = padded ? PADDED_RADICES : (uint32_t)s->decomposition.length;
  uint32_t *end = s->radices;
  for (uint32_t radix = 1; radix <= (padded ? PF_FFT_MAX_RADIX : PF_FFT_MAX_ODD_RADIX); radix++)
    if ((radix % 2 != 0 || pf_fft_radix_index(kernels, radix) != 0) && multiple % radix == 0) *end++ = radix;
  *end = UINT32_MAX;
}

static void start(search *s, const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                  pf_fft_decomposition *decomposition) {
  s->meter = *meter;
  s->decomposition = (pf_fft_decomposition){.conversion = conversion, .length = length};
  s->best = decomposition;
  s->best_cost = INFINITY;
  list_radices(s);
}

double pf_fft_best_decomposition(const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                                 pf_fft_decomposition *decomposition) {
  search s;
  start(&s, meter, conversion, length, decomposition);
  if (pf_lanes(meter->target) > 1) try_layout(&s, PF_FFT_INNER_TRANSPOSES);
  try_layout(&s, PF_FFT_OUTER_TRANSPOSES);
  return s.best_cost;
}

double pf_fft_best_column_decomposition(const pf_meter *meter, pf_fft_conversion conversion, size_t length,
                                        pf_fft_decomposition *decomposition) {
  search s;
  start(&s, meter, conversion, length, decomposition);
  try_layout(&s, PF_FFT_COLUMNS);
  return s.best_cost;
}

double pf_fft_choose_decomposition(pf_target target, pf_conversion conversion, size_t length,
                                   pf_fft_decomposition *decomposition) {
  const pf_meter meter = pf_fft_new_meter(target);
  if (conversion == PF_CONVERSION_CHIRPZ)
    return pf_fft_best_decomposition(&meter, PF_FFT_CHIRPZ, length, decomposition);
  if (conversion == PF_CONVERSION_REAL_RADER)
    return pf_fft_best_decomposition(&meter, PF_FFT_REAL_RADER, length, decomposition);
  pf_fft_decomposition exact;
  const double exact_cost = pf_fft_best_decomposition(&meter, PF_FFT_RADER, length, &exact);
  const double padded_cost = pf_fft_best_decomposition(&meter, PF_FFT_RADER_PADDED, length, decomposition);
  if (padded_cost < exact_cost) return padded_cost;
  *decomposition = exact;
  return exact_cost;
}
