/* Rader's DFT by y(-p) = (R^T A^T diag(u) A R x)(p), as a straight-line program. Only R and A are written out here.
 * Their transposes come from gen_transpose(). */
#include "generator/winograd.h"

#include <stdlib.h>
#include <string.h>

#include "math/primes.h"

/* The values at the points of a module, from its coefficients. Both lie `stride` apart. */
static void evaluate_by_chain(gen_program *program, const pf_module *module, const gen_value *x, gen_value *value,
                              size_t stride) {
  gen_value known[PF_MAX_MODULE_SIZE + PF_MAX_CHAIN] = {0};
  for (size_t j = 0; j < module->size; j++) known[j] = x[j * stride];
  for (size_t i = 0; i < module->additions; i++) {
    const pf_link link = module->chain[i];
    known[module->size + i] = gen_add(program, known[link.left], link.sign * known[link.right]);
  }
  for (size_t k = 0; k < pf_module_points(module); k++) value[k * stride] = known[module->value_at[k]];
}

/* The even and the odd terms are summed apart, so that the points t and -t share both sums. */
static void evaluate_by_rationals(gen_program *program, const pf_module *module, const gen_value *x, gen_value *value,
                                  size_t stride) {
  for (size_t k = 0; k < pf_module_points(module); k++) {
    const size_t mirror = k > 2 && k % 2 == 1 ? k - 1 : k;
    gen_value part[2] = {0};
    for (size_t j = 0; j < module->size; j++) {
      const gen_constant entry = {.kind = GEN_RATIONAL, .value = pf_module_entry(module, mirror, j)};
      part[j % 2] = gen_add(program, part[j % 2], gen_scale(program, entry, x[j * stride]));
    }
    value[k * stride] = gen_add(program, part[0], mirror == k ? part[1] : -part[1]);
  }
}

void gen_expand(gen_program *program, const pf_digit *digit, size_t digits, const gen_value *x, gen_value *value) {
  if (digits == 0) {
    value[0] = x[0];
    return;
  }
  size_t inner_size = 1, inner_products = 1;
  for (size_t t = 1; t < digits; t++)
    inner_size *= digit[t].module->size, inner_products *= pf_module_points(digit[t].module);
  const pf_module *module = digit->module;
  gen_value *chunks = gen_allocate(pf_module_points(module) * inner_size, sizeof *chunks);
  for (size_t i = 0; i < inner_size; i++)
    (module->additions ? evaluate_by_chain : evaluate_by_rationals)(program, module, x + i, chunks + i, inner_size);
  for (size_t k = 0; k < pf_module_points(module); k++)
    gen_expand(program, digit + 1, digits - 1, chunks + k * inner_size, value + k * inner_products);
  free(chunks);
}

/* Every stage of R on one axis, in place. */
static void reduce_axis(gen_program *program, const pf_axis *axis, gen_value *tensor, size_t length) {
  for (size_t period = axis->length; period > 1; period /= axis->prime) {
    const size_t chunk = period / axis->prime * axis->stride;
    for (size_t line = 0; line < length; line += axis->length * axis->stride)
      for (gen_value *x = tensor + line; x < tensor + line + chunk; x++) {
        const gen_value sum = gen_sum(program, x, axis->prime, chunk);
        for (size_t j = 1; j < axis->prime; j++) x[j * chunk] = gen_add(program, x[j * chunk], -x[0]);
        x[0] = sum;
      }
  }
}

/* Collects the block's residues from the tensor, with their positions, and makes its coefficients of them. */
static void collect_block(gen_program *program, const pf_scheme *scheme, const pf_block *block, const gen_value *tensor,
                          size_t *position, gen_value *residue, gen_value *coefficient) {
  for (size_t i = 0; i < block->size; i++) {
    if (scheme->method == PF_NESTED) {
      position[i] = pf_coefficient_position(scheme, block, i);
      coefficient[i] = residue[i] = position[i] == PF_PADDING ? 0 : tensor[position[i]];
      continue;
    }
    int contribution[PF_MAX_MODULE_SIZE];
    position[i] = pf_residue_as_polynomial(scheme, block, i, contribution);
    residue[i] = tensor[position[i]];
    for (size_t j = 0; j < block->size; j++)
      coefficient[j] = gen_add(program, coefficient[j], contribution[j] * residue[i]);
  }
}

/* Padding makes some of the values equal. Each such set needs one product, by the sum of its constants. */
static void multiply(gen_program *program, const pf_block *block, const pf_block *twin, gen_value *value,
                     gen_value *product) {
  /* The roots of unity other than 1 sum to -1, so the first block's constant is -1 / length. */
  const gen_constant_kind kind = block->order == 1 ? GEN_RATIONAL : GEN_REAL;
  for (size_t k = 0; k < block->products; k++) {
    const gen_value own = value[k];
    pf_dd sum = pf_dd_of(0), second = pf_dd_of(0);
    for (size_t other = k; other < block->products; other++) {
      if (abs(value[other]) != abs(own)) continue;
      sum = pf_dd_add(sum, block->constant[0][other]);
      if (twin) second = pf_dd_add(second, twin->constant[0][other]);
      if (other != k) value[other] = 0;
    }
    product[k] =
        gen_scale(program, (gen_constant){.kind = twin ? GEN_TWIN : kind, .value = sum.hi, .second = second.hi}, own);
  }
}

