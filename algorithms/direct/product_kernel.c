/* The folded product of `direct`. The matrix holds (cos, sin) in pairs, so one FMA with a broadcast pair
 * (sum, difference) advances both halves of a real DFT. A complex DFT is two real ones that share the matrix. */
#include "direct/direct.h"
#include "simd/fold.h"

/* The vectors of outputs that are summed at once. Each has two accumulators, which must stay in registers beside the
 * operands: they take 20 of 32, or 12 of 16. In scalar code an accumulator is itself two registers. */
#define WIDEST_PANEL (REGISTERS > 16 ? 10 : LANES > 1 ? 6 : 3)

INLINE size_t outputs_before(size_t vector, size_t half) {
  return (vector + 1) * PAIRS <= half ? vector * PAIRS : half - PAIRS;
}

/* `folded` has one array of pairs for real data, and for complex data a second one `apart` reals on. */
typedef struct product {
  zvec offset; /* added to every output */
  const real *folded;
  size_t apart, half, n;
  const zvec *matrix;
  real *out;
} product;

INLINE void sum_panel(const product *p, size_t first_vector, size_t width, bool complex) {
  const zvec *matrix = p->matrix + first_vector * p->half;
  zvec of_re[WIDEST_PANEL], of_im[WIDEST_PANEL];
  UNROLL
  for (size_t v = 0; v < width; v++) of_re[v] = of_im[v] = z_zero();
  const real *term = p->folded, *const end = term + 2 * p->half;
  do {
    const zvec re = z_broadcast(term), im = complex ? z_broadcast(term + p->apart) : re;
    UNROLL
    for (size_t v = 0; v < width; v++) {
      zvec roots = matrix[v];
      if (complex) HOLD(roots);
      of_re[v] = z_add_scaled(of_re[v], roots, re);
      if (complex) of_im[v] = z_add_scaled(of_im[v], roots, im);
    }
    term += 2, matrix += width;
  } while (term != end);
  UNROLL
  for (size_t v = 0; v < width; v++) {
    const size_t before = v + 1 < width ? (first_vector + v) * PAIRS : outputs_before(first_vector + v, p->half);
    if (complex) {
      const zvec even = z_add(z_firsts(of_re[v], of_im[v]), p->offset), odd = z_seconds(of_im[v], of_re[v]);
      z_store(p->out + 2 * (1 + before), z_add(even, odd));
      z_store(p->out + 2 * (p->n - before - PAIRS), z_reverse(z_sub(even, odd)));
    } else {
      z_store(p->out + 2 * (1 + before), z_add(of_re[v], p->offset));
    }
  }
}

/* Each width gets its own loop, with its sums in registers. */
INLINE void multiply(const pf_direct *direct, const product *p, bool complex) {
  for (size_t first = 0; first < direct->vectors; first += direct->vectors_per_panel) {
    const size_t left = direct->vectors - first;
    switch (left < direct->vectors_per_panel ? left : direct->vectors_per_panel) {
    case 1: sum_panel(p, first, 1, complex); break;
    case 2: sum_panel(p, first, 2, complex); break;
#if WIDEST_PANEL > 3
    case 3: sum_panel(p, first, 3, complex); break;
    case 4: sum_panel(p, first, 4, complex); break;
    case 5: sum_panel(p, first, 5, complex); break;
#endif
#if WIDEST_PANEL > 6
    case 6: sum_panel(p, first, 6, complex); break;
    case 7: sum_panel(p, first, 7, complex); break;
    case 8: sum_panel(p, first, 8, complex); break;
    case 9: sum_panel(p, first, 9, complex); break;
#endif
    default: sum_panel(p, first, WIDEST_PANEL, complex);
    }
  }
}

