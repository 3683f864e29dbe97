/* What each form of --sizes selects. test_bad_input.c has more of the forms that are refused. */
#include <math.h>
#include <stdlib.h>

#include "support.h"
#include "support/numbers.h"
#include "sweep/sizes.h"

static size_list parse(const char *spec) {
  size_list sizes = {0};
  assert_true(sizes_parse(spec, &sizes));
  return sizes;
}

static void assert_selects(const char *spec, const char *expected) {
  const size_list sizes = parse(spec);
  char *text = NULL;
  for (size_t i = 0; i < sizes.count; i++) text_append(&text, "%s%zu", i ? " " : "", sizes.values[i]);
  assert_string_equal(text, expected);
  free(text);
  free(sizes.values);
}

static void lengths_and_ranges(void **state) {
  (void)state;
  assert_selects("1009", "1009");
  assert_selects("1,67108864", "1 67108864");
  assert_selects("12, 7 ,12,1e3", "7 12 1000");
  assert_selects("1..13", "2 3 5 7 11 13");
  assert_selects("24..30,29..31,4", "4 29 31");
  assert_selects("67108830..67108864", "67108837 67108859");
  const size_list million = parse("2..1000000");
  assert_int_equal(million.count, 78498);
  free(million.values);
}

static void samples(void **state) {
  (void)state;
  assert_selects("101..10007:3", "101 1009 10007");
  assert_selects("101..10007:1", "1009");
  assert_selects("2..13:6", "2 3 5 7 11 13");
  assert_selects("10..20:100000", "11 13 17 19");

  const size_list sample = parse("100..1000000:40");
  assert_int_equal(sample.count, 40);
  for (size_t i = 0; i < sample.count; i++) {
    assert_int_equal(largest_prime_factor(sample.values[i]), sample.values[i]);
    assert_near((double)sample.values[i], 100 * pow(1e4, (double)i / 39), 0.06);
  }
  assert_int_equal(sample.values[39], 999983);
  free(sample.values);
}

static void ranges_of_a_kind(void **state) {
  (void)state;
  assert_selects("1..16:smooth", "4 6 8 9 10 12 14 15 16");
  assert_selects("1..60:awkward", "34 38 46 51 57 58");
  assert_selects("1..7:prime, 20..30 : 5-Smooth", "2 3 5 7 20 24 25 27 30");
  assert_selects("1..64:2-smooth", "4 8 16 32 64");
  assert_selects("67108862..67108864:awkward,6e7..67108864:2-smooth", "67108862 67108863 67108864");
}

static void the_three_kinds_partition_the_lengths(void **state) {
  (void)state;
  size_t total = 0;
  for (length_kind kind = KIND_PRIME; kind < KIND_COUNT; kind++) {
    char *spec = text_format("1..20000:%s", kind_names[kind]);
    const size_list sizes = parse(spec);
    for (size_t i = 0; i < sizes.count; i++) {
      const size_t factor = largest_prime_factor(sizes.values[i]);
      assert_int_equal(factor == sizes.values[i], kind == KIND_PRIME);
      if (kind != KIND_PRIME) assert_int_equal(factor > 13, kind == KIND_AWKWARD);
    }
    total += sizes.count;
    free(sizes.values);
    free(spec);
  }
  assert_int_equal(total, 20000 - 1);
}

static void samples_of_a_kind_are_spread_evenly(void **state) {
  (void)state;
  assert_selects("10..2e6:5:2-smooth", "16 256 4096 65536 1048576");
  assert_selects("1..60:6:awkward", "34 38 46 51 57 58");
  assert_selects("1..16:1000:smooth", "4 6 8 9 10 12 14 15 16");
  assert_selects("2e7..67108864:9:2-smooth", "33554432 67108864");
  const struct {
    const char *spec;
    size_t least_factor, greatest_factor;
  } samples[] = {{"100..67108864:40:awkward", 17, SIZE_MAX},
                 {"100..67108864:40:smooth", 2, 13},
                 {"100..67108864:40:7-smooth", 2, 7}};
  for (size_t k = 0; k < COUNT_OF(samples); k++) {
    const size_list sample = parse(samples[k].spec), again = parse(samples[k].spec);
    assert_int_equal(sample.count, 40);
    assert_memory_equal(sample.values, again.values, 40 * sizeof *sample.values);
    for (size_t i = 0; i < sample.count; i++) {
      assert_true(is_composite(sample.values[i]));
      assert_in_range(largest_prime_factor(sample.values[i]), samples[k].least_factor, samples[k].greatest_factor);
      assert_near((double)sample.values[i], 100 * pow(671088.64, (double)i / 39), 0.13);
    }
    free(sample.values);
    free(again.values);
  }
}

