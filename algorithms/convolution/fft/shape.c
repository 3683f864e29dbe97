/* The search for the cheapest shape. What a level costs depends only on its radix and the size of its blocks, so the
 * best tree for a row length is its best top level on the best tree below that: a dynamic program over the divisors.
 * It is asked about each root radix, and if the length is padded, about the first few row lengths that are smooth. */
#include <math.h>
#include <string.h>

#include "convolution/fft/cost.h"
#include "math/primes.h"

enum {
  /* A longer pad beats a shorter one only through better radices, and those are never more than a few steps away. */
  PADS_TRIED = 3,
  SMOOTH_RADICES = 16 * 9 * 5 * 7, /* a multiple of each radix that a padded length can have */
  MEMO_SIZE = 1024
};

/* The best tree of a size, which is in vectors, or in leaves if those transpose. */
typedef struct tree {
  uint32_t size, top_radix;
  float cost; /* for each vector; infinite if there is no such tree */
} tree;

typedef struct search {
  pf_meter meter;
  pf_fft_shape shape;
  size_t leaf_vectors;                        /* in one unit of a tree's size */
  uint32_t radices[PF_FFT_MAX_ODD_RADIX + 1]; /* that a level may have, ascending up to one that is too large */
  tree memo[MEMO_SIZE];                       /* direct-mapped: a collision only repeats some work */

  pf_fft_shape *best;
  double best_cost;
} search;

static tree best_tree(search *s, uint32_t size) {
  tree *known = &s->memo[(size * 0x9E3779B1U >> 16) % MEMO_SIZE];
  if (known->size == size) return *known;
  tree best = {.size = size, .top_radix = 1, .cost = INFINITY};
  for (const uint32_t *next = s->radices + (size > 1); *next <= size; next++) {
    const uint32_t radix = *next;
    if (size % radix != 0) continue;
    pf_fft_role role = PF_FFT_PASS;
    if (radix == size) role = s->shape.layout == PF_FFT_LEAF_TRANSPOSES ? PF_FFT_LANE_PASS : PF_FFT_LEAF;
    if (role == PF_FFT_LANE_PASS && (radix == 1 || radix > PF_FFT_MAX_LANE_RADIX)) continue;
    const float below = radix == size ? 0 : best_tree(s, size / radix).cost;
    if (below >= best.cost) continue;
    pf_meter meter = s->meter;
    pf_fft_meter_level(&meter, role, radix, size * s->leaf_vectors, 1);
    const float cost = (float)meter.nanoseconds + below;
    if (cost < best.cost) best = (tree){size, radix, cost};
  }
  return *known = best;
}

static void try_shape(search *s, size_t root_radix, size_t unit, size_t size) {
  pf_fft_shape *shape = &s->shape;
  if (isinf(best_tree(s, (uint32_t)size).cost)) return;
  shape->root_radix = root_radix;
  shape->row_length = unit * size;
  shape->level_count = 0;
  do {
    const size_t radix = best_tree(s, (uint32_t)size).top_radix;
    shape->radices[shape->level_count++] = radix;
    size /= radix;
  } while (size > 1);
  if (shape->layout == PF_FFT_LEAF_TRANSPOSES) shape->radices[shape->level_count++] = s->leaf_vectors;

  pf_meter meter = s->meter;
  pf_fft_meter_shape(&meter, shape);
  if (meter.nanoseconds >= s->best_cost) return;
  s->best_cost = meter.nanoseconds;
  *s->best = *shape;
}

