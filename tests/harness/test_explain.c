/* `primefft explain`: its mathematics against known values, its counts against the library's, and its refusals. */
#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "explain/notation.h"
#include "primefft_backend.h"
#include "results/problem_key.h"
#include "support.h"
#include "support/numbers.h"

/* Valid until the next run. */
static char *squeezed;

/* The output with each run of white space as one space, so that no test depends on where a line breaks. */
static const char *squeeze(outcome result) {
  free(squeezed);
  squeezed = text_copy(expect_status(0, result).out);
  char *end = squeezed;
  for (const char *next = result.out; *next; next++) {
    if (*next != ' ' && *next != '\n')
      *end++ = *next;
    else if (end != squeezed && end[-1] != ' ')
      *end++ = ' ';
  }
  *end = '\0';
  return squeezed;
}

#define EXPLAIN(...) squeeze(RUN("explain", __VA_ARGS__))
/* For tests of the mathematics. Past N = 5000 this backend is not even planned. */
#define EXPLAIN_BRIEFLY(n) EXPLAIN(n, "--backends", "naive")

static void five_is_the_textbooks_example_with_a_circulant_matrix(void **state) {
  (void)state;
  const outcome result = RUN("explain", "5");
  assert_contains(result.out, "1 | 1 3 4 2\n      2 | 2 1 3 4\n      4 | 4 2 1 3\n      3 | 3 4 2 1\n");
  const char *text = squeeze(result);
  assert_contains(text, "N - 1 = 4 = 2^2");
  assert_contains(text, "r = 2, and its inverse is r^-1 = 3");
  assert_contains(text, "j = r^-m: 1 3 4 2 outputs, k = r^p: 1 2 4 3 ");
  assert_contains(text, "1 1 1 rational s - 1 2 1 1 real s + 1 4 2 3 imaginary s^2 + 1 ");
  assert_contains(text, "minimum, 2 * (5 - 1) = 8 multiplications");
  assert_contains(text, "j^2 mod 10: 0 1 4 9 6 ");
  assert_contains(text, "rader-winograd 10 34 ");
  assert_contains(text, "Douglas L. Jones");
  assert_contains(text,
                  "two misprints, both in the last column (j = 2). Row k = 4 ends in 1 there, but 4 * 2 = 3 mod 5. "
                  "Row k = 3 ends in 3, but 3 * 2 = 1 mod 5.");
  /* Those that refuse the length are only counted, if their names do not fit in a line. */
  assert_contains(text, "Not for this problem: ");
  for (size_t i = 0; primefft_backend_name(i); i++) {
    primefft_plan *plan = NULL;
    if (primefft_plan_create(&plan, primefft_backend_name(i), &(primefft_problem){.n = 5}) != PRIMEFFT_UNSUPPORTED)
      assert_contains(text, primefft_backend_name(i));
    primefft_plan_destroy(plan);
  }
  assert_lacks(EXPLAIN_BRIEFLY("7"), "misprint");
}

/* The number that follows the first `label`. */
static size_t number_after(const char *text, const char *label) {
  assert_contains(text, label);
  return strtoul(strstr(text, label) + strlen(label), NULL, 10);
}

/* Reads a list such as "2, -i, 0.5+3i" that follows `label`, and returns its length. */
static size_t numbers_after(const char *text, const char *label, double complex *values, size_t room) {
  assert_contains(text, label);
  const char *next = strstr(text, label) + strlen(label);
  for (size_t count = 0; count < room; next += strlen(", ")) {
    values[count] = 0;
    while (*next != ',' && *next != ' ') {
      char *end = NULL;
      double part = strtod(next, &end);
      if (end == next) { /* i alone */
        part = *next == '-' ? -1 : 1;
        end += strspn(end, "+-");
        assert_int_equal(*end, 'i');
      }
      values[count] += *end == 'i' ? part * (double complex)I : part;
      next = end + (*end == 'i');
    }
    count++;
    if (*next != ',') return count;
  }
  fail_msg("too many numbers after %s", label);
  return 0;
}

