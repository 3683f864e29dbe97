/* The library's worker threads: when they start and end, and life without them. The linker sends the library's calls
 * of pthread_create() here (--wrap), to be made to fail. */
#define _GNU_SOURCE /* for gettid() */
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "library/samples.h"
#include "library/workers.h"
#include "library/workloads.h"

static atomic_size_t starts_left = SIZE_MAX, refused_starts;
static size_t idle_threads; /* the main one, and any that a sanitizer has */

int __real_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument);

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
  if (starts_left == 0) {
    refused_starts++;
    return EAGAIN;
  }
  starts_left--;
  return __real_pthread_create(thread, attributes, run, argument);
}

static void *note_id(void *id) {
  *(pid_t *)id = gettid();
  return NULL;
}

/* ThreadSanitizer starts a thread of its own along with the first. */
static int count_idle_threads(void **state) {
  (void)state;
  pthread_t thread;
  pid_t id = 0;
  if (pthread_create(&thread, NULL, note_id, &id) != 0 || pthread_join(thread, NULL) != 0) return -1;
  while (tgkill(getpid(), id, 0) == 0) (void)sched_yield();
  idle_threads = thread_count();
  return idle_threads > 0 ? 0 : -1;
}

static bool says_threads(const primefft_plan *plan) {
  return strstr(primefft_plan_description(plan), "threads") != NULL;
}

/* ---- When there are workers ---- */

static void check_in_use(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = must_use_threads(backend, problem) ? plan_case(backend, problem) : NULL;
  if (!plan) return;
  assert_true(says_threads(plan));
  assert_int_equal(thread_count(), idle_threads + problem->threads - 1);
  assert_true(other_threads_take_part(plan, problem));
  primefft_plan_destroy(plan);
  assert_true(thread_count_falls_to(idle_threads));
}

static void enough_work_is_shared(void **state) { (void)state, for_some_heavy_cases(check_in_use); }

static void check_not_in_use(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = is_peer(backend) ? NULL : plan_case(backend, problem);
  if (!plan) return;
  free(transformed(plan, problem, sample_input(problem)));
  assert_false(says_threads(plan));
  assert_int_equal(thread_count(), idle_threads);
  primefft_plan_destroy(plan);
}

static void little_work_and_the_default_take_one_thread(void **state) {
  (void)state;
  for_each_case_in((family){.n = 1, .batch = 64, .threads = 2}, check_not_in_use);
  for_each_case_in((family){.n = 13, .batch = 17, .layout = COLUMNS, .threads = 8}, check_not_in_use);
  for_each_case_in((family){.n = 60, .batch = 1, .threads = UINT32_MAX}, check_not_in_use);
  for_each_case_in((family){.backend = "auto", .n = 1009, .batch = 1, .threads = UINT32_MAX}, check_not_in_use);
  for (uint32_t threads = 0; threads <= 1; threads++)
    for_each_case_in((family){.backend = "auto", .n = 1009, .batch = 131, .threads = threads, .one_in = 7},
                     check_not_in_use);
}

/* ---- One batch and one long transform of `auto`, with their answers on one thread ---- */

typedef struct job {
  primefft_problem problem;
  void *in, *expected, *out;
} job;

static job jobs[] = {{.problem = {.n = 1009, .batch = 131}}, {.problem = {.n = 65537, .batch = 1}}};

/* NULL on failure: threads and children must not call cmocka. */
static primefft_plan *plan_job(const job *j, uint32_t threads) {
  primefft_problem problem = j->problem;
  problem.threads = threads;
  problem.isa = sole_isa();
  primefft_plan *plan;
  (void)primefft_plan_create(&plan, "auto", &problem);
  return plan;
}

static bool is_right(const job *j, const primefft_plan *plan) {
  const size_t bytes = primefft_output_bytes(&j->problem);
  memset(j->out, NAN_BYTE, bytes);
  return primefft_execute(plan, j->in, j->out) == PRIMEFFT_OK && memcmp(j->out, j->expected, bytes) == 0;
}

