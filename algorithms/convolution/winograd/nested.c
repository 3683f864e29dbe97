/* Plans the blocks of a PF_NESTED scheme as loops. */
#include "convolution/winograd/nested.h"

#include "math/primes.h"

/* A block, divided into its outer modules and its codelet. */
typedef struct split {
  size_t outer_digits, kind;
  size_t codelet_size, codelet_products;
  size_t row_reals, start; /* the block's rows, before they are expanded */
  size_t first_offset;     /* of its share of `offsets` */
} split;

typedef struct builder {
  pf_planner *planner;
  const pf_scheme *scheme;
  pf_loops_layout *layout;
  pf_nested *nested;
  split *split;
  uint32_t *offsets; /* for all expansions */
  size_t pairs;      /* complex numbers in a vector */
} builder;

/* The codelet takes as many of the inner modules as it can. */
static split split_block(const builder *b, const pf_block *block) {
  split s = {.outer_digits = block->digits, .codelet_size = 1, .codelet_products = 1};
  for (size_t threes = 0, twos = 0; s.outer_digits > 0; s.outer_digits--) {
    const pf_module *module = block->digit[s.outer_digits - 1].module;
    threes += module == &pf_modules[PF_D3];
    twos += module == &pf_modules[PF_D2];
    if (module == &pf_modules[PF_D4] || s.codelet_size * module->size > PF_MAX_CODELET_SIZE) break;
    s.kind = PF_CODELET_KIND(threes, twos);
    s.codelet_size *= module->size;
    s.codelet_products *= pf_module_points(module);
  }
  s.row_reals = pf_whole_vectors(b->layout, 2 * s.codelet_size);
  s.start = pf_reserve(b->layout, block->size / s.codelet_size * s.row_reals);
  return s;
}

/* A move of `width` reals, before the moves are sorted. */
typedef struct run {
  pf_move move;
  size_t width;
  bool imaginary;
} run;

/* Appends the block's moves at `end`, and returns their end. Two of one width become one if both sides are adjacent. */
static run *find_runs(const builder *b, const pf_loops *loops, const pf_block *block, const split *s, run *end) {
  const run *first = end;
  for (size_t i = 0; i < block->size; i++) {
    const size_t position = pf_coefficient_position(b->scheme, block, i);
    if (position == PF_PADDING) continue;
    const size_t row = s->start + i / s->codelet_size * s->row_reals + 2 * (i % s->codelet_size);
    run next = {{pf_tensor_offset(loops, position), (uint32_t)row}, 2, block->kind == PF_IMAGINARY};
    while (end > first && end[-1].width == next.width && 2 * next.width <= b->layout->lanes &&
           end[-1].move.tensor + next.width == next.move.tensor && end[-1].move.row + next.width == next.move.row)
      next = *--end, next.width *= 2;
    *end++ = next;
  }
  return end;
}

static pf_move *select_moves(const run *r, const run *end, size_t width, bool imaginary, pf_move *move) {
  for (; r < end; r++)
    if (r->width == width && r->imaginary == imaginary) *move++ = r->move;
  return move;
}

static bool plan_moves(const builder *b, const pf_loops *loops) {
  run *runs = pf_allocate(&b->planner->temporary, b->scheme->length, sizeof *runs), *end = runs;
  if (!runs) return false;
  for (size_t k = 0; k < b->scheme->blocks; k++) end = find_runs(b, loops, &b->scheme->block[k], &b->split[k], end);
  pf_move *move = pf_allocate(&b->planner->memory, (size_t)(end - runs), sizeof *move);
  if (!move) return false;
  for (size_t width = 2; width <= 2 * b->pairs; width *= 2) {
    pf_move *first = move, *imaginary = select_moves(runs, end, width, false, first);
    move = select_moves(runs, end, width, true, imaginary);
    if (move > first) b->nested->moves[b->nested->widths++] = (pf_moves){width, first, imaginary, move};
  }
  return true;
}

/* Returns the offsets of the block's rows after the expansion, in the order of its constants. */
static const uint32_t *plan_expansions(const builder *b, const pf_block *block, const split *s) {
  uint32_t *at = b->offsets + s->first_offset;
  at[0] = (uint32_t)s->start;
  size_t count = 1, width = block->size / s->codelet_size * s->row_reals;
  for (size_t t = 0; t < s->outer_digits; t++) {
    const pf_module *module = block->digit[t].module;
    const size_t points = pf_module_points(module);
    width /= module->size;
    size_t extra = pf_reserve(b->layout, count * (points - 2) * width);
    b->nested->expansion[b->nested->expansions++] =
        (pf_expansion){(pf_module_id)(module - pf_modules), count, width, extra, at};
    uint32_t *next = at + count;
    for (size_t i = 0; i < count; i++) {
      next[i * points] = at[i];
      next[i * points + 1] = at[i] + (uint32_t)((module->size - 1) * width);
      for (size_t k = 2; k < points; k++, extra += width) next[i * points + k] = (uint32_t)extra;
    }
    at = next;
    count *= points;
  }
  return at;
}