/* The share of multiples of `divisor` among the lengths. */
static double share_of_multiples(const char *spec, size_t divisor) {
  const size_list sizes = parse(spec);
  size_t multiples = 0;
  for (size_t i = 0; i < sizes.count; i++) multiples += sizes.values[i] % divisor == 0;
  free(sizes.values);
  return (double)multiples / (double)sizes.count;
}

static void samples_are_typical_of_their_kind(void **state) {
  (void)state;
  for (size_t divisor = 2; divisor <= 3; divisor++) {
    assert_near(share_of_multiples("2e4..1e5:4000:awkward", divisor), share_of_multiples("2e4..1e5:awkward", divisor),
                0.06);
    assert_near(share_of_multiples("1e6..6e7:1000:smooth", divisor), share_of_multiples("1e6..6e7:smooth", divisor),
                0.06);
  }
  /* Every point of this scale is a power of ten. */
  assert_true(share_of_multiples("1e3..1e7:5:smooth", 1000) < 0.5);
}

static void default_sweep_has_each_kind_and_both_cases_of_rader_in_each_decade(void **state) {
  (void)state;
  const size_list sizes = parse(default_sizes);
  size_t seven_smooth[5] = {0}, awkward[5] = {0}, of_kind[KIND_COUNT] = {0}, coprime = 0;
  assert_int_equal(sizes.count, 62);
  for (size_t i = 0; i < sizes.count; i++) {
    const size_t n = sizes.values[i], decade = (size_t)log10((double)n);
    of_kind[kind_of(n)]++;
    coprime += is_composite(n) && 5040 % n == 0;
    if (!is_prime(n)) continue;
    assert_true(n < 100000);
    seven_smooth[decade] += largest_prime_factor(n - 1) <= 7;
    awkward[decade] += largest_prime_factor(n - 1) == n / 2;
  }
  assert_true(of_kind[KIND_AWKWARD] == 4 && of_kind[KIND_SMOOTH] == 8);
  assert_int_equal(coprime, 5); /* for pfa and wfta */
  for (size_t decade = 1; decade < 5; decade++) assert_true(seven_smooth[decade] >= 3 && awkward[decade] >= 3);
  free(sizes.values);
}

static void files(void **state) {
  (void)state;
  write_file("plain", "# lengths\n5 7\n\n11..13, 100  # and 200\n");
  assert_selects("3,@plain", "3 5 7 11 13 100");
  write_file("spreadsheet", "\xEF\xBB\xBFSize;\r\n\"5\";\r\n1.2E+03;\r\n");
  assert_selects("@spreadsheet", "5 1200");
  write_file("windows-1252", "L\xE4nge\r5\xA0\r7");
  assert_selects("@windows-1252", "5 7");
  const char *const saved[] = {
      "Run 3 of 2031;;\r\n\r\nrank;Length ;note\r\n1;5,0;\"a;\r\n7\"\r\n;;\r\n2;1,2E+03;11\r\n",
      "Sizes,\nname, N \nfirst,5\nsecond,1200",
      "#,n\n1,5\n2,1200\n",
      "seconds\tn\n13\t5\n17\t1200\n",
      "Run 3\n\nn\n5,0\n1,2E+03\n",
      "My list\n\nPoints\n5\n1200\n",
      "backend,n,precision\nfftw,5,f64\nnaive,5,f64\nfftw,1200,f64\n"};
  for (size_t i = 0; i < COUNT_OF(saved); i++) {
    write_file("saved", saved[i]);
    assert_selects("@saved", "5 1200");
  }
  write_file("kinds", "n,note\n30..40:awkward,prime\n5..20:2:2-smooth,size\n");
  assert_selects("@kinds", "8 16 34 38");
  write_file("one-line", "97,101\n");
  write_file("lists", "5,7\n97,101\n");
  assert_selects("@one-line", "97 101");
  assert_selects("@lists", "5 7 97 101");
  const char utf16[] = {'\xFF', '\xFE', '1', 0, '7', 0, '\r', 0, '\n', 0, '5', 0};
  write_bytes("utf-16", utf16, sizeof utf16);
  assert_selects("@utf-16", "5 17");
}

