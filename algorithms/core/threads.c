#define _POSIX_C_SOURCE 200809L
#include "core/threads.h"

#include <fenv.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <time.h>

/* Waking a sleeping thread takes tens of microseconds, and a transform is several loops in a row. So a thread that has
 * nothing to do looks out for this long before it sleeps: several wake-ups, by judgement. */
static const double watch_ns = 200e3;

/* A thread's share of a call must be worth more than that wake-up. This is a judgement too, in the nominal time of
 * the cost models. */
static const double least_share_ns = 60e3;

/* It lies on its caller's stack. */
typedef struct loop {
  pf_task *task;
  const void *context;
  size_t threads, count, step;
  fenv_t environment; /* the caller's rounding and treatment of subnormals, which the workers take over */
  size_t seats_taken;
  struct loop *older;
  atomic_size_t next_item, workers_inside;
} loop;

/* `lock` guards `loops` and the seats. `roster` guards the holders and the workers, and is taken first. */
static struct {
  pthread_mutex_t roster, lock;
  pthread_cond_t news, worker_left;
  atomic_size_t news_count; /* goes up with each loop, and when the workers are to stop */
  loop *loops;
  bool stopping, survives_fork;
  size_t holders, worker_count;
  pthread_t workers[PF_MAX_THREADS - 1];
} pool = {.roster = PTHREAD_MUTEX_INITIALIZER,
          .lock = PTHREAD_MUTEX_INITIALIZER,
          .news = PTHREAD_COND_INITIALIZER,
          .worker_left = PTHREAD_COND_INITIALIZER};

size_t pf_useful_threads(size_t allowed, double nanoseconds) {
  const double shares = nanoseconds / least_share_ns;
  if (allowed > PF_MAX_THREADS) allowed = PF_MAX_THREADS;
  if (allowed < 2 || shares < 2) return 1;
  return shares < (double)allowed ? (size_t)shares : allowed;
}

static double now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e9 * (double)now.tv_sec + (double)now.tv_nsec;
}

/* Returns when `value` is no longer `seen`, or after watch_ns. Meanwhile any other thread may have the core. */
static void watch(const atomic_size_t *value, size_t seen) {
  const double end = now_ns() + watch_ns;
  while (atomic_load(value) == seen && now_ns() < end) sched_yield();
}

static void take_tasks(loop *l, size_t seat) {
  for (size_t first; (first = atomic_fetch_add(&l->next_item, l->step)) < l->count;)
    l->task(l->context, first, l->count - first < l->step ? l->count : first + l->step, seat);
}

static loop *open_loop(void) {
  loop *l = pool.loops;
  while (l && (l->seats_taken == l->threads || atomic_load(&l->next_item) >= l->count)) l = l->older;
  return l;
}

/* These two are called with the lock held, and return with it. */
static void help(loop *l) {
  const size_t seat = l->seats_taken++;
  atomic_fetch_add(&l->workers_inside, 1);
  pthread_mutex_unlock(&pool.lock);
  (void)fesetenv(&l->environment);
  take_tasks(l, seat);
  pthread_mutex_lock(&pool.lock);
  if (atomic_fetch_sub(&l->workers_inside, 1) == 1) pthread_cond_broadcast(&pool.worker_left);
}

static void wait_for_news(void) {
  const size_t seen = atomic_load(&pool.news_count);
  pthread_mutex_unlock(&pool.lock);
  watch(&pool.news_count, seen);
  pthread_mutex_lock(&pool.lock);
  while (atomic_load(&pool.news_count) == seen) pthread_cond_wait(&pool.news, &pool.lock);
}

static void *work(void *unused) {
  pthread_mutex_lock(&pool.lock);
  while (!pool.stopping) {
    loop *l = open_loop();
    if (l)
      help(l);
    else
      wait_for_news();
  }
  pthread_mutex_unlock(&pool.lock);
  return unused;
}

void pf_share_loop(size_t threads, size_t count, size_t step, pf_task *task, const void *context) {
  loop l = {.task = task, .context = context, .threads = threads, .count = count, .step = step, .seats_taken = 1};
  (void)fegetenv(&l.environment);
  /* Cancelled in its wait, the caller would leave the workers with a stack that is gone. */
  int cancel_state;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  pthread_mutex_lock(&pool.lock);
  l.older = pool.loops;
  pool.loops = &l;
  atomic_fetch_add(&pool.news_count, 1);
  pthread_mutex_unlock(&pool.lock);
  for (size_t seat = 1; seat < threads; seat++) pthread_cond_signal(&pool.news);

  take_tasks(&l, 0);

  for (size_t inside; (inside = atomic_load(&l.workers_inside)) > 0;) {
    watch(&l.workers_inside, inside);
    if (atomic_load(&l.workers_inside) == inside) break;
  }
  pthread_mutex_lock(&pool.lock);
  while (atomic_load(&l.workers_inside) > 0) pthread_cond_wait(&pool.worker_left, &pool.lock);
  loop **link = &pool.loops;
  while (*link != &l) link = &(*link)->older;
  *link = l.older;
  pthread_mutex_unlock(&pool.lock);
  pthread_setcancelstate(cancel_state, &cancel_state);
}

/* ---- The life of the workers ---- */

static void before_fork(void) {
  pthread_mutex_lock(&pool.roster);
  pthread_mutex_lock(&pool.lock);
}

static void after_fork_in_parent(void) {
  pthread_mutex_unlock(&pool.lock);
  pthread_mutex_unlock(&pool.roster);
}

/* The child has none of the other threads, so it forgets them, their loops, and that they were waiting. Its next plan
 * with threads starts workers of its own. */
static void after_fork_in_child(void) {
  pool.worker_count = 0;
  pool.loops = NULL;
  pthread_cond_init(&pool.news, NULL);
  pthread_cond_init(&pool.worker_left, NULL);
  after_fork_in_parent();
}

static void prepare_for_fork(void) {
  pool.survives_fork = pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child) == 0;
}

/* The program's signals are not for our threads, but for the faults that a thread causes itself. */
static void start_workers(size_t count) {
  static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
  sigset_t blocked, callers;
  sigfillset(&blocked);
  for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) sigdelset(&blocked, faults[i]);
  pthread_sigmask(SIG_BLOCK, &blocked, &callers);
  while (pool.worker_count < count && pthread_create(&pool.workers[pool.worker_count], NULL, work, NULL) == 0)
    pool.worker_count++;
  pthread_sigmask(SIG_SETMASK, &callers, NULL);
}

static void stop_workers(void) {
  pthread_mutex_lock(&pool.lock);
  pool.stopping = true;
  atomic_fetch_add(&pool.news_count, 1);
  pthread_cond_broadcast(&pool.news);
  pthread_mutex_unlock(&pool.lock);
  int cancel_state;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  while (pool.worker_count > 0) pthread_join(pool.workers[--pool.worker_count], NULL);
  pthread_setcancelstate(cancel_state, &cancel_state);
  pool.stopping = false;
}

void pf_hold_workers(size_t threads) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, prepare_for_fork);
  pthread_mutex_lock(&pool.roster);
  pool.holders++;
  if (pool.survives_fork) start_workers(threads - 1);
  pthread_mutex_unlock(&pool.roster);
}

void pf_release_workers(void) {
  pthread_mutex_lock(&pool.roster);
  if (--pool.holders == 0) stop_workers();
  pthread_mutex_unlock(&pool.roster);
}
