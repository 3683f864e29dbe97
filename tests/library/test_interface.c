/* The public functions: their defaults, what they tell about a plan, and their answers to bad arguments. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"

static void check_failure(primefft_status status, primefft_status expected, const char *cause) {
  assert_int_equal(status, expected);
  if (!strstr(primefft_last_error(), cause)) fail_msg("'%s' does not say '%s'", primefft_last_error(), cause);
}

static void check_refused(const primefft_backend *backend, const primefft_problem *problem, primefft_status expected,
                          const char *cause) {
  char not_a_plan;
  primefft_plan *plan = (primefft_plan *)&not_a_plan;
  check_failure(primefft_plan_create_with(&plan, backend, problem), expected, cause);
  assert_null(plan);
}

static void bad_problems_are_refused_with_their_cause(void **state) {
  (void)state;
  static const struct {
    primefft_problem problem;
    const char *cause;
  } bad[] = {
      {{.n = 0}, "n is 0"},
      {{.n = PRIMEFFT_MAX_N + 1}, "from 1 to 67108864"},
      {{.n = SIZE_MAX}, "from 1 to"},
      {{.n = 5, .batch = SIZE_MAX}, "batch"},
      {{.n = 16, .batch = SIZE_MAX / 256 + 1}, "batch"}, /* its size in bytes wraps to 0 */
      {{.n = 5, .precision = (primefft_precision)2}, "precision"},
      {{.n = 5, .precision = (primefft_precision)-1}, "precision"},
      {{.n = 5, .transform = (primefft_transform)4}, "transform"},
      {{.n = 5, .transform = (primefft_transform)-1}, "transform"},
      {{.n = 5, .isa = (primefft_isa)99}, "instruction set"},
      {{.n = 5, .isa = (primefft_isa)-1}, "instruction set"},
      {{.n = 5, .reserved[15] = 1}, "reserved"},
  };
  for (size_t i = 0; i < LENGTH_OF(bad); i++) {
    check_refused(backend_named("naive"), &bad[i].problem, PRIMEFFT_BAD_ARGUMENT, bad[i].cause);
    assert_int_equal(primefft_input_bytes(&bad[i].problem), 0);
    assert_int_equal(primefft_output_bytes(&bad[i].problem), 0);
  }
}

static void an_unknown_backend_lists_the_known_ones(void **state) {
  (void)state;
  char long_name[2000] = "";
  memset(long_name, 'x', sizeof long_name - 1);
  const char *const names[] = {"", "naiv", "NAIVE", "%s%n", "fftw", long_name};
  for (size_t i = 0; i < LENGTH_OF(names); i++) {
    primefft_plan *plan;
    const primefft_status status = primefft_plan_create(&plan, names[i], &(primefft_problem){.n = 5});
    assert_null(plan);
    for (size_t j = 0; primefft_backend_name(j); j++)
      check_failure(status, PRIMEFFT_BAD_ARGUMENT, primefft_backend_name(j));
  }
}

static void null_pointers_are_refused(void **state) {
  (void)state;
  const primefft_problem problem = {.n = 1};
  primefft_plan *plan;
  check_failure(primefft_plan_create(NULL, "naive", &problem), PRIMEFFT_BAD_ARGUMENT, "place for the plan");
  check_failure(primefft_plan_create(&plan, NULL, &problem), PRIMEFFT_BAD_ARGUMENT, "name");
  check_failure(primefft_plan_create(&plan, "naive", NULL), PRIMEFFT_BAD_ARGUMENT, "problem");
  check_refused(NULL, &problem, PRIMEFFT_BAD_ARGUMENT, "backend");

  double in[2] = {0}, out[2];
  primefft_counts counts;
  assert_int_equal(primefft_plan_create(&plan, "naive", &problem), PRIMEFFT_OK);
  check_failure(primefft_execute(NULL, in, out), PRIMEFFT_BAD_ARGUMENT, "plan");
  check_failure(primefft_execute(plan, NULL, out), PRIMEFFT_BAD_ARGUMENT, "input");
  check_failure(primefft_execute(plan, in, NULL), PRIMEFFT_BAD_ARGUMENT, "output");
  check_failure(primefft_execute_with_scratch(NULL, in, out, out), PRIMEFFT_BAD_ARGUMENT, "plan");
  check_failure(primefft_execute_with_scratch(plan, in, out, NULL), PRIMEFFT_BAD_ARGUMENT, "scratch");
  check_failure(primefft_plan_counts(NULL, &counts), PRIMEFFT_BAD_ARGUMENT, "NULL");
  check_failure(primefft_plan_counts(plan, NULL), PRIMEFFT_BAD_ARGUMENT, "NULL");
  primefft_plan_destroy(plan);

  primefft_plan_destroy(NULL);
  assert_int_equal(primefft_plan_scratch_bytes(NULL) + primefft_plan_bytes(NULL) + primefft_input_bytes(NULL), 0);
  assert_string_equal(primefft_plan_description(NULL), "");
  assert_string_equal(primefft_plan_isa(NULL), "");
  assert_string_equal(primefft_plan_note(NULL), "");
  assert_true(primefft_plan_error_bound(NULL) == 0);
}

