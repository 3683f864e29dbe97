/* A straight-line program on complex numbers: sums, products by real constants and by i. A generator builds one with
 * these functions and prints it with emit.h. Zeros, changes of sign and repeated subexpressions cost nothing, and
 * what no store needs is left out. This code runs only while building, and exits when memory is short. */
#ifndef PF_GENERATOR_PROGRAM_H
#define PF_GENERATOR_PROGRAM_H

#include <stddef.h>

/* k > 0 is the result of node k, -k is its negative, and 0 is zero. */
typedef int gen_value;

typedef enum gen_operation { GEN_LOAD, GEN_STORE, GEN_ADD, GEN_SCALE, GEN_TIMES_I } gen_operation;

typedef enum gen_constant_kind {
  GEN_REAL,     /* `value` */
  GEN_RATIONAL, /* `value`, which counts as a product by a rational number */
  GEN_TWIN,     /* `value` and `second`, for a type that holds two numbers */
  GEN_TABLE     /* entry `index` of a table that the kernel supplies */
} gen_constant_kind;

typedef struct gen_constant {
  gen_constant_kind kind;
  double value, second;
  size_t index;
} gen_constant;

typedef struct gen_node {
  gen_operation operation;
  gen_value a, b;        /* earlier nodes, or 0 */
  size_t slot;           /* GEN_LOAD, GEN_STORE */
  gen_constant constant; /* GEN_SCALE */
} gen_node;

/* All zeros is an empty program. The nodes are node[1] to node[last]. */
typedef struct gen_program {
  gen_node *node;
  int last, capacity;
} gen_program;

_Noreturn void gen_out_of_memory(void);

/* Zeroed memory, to free(). */
void *gen_allocate(size_t count, size_t size);

void gen_release(gen_program *program);

gen_value gen_load(gen_program *program, size_t slot);
void gen_store(gen_program *program, size_t slot, gen_value value);
gen_value gen_add(gen_program *program, gen_value a, gen_value b);
gen_value gen_scale(gen_program *program, gen_constant constant, gen_value a);
gen_value gen_times_i(gen_program *program, gen_value a);

/* The sum of `count` values that lie `stride` apart, added pairwise. */
gen_value gen_sum(gen_program *program, const gen_value *term, size_t count, size_t stride);

/* For copying one program into another, where its node k has become image[k]: what a value has become. */
static inline gen_value gen_image(const gen_value *image, gen_value value) {
  return value < 0 ? -image[-value] : image[value];
}

/* Copies a node that is a sum or a product by i. */
gen_value gen_repeat(gen_program *program, const gen_node *node, const gen_value *image);

/* A part of a program that computes output = M input. The inputs are distinct nodes, or zeros. */
typedef struct gen_map {
  const gen_value *input, *output;
  size_t inputs, outputs;
} gen_map;

/* Appends result = M^T operand, by running the map backwards. That takes the same products, and as many more
 * additions as the map has more outputs than inputs. An input that is zero gets zero. */
void gen_transpose(gen_program *program, gen_map map, const gen_value *operand, gen_value *result);

#endif
