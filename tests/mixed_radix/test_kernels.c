/* Every kernel of the column transforms and of the splits, in a plan forced to use it. The cost model picks only some
 * of them at the lengths that other tests try, and other weights would pick others. */
#include <math.h>
#include <stdlib.h>

#include "backends/solvers.h"
#include "columns/across.h"
#include "convolution/fft/cost.h"
#include "library/cases.h"
#include "library/samples.h"
#include "mixed_radix/split.h"
#include "reference.h"

static pf_split split;
static size_t plans_checked;

static primefft_status plan(pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  if (problem->batch > 1) return pf_build_across_rows(planner, &(pf_across_shape){.complex = split.first});
  if (split.form == PF_SPLIT_ROWS)
    split.row =
        pf_solve(planner, pf_solve_any, pf_part(planner, split.n1, pf_complex_transform(problem->transform)), INFINITY);
  return pf_build_split(planner, &split);
}
PF_BACKEND(forced, plan, "forced", 0, NULL);

static void check_problem(pf_variant variant, size_t n, size_t batch, primefft_transform transform) {
  const primefft_problem problem = {
      .n = n, .batch = batch, .precision = variant.precision, .transform = transform, .isa = variant.isa};
  void *out = allocate(primefft_output_bytes(&problem));
  const trial_result result = run_trial(&pf_forced_backend, &problem, !is_slow_run(), sample_input(&problem), out);
  const double error = result.status == PRIMEFFT_OK ? relative_error(&problem, out, sample_output(&problem)) : 1;
  if (!(error <= (variant.precision == PRIMEFFT_F32 ? 4e-7 : 8e-16) + reference_error_bound(n)))
    fail_msg("%s, precision %d, transform %d, batch %zu, form %d, %zu x %zu: error %g %s",
             primefft_isa_name(variant.isa), variant.precision, transform, batch, split.form, split.n1, split.n2, error,
             result.message);
  free(out);
  plans_checked++;
}

/* In each transform that the form takes. */
static void check_split(pf_variant variant, pf_split_form form, pf_column_shape first, pf_column_shape second) {
  split = (pf_split){.form = form, .n1 = first.n, .n2 = second.n, .first = first, .second = second};
  const size_t n = split.n1 * split.n2;
  const primefft_transform last = n % 2 != 0 && form != PF_SPLIT_SHORT ? PRIMEFFT_C2R : PRIMEFFT_BACKWARD;
  for (primefft_transform transform = PRIMEFFT_FORWARD; transform <= last; transform++)
    check_problem(variant, n, 1, transform);
}

static pf_column_shape then(pf_column_shape shape, size_t radix, const pf_large_radix *large) {
  shape.n = shape.pass_count ? shape.n * radix : radix;
  shape.large[shape.pass_count] = large;
  shape.radices[shape.pass_count++] = (uint32_t)radix;
  return shape;
}

static pf_column_shape one_pass(size_t radix) { return then((pf_column_shape){0}, radix, NULL); }

/* 21 columns are whole tiles and a narrow one, at every width of vector. So on both sides of the transposition this
 * reads and writes each format. */
static void check_columns(pf_variant variant, pf_column_shape shape) {
  const pf_column_shape other = then(one_pass(7), 3, NULL);
  check_split(variant, PF_SPLIT_MATRIX, shape, other);
  check_split(variant, PF_SPLIT_MATRIX, other, shape);
  split.first = shape;
  check_problem(variant, shape.n, 21, PRIMEFFT_BACKWARD);
}

/* Alone, as the first pass, as the last, and in the middle. */
static void check_radix(pf_variant variant, size_t radix, const pf_large_radix *large) {
  const pf_column_shape alone = then((pf_column_shape){0}, radix, large);
  check_columns(variant, alone);
  check_columns(variant, then(alone, radix, large));
  check_columns(variant, then(then(one_pass(3), radix, large), 2, NULL));
}

static void check_straight_radices(pf_variant variant) {
  for (size_t radix = 2; radix <= PF_FFT_MAX_RADIX; radix++)
    if (pf_has_column_radix(variant, radix)) check_radix(variant, radix, NULL);
}

static void check_large_radices(pf_variant variant) {
  const pf_meter meter = pf_fft_new_meter(variant);
  for (pf_prime_method method = PF_BY_PRODUCT; method <= PF_BY_CHIRPZ; method++) {
    pf_large_radix large = {.prime = 17, .method = method};
    const bool rader = method == PF_BY_RADER;
    assert_true(isfinite(pf_fft_best_column_shape(&meter, rader ? PF_FFT_PERMUTED : PF_FFT_WEIGHTED, rader ? 16 : 17,
                                                  &large.convolution)));
    check_radix(variant, large.prime, &large);
  }
  for (size_t prime = 3; prime <= PF_FFT_MAX_ODD_RADIX; prime = next_prime(prime + 1))
    check_columns(variant, then((pf_column_shape){0}, prime, &(pf_large_radix){.prime = prime}));
}

