/* The axes and blocks of a scheme, and the search for each block's modules. */
#include "convolution/winograd/scheme.h"

#include "math/primes.h"

static void find_axes(pf_scheme *scheme) {
  const pf_factors factors = pf_factorize(scheme->length);
  for (size_t i = 0; i < factors.count; i++) {
    pf_axis axis = {.prime = factors.prime[i], .length = 1};
    for (size_t e = 0; e < factors.exponent[i]; e++) axis.length *= axis.prime;
    while (axis.unit % axis.length != 1) axis.unit += scheme->length / axis.length;
    size_t place = scheme->axes++;
    for (; place > 0 && scheme->axis[place - 1].length > axis.length; place--)
      scheme->axis[place] = scheme->axis[place - 1];
    scheme->axis[place] = axis;
  }
  size_t stride = scheme->length;
  for (size_t a = 0; a < scheme->axes; a++) scheme->axis[a].stride = stride /= scheme->axis[a].length;
}

/* ---- PF_NESTED: try every way to cover the degree on each axis with modules ---- */

typedef struct search {
  const pf_scheme *scheme;
  size_t uses[PF_MODULE_COUNT][PF_MAX_AXES]; /* the choice being tried */
  pf_block *best;
  bool found;
} search;

/* Keeps the choice if it is the cheapest so far. A module around a nest runs once for each of the nest's coefficients,
 * and the nest once for each of the module's points. */
static void try_choice(search *s) {
  pf_block block = *s->best;
  size_t weight[PF_MAX_AXES];
  for (size_t a = 0; a < s->scheme->axes; a++) weight[a] = 1;
  block.digits = 0;
  for (size_t m = 0; m < PF_MODULE_COUNT; m++)
    for (size_t a = 0; a < s->scheme->axes; a++)
      for (size_t use = 0; use < s->uses[m][a]; use++)
        block.digit[block.digits++] = (pf_digit){.module = &pf_modules[m], .axis = a};
  /* The loops have codelets only for nests that end in D2 (modules.h), and no other would save much. */
  if (block.digits > 0 && block.digit[block.digits - 1].module != &pf_modules[PF_D2]) return;

  block.size = block.products = 1;
  block.additions = 0;
  for (size_t t = block.digits; t-- > 0;) {
    pf_digit *digit = &block.digit[t];
    const pf_module *module = digit->module;
    const size_t points = pf_module_points(module), transposed = module->additions + points - module->size;
    digit->weight = weight[digit->axis];
    digit->step = digit->weight * s->scheme->axis[digit->axis].unit;
    weight[digit->axis] *= module->size;
    block.additions = (module->additions + transposed) * block.size + points * block.additions;
    block.size *= module->size;
    block.products *= points;
  }
  if (s->found && block.additions + block.products >= s->best->additions + s->best->products) return;
  *s->best = block;
  s->found = true;
}

/* `uncovered` is what the modules from `module` on still have to span on `axis`. */
static void cover(search *s, size_t axis, size_t module, size_t uncovered) {
  if (uncovered == 1) {
    if (axis + 1 < s->scheme->axes)
      cover(s, axis + 1, 0, s->best->degree[axis + 1]);
    else
      try_choice(s);
    return;
  }
  for (size_t m = module; m < PF_MODULE_COUNT; m++) {
    s->uses[m][axis]++;
    cover(s, axis, m, pf_divide_up(uncovered, pf_modules[m].size));
    s->uses[m][axis]--;
  }
}

static void choose_nest(const pf_scheme *scheme, pf_block *block) {
  if (block->residues > 1) cover(&(search){.scheme = scheme, .best = block}, 0, 0, block->degree[0]);
}

/* ---- PF_MINIMAL ---- */

/* One step in the power of s is a step on every axis along which the block extends. */
static bool choose_toom_cook(const pf_scheme *scheme, pf_block *block, pf_arena *arena) {
  pf_module *module = pf_allocate(arena, 1, sizeof *module);
  if (!module) return false;
  *module = pf_toom_cook_module(block->residues);
  block->digit[block->digits++] = (pf_digit){.module = module, .weight = 1};
  for (size_t a = 0; a < scheme->axes; a++)
    if (block->degree[a] > 1) block->digit[0].step += scheme->axis[a].unit;
  block->size = block->residues;
  block->products = pf_module_points(module);
  return true;
}