static void buffer_sizes_follow_the_layout(void **state) {
  (void)state;
  static const struct {
    primefft_problem problem;
    size_t in, out;
  } sizes[] = {
      {{.n = 7}, 112, 112},
      {{.n = 7, .batch = 3, .precision = PRIMEFFT_F32, .transform = PRIMEFFT_BACKWARD}, 168, 168},
      {{.n = 7, .transform = PRIMEFFT_R2C}, 56, 64},
      {{.n = 8, .batch = 2, .precision = PRIMEFFT_F32, .transform = PRIMEFFT_C2R}, 80, 64},
      {{.n = PRIMEFFT_MAX_N}, (size_t)1 << 30, (size_t)1 << 30},
  };
  for (size_t i = 0; i < LENGTH_OF(sizes); i++) {
    assert_int_equal(primefft_input_bytes(&sizes[i].problem), sizes[i].in);
    assert_int_equal(primefft_output_bytes(&sizes[i].problem), sizes[i].out);
  }
}

/* Programs that are already built depend on these. */
static void public_structs_keep_their_sizes(void **state) {
  (void)state;
  if (sizeof(void *) != 8) skip();
  assert_int_equal(sizeof(primefft_problem), 128);
  assert_int_equal(sizeof(primefft_counts), 128);
  assert_int_equal(sizeof(primefft_instance), 696);
  assert_int_equal(sizeof(primefft_backend), 184);
}

static void names_and_messages_are_distinct(void **state) {
  (void)state;
  for (size_t i = 0; primefft_backend_name(i); i++) {
    assert_ptr_equal(backend_named(primefft_backend_name(i)), primefft_builtin_backend(i));
    assert_non_null(primefft_builtin_backend(i)->summary);
  }
  assert_null(primefft_backend_name(SIZE_MAX));
  for (primefft_status a = PRIMEFFT_OK; a <= PRIMEFFT_FAILED; a++)
    for (primefft_status b = a + 1; b <= PRIMEFFT_FAILED + 1; b++)
      assert_string_not_equal(primefft_status_message(a), primefft_status_message(b));
  char version[32];
  (void)snprintf(version, sizeof version, "%d.%d.%d", PRIMEFFT_VERSION_MAJOR, PRIMEFFT_VERSION_MINOR,
                 PRIMEFFT_VERSION_PATCH);
  assert_string_equal(primefft_version(), version);
}

static void the_default_is_the_best_instruction_set(void **state) {
  (void)state;
  primefft_isa best = PRIMEFFT_ISA_SCALAR;
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    if (primefft_isa_available(isa)) best = isa;
  primefft_plan *plan;
  assert_int_equal(primefft_plan_create(&plan, "naive", &(primefft_problem){.n = 101}), PRIMEFFT_OK);
  assert_string_equal(primefft_plan_isa(plan), primefft_isa_name(best));
  primefft_plan_destroy(plan);

  const primefft_isa foreign = best == PRIMEFFT_ISA_NEON ? PRIMEFFT_ISA_AVX2 : PRIMEFFT_ISA_NEON;
  assert_false(primefft_isa_available(foreign));
  for (size_t i = 0; primefft_builtin_backend(i); i++)
    check_refused(primefft_builtin_backend(i), &(primefft_problem){.n = 5, .isa = foreign}, PRIMEFFT_UNSUPPORTED,
                  primefft_isa_name(foreign));
}