static void worked_examples_agree_with_the_definition(void **state) {
  (void)state;
  enum { LAST = 7 };
  for (size_t n = 1; n <= LAST; n++) {
    for (int transform = 0; transform_names[transform]; transform++) {
      char *length = text_format("%zu", n);
      const char *text = EXPLAIN(length, "--transform", transform_names[transform], "--backends", "naive");
      free(length);
      double complex x[LAST] = {0}, shown[LAST] = {0};
      const size_t inputs = numbers_after(text, "input x: ", x, LAST);
      const size_t outputs = numbers_after(text, "output X: ", shown, LAST);
      assert_int_equal(inputs, transform == PRIMEFFT_C2R ? n / 2 + 1 : n);
      assert_int_equal(outputs, transform == PRIMEFFT_R2C ? n / 2 + 1 : n);
      for (size_t j = inputs; j < n; j++) x[j] = conj(x[n - j]);
      const bool forward = transform == PRIMEFFT_FORWARD || transform == PRIMEFFT_R2C;
      if (n > 1) assert_contains(text, forward ? "W = exp(-2 pi" : "W = exp(+2 pi");
      for (size_t k = 0; k < outputs; k++) {
        double complex sum = 0;
        for (size_t j = 0; j < n; j++)
          sum += x[j] * cexp((forward ? -2 : 2) * M_PI * (double)(j * k) / (double)n * (double complex)I);
        assert_true(cabs(sum - shown[k]) < 1e-3);
        if (transform == PRIMEFFT_C2R) assert_true(cimag(shown[k]) == 0);
      }
    }
  }
  assert_lacks(EXPLAIN_BRIEFLY("8"), "worked example");
}

static void worked_examples_show_their_steps(void **state) {
  (void)state;
  const char *text = EXPLAIN_BRIEFLY("5");
  assert_contains(text, "input x: 2, 7, 1, 8, 3 ");
  assert_contains(text, " 0 1 7 1 0.309-0.951i 1 3 8 2 -0.809-0.588i 2 4 3 4 0.309+0.951i 3 2 1 3 -0.809+0.588i ");
  assert_contains(text, "y(1) = 7 b(1) + 8 b(0) + 3 b(3) + 1 b(2) ");
  assert_contains(text, " 2 -4.191-0.31i 4 -2.191-0.31i ");
  text = EXPLAIN_BRIEFLY("4");
  assert_contains(text, "j1 = 0 2 7 j1 = 1 1 8 ");
  assert_contains(text, "k1 = 0 3 15 k1 = 1 1 -1 ");
  assert_contains(text, "k1 = 0 1 1 k1 = 1 1 -i ");
  assert_contains(text, "k1 = 0 18 -12 k1 = 1 1+i 1-i ");
}

static void seventeen_connects_the_minimum_with_the_counts(void **state) {
  (void)state;
  const char *text = EXPLAIN("17");
  assert_contains(text, "promised 52 multiplications");
  assert_contains(text, "winograd-min: 246 = 52 + 194.");
  assert_contains(text, " 16 8 15 D2^3 27 8 4 7 D2^2 9 4 2 3 D2 3 2 1 1 1 1 1 1 1 sum 27 41 ");
  assert_contains(text, "its 2 * 41 = 82.");
  assert_contains(text, "D2^3 takes 8 coefficients, and 27 products");
  assert_contains(text, "T8 takes 8 coefficients, and 15 products");
  assert_contains(text, "Read it as 4 x 4");
  text = EXPLAIN_BRIEFLY("17");
  assert_contains(text, "No plan here is made that way");
  assert_lacks(text, "The notation");
}