static void a_line_that_is_skipped_as_a_title_is_named(void **state) {
  (void)state;
  write_file("gap", "n/a\n7\n");
  write_file("headed", "n\n7\n");
  const outcome result = expect_status(0, RUN("verify", "--backends=naive", "--sizes=@gap,@headed"));
  assert_string_equal(result.err, "primefft: gap:1: 'n/a' is taken for a title, and skipped\n");
}

static outcome verify_sizes(const char *spec) { return RUN("verify", "--backends=naive", "--sizes", spec); }

static void a_bad_kind_is_refused_with_its_cause(void **state) {
  (void)state;
  const char *const refused[][2] = {{"30..99:4:akward", "unknown kind of length 'akward' (did you mean 'awkward'?)"},
                                    {"30..99:7smooth", "'7-smooth'?)"},
                                    {"30..99:primes", "(did you mean 'prime'?)"},
                                    {"30..99:composite", "'composite'; the kinds are prime, awkward, smooth"},
                                    {"30..99:17-smooth", "for a prime P up to 13"},
                                    {"30..99:smooth:4", "a count and then a kind"},
                                    {"30..99:4:smooth:", "a count and then a kind"},
                                    {"30..99:4:", "the kind of length is missing"},
                                    {"30..99::smooth", "the number of lengths to sample is missing"},
                                    {"64:smooth", "only a range takes a count or a kind"},
                                    {"2..33:awkward", "no awkward composites in 2..33"},
                                    {"33..63:2:2-smooth", "no 2-smooth composites in 33..63"},
                                    {"2..1e6:awkward", "sample it with 2..1000000:40:awkward"}};
  for (size_t i = 0; i < COUNT_OF(refused); i++)
    assert_contains(expect_status(2, verify_sizes(refused[i][0])).err, refused[i][1]);
}

static void a_mark_that_may_group_thousands_is_refused_unless_the_list_shows_it_to_separate(void **state) {
  (void)state;
  const char *const ambiguous[][2] = {
      {"139, 839, 12 289\n", "'12 289'"},   {"139, 839, 12,289\n", "'12,289'"}, {"139,839,12 289\n", "'12 289'"},
      {"5 7 12,289\n", "'12,289'"},         {"139;12 289\n", "'12 289'"},       {"12 289\n", "'12 289'"},
      {"1 100 101\n5, 7\n", "'1 100 101'"}, {"2..12 289\n", "'12 289'"},        {"12,289\t5,0\n", "'12,289'"}};
  for (size_t i = 0; i < COUNT_OF(ambiguous); i++) {
    write_file("list", ambiguous[i][0]);
    const char *message = expect_status(2, verify_sizes("@list")).err;
    assert_contains(message, "list:1: this may be several lengths, or one with a thousands separator");
    assert_contains(message, ambiguous[i][1]);
  }
  assert_contains(expect_status(2, verify_sizes("139, 839, 12,289")).err, "thousands separator: '12,289'");

  const char *const clear[] = {"12, 101, 289", "101 12 289", "101\t12\t289", "12  101  289", "\"101, 12, 289\""};
  for (size_t i = 0; i < COUNT_OF(clear); i++) {
    write_file("list", clear[i]);
    assert_selects("@list", "12 101 289");
  }
  write_file("list", "101 103 107\n"); /* too long for one length */
  assert_selects("@list", "101 103 107");
  assert_selects("97,101", "97 101");
  write_file("list", "97,101\n");
  assert_contains(expect_status(0, verify_sizes("@list")).err, "'97,101' is taken for several lengths");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(lengths_and_ranges),
      cmocka_unit_test(samples),
      cmocka_unit_test(default_sweep_has_each_kind_and_both_cases_of_rader_in_each_decade),
      cmocka_unit_test(ranges_of_a_kind),
      cmocka_unit_test(the_three_kinds_partition_the_lengths),
      cmocka_unit_test(samples_of_a_kind_are_spread_evenly),
      cmocka_unit_test(samples_are_typical_of_their_kind),
      SCRATCH_TEST(a_bad_kind_is_refused_with_its_cause),
      SCRATCH_TEST(files),
      SCRATCH_TEST(a_line_that_is_skipped_as_a_title_is_named),
      SCRATCH_TEST(a_mark_that_may_group_thousands_is_refused_unless_the_list_shows_it_to_separate)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
