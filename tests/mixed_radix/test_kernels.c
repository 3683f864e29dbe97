/* Every kernel of the column transforms and of the splits, in a plan forced to use it. The cost model picks only some
 * of them at the lengths that other tests try, and other weights would pick others. */
#include <math.h>
#include <stdlib.h>

#include "backends/solvers.h"
#include "columns/across.h"
#include "convolution/fft/kernels.h"
#include "convolution/fft/search.h"
#include "core/backend.h"
#include "core/caches.h"
#include "library/cases.h"
#include "library/samples.h"
#include "mixed_radix/split.h"
#include "reference.h"

static pf_split split;
static pf_across_decomposition across;
static size_t plans_checked;

static primefft_status plan(pf_planner *planner) {
  const primefft_problem *problem = planner->problem;
  if (problem->batch > 1) return pf_build_across_rows(planner, &across);
  if (split.form == PF_SPLIT_ROWS)
    split.row =
        pf_solve(planner, pf_solve_any, pf_part(planner, split.n1, pf_complex_transform(problem->transform)), INFINITY);
  return pf_build_split(planner, &split);
}
PF_BACKEND(forced, plan, "forced", 0, NULL);

static void check_problem(pf_target target, size_t n, size_t batch, layout_kind layout, primefft_transform transform) {
  const primefft_problem problem = with_layout(
      (primefft_problem){
          .n = n, .batch = batch, .precision = target.precision, .transform = transform, .isa = target.isa},
      layout);
  void *out = allocate(primefft_output_bytes(&problem));
  const trial_result result = run_trial(&pf_forced_backend, &problem, !is_slow_run(), sample_input(&problem), out);
  const double error = result.status == PRIMEFFT_OK ? relative_error(&problem, out, sample_output(&problem)) : 1;
  if (!(error <= (target.precision == PRIMEFFT_F32 ? 4e-7 : 8e-16) + reference_error_bound(n)))
    fail_msg("%s, precision %d, transform %d, n = %zu, batch %zu, layout %d, form %d, %zu x %zu: error %g %s",
             primefft_isa_name(target.isa), target.precision, transform, n, batch, layout, split.form, split.n1,
             split.n2, error, result.message);
  free(out);
  plans_checked++;
}

/* In each transform that the form takes. */
static void check_split(pf_target target, pf_split_form form, pf_column_decomposition first,
                        pf_column_decomposition second) {
  split = (pf_split){.form = form, .n1 = first.n, .n2 = second.n, .first = first, .second = second};
  const size_t n = split.n1 * split.n2;
  const primefft_transform last = n % 2 != 0 && form != PF_SPLIT_SHORT ? PRIMEFFT_C2R : PRIMEFFT_BACKWARD;
  for (primefft_transform transform = PRIMEFFT_FORWARD; transform <= last; transform++)
    check_problem(target, n, 1, PACKED, transform);
}

static pf_column_decomposition then(pf_column_decomposition decomposition, size_t radix, const pf_large_radix *large) {
  decomposition.n = decomposition.pass_count ? decomposition.n * radix : radix;
  decomposition.large[decomposition.pass_count] = large;
  decomposition.radices[decomposition.pass_count++] = (uint32_t)radix;
  return decomposition;
}

static pf_column_decomposition one_pass(size_t radix) { return then((pf_column_decomposition){0}, radix, NULL); }

/* 21 columns are whole tiles and a narrow one, at every width of vector. So on both sides of the transposition this
 * reads and writes each format. */
static void check_columns(pf_target target, pf_column_decomposition decomposition) {
  const pf_column_decomposition other = then(one_pass(7), 3, NULL);
  check_split(target, PF_SPLIT_MATRIX, decomposition, other);
  check_split(target, PF_SPLIT_MATRIX, other, decomposition);
  across.complex = decomposition;
  check_problem(target, decomposition.n, 21, PACKED, PRIMEFFT_BACKWARD);
  check_problem(target, decomposition.n, 21, COLUMNS, PRIMEFFT_FORWARD);
}

/* Alone, as the first pass, as the last, and in the middle. */
static void check_radix(pf_target target, size_t radix, const pf_large_radix *large) {
  const pf_column_decomposition alone = then((pf_column_decomposition){0}, radix, large);
  check_columns(target, alone);
  check_columns(target, then(alone, radix, large));
  check_columns(target, then(then(one_pass(3), radix, large), 2, NULL));
}

