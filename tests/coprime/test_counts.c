/* The measured operation counts of `pfa` and `wfta` against the published ones: real operations on complex data, from
 * C. S. Burrus (ed.), Fast Fourier Transforms, Connexions col10550, modules m16333 (short DFTs) and m16335. */
#include "library/cases.h"
#include "math/primes.h"
#include "winograd/published.h"

/* `ones` is how many complex products by 1 or i a module has when it is nested; `muls` leaves them out. */
typedef struct short_module {
  size_t n, muls, adds, ones;
} short_module;

static const short_module modules[] = {{2, 0, 4, 2},     {3, 4, 12, 1},   {4, 0, 16, 4},  {5, 10, 34, 1},
                                       {7, 16, 72, 1},   {8, 4, 52, 6},   {9, 20, 84, 1}, {11, 40, 168, 1},
                                       {13, 40, 188, 1}, {16, 20, 148, 8}};

enum { PUBLISHED_ROWS = 13 };

static count_table published(const char *backend) { return published_dfts(backend, "col10550", PUBLISHED_ROWS); }

/* The table nests a 9-point module that has two additions more than the one that stands alone. */
enum { NESTED_NINE_EXTRA = 2 };

static bool is_factor(const short_module *module, size_t n) {
  return n % module->n == 0 && pf_gcd(module->n, n / module->n) == 1;
}

static size_t products(const short_module *module) { return module->muls / 2 + module->ones; }

static count_row derived_pfa(size_t n) {
  count_row sum = {.n = n};
  for (const short_module *module = modules; module < modules + LENGTH_OF(modules); module++)
    if (is_factor(module, n)) sum.muls += n / module->n * module->muls, sum.adds += n / module->n * module->adds;
  return sum;
}

/* Tries every order. */
static size_t fewest_nested_adds(size_t n, size_t nine_extra) {
  size_t fewest = n == 1 ? 0 : SIZE_MAX;
  for (const short_module *outer = modules; outer < modules + LENGTH_OF(modules); outer++) {
    if (!is_factor(outer, n)) continue;
    const size_t rest = n / outer->n, own = outer->adds + (outer->n == 9 ? nine_extra : 0);
    const size_t adds = rest * own + products(outer) * fewest_nested_adds(rest, nine_extra);
    if (adds < fewest) fewest = adds;
  }
  return fewest;
}

static count_row derived_wfta(size_t n, size_t nine_extra) {
  size_t all = 1, ones = 1;
  for (const short_module *module = modules; module < modules + LENGTH_OF(modules); module++)
    if (is_factor(module, n)) all *= products(module), ones *= module->ones;
  return (count_row){n, 2 * (all - ones), fewest_nested_adds(n, nine_extra)};
}

static count_row measure(const char *backend, primefft_problem problem) {
  primefft_plan *plan = NULL;
  primefft_counts measured;
  problem.isa = PRIMEFFT_ISA_SCALAR;
  assert_int_equal(primefft_plan_create(&plan, backend, &problem), PRIMEFFT_OK);
  assert_int_equal(primefft_plan_counts(plan, &measured), PRIMEFFT_OK);
  primefft_plan_destroy(plan);
  return (count_row){problem.n, (size_t)(measured.muls + measured.fmas), (size_t)(measured.adds + measured.fmas)};
}

static void the_short_modules_give_the_published_rows(void **state) {
  (void)state;
  const count_table pfa = published("pfa"), wfta = published("wfta");
  for (const count_row *row = pfa.row; row < pfa.row + pfa.rows; row++) {
    assert_int_equal(derived_pfa(row->n).muls, row->muls);
    assert_int_equal(derived_pfa(row->n).adds, row->adds);
  }
  for (const count_row *row = wfta.row; row < wfta.row + wfta.rows; row++) {
    const count_row derived = derived_wfta(row->n, NESTED_NINE_EXTRA);
    assert_int_equal(derived.muls, row->muls);
    /* The table's order at 240 is not the best one. */
    assert_int_equal(derived.adds, row->n == 240 ? 5016 : row->adds);
  }
}

static void check_length(size_t n) {
  const count_row pfa = derived_pfa(n), wfta = derived_wfta(n, NESTED_NINE_EXTRA);
  for (int target = 0; target < 4; target++) {
    const primefft_problem problem = {.n = n,
                                      .precision = target % 2 ? PRIMEFFT_F32 : PRIMEFFT_F64,
                                      .transform = target / 2 ? PRIMEFFT_BACKWARD : PRIMEFFT_FORWARD};
    const count_row our_pfa = measure("pfa", problem), our_wfta = measure("wfta", problem);
    assert_int_equal(our_pfa.muls, pfa.muls);
    assert_int_equal(our_pfa.adds, pfa.adds);
    assert_int_equal(our_wfta.muls, wfta.muls);
    assert_in_range(our_wfta.adds, derived_wfta(n, 0).adds, wfta.adds);
    assert_true(100 * our_wfta.adds <= 103 * derived_wfta(n, 0).adds);
  }
}

static void every_divisor_of_5040_meets_the_published_counts(void **state) {
  (void)state;
  for (size_t n = 2; n <= 5040; n++)
    if (5040 % n == 0) check_length(n);
}

static void so_do_lengths_with_11_and_13(void **state) {
  (void)state;
  static const size_t lengths[] = {11, 13, 22, 39, 65, 99, 143, 208, 1001, 5005};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++) check_length(lengths[i]);
}

static size_t lacks_row(const char *page, count_row their_pfa, count_row their_wfta) {
  const primefft_problem problem = {.n = their_pfa.n};
  const count_row pfa = measure("pfa", problem), wfta = measure("wfta", problem);
  const char *mark = wfta.adds < their_wfta.adds ? "**" : "";
  return page_lacks(page, "| %zu | %zu / %zu | %zu / %zu | %zu / %s%zu%s | %zu / %zu |\n", problem.n, pfa.muls,
                    pfa.adds, their_pfa.muls, their_pfa.adds, wfta.muls, mark, wfta.adds, mark, their_wfta.muls,
                    their_wfta.adds);
}

static void the_manual_has_the_measured_counts(void **state) {
  (void)state;
  const char *page = read_page(PROJECT_ROOT "/docs/algorithms.md");
  const count_table pfa = published("pfa"), wfta = published("wfta");
  size_t missing = 0;
  for (size_t i = 0; i < PUBLISHED_ROWS; i++) {
    assert_int_equal(pfa.row[i].n, wfta.row[i].n);
    missing += lacks_row(page, pfa.row[i], wfta.row[i]);
  }
  for (size_t n = 18; n <= 144; n *= 2) missing += lacks_row(page, derived_pfa(n), derived_wfta(n, NESTED_NINE_EXTRA));
  for (const short_module *module = modules; module < modules + LENGTH_OF(modules); module++) {
    const count_row ours = measure("pfa", (primefft_problem){.n = module->n});
    missing += page_lacks(page, "| %zu | %zu / %zu | %zu / %zu | %zu |\n", module->n, ours.muls, ours.adds,
                          module->muls, module->adds, products(module));
  }
  assert_int_equal(missing, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_short_modules_give_the_published_rows),
      cmocka_unit_test(every_divisor_of_5040_meets_the_published_counts),
      cmocka_unit_test(so_do_lengths_with_11_and_13),
      cmocka_unit_test(the_manual_has_the_measured_counts),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
