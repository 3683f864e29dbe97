/* Samples for the cost model of column transforms and of the plans made of child plans.
 *
 * Lengths are random, and so is the choice among the plans that are not far from the best. A child plan that another
 * model costs is timed alone too, so that the errors of that model stay out of these weights.
 *
 * The other models time one row, which stays in L1. A loop over a batch takes longer than that says, as it waits for
 * the rows. Lanes across the batch compete with that loop, so they are charged only for what they wait beyond it. */
#include <math.h>

#include "backends/solvers.h"
#include "columns/across.h"
#include "mixed_radix/split.h"
#include "models.h"
#include "real/by_half.h"
#include "stopwatch.h"

/* The ranges of the samples are judgements, meant to cover where these plans compete. */
enum { SHORTEST = 18, LONGEST = 1000000, LONGEST_IN_BATCH = 1500, LONGEST_COLUMN = 4000, BATCH = 64 };
_Static_assert((int)PF_COLUMN_WORK_KINDS <= (int)MAX_TERMS, "a sample holds every kind of work");

/* What a planning function below tells about the plan that it drew. */
static struct {
  double *amounts;
  primefft_problem child;
  size_t child_calls;
} drawn;

static double scrambling(double spread) { return exp(spread * (random_unit() - 0.5)); }

/* Long ones are rarer, as they take longer. */
static size_t random_length(size_t longest) {
  return (size_t)(SHORTEST * pow((double)longest / SHORTEST, pow(random_unit(), 1.3)));
}

static size_t largest_prime(size_t n) {
  const pf_factors factors = pf_factorize(n);
  return factors.prime[factors.count - 1];
}

static pf_meter recording_meter(const pf_planner *planner) {
  pf_meter meter = pf_new_column_meter(planner->target);
  meter.amounts = drawn.amounts;
  return meter;
}

static pf_meter scrambled_meter(const pf_planner *planner) {
  static float scrambled[PF_COLUMN_WORK_KINDS];
  pf_meter meter = pf_new_column_meter(planner->target);
  for (size_t i = 0; i < PF_COLUMN_WORK_KINDS; i++) scrambled[i] = meter.weights[i] * (float)scrambling(1.2);
  meter.weights = scrambled;
  return meter;
}

static bool start_scrambled_search(pf_column_search *search, pf_planner *planner) {
  const pf_meter meter = scrambled_meter(planner);
  const pf_factors factors = pf_factorize(planner->problem->n);
  return pf_start_column_search(search, planner, &meter, &factors);
}

static primefft_status build_split(pf_planner *planner, const pf_split *split) {
  pf_meter meter = recording_meter(planner);
  pf_meter_split(&meter, split, planner->problem);
  return pf_build_split(planner, split);
}

static primefft_status plan_matrix(pf_planner *planner) {
  const size_t n = planner->problem->n;
  pf_column_search search;
  if (!start_scrambled_search(&search, planner)) return PRIMEFFT_OUT_OF_MEMORY;
  const bool real = pf_is_real(planner->problem->transform);
  pf_split best = {0};
  double best_cost = INFINITY;
  for (size_t n1 = 2; n1 < n; n1++) {
    if (n % n1 != 0) continue;
    pf_split split = {.form = PF_SPLIT_MATRIX, .n1 = n1, .n2 = n / n1};
    if (!real && pf_split_is_short(planner->target, split.n1, split.n2)) split.form = PF_SPLIT_SHORT;
    pf_choose_columns(&search, n1, &split.first);
    pf_choose_columns(&search, n / n1, &split.second);
    pf_meter meter = search.meter;
    pf_meter_split(&meter, &split, planner->problem);
    const double cost = meter.nanoseconds * scrambling(0.3);
    if (cost < best_cost) best = split, best_cost = cost;
  }
  return build_split(planner, &best);
}

static primefft_status plan_rows(pf_planner *planner) {
  const size_t n = planner->problem->n;
  pf_column_search search;
  if (!start_scrambled_search(&search, planner)) return PRIMEFFT_OUT_OF_MEMORY;
  pf_split split = {.form = PF_SPLIT_ROWS, .n1 = largest_prime(n), .n2 = n / largest_prime(n)};
  pf_choose_columns(&search, split.n2, &split.second);
  drawn.child = pf_part(planner, split.n1, PRIMEFFT_FORWARD);
  drawn.child_calls = pf_split_first_count(&split, pf_is_real(planner->problem->transform));
  split.row = pf_solve(planner, pf_solve_any, drawn.child, INFINITY);
  return split.row.build ? build_split(planner, &split) : PRIMEFFT_OUT_OF_MEMORY;
}

static primefft_status plan_half(pf_planner *planner) {
  pf_meter meter = recording_meter(planner);
  pf_meter_real_by_half(&meter, planner->problem->n);
  drawn.child = pf_part(planner, planner->problem->n / 2, PRIMEFFT_FORWARD);
  drawn.child_calls = 1;
  const pf_recipe half = pf_solve(planner, pf_solve_any, drawn.child, INFINITY);
  return half.build ? pf_build_real_by_half(planner, &half) : PRIMEFFT_OUT_OF_MEMORY;
}

