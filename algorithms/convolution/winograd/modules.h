/* The short modules that Winograd's algorithms are nested from. A module evaluates a polynomial of `size`
 * coefficients at 2 size - 1 points (Toom-Cook). With A that evaluation, a Hankel matrix H(i, j) = h(i + j) factors as
 *
 *     H = A^T diag(u) A,        u(k) = sum over j of h(j) (coefficient j of the Lagrange polynomial of point k).
 *
 * This is the matrix exchange: all interpolation is in the constants u, and the data meets only A and A^T. */
#ifndef PF_WINOGRAD_MODULES_H
#define PF_WINOGRAD_MODULES_H

#include <stdint.h>

#include "math/double_double.h"

/* A Toom-Cook module of 22 coefficients already loses 9 digits (n = 47), and 24 is the next degree that occurs. The
 * longest chain is that of PF_D4. */
enum { PF_MAX_MODULE_SIZE = 24, PF_MAX_POINTS = 2 * PF_MAX_MODULE_SIZE - 1, PF_MAX_CHAIN = 18 };

/* The point a / b, at which the value is taken to be the sum of x(j) a^j b^(size - 1 - j). */
typedef struct pf_point {
  double a, b;
} pf_point;

/* One addition: value[left] + sign value[right]. The coefficients are the first values, and each link adds one. */
typedef struct pf_link {
  int8_t left, sign, right;
} pf_link;

typedef struct pf_module {
  size_t size;
  pf_point point[PF_MAX_POINTS]; /* 0 and infinity come first: their values are the first and last coefficient */
  /* The rest is set only in pf_modules, which evaluate by additions alone. */
  size_t additions;
  pf_link chain[PF_MAX_CHAIN];
  int8_t value_at[PF_MAX_POINTS]; /* which of the values belongs to each point */
} pf_module;

/* The modules for 4, 3 and 2 coefficients; D2 is Karatsuba's product. They stand in the order of nesting that takes
 * fewest additions, with the outermost first. */
typedef enum pf_module_id { PF_D4, PF_D3, PF_D2, PF_MODULE_COUNT } pf_module_id;
extern const pf_module pf_modules[PF_MODULE_COUNT];

static inline size_t pf_module_points(const pf_module *module) { return 2 * module->size - 1; }

/* The module of any even size up to the limit, which needs products by rational numbers. After 0 and infinity its
 * points come in pairs t, -t, and the last one is single. */
pf_module pf_toom_cook_module(size_t size);

/* A(point, coefficient) */
double pf_module_entry(const pf_module *module, size_t point, size_t coefficient);

/* The 2 size - 1 coefficients of the polynomial that is 1 at `point` and 0 at the others. */
void pf_lagrange_polynomial(const pf_module *module, size_t point, pf_dd *coefficient);

/* For pf_modules: the same coefficients as small integers. Returns their common denominator. */
double pf_lagrange_numerators(const pf_module *module, size_t point, double *coefficient);

#endif
