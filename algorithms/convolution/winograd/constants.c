/* The constants u of a scheme, in double-double arithmetic, and the rounding error that they lead to.
 *
 * Let g(k) = h(-k). Then y(-p) = sum over m of g(p + m) x(m), a Hankel matrix. On the block of order d only the part of
 * g that has period d and no shorter one acts, and the modules' interpolation takes that part to u. */
#include <math.h>

#include "convolution/winograd/scheme.h"

/* The mean of x(0), x(stride), ... below x(end). */
static pf_dd mean(const pf_dd *x, size_t stride, size_t end) {
  pf_dd sum = x[0];
  for (size_t k = stride; k < end; k += stride) sum = pf_dd_add(sum, x[k]);
  return end == stride ? sum : pf_dd_div(sum, pf_dd_of((double)end / (double)stride));
}

/* One period of the part of g whose least period is `order`. */
static void project(const pf_scheme *scheme, const pf_dd *g, size_t order, pf_dd *part) {
  for (size_t k = 0; k < order; k++) part[k] = mean(g + k, order, scheme->length);
  for (size_t a = 0; a < scheme->axes; a++) {
    if (order % scheme->axis[a].prime != 0) continue;
    const size_t shorter = order / scheme->axis[a].prime;
    for (size_t r = 0; r < shorter; r++) {
      const pf_dd excess = mean(part + r, shorter, order);
      for (size_t k = r; k < order; k += shorter) part[k] = pf_dd_sub(part[k], excess);
    }
  }
}

/* Hankel matrices, each held as its distinct entries: a box with 2 size - 1 of them along each axis. */
typedef struct hankel {
  size_t count, extent[PF_MAX_AXES];
} hankel;

/* The one matrix of the whole block. Entry (i, j) is the part of g at the sum of the cyclic indices of coefficients i
 * and j, so the box starts at twice the index of the block's first residue. */
static hankel hankel_entries(const pf_scheme *scheme, const pf_block *block, const pf_dd *part, pf_dd *entry) {
  hankel h = {.count = 1};
  size_t step[PF_MAX_AXES] = {0}, corner = 0, entries = 1;
  for (size_t a = 0; a < scheme->axes; a++) corner += 2 * block->first[a] * scheme->axis[a].unit;
  for (size_t a = 0; a < PF_MAX_AXES; a++) h.extent[a] = 1;
  for (const pf_digit *digit = block->digit; digit < block->digit + block->digits; digit++) {
    h.extent[digit->axis] += 2 * (digit->module->size - 1) * digit->weight;
    step[digit->axis] = digit->step; /* the last digit on an axis has weight 1 */
  }
  for (size_t a = 0; a < PF_MAX_AXES; a++) entries *= h.extent[a];
  size_t place[PF_MAX_AXES] = {0};
  for (size_t index = 0, k = corner; index < entries; index++) {
    entry[index] = part[(uint32_t)k % (uint32_t)block->order];
    for (size_t a = PF_MAX_AXES; a-- > 0; place[a] = 0) {
      k += step[a];
      if (++place[a] < h.extent[a]) break;
      k -= place[a] * step[a];
    }
  }
  return h;
}

/* Most of the planning time would go into double-double sums of products. But a nest interpolates with small integers,
 * if its denominators are left to the end. So each entry is split into a multiple of 2^-24, on which plain arithmetic
 * is then exact, and a rest, whose roundings are some 2^-24 of those of a double. */
static pf_dd on_grid(pf_dd x) {
  const double shift = 0x1.8p28; /* its last bit is 2^-24 */
  const double hi = x.hi + shift - shift;
  return (pf_dd){hi, x.hi - hi + x.lo};
}

/* x / divisor as a proper double-double again. The first quotient is cut to a float, so that its product with the
 * divisor is exact. */
static pf_dd off_grid(pf_dd x, double divisor) {
  const double first = (float)((x.hi + x.lo) / divisor), second = (x.hi - first * divisor + x.lo) / divisor;
  const double hi = first + second;
  return (pf_dd){hi, first - hi + second};
}

typedef struct term {
  double factor;
  size_t offset;
} term;

