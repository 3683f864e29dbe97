/* Medians, rounds and the time left. This file defines the timer itself, in place of the Google Benchmark shim, so
 * every time here is made up and exact. */
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "measure/measure.h"
#include "measure/rounds.h"
#include "support.h"
#include "support/statistics.h"
#include "system/progress.h"
#include "system/timer.h"

enum { MAX_SLICES = 1024, ROUNDS = 40 };

/* The plans in the order in which they were timed. */
static const primefft_plan *timed[MAX_SLICES];
static size_t slices;

/* A call takes a microsecond, except those of a race's plans; and every seventh slice is interrupted. */
static struct racer {
  primefft_plan *plan;
  double seconds;
  size_t untimed_calls;
} racers[2];

/* While `leaves_workers`, each slice leaves a thread that spins for a millisecond. */
static bool leaves_workers;
static atomic_size_t spinning;
static size_t disturbed_slices;

static void *spin(void *unused) {
  struct timespec used = {0};
  while (used.tv_nsec < 1000000 && clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used) == 0) continue;
  atomic_fetch_sub(&spinning, 1);
  return unused;
}

static void leave_worker(void) {
  disturbed_slices += atomic_fetch_add(&spinning, 1) > 0;
  pthread_t worker;
  assert_int_equal(pthread_create(&worker, NULL, spin, NULL), 0);
  assert_int_equal(pthread_detach(worker), 0);
}

double timer_run(const primefft_plan *plan, const void *in, void *out, size_t calls) {
  (void)in, (void)out;
  if (leaves_workers) leave_worker();
  timed[slices++ % MAX_SLICES] = plan;
  double seconds = 1e-6;
  for (size_t i = 0; i < COUNT_OF(racers); i++)
    if (plan == racers[i].plan) seconds = racers[i].seconds;
  return (double)calls * seconds + (slices % 7 == 0 ? 0.1 : 0);
}

double timer_now(void) { return 0; }

static void assert_estimate(size_t count, double median, double low, double high) {
  double *samples = allocate(count, sizeof *samples);
  for (size_t i = 0; i < count; i++) samples[i] = (double)(count - i);
  const median_estimate estimate = estimate_median(samples, count);
  free(samples);
  assert_near(estimate.median, median, 0);
  assert_near(estimate.low, low, 0);
  assert_near(estimate.high, high, 0);
}

static void intervals_are_the_binomial_order_statistics(void **state) {
  (void)state;
  assert_estimate(6, 3.5, 1, 6);
  assert_estimate(9, 5, 2, 8);
  assert_estimate(20, 10.5, 6, 15);
  assert_estimate(100, 50.5, 40, 61);
  assert_estimate(10000, 5000.5, 4902, 5099);
}

static void intervals_cover_the_median_of_skewed_samples(void **state) {
  (void)state;
  enum { TRIALS = 4000, COUNT = 61 };
  random_stream random = {1};
  size_t covered = 0;
  for (size_t trial = 0; trial < TRIALS; trial++) {
    double samples[COUNT];
    for (size_t i = 0; i < COUNT; i++) samples[i] = -log(random_uniform(&random) + 0.5);
    const median_estimate estimate = estimate_median(samples, COUNT);
    covered += estimate.low <= log(2) && log(2) <= estimate.high;
  }
  assert_in_range(covered, TRIALS * 95 / 100, TRIALS * 97 / 100);
}

/* The timer above calls nothing, so these are the warm-up. */
static primefft_status count_call(const void *racer, const void *in, void *out, void *scratch) {
  (void)in, (void)out, (void)scratch;
  ((struct racer *)racer)->untimed_calls++;
  return PRIMEFFT_OK;
}

static primefft_status plan_next_racer(const primefft_problem *problem, primefft_instance *instance) {
  (void)problem;
  instance->execute = count_call;
  instance->state = &racers[racers[0].plan ? 1 : 0];
  return PRIMEFFT_OK;
}

/* Runs the rounds on two plans whose calls take those times. */
static void race(contestant pair[2], double first_seconds, double second_seconds) {
  static const primefft_backend backend = {
      .interface_version = PRIMEFFT_INTERFACE_VERSION, .name = "racer", .plan = plan_next_racer};
  const primefft_problem problem = {.n = 5, .batch = 1};
  for (size_t i = 0; i < 2; i++) {
    racers[i] = (struct racer){.seconds = i ? second_seconds : first_seconds};
    assert_int_equal(primefft_plan_create_with(&racers[i].plan, &backend, &problem), PRIMEFFT_OK);
    pair[i] = (contestant){.plan = racers[i].plan};
  }
  workload work;
  assert_true(workload_create(&work, &problem, 1));
  workload_draw_input(&work);
  slices = 0;
  pair[0].work = pair[1].work = &work;
  rounds_run(pair, 2, ROUNDS);
  workload_release(&work);
  for (size_t i = 0; i < 2; i++) {
    primefft_plan_destroy(racers[i].plan);
    racers[i].plan = NULL;
  }
}

static void each_round_times_every_plan_in_a_shuffled_order(void **state) {
  (void)state;
  contestant pair[2];
  race(pair, 1e-6, 1e-6);
  size_t first_leads = 0;
  for (size_t slice = slices - 2 * ROUNDS; slice < slices; slice += 2) {
    assert_ptr_not_equal(timed[slice], timed[slice + 1]);
    first_leads += timed[slice] == pair[0].plan;
  }
  assert_in_range(first_leads, ROUNDS / 4, ROUNDS * 3 / 4);
  for (size_t i = 0; i < 2; i++) {
    assert_near((double)pair[i].calls * 1e-6, SLICE_SECONDS, 0.01);
    free(pair[i].seconds);
  }
}

