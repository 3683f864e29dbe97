/* The measured operation counts against the published ones, Winograd's bound, and the tables in the manual. */
#include "convolution/winograd/scheme.h"
#include "math/primes.h"
#include "winograd/measure.h"

/* Selesnick and Burrus's table, and the primes that only an earlier design has. Those bound the products only. */
enum { GENERATED_ROWS = 30, EARLIER_ROWS = 3 };

static const size_t minimal_primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 61, 67};

static void assert_no_more(count_row ours, count_row published) {
  if (ours.muls > published.muls || ours.adds > published.adds)
    fail_msg("length %zu takes %zu multiplications and %zu additions; published: %zu and %zu", ours.n, ours.muls,
             ours.adds, published.muls, published.adds);
}

static void dfts_meet_the_published_counts(void **state) {
  (void)state;
  const count_table generated = published_dfts("rader-winograd", "m18137", GENERATED_ROWS);
  const count_table earlier = published_dfts("rader-winograd", "col10550", EARLIER_ROWS);
  for (const count_row *row = generated.row; row < generated.row + generated.rows; row++)
    assert_no_more(measure_dft("rader-winograd", row->n, NULL), *row);
  for (const count_row *row = earlier.row; row < earlier.row + earlier.rows; row++)
    assert_in_range(measure_dft("rader-winograd", row->n, NULL).muls, 1, row->muls);
  assert_no_more(measure_dft("rader-winograd", 2, NULL), (count_row){2, 0, 4});
}

/* The formula is what the search minimises, so it must be what the loops do. */
static void convolutions_meet_the_published_counts(void **state) {
  (void)state;
  const count_table published = published_convolutions();
  for (const count_row *row = published.row; row < published.row + published.rows; row++) {
    const count_row ours = measure_convolution(row->n);
    assert_no_more(ours, *row);
    assert_int_equal(ours.adds, pf_nested_cost(ours.n, 0));
    assert_int_equal(ours.adds + ours.muls, pf_nested_cost(ours.n, 1));
  }
}

static size_t winograd_bound(size_t prime) {
  size_t divisors = 0;
  for (size_t d = 1; d < prime; d++) divisors += (prime - 1) % d == 0;
  return 2 * (2 * prime - 3 - divisors);
}

/* No correct count is under the bound, so this also catches a product that is wrongly called rational. */
static void the_minimal_dft_meets_the_bound_exactly(void **state) {
  (void)state;
  for (size_t i = 0; i < LENGTH_OF(minimal_primes); i++)
    for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++) {
      if (!primefft_isa_available(isa)) continue;
      primefft_plan *plan = NULL;
      primefft_counts measured;
      const primefft_problem problem = {.n = minimal_primes[i], .isa = isa};
      assert_int_equal(primefft_plan_create(&plan, "winograd-min", &problem), PRIMEFFT_OK);
      assert_int_equal(primefft_plan_counts(plan, &measured), PRIMEFFT_OK);
      assert_int_equal((size_t)(measured.muls + measured.fmas - measured.rational_muls), winograd_bound(problem.n));
      primefft_plan_destroy(plan);
    }
}

/* ---- The page ---- */

static size_t lacks_comparison(const char *page, count_row ours, const count_row *published) {
  if (!published) return page_lacks(page, "| %zu | %zu | %zu |\n", ours.n, ours.muls, ours.adds);
  const char *muls = ours.muls < published->muls ? "**" : "", *adds = ours.adds < published->adds ? "**" : "";
  return page_lacks(page, "| %zu | %s%zu%s | %zu | %s%zu%s | %zu |\n", ours.n, muls, ours.muls, muls, published->muls,
                    adds, ours.adds, adds, published->adds);
}

static size_t lacking_dfts(const char *page) {
  const count_table published = published_dfts("rader-winograd", "", GENERATED_ROWS + EARLIER_ROWS);
  size_t missing = 0;
  for (size_t n = 3; n <= 1021; n++) {
    const count_row *row = find_row(&published, n);
    if (row || (pf_is_prime(n) && (n < 200 || n >= 1009)))
      missing += lacks_comparison(page, measure_dft("rader-winograd", n, NULL), row);
  }
  return missing;
}

static void the_page_has_the_measured_counts(void **state) {
  (void)state;
  const char *page = read_page(PROJECT_ROOT "/docs/algorithms.md");
  size_t missing = lacking_dfts(page);
  const count_table published = published_convolutions();
  for (const count_row *row = published.row; row < published.row + published.rows; row++)
    missing += lacks_comparison(page, measure_convolution(row->n), row);
  for (size_t i = 0; i < LENGTH_OF(minimal_primes); i++) {
    size_t rational = 0;
    const count_row ours = measure_dft("winograd-min", minimal_primes[i], &rational);
    missing += page_lacks(page, "| %zu | %zu | %zu | %zu |", ours.n, ours.muls - rational, rational, ours.adds);
  }
  assert_int_equal(missing, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(dfts_meet_the_published_counts),
      cmocka_unit_test(convolutions_meet_the_published_counts),
      cmocka_unit_test(the_minimal_dft_meets_the_bound_exactly),
      cmocka_unit_test(the_page_has_the_measured_counts),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