static void check_straight_radices(pf_target target) {
  for (size_t radix = 2; radix <= PF_FFT_MAX_RADIX; radix++)
    if (pf_has_column_radix(target, radix)) check_radix(target, radix, NULL);
}

static void check_large_radices(pf_target target) {
  const pf_meter meter = pf_fft_new_meter(target);
  for (pf_prime_method method = PF_BY_PRODUCT; method <= PF_BY_CHIRPZ; method++) {
    pf_large_radix large = {.prime = 17, .method = method};
    const bool rader = method == PF_BY_RADER;
    assert_true(isfinite(pf_fft_best_column_decomposition(&meter, rader ? PF_FFT_RADER : PF_FFT_CHIRPZ, rader ? 16 : 17,
                                                          &large.convolution)));
    check_radix(target, large.prime, &large);
  }
  for (size_t prime = 3; prime <= PF_FFT_MAX_ODD_RADIX; prime = next_prime(prime + 1))
    check_columns(target, then((pf_column_decomposition){0}, prime, &(pf_large_radix){.prime = prime}));
}

static void check_real_columns(pf_target target, pf_real_column_decomposition decomposition) {
  static const layout_kind layouts[] = {PACKED, COLUMNS, SPARSE};
  across = decomposition;
  for (size_t i = 0; i < LENGTH_OF(layouts); i++)
    for (primefft_transform transform = PRIMEFFT_R2C; transform <= PRIMEFFT_C2R; transform++)
      check_problem(target, decomposition.n, 21, layouts[i], transform);
}

/* False if the decomposition has no kernels, or is Rader's and fits no prime. Any padding is one or two points long. */
static bool check_convolution(pf_target target, pf_fft_conversion conversion, size_t outer, size_t inner) {
  const bool rader = conversion != PF_FFT_CHIRPZ;
  size_t length = pf_fft_data_rows(conversion, outer) * inner - (conversion != PF_FFT_RADER);
  if (conversion == PF_FFT_RADER_PADDED) length -= length % 2;
  const size_t n = rader ? pf_fft_planes(conversion) * length + 1 : length;
  const pf_fft_decomposition decomposition = {conversion, PF_FFT_COLUMNS, length, outer, inner, 1, {inner}};
  if (!pf_fft_outer_kernels(&decomposition, target)->passes[outer].enter || (rader && !pf_is_prime(n))) return false;
  if (inner % 2 == 0 && pf_fft_radix_index(pf_fft_trees(target), inner) == 0) return false;
  const pf_large_radix large = {.prime = n, .method = rader ? PF_BY_RADER : PF_BY_CHIRPZ, .convolution = decomposition};
  if (conversion == PF_FFT_REAL_RADER)
    check_real_columns(target,
                       (pf_real_column_decomposition){.n = n, .method = PF_REAL_BY_RADER, .folded = decomposition});
  else
    check_columns(target, then((pf_column_decomposition){0}, n, &large));
  return true;
}

static void check_convolutions(pf_target target) {
  for (pf_fft_conversion conversion = PF_FFT_CHIRPZ; conversion <= PF_FFT_REAL_RADER; conversion++)
    for (size_t outer = 2; outer <= PF_FFT_MAX_RADIX; outer++) {
      const pf_fft_decomposition kind = {.conversion = conversion, .layout = PF_FFT_COLUMNS};
      if (!pf_fft_outer_kernels(&kind, target)->passes[outer].enter) continue;
      size_t inner = 3;
      while (inner <= 9 && !check_convolution(target, conversion, outer, inner)) inner++;
      if (inner > 9) fail_msg("no length fits the outer radix %zu of conversion %d", outer, conversion);
    }
  for (size_t inner = 2; inner <= PF_FFT_MAX_RADIX + 5; inner++)
    (void)check_convolution(target, PF_FFT_CHIRPZ, 4, inner);
  assert_true(check_convolution(target, PF_FFT_RADER, 4, 1));
}

