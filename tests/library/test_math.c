/* algorithms/math: number theory against brute force, and roots and double-double arithmetic against MPFR. */
#include <math.h>
#include <stdlib.h>

#include "library/cases.h"
#include "math/primes.h"
#include "math/roots.h"

#include <mpfr.h>

enum { BITS = 200 };

static void primes_match_a_sieve(void **state) {
  (void)state;
  enum { LIMIT = 70000 };
  bool *composite = allocate(LIMIT);
  composite[0] = composite[1] = true;
  for (size_t n = 0; n < LIMIT; n++) {
    assert_int_equal(pf_is_prime(n), !composite[n]);
    for (size_t multiple = 2 * n; !composite[n] && multiple < LIMIT; multiple += n) composite[multiple] = true;
  }
  free(composite);
  assert_true(pf_is_prime(16777259) && pf_is_prime(67108859) && pf_is_prime(4294967291));
  assert_false(pf_is_prime((size_t)65521 * 65521) || pf_is_prime(4294967295));
}

static void check_factors(size_t n) {
  const pf_factors factors = pf_factorize(n);
  size_t product = 1;
  for (size_t i = 0; i < factors.count; i++) {
    assert_true(pf_is_prime(factors.prime[i]) && factors.exponent[i] > 0);
    assert_true(i == 0 || factors.prime[i - 1] < factors.prime[i]);
    for (size_t power = 0; power < factors.exponent[i]; power++) product *= factors.prime[i];
  }
  assert_int_equal(product, n);
}

static void factors_multiply_back(void **state) {
  (void)state;
  for (size_t n = 1; n < 5000; n++) check_factors(n);
  check_factors(223092870); /* the first nine primes */
  check_factors(PRIMEFFT_MAX_N);
  check_factors(4294967295);
}

static void small_functions_match_their_definitions(void **state) {
  (void)state;
  for (size_t a = 1; a < 40; a++)
    for (size_t b = 1; b < 40; b++) {
      size_t divisor = a;
      while (a % divisor != 0 || b % divisor != 0) divisor--;
      assert_int_equal(pf_gcd(a, b), divisor);
      assert_int_equal(pf_divide_up(a, b), (size_t)ceil((double)a / (double)b));
      for (size_t exponent = 0, power = 1 % b; exponent < 20; exponent++, power = power * a % b)
        assert_int_equal(pf_power_mod(a, exponent, b), power);
    }
  assert_int_equal(pf_gcd(0, 6), 6);
  assert_int_equal(pf_power_mod(4000000000, 4294967290, 4294967291), 1); /* Fermat, with products near 2^64 */
}

static size_t order_of(size_t residue, size_t prime) {
  size_t order = 1;
  for (uint64_t power = residue; power != 1; power = power * residue % prime) order++;
  return order;
}

static void check_primitive_root(size_t prime) {
  size_t least = 1;
  while (order_of(least, prime) != prime - 1) least++;
  assert_int_equal(pf_primitive_root(prime), least);
}

static void primitive_roots_are_the_least(void **state) {
  (void)state;
  for (size_t n = 2; n < 2000; n++)
    if (pf_is_prime(n)) check_primitive_root(n);
  check_primitive_root(65537);
  check_primitive_root(110881);
  assert_int_equal(pf_primitive_root(5), 2); /* the textbook's example, in which the inverse is 3 */
  assert_int_equal(pf_power_mod(2, 5 - 2, 5), 3);
}

static void tables_of_powers_are_the_powers(void **state) {
  (void)state;
  static const size_t moduli[] = {2, 3, 1009, 65537, 67108859, 2147483647}, bases[] = {1, 2, 113, 2147483646};
  uint32_t powers[3000];
  for (size_t i = 0; i < sizeof moduli / sizeof *moduli; i++)
    for (size_t j = 0; j < sizeof bases / sizeof *bases; j++) {
      pf_powers_mod(bases[j], moduli[i], sizeof powers / sizeof *powers, powers);
      for (size_t k = 0; k < sizeof powers / sizeof *powers; k++)
        assert_int_equal(powers[k], pf_power_mod(bases[j], k, moduli[i]));
    }
}

static void set_dd(mpfr_t exact, pf_dd value) {
  mpfr_set_d(exact, value.hi, MPFR_RNDN);
  mpfr_add_d(exact, exact, value.lo, MPFR_RNDN);
}

static double distance(const mpfr_t exact, pf_dd value) {
  MPFR_DECL_INIT(difference, BITS);
  set_dd(difference, value);
  mpfr_sub(difference, difference, exact, MPFR_RNDN);
  return fabs(mpfr_get_d(difference, MPFR_RNDN));
}

