/* Writes the straight-line code of `direct` (see backends/direct.c) into the directory that is its argument.
 * In the real programs a value is one real number, and bin k has the slots 2k and 2k + 1. */
#include <math.h>
#include <stdlib.h>

#include "direct/direct.h"
#include "generator/emit.h"
#include "math/double_double.h"
#include "math/primes.h"

enum { MAX_TERMS = PF_DIRECT_LAST_ACROSS_ROWS / 2 + 1 };

/* Terms 0 ... n/2 of a sequence folded about 0. Those that are their own mirror image have no odd part. */
typedef struct folded {
  gen_value even[MAX_TERMS], odd[MAX_TERMS];
} folded;

static bool has_mirror(size_t j, size_t n) { return j != 0 && 2 * j != n; }

/* Adds factor[j] term[j] to `sum`. Terms whose factors differ only in sign are added up first, and share one product
 * when the first of them has its turn. At composite lengths that saves work, and lets a constant input cancel exactly.
 */
static gen_value add_multiple(gen_program *program, gen_value sum, const double *factor, const gen_value *term,
                              size_t j) {
  const double size = fabs(factor[j]);
  if (size == 0) return sum;
  gen_value alike = 0;
  for (size_t i = 0; i < MAX_TERMS; i++) {
    if (fabs(factor[i]) != size) continue;
    if (i < j) return sum;
    alike = gen_add(program, alike, factor[i] == factor[j] ? term[i] : -term[i]);
  }
  if (size != 1) alike = gen_scale(program, (gen_constant){.kind = GEN_REAL, .value = size}, alike);
  return gen_add(program, sum, factor[j] < 0 ? -alike : alike);
}

/* Sums the even terms with the real parts of W^(jk), and the odd terms with the imaginary parts. Terms that have a
 * mirror image are weighted by `weight`. */
static folded transform(gen_program *program, size_t n, const folded *in, double weight) {
  folded out = {{0}, {0}};
  for (size_t k = 0; k <= n / 2; k++) {
    double cosines[MAX_TERMS] = {1}, sines[MAX_TERMS] = {0};
    for (size_t j = 1; j <= n / 2; j++) {
      const pf_dd_complex root = pf_dd_root(j * k, n);
      cosines[j] = (has_mirror(j, n) ? weight : 1) * root.re.hi;
      sines[j] = weight * root.im.hi;
    }
    for (size_t j = 0; j <= n / 2; j++) {
      out.even[k] = add_multiple(program, out.even[k], cosines, in->even, j);
      out.odd[k] = add_multiple(program, out.odd[k], sines, in->odd, j);
    }
  }
  return out;
}

static folded load_and_fold(gen_program *program, size_t n) {
  folded x = {{0}, {0}};
  for (size_t j = 0; j <= n / 2; j++) {
    const gen_value front = gen_load(program, j), back = has_mirror(j, n) ? gen_load(program, n - j) : 0;
    x.even[j] = gen_add(program, front, back);
    if (back) x.odd[j] = gen_add(program, front, -back);
  }
  return x;
}

static void unfold_and_store(gen_program *program, size_t n, const folded *y) {
  for (size_t k = 0; k <= n / 2; k++) {
    gen_store(program, k, gen_add(program, y->even[k], y->odd[k]));
    if (has_mirror(k, n)) gen_store(program, n - k, gen_add(program, y->even[k], -y->odd[k]));
  }
}

static void write_complex(FILE *file, size_t n) {
  gen_program program = {0};
  folded x = load_and_fold(&program, n);
  for (size_t j = 0; j <= n / 2; j++) x.odd[j] = gen_times_i(&program, x.odd[j]);
  const folded y = transform(&program, n, &x, 1);
  unfold_and_store(&program, n, &y);
  gen_emit(file, &program, "dft_%zu", n);
}

static void write_real(FILE *file, size_t n) {
  gen_program program = {0};
  const folded x = load_and_fold(&program, n);
  folded bins = transform(&program, n, &x, 1);
  for (size_t k = 0; k <= n / 2; k++) {
    gen_store(&program, 2 * k, bins.even[k]);
    if (has_mirror(k, n)) gen_store(&program, 2 * k + 1, bins.odd[k]);
  }
  gen_emit(file, &program, "r2c_%zu", n);

  for (size_t k = 0; k <= n / 2; k++) {
    bins.even[k] = gen_load(&program, 2 * k);
    bins.odd[k] = has_mirror(k, n) ? gen_load(&program, 2 * k + 1) : 0;
  }
  const folded y = transform(&program, n, &bins, 2);
  unfold_and_store(&program, n, &y);
  gen_emit(file, &program, "c2r_%zu", n);
}

/* Defines name(X) as X(n) for each length up to `last`. */
static void write_list(FILE *file, const char *name, size_t last, bool only_primes) {
  (void)fprintf(file, "#define %s(X)", name);
  for (size_t n = 1; n <= last; n++)
    if (!only_primes || pf_is_prime(n)) (void)fprintf(file, " X(%zu)", n);
  (void)fputs("\n", file);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    (void)fputs("usage: generate_direct DIRECTORY\n", stderr);
    return EXIT_FAILURE;
  }
  FILE *short_complex = gen_open(argv[1], "direct_short.h"), *short_real = gen_open(argv[1], "direct_real.h");
  write_list(short_complex, "EACH_SHORT", PF_DIRECT_LAST_STRAIGHT, false);
  for (size_t n = 1; n <= PF_DIRECT_LAST_STRAIGHT; n++) {
    write_complex(short_complex, n);
    write_real(short_real, n);
  }
  gen_close(short_complex);
  gen_close(short_real);

  FILE *primes = gen_open(argv[1], "direct_primes.h"), *each = gen_open(argv[1], "direct_each_prime.h");
  write_list(primes, "EACH_PRIME", PF_DIRECT_LAST_ACROSS_ROWS, true);
  for (size_t n = 2; n <= PF_DIRECT_LAST_ACROSS_ROWS; n++) {
    if (!pf_is_prime(n)) continue;
    write_complex(primes, n);
    write_real(primes, n);
    (void)fprintf(each, "#define LENGTH %zu\n#include LENGTH_TEMPLATE\n", n);
  }
  gen_close(primes);
  gen_close(each);
  return EXIT_SUCCESS;
}
