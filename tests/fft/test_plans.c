/* What plans promise besides the right answer: which method runs, and how work and memory grow. */
#include <math.h>
#include <string.h>

#include "convolution/fft/search.h"
#include "library/cases.h"
#include "library/impulses.h"
#include "library/samples.h"

static primefft_plan *planned(const char *backend, primefft_problem problem) {
  primefft_plan *plan;
  assert_int_equal(primefft_plan_create(&plan, backend, &problem), PRIMEFFT_OK);
  return plan;
}

static primefft_counts counts_of(const char *backend, primefft_problem problem) {
  primefft_plan *plan = planned(backend, problem);
  primefft_counts counts;
  assert_int_equal(primefft_plan_counts(plan, &counts), PRIMEFFT_OK);
  primefft_plan_destroy(plan);
  return counts;
}

static double flops(const char *backend, primefft_problem problem) {
  const primefft_counts counts = counts_of(backend, problem);
  return counts.adds + counts.muls + 2 * counts.fmas;
}

static void assert_plan_has(const char *backend, primefft_problem problem, const char *text) {
  primefft_plan *plan = planned(backend, problem);
  if (!strstr(primefft_plan_description(plan), text)) fail_msg("no '%s' in %s", text, primefft_plan_description(plan));
  primefft_plan_destroy(plan);
}

static void the_definitions_take_the_textbook_counts(void **state) {
  (void)state;
  const primefft_counts naive = counts_of("naive", (primefft_problem){.n = 101, .isa = PRIMEFFT_ISA_SCALAR});
  assert_int_equal(naive.muls, 4 * 101 * 101);
  assert_int_equal(naive.fmas, 0);
  const primefft_counts direct = counts_of("direct", (primefft_problem){.n = 13, .isa = PRIMEFFT_ISA_SCALAR});
  assert_int_equal(direct.muls, 12 * 12);
  assert_int_equal(direct.adds, 12 * 12 + 4 * 12);
}

static void rader_pads_only_awkward_lengths(void **state) {
  (void)state;
  /* Neither 1008 nor 1800 is a multiple of the length of a transposing inner pass. */
  assert_plan_has("rader-fft", (primefft_problem){.n = 1009}, "fft(1008 =");
  assert_plan_has("rader-fft", (primefft_problem){.n = 1801}, "fft(1800 =");
  assert_plan_has("rader-fft", (primefft_problem){.n = 65537}, "fft(65536 =");
  assert_plan_has("rader-fft", (primefft_problem){.n = 1019}, "padded");
}

static void auto_takes_the_plain_winners(void **state) {
  (void)state;
  assert_plan_has("auto", (primefft_problem){.n = 7}, "direct(7, straight-line)");
  assert_plan_has("auto", (primefft_problem){.n = 23}, "direct(23, folded product)");
  assert_plan_has("auto", (primefft_problem){.n = 12289}, "rader(12289");
  assert_plan_has("auto", (primefft_problem){.n = 10007}, "chirpz(10007)");
  assert_plan_has("auto", (primefft_problem){.n = 10007, .transform = PRIMEFFT_C2R}, "folded");
  assert_plan_has("auto", (primefft_problem){.n = 5040}, "mixed-radix(5040");
  assert_plan_has("auto", (primefft_problem){.n = 14842, .transform = PRIMEFFT_R2C}, "complex(7421) > mixed-radix");
  if (primefft_isa_available(PRIMEFFT_ISA_AVX2) || primefft_isa_available(PRIMEFFT_ISA_NEON))
    assert_plan_has("auto", (primefft_problem){.n = 7, .batch = 64, .precision = PRIMEFFT_F32}, "lanes across");
}

/* n - 1 has a large prime factor at each of these, so the complex transform is padded too. */
static void real_data_takes_half_the_work(void **state) {
  (void)state;
  static const size_t primes[] = {2039, 10007, 40009};
  for (size_t i = 0; i < LENGTH_OF(primes); i++)
    for (primefft_transform real = PRIMEFFT_R2C; real <= PRIMEFFT_C2R; real++) {
      const double share = flops("auto", (primefft_problem){.n = primes[i], .transform = real}) /
                           flops("auto", (primefft_problem){.n = primes[i]});
      if (share < 0.35 || share > 0.6) fail_msg("at %zu real data takes %.2f of the work", primes[i], share);
    }
}

static void memory_is_linear(void **state) {
  (void)state;
  for (size_t n = 1009; n < (is_slow_run() ? 3000U : 100000U); n = next_prime(n + n / 9))
    for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++) {
      if (!primefft_isa_available(isa)) continue;
      primefft_plan *plan = planned("auto", (primefft_problem){.n = n, .isa = isa});
      if (primefft_plan_bytes(plan) > 160 * n)
        fail_msg("%zu bytes for %s", primefft_plan_bytes(plan), primefft_plan_description(plan));
      primefft_plan_destroy(plan);
    }
}

/* Choosing a decomposition needs no memory, so this can go to the limit, and to every processor's weights. */
static void every_length_has_a_tight_decomposition(void **state) {
  (void)state;
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    for (size_t length = 1; primefft_isa_available(isa) && length <= PRIMEFFT_MAX_N; length += 1 + length / 7)
      for (pf_conversion conversion = PF_CONVERSION_RADER; conversion <= PF_CONVERSION_REAL_RADER; conversion++) {
        const pf_target target = {.isa = isa, .precision = length % 2 ? PRIMEFFT_F32 : PRIMEFFT_F64};
        pf_fft_decomposition decomposition;
        assert_true(isfinite(pf_fft_choose_decomposition(target, conversion, length, &decomposition)));
        const size_t room =
            pf_fft_data_rows(decomposition.conversion, decomposition.outer_radix) * decomposition.row_length;
        assert_in_range(room, length, length + length / 3 + 64);
      }
}

static void the_longest_promised_prime(void **state) {
  (void)state;
  if (is_slow_run()) skip();
  check_impulses(&(primefft_problem){.n = 16777259, .batch = 1});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_definitions_take_the_textbook_counts),
      cmocka_unit_test(rader_pads_only_awkward_lengths),
      cmocka_unit_test(auto_takes_the_plain_winners),
      cmocka_unit_test(real_data_takes_half_the_work),
      cmocka_unit_test(memory_is_linear),
      cmocka_unit_test(every_length_has_a_tight_decomposition),
      cmocka_unit_test(the_longest_promised_prime),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
