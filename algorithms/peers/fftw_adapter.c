/* FFTW in one precision, behind the backend interface.
 *
 * There is one FFTW plan, for aligned, out-of-place arrays, which is FFTW's fastest case. A call on other buffers
 * copies them through the scratch and uses the same plan, so no planning time goes into fallbacks. The plan has the
 * problem's strides and distances, and so have the copies. */
#define _POSIX_C_SOURCE 200809L
#include "fftw_adapter.h"

#include <ctype.h>
#include <fftw3.h>
#include <pthread.h>
#include <stdlib.h>
#include <time.h>

#include "peer.h"

#if PF_BITS == 64
typedef double real;
#define FFTW(name) fftw_##name
#define ADAPTER pf_fftw_f64
#else
typedef float real;
#define FFTW(name) fftwf_##name
#define ADAPTER pf_fftw_f32
#endif

/* Seconds that FFTW_MEASURE may take for one plan. Without it there is no limit. */
#define TIME_LIMIT_VARIABLE "PRIMEFFT_FFTW_PLAN_SECONDS"

/* Told to use threads, FFTW does so at any size, but waking one takes tens of microseconds. That is about the time of
 * its transform of 4096 points, so a user would not ask for them below this many points in a call. */
enum { LEAST_THREADED_POINTS = 8192 };

typedef struct fftw_state {
  const pf_fftw_adapter *adapter;
  FFTW(plan) plan;
  uintptr_t misalignment; /* the bits that must be zero in the address of an array */
  primefft_transform transform;
  bool destroys_input;
  int threads;
  peer_layout in, out;
} fftw_state;

/* Only FFTW's execute functions are thread-safe. The lock guards the count and the flags too. */
static pthread_mutex_t planner_lock = PTHREAD_MUTEX_INITIALIZER;
static size_t live_plans;
static bool has_threads, may_have_workers, has_lost_workers;

/* FFTW sets up its planner on first use. That belongs to loading the library, not to whichever plan comes first. It
 * starts no thread yet. */
static void wake_planner(void) {
  has_threads = FFTW(init_threads)() != 0;
  FFTW(forget_wisdom)();
}

/* FFTW keeps its workers, and a child process would wait for them for ever. Ending them spoils every plan, so it is
 * done only if there is none, as when the harness forks. Otherwise the child is refused threads. */
static void before_fork(void) {
  (void)pthread_mutex_lock(&planner_lock);
  if (!may_have_workers || has_lost_workers || live_plans > 0) return;
  FFTW(cleanup_threads)();
  may_have_workers = false;
  wake_planner();
}

static void after_fork_in_parent(void) { (void)pthread_mutex_unlock(&planner_lock); }

static void after_fork_in_child(void) {
  has_lost_workers = may_have_workers;
  after_fork_in_parent();
}

__attribute__((constructor)) static void load(void) {
  wake_planner();
  if (pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child) != 0) has_threads = false;
}

/* ---- Executing ---- */

/* FFTW takes no const. A plan that writes to its input is only ever given a copy. */
static inline void run(const fftw_state *state, primefft_transform transform, const void *in, void *out) {
  if (transform == PRIMEFFT_R2C)
    FFTW(execute_dft_r2c)(state->plan, (void *)in, out);
  else if (transform == PRIMEFFT_C2R)
    FFTW(execute_dft_c2r)(state->plan, (void *)in, out);
  else
    FFTW(execute_dft)(state->plan, (void *)in, out);
}

__attribute__((noinline)) static primefft_status execute_on_copies(const void *opaque, const void *in, void *out,
                                                                   void *scratch) {
  const fftw_state *state = opaque;
  if (state->destroys_input || in == out || (uintptr_t)in & state->misalignment)
    in = peer_copy(&state->in, scratch, in);
  void *result = (uintptr_t)out & state->misalignment ? (char *)scratch + peer_whole_lines(state->in.bytes) : out;
  run(state, state->transform, in, result);
  if (result != out) (void)peer_copy(&state->out, out, result);
  return PRIMEFFT_OK;
}

/* At the shortest lengths every instruction here counts against FFTW. So planning picks one of three copies of this,
 * in which only the test of the addresses is left. Real transforms never run in place. */
static inline primefft_status execute(const fftw_state *state, primefft_transform transform, const void *in, void *out,
                                      void *scratch) {
  const bool misaligned = ((uintptr_t)in | (uintptr_t)out) & state->misalignment;
  if (__builtin_expect(misaligned || (transform == PRIMEFFT_FORWARD && in == out), 0))
    return execute_on_copies(state, in, out, scratch);
  run(state, transform, in, out);
  return PRIMEFFT_OK;
}

static primefft_status execute_complex(const void *state, const void *in, void *out, void *scratch) {
  return execute(state, PRIMEFFT_FORWARD, in, out, scratch);
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  return execute(state, PRIMEFFT_R2C, in, out, scratch);
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  return execute(state, PRIMEFFT_C2R, in, out, scratch);
}

