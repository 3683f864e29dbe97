/* The table of the short modules, the points of the long ones, and the Lagrange polynomials of both. */
#include "convolution/winograd/modules.h"

#include <math.h>

/* Negative points are preferred: the residues of a cyclotomic reduction share a term, which cancels there. */
// clang-format off
const pf_module pf_modules[PF_MODULE_COUNT] = {
    [PF_D2] = {.size = 2,
               .point = {{0, 1}, {1, 0}, {-1, 1}},
               .additions = 1,
               .chain = {{0, -1, 1}},
               .value_at = {0, 1, 2}},
    /* x(-2) = 2 (x(-1) + x2) - x0 */
    [PF_D3] = {.size = 3,
               .point = {{0, 1}, {1, 0}, {1, 1}, {-1, 1}, {-2, 1}},
               .additions = 6,
               .chain = {{0, 1, 2}, {3, 1, 1}, {3, -1, 1}, {5, 1, 2}, {6, 1, 6}, {7, -1, 0}},
               .value_at = {0, 2, 4, 5, 8}},
    /* 3 x2 and 3 x3 serve x(2), x(-2) and x(-1/2) = 2 (2 (x(-1) + x0 + x2) - 3 x2) + 3 x3. */
    [PF_D4] = {.size = 4,
               .point = {{0, 1}, {1, 0}, {1, 1}, {-1, 1}, {2, 1}, {-2, 1}, {-1, 2}},
               .additions = 18,
               .chain = {{0, 1, 2}, {1, 1, 3}, {4, 1, 5}, {4, -1, 5},
                         {2, 1, 2}, {8, 1, 2}, {4, 1, 9}, {3, 1, 3}, {11, 1, 3}, {5, 1, 12}, {13, 1, 13},
                         {10, 1, 14}, {10, -1, 14},
                         {7, 1, 4}, {17, 1, 17}, {18, -1, 9}, {19, 1, 19}, {20, 1, 12}},
               .value_at = {0, 3, 6, 7, 15, 16, 21}},
};
// clang-format on

/* The pairs of points of the short modules, whose powers are small integers. */
static const pf_point simple_points[] = {{1, 1}, {2, 1}, {1, 2}, {4, 1}, {1, 4}};

/* Long modules lose digits fast unless their points are spread well: the error's variance grows as the sum over the
 * points of |Lagrange polynomial|^2 |row of A|^4. They come as t and 1 / t, where t is a cubic in equal steps from 0 to
 * 1 that follows the points with the least such sum. It is rounded to 8 bits, so that the products of two points are
 * exact. */
static pf_point spread_point(size_t index, size_t count) {
  const size_t mirrored = count - 1 - index, nearer = index < mirrored ? index : mirrored;
  const double step = 2 * (double)(nearer + 1) / (double)(count + 1), denominator = 256;
  const double t = round(denominator * step * (6 - step * step) / 5) / denominator;
  return index == nearer ? (pf_point){t, 1} : (pf_point){1, t};
}

pf_module pf_toom_cook_module(size_t size) {
  pf_module module = {.size = size, .point = {{0, 1}, {1, 0}}};
  const size_t pairs = size - 1;
  for (size_t k = 2; k < pf_module_points(&module); k++) {
    const size_t pair = k / 2 - 1;
    module.point[k] =
        pairs <= sizeof simple_points / sizeof *simple_points ? simple_points[pair] : spread_point(pair, pairs);
    if (k % 2 == 0) module.point[k].a = -module.point[k].a;
  }
  return module;
}

double pf_module_entry(const pf_module *module, size_t point, size_t coefficient) {
  pf_dd entry = pf_dd_of(1);
  for (size_t j = 0; j + 1 < module->size; j++)
    entry = pf_dd_mul(entry, pf_dd_of(j < coefficient ? module->point[point].a : module->point[point].b));
  return entry.hi;
}

double pf_lagrange_numerators(const pf_module *module, size_t point, double *coefficient) {
  const pf_point own = module->point[point];
  double denominator = coefficient[0] = 1;
  for (size_t other = 0, degree = 0; other < pf_module_points(module); other++) {
    if (other == point) continue;
    const pf_point zero = module->point[other];
    denominator *= zero.b * own.a - zero.a * own.b;
    coefficient[++degree] = 0;
    for (size_t j = degree; j > 0; j--) coefficient[j] = coefficient[j - 1] * zero.b - coefficient[j] * zero.a;
    coefficient[0] *= -zero.a;
  }
  return denominator;
}

/* The product over the other points of (b s - a), divided by its value at `point`. */
void pf_lagrange_polynomial(const pf_module *module, size_t point, pf_dd *coefficient) {
  const pf_point own = module->point[point];
  size_t degree = 0;
  coefficient[0] = pf_dd_of(1);
  for (size_t other = 0; other < pf_module_points(module); other++) {
    if (other == point) continue;
    const pf_point zero = module->point[other];
    const pf_dd value = pf_dd_of(zero.b * own.a - zero.a * own.b); /* exact: the points have few digits */
    const pf_dd slope = pf_dd_div(pf_dd_of(zero.b), value), offset = pf_dd_div(pf_dd_of(-zero.a), value);
    coefficient[++degree] = pf_dd_of(0);
    for (size_t j = degree; j > 0; j--)
      coefficient[j] = pf_dd_add(pf_dd_mul(coefficient[j], offset), pf_dd_mul(coefficient[j - 1], slope));
    coefficient[0] = pf_dd_mul(coefficient[0], offset);
  }
}
