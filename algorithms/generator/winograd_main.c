/* Writes the straight-line code of the Winograd engine into the directory that is its argument. */
#include <stdlib.h>

#include "convolution/winograd/codelets.h"
#include "convolution/winograd/straight.h"
#include "generator/emit.h"
#include "generator/winograd.h"
#include "math/primes.h"

static void load_all(gen_program *program, gen_value *x, size_t count) {
  for (size_t j = 0; j < count; j++) x[j] = gen_load(program, j);
}

static void store_all(gen_program *program, const gen_value *y, size_t first, size_t end) {
  for (size_t k = first; k < end; k++) gen_store(program, k, y[k]);
}

typedef enum dft_form { NESTED, MINIMAL, TWIN } dft_form;

static void build_dft(gen_program *program, dft_form form, size_t n) {
  if (form == TWIN) {
    gen_twin_dft(program, n);
    return;
  }
  gen_value x[PF_LAST_STRAIGHT_NESTED] = {0}, y[PF_LAST_STRAIGHT_NESTED];
  load_all(program, x, n);
  gen_prime_dft(program, n, form == NESTED ? PF_NESTED : PF_MINIMAL, x, y);
  store_all(program, y, 0, n);
}

static bool has_dft(dft_form form, size_t n) { return pf_is_prime(n) && (form != TWIN || n % 4 == 3); }

/* <lower>_dft_<n> wherever the includer's WANTS_<upper>(n) holds, and EACH_<upper>(X): X(lower, n) for those. */
static void write_dfts(FILE *file, dft_form form, size_t last, const char *lower, const char *upper) {
  for (size_t n = 2; n <= last; n++) {
    if (!has_dft(form, n)) continue;
    gen_program program = {0};
    build_dft(&program, form, n);
    (void)fprintf(file, "\n#if WANTS_%s(%zu)\n#define IF_%s_dft_%zu(X) X(%s, %zu)", upper, n, lower, n, lower, n);
    gen_emit(file, &program, "%s_dft_%zu", lower, n);
    (void)fprintf(file, "#else\n#define IF_%s_dft_%zu(X)\n#endif\n", lower, n);
  }
  (void)fprintf(file, "\n#define EACH_%s(X)", upper);
  for (size_t n = 2; n <= last; n++)
    if (has_dft(form, n)) (void)fprintf(file, " IF_%s_dft_%zu(X)", lower, n);
  (void)fputs("\n", file);
}

/* expand_<size> takes coefficients to the values at the points after 0 and infinity; contract_<size> takes the values
 * at all points back by the transpose. */
static void write_module(FILE *file, const pf_module *module, bool transposed) {
  const size_t size = module->size, points = pf_module_points(module);
  gen_program program = {0};
  gen_value x[PF_MAX_MODULE_SIZE] = {0}, value[PF_MAX_POINTS], operand[PF_MAX_POINTS], y[PF_MAX_MODULE_SIZE];
  /* The transpose needs A only as a pattern. Its loads get slots out of the way, and no store needs them. */
  for (size_t j = 0; j < size; j++) x[j] = gen_load(&program, transposed ? points + j : j);
  gen_expand(&program, &(pf_digit){.module = module}, 1, x, value);
  if (transposed) {
    load_all(&program, operand, points);
    gen_transpose(&program, (gen_map){x, value, size, points}, operand, y);
    store_all(&program, y, 0, size);
  } else {
    store_all(&program, value, 2, points);
  }
  gen_emit(file, &program, "%s_%zu", transposed ? "contract" : "expand", size);
}

static void write_modules(FILE *file, bool transposed) {
  for (size_t m = 0; m < PF_MODULE_COUNT; m++) write_module(file, &pf_modules[m], transposed);
  gen_close(file);
}

/* codelet_<threes>_<twos> is A^T diag(table) A. */
static void write_codelet(FILE *file, size_t threes, size_t twos) {
  pf_digit digit[PF_MAX_DIGITS];
  size_t size = 1, products = 1;
  for (size_t t = 0; t < threes + twos; t++) {
    digit[t] = (pf_digit){.module = &pf_modules[t < threes ? PF_D3 : PF_D2]};
    size *= digit[t].module->size, products *= pf_module_points(digit[t].module);
  }
  gen_program program = {0};
  gen_value x[PF_MAX_CODELET_SIZE] = {0}, y[PF_MAX_CODELET_SIZE];
  gen_value value[PF_MAX_CODELET_PRODUCTS], product[PF_MAX_CODELET_PRODUCTS];
  load_all(&program, x, size);
  gen_expand(&program, digit, threes + twos, x, value);
  for (size_t k = 0; k < products; k++)
    product[k] = gen_scale(&program, (gen_constant){.kind = GEN_TABLE, .index = k}, value[k]);
  gen_transpose(&program, (gen_map){x, value, size, products}, product, y);
  store_all(&program, y, 0, size);
  gen_emit(file, &program, "codelet_%zu_%zu", threes, twos);
}

#define CODELET_KIND(threes, twos, size, products) {threes, twos},

static void write_codelets(FILE *file) {
  static const size_t kind[][2] = {PF_EACH_CODELET(CODELET_KIND)};
  for (size_t i = 0; i < sizeof kind / sizeof *kind; i++) write_codelet(file, kind[i][0], kind[i][1]);
  gen_close(file);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    (void)fputs("usage: generate_winograd DIRECTORY\n", stderr);
    return EXIT_FAILURE;
  }
  FILE *file = gen_open(argv[1], "winograd_dfts.h");
  write_dfts(file, NESTED, PF_LAST_STRAIGHT_NESTED, "nested", "NESTED");
  write_dfts(file, MINIMAL, PF_LAST_STRAIGHT_MINIMAL, "minimal", "MINIMAL");
  gen_close(file);
  file = gen_open(argv[1], "winograd_across_dfts.h");
  write_dfts(file, NESTED, PF_LAST_ACROSS_NESTED, "nested_across", "NESTED_ACROSS");
  write_dfts(file, MINIMAL, PF_LAST_ACROSS_MINIMAL, "minimal_across", "MINIMAL_ACROSS");
  gen_close(file);
  file = gen_open(argv[1], "winograd_twin_dfts.h");
  write_dfts(file, TWIN, PF_LAST_STRAIGHT_NESTED, "twin", "TWIN");
  gen_close(file);
  write_modules(gen_open(argv[1], "winograd_expand.h"), false);
  write_modules(gen_open(argv[1], "winograd_contract.h"), true);
  write_codelets(gen_open(argv[1], "winograd_codelets.h"));
  return EXIT_SUCCESS;
}