/* In scalar code nothing may be left to blame on the vectors. */
static void the_blocks_account_for_the_counts_of_any_prime(void **state) {
  (void)state;
  static const char *const primes[] = {"3", "7", "11", "13", "19", "29", "47", "61", "67", "107", "839"};
  for (size_t i = 0; i < COUNT_OF(primes); i++) {
    const char *text = EXPLAIN(primes[i], "--backends", "rader-winograd,winograd-min");
    const size_t measured = number_after(strstr(text, "multiplications additions"), "rader-winograd ");
    assert_int_equal(2 * number_after(text, "that is its 2 * "), measured);
    if (strstr(text, "winograd-min: "))
      assert_int_equal(number_after(strstr(text, "winograd-min: "), "= "), number_after(text, "promised "));
    else
      assert_contains(text, "No plan here aims at that minimum");
  }
  const char *text = EXPLAIN("23", "--backends", "rader-winograd");
  assert_contains(text, "padded to 12 45 ");
  assert_contains(text, "would be 184. Code without loops leaves out 24 ");
  assert_contains(EXPLAIN("1009", "--backends", "rader-winograd"), "blocks that the plan does not list.");
}

static void assert_words(const char *step, const char *expected) {
  char *words = notation_in_words(step);
  assert_non_null(words);
  assert_contains(words, expected);
  free(words);
}

static void plans_are_put_in_words(void **state) {
  (void)state;
  assert_words("fft(padded to 2048 = 4 x 8 x 8 | 8)", "FFTs of length 2048, in passes of radix 4, 8, 8 and 8.");
  assert_words(
      "mixed-radix(207 = 23 x 9, by rows, real columns in pairs) on 2 threads",
      "DFTs of length 23, twiddle factors, and DFTs of length 9. The first DFTs run one at a time, which suits "
      "a long prime. Two real columns are read as one complex one. 2 threads");
  assert_words("winograd(28 = 4x7, loops) blocks 28:D3.D2^2 2 and 3 more, lanes across 4 rows",
               "sides 4 and 7, in loops. The list of blocks leaves out 3. The batch goes 4 ");
  assert_null(notation_in_words("fft(36 = 12 x..."));
  assert_null(notation_in_words("rader(5, root 2) backwards"));
  const char *text = EXPLAIN("17", "--backends", "auto,direct,rader-fft");
  assert_contains(text, "Rader's conversion at length 17 permutes the data by the powers of 3");
  assert_contains(text, "auto takes the same plan as ");
  text = EXPLAIN("47", "--batch", "8", "--layout", "columns", "--backends", "naive");
  assert_contains(text, "The strided data goes in and out through a buffer");
  assert_contains(text, "bench --sizes 47 --batch 8 --layout columns ");
}

static void assert_all_steps_have_words(const primefft_problem *problem) {
  for (size_t i = 0; primefft_backend_name(i); i++) {
    const char *backend = primefft_backend_name(i);
    primefft_plan *plan = NULL;
    if (problem->n > 300 && strstr(backend, "winograd")) continue; /* slow to plan */
    if (primefft_plan_create(&plan, backend, problem) != PRIMEFFT_OK) continue;
    const char *rest = primefft_plan_description(plan);
    for (char *step; (step = notation_next_step(&rest)); free(step)) {
      char *words = notation_in_words(step);
      if (!words && !text_ends_with(step, "...")) fail_msg("explain/notation.c has no words for '%s'", step);
      free(words);
    }
    primefft_plan_destroy(plan);
  }
}

static void every_step_that_the_library_prints_has_words(void **state) {
  (void)state;
  static const size_t lengths[] = {1, 2, 7, 16, 29, 47, 60, 64, 105, 167, 207, 241, 334, 1219, 5040, 14842};
  static const primefft_problem forms[] = {{.batch = 1, .isa = PRIMEFFT_ISA_SCALAR},
                                           {.batch = 1, .threads = 2},
                                           {.batch = 64, .threads = 2, .precision = PRIMEFFT_F32}};
  for (size_t i = 0; i < COUNT_OF(lengths); i++) {
    for (size_t form = 0; form < COUNT_OF(forms); form++) {
      for (int transform = 0; transform_names[transform]; transform++) {
        primefft_problem problem = forms[form];
        problem.n = lengths[i];
        problem.transform = (primefft_transform)transform;
        assert_all_steps_have_words(&problem);
        if (problem.batch == 1) continue;
        problem = problem_in_layout(problem, LAYOUT_COLUMNS);
        assert_all_steps_have_words(&problem);
      }
    }
  }
}