static void check_counts(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = backend->count ? plan_case(backend, problem) : NULL;
  if (!plan) return;
  primefft_counts first, second;
  assert_int_equal(primefft_plan_counts(plan, &first), PRIMEFFT_OK);
  assert_int_equal(primefft_plan_counts(plan, &second), PRIMEFFT_OK);
  assert_memory_equal(&first, &second, sizeof first);
  /* X(0) alone takes n - 1 additions, and at this length some constants are irrational. */
  assert_true(first.adds + first.fmas >= (double)problem->n - 1);
  assert_true(first.muls + first.fmas > 0 && first.rational_muls < first.muls + first.fmas);
  if (problem->isa == PRIMEFFT_ISA_SCALAR && is_complex(problem) && strcmp(backend->name, "naive") == 0)
    assert_true(first.muls == 4.0 * (double)(problem->n * problem->n));
  primefft_plan_destroy(plan);
}

static void counts_are_repeatable_and_plausible(void **state) {
  (void)state;
  for_each_case(7, 1, check_counts);
  for_each_case(7, 3, check_counts);
}

/* ---- A user's descriptor ---- */

static int calls, destroyed;

static primefft_status fail_on_second_row(const void *state, const void *in, void *out, void *scratch) {
  (void)state, (void)in, (void)out, (void)scratch;
  return ++calls == 2 ? PRIMEFFT_FAILED : PRIMEFFT_OK;
}

/* Forgets `execute` at n = 1, and fails at n = 2 with a note that has no end. */
static primefft_status plan_carelessly(const primefft_problem *problem, primefft_instance *instance) {
  if (problem->n == 2) {
    memset(instance->note, '!', sizeof instance->note);
    return PRIMEFFT_FAILED;
  }
  if (problem->n != 1) instance->execute = fail_on_second_row;
  return PRIMEFFT_OK;
}

static void count_destruction(void *state) {
  (void)state;
  destroyed++;
}

static const primefft_backend careless = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                          .name = "careless",
                                          .plan = plan_carelessly,
                                          .destroy = count_destruction};

static void bad_descriptors_are_refused(void **state) {
  (void)state;
  const primefft_problem problem = {.n = 3};
  primefft_backend other = careless;
  other.interface_version++;
  check_refused(&other, &problem, PRIMEFFT_BAD_ARGUMENT, "interface version");
  other = careless;
  other.plan = NULL;
  check_refused(&other, &problem, PRIMEFFT_BAD_ARGUMENT, "plan()");

  destroyed = 0;
  check_refused(&careless, &(primefft_problem){.n = 1}, PRIMEFFT_FAILED, "no execute");
  assert_int_equal(destroyed, 1);
  check_refused(&careless, &(primefft_problem){.n = 2}, PRIMEFFT_FAILED, "!!!");
  assert_int_equal(strlen(primefft_last_error()), PRIMEFFT_TEXT_BYTES - 1);
  assert_int_equal(destroyed, 1);
}

static void a_minimal_backend_gets_the_defaults(void **state) {
  (void)state;
  primefft_plan *plan;
  const primefft_problem problem = {.n = 3, .batch = 3, .transform = PRIMEFFT_R2C};
  assert_int_equal(primefft_plan_create_with(&plan, &careless, &problem), PRIMEFFT_OK);
  assert_int_equal(primefft_plan_scratch_bytes(plan) + primefft_plan_bytes(plan), 0);
  assert_string_equal(primefft_plan_isa(plan), "");
  assert_true(primefft_plan_error_bound(plan) > 2e-16 && primefft_plan_error_bound(plan) < 1e-14);
  primefft_counts counts;
  check_failure(primefft_plan_counts(plan, &counts), PRIMEFFT_UNSUPPORTED, "careless");

  double in[9] = {0}, out[12];
  calls = 0;
  check_failure(primefft_execute(plan, out, out), PRIMEFFT_BAD_ARGUMENT, "in place");
  assert_int_equal(primefft_execute_with_scratch(plan, in, out, NULL), PRIMEFFT_FAILED);
  assert_int_equal(calls, 2);
  primefft_plan_destroy(plan);
}

int main(int argc, char **argv) {
  choose_backends(argc, argv);
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(bad_problems_are_refused_with_their_cause),
      cmocka_unit_test(an_unknown_backend_lists_the_known_ones),
      cmocka_unit_test(null_pointers_are_refused),
      cmocka_unit_test(buffer_sizes_follow_the_layout),
      cmocka_unit_test(public_structs_keep_their_sizes),
      cmocka_unit_test(names_and_messages_are_distinct),
      cmocka_unit_test(the_default_is_the_best_instruction_set),
      CASE_TEST(counts_are_repeatable_and_plausible),
      cmocka_unit_test(bad_descriptors_are_refused),
      cmocka_unit_test(a_minimal_backend_gets_the_defaults),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