static primefft_status execute_with_threads(const void *state, const void *in, void *out, void *scratch) {
  return has_lost_workers ? PRIMEFFT_FAILED : execute_on_copies(state, in, out, scratch);
}

static primefft_execute_function *execute_function(const fftw_state *state) {
  if (state->threads > 1) return execute_with_threads;
  if (state->destroys_input) return execute_on_copies;
  if (state->transform == PRIMEFFT_R2C) return execute_r2c;
  return state->transform == PRIMEFFT_C2R ? execute_c2r : execute_complex;
}

/* ---- Planning ---- */

/* FFTW's best c2r for even lengths works in its input, and a copy costs less than FFTW_PRESERVE_INPUT would. At odd
 * lengths FFTW has a buffer of its own, and up to 16 and at 20 and 32 its best plan is a codelet, which only reads.
 * Rows that share elements would destroy one another's. */
static bool may_destroy_input(const primefft_problem *problem) {
  const size_t n = problem->n;
  const peer_layout in = peer_input(problem);
  return problem->transform == PRIMEFFT_C2R && n % 2 == 0 && n > 16 && n != 20 && n != 32 && !peer_rows_overlap(&in);
}

/* There are codelets at 64 and 128 too. They are scalar, so they win only at times, mostly in batches. */
static bool is_one_codelet(FFTW(plan) plan) {
  static const char name[] = "(rdft2-hc2r-direct-";
  char *tree = FFTW(sprint_plan)(plan);
  const bool found = tree && strncmp(tree, name, sizeof name - 1) == 0;
  free(tree);
  return found;
}

static FFTW(plan) plan_on_arrays(const primefft_problem *problem, void *in, void *out, unsigned flags) {
  const primefft_problem full = primefft_with_defaults(problem);
  const FFTW(iodim64) length = {(ptrdiff_t)full.n, (ptrdiff_t)full.in_stride, (ptrdiff_t)full.out_stride};
  const FFTW(iodim64) rows = {(ptrdiff_t)full.batch, (ptrdiff_t)full.in_distance, (ptrdiff_t)full.out_distance};
  flags |= may_destroy_input(problem) ? FFTW_DESTROY_INPUT : FFTW_PRESERVE_INPUT;
  switch (problem->transform) {
  case PRIMEFFT_R2C: return FFTW(plan_guru64_dft_r2c)(1, &length, 1, &rows, in, out, flags);
  case PRIMEFFT_C2R: return FFTW(plan_guru64_dft_c2r)(1, &length, 1, &rows, in, out, flags);
  case PRIMEFFT_BACKWARD: return FFTW(plan_guru64_dft)(1, &length, 1, &rows, in, out, FFTW_BACKWARD, flags);
  default: return FFTW(plan_guru64_dft)(1, &length, 1, &rows, in, out, FFTW_FORWARD, flags);
  }
}

/* A plan may run on any arrays that FFTW takes to be aligned as its own were. */
static uintptr_t misalignment_bits(real *aligned) {
  size_t reals = 1;
  while (reals * sizeof(real) < PRIMEFFT_SCRATCH_ALIGNMENT && FFTW(alignment_of)(aligned + reals) != 0) reals *= 2;
  return reals * sizeof(real) - 1;
}

static int threads_for(const primefft_problem *problem) {
  return problem->n * problem->batch < LEAST_THREADED_POINTS ? 1 : peer_threads(problem);
}

/* The caller holds the lock. FFTW_MEASURE overwrites its arrays, so it gets some of its own. */
static primefft_status make_state(const primefft_problem *problem, unsigned flags, double seconds, fftw_state *state) {
  *state = (fftw_state){.adapter = &ADAPTER,
                        .transform = problem->transform,
                        .threads = threads_for(problem),
                        .in = peer_input(problem),
                        .out = peer_output(problem)};
  if (state->threads > 1 && (!has_threads || has_lost_workers)) return PRIMEFFT_UNSUPPORTED;
  void *in = aligned_alloc(PRIMEFFT_SCRATCH_ALIGNMENT, peer_whole_lines(state->in.bytes));
  void *out = aligned_alloc(PRIMEFFT_SCRATCH_ALIGNMENT, peer_whole_lines(state->out.bytes));
  primefft_status status = PRIMEFFT_OUT_OF_MEMORY;
  if (in && out) {
    /* Wisdom from an earlier plan would shorten this one, and would turn an estimate into a measured plan. */
    FFTW(forget_wisdom)();
    FFTW(set_timelimit)(seconds);
    if (has_threads) FFTW(plan_with_nthreads)(state->threads);
    if (state->threads > 1) may_have_workers = true;
    state->plan = plan_on_arrays(problem, in, out, flags);
    state->destroys_input = state->plan && may_destroy_input(problem) && !is_one_codelet(state->plan);
    state->misalignment = misalignment_bits(in);
    status = state->plan ? PRIMEFFT_OK : PRIMEFFT_FAILED;
  }
  free(in);
  free(out);
  return status;
}

