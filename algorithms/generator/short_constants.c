/* The diagonal of a short module. Given its additions, F = B diag(d) A is n^2 linear equations in d, with Gaussian
 * integers as coefficients. They are solved by least squares in double-double, and the residual proves the module. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "generator/short_dft.h"

enum { MAX_EQUATIONS = 2 * PF_LONGEST_SHORT * PF_LONGEST_SHORT };

typedef struct gaussian {
  int re, im;
} gaussian;

/* One for the real and one for the imaginary part of each entry of F. */
typedef struct equations {
  size_t count, unknowns;
  int coefficient[PF_MAX_SHORT_PRODUCTS][MAX_EQUATIONS];
  pf_dd wanted[MAX_EQUATIONS];
} equations;

_Noreturn static void reject(size_t n, const char *cause) {
  (void)fprintf(stderr, "generator: the module of length %zu %s\n", n, cause);
  _Exit(EXIT_FAILURE);
}

static gaussian value_of(const gaussian *value, gen_value k) {
  return k < 0 ? (gaussian){-value[-k].re, -value[-k].im} : value[k];
}

/* Column j of the program's matrix, when one entry of the diagonal is 1 and the others are 0. */
static void respond(const gen_program *program, size_t entry, size_t j, int *column) {
  gaussian *value = gen_allocate((size_t)program->last + 1, sizeof *value);
  for (int k = 1; k <= program->last; k++) {
    const gen_node *node = &program->node[k];
    const gaussian a = value_of(value, node->a), b = value_of(value, node->b);
    switch (node->operation) {
    case GEN_LOAD: value[k].re = node->slot == j; break;
    case GEN_STORE: column[2 * node->slot] = a.re, column[2 * node->slot + 1] = a.im; break;
    case GEN_ADD: value[k] = (gaussian){a.re + b.re, a.im + b.im}; break;
    case GEN_SCALE: value[k] = node->constant.index == entry ? a : value[0]; break;
    case GEN_TIMES_I: value[k] = (gaussian){-a.im, a.re}; break;
    }
  }
  free(value);
}

/* Elimination on the normal equations, which are positive definite and so need no pivoting. */
static void solve(const equations *system, pf_dd *unknown) {
  const size_t m = system->unknowns;
  pf_dd row[PF_MAX_SHORT_PRODUCTS][PF_MAX_SHORT_PRODUCTS + 1] = {{{0, 0}}};
  for (size_t r = 0; r < m; r++)
    for (size_t e = 0; e < system->count; e++) {
      const int own = system->coefficient[r][e];
      for (size_t c = 0; c < m; c++) row[r][c].hi += own * system->coefficient[c][e];
      row[r][m] = pf_dd_add(row[r][m], pf_dd_mul(pf_dd_of(own), system->wanted[e]));
    }
  for (size_t pivot = 0; pivot < m; pivot++)
    for (size_t r = 0; r < m; r++) {
      if (r == pivot) continue;
      const pf_dd ratio = pf_dd_div(row[r][pivot], row[pivot][pivot]);
      for (size_t c = pivot; c <= m; c++) row[r][c] = pf_dd_sub(row[r][c], pf_dd_mul(ratio, row[pivot][c]));
    }
  for (size_t r = 0; r < m; r++) unknown[r] = pf_dd_div(row[r][m], row[r][r]);
}

/* Double-double carries 31 digits, and wrong additions leave a residual near 1. */
static bool is_solution(const equations *system, const pf_dd *unknown) {
  for (size_t e = 0; e < system->count; e++) {
    pf_dd residual = system->wanted[e];
    for (size_t r = 0; r < system->unknowns; r++)
      residual = pf_dd_sub(residual, pf_dd_mul(pf_dd_of(system->coefficient[r][e]), unknown[r]));
    if (!(fabs(residual.hi) < 1e-26)) return false;
  }
  return true;
}

pf_short_module gen_derive_module(const gen_program *program, size_t n) {
  pf_short_module module = {.n = n};
  for (int k = 1; k <= program->last; k++) {
    module.products += program->node[k].operation == GEN_SCALE;
    module.additions += program->node[k].operation == GEN_ADD;
  }
  if (module.products > PF_MAX_SHORT_PRODUCTS) reject(n, "has too many products");

  equations *system = gen_allocate(1, sizeof *system);
  system->count = 2 * n * n, system->unknowns = module.products;
  for (size_t j = 0; j < n; j++) {
    for (size_t r = 0; r < module.products; r++) respond(program, r, j, system->coefficient[r] + 2 * n * j);
    for (size_t k = 0; k < n; k++) {
      const pf_dd_complex root = pf_dd_root(j * k % n, n);
      system->wanted[2 * (n * j + k)] = root.re, system->wanted[2 * (n * j + k) + 1] = root.im;
    }
  }
  solve(system, module.constant);
  if (!is_solution(system, module.constant)) reject(n, "is not a DFT for any constants");
  for (size_t r = 0; r < module.products; r++)
    for (size_t e = 0; e < system->count; e++)
      module.error_growth += pow(system->coefficient[r][e] * module.constant[r].hi / (double)n, 2);
  free(system);
  return module;
}
