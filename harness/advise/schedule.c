/* Admits backends and lengths in the order of their importance to the answer. docs/benchmarks.md lists the limits. */
#include "advise/schedule.h"

#include <math.h>
#include <string.h>

#include "measure/budget.h"
#include "measure/workload.h"
#include "results/backends.h"
#include "support/units.h"

/* These limits are judgements of what fits in a few seconds and in memory, in round numbers. They decide what is
 * measured, and no time depends on them. */
enum {
  ROUNDS = 21, /* half those of `bench` */
  /* A longer batch is measured on this many points, which are past L2 already. */
  MOST_BATCH_POINTS = 1 << 20,
  WIDEST_VECTOR = 16, /* the floats in an AVX-512 register */
  /* Above this length there is time for two padded lengths only. */
  LONG_LENGTH = 1 << 15,
  /* `auto` stands for all our methods: above so many points in a call at the padded lengths, and above this length at n
   * itself. */
  METHODS_PADDED_POINTS = 1 << 15,
  METHODS_LENGTH = 1 << 19,
  /* Above this length results are checked on one input, not on two. */
  ONE_INPUT_LENGTH = 1 << 18,
  /* Above this length FFTW cannot finish a search in its time, so it gets none at the padded lengths. */
  SEARCH_PADDED_LENGTH = 1 << 18,
  /* Up to this length a quadratic method may be the fastest, so it is timed in any batch. */
  QUADRATIC_MAY_WIN = 64,
  /* Generous sizes of a plan, in reals for each point: one with a convolution, and one of a smooth length. */
  PLAN_REALS = 16,
  SMOOTH_PLAN_REALS = 6
};

/* A family of lengths that FFTs like: the multiples of `step` with no prime factor above `largest_factor`. */
typedef struct length_family {
  size_t step, largest_factor;
  bool for_long_lengths;
} length_family;

static size_t next_in_family(size_t n, length_family wanted) {
  for (size_t length = (n / wanted.step + 1) * wanted.step;; length += wanted.step) {
    size_t rest = length;
    for (size_t factor = 2; factor <= wanted.largest_factor; factor++)
      while (rest % factor == 0) rest /= factor;
    if (rest == 1) return length;
  }
}

size_t padded_lengths(size_t n, size_t lengths[MOST_PADDED_LENGTHS]) {
  /* The nearest even 7-smooth length, then those that fill vectors and have ever simpler radices.
   * The choice is a judgement; the advice comes from timing them. */
  static const length_family families[MOST_PADDED_LENGTHS - 1] = {
      {2, 7, false}, {16, 7, false}, {64, 5, true}, {4, 3, false}};
  if (n == power_of_two_below(n)) return 0;
  const size_t power = 2 * power_of_two_below(n); /* within PRIMEFFT_MAX_N, which is a power of two */
  size_t count = 0;
  for (size_t last = n; last < power; lengths[count++] = last) {
    size_t least = power;
    for (size_t i = 0; i < COUNT_OF(families); i++) {
      const size_t length = n <= LONG_LENGTH || families[i].for_long_lengths ? next_in_family(n, families[i]) : power;
      if (length > last && length < least) least = length;
    }
    last = least;
  }
  return count;
}

static size_t measured_batch(const primefft_problem *problem) {
  size_t rows = MOST_BATCH_POINTS / problem->n;
  if (problem->batch <= rows) return problem->batch;
  if (rows > WIDEST_VECTOR) rows -= rows % WIDEST_VECTOR;
  return rows > 0 ? rows : 1;
}

static double plan_bytes(const primefft_problem *problem) {
  return (double)problem->n * (double)problem_real_bytes(problem) *
         (is_smooth(problem->n) ? SMOOTH_PLAN_REALS : PLAN_REALS);
}

static bool fits_memory(const primefft_problem *problem, const primefft_problem *measured, double memory_bytes) {
  primefft_problem one = *problem;
  one.batch = 1;
  const double arrays = (double)problem->batch * (double)(primefft_input_bytes(&one) + primefft_output_bytes(&one));
  if (arrays > memory_bytes)
    return FAIL("a batch of %zu at N = %zu needs %s for its input and output, and this machine has %s of memory; "
                "use a smaller --batch",
                problem->batch, problem->n, bytes_text(arrays).text, bytes_text(memory_bytes).text);
  const double needed = workload_bytes(measured) + plan_bytes(measured);
  return needed <= memory_bytes ||
         FAIL("checking N = %zu against the reference needs about %s of memory, and this machine has %s", problem->n,
              bytes_text(needed).text, bytes_text(memory_bytes).text);
}