/* For one run of a codelet. Real constants lie two to a pair of lanes, and their number is odd. */
static size_t constant_reals(const builder *b, size_t products) {
  return (b->nested->complex_constants ? 2 * products : products + 1) * b->pairs;
}

/* Adds a row, which takes the block's constants from `first` on. */
static void join_pool(const builder *b, pf_pool *pool, uint32_t row, const pf_block *block, size_t first,
                      size_t products) {
  const size_t parts = b->nested->complex_constants ? 2 : 1;
  const size_t start = pool->rows / b->pairs * constant_reals(b, products) + pool->rows % b->pairs * 2;
  pool->row[pool->rows++] = row;
  for (size_t k = 0, i = 0; k < products; k++)
    for (size_t part = 0; part < parts; part++, i++)
      pf_set_real(pool->constant, b->planner->problem->precision, start + i / 2 * 2 * b->pairs + i % 2,
                  block->constant[part][first + k].hi);
}

/* Plans all the blocks that have one codelet, if there are any. */
static bool plan_pool(const builder *b, size_t kind, uint32_t row_of_zeros) {
  const pf_scheme *scheme = b->scheme;
  const split *example = NULL;
  size_t rows = 0;
  for (size_t k = 0; k < scheme->blocks; k++)
    if (b->split[k].kind == kind) example = &b->split[k], rows += scheme->block[k].products / example->codelet_products;
  if (!example) return true;

  const size_t products = example->codelet_products;
  const size_t vectors = pf_divide_up(rows, b->pairs);
  rows = vectors * b->pairs;
  pf_pool *pool = &b->nested->pool[kind];
  pool->row = pf_allocate(&b->planner->memory, rows, sizeof *pool->row);
  pool->constant = pf_allocate_zeros(&b->planner->memory, vectors * constant_reals(b, products),
                                     pf_real_bytes(b->planner->problem->precision));
  if (!pool->row || !pool->constant) return false;

  for (size_t k = 0; k < scheme->blocks; k++) {
    if (b->split[k].kind != kind) continue;
    const pf_block *block = &scheme->block[k];
    const uint32_t *row = plan_expansions(b, block, &b->split[k]);
    for (size_t i = 0; i < block->products / products; i++) join_pool(b, pool, row[i], block, i * products, products);
  }
  while (pool->rows < rows) pool->row[pool->rows++] = row_of_zeros;
  return true;
}

bool pf_plan_nested_blocks(pf_planner *planner, const pf_scheme *scheme, pf_loops *loops, pf_loops_layout *layout) {
  builder b = {.planner = planner,
               .scheme = scheme,
               .layout = layout,
               .nested = pf_allocate_zeros(&planner->memory, 1, sizeof(pf_nested)),
               .split = pf_allocate(&planner->temporary, scheme->blocks, sizeof(split)),
               .pairs = (layout->lanes + 1) / 2};
  pf_nested *nested = b.nested;
  if (!nested || !b.split) return false;
  nested->complex_constants = scheme->block[0].kind == PF_COMPLEX;

  size_t expansions = 0, offsets = 0;
  for (size_t k = 0; k < scheme->blocks; k++) {
    b.split[k] = split_block(&b, &scheme->block[k]);
    expansions += b.split[k].outer_digits;
    b.split[k].first_offset = offsets;
    /* One for each run at every level. A level has at least three times the runs of the one before it. */
    offsets += 2 * scheme->block[k].products / b.split[k].codelet_products;
  }
  const uint32_t row_of_zeros = pf_reserve(layout, (size_t)2 * PF_MAX_CODELET_SIZE);
  loops->zeroed = layout->reals;

  nested->expansion = pf_allocate(&planner->memory, expansions, sizeof *nested->expansion);
  b.offsets = pf_allocate(&planner->memory, offsets, sizeof *b.offsets);
  if (!nested->expansion || !b.offsets || !plan_moves(&b, loops)) return false;
  for (size_t kind = 0; kind < PF_CODELET_KINDS; kind++)
    if (!plan_pool(&b, kind, row_of_zeros)) return false;

  loops->nested = nested;
  return true;
}