/* The products have every size of the last group of outputs, and go past the largest odd radix. */
static void check_real_methods(pf_target target) {
  static const size_t primes[] = {3, 5, 7, 11, 13, 17, 19, 29, 67, 131};
  for (size_t i = 0; i < LENGTH_OF(primes); i++)
    check_real_columns(target, (pf_real_column_decomposition){.n = primes[i], .method = PF_REAL_BY_PRODUCT});
  for (size_t radix = 3; radix <= 9; radix++) {
    const pf_column_decomposition complex = then(one_pass(radix), 3, NULL);
    check_real_columns(target,
                       (pf_real_column_decomposition){.n = 6 * radix, .method = PF_REAL_BY_HALF, .complex = complex});
    if (radix % 2 != 0)
      check_real_columns(
          target, (pf_real_column_decomposition){.n = 3 * radix, .method = PF_REAL_AS_COMPLEX, .complex = complex});
  }
}

/* Matrices beyond L2, whose rows the inner passes prefetch: with code of their own, and without. */
static void check_wide_matrices(pf_target target) {
  for (size_t inner = 7; inner <= 37; inner += 30) {
    const pf_large_radix large = {
        4 * inner + 1, PF_BY_RADER, {PF_FFT_RADER, PF_FFT_COLUMNS, 4 * inner, 4, inner, 1, {inner}}, 0};
    across.complex = then((pf_column_decomposition){0}, large.prime, &large);
    check_problem(target, large.prime, PF_L2_BYTES / (16 * 4 * inner) + 1, COLUMNS, PRIMEFFT_FORWARD);
  }
}

/* Rows that fill no square of the transposition, one, and several bands; the shortest row, and factored twiddles. */
static void check_rows(pf_target target) {
  const size_t shortest = next_prime(2 * pf_lanes(target) + 1);
  for (size_t n2 = 2; n2 <= 9; n2++) {
    check_split(target, PF_SPLIT_ROWS, (pf_column_decomposition){.n = shortest}, one_pass(n2));
    check_split(target, PF_SPLIT_ROWS, (pf_column_decomposition){.n = 131}, then(one_pass(n2), 5, NULL));
  }
  check_split(target, PF_SPLIT_ROWS, (pf_column_decomposition){.n = 4099}, one_pass(9));
}

static void check_short_sides(pf_target target) {
  for (size_t n1 = 2; n1 <= PF_FFT_MAX_RADIX; n1++)
    for (size_t n2 = 2; n2 <= PF_FFT_MAX_RADIX; n2++)
      if (pf_split_is_short(target, n1, n2)) check_split(target, PF_SPLIT_SHORT, one_pass(n1), one_pass(n2));
  check_split(target, PF_SPLIT_MATRIX, one_pass(2), one_pass(2));
}

/* Factored twiddles, passes that go depth first, and a Y that lies in the output but for a narrow last tile. */
static void check_long_matrices(pf_target target) {
  const pf_column_decomposition odd = then(then(one_pass(9), 7, NULL), 5, NULL),
                                even = then(then(one_pass(8), 8, NULL), 4, NULL);
  check_split(target, PF_SPLIT_MATRIX, odd, then(then(one_pass(7), 7, NULL), 3, NULL));
  check_split(target, PF_SPLIT_MATRIX, even, odd);
  assert_true(pf_split_is_factored(target, &split, false));
}

static void for_each_target(void (*check)(pf_target target)) {
  plans_checked = 0;
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    for (primefft_precision precision = PRIMEFFT_F64; precision <= PRIMEFFT_F32; precision++)
      if (primefft_isa_available(isa)) check((pf_target){.isa = isa, .precision = precision});
  assert_true(plans_checked >= 4);
}

static void every_straight_radix(void **state) { (void)state, for_each_target(check_straight_radices); }
static void every_method_for_a_prime(void **state) { (void)state, for_each_target(check_large_radices); }
static void every_root_and_inner(void **state) { (void)state, for_each_target(check_convolutions); }
static void every_real_method(void **state) { (void)state, for_each_target(check_real_methods); }
static void wide_matrices(void **state) { (void)state, for_each_target(check_wide_matrices); }
static void splits_by_rows(void **state) { (void)state, for_each_target(check_rows); }
static void short_splits(void **state) { (void)state, for_each_target(check_short_sides); }
static void long_splits(void **state) { (void)state, for_each_target(check_long_matrices); }

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_straight_radix), cmocka_unit_test(every_method_for_a_prime),
      cmocka_unit_test(every_root_and_inner), cmocka_unit_test(splits_by_rows),
      cmocka_unit_test(short_splits),         cmocka_unit_test(long_splits),
      cmocka_unit_test(every_real_method),    cmocka_unit_test(wide_matrices),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