/* Stores (sum, difference) of the real parts, and (sum, -difference) of the imaginary parts. Returns the sums. */
INLINE zvec fold_complex(const real *x, real *folded, size_t apart, size_t n, size_t before) {
  const zvec front = z_load(x + 2 * (1 + before)), back = z_reverse(z_load(x + 2 * (n - before - PAIRS)));
  const zvec sum = z_add(front, back), difference = z_sub(front, back);
  z_store(folded + 2 * before, z_firsts(sum, difference));
  z_store(folded + apart + 2 * before, z_seconds(sum, z_neg(difference)));
  return sum;
}

/* `vectors` is direct->vectors, which is a constant if `one_panel` is set. */
INLINE primefft_status complex_dft(const pf_direct *direct, const real *in, real *out, real *scratch, size_t vectors,
                                   bool one_panel) {
  const size_t n = direct->n, half = direct->half, apart = 2 * PAIRS * vectors;
  const product p = {z_broadcast(in), scratch, apart, half, n, direct->matrix, out};
  /* The last vector reads on past j = n/2. To overlap its neighbour would split a store that is loaded at once. */
  zvec total =
      z_add_scaled(z_zero(), *(const zvec *)direct->fresh, fold_complex(in, scratch, apart, n, (vectors - 1) * PAIRS));
  if (one_panel) {
    UNROLL
    for (size_t v = 0; v + 1 < vectors; v++) total = z_add(total, fold_complex(in, scratch, apart, n, v * PAIRS));
  } else {
    for (size_t v = 0; v + 1 < vectors; v++) total = z_add(total, fold_complex(in, scratch, apart, n, v * PAIRS));
  }
  pair_store(out, pair_add(pair_load(in), z_sum(total)));
  if (one_panel)
    sum_panel(&p, 0, vectors, true);
  else
    multiply(direct, &p, true);
  return PRIMEFFT_OK;
}

static primefft_status execute_complex(const void *state, const void *in, void *out, void *scratch) {
  return complex_dft(state, in, out, scratch, ((const pf_direct *)state)->vectors, false);
}

/* At the shortest lengths the general function's set-up would be half of the work. */
#if LANES > 1
#define NARROW(vectors)                                                                                                \
  static primefft_status execute_narrow_##vectors(const void *state, const void *in, void *out, void *scratch) {       \
    return complex_dft(state, in, out, scratch, vectors, true);                                                        \
  }
NARROW(1)
NARROW(2)
NARROW(3)
NARROW(4)
NARROW(5)
NARROW(6)
#endif

/* out(k) = first + the two real sums over folded(j), for j and k from 1. Returns the sum of folded's real parts. */
static real multiply_real(const pf_direct *direct, const real *folded, const real *first, real *out) {
  const real offset[2] = {*first, 0};
  product p = {.offset = z_broadcast(offset), .folded = folded + 2, .half = direct->half, .matrix = direct->matrix};
  p.out = out;
  multiply(direct, &p, false);
  return sum_real_parts(folded + 2, direct->half);
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  const pf_direct *direct = state;
  const real *x = in;
  real *bins = out;
  fold(x, scratch, direct->half, 0, direct->half);
  bins[0] = r_add(x[0], multiply_real(direct, scratch, x, bins));
  bins[1] = 0;
  return PRIMEFFT_OK;
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  const pf_direct *direct = state;
  const real *bins = in;
  real *x = out;
  const real sum = multiply_real(direct, bins, bins, scratch);
  unfold(scratch, x, direct->half, 0, direct->half);
  x[0] = r_add(bins[0], r_add(sum, sum));
  return PRIMEFFT_OK;
}

const pf_direct_product_table TARGET(pf_direct_product_kernels) = {
    .execute = {execute_complex, execute_complex, execute_r2c, execute_c2r},
#if LANES > 1
    .narrow_complex = {[1] = execute_narrow_1,
                       execute_narrow_2,
                       execute_narrow_3,
                       execute_narrow_4,
                       execute_narrow_5,
                       execute_narrow_6},
#endif
    .pairs = PAIRS,
    .widest_panel = WIDEST_PANEL};
