/* Chooses the order of the axes, and where to split them into the outer and the inner group. */
#include <math.h>

#include "coprime/coprime.h"
#include "core/caches.h"
#include "generated/coprime_modules.h"
#include "math/primes.h"

/* Rough costs, in vector additions. They only rank the splits, mostly by how many lanes each leaves idle, and are
 * estimates, not a fit. With every split forced in turn at 52 lengths to 30000 (Skylake Xeon, AVX-512), a single
 * transform as chosen took 2 to 5% longer than the best in the mean, by method and precision, and 51% at worst. */
enum {
  CALL_COST = 40,        /* to start a strip or band, or a pass over one */
  PASS_COST = 2,         /* to load and store a pack in one pass */
  TURN_COST = 4,         /* to transpose a pack between the matrix and a band */
  MAP_COST_PER_LANE = 2, /* to gather or scatter one number by an index map */
  SPILL_COST = 3,        /* more for a pack in a pass that does not fit in L1 */
  MEMORY_COST = 40       /* more for a pack of wfta's expanded matrix, if that does not fit in L2 */
};
/* Packs of 64 bytes that stay in each cache beside the data that streams through them. The shares, 3/4 and
 * 1/2, are judgements. */
enum { L1_PACKS = PF_L1_BYTES / 64 * 3 / 4, L2_PACKS = PF_L2_BYTES / 64 / 2 };
/* A transform in each lane takes n packs of scratch, and pays while those stay in L2. In batches of 64
 * (Skylake Xeon, AVX-512) it gained at 1584, 2520, 5040 and 8190, but not wfta at 8190, which has 24948 products. */
enum { LONGEST_ACROSS_BATCH = L2_PACKS, MOST_PRODUCTS_ACROSS_BATCH = 2 * L2_PACKS };

/* Putting a outside b takes n_b adds_a + products_a adds_b additions. So the nest with the fewest is sorted by
 * (products - n) / adds, as exchanging any two neighbours shows. Ties, and pfa, have the longer axis first. */
static bool goes_before(pf_coprime_method method, const pf_short_module *a, const pf_short_module *b) {
  const size_t a_first = (a->products - a->n) * b->additions, b_first = (b->products - b->n) * a->additions;
  return method == PF_WFTA && a_first != b_first ? a_first < b_first : a->n > b->n;
}

/* One module for each prime power in n. Returns how many. */
static size_t sorted_modules(pf_coprime_method method, size_t n, const pf_short_module **module) {
  const pf_factors factors = pf_factorize(n);
  for (size_t i = 0; i < factors.count; i++) {
    size_t length = 1, place = i;
    for (size_t e = 0; e < factors.exponent[i]; e++) length *= factors.prime[i];
    for (; place > 0 && goes_before(method, &short_modules[length], module[place - 1]); place--)
      module[place] = module[place - 1];
    module[place] = &short_modules[length];
  }
  return factors.count;
}

/* The group of the modules whose bits are set in `chosen`. */
static pf_group group_of(pf_coprime_method method, const pf_short_module *const *module, unsigned chosen) {
  pf_group group = {.size = 1, .expanded = 1};
  for (size_t i = 0; chosen >> i; i++)
    if (chosen >> i & 1) group.module[group.axes++] = module[i];
  for (size_t a = group.axes; a-- > 0;) {
    group.stride[a] = group.size;
    group.size *= group.module[a]->n;
    group.expanded *= method == PF_WFTA ? group.module[a]->products : group.module[a]->n;
  }
  return group;
}

/* One strip or band, without the moves into it and out of it. */
static size_t group_cost(pf_coprime_method method, const pf_group *group, bool depth_first) {
  const size_t passes = method == PF_WFTA ? 2 : 1;
  size_t cost = CALL_COST, blocks = 1;
  for (size_t a = 0; a < group->axes; a++) {
    const pf_short_module *module = group->module[a];
    const size_t held = depth_first ? module->n * group->stride[a] : group->expanded;
    const size_t move = PASS_COST + (held > L1_PACKS ? SPILL_COST : 0);
    cost += passes * CALL_COST + blocks * group->stride[a] * (module->additions + passes * move * module->n);
    blocks *= method == PF_WFTA ? module->products : module->n;
  }
  return cost;
}

/* One transform. pfa gathers into its strips, turns its bands and scatters from them; wfta turns them back and
 * scatters from its strips. A batch is only turned in and out. */
static double plan_cost(pf_coprime_method method, const pf_coprime *plan, size_t lanes) {
  const size_t map = MAP_COST_PER_LANE * lanes, turn = TURN_COST * plan->inner.size;
  size_t strip = group_cost(method, &plan->outer, false) + map * plan->outer.size;
  size_t band = group_cost(method, &plan->inner, method == PF_WFTA) + turn;
  if (method == PF_WFTA) strip += map * plan->outer.size;
  if (method == PF_WFTA && plan->strips * plan->outer.expanded > L2_PACKS) strip += MEMORY_COST * plan->outer.expanded;
  band += method == PF_WFTA || plan->batch ? turn : map * plan->inner.size;
  const double cost = (double)plan->strips * (double)strip + (double)plan->bands * (double)band;
  return plan->batch ? cost / (double)plan->batch : cost;
}

void pf_coprime_arrange(pf_coprime *plan, pf_coprime_method method, const primefft_problem *problem, size_t lanes) {
  const pf_short_module *module[PF_MAX_COPRIME_AXES] = {0};
  const size_t axes = sorted_modules(method, problem->n, module);
  const unsigned all = (1U << axes) - 1;
  const pf_coprime unsplit = {.outer = group_of(method, module, 0), .inner = group_of(method, module, all)};
  double least = INFINITY;
  *plan = unsplit;
  for (unsigned outer = 1; outer < all; outer++) {
    if (method == PF_WFTA && (outer & (outer + 1)) != 0) continue; /* a nest keeps its order */
    pf_coprime split = {.outer = group_of(method, module, outer), .inner = group_of(method, module, all ^ outer)};
    split.strips = pf_divide_up(split.inner.size, lanes);
    split.bands = pf_divide_up(split.outer.expanded, lanes);
    const double cost = plan_cost(method, &split, lanes);
    if (cost < least) least = cost, *plan = split;
  }

  /* A tile must fit in a row. */
  if (lanes == 1 || problem->batch < lanes || problem->n < lanes) return;
  if (problem->n > LONGEST_ACROSS_BATCH || unsplit.inner.expanded > MOST_PRODUCTS_ACROSS_BATCH) return;
  pf_coprime across = unsplit;
  across.batch = problem->batch;
  across.bands = pf_divide_up(problem->batch, lanes);
  if (plan_cost(method, &across, lanes) < least) *plan = across;
}