static void a_slow_plan_takes_fewer_evenly_spaced_rounds(void **state) {
  (void)state;
  contestant pair[2];
  race(pair, 1e-6, 0.0099);
  assert_int_equal(pair[1].calls, 1);
  for (size_t round = 0; round < ROUNDS; round++) {
    assert_true(pair[0].seconds[round] > 0);
    assert_true(isnan(pair[1].seconds[round]) ? round % 4 != 3 : round % 4 == 3);
  }
  for (size_t i = 0; i < 2; i++) free(pair[i].seconds);
}

static void all_plans_of_a_problem_warm_up_or_none(void **state) {
  (void)state;
  const struct {
    double first, second;
    size_t calls_a_slice;
  } cases[] = {{0.007, 0.045, 1}, {0.045, 0.007, 1}, {0.028, 0.110, 0}};
  for (size_t c = 0; c < COUNT_OF(cases); c++) {
    contestant pair[2];
    race(pair, cases[c].first, cases[c].second);
    for (size_t i = 0; i < 2; i++) {
      assert_int_equal(racers[i].untimed_calls, cases[c].calls_a_slice * pair[i].slices);
      free(pair[i].seconds);
    }
  }
}

static void the_clock_has_a_millisecond_to_settle_before_each_slice(void **state) {
  (void)state;
  contestant pair[2];
  race(pair, 1e-6, 3e-4);
  for (size_t i = 0; i < 2; i++) {
    const double seconds = (double)racers[i].untimed_calls * racers[i].seconds / ROUNDS;
    assert_true(seconds > 0.999e-3 && seconds < 1.3e-3);
    free(pair[i].seconds);
  }
}

static void times_are_for_one_transform_and_pass_over_interruptions(void **state) {
  (void)state;
  backend_list backends = {0};
  registry_add_standard(&backends);
  assert_true(registry_select(&backends, "naive"));
  result_table table = {0};
  reference *ref = NULL;
  measure_problem(&(problem_list){&(primefft_problem){.n = 16, .batch = 4}, 1}, &backends,
                  &(measure_settings){.rounds = ROUNDS, .budget_seconds = 1, .timing = true}, &ref, &table);
  assert_near(table.rows->time_ns, 250, 1e-12);
  assert_near(table.rows->time_lo_ns, 250, 1e-12);
  assert_near(table.rows->time_hi_ns, 250, 1e-12);
  assert_near(table.rows->mflops, 5 * 16 * 4 / 0.25, 1e-12);
  table_release(&table);
  reference_destroy(ref);
  free(backends.entries);
}

static void modes_share_their_rounds_and_wait_for_each_others_workers(void **state) {
  (void)state;
  backend_list backends = {0};
  assert_true(registry_add_plugin(&backends, MATRICES) && registry_select(&backends, "matrix"));
  const primefft_problem rows = {.n = 7, .batch = 4, .threads = 2};
  primefft_problem modes[] = {rows, problem_in_layout(rows, LAYOUT_COLUMNS)};
  result_table table = {0};
  reference *ref = NULL;
  slices = 0;
  leaves_workers = true;
  measure_problem(&(problem_list){modes, 2}, &backends, &(measure_settings){.rounds = ROUNDS, .timing = true}, &ref,
                  &table);
  leaves_workers = false;
  assert_true(table.count == 2 && row_is_timed(&table.rows[0]) && row_is_timed(&table.rows[1]));
  for (size_t slice = slices - 2 * ROUNDS; slice < slices; slice += 2)
    assert_ptr_not_equal(timed[slice], timed[slice + 1]);
  /* A new thread may sleep for a moment as it starts, and so be missed. Without the wait, all slices are disturbed. */
  assert_in_range(disturbed_slices, 0, slices / 4);
  table_release(&table);
  reference_destroy(ref);
  free(backends.entries);
}

#ifdef __linux__
static void frequency_scaling_is_known_only_where_there_is_a_governor(void **state) {
  (void)state;
  expect_status(0, RUN("bench", "--sizes", "5", "--backends", "naive", "--no-timing", "--out", "out.csv"));
  const bool known = !strstr(file_text("out.json"), "\"frequency_scaling\": \"unknown\"");
  assert_int_equal(known, exists("/sys/devices/system/cpu/cpu0/cpufreq/scaling_governor"));
}
#endif

static void time_left_follows_the_pace_so_far(void **state) {
  (void)state;
  progress sweep = progress_start(4, 4000);
  assert_near(progress_seconds_left(&sweep, 0), 4000, 0);
  progress_advance(&sweep, 1000);
  assert_near(progress_seconds_left(&sweep, 2000), 6000, 0.01);

  char *texts[] = {duration_text(0.2), duration_text(200), duration_text(7500)};
  const char *expected[] = {"1 s", "3 min 20 s", "2 h 5 min"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    assert_string_equal(texts[i], expected[i]);
    free(texts[i]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(intervals_are_the_binomial_order_statistics),
                                     cmocka_unit_test(intervals_cover_the_median_of_skewed_samples),
                                     cmocka_unit_test(each_round_times_every_plan_in_a_shuffled_order),
                                     cmocka_unit_test(a_slow_plan_takes_fewer_evenly_spaced_rounds),
                                     cmocka_unit_test(all_plans_of_a_problem_warm_up_or_none),
                                     cmocka_unit_test(the_clock_has_a_millisecond_to_settle_before_each_slice),
                                     cmocka_unit_test(times_are_for_one_transform_and_pass_over_interruptions),
                                     cmocka_unit_test(modes_share_their_rounds_and_wait_for_each_others_workers),
#ifdef __linux__
                                     SCRATCH_TEST(frequency_scaling_is_known_only_where_there_is_a_governor),
#endif
                                     cmocka_unit_test(time_left_follows_the_pace_so_far)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