static pf_dd sum_on_grid(const term *t, const term *end, const pf_dd *x) {
  pf_dd sum = {0, 0};
  for (; t < end; t++) sum.hi += t->factor * x[t->offset].hi, sum.lo += t->factor * x[t->offset].lo;
  return sum;
}

/* Removes the leading digit: each matrix becomes one smaller matrix for each point of the digit's module. These
 * are yet to be divided by the point's `denominator`. */
static void interpolate(const pf_digit *digit, hankel *h, const pf_dd *entry, pf_dd *result, double *denominator) {
  const size_t points = pf_module_points(digit->module);
  size_t outer = 1, inner = 1;
  for (size_t a = 0; a < digit->axis; a++) outer *= h->extent[a];
  for (size_t a = digit->axis + 1; a < PF_MAX_AXES; a++) inner *= h->extent[a];
  const size_t old_run = h->extent[digit->axis] * inner, new_run = (2 * digit->weight - 1) * inner;
  for (size_t k = 0; k < points; k++) {
    double numerator[PF_MAX_POINTS];
    denominator[k] = pf_lagrange_numerators(digit->module, k, numerator);
    term terms[PF_MAX_POINTS], *end = terms;
    for (size_t j = 0; j < points; j++)
      if (numerator[j] != 0) *end++ = (term){numerator[j], j * digit->weight * inner};
    for (size_t matrix = 0; matrix < h->count; matrix++)
      for (size_t run = 0; run < outer; run++) {
        const pf_dd *from = entry + (matrix * outer + run) * old_run;
        pf_dd *to = result + ((matrix * points + k) * outer + run) * new_run;
        for (size_t i = 0; i < new_run; i++) to[i] = sum_on_grid(terms, end, from + i);
      }
  }
  h->count *= points;
  h->extent[digit->axis] = 2 * digit->weight - 1;
}

/* Divides the products from `u` on that share their digits before `t`, and returns their end. */
static pf_dd *divide(const pf_block *block, size_t t, pf_dd *u, double divisor, double (*denominator)[PF_MAX_POINTS]) {
  for (size_t k = 0; k < pf_module_points(block->digit[t].module); k++) {
    if (t + 1 < block->digits)
      u = divide(block, t + 1, u, divisor * denominator[t][k], denominator);
    else
      *u = off_grid(*u, divisor * denominator[t][k]), u++;
  }
  return u;
}

static void interpolate_toom_cook(const pf_module *module, const pf_dd *entry, pf_dd *u) {
  for (size_t k = 0; k < pf_module_points(module); k++) {
    pf_dd lagrange[PF_MAX_POINTS];
    pf_lagrange_polynomial(module, k, lagrange);
    u[k] = pf_dd_of(0);
    for (size_t j = 0; j < pf_module_points(module); j++) u[k] = pf_dd_add(u[k], pf_dd_mul(entry[j], lagrange[j]));
  }
}

/* The block's constants for a real g. `spare` has room for as many again, and for one period. */
static void block_constants(const pf_scheme *scheme, const pf_block *block, const pf_dd *g, pf_dd *u, pf_dd *spare) {
  pf_dd *buffer[2] = {u, spare};
  pf_dd *part = spare + block->products;
  project(scheme, g, block->order, part);
  const bool nested = scheme->method == PF_NESTED && block->digits > 0;
  for (size_t k = 0; nested && k < block->order; k++) part[k] = on_grid(part[k]);
  /* Each digit moves the entries to the other buffer, and the last must leave them in u. */
  hankel h = hankel_entries(scheme, block, part, buffer[block->digits % 2]);
  if (!nested) {
    if (block->digits > 0) interpolate_toom_cook(block->digit[0].module, spare, u);
    return;
  }
  double denominator[PF_MAX_DIGITS][PF_MAX_POINTS];
  for (size_t t = 0, left = block->digits; left > 0; t++, left--)
    interpolate(&block->digit[t], &h, buffer[left % 2], buffer[(left - 1) % 2], denominator[t]);
  (void)divide(block, 0, u, 1, denominator);
}

/* A rounding near product k is in proportion to |u(k)| and the norm of row k of A, and A^T spreads it by that norm
 * again. Returns the sum of those squares over the products whose digits before `t` make `index`. */
