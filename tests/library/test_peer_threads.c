/* The peers that have threads: they are right, they use them, and a forked child does not wait for them. */
#define _POSIX_C_SOURCE 200809L
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "library/samples.h"
#include "library/workers.h"

static const char *const peers[] = {"fftw-estimate", "mkl", "ducc"};

static void for_each_peer(family cases, case_check *check) {
  for (size_t i = 0; i < LENGTH_OF(peers); i++) {
    cases.backend = peers[i];
    if (backend_named(peers[i])) for_each_case_in(cases, check);
  }
}

/* A peer is given no more threads than there are processors. */
static void need_processors(void) {
  if (usable_processors() < 2) skip();
}

static bool is_right(const primefft_plan *plan, const primefft_problem *problem) {
  void *out = transformed(plan, problem, sample_input(problem));
  const bool right = relative_error(problem, out, sample_output(problem)) <= primefft_plan_error_bound(plan);
  free(out);
  return right;
}

/* This runs first. ducc0 starts its idle pool for any long transform, but none here. */
static void check_alone(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = plan_case(backend, problem);
  assert_true(is_right(plan, problem));
  assert_int_equal(thread_count(), 1);
  primefft_plan_destroy(plan);
}

static void the_default_starts_no_thread(void **state) {
  (void)state;
  for_each_peer((family){.n = 1009, .batch = 131, .one_in = 3}, check_alone);
}

static void check_trial(const primefft_backend *backend, const primefft_problem *problem) {
  void *out = allocate(primefft_output_bytes(problem));
  const trial_result result = run_trial(backend, problem, true, sample_input(problem), out);
  assert_true(was_planned(backend, problem, result.status, result.message));
  assert_true(relative_error(problem, out, sample_output(problem)) <= result.error_bound);
  free(out);
}

/* The last two are lengths that ducc0 splits into a matrix. */
static void threads_give_right_answers(void **state) {
  (void)state;
  static const family families[] = {
      {.n = 7, .batch = 3, .threads = UINT32_MAX},
      {.n = 61, .batch = 1031, .threads = UINT32_MAX},
      {.n = 500, .batch = 131, .layout = SOME_COLUMNS, .threads = 2},
      {.n = 500, .batch = 131, .layout = SLIDING_WINDOW, .threads = 3, .one_in = 3},
      {.n = 40009, .batch = 1, .threads = 2, .one_in = 3},
      {.n = (size_t)367 * 359, .batch = 1, .threads = 2, .one_in = 3},
      {.n = (size_t)360 * 375, .batch = 1, .layout = EVEN_ELEMENTS, .threads = 2, .one_in = 3},
  };
  for (size_t i = 0; i < LENGTH_OF(families); i++) for_each_peer(families[i], check_trial);
}

static void check_in_use(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = plan_case(backend, problem);
  const bool declines = problem->batch == 1 && strstr(primefft_plan_note(plan), "generic kernels"); /* MKL's do */
  if (!declines && !other_threads_take_part(plan, problem))
    fail_msg("%s keeps to one thread at n = %zu, batch %zu", backend->name, problem->n, problem->batch);
  primefft_plan_destroy(plan);
}

static void threads_are_used(void **state) {
  (void)state;
  need_processors();
  for_each_peer((family){.n = 1009, .batch = 128, .threads = 2}, check_in_use);
  const primefft_problem others[] = {with_layout((primefft_problem){.n = 61, .batch = 2048, .threads = 2}, COLUMNS),
                                     {.n = 1 << 18, .batch = 1, .threads = 2}};
  for (size_t i = 0; i < LENGTH_OF(peers); i++)
    for (size_t j = 0; j < LENGTH_OF(others) && backend_named(peers[i]); j++)
      check_in_use(backend_named(peers[i]), &others[j]);
}

/* FFTW's number of threads is a setting of its planner. */
static void fftw_keeps_each_plan_to_its_own_threads(void **state) {
  (void)state;
  need_processors();
  static const struct {
    primefft_problem problem;
    bool threaded;
  } plans[] = {{{.n = 1009, .batch = 128, .threads = 2}, true},
               {{.n = 1009, .batch = 128}, false},
               {{.n = 13, .batch = 64, .threads = 2}, false}};
  for (size_t i = 0; i < LENGTH_OF(plans); i++) {
    primefft_plan *plan = plan_case(backend_named("fftw-estimate"), &plans[i].problem);
    assert_int_equal(strstr(primefft_plan_description(plan), "-thr-") != NULL, plans[i].threaded);
    assert_int_equal(strstr(primefft_plan_note(plan), "too little work") != NULL, plans[i].problem.n == 13);
    primefft_plan_destroy(plan);
  }
}

static const primefft_problem forked_problem = {.n = 1009, .batch = 128, .threads = 2};

static bool plans_with_threads(void *backend) {
  primefft_plan *plan;
  const bool right = primefft_plan_create_with(&plan, backend, &forked_problem) == PRIMEFFT_OK &&
                     is_right(plan, &forked_problem) && thread_count() > 1;
  primefft_plan_destroy(plan);
  return right;
}

/* As the harness does, which forks between plans. */
static void a_child_gets_threads_of_its_own(void **state) {
  (void)state;
  need_processors();
  for (size_t i = 0; i < LENGTH_OF(peers); i++) {
    void *backend = (void *)backend_named(peers[i]);
    for (int round = 0; backend && round < 2; round++) {
      assert_true(plans_with_threads(backend));
      if (!succeeds_in_child(plans_with_threads, backend)) fail_msg("%s fails in a child", peers[i]);
    }
  }
}

static bool is_refused_threads(void *inherited) {
  primefft_plan *plan;
  void *out = allocate(primefft_output_bytes(&forked_problem));
  const bool failed = primefft_execute(inherited, sample_input(&forked_problem), out) == PRIMEFFT_FAILED;
  free(out);
  return failed &&
         primefft_plan_create_with(&plan, backend_named("fftw-estimate"), &forked_problem) == PRIMEFFT_UNSUPPORTED &&
         strstr(primefft_last_error(), "forked");
}

static void fftw_refuses_a_child_that_would_hang(void **state) {
  (void)state;
  need_processors();
  primefft_plan *plan = plan_case(backend_named("fftw-estimate"), &forked_problem);
  assert_true(is_right(plan, &forked_problem));
  assert_true(succeeds_in_child(is_refused_threads, plan));
  assert_true(is_right(plan, &forked_problem));
  primefft_plan_destroy(plan);
}

int main(int argc, char **argv) {
  (void)unsetenv("OMP_NUM_THREADS");
  (void)unsetenv("DUCC0_NUM_THREADS");
  choose_backends(argc, argv);
  const struct CMUnitTest tests[] = {
      CASE_TEST(the_default_starts_no_thread),
      CASE_TEST(threads_give_right_answers),
      CASE_TEST(threads_are_used),
      cmocka_unit_test(fftw_keeps_each_plan_to_its_own_threads),
      cmocka_unit_test(a_child_gets_threads_of_its_own),
      cmocka_unit_test(fftw_refuses_a_child_that_would_hang),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