static void backends_that_do_not_apply_get_one_line(void **state) {
  (void)state;
  const char *text = expect_status(0, RUN("explain", "34")).out;
  assert_contains(text, " (--backends NAME says why).\n\n");
  const char *line = strstr(text, "\nNot for this problem: ");
  assert_non_null(line);
  assert_ptr_equal(strchr(line + 1, '\n'), strstr(line, "\n\n"));
  assert_lacks(text, "pfa");
  assert_lacks(text, "needs a prime length");
  assert_contains(EXPLAIN("34", "--backends", "rader-fft"), "rader-fft Rader's conversion needs a prime length");
}

static void cyclotomic_blocks(void **state) {
  (void)state;
  const char *text = EXPLAIN_BRIEFLY("61");
  assert_contains(text, "has 12 cyclotomic factors");
  assert_contains(text, " 12 4 7 imaginary s^4 - s^2 + 1 ");
  assert_contains(text, " 10 4 7 real s^4 - s^3 + s^2 - s + 1 ");
  assert_contains(text, " 15 8 15 real s^8 - s^7 + s^5 - s^4 + s^3 ... + 1 ");
  assert_contains(text, "2 * 60 - 12 = 108 products");
  assert_lacks(text, "k\\j");
  assert_contains(EXPLAIN_BRIEFLY("65537"), " 65536 32768 65535 imaginary s^32768 + 1 ");
  text = EXPLAIN_BRIEFLY("55441");
  assert_contains(text, "has 120 cyclotomic factors");
  assert_contains(text, "(102 more blocks)");
}

static void roots_and_counts_are_the_librarys(void **state) {
  (void)state;
  static const size_t primes[] = {2, 7, 23, 41, 191, 409};
  for (size_t i = 0; i < COUNT_OF(primes); i++) {
    primefft_plan *plan = NULL;
    primefft_counts counts;
    const primefft_problem problem = {.n = primes[i], .isa = PRIMEFFT_ISA_SCALAR};
    assert_int_equal(primefft_plan_create(&plan, "rader-fft", &problem), PRIMEFFT_OK);
    assert_int_equal(primefft_plan_counts(plan, &counts), PRIMEFFT_OK);
    char *n = text_format("%zu", primes[i]), *root = text_format("root %zu)", least_primitive_root(primes[i]));
    char *row = text_format("rader-fft %.0f %.0f ", counts.muls + counts.fmas, counts.adds + counts.fmas);
    const char *text = EXPLAIN(n, "--backends", "rader-fft");
    assert_contains(primefft_plan_description(plan), root);
    assert_contains(text, primefft_plan_description(plan));
    assert_contains(text, row);
    free(row);
    free(root);
    free(n);
    primefft_plan_destroy(plan);
  }
}

static void composite_lengths_say_what_applies_instead(void **state) {
  (void)state;
  const char *text = EXPLAIN("15");
  assert_contains(text, "N = 15 = 3 * 5 is composite");
  assert_contains(text, "3 * 5 = 0 mod 15, so 3 has no inverse. Only 8 of those 14");
  assert_contains(text, "are 13 and 17");
  assert_contains(text, "mod 15 0 6 12 3 9 10 1 7 13 4 5 11 2 8 14 output");
  assert_contains(text, "mod 15 0 3 6 9 12 5 8 11 14 2 10 13 1 4 7 Split");
  assert_contains(text, "chirpz(15)");
  assert_contains(EXPLAIN_BRIEFLY("720720"), "each of 16, 9, 5, 7, 11, 13.");
  assert_contains(EXPLAIN_BRIEFLY("81"), "9 DFTs of length 9");
}

