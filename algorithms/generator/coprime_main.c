/* Writes the short modules (coprime/modules.h), whole and in parts, into the directory that is its argument. */
#include <stdlib.h>

#include "generator/emit.h"
#include "generator/short_dft.h"

typedef enum module_part {
  DFT,     /* B diag(constant) A */
  CORE,    /* B diag(table) A */
  EXPAND,  /* A */
  CONTRACT /* B */
} module_part;

#define ELEMENT(n) n,
static const size_t lengths[] = {PF_EACH_SHORT_LENGTH(ELEMENT)};
enum { MODULES = sizeof lengths / sizeof *lengths };

/* What a product of the whole module turns into in one of its parts. */
static gen_value replace_product(gen_program *program, module_part part, const pf_short_module *module,
                                 gen_constant entry, gen_value operand) {
  if (part == CONTRACT) return gen_load(program, entry.index);
  if (part == EXPAND) return gen_store(program, entry.index, operand), 0;
  if (part == DFT) entry = (gen_constant){.kind = GEN_REAL, .value = module->constant[entry.index].hi};
  return gen_scale(program, entry, operand);
}

static void write_part(FILE *file, const char *prefix, module_part part, size_t n) {
  gen_program whole = {0}, program = {0};
  gen_short_dft(&whole, n, part != DFT);
  const pf_short_module module = gen_derive_module(&whole, n);
  gen_value *image = gen_allocate((size_t)whole.last + 1, sizeof *image);
  for (int k = 1; k <= whole.last; k++) {
    const gen_node *node = &whole.node[k];
    const gen_value operand = gen_image(image, node->a);
    if (node->operation == GEN_LOAD)
      image[k] = part == CONTRACT ? 0 : gen_load(&program, node->slot);
    else if (node->operation == GEN_SCALE)
      image[k] = replace_product(&program, part, &module, node->constant, operand);
    else if (node->operation != GEN_STORE)
      image[k] = gen_repeat(&program, node, image);
    else if (part != EXPAND)
      gen_store(&program, node->slot, operand);
  }
  if (part == CORE) (void)fprintf(file, "\nenum { PRODUCTS_%zu = %zu };\n", n, module.products);
  gen_emit(file, &program, "%s_%zu", prefix, n);
  free(image);
  gen_release(&whole);
}

static void write_parts(FILE *file, const char *prefix, module_part part) {
  for (size_t i = 0; i < MODULES; i++) write_part(file, prefix, part, lengths[i]);
  gen_close(file);
}

/* short_modules[n], for the planner. */
static void write_table(FILE *file) {
  (void)fputs("static const pf_short_module short_modules[] = {\n", file);
  for (size_t i = 0; i < MODULES; i++) {
    gen_program whole = {0};
    gen_short_dft(&whole, lengths[i], true);
    const pf_short_module module = gen_derive_module(&whole, lengths[i]);
    (void)fprintf(file, "  [%zu] = {%zu, %zu, %zu, %g, {\n", module.n, module.n, module.products, module.additions,
                  module.error_growth);
    for (size_t k = 0; k < module.products; k++)
      (void)fprintf(file, "    {%a, %a},\n", module.constant[k].hi, module.constant[k].lo);
    (void)fputs("  }},\n", file);
    gen_release(&whole);
  }
  (void)fputs("};\n", file);
  gen_close(file);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    (void)fputs("usage: generate_coprime DIRECTORY\n", stderr);
    return EXIT_FAILURE;
  }
  write_table(gen_open(argv[1], "coprime_modules.h"));
  write_parts(gen_open(argv[1], "coprime_dfts.h"), "dft", DFT);
  write_parts(gen_open(argv[1], "coprime_core.h"), "core", CORE);
  write_parts(gen_open(argv[1], "coprime_expand.h"), "expand", EXPAND);
  write_parts(gen_open(argv[1], "coprime_contract.h"), "contract", CONTRACT);
  return EXIT_SUCCESS;
}
