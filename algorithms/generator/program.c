/* Builds programs, simplifying each node as it is added, and transposes them. */
#include "generator/program.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Noreturn void gen_out_of_memory(void) {
  (void)fputs("generator: out of memory\n", stderr);
  _Exit(EXIT_FAILURE);
}

void *gen_allocate(size_t count, size_t size) {
  void *memory = calloc(count + 1, size); /* calloc() may return NULL for nothing */
  if (!memory) gen_out_of_memory();
  return memory;
}

void gen_release(gen_program *program) {
  free(program->node);
  *program = (gen_program){0};
}

static int sign(gen_value value) { return value < 0 ? -1 : 1; }

static bool same_node(const gen_node *x, const gen_node *y) {
  return x->a == y->a && x->b == y->b && x->operation == y->operation && x->slot == y->slot &&
         x->constant.kind == y->constant.kind && x->constant.value == y->constant.value &&
         x->constant.second == y->constant.second && x->constant.index == y->constant.index;
}

/* An equal node can only come after both operands. */
static gen_value find_or_append(gen_program *program, gen_node node) {
  for (int k = program->last; k > abs(node.a) && k > abs(node.b); k--)
    if (same_node(&program->node[k], &node)) return k;
  if (program->last + 1 >= program->capacity) {
    program->capacity = 2 * program->capacity + 64;
    gen_node *larger = gen_allocate((size_t)program->capacity, sizeof *larger);
    if (program->node) memcpy(larger, program->node, (size_t)(program->last + 1) * sizeof *larger);
    free(program->node);
    program->node = larger;
  }
  program->node[++program->last] = node;
  return program->last;
}

gen_value gen_load(gen_program *program, size_t slot) {
  return find_or_append(program, (gen_node){.operation = GEN_LOAD, .slot = slot});
}

void gen_store(gen_program *program, size_t slot, gen_value value) {
  (void)find_or_append(program, (gen_node){.operation = GEN_STORE, .a = value, .slot = slot});
}

/* A sum is kept with the larger gen_value first, which is then positive. */
gen_value gen_add(gen_program *program, gen_value a, gen_value b) {
  if (a == 0 || b == 0 || a == -b) return a + b;
  if (a < 0 && b < 0) return -gen_add(program, -a, -b);
  return find_or_append(program, (gen_node){.operation = GEN_ADD, .a = a > b ? a : b, .b = a > b ? b : a});
}

gen_value gen_scale(gen_program *program, gen_constant constant, gen_value a) {
  const bool known = constant.kind == GEN_REAL || constant.kind == GEN_RATIONAL;
  if (a == 0 || (known && constant.value == 0)) return 0;
  if (known && fabs(constant.value) == 1) return constant.value < 0 ? -a : a;
  if (known && a < 0) constant.value = -constant.value, a = -a;
  return sign(a) * find_or_append(program, (gen_node){.operation = GEN_SCALE, .a = abs(a), .constant = constant});
}

gen_value gen_times_i(gen_program *program, gen_value a) {
  return a == 0 ? 0 : sign(a) * find_or_append(program, (gen_node){.operation = GEN_TIMES_I, .a = abs(a)});
}

gen_value gen_sum(gen_program *program, const gen_value *term, size_t count, size_t stride) {
  if (count <= 1) return count == 0 ? 0 : term[0];
  const gen_value first_half = gen_sum(program, term, count / 2, stride);
  return gen_add(program, first_half, gen_sum(program, term + count / 2 * stride, count - count / 2, stride));
}

gen_value gen_repeat(gen_program *program, const gen_node *node, const gen_value *image) {
  const gen_value a = gen_image(image, node->a);
  return node->operation == GEN_TIMES_I ? gen_times_i(program, a) : gen_add(program, a, gen_image(image, node->b));
}

/* `sum` plus what `node` hands back to its operand k, when `adjoint` reaches the node. */
static gen_value pull_back(gen_program *program, gen_value sum, gen_node node, int k, gen_value adjoint) {
  if (node.operation == GEN_SCALE) adjoint = gen_scale(program, node.constant, adjoint);
  if (node.operation == GEN_TIMES_I) adjoint = gen_times_i(program, adjoint);
  if (node.a == node.b) return gen_add(program, sum, gen_add(program, adjoint, adjoint));
  return gen_add(program, sum, sign(abs(node.a) == k ? node.a : node.b) * adjoint);
}

void gen_transpose(gen_program *program, gen_map map, const gen_value *operand, gen_value *result) {
  const int last = program->last;
  gen_value *adjoint = gen_allocate((size_t)last + 1, sizeof *adjoint);
  bool *is_input = gen_allocate((size_t)last + 1, sizeof *is_input);
  for (size_t i = 0; i < map.inputs; i++) is_input[abs(map.input[i])] = true;
  for (size_t i = 0; i < map.outputs; i++) {
    const int k = abs(map.output[i]);
    if (k != 0) adjoint[k] = gen_add(program, adjoint[k], sign(map.output[i]) * operand[i]);
  }
  /* Each node sums over its users from the earliest on, which is the order in which their results will come. */
  for (int k = last; k > 0; k--)
    for (int user = k + 1; user <= last; user++) {
      const gen_node *node = &program->node[user];
      if (adjoint[user] != 0 && !is_input[user] && (abs(node->a) == k || abs(node->b) == k))
        adjoint[k] = pull_back(program, adjoint[k], *node, k, adjoint[user]);
    }
  for (size_t i = 0; i < map.inputs; i++) result[i] = sign(map.input[i]) * adjoint[abs(map.input[i])];
  free(adjoint);
  free(is_input);
}
