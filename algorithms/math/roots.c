#include "math/roots.h"

/* With at least this many coarse steps, |fine| < 0.1, and its rounding adds under 1% to the mean error. */
enum { MIN_COARSE_STEPS = 64 };

/* A number up to 1 as a multiple of 2^-26 and a small rest, good to 2^-80. Products of such multiples are exact, and
 * so are their sums, which makes this several times quicker than double-double arithmetic. */
typedef struct gridded {
  double grid, rest;
} gridded;

static gridded to_grid(double large, double small) {
  const double grid = (large + small + 0x1.8p26) - 0x1.8p26;
  return (gridded){grid, (large - grid) + small};
}

static pf_dd from_grid(gridded x) {
  const double sum = x.grid + x.rest;
  return (pf_dd){sum, x.rest - (sum - x.grid)};
}

/* a b - a.grid b.grid */
static double rest_of_product(gridded a, gridded b) { return a.grid * b.rest + a.rest * (b.grid + b.rest); }

/* There are at most 2^15 products, so 64 bits stay right. */
static void fill_coarse(pf_dd_complex *coarse, size_t count, pf_dd_complex step) {
  const gridded cosine = to_grid(step.re.hi, step.re.lo), sine = to_grid(step.im.hi, step.im.lo);
  gridded re = {1, 0}, im = {0, 0};
  for (size_t k = 0; k < count; k++) {
    coarse[k] = (pf_dd_complex){from_grid(re), from_grid(im)};
    const gridded next_re =
        to_grid(re.grid * cosine.grid - im.grid * sine.grid, rest_of_product(re, cosine) - rest_of_product(im, sine));
    im = to_grid(re.grid * sine.grid + im.grid * cosine.grid, rest_of_product(re, sine) + rest_of_product(im, cosine));
    re = next_re;
  }
}

/* Taylor series. Only the sine's first term is large enough to need more than a double: the angle's step is split so
 * that multiples of its leading part are exact. */
static void fill_fine(pf_complex *fine, size_t count, size_t order) {
  static const pf_dd two_pi = {0x1.921fb54442d18p+2, 0x1.1a62633145c07p-52};
  const pf_dd step = pf_dd_div(two_pi, pf_dd_of(-(double)order));
  const double leading = (double)(float)step.hi, trailing = (step.hi - leading) + step.lo;
  for (int32_t i = 0; i < (int32_t)count; i++) {
    const double k = i;
    const double angle = k * leading + k * trailing, s = angle * angle;
    const double cosine = -1. / 2 + s * (1. / 24 + s * (-1. / 720 + s * (1. / 40320 + s * (-1. / 3628800))));
    const double sine = -1. / 6 + s * (1. / 120 + s * (-1. / 5040 + s * (1. / 362880 + s * (-1. / 39916800))));
    fine[i] = (pf_complex){s * cosine, k * leading + (k * trailing + angle * s * sine)};
  }
}

bool pf_roots_init(pf_roots *roots, pf_arena *arena, size_t order) {
  unsigned shift = 0;
  while (order >> (shift + 1) >= MIN_COARSE_STEPS && order >> (2 * shift + 2) != 0) shift++;
  const size_t fine_count = (size_t)1 << shift, coarse_count = ((order - 1) >> shift) + 1;
  pf_dd_complex *coarse = pf_allocate(arena, coarse_count, sizeof *coarse);
  pf_complex *fine = pf_allocate(arena, fine_count, sizeof *fine);
  if (!coarse || !fine) return false;
  fill_coarse(coarse, coarse_count, pf_dd_root(fine_count, order));
  fill_fine(fine, fine_count, order);
  *roots = (pf_roots){.order = order, .shift = shift, .coarse = coarse, .fine = fine};
  return true;
}
