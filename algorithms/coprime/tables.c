/* The index maps and the diagonal of an arranged plan.
 *
 * The lanes of a strip or band are chosen to be neighbours modulo the size of their group. Then what a first pass
 * gathers, or a last pass scatters, is runs of neighbours in the user's array, and whole cache lines are used. */
#include "coprime/coprime.h"
#include "math/primes.h"

/* What each position in a group's tensor adds to the index of the input, or of the output. */
typedef struct index_map {
  const pf_group *group;
  uint32_t *term;
  uint32_t *position; /* the position whose term is r modulo the group's size, for each r */
} index_map;

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

/* What a step on the axis of this length adds to the index: for the input, the number that is 1 modulo the length and
 * 0 modulo the others; for the output, n / length. The backward transform is the forward one with its output
 * reversed. */
static size_t unit_index(const primefft_problem *problem, size_t length, bool output) {
  const size_t others = problem->n / length;
  if (output) return pf_sign(problem->transform) < 0 ? others : problem->n - others;
  size_t unit = others;
  while (unit % length != 1) unit += others;
  return unit;
}

static bool map_group(index_map *map, pf_planner *planner, const pf_group *group, bool output) {
  uint32_t *term = pf_allocate_zeros(&planner->temporary, group->size, 2 * sizeof *term);
  if (!term) return false;
  *map = (index_map){group, term, term + group->size};
  for (size_t a = group->axes; a-- > 0;) {
    const size_t length = group->module[a]->n, stride = group->stride[a];
    const size_t unit = unit_index(planner->problem, length, output);
    for (size_t p = stride; p < length * stride; p++)
      term[p] = (uint32_t)((term[p - stride] + unit) % planner->problem->n);
  }
  for (size_t p = 0; p < group->size; p++) map->position[term[p] % group->size] = (uint32_t)p;
  return true;
}

/* The position in the tensor of a row or column of the matrix. Spare lanes repeat the last. */
static size_t lane_position(const index_map *map, size_t lane) {
  return map->position[smaller(lane, map->group->size - 1)];
}

/* For a pass on the first axis of one group, with the other group across the lanes. */
static const uint32_t *pass_indices(pf_planner *planner, const index_map *along, const index_map *across,
                                    size_t lanes) {
  const size_t n = planner->problem->n, padded = pf_divide_up(across->group->size, lanes) * lanes;
  const size_t size = along->group->size, stride = along->group->stride[0];
  uint32_t *table = pf_allocate(&planner->memory, padded * size, sizeof *table), *next = table;
  if (!table) return NULL;
  for (size_t first = 0; first < padded; first += lanes)
    for (size_t line = 0; line < stride; line++)
      for (size_t p = line; p < size; p += stride)
        for (size_t lane = first; lane < first + lanes; lane++) {
          const size_t index = (size_t)along->term[p] + across->term[lane_position(across, lane)];
          *next++ = (uint32_t)(2 * (index < n ? index : index - n));
        }
  return table;
}

/* The rows of a batch have no padding, so there the last tile overlaps the one before it. */
static bool make_turn(pf_turn *turn, pf_planner *planner, const pf_coprime *plan, const index_map *map, size_t lanes) {
  const size_t tiles = pf_divide_up(plan->inner.size, lanes);
  uint32_t *tile = pf_allocate(&planner->memory, tiles, (1 + lanes) * sizeof *tile);
  if (!tile) return false;
  uint32_t *place = tile + tiles;
  for (size_t t = 0; t < tiles; t++) {
    const size_t first = plan->batch ? smaller(t * lanes, plan->inner.size - lanes) : t * lanes;
    tile[t] = (uint32_t)(2 * first * plan->outer.expanded);
    for (size_t lane = 0; lane < lanes; lane++)
      place[t * lanes + lane] = (uint32_t)(2 * lanes * lane_position(map, first + lane));
  }
  *turn = (pf_turn){tiles, tile, place};
  return true;
}

bool pf_coprime_maps(pf_coprime *plan, pf_coprime_method method, pf_planner *planner, size_t lanes) {
  index_map outer_in, outer_out, inner_in, inner_out;
  if (!map_group(&inner_in, planner, &plan->inner, false) || !map_group(&inner_out, planner, &plan->inner, true) ||
      !make_turn(&plan->turn_in, planner, plan, &inner_in, lanes) ||
      !make_turn(&plan->turn_out, planner, plan, &inner_out, lanes))
    return false;
  if (plan->batch) return true;

  uint32_t *row = pf_allocate(&planner->memory, plan->bands * lanes, sizeof *row);
  if (!row || !map_group(&outer_in, planner, &plan->outer, false) ||
      !map_group(&outer_out, planner, &plan->outer, true))
    return false;
  for (size_t r = 0; r < plan->bands * lanes; r++)
    row[r] = (uint32_t)(2 * lanes *
                        (method == PF_PFA ? lane_position(&outer_out, r) : smaller(r, plan->outer.expanded - 1)));
  plan->row = row;
  plan->gather = pass_indices(planner, &outer_in, &inner_in, lanes);
  plan->scatter = method == PF_PFA ? pass_indices(planner, &inner_out, &outer_out, lanes)
                                   : pass_indices(planner, &outer_out, &inner_out, lanes);
  return plan->gather && plan->scatter;
}

/* The Kronecker product of the group's diagonals. */
static const pf_dd *group_diagonal(pf_arena *arena, const pf_group *group) {
  pf_dd *entry = pf_allocate(arena, group->expanded, sizeof *entry);
  if (!entry) return NULL;
  entry[0] = pf_dd_of(1);
  for (size_t a = group->axes, size = 1; a-- > 0; size *= group->module[a]->products)
    for (size_t k = group->module[a]->products; k-- > 0;)
      for (size_t i = 0; i < size; i++) entry[k * size + i] = pf_dd_mul(group->module[a]->constant[k], entry[i]);
  return entry;
}

bool pf_coprime_diagonal(pf_coprime *plan, pf_planner *planner, size_t lanes) {
  const primefft_precision precision = planner->problem->precision;
  const size_t products = plan->inner.module[plan->inner.axes - 1]->products, lines = plan->inner.expanded / products;
  const size_t bands = plan->batch ? 1 : plan->bands, line_reals = pf_diagonal_reals(products, lanes);
  const pf_dd *outer = group_diagonal(&planner->temporary, &plan->outer);
  const pf_dd *inner = group_diagonal(&planner->temporary, &plan->inner);
  /* pack_factors() may read one real more. */
  void *diagonal = pf_allocate_zeros(&planner->memory, bands * lines * line_reals + 1, pf_real_bytes(precision));
  bool *is_unit = pf_allocate(&planner->memory, bands, sizeof *is_unit);
  if (!outer || !inner || !diagonal || !is_unit) return false;

  for (size_t band = 0; band < bands; band++) {
    is_unit[band] = true;
    for (size_t lane = 0; lane < lanes; lane++) {
      const pf_dd factor = outer[smaller(band * lanes + lane, plan->outer.expanded - 1)];
      is_unit[band] &= factor.hi == 1;
      for (size_t line = 0; line < lines; line++)
        for (size_t k = 0; k < products; k++)
          pf_set_real(diagonal, precision, (band * lines + line) * line_reals + (k - k % 2) * lanes + 2 * lane + k % 2,
                      pf_dd_mul(factor, inner[line * products + k]).hi);
    }
  }
  plan->diagonal = diagonal;
  plan->is_unit = is_unit;
  return true;
}
