/* Threads that share a plan, and threads that plan at the same time. Only the main thread may call cmocka. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"
#include "library/samples.h"
#include "library/workloads.h"

enum { THREADS = 3 };

typedef struct worker {
  const primefft_backend *backend;
  const primefft_problem *problem;
  const primefft_plan *plan;
  void *in, *expected; /* each thread has data of its own, so that any mixing shows */
  bool correct;
} worker;

static atomic_int arrived;

static void wait_for_the_others(void) {
  atomic_fetch_add(&arrived, 1);
  while (atomic_load(&arrived) < THREADS) (void)sched_yield();
}

static bool gives_expected(const worker *self, const primefft_plan *plan, size_t rounds) {
  const size_t out_bytes = primefft_output_bytes(self->problem);
  void *out = allocate(out_bytes), *scratch = allocate(primefft_plan_scratch_bytes(plan));
  bool correct = true;
  for (size_t round = 0; round < rounds && correct; round++)
    correct = primefft_execute_with_scratch(plan, self->in, out, scratch) == PRIMEFFT_OK &&
              memcmp(out, self->expected, out_bytes) == 0;
  free(out);
  free(scratch);
  return correct;
}

static void *execute_shared_plan(void *argument) {
  worker *self = argument;
  const size_t points = self->problem->n * self->problem->batch;
  wait_for_the_others();
  self->correct = gives_expected(self, self->plan, is_slow_run() ? 1 + 400 / points : 2 + 4000 / points);
  return NULL;
}

/* A peer that plans by measuring need not get the same plan, so only its status is checked. */
static void *plan_and_execute(void *argument) {
  worker *self = argument;
  wait_for_the_others();
  primefft_plan *plan;
  self->correct = primefft_plan_create_with(&plan, self->backend, self->problem) == PRIMEFFT_OK &&
                  (is_peer(self->backend) || gives_expected(self, plan, 1));
  primefft_plan_destroy(plan);
  return NULL;
}

static void run_workers(const primefft_backend *backend, const primefft_problem *problem, void *(*work)(void *)) {
  primefft_plan *plan = plan_case(backend, problem);
  if (!plan) return;
  worker workers[THREADS];
  pthread_t threads[THREADS];
  for (size_t i = 0; i < THREADS; i++) {
    void *in = random_input(problem, i);
    workers[i] = (worker){backend, problem, plan, in, transformed(plan, problem, in), false};
  }
  atomic_store(&arrived, 0);
  for (size_t i = 0; i < THREADS; i++) assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
  for (size_t i = 0; i < THREADS; i++) assert_int_equal(pthread_join(threads[i], NULL), 0);
  for (size_t i = 0; i < THREADS; i++) {
    assert_true(workers[i].correct);
    free(workers[i].in);
    free(workers[i].expected);
  }
  primefft_plan_destroy(plan);
}

static void check_sharing(const primefft_backend *backend, const primefft_problem *problem) {
  run_workers(backend, problem, execute_shared_plan);
}

static void check_sharing_workers(const primefft_backend *backend, const primefft_problem *problem) {
  if (!is_peer(backend)) check_sharing(backend, problem);
}

static void check_planning(const primefft_backend *backend, const primefft_problem *problem) {
  run_workers(backend, problem, plan_and_execute);
}

static void threads_share_a_plan(void **state) {
  (void)state;
  for_each_case(13, 3, check_sharing);
  for_each_case(60, 1, check_sharing);
  for_each_case(193, 1, check_sharing);
}

static void threads_plan_at_once(void **state) {
  (void)state;
  for_each_case(12, 1, check_planning);
  for_each_case(13, 1, check_planning);
  for_each_case(193, 1, check_planning);
}

/* They compete for the workers. */
static void threads_share_a_plan_with_threads(void **state) {
  (void)state, for_some_heavy_cases(check_sharing_workers);
}