/* The least number from `n` on with no prime factor above 7. */
static size_t next_smooth(size_t n) {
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

static void try_pads(search *s, size_t root_radix, size_t unit, size_t least_size) {
  const size_t length = s->shape.length, rows = pf_fft_data_rows(s->shape.ends, root_radix);
  const size_t shortest = pf_divide_up(length, rows * unit);
  size_t least = shortest > least_size ? shortest : least_size;
  for (int tried = 0; tried < PADS_TRIED; tried++) {
    const size_t size = next_smooth(least);
    if ((rows - 1) * unit * size > length) return; /* the padding has to start in the root's last row */
    try_shape(s, root_radix, unit, size);
    least = size + 1;
  }
}

static void try_layout(search *s, pf_fft_layout layout) {
  const size_t lanes = pf_fft_lanes(layout, s->meter.variant), length = s->shape.length;
  const bool leaf_transposes = layout == PF_FFT_LEAF_TRANSPOSES, padded = s->shape.ends != PF_FFT_PERMUTED;
  s->shape.layout = layout;
  const pf_fft_ends_table *ends = pf_fft_ends_kernels(&s->shape, s->meter.variant);
  s->leaf_vectors = leaf_transposes ? PF_FFT_LEAF_ROWS(lanes) : 1;
  memset(s->memo, 0, sizeof s->memo);

  /* A row has at least one tile, and a transposing leaf needs a level above it. */
  const size_t unit = leaf_transposes ? s->leaf_vectors * lanes : 1, least_size = leaf_transposes ? 2 : lanes;
  for (size_t radix = PF_FFT_MAX_RADIX; radix >= 1; radix--) {
    if (!ends->root[radix].enter) continue;
    if (!padded) {
      if (length % (radix * unit) == 0 && length >= radix * unit * least_size)
        try_shape(s, radix, unit, length / (radix * unit));
    } else if (leaf_transposes || radix % lanes == 0 || length < 2 * lanes * lanes) {
      /* Only a short length has a reason to leave lanes empty. */
      try_pads(s, radix, unit, least_size);
    }
  }
}

/* Most of a search's divisions would be by radices that cannot occur. */
static void list_radices(search *s) {
  const pf_fft_tree_table *kernels = pf_fft_trees(s->meter.variant);
  const bool padded = s->shape.ends != PF_FFT_PERMUTED;
  const uint32_t multiple = padded ? SMOOTH_RADICES : (uint32_t)s->shape.length;
  uint32_t *end = s->radices;
  for (uint32_t radix = 1; radix <= (padded ? PF_FFT_MAX_RADIX : PF_FFT_MAX_ODD_RADIX); radix++)
    if ((radix % 2 != 0 || pf_fft_radix_index(kernels, radix) != 0) && multiple % radix == 0) *end++ = radix;
  *end = UINT32_MAX;
}

static void start(search *s, const pf_meter *meter, pf_fft_ends ends, size_t length, pf_fft_shape *shape) {
  s->meter = *meter;
  s->shape = (pf_fft_shape){.ends = ends, .length = length};
  s->best = shape;
  s->best_cost = INFINITY;
  list_radices(s);
}

double pf_fft_best_shape(const pf_meter *meter, pf_fft_ends ends, size_t length, pf_fft_shape *shape) {
  search s;
  start(&s, meter, ends, length, shape);
  if (pf_lanes(meter->variant) > 1) try_layout(&s, PF_FFT_LEAF_TRANSPOSES);
  try_layout(&s, PF_FFT_ROOT_TRANSPOSES);
  return s.best_cost;
}

double pf_fft_best_column_shape(const pf_meter *meter, pf_fft_ends ends, size_t length, pf_fft_shape *shape) {
  search s;
  start(&s, meter, ends, length, shape);
  try_layout(&s, PF_FFT_COLUMNS);
  return s.best_cost;
}

double pf_fft_choose_shape(pf_variant variant, pf_ends ends, size_t length, pf_fft_shape *shape) {
  const pf_meter meter = pf_fft_new_meter(variant);
  if (ends == PF_ENDS_WEIGHTED) return pf_fft_best_shape(&meter, PF_FFT_WEIGHTED, length, shape);
  if (ends == PF_ENDS_FOLDED) return pf_fft_best_shape(&meter, PF_FFT_FOLDED, length, shape);
  pf_fft_shape exact;
  const double exact_cost = pf_fft_best_shape(&meter, PF_FFT_PERMUTED, length, &exact);
  const double padded_cost = pf_fft_best_shape(&meter, PF_FFT_PERMUTED_PADDED, length, shape);
  if (padded_cost < exact_cost) return padded_cost;
  *shape = exact;
  return exact_cost;
}