/* False if the shape has no kernels, or is Rader's and fits no prime. */
static bool check_convolution(pf_variant variant, pf_fft_ends ends, size_t root, size_t leaf) {
  const bool rader = ends == PF_FFT_PERMUTED;
  const size_t n = rader ? root * leaf + 1 : root / 2 * leaf - 1;
  pf_large_radix large = {.prime = n, .method = rader ? PF_BY_RADER : PF_BY_CHIRPZ};
  large.convolution = (pf_fft_shape){ends, PF_FFT_COLUMNS, rader ? n - 1 : n, root, leaf, 1, {leaf}};
  if (!pf_fft_ends_kernels(&large.convolution, variant)->root[root].enter || (rader && !pf_is_prime(n))) return false;
  if (leaf % 2 == 0 && pf_fft_radix_index(pf_fft_trees(variant), leaf) == 0) return false;
  check_columns(variant, then((pf_column_shape){0}, n, &large));
  return true;
}

static void check_convolutions(pf_variant variant) {
  size_t roots = 0;
  for (pf_fft_ends ends = PF_FFT_WEIGHTED; ends <= PF_FFT_PERMUTED; ends++)
    for (size_t root = 2; root <= PF_FFT_MAX_RADIX; root += 2) {
      size_t leaf = 3;
      while (leaf <= 9 && !check_convolution(variant, ends, root, leaf)) leaf++;
      roots += leaf <= 9;
    }
  assert_true(roots >= 7);
  for (size_t leaf = 2; leaf <= PF_FFT_MAX_RADIX + 1; leaf++)
    (void)check_convolution(variant, PF_FFT_WEIGHTED, 4, leaf);
  assert_true(check_convolution(variant, PF_FFT_PERMUTED, 4, 1));
}

/* Rows that fill no square of the transposition, one, and several bands; the shortest row, and factored twiddles. */
static void check_rows(pf_variant variant) {
  const size_t shortest = next_prime(2 * pf_lanes(variant) + 1);
  for (size_t n2 = 2; n2 <= 9; n2++) {
    check_split(variant, PF_SPLIT_ROWS, (pf_column_shape){.n = shortest}, one_pass(n2));
    check_split(variant, PF_SPLIT_ROWS, (pf_column_shape){.n = 131}, then(one_pass(n2), 5, NULL));
  }
  check_split(variant, PF_SPLIT_ROWS, (pf_column_shape){.n = 4099}, one_pass(9));
}

static void check_short_sides(pf_variant variant) {
  for (size_t n1 = 2; n1 <= PF_FFT_MAX_RADIX; n1++)
    for (size_t n2 = 2; n2 <= PF_FFT_MAX_RADIX; n2++)
      if (pf_split_is_short(variant, n1, n2)) check_split(variant, PF_SPLIT_SHORT, one_pass(n1), one_pass(n2));
  check_split(variant, PF_SPLIT_MATRIX, one_pass(2), one_pass(2));
}

/* Factored twiddles, passes that go depth first, and a Y that lies in the output but for a narrow last tile. */
static void check_long_matrices(pf_variant variant) {
  const pf_column_shape odd = then(then(one_pass(9), 7, NULL), 5, NULL),
                        even = then(then(one_pass(8), 8, NULL), 4, NULL);
  check_split(variant, PF_SPLIT_MATRIX, odd, then(then(one_pass(7), 7, NULL), 3, NULL));
  check_split(variant, PF_SPLIT_MATRIX, even, odd);
  assert_true(pf_split_is_factored(variant, &split, false));
}

static void for_each_variant(void (*check)(pf_variant variant)) {
  plans_checked = 0;
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    for (primefft_precision precision = PRIMEFFT_F64; precision <= PRIMEFFT_F32; precision++)
      if (primefft_isa_available(isa)) check((pf_variant){.isa = isa, .precision = precision});
  assert_true(plans_checked >= 4);
}

static void every_straight_radix(void **state) { (void)state, for_each_variant(check_straight_radices); }
static void every_method_for_a_prime(void **state) { (void)state, for_each_variant(check_large_radices); }
static void every_root_and_leaf(void **state) { (void)state, for_each_variant(check_convolutions); }
static void splits_by_rows(void **state) { (void)state, for_each_variant(check_rows); }
static void short_splits(void **state) { (void)state, for_each_variant(check_short_sides); }
static void long_splits(void **state) { (void)state, for_each_variant(check_long_matrices); }

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_straight_radix), cmocka_unit_test(every_method_for_a_prime),
      cmocka_unit_test(every_root_and_leaf),  cmocka_unit_test(splits_by_rows),
      cmocka_unit_test(short_splits),         cmocka_unit_test(long_splits),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