/* One length, and for each backend why it is left out there, or NULL. */
typedef struct length_slot {
  primefft_problem problem;
  const char **left_out;
  bool has_buffers;
} length_slot;

/* Decides on either our named methods, or all the other backends. */
static void admit(length_slot *slot, const backend_list *backends, bool methods, bool has_time, double *bytes_left) {
  for (size_t i = 0; i < backends->count; i++) {
    if (slot->left_out[i] || backend_is_our_method(backends->entries[i].descriptor->name) != methods) continue;
    const double bytes = plan_bytes(&slot->problem) + (slot->has_buffers ? 0 : workload_bytes(&slot->problem));
    if (!has_time || bytes > *bytes_left) {
      slot->left_out[i] = has_time ? LEFT_OUT_FOR_MEMORY : LEFT_OUT_FOR_TIME;
      continue;
    }
    *bytes_left -= bytes;
    slot->has_buffers = true;
  }
}

static void enter(const length_slot *slot, const backend_list *backends, entrant_list *entrants, result_table *table) {
  for (size_t i = 0; i < backends->count; i++) {
    entrant entry = {backends->entries[i], slot->problem};
    /* The threads are a limit, so a backend that has none competes on one. */
    if (!(entry.backend.descriptor->flags & PRIMEFFT_BACKEND_THREADS)) entry.problem.threads = 0;
    if (slot->left_out[i]) {
      result_row row = backend_start_row(&entry.backend, &entry.problem);
      row_reject(&row, ROW_SKIPPED, "%s", slot->left_out[i]);
      table_append(table, &row);
    } else {
      entrants->entries[entrants->count++] = entry;
    }
  }
}

bool schedule_make(schedule *plan, const primefft_problem *problem, const backend_list *backends, double memory_bytes,
                   result_table *table) {
  primefft_problem measured = *problem;
  measured.batch = measured_batch(problem);
  if (!fits_memory(problem, &measured, memory_bytes)) return false;

  size_t lengths[1 + MOST_PADDED_LENGTHS] = {problem->n};
  const size_t count = 1 + padded_lengths(problem->n, lengths + 1), points = measured.n * measured.batch;
  length_slot slots[COUNT_OF(lengths)];
  for (size_t i = 0; i < count; i++) {
    slots[i] = (length_slot){.problem = measured, .left_out = allocate(backends->count, sizeof(const char *))};
    slots[i].problem.n = lengths[i];
    for (size_t j = 0; i > 0 && problem->n > SEARCH_PADDED_LENGTH && j < backends->count; j++)
      if (backend_times_its_plans(backends->entries[j].descriptor->name)) slots[i].left_out[j] = LEFT_OUT_FOR_TIME;
  }
  admit(slots, backends, false, true, &memory_bytes);
  for (size_t i = count; i-- > 1;) admit(&slots[i], backends, false, true, &memory_bytes);
  for (size_t i = 0; i < count; i++)
    admit(&slots[i], backends, true, i == 0 ? problem->n <= METHODS_LENGTH : points <= METHODS_PADDED_POINTS,
          &memory_bytes);

  /* Always in a child, which also keeps each library's own set-up out of the time of its plan. */
  *plan = (schedule){.entrants.entries = allocate(count * backends->count, sizeof(entrant)),
                     .settings = {.seed = 1,
                                  .rounds = ROUNDS,
                                  .budget_seconds = fmax(DEFAULT_BUDGET_SECONDS,
                                                         SECONDS_PER_TERM * (QUADRATIC_MAY_WIN + 0.5) * (double)points),
                                  .timing = true,
                                  .replans = true,
                                  .without_counts = true,
                                  .one_input = problem->n > ONE_INPUT_LENGTH,
                                  .in_child = true}};
  for (size_t i = 0; i < count; i++) {
    enter(&slots[i], backends, &plan->entrants, table);
    free((void *)slots[i].left_out);
  }
  return true;
}