static void double_doubles_keep_30_digits(void **state) {
  (void)state;
  static const struct {
    pf_dd (*ours)(pf_dd, pf_dd);
    int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
  } operations[] = {{pf_dd_add, mpfr_add}, {pf_dd_sub, mpfr_sub}, {pf_dd_mul, mpfr_mul}, {pf_dd_div, mpfr_div}};
  MPFR_DECL_INIT(x, BITS);
  MPFR_DECL_INIT(y, BITS);
  for (int i = 1; i < 500; i++) {
    /* Every fifth pair shares its leading part, so that the difference cancels. */
    const pf_dd a = {sin(i) * i, sin(i) * 3e-17 * cos(i)};
    const double leading = i % 5 == 0 ? a.hi : cos(3 * i) / i;
    const pf_dd b = {leading, leading * 2e-17 * sin(7 * i)};
    for (size_t j = 0; j < LENGTH_OF(operations); j++) {
      set_dd(x, a);
      set_dd(y, b);
      operations[j].exact(x, x, y, MPFR_RNDN);
      const pf_dd result = operations[j].ours(a, b);
      assert_true(distance(x, result) <= 1e-30 * fabs(result.hi));
      assert_true(result.hi + result.lo == result.hi);
    }
  }
}

/* The larger error of the two parts, as an approximation of exp(-2 pi i k / n). */
static double root_error(size_t k, size_t n, pf_dd_complex root) {
  MPFR_DECL_INIT(angle, BITS);
  MPFR_DECL_INIT(re, BITS);
  MPFR_DECL_INIT(im, BITS);
  mpfr_const_pi(angle, MPFR_RNDN);
  mpfr_mul_si(angle, angle, -2 * (long)k, MPFR_RNDN);
  mpfr_div_ui(angle, angle, n, MPFR_RNDN);
  mpfr_sin_cos(im, re, angle, MPFR_RNDN);
  return isnan(root.re.hi + root.im.hi) ? HUGE_VAL : fmax(distance(re, root.re), distance(im, root.im));
}

static const size_t orders[] = {1, 2, 3, 4, 5, 8, 13, 127, 128, 1009, 4096, 92698, 1000003, 2 * PRIMEFFT_MAX_N};

static void double_double_roots_keep_30_digits(void **state) {
  (void)state;
  for (size_t i = 0; i < LENGTH_OF(orders); i++)
    for (size_t n = orders[i], k = 0; k < 2 * n; k += 1 + n / 61) {
      const pf_dd_complex root = pf_dd_root(k, n);
      assert_true(root_error(k, n, root) < 1e-30);
      assert_true(root_error(2 * k, n, pf_dd_complex_mul(root, root)) < 1e-30);
    }
  static const double quarter_turns[4][2] = {{1, 0}, {0, -1}, {-1, 0}, {0, 1}};
  for (size_t turn = 0; turn < 4; turn++) {
    const pf_dd_complex root = pf_dd_root(7 * turn, 28);
    assert_true(root.re.hi == quarter_turns[turn][0] && root.im.hi == quarter_turns[turn][1]);
    assert_true(root.re.lo == 0 && root.im.lo == 0);
  }
}

/* Correct rounding errs by up to 2^-54 between 1/2 and 1. */
static void tables_of_roots_are_almost_correctly_rounded(void **state) {
  (void)state;
  for (size_t i = 0; i < LENGTH_OF(orders); i++) {
    const size_t n = orders[i];
    pf_arena arena = {0};
    pf_roots roots;
    assert_true(pf_roots_init(&roots, &arena, n));
    for (size_t from_end = 0; from_end < n; from_end += 1 + n / 997) {
      const size_t k = n - 1 - from_end;
      const pf_complex root = pf_root(&roots, k);
      assert_true(root_error(k, n, (pf_dd_complex){pf_dd_of(root.re), pf_dd_of(root.im)}) < 1.4 * 0x1p-54);
    }
    pf_arena_release(&arena);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(primes_match_a_sieve),
      cmocka_unit_test(factors_multiply_back),
      cmocka_unit_test(small_functions_match_their_definitions),
      cmocka_unit_test(primitive_roots_are_the_least),
      cmocka_unit_test(tables_of_powers_are_the_powers),
      cmocka_unit_test(double_doubles_keep_30_digits),
      cmocka_unit_test(double_double_roots_keep_30_digits),
      cmocka_unit_test(tables_of_roots_are_almost_correctly_rounded),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