static void the_split_is_shown_as_a_tree(void **state) {
  (void)state;
  const char *text = expect_status(0, RUN("explain", "14842", "--transform", "r2c", "--backends", "auto")).out;
  assert_contains(text, "1. 82 DFTs of length 181");
  assert_contains(text, "\n    real(14842) as complex(7421)\n      mixed-radix(7421 = ");
  assert_contains(text, "rader(181, root 2)");
}

static void the_shortest_and_the_longest_lengths(void **state) {
  (void)state;
  assert_contains(EXPLAIN("1"), "X(0) = x(0)");
  assert_contains(EXPLAIN("2"), "X(1) = x(0) - x(1)");
  const char *text = EXPLAIN("67108859");
  assert_contains(text, "N - 1 = 67108858 = 2 * 479 * 70051");
  assert_contains(text, "r = 2, and its inverse is r^-1 = 33554430");
  assert_contains(text, "only for the backends that you name");
  assert_true(strlen(text) < 5000);
  assert_contains(EXPLAIN("67108864"), "does apply, is 67108859.");
}

static void a_backend_that_fails_is_named(void **state) {
  (void)state;
  const outcome result = RUN("explain", "7", "--plugin", SPECIMENS, "--backends", "fails-to-plan,correct");
  assert_contains(expect_status(1, result).out, "no licence");
}

static void bad_input_prints_only_its_cause(void **state) {
  (void)state;
  const struct {
    outcome result;
    const char *cause;
  } cases[] = {{RUN("explain"), "one length"},
               {RUN("explain", "5", "7"), "one length"},
               {RUN("explain", "0"), "the length: '0'"},
               {RUN("explain", "-5"), "the length: '-5'"},
               {RUN("explain", "five"), "the length: 'five'"},
               {RUN("explain", "67108865"), "67108864"},
               {RUN("explain", "5", "--batch", "0"), "--batch"},
               {RUN("explain", "1000", "--batch", "1000000"), "--batch"},
               {RUN("explain", "5", "--layout", "tiles"), "--layout"},
               {RUN("explain", "5", "--threads", "0"), "--threads"},
               {RUN("explain", "5", "--isa", "mmx"), "the known ones"},
               {RUN("explain", "5", "--backends", "best"), "unknown backend"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    assert_contains(expect_status(2, cases[i].result).err, cases[i].cause);
    assert_string_equal(cases[i].result.out, "");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {SCRATCH_TEST(five_is_the_textbooks_example_with_a_circulant_matrix),
                                     SCRATCH_TEST(worked_examples_agree_with_the_definition),
                                     SCRATCH_TEST(worked_examples_show_their_steps),
                                     SCRATCH_TEST(seventeen_connects_the_minimum_with_the_counts),
                                     SCRATCH_TEST(the_blocks_account_for_the_counts_of_any_prime),
                                     SCRATCH_TEST(plans_are_put_in_words),
                                     SCRATCH_TEST(every_step_that_the_library_prints_has_words),
                                     SCRATCH_TEST(backends_that_do_not_apply_get_one_line),
                                     SCRATCH_TEST(cyclotomic_blocks),

                                     SCRATCH_TEST(roots_and_counts_are_the_librarys),
                                     SCRATCH_TEST(composite_lengths_say_what_applies_instead),
                                     SCRATCH_TEST(the_split_is_shown_as_a_tree),
                                     SCRATCH_TEST(the_shortest_and_the_longest_lengths),
                                     SCRATCH_TEST(a_backend_that_fails_is_named),
                                     SCRATCH_TEST(bad_input_prints_only_its_cause)};
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  free(squeezed);
  return failures;
}