static void threads_plan_with_threads_at_once(void **state) {
  (void)state;
  for_each_case_in((family){.backend = "auto", .n = 1009, .batch = 131, .threads = 3, .one_in = 7}, check_planning);
}

/* ---- Threads that take neighbouring columns of one matrix ---- */

typedef struct strip {
  const primefft_plan *plan;
  const char *in;
  char *out;
} strip;

static void *transform_strip(void *argument) {
  const strip *self = argument;
  void *scratch = allocate(primefft_plan_scratch_bytes(self->plan));
  wait_for_the_others();
  for (int round = 0; round < (is_slow_run() ? 1 : 20); round++)
    (void)primefft_execute_with_scratch(self->plan, self->in, self->out, scratch);
  free(scratch);
  return NULL;
}

/* One thread's gaps are another's output. To load a gap and store it again does harm only here. */
static void check_strips(const primefft_backend *backend, const primefft_problem *columns) {
  primefft_problem whole = *columns, problem = *columns;
  whole.batch *= THREADS;
  whole = with_layout(whole, COLUMNS);
  problem.in_stride = problem.out_stride = whole.batch;
  primefft_plan *plan = plan_case(backend, &problem);
  if (!plan) return;
  const size_t bytes = primefft_output_bytes(&whole);
  char *in = random_input(&whole, 0), *expected = allocate(bytes), *out = allocate(bytes);
  strip strips[THREADS];
  pthread_t threads[THREADS];
  for (size_t i = 0; i < THREADS; i++) {
    const size_t start = i * problem.batch * output_side(&whole).element_bytes;
    strips[i] = (strip){plan, in + i * problem.batch * input_side(&whole).element_bytes, out + start};
    assert_int_equal(primefft_execute(plan, strips[i].in, expected + start), PRIMEFFT_OK);
  }
  atomic_store(&arrived, 0);
  for (size_t i = 0; i < THREADS; i++)
    assert_int_equal(pthread_create(&threads[i], NULL, transform_strip, &strips[i]), 0);
  for (size_t i = 0; i < THREADS; i++) assert_int_equal(pthread_join(threads[i], NULL), 0);
  assert_memory_equal(out, expected, bytes);
  free(in);
  free(expected);
  free(out);
  primefft_plan_destroy(plan);
}

static void threads_take_strips_of_one_matrix(void **state) {
  (void)state;
  for_each_case_in((family){.n = 13, .batch = 3, .layout = COLUMNS}, check_strips);
  for_each_case_in((family){.n = 60, .batch = 19, .layout = COLUMNS}, check_strips);
  for_each_case_in((family){.n = 47, .batch = 9, .layout = COLUMNS}, check_strips);
}

/* ---- Errors ---- */

static void *fail_to_execute(void *saw_own_error) {
  (void)primefft_execute(NULL, NULL, NULL);
  *(bool *)saw_own_error = strstr(primefft_last_error(), "plan is NULL") != NULL;
  return NULL;
}

static void each_thread_has_its_own_last_error(void **state) {
  (void)state;
  primefft_plan *plan;
  assert_int_equal(primefft_plan_create(&plan, "no-such", &(primefft_problem){.n = 5}), PRIMEFFT_BAD_ARGUMENT);
  pthread_t thread;
  bool saw_own_error = false;
  assert_int_equal(pthread_create(&thread, NULL, fail_to_execute, &saw_own_error), 0);
  assert_int_equal(pthread_join(thread, NULL), 0);
  assert_true(saw_own_error);
  assert_non_null(strstr(primefft_last_error(), "no-such"));
}

int main(int argc, char **argv) {
  choose_backends(argc, argv);
  const struct CMUnitTest tests[] = {
      CASE_TEST(threads_plan_at_once),
      CASE_TEST(threads_share_a_plan),
      CASE_TEST(threads_share_a_plan_with_threads),
      CASE_TEST(threads_plan_with_threads_at_once),
      CASE_TEST(threads_take_strips_of_one_matrix),
      cmocka_unit_test(each_thread_has_its_own_last_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