static int set_up(void **state) {
  for (job *j = jobs; j < jobs + LENGTH_OF(jobs); j++) {
    primefft_plan *plan = plan_job(j, 1);
    j->in = random_input(&j->problem, 3);
    j->expected = transformed(plan, &j->problem, j->in);
    j->out = allocate(primefft_output_bytes(&j->problem));
    primefft_plan_destroy(plan);
  }
  return count_idle_threads(state);
}

static void workers_last_as_long_as_any_plan_needs_them(void **state) {
  (void)state;
  for (int round = 0; round < 2; round++) {
    primefft_plan *first = plan_job(&jobs[0], 2), *alone = plan_job(&jobs[0], 1), *second = plan_job(&jobs[1], 3);
    assert_int_equal(thread_count(), idle_threads + 2);
    assert_true(is_right(&jobs[0], first) && is_right(&jobs[1], second));
    primefft_plan_destroy(second);
    assert_true(other_threads_take_part(first, &jobs[0].problem));
    primefft_plan_destroy(first);
    assert_true(thread_count_falls_to(idle_threads));
    assert_true(is_right(&jobs[0], alone));
    primefft_plan_destroy(alone);
  }
}

static void any_number_of_threads_may_be_allowed(void **state) {
  (void)state;
  for (job *j = jobs; j < jobs + LENGTH_OF(jobs); j++) {
    primefft_plan *plan = plan_job(j, UINT32_MAX);
    assert_true(is_right(j, plan));
    assert_in_range(thread_count(), idle_threads + 1, idle_threads + 255);
    primefft_plan_destroy(plan);
    assert_true(thread_count_falls_to(idle_threads));
  }
}

static void threads_that_fail_to_start_change_no_answer(void **state) {
  (void)state;
  for (job *j = jobs; j < jobs + LENGTH_OF(jobs); j++)
    for (size_t started = 0; started < 2; started++) {
      starts_left = started;
      refused_starts = 0;
      primefft_plan *plan = plan_job(j, 3);
      starts_left = SIZE_MAX;
      assert_true(refused_starts > 0);
      assert_true(is_right(j, plan));
      assert_int_equal(thread_count(), idle_threads + started);
      primefft_plan_destroy(plan);
      assert_true(thread_count_falls_to(idle_threads));
    }
}

/* If a worker took it, the default action would end the process. */
static void signals_are_not_for_the_workers(void **state) {
  (void)state;
  primefft_plan *plan = plan_job(&jobs[0], 2);
  sigset_t signals, before;
  (void)sigemptyset(&signals);
  (void)sigaddset(&signals, SIGUSR1);
  assert_int_equal(pthread_sigmask(SIG_BLOCK, &signals, &before), 0);
  assert_false(sigismember(&before, SIGUSR1));
  assert_int_equal(kill(getpid(), SIGUSR1), 0);
  assert_true(other_threads_take_part(plan, &jobs[0].problem));
  assert_int_equal(sigtimedwait(&signals, NULL, &(struct timespec){0}), SIGUSR1);
  assert_int_equal(pthread_sigmask(SIG_SETMASK, &before, NULL), 0);
  primefft_plan_destroy(plan);
}

/* ---- Forks ---- */

/* ThreadSanitizer lets no child of a process with threads start one. */
static bool use_old_and_new_plans(void *inherited) {
  bool right = is_right(&jobs[0], inherited);
  for (int round = 0; round < 2; round++) {
    primefft_plan *own = plan_job(&jobs[1], looks_for_races() ? 1 : 2);
    right = right && is_right(&jobs[1], own) && (looks_for_races() || thread_count() > 1);
    if (round == 0) {
      right = right && is_right(&jobs[0], inherited);
      primefft_plan_destroy(inherited);
    }
    primefft_plan_destroy(own);
  }
  return right;
}

static bool use_and_destroy_every_plan(void *inherited) {
  return use_old_and_new_plans(inherited) && (looks_for_races() || thread_count_falls_to(1));
}

