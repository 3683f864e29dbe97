/* A *scheme* describes Winograd's algorithm for a cyclic convolution y = h * x of any length L, with the filter h
 * fixed. The generator turns it into straight-line code, and the planner into loops. Only the constants u depend on h:
 * R and A are matrices of rationals, mostly small integers, and
 *
 *     y(-p) = (R^T A^T diag(u) A R x)(p).
 *
 * Index k sits at (k mod q1^e1, k mod q2^e2, ...) in a tensor with one axis for each prime power in L (Agarwal-Cooley).
 * R reduces every axis by the cyclotomic factors of s^(q^e) - 1 before anything is expanded (split nesting). A *stage*
 * of R takes the first `period` values of a line, as q chunks x0 ... x(q-1), in place to
 *
 *     x0 + ... + x(q-1),    x1 - x0,    ...,    x(q-1) - x0,
 *
 * and the next stage works on the sum. That leaves one *block* of residues for each divisor of L, to be multiplied by a
 * multilevel Hankel matrix. A expands each block by a *nest*, a Kronecker product of *modules*: short polynomial
 * products such as the 2-point Karatsuba product (modules.h).
 *
 * scheme.c lays all this out and chooses the modules, constants.c derives u, and engine.c picks one of three forms:
 *
 *                        straight-line code     loops for one row    loops across the rows of a batch
 *   planned by           generator/winograd.c   loops.c              across.c
 *   pre- and post-proc.  straight_kernel.c      loops_kernel.c       across_kernel.h
 *   R and R^T            straight_kernel.c      reduction_kernel.h   across_kernel.h
 *   blocks, PF_NESTED    straight_kernel.c      nested_kernel.h      across_kernel.h
 *   blocks, PF_MINIMAL   straight_kernel.c      minimal_kernel.h     minimal_across_kernel.h */
#ifndef PF_WINOGRAD_SCHEME_H
#define PF_WINOGRAD_SCHEME_H

#include <stdbool.h>

#include "base/arena.h"
#include "convolution/winograd/modules.h"

/* The longest length is a judgement: the error grows with the length, and near this one it reaches the limit for f32
 * (engine.c). The other limits follow from it. Six primes make at least 30030. Every digit at least halves what is left
 * of a degree, which takes 12 digits, and one more for each of the three axes that may be padded. */
enum { PF_WINOGRAD_MAX_LENGTH = 4096, PF_MAX_AXES = 5, PF_MAX_DIGITS = 16 };

/* A place in a padded block that holds no residue. */
#define PF_PADDING SIZE_MAX

typedef enum pf_method {
  PF_NESTED, /* nested short modules: fewest operations */
  PF_MINIMAL /* one Toom-Cook module for each block: fewest multiplications */
} pf_method;

typedef struct pf_axis {
  size_t prime, length;
  size_t stride; /* in the tensor; the longest axis is the last, with stride 1 */
  size_t unit;   /* the index k that is 1 on this axis and 0 on the others */
} pf_axis;

/* One digit of the index of a block's coefficients, and the module that expands it. */
typedef struct pf_digit {
  const pf_module *module;
  size_t axis, weight; /* it counts `weight` places along `axis`; PF_MINIMAL has one axis for all */
  size_t step;         /* the same step as a cyclic index */
} pf_digit;

typedef enum pf_constant_kind { PF_REAL, PF_IMAGINARY, PF_COMPLEX } pf_constant_kind;

typedef struct pf_block {
  size_t order;                                   /* the divisor d: these are residues modulo the cyclotomic Phi_d */
  size_t first[PF_MAX_AXES], degree[PF_MAX_AXES]; /* where they lie on each axis */
  size_t residues;                                /* phi(d) */
  size_t digits;
  pf_digit digit[PF_MAX_DIGITS]; /* from the most significant, which is expanded first */
  size_t size, products;         /* before the expansion, padding included, and after it */
  size_t additions;              /* PF_NESTED: in A and A^T, if the padding is computed with */
  /* Set by pf_derive_constants(). */
  pf_constant_kind kind;
  const pf_dd *constant[2]; /* u: its real and imaginary parts; just one of them unless it is complex */
} pf_block;

typedef struct pf_scheme {
  pf_method method;
  size_t length;
  size_t axes, blocks;
  pf_axis axis[PF_MAX_AXES];
  pf_block *block; /* by ascending order */
  /* Set by pf_derive_constants(): the L2 norm of the rounding error in y that is expected from inputs of unit
   * variance, in units of one rounding. */
  double noise;
} pf_scheme;

/* Lays out the axes and blocks and chooses the modules; false when memory is short.
 * PF_MINIMAL needs phi(length) <= PF_MAX_MODULE_SIZE. */
bool pf_scheme_init(pf_scheme *scheme, pf_arena *arena, size_t length, pf_method method);

/* The additions of the PF_NESTED scheme of a length plus `product_cost` for each product, on real data. */
size_t pf_nested_cost(size_t length, size_t product_cost);

/* Where the cyclic index k lies in the tensor. */
size_t pf_tensor_position(const pf_scheme *scheme, size_t k);

/* PF_NESTED: where coefficient `index` < size of the block lies in the reduced tensor, or PF_PADDING. */
size_t pf_coefficient_position(const pf_scheme *scheme, const pf_block *block, size_t index);

/* PF_MINIMAL: a block is a polynomial in one variable s, the product of those of the axes. Returns where residue
 * `index` lies in the reduced tensor, and writes what it contributes to each coefficient: 0, 1 or -1 times itself. */
size_t pf_residue_as_polynomial(const pf_scheme *scheme, const pf_block *block, size_t index, int *contribution);

/* exp(-2 pi i k / order) for every k < order; NULL when memory is short. */
pf_dd_complex *pf_all_roots(pf_arena *arena, size_t order);

/* Derives the constants for h(k) = exp(-2 pi i exponent[k] / order); false when memory is short. */
bool pf_derive_constants(pf_scheme *scheme, pf_arena *arena, const uint32_t *exponent, size_t order);

#endif
