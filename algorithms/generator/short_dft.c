/* The additions of the short modules, and where their products stand. No constant appears here:
 * short_constants.c solves for them. */
#include "generator/short_dft.h"

#include <stdlib.h>

#include "generator/winograd.h"

typedef struct builder {
  gen_program *program;
  size_t products;
} builder;

static gen_value add(builder *b, gen_value x, gen_value y) { return gen_add(b->program, x, y); }

/* x times the next entry of the diagonal. */
static gen_value product(builder *b, gen_value x) {
  return gen_scale(b->program, (gen_constant){.kind = GEN_TABLE, .index = b->products++}, x);
}

/* X(k) and X(n - k) from the sums over the cosines and the sines. */
static void unfold(builder *b, size_t n, size_t k, gen_value cosines, gen_value sines, gen_value *y) {
  const gen_value rotated = gen_times_i(b->program, sines);
  y[k] = add(b, cosines, -rotated);
  y[n - k] = add(b, cosines, rotated);
}

/* c[t] = the sum over j < q of a[j stride] cos(2 pi j (2t + 1) / 4q), for q = 1, 2 or 4. The even j are the same
 * problem at half the size; two odd ones are a rotation, which takes three products. */
static void cosine_sums(builder *b, size_t q, const gen_value *a, size_t stride, gen_value *c) {
  if (q == 1) {
    c[0] = product(b, a[0]);
    return;
  }
  gen_value even[2] = {0}, odd[2] = {0};
  cosine_sums(b, q / 2, a, 2 * stride, even);
  const gen_value shared = q == 4 ? product(b, add(b, a[stride], a[3 * stride])) : 0;
  for (size_t t = 0; t < q / 2; t++) {
    odd[t] = add(b, shared, product(b, a[(2 * t + 1) * stride]));
    c[t] = add(b, even[t], odd[t]);
    c[q - 1 - t] = add(b, even[t], -odd[t]);
  }
}

/* The even outputs are the DFT of x(j) + x(j + n/2). The odd ones come from the differences, folded about n/4, where
 * the sines are the cosines in reverse. */
static void power_of_two(builder *b, size_t n, const gen_value *x, gen_value *y) {
  if (n == 2) {
    y[0] = product(b, add(b, x[0], x[1]));
    y[1] = product(b, add(b, x[0], -x[1]));
    return;
  }
  enum { HALF = PF_LONGEST_SHORT / 2, QUARTER = PF_LONGEST_SHORT / 4 };
  const size_t half = n / 2, q = n / 4;
  gen_value sum[HALF] = {0}, difference[HALF] = {0}, even[HALF] = {0};
  for (size_t j = 0; j < half; j++) sum[j] = add(b, x[j], x[j + half]), difference[j] = add(b, x[j], -x[j + half]);
  power_of_two(b, half, sum, even);
  for (size_t k = 0; k < half; k++) y[2 * k] = even[k];

  gen_value by_cosine[QUARTER] = {difference[0]}, by_sine[QUARTER] = {difference[q]};
  gen_value cosines[QUARTER] = {0}, sines[QUARTER] = {0};
  for (size_t j = 1; j < q; j++) {
    by_cosine[j] = add(b, difference[j], -difference[half - j]);
    by_sine[q - j] = add(b, difference[j], difference[half - j]);
  }
  cosine_sums(b, q, by_cosine, 1, cosines);
  cosine_sums(b, q, by_sine, 1, sines);
  for (size_t t = 0; t < q; t++) unfold(b, n, 2 * t + 1, cosines[t], t % 2 ? -sines[t] : sines[t], y);
}

/* y = offset + M x, for a symmetric 3 by 3 matrix whose rows sum to zero. */
static void zero_sum_product(builder *b, const gen_value *x, gen_value offset, gen_value *y) {
  gen_value p[3];
  for (size_t t = 0; t < 3; t++) p[t] = product(b, add(b, x[t], -x[(t + 1) % 3]));
  for (size_t t = 0; t < 3; t++) y[t] = add(b, add(b, offset, p[t]), -p[(t + 2) % 3]);
}

/* The indices 1, 4 and 7 are a group modulo 9, on which the cosines and the sines each sum to zero.
 * x(0) - (x(3) + x(6)) / 2 takes either two products and one addition, or one product and two additions. */
static void nine(builder *b, bool nested, const gen_value *x, gen_value *y) {
  gen_value sum[3], difference[3], cosines[3], sines[3];
  for (size_t t = 0; t < 3; t++)
    sum[t] = add(b, x[1 + 3 * t], x[8 - 3 * t]), difference[t] = add(b, x[1 + 3 * t], -x[8 - 3 * t]);
  const gen_value units = gen_sum(b->program, sum, 3, 1), thirds = add(b, x[3], x[6]);
  y[0] = product(b, add(b, add(b, x[0], thirds), units));
  const gen_value cosines_3 = add(b, y[0], product(b, units));
  unfold(b, 9, 3, cosines_3, product(b, gen_sum(b->program, difference, 3, 1)), y);

  gen_value offset = product(b, nested ? add(b, add(b, x[0], -thirds), x[0]) : x[0]);
  if (!nested) offset = add(b, offset, product(b, thirds));
  zero_sum_product(b, sum, offset, cosines);
  zero_sum_product(b, difference, product(b, add(b, x[3], -x[6])), sines);
  for (size_t t = 0; t < 3; t++) unfold(b, 9, 1 + 3 * t, cosines[t], sines[t], y);
}

/* Rader's conversion on the Winograd engine. There x(0) goes round the products, to join the one rational product,
 * which is of the sum of the other inputs. Here X(0) goes through a product by one and joins it instead. */
static void odd_prime(builder *b, size_t n, const gen_value *x, gen_value *y) {
  gen_program rader = {0};
  gen_value input[PF_LONGEST_SHORT] = {0}, output[PF_LONGEST_SHORT];
  for (size_t j = 0; j < n; j++) input[j] = gen_load(&rader, j);
  gen_prime_dft(&rader, n, PF_NESTED, input, output);

  gen_value *image = gen_allocate((size_t)rader.last + 1, sizeof *image);
  for (int k = 1; k <= rader.last; k++) {
    const gen_node *node = &rader.node[k];
    if (node->operation == GEN_LOAD) {
      image[k] = x[node->slot];
    } else if (node->operation == GEN_SCALE) {
      const gen_value operand = gen_image(image, node->a);
      if (node->constant.kind == GEN_RATIONAL) y[0] = image[input[0]] = product(b, add(b, x[0], operand));
      image[k] = product(b, operand);
    } else if (k != output[0]) {
      image[k] = gen_repeat(b->program, node, image);
    }
  }
  for (size_t k = 1; k < n; k++) y[k] = gen_image(image, output[k]);
  free(image);
  gen_release(&rader);
}

void gen_short_dft(gen_program *program, size_t n, bool nested) {
  builder b = {.program = program};
  gen_value x[PF_LONGEST_SHORT] = {0}, y[PF_LONGEST_SHORT] = {0};
  for (size_t j = 0; j < n; j++) x[j] = gen_load(program, j);
  if (n == 9)
    nine(&b, nested, x, y);
  else if (n % 2 == 0)
    power_of_two(&b, n, x, y);
  else
    odd_prime(&b, n, x, y);
  for (size_t k = 0; k < n; k++) gen_store(program, k, y[k]);
}