static primefft_status plan_across(pf_planner *planner) {
  const size_t n = planner->problem->n;
  const pf_meter chooser = scrambled_meter(planner);
  pf_across_decomposition decomposition;
  if (pf_is_real(planner->problem->transform)
          ? !pf_choose_real_columns(planner, &chooser, n, PF_ANY_METHOD, &decomposition)
          : !pf_choose_columns_by(planner, &chooser, n, PF_ANY_METHOD, &decomposition.complex))
    return PRIMEFFT_OUT_OF_MEMORY;
  pf_meter meter = recording_meter(planner);
  pf_meter_across_rows(&meter, &decomposition, planner->problem);
  for (size_t i = 0; i < PF_COLUMN_WORK_KINDS; i++) drawn.amounts[i] /= BATCH;
  return pf_build_across_rows(planner, &decomposition);
}

/* The best plan for one row, whatever the batch. */
static primefft_status plan_any(pf_planner *planner) {
  const primefft_problem *whole = planner->problem, row = pf_part(planner, whole->n, whole->transform);
  planner->problem = &row;
  const primefft_status status = pf_plan_by(planner, pf_solve_any);
  planner->problem = whole;
  return status;
}

static primefft_status plan_copies(pf_planner *planner) {
  pf_meter meter = recording_meter(planner);
  pf_meter_copies(&meter, planner->problem);
  return plan_any(planner);
}

/* A kind of sample, and the range of its length's largest prime factor, which is 0 for a prime length. */
typedef struct turn {
  pf_plan_function *plan;
  primefft_transform transform;
  uint32_t least_prime, greatest_prime;
  enum { ONE_ROW, ROWS, COLUMNS } form;
} turn;

static bool suits(const turn *kind, size_t n) {
  const size_t prime = largest_prime(n);
  if (kind->greatest_prime == 0) return prime == n;
  if (prime < kind->least_prime || prime > kind->greatest_prime) return false;
  if (kind->form != ONE_ROW) return true;
  return prime < n && (kind->transform == PRIMEFFT_FORWARD || (n % 2 == 0) == (kind->plan == plan_half));
}

/* The part of a batch's time for each row that these weights need not explain. Negative if a plan fails. */
static double known_in_batch(const turn *kind, const primefft_problem *problem) {
  primefft_problem rows = *problem;
  rows.in_stride = rows.out_stride = rows.in_distance = rows.out_distance = 0;
  const double in_loop = time_plan(plan_any, &rows);
  if (kind->plan == plan_copies || in_loop < 0) return in_loop;
  rows.batch = 1;
  const double alone = time_plan(plan_any, &rows);
  return alone < 0 ? alone : fmax(0, in_loop - alone);
}

static void measure(pf_target target, size_t index, sample *result) {
  static const turn turns[] = {{plan_matrix, PRIMEFFT_FORWARD, 2, 7, ONE_ROW},
                               {plan_matrix, PRIMEFFT_FORWARD, 2, 5, ONE_ROW},
                               {plan_matrix, PRIMEFFT_FORWARD, 2, 13, ONE_ROW},
                               {plan_matrix, PRIMEFFT_FORWARD, 17, 100, ONE_ROW},
                               {plan_matrix, PRIMEFFT_FORWARD, 17, LONGEST_COLUMN, ONE_ROW},
                               {plan_matrix, PRIMEFFT_R2C, 2, 300, ONE_ROW},
                               {plan_rows, PRIMEFFT_FORWARD, 37, LONGEST, ONE_ROW},
                               {plan_rows, PRIMEFFT_FORWARD, 37, LONGEST_COLUMN, ONE_ROW},
                               {plan_rows, PRIMEFFT_R2C, 37, LONGEST, ONE_ROW},
                               {plan_half, PRIMEFFT_R2C, 2, 13, ONE_ROW},
                               {plan_across, PRIMEFFT_FORWARD, 2, 13, ROWS},
                               {plan_across, PRIMEFFT_FORWARD, 0, 0, ROWS},
                               {plan_across, PRIMEFFT_FORWARD, 2, LONGEST_IN_BATCH, COLUMNS},
                               {plan_across, PRIMEFFT_R2C, 2, LONGEST_IN_BATCH, ROWS},
                               {plan_across, PRIMEFFT_C2R, 0, 0, ROWS},
                               {plan_across, PRIMEFFT_R2C, 0, 0, COLUMNS},
                               {plan_copies, PRIMEFFT_FORWARD, 2, LONGEST_IN_BATCH, COLUMNS}};
  const turn *kind = &turns[index % (sizeof turns / sizeof *turns)];
  const bool batch = kind->form != ONE_ROW;
  primefft_problem problem = {.n = batch ? random_length(LONGEST_IN_BATCH + SHORTEST) - SHORTEST + 3
                                         : random_length(LONGEST),
                              .batch = batch ? BATCH : 1,
                              .precision = target.precision,
                              .transform = kind->transform,
                              .isa = target.isa};
  if (batch && pf_lanes(target) == 1) return;
  while (!suits(kind, problem.n)) problem.n++;
  if (kind->form == COLUMNS) {
    problem.in_stride = problem.out_stride = BATCH;
    problem.in_distance = problem.out_distance = 1;
  }
  drawn.amounts = result->amounts;
  drawn.child_calls = 0;
  result->nanoseconds = time_plan(kind->plan, &problem);
  if (drawn.child_calls) result->known_nanoseconds = (double)drawn.child_calls * time_plan(plan_any, &drawn.child);
  if (batch) result->known_nanoseconds = known_in_batch(kind, &problem);
  if (result->known_nanoseconds < 0) result->nanoseconds = -1;
}

static const float *weights(pf_target target) { return pf_new_column_meter(target).weights; }

const model column_model = {"columns", "pf_column_work", "PF_COLUMN_WORK_KINDS", PF_COLUMN_WORK_KINDS, 3400,
                            weights,   measure};