static double noise_squared(const pf_block *block, size_t t, const pf_dd *u, size_t index,
                            double (*norm_squared)[PF_MAX_POINTS]) {
  if (block->digits == 0) return u->hi * u->hi;
  const size_t points = pf_module_points(block->digit[t].module);
  double sum = 0;
  for (size_t k = 0, i = index * points; k < points; k++, i++) {
    const double inner = t + 1 < block->digits ? noise_squared(block, t + 1, u, i, norm_squared) : u[i].hi * u[i].hi;
    sum += norm_squared[t][k] * norm_squared[t][k] * inner;
  }
  return sum;
}

static double block_noise_squared(const pf_scheme *scheme, const pf_block *block, const pf_dd *u) {
  double norm_squared[PF_MAX_DIGITS][PF_MAX_POINTS] = {{0}};
  for (size_t t = 0; t < block->digits; t++) {
    const pf_module *module = block->digit[t].module;
    for (size_t k = 0; k < pf_module_points(module); k++)
      for (size_t j = 0; j < module->size; j++) {
        const double entry = pf_module_entry(module, k, j);
        norm_squared[t][k] += entry * entry;
      }
  }
  /* A residue sums length / order inputs, and twice as many for each axis on which it is a difference. */
  double variance = (double)scheme->length / (double)block->order;
  for (size_t a = 0; a < scheme->axes; a++)
    if (block->first[a] != 0) variance *= 2;
  return variance * variance * noise_squared(block, 0, u, 0, norm_squared);
}

/* The kind of the last block. Rader's filter has h(k + L/2) = conj h(k), so its real part has period L/2, and its
 * imaginary part lies in the blocks whose order does not divide L/2. */
static pf_constant_kind filter_kind(const uint32_t *exponent, size_t order, size_t length) {
  bool real = true, conjugate_halves = length % 2 == 0;
  for (size_t k = 0; k < length; k++) {
    if (2 * (size_t)exponent[k] % order != 0) real = false;
    if (((size_t)exponent[k] + exponent[(k + length / 2) % length]) % order != 0) conjugate_halves = false;
  }
  if (real) return PF_REAL;
  return conjugate_halves ? PF_IMAGINARY : PF_COMPLEX;
}

/* Repeated products lose a few of the 31 digits at most. The powers of i are taken afresh, so that they are exact. */
pf_dd_complex *pf_all_roots(pf_arena *arena, size_t order) {
  pf_dd_complex *root = pf_allocate(arena, order, sizeof *root);
  const pf_dd_complex step = pf_dd_root(1, order);
  for (size_t k = 0; root && k < order; k++)
    root[k] = 4 * k % order == 0 ? pf_dd_root(k, order) : pf_dd_complex_mul(root[k - 1], step);
  return root;
}

bool pf_derive_constants(pf_scheme *scheme, pf_arena *arena, const uint32_t *exponent, size_t order) {
  const size_t length = scheme->length;
  const pf_constant_kind kind = filter_kind(exponent, order, length);
  const size_t parts = kind == PF_COMPLEX ? 2 : 1;
  size_t products = 0;
  for (size_t b = 0; b < scheme->blocks; b++) products += scheme->block[b].products;
  const pf_dd_complex *root = pf_all_roots(arena, order);
  /* The real and the imaginary part of g, the spare room of block_constants(), and u. */
  pf_dd *g = pf_allocate(arena, 3 * length + (1 + parts) * products, sizeof *g);
  if (!root || !g) return false;
  pf_dd *spare = g + 2 * length, *u = spare + products + length;
  for (size_t k = 0; k < length; k++) {
    const pf_dd_complex h = root[exponent[(length - k) % length]];
    g[k] = h.re, g[length + k] = h.im;
  }

  double noise = 0;
  for (size_t b = 0; b < scheme->blocks; b++) {
    pf_block *block = &scheme->block[b];
    block->kind = kind == PF_IMAGINARY && length / 2 % block->order == 0 ? PF_REAL : kind;
    for (size_t part = 0; part < parts; part++, u += block->products) {
      block_constants(scheme, block, part == 1 || block->kind == PF_IMAGINARY ? g + length : g, u, spare);
      block->constant[part] = u;
      noise += block_noise_squared(scheme, block, u);
    }
  }
  scheme->noise = sqrt(noise);
  return true;
}