/* The widest instruction set among the plan's codelets, whose names end in it. */
static const char *widest_isa(const char *tree) {
  static const char *const suffixes[] = {"_avx512", "_avx2", "_avx", "_sse2", "_sve", "_neon", "_vsx", "_altivec"};
  for (size_t i = 0; i < sizeof suffixes / sizeof *suffixes; i++)
    if (strstr(tree, suffixes[i])) return suffixes[i] + 1;
  return "scalar";
}

/* FFTW's own print of the plan, on one line, without quotes, and cut short if need be. */
static void describe(const fftw_state *state, primefft_instance *instance) {
  char *tree = FFTW(sprint_plan)(state->plan);
  if (!tree) return;
  instance->isa = widest_isa(tree);
  static const char ellipsis[] = "...";
  size_t used = 0;
  const char *next = tree;
  for (; *next && used < sizeof instance->description - sizeof ellipsis; next++) {
    if (!isspace((unsigned char)*next)) {
      if (*next != '"') instance->description[used++] = *next;
    } else if (!isspace((unsigned char)next[1])) {
      instance->description[used++] = ' ';
    }
  }
  if (*next) memcpy(instance->description + used, ellipsis, sizeof ellipsis);
  free(tree);
}

/* The version reads "fftw-3.3.10-sse2-avx". */
static void note_build(primefft_instance *instance) {
  const char *number = strchr(FFTW(version), '-');
  const char *sets = number ? strchr(number + 1, '-') : NULL;
  if (sets) peer_note(instance, "this FFTW is built for %s only", sets + 1);
  peer_note(instance, "counts are of an FFTW_ESTIMATE plan without SIMD");
}

static bool read_time_limit(double *seconds) {
  const char *text = getenv(TIME_LIMIT_VARIABLE);
  if (!text || !*text) return true;
  char *end;
  *seconds = strtod(text, &end);
  return *end == '\0' && *seconds > 0;
}

static double now(void) {
  struct timespec time;
  (void)clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static primefft_status plan(const primefft_problem *problem, unsigned rigor, primefft_instance *instance) {
  double limit = FFTW_NO_TIMELIMIT;
  if (rigor == FFTW_MEASURE && !read_time_limit(&limit)) {
    peer_note(instance, TIME_LIMIT_VARIABLE " must be a positive number of seconds");
    return PRIMEFFT_BAD_ARGUMENT;
  }
  fftw_state *state = malloc(sizeof *state);
  if (!state) return PRIMEFFT_OUT_OF_MEMORY;

  (void)pthread_mutex_lock(&planner_lock);
  const double start = now();
  const primefft_status status = make_state(problem, rigor, limit, state);
  const bool hit_limit = limit > 0 && now() - start >= limit;
  if (status == PRIMEFFT_OK) {
    describe(state, instance);
    live_plans++;
  }
  (void)pthread_mutex_unlock(&planner_lock);
  if (status != PRIMEFFT_OK) {
    if (status == PRIMEFFT_UNSUPPORTED)
      peer_note(instance, has_lost_workers ? "FFTW's threads stayed behind when this process was forked"
                                           : "FFTW could not set up its threads");
    free(state);
    return status;
  }

  /* FFTW does not tell the size of a plan, so state_bytes stays 0. */
  instance->execute = execute_function(state);
  instance->state = state;
  instance->scratch_bytes = peer_whole_lines(state->in.bytes) + state->out.bytes;
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  if (hit_limit) peer_note(instance, "planning hit its limit of %g s", limit);
  if (state->threads < peer_threads(problem)) peer_note(instance, "too little work for FFTW's threads");
  note_build(instance);
  peer_note_cap(problem, instance);
  return PRIMEFFT_OK;
}

static void destroy(void *opaque) {
  fftw_state *state = opaque;
  (void)pthread_mutex_lock(&planner_lock);
  FFTW(destroy_plan)(state->plan);
  live_plans--;
  (void)pthread_mutex_unlock(&planner_lock);
  free(state);
}

/* fftw_flops counts a vector instruction once, so the counts come from a plan without SIMD. It is an estimated plan
 * for both peers, since a measured one changes from run to run, and it has one thread. */
static primefft_status count(const primefft_problem *problem, primefft_counts *counts) {
  primefft_problem alone = *problem;
  alone.threads = 0;
  fftw_state state;
  (void)pthread_mutex_lock(&planner_lock);
  const primefft_status status = make_state(&alone, FFTW_ESTIMATE | FFTW_NO_SIMD, FFTW_NO_TIMELIMIT, &state);
  if (status == PRIMEFFT_OK) {
    FFTW(flops)(state.plan, &counts->adds, &counts->muls, &counts->fmas);
    FFTW(destroy_plan)(state.plan);
  }
  (void)pthread_mutex_unlock(&planner_lock);
  counts->adds /= (double)problem->batch;
  counts->muls /= (double)problem->batch;
  counts->fmas /= (double)problem->batch;
  return status;
}

const pf_fftw_adapter ADAPTER = {.plan = plan, .destroy = destroy, .count = count};