/* The block's part of result = A^T diag(u) A tensor. Its `twin`, if any, is done in the same values. */
static void convolve_block(gen_program *program, const pf_scheme *scheme, const pf_block *block, const pf_block *twin,
                           const gen_value *tensor, gen_value *result) {
  const size_t size = block->size;
  size_t *position = gen_allocate(size, sizeof *position);
  gen_value *residue = gen_allocate(3 * size + 2 * block->products, sizeof *residue);
  gen_value *coefficient = residue + size, *image = coefficient + size;
  gen_value *value = image + size, *product = value + block->products;

  collect_block(program, scheme, block, tensor, position, residue, coefficient);
  gen_expand(program, block->digit, block->digits, coefficient, value);
  multiply(program, block, twin, value, product);
  gen_transpose(program, (gen_map){residue, value, size, block->products}, product, image);
  for (size_t i = 0; i < size; i++)
    if (position[i] != PF_PADDING)
      result[position[i]] = block->kind == PF_REAL ? image[i] : gen_times_i(program, image[i]);
  free(position);
  free(residue);
}

/* Rader's convolution for a prime. Place j of the tensor takes x(index[j]), and ends with X(index[j]). */
typedef struct rader {
  pf_arena arena;
  pf_scheme scheme;
  size_t *index;
} rader;

static rader rader_of(size_t n, pf_method method) {
  const size_t length = n - 1, primitive_root = pf_primitive_root(n);
  rader r = {0};
  uint32_t *power = pf_allocate(&r.arena, length, sizeof *power);
  r.index = pf_allocate(&r.arena, length, sizeof *r.index);
  if (!power || !r.index || !pf_scheme_init(&r.scheme, &r.arena, length, method)) gen_out_of_memory();
  for (size_t p = 0; p < length; p++) {
    power[p] = (uint32_t)pf_power_mod(primitive_root, p, n);
    r.index[pf_tensor_position(&r.scheme, (length - p) % length)] = power[p];
  }
  if (!pf_derive_constants(&r.scheme, &r.arena, power, n)) gen_out_of_memory();
  return r;
}

/* output = first + the convolution of the tensor `input`. Returns the sum of the input. With twins, the first axis
 * has length 2 and lies within each value. */
static gen_value convolve(gen_program *program, const pf_scheme *scheme, bool twins, gen_value first,
                          const gen_value *input, gen_value *output) {
  const size_t length = twins ? scheme->length / 2 : scheme->length;
  gen_value *reduced = gen_allocate(2 * length, sizeof *reduced), *convolved = reduced + length;
  memcpy(reduced, input, length * sizeof *input);
  for (size_t a = twins ? 1 : 0; a < scheme->axes; a++) reduce_axis(program, &scheme->axis[a], reduced, length);
  for (const pf_block *block = scheme->block; block < scheme->block + scheme->blocks; block++) {
    if (twins && block->order % 2 == 0) continue;
    const pf_block *twin = twins ? block : NULL;
    while (twin && twin->order != 2 * block->order) twin++;
    convolve_block(program, scheme, block, twin, reduced, convolved);
  }
  /* The first residue is the sum of the inputs, and R^T adds its place to every output. */
  const gen_value sum = reduced[0];
  convolved[0] = gen_add(program, first, convolved[0]);
  gen_transpose(program, (gen_map){input, reduced, length, length}, convolved, output);
  free(reduced);
  return sum;
}

void gen_prime_dft(gen_program *program, size_t n, pf_method method, const gen_value *x, gen_value *y) {
  rader r = rader_of(n, method);
  gen_value *input = gen_allocate(2 * n, sizeof *input), *output = input + n;
  for (size_t j = 0; j < n - 1; j++) input[j] = x[r.index[j]];
  y[0] = gen_add(program, x[0], convolve(program, &r.scheme, false, x[0], input, output));
  for (size_t j = 0; j < n - 1; j++) y[r.index[j]] = output[j];
  free(input);
  pf_arena_release(&r.arena);
}

void gen_twin_dft(gen_program *program, size_t n) {
  rader r = rader_of(n, PF_NESTED);
  gen_value *input = gen_allocate(n, sizeof *input), *output = input + n / 2;
  const gen_value first = gen_load(program, 0);
  for (size_t j = 0; j < n / 2; j++) input[j] = gen_load(program, r.index[j]);
  gen_store(program, 0, convolve(program, &r.scheme, true, first, input, output));
  for (size_t j = 0; j < n / 2; j++) gen_store(program, r.index[j], output[j]);
  free(input);
  pf_arena_release(&r.arena);
}
