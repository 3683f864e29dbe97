/* Every kernel of the FFT engine, in a decomposition forced to use it. The cost model picks only some of them at the
 * lengths that other tests try, and other weights would pick others. */
#include <stdlib.h>

#include "conversions/conversions.h"
#include "convolution/fft/kernels.h"
#include "core/backend.h"
#include "library/cases.h"
#include "library/samples.h"
#include "math/primes.h"
#include "reference.h"

static pf_fft_decomposition decomposition;
static size_t decompositions_checked;

static primefft_status plan(pf_planner *planner) { return pf_plan_in_decomposition(planner, &decomposition); }
PF_BACKEND(forced, plan, "forced", 0, NULL);

/* The longest transform that fits the decomposition's rows; 0 if none does. */
static size_t fitting_length(void) {
  const size_t rows = pf_fft_data_rows(decomposition.conversion, decomposition.outer_radix),
               room = rows * decomposition.row_length;
  for (decomposition.length = room;
       decomposition.length >= 1 && decomposition.length >= room - decomposition.row_length; decomposition.length--) {
    if (decomposition.conversion == PF_FFT_CHIRPZ && (decomposition.length % 2 != 0 || decomposition.length == 1))
      return decomposition.length;
    const size_t n = pf_fft_planes(decomposition.conversion) * decomposition.length + 1;
    if (decomposition.conversion != PF_FFT_CHIRPZ && pf_is_prime(n)) return n;
    if (decomposition.conversion == PF_FFT_RADER) break;
  }
  return 0;
}

/* Checks the decomposition with the levels `top` (unless that is 1) and `bottom`, above a transposing inner pass if it
 * has one. False if no length fits. */
static bool check_decomposition(pf_target target, size_t top, size_t bottom) {
  const size_t lanes = pf_lanes(target);
  decomposition.level_count = 0;
  if (top > 1) decomposition.radices[decomposition.level_count++] = top;
  decomposition.radices[decomposition.level_count++] = bottom;
  decomposition.row_length = top * bottom;
  if (decomposition.layout == PF_FFT_INNER_TRANSPOSES) {
    decomposition.radices[decomposition.level_count++] = PF_FFT_INNER_ROWS(lanes);
    decomposition.row_length *= PF_FFT_INNER_ROWS(lanes) * lanes;
  }
  const primefft_problem problem = {.n = decomposition.row_length < lanes ? 0 : fitting_length(),
                                    .batch = 1,
                                    .precision = target.precision,
                                    .transform =
                                        decomposition.conversion == PF_FFT_REAL_RADER ? PRIMEFFT_R2C : PRIMEFFT_FORWARD,
                                    .isa = target.isa};
  if (problem.n == 0) return false;

  void *out = allocate(primefft_output_bytes(&problem));
  const trial_result result = run_trial(&pf_forced_backend, &problem, false, sample_input(&problem), out);
  const double error = result.status == PRIMEFFT_OK ? relative_error(&problem, out, sample_output(&problem)) : 1;
  if (!(error <= (target.precision == PRIMEFFT_F32 ? 4e-7 : 8e-16) + reference_error_bound(problem.n)))
    fail_msg("%s, precision %d, conversion %d, layout %d, n = %zu, radices %zu, %zu, %zu: error %g %s",
             primefft_isa_name(target.isa), target.precision, decomposition.conversion, decomposition.layout, problem.n,
             decomposition.outer_radix, top, bottom, error, result.message);
  free(out);
  decompositions_checked++;
  return true;
}

static bool has_radix(pf_target target, size_t radix) {
  return radix % 2 != 0 || pf_fft_radix_index(pf_fft_trees(target), radix) != 0;
}

/* An exact cyclic length has to be one less than a prime, so this searches for a tree that makes it so. */
static bool check_some_tree(pf_target target) {
  const size_t last_bottom =
      decomposition.layout == PF_FFT_INNER_TRANSPOSES ? PF_FFT_MAX_LANE_RADIX : PF_FFT_MAX_ODD_RADIX;
  for (size_t top = 1; top <= 9; top++)
    for (size_t bottom = 2; bottom <= last_bottom; bottom++)
      if (has_radix(target, bottom) && check_decomposition(target, top, bottom)) return true;
  return false;
}

static void check_outer_passes(pf_target target) {
  const pf_fft_layout last_layout = pf_lanes(target) > 1 ? PF_FFT_INNER_TRANSPOSES : PF_FFT_OUTER_TRANSPOSES;
  for (decomposition.conversion = PF_FFT_CHIRPZ; decomposition.conversion <= PF_FFT_REAL_RADER;
       decomposition.conversion++)
    for (decomposition.outer_radix = 1; decomposition.outer_radix <= PF_FFT_MAX_RADIX; decomposition.outer_radix++) {
      decomposition.layout = PF_FFT_OUTER_TRANSPOSES;
      if (!pf_fft_outer_kernels(&decomposition, target)->passes[decomposition.outer_radix].enter) continue;
      for (; decomposition.layout <= last_layout; decomposition.layout++)
        if (!check_some_tree(target))
          fail_msg("no length fits outer radix %zu of conversion %d", decomposition.outer_radix,
                   decomposition.conversion);
    }
}

static void check_levels(pf_target target) {
  decomposition =
      (pf_fft_decomposition){.conversion = PF_FFT_CHIRPZ, .layout = PF_FFT_OUTER_TRANSPOSES, .outer_radix = 2};
  for (size_t radix = 2; radix <= PF_FFT_MAX_ODD_RADIX; radix++) {
    if (!has_radix(target, radix)) continue;
    assert_true(check_decomposition(target, radix, 8));
    assert_true(check_decomposition(target, 8, radix));
  }
  /* Only here does a pass have more than one block, and so twiddles. */
  decomposition.layout = PF_FFT_INNER_TRANSPOSES;
  for (size_t radix = 2; pf_lanes(target) > 1 && radix <= PF_FFT_MAX_RADIX + 1; radix++)
    if (has_radix(target, radix))
      assert_true(check_decomposition(target, radix, 2 + radix % (PF_FFT_MAX_LANE_RADIX - 1)));
}

static void for_each_target(void (*check)(pf_target target)) {
  decompositions_checked = 0;
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    for (primefft_precision precision = PRIMEFFT_F64; precision <= PRIMEFFT_F32; precision++)
      if (primefft_isa_available(isa)) check((pf_target){.isa = isa, .precision = precision});
  assert_true(decompositions_checked >= 30);
}

static void every_outer_pass(void **state) {
  (void)state;
  for_each_target(check_outer_passes);
}

static void every_level(void **state) {
  (void)state;
  for_each_target(check_levels);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_outer_pass), cmocka_unit_test(every_level)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
