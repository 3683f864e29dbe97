/* The cost of a split, and the search for the cheapest: rows of the largest prime factor, or a matrix with any two
 * sides. */
#include <math.h>

#include "core/caches.h"
#include "mixed_radix/split.h"

/* These are judgements. The weights of the work that they count are fitted (columns/cost.h). */
enum {
  /* The streams that the model assumes a prefetcher can follow. */
  PREFETCHED_ROWS = 32,
  /* One table of twiddles saves a product. It is kept while it fits in L2 with ease beside the input, Y and the output.
   */
  LARGEST_TWIDDLE_TABLE_BYTES = PF_L2_BYTES / 8,
  /* The tables and the scratch of a row's plan, in units of the row. */
  ROW_PLAN_SIZE = 5,
  /* See is_lean(). The second makes two tiles where the lanes are most, with AVX-512 in f32. */
  LONGEST_FREE_SIDE = 2048,
  SEVERAL_TILES_SIDE = 32
};

bool pf_split_is_factored(pf_target target, const pf_split *split, bool real) {
  const size_t lanes = pf_lanes(target), tiles = pf_divide_up(pf_split_second_count(split, real), lanes);
  return lanes == 1 || tiles * split->n2 * pf_vector_bytes(target) > LARGEST_TWIDDLE_TABLE_BYTES;
}

static double scattered_share(size_t rows) { return rows > PREFETCHED_ROWS; }

static void meter_short(pf_meter *meter, const pf_split *split) {
  const size_t lanes = pf_lanes(meter->target);
  const size_t first_tiles = pf_divide_up(split->n2, lanes), second_tiles = pf_divide_up(split->n1, lanes);
  pf_meter_add(meter, PF_SHORT_SQUARE, (double)(first_tiles * second_tiles));
  pf_meter_add(meter, PF_COLUMN_BUTTERFLY + split->n1, (double)(first_tiles * split->n1));
  pf_meter_add(meter, PF_COLUMN_BUTTERFLY + split->n2, (double)(second_tiles * split->n2));
  pf_meter_add(meter, PF_SHORT_TWIDDLE, (double)(second_tiles * (split->n2 - 1)));
}

void pf_meter_split(pf_meter *meter, const pf_split *split, const primefft_problem *problem) {
  const bool real = pf_is_real(problem->transform);
  if (split->form == PF_SPLIT_SHORT) {
    meter_short(meter, split);
    return;
  }
  const size_t lanes = pf_lanes(meter->target), n1 = split->n1, n2 = split->n2;
  const size_t firsts = pf_split_first_count(split, real), first_tiles = pf_divide_up(firsts, lanes);
  const size_t second_tiles = pf_divide_up(pf_split_second_count(split, real), lanes);
  const bool factored = pf_split_is_factored(meter->target, split, real);
  const double vectors = (double)(second_tiles * n2), bytes = vectors * (double)pf_vector_bytes(meter->target);
  /* Y, and the input and the output of the whole batch. */
  const double all_bytes = (double)(1 + 2 * problem->batch) * bytes;
  const double in_l2 = vectors * pf_share_missed(all_bytes, PF_L1_BYTES);
  const double in_l3 = vectors * pf_share_missed(all_bytes, PF_L2_BYTES);

  pf_meter_add(meter, PF_MATRIX_TRANSFORM, 1);
  pf_meter_columns(meter, &split->second, second_tiles);
  pf_meter_add(meter, PF_COLUMN_TWIDDLE, vectors * (1 - 1 / (double)n2));
  if (factored && lanes > 1) pf_meter_add(meter, PF_MATRIX_FACTORED_TWIDDLE, vectors);
  if (real) pf_meter_add(meter, PF_MATRIX_MIRRORING, vectors);
  pf_meter_add(meter, PF_MATRIX_SCATTERED, in_l3 * scattered_share(n2));

  if (split->form == PF_SPLIT_MATRIX) {
    pf_meter_columns(meter, &split->first, first_tiles);
    pf_meter_add(meter, PF_MATRIX_TRANSPOSITION, (double)((real ? 2 : 1) * first_tiles * second_tiles * lanes));
    if (real) pf_meter_add(meter, PF_MATRIX_PAIRING, (double)(first_tiles * n1));
    pf_meter_add(meter, PF_MATRIX_IN_L2, in_l2);
    pf_meter_add(meter, PF_MATRIX_IN_L3, in_l3);
    pf_meter_add(meter, PF_MATRIX_SCATTERED, in_l3 * scattered_share(n1));
    return;
  }
  const size_t side = lanes / 2, in_squares = side > 1 ? (real ? n2 / 2 : n2) / side * side : 0;
  pf_meter_add(meter, PF_ROWS_ROW, (double)firsts);
  pf_meter_add(meter, PF_ROWS_TRANSPOSITION, (double)(in_squares * n1) / (double)lanes);
  pf_meter_add(meter, PF_ROWS_MOVE, (double)((firsts - in_squares) * n1));
  pf_meter_add(meter, PF_ROWS_TWIDDLE, vectors);
  pf_meter_add(meter, PF_ROWS_IN_L2, in_l2);
  pf_meter_add(meter, PF_ROWS_IN_L3,
               vectors * pf_share_missed(2 * bytes + ROW_PLAN_SIZE * bytes / (double)firsts, PF_L2_BYTES));
}