static void a_child_executes_plans_and_destroys(void **state) {
  (void)state;
  primefft_plan *plan = plan_job(&jobs[0], 2);
  assert_true(other_threads_take_part(plan, &jobs[0].problem));
  assert_true(succeeds_in_child(use_and_destroy_every_plan, plan)); /* while the worker still looks out for work */
  assert_true(succeeds_in_child(use_and_destroy_every_plan, plan)); /* and when it has gone to sleep */
  assert_true(is_right(&jobs[0], plan));
  primefft_plan_destroy(plan);
}

typedef struct busy_thread {
  bool plans_too, right;
  atomic_size_t calls;
  atomic_bool stop;
} busy_thread;

static void *keep_busy(void *argument) {
  busy_thread *self = argument;
  primefft_plan *plan = plan_job(&jobs[1], 3);
  while (!self->stop) {
    self->right = is_right(&jobs[1], plan) && self->right;
    self->calls++;
    if (!self->plans_too) continue;
    primefft_plan_destroy(plan);
    plan = plan_job(&jobs[1], 3);
  }
  primefft_plan_destroy(plan);
  return NULL;
}

/* With a plan of one thread here, the other thread starts and ends the workers over and over. A sanitizer's own
 * allocator does not survive a fork during that. */
static void a_fork_may_come_during_any_call(void **state) {
  (void)state;
  for (int plans_too = 0; plans_too <= !is_slow_run(); plans_too++) {
    primefft_plan *plan = plan_job(&jobs[0], plans_too ? 1 : 2);
    busy_thread busy = {.plans_too = plans_too, .right = true};
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, keep_busy, &busy), 0);
    while (busy.calls < 3) (void)usleep(100);
    bool survived = true;
    for (int forks = is_slow_run() ? 2 : 25; forks > 0 && survived; forks--)
      survived = succeeds_in_child(use_old_and_new_plans, plan);
    busy.stop = true;
    assert_int_equal(pthread_join(thread, NULL), 0);
    assert_true(survived);
    assert_true(busy.right);
    primefft_plan_destroy(plan);
    assert_true(thread_count_falls_to(idle_threads));
  }
}

/* ---- Counts ---- */

static void check_counts(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_problem single = *problem;
  single.threads = 1;
  primefft_plan *alone = is_peer(backend) ? NULL : plan_case(backend, &single);
  if (!alone) return;
  primefft_plan *shared = plan_case(backend, problem);
  primefft_counts of_alone, of_shared;
  assert_int_equal(primefft_plan_counts(alone, &of_alone), PRIMEFFT_OK);
  assert_int_equal(primefft_plan_counts(shared, &of_shared), PRIMEFFT_OK);
  assert_true(of_alone.adds > 0);
  assert_memory_equal(&of_alone, &of_shared, sizeof of_alone);
  primefft_plan_destroy(alone);
  primefft_plan_destroy(shared);
}

/* Counting is slow, and no sanitizer sees the kernels that count. */
static void counts_do_not_depend_on_threads(void **state) {
  (void)state;
  if (is_slow_run()) skip();
  for_some_heavy_cases(check_counts);
}

int main(int argc, char **argv) {
  choose_backends(argc, argv);
  const struct CMUnitTest tests[] = {
      CASE_TEST(enough_work_is_shared),
      CASE_TEST(little_work_and_the_default_take_one_thread),
      cmocka_unit_test(workers_last_as_long_as_any_plan_needs_them),
      cmocka_unit_test(any_number_of_threads_may_be_allowed),
      cmocka_unit_test(threads_that_fail_to_start_change_no_answer),
      cmocka_unit_test(signals_are_not_for_the_workers),
      cmocka_unit_test(a_child_executes_plans_and_destroys),
      cmocka_unit_test(a_fork_may_come_during_any_call),
      CASE_TEST(counts_do_not_depend_on_threads),
  };
  return cmocka_run_group_tests(tests, set_up, NULL);
}