/* Phi_order = the product over its divisors d of (1 - s^d)^mu(order / d), as a power series of `terms` terms. */
static void cyclotomic_polynomial(size_t order, int *coefficient, size_t terms) {
  const pf_factors factors = pf_factorize(order);
  for (size_t j = 0; j < terms; j++) coefficient[j] = j == 0;
  for (size_t subset = 0; subset < (size_t)1 << factors.count; subset++) {
    size_t d = order;
    bool mu_is_negative = false;
    for (size_t i = 0; i < factors.count; i++)
      if (subset >> i & 1) d /= factors.prime[i], mu_is_negative = !mu_is_negative;
    if (mu_is_negative)
      for (size_t j = d; j < terms; j++) coefficient[j] += coefficient[j - d];
    else
      for (size_t j = terms; j-- > d;) coefficient[j] -= coefficient[j - d];
  }
}

size_t pf_residue_as_polynomial(const pf_scheme *scheme, const pf_block *block, size_t index, int *contribution) {
  size_t position = 0, power = 0, order = 1;
  for (size_t a = scheme->axes; a-- > 0; index /= block->degree[a]) {
    position += (block->first[a] + index % block->degree[a]) * scheme->axis[a].stride;
    power += index % block->degree[a] * scheme->axis[a].unit;
    if (block->degree[a] > 1) order *= block->first[a] + block->degree[a];
  }
  /* s^power modulo Phi_order. Its coefficients stay within 1 for orders below 105. */
  const size_t degree = block->residues;
  int modulus[PF_MAX_MODULE_SIZE];
  cyclotomic_polynomial(order, modulus, degree);
  for (size_t j = 0; j < degree; j++) contribution[j] = j == 0;
  for (size_t k = 0; k < power % order; k++) {
    const int carry = contribution[degree - 1];
    for (size_t j = degree; j-- > 0;) contribution[j] = (j > 0 ? contribution[j - 1] : 0) - carry * modulus[j];
  }
  return position;
}

/* ---- Either method ---- */

/* The block of an order, without modules. On each axis it is the differences that the stage of its period leaves, or
 * the sum at place 0 if that period is 1. */
static pf_block bare_block(const pf_scheme *scheme, size_t order) {
  pf_block block = {.order = order, .residues = 1, .size = 1, .products = 1};
  for (size_t a = 0; a < scheme->axes; a++) {
    const size_t period = pf_gcd(order, scheme->axis[a].length);
    block.first[a] = period / scheme->axis[a].prime;
    block.degree[a] = period - block.first[a];
    block.residues *= block.degree[a];
  }
  return block;
}

bool pf_scheme_init(pf_scheme *scheme, pf_arena *arena, size_t length, pf_method method) {
  *scheme = (pf_scheme){.method = method, .length = length};
  find_axes(scheme);
  size_t divisors = 0;
  for (size_t d = 1; d <= length; d++) divisors += length % d == 0;
  scheme->block = pf_allocate(arena, divisors, sizeof *scheme->block);
  if (!scheme->block) return false;

  for (size_t d = 1; d <= length; d++) {
    if (length % d != 0) continue;
    pf_block *block = &scheme->block[scheme->blocks++];
    *block = bare_block(scheme, d);
    if (method == PF_NESTED) choose_nest(scheme, block);
    if (method == PF_MINIMAL && block->residues > 1 && !choose_toom_cook(scheme, block, arena)) return false;
  }
  return true;
}

size_t pf_nested_cost(size_t length, size_t product_cost) {
  pf_scheme scheme = {.method = PF_NESTED, .length = length};
  find_axes(&scheme);
  size_t cost = 0;
  /* On a line of m values, R and R^T take 2 (m - 1) additions each. */
  for (size_t a = 0; a < scheme.axes; a++) cost += 4 * (length - length / scheme.axis[a].length);
  for (size_t d = 1; d <= length; d++) {
    if (length % d != 0) continue;
    pf_block block = bare_block(&scheme, d);
    choose_nest(&scheme, &block);
    cost += block.additions + product_cost * block.products;
  }
  return cost;
}

size_t pf_tensor_position(const pf_scheme *scheme, size_t k) {
  size_t position = 0;
  for (size_t a = 0; a < scheme->axes; a++) position += k % scheme->axis[a].length * scheme->axis[a].stride;
  return position;
}

size_t pf_coefficient_position(const pf_scheme *scheme, const pf_block *block, size_t index) {
  size_t place[PF_MAX_AXES] = {0}, position = 0;
  for (size_t t = block->digits; t-- > 0;) {
    const pf_digit *digit = &block->digit[t];
    place[digit->axis] += index % digit->module->size * digit->weight;
    index /= digit->module->size;
  }
  for (size_t a = 0; a < scheme->axes; a++) {
    if (place[a] >= block->degree[a]) return PF_PADDING;
    position += (block->first[a] + place[a]) * scheme->axis[a].stride;
  }
  return position;
}