typedef struct search {
  pf_column_search columns;
  const primefft_problem *problem;
  bool real;
  pf_split best;
  double best_cost;
} search;

static double own_cost(const search *s, const pf_split *split) {
  pf_meter meter = s->columns.meter;
  pf_meter_split(&meter, split, s->problem);
  return meter.nanoseconds;
}

/* The scratch holds two tiles of the longer side. That side may be long only if the other makes several tiles, or they
 * would take more memory than the data. Some split always passes, or else the length has a prime long enough for
 * rows. */
static bool is_lean(size_t shorter, size_t longer) {
  return longer <= LONGEST_FREE_SIDE || shorter >= SEVERAL_TILES_SIDE;
}

static void try_matrices(search *s) {
  const size_t n = s->problem->n;
  pf_split split = {0};
  for (uint32_t divisor = 2; divisor * divisor <= n; divisor++) {
    if ((uint32_t)n % divisor != 0 || !is_lean(divisor, n / divisor)) continue;
    pf_column_decomposition sides[2];
    pf_choose_columns(&s->columns, divisor, &sides[0]);
    pf_choose_columns(&s->columns, n / divisor, &sides[1]);
    for (size_t first = 0; first < 2; first++) {
      split.n1 = sides[first].n;
      split.n2 = sides[1 - first].n;
      const bool is_short = !s->real && pf_split_is_short(s->columns.meter.target, split.n1, split.n2);
      split.form = is_short ? PF_SPLIT_SHORT : PF_SPLIT_MATRIX;
      split.first = sides[first];
      split.second = sides[1 - first];
      const double cost = own_cost(s, &split);
      if (cost < s->best_cost) s->best = split, s->best_cost = cost;
    }
  }
}

static void try_rows(search *s, pf_planner *planner, size_t n1, pf_solver *solver) {
  const primefft_problem *problem = s->problem;
  pf_split split = {.form = PF_SPLIT_ROWS, .n1 = n1, .n2 = problem->n / n1};
  pf_choose_columns(&s->columns, split.n2, &split.second);
  const double rest = own_cost(s, &split), rows = (double)pf_split_first_count(&split, s->real);
  if (rest >= s->best_cost) return;
  const primefft_problem row = pf_part(planner, n1, pf_complex_transform(problem->transform));
  split.row = pf_solve(planner, solver, row, (s->best_cost - rest) / rows);
  if (split.row.build) s->best = split, s->best_cost = rest + rows * split.row.cost;
}

void pf_solve_split(pf_planner *planner, pf_recipe *best, pf_solver *row_solver) {
  const size_t n = best->problem.n;
  const bool real = pf_is_real(best->problem.transform);
  pf_factors factors = pf_factorize(n);
  if (n == 1 || factors.prime[0] == n || (real && n % 2 == 0)) return;
  const pf_meter meter = pf_new_column_meter(planner->target);
  const size_t prime = factors.prime[factors.count - 1];
  search s;
  s.problem = &best->problem;
  s.real = real;
  s.best_cost = best->cost;
  if (!pf_start_column_search(&s.columns, planner, &meter, &factors)) return;
  try_matrices(&s);
  if (!pf_has_column_radix(planner->target, prime) && pf_split_takes_rows(planner->target, prime))
    try_rows(&s, planner, prime, row_solver);
  pf_offer(planner, best, s.best_cost, pf_build_split, &s.best, sizeof s.best);
}
