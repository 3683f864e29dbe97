/* Lists the steps of a scheme for lanes across rows. The list is made twice: to measure it, then to fill it in. */
#include "convolution/winograd/across.h"

#include <string.h>

#include "math/primes.h"

PF_DECLARE_TARGETS(pf_across_kernel_table, pf_across_kernels)

typedef struct builder {
  const pf_scheme *scheme;
  primefft_precision precision;
  uint32_t lanes;
  const uint32_t *place;     /* the slot of each position in the tensor */
  uint32_t *stack;           /* room for the slots of a block at every depth of its nest */
  uint32_t first_free, peak; /* slots past the tensor are taken and given back as on a stack */
  pf_series current;
  size_t series_count, slots, constant_reals;
  size_t first_block_series, first_restoring_series;
  /* NULL while measuring */
  pf_series *series;
  uint32_t *slot;
  void *constant;
} builder;

static uint32_t take_slot(builder *b) {
  b->first_free += b->lanes;
  if (b->first_free > b->peak) b->peak = b->first_free;
  return b->first_free - b->lanes;
}

/* A step joins the series before it if it can. */
static void add_steps(builder *b, pf_series steps) {
  if (b->current.step == steps.step && b->current.size == steps.size && b->current.twos == steps.twos)
    b->current.count += steps.count;
  else
    b->current = steps, b->series_count++;
  if (b->series) b->series[b->series_count - 1] = b->current;
}

static void add_step(builder *b, pf_step step, size_t size) { add_steps(b, (pf_series){step, (uint32_t)size, 1, 1}); }

static void add_slots(builder *b, const uint32_t *slot, size_t count, size_t stride) {
  for (size_t j = 0; b->slot && j < count; j++) b->slot[b->slots + j] = slot[j * stride];
  b->slots += count;
}

static void set_factor(void *table, primefft_precision precision, size_t index, double re, double im) {
  pf_set_real(table, precision, index, re);
  pf_set_real(table, precision, index + 1, -im);
  pf_set_real(table, precision, index + 2, im);
}

/* What one step of R does on one axis: it takes the first `period` values of a line as `chunks` chunks. A step has a
 * cut on an odd axis and one on the axis of 2. Either may have no axis, and then one chunk. */
typedef struct cut {
  const pf_axis *axis;
  size_t period, chunks;
} cut;

static size_t chunk_stride(cut c) { return c.axis ? c.period / c.chunks * c.axis->stride : 0; }

static bool in_first_chunk(cut c, size_t position) {
  return !c.axis || position % (c.axis->length * c.axis->stride) < chunk_stride(c);
}

static void add_stage(builder *b, pf_step step, cut odd, cut even) {
  for (size_t position = 0; position < b->scheme->length; position++) {
    if (!in_first_chunk(odd, position) || !in_first_chunk(even, position)) continue;
    add_steps(b, (pf_series){step, (uint32_t)odd.chunks, 1, (uint32_t)even.chunks});
    for (size_t j = 0; j < odd.chunks; j++)
      add_slots(b, b->place + position + j * chunk_stride(odd), even.chunks, chunk_stride(even));
  }
}

/* Lists the cuts of each step of R, and returns how many steps there are. The axis of 2 goes two stages at a time, and
 * its first cut shares a step with that of the largest prime. */
static size_t list_cuts(const pf_scheme *scheme, cut *odd, cut *even) {
  const cut none = {.chunks = 1};
  odd[0] = even[0] = none;
  size_t stages = 1;
  const pf_axis *largest = scheme->axis, *end = scheme->axis + scheme->axes;
  for (const pf_axis *axis = scheme->axis; axis < end; axis++)
    if (axis->prime > largest->prime) largest = axis;
  for (const pf_axis *axis = scheme->axis; axis < end; axis++)
    for (size_t period = axis->length; period > 1;) {
      const cut c = {axis, period, period % 4 == 0 ? 4 : axis->prime};
      const size_t s = period == axis->length && (axis->prime == 2 || axis == largest) ? 0 : stages++;
      if (s > 0) odd[s] = even[s] = none;
      (axis->prime == 2 ? even : odd)[s] = c;
      period /= c.chunks;
    }
  return stages;
}

/* The blocks with imaginary constants are the first differences on the axis of 2, and get their i there. */
static void add_reduction(builder *b, bool transposed) {
  const pf_scheme *scheme = b->scheme;
  cut odd[PF_MAX_DIGITS], even[PF_MAX_DIGITS];
  const size_t stages = list_cuts(scheme, odd, even);
  const bool imaginary = scheme->block[scheme->blocks - 1].kind == PF_IMAGINARY;
  for (size_t i = 0; i < stages; i++) {
    const size_t s = transposed ? stages - 1 - i : i;
    const pf_step reduce = s == 0 && imaginary ? PF_STEP_REDUCE_TIMES_I : PF_STEP_REDUCE;
    add_stage(b, transposed ? PF_STEP_RESTORE : reduce, odd[s], even[s]);
  }
}

static void add_codelet(builder *b, const pf_block *block, const uint32_t *x, size_t size, size_t first,
                        size_t products) {
  add_step(b, PF_STEP_CODELET, size);
  add_slots(b, x, size, 1);
  const size_t reals = block->kind == PF_COMPLEX ? PF_FACTOR_REALS : 1;
  for (size_t k = 0; b->constant && k < products; k++) {
    const size_t index = b->constant_reals + k * reals;
    if (block->kind == PF_COMPLEX)
      set_factor(b->constant, b->precision, index, block->constant[0][first + k].hi, block->constant[1][first + k].hi);
    else
      pf_set_real(b->constant, b->precision, index, block->constant[0][first + k].hi);
  }
  b->constant_reals += products * reals;
}

/* The nest from `digit` inwards, on the `size` slots at `x`. Its constants are `products` from `first` on. Going depth
 * first keeps the slots few, and so in cache. */
static void add_nest(builder *b, const pf_block *block, const pf_digit *digit, uint32_t *x, size_t size, size_t first,
                     size_t products) {
  if (size == 1 || (size <= PF_MAX_CODELET_SIZE && digit->module != &pf_modules[PF_D4])) {
    add_codelet(b, block, x, size, first, products);
    return;
  }
  const size_t chunks = digit->module->size, points = pf_module_points(digit->module);
  const size_t width = size / chunks, share = products / points;
  const uint32_t first_free = b->first_free;
  uint32_t *extra = x + size, *inner = extra + (points - 2) * width;
  for (uint32_t *slot = extra; slot < inner; slot++) *slot = take_slot(b);
  for (size_t i = 0; i < width; i++) {
    add_step(b, PF_STEP_EXPAND, chunks);
    add_slots(b, x + i, chunks + points - 2, width);
  }
  /* The value at 0 is the first chunk. That at infinity is the last, which `extra` and the other points follow. */
  for (size_t k = 0; k < points; k++) {
    memcpy(inner, k == 0 ? x : extra + k * width - 2 * width, width * sizeof *inner);
    add_nest(b, block, digit + 1, inner, width, first + k * share, share);
  }
  for (size_t i = 0; i < width; i++) {
    add_step(b, PF_STEP_CONTRACT, chunks);
    add_slots(b, x + i, chunks + points - 2, width);
  }
  b->first_free = first_free;
}

static void add_block(builder *b, const pf_block *block) {
  const uint32_t first_free = b->first_free;
  for (size_t i = 0; i < block->size; i++) {
    const size_t position = pf_coefficient_position(b->scheme, block, i);
    b->stack[i] = position == PF_PADDING ? take_slot(b) : b->place[position];
    if (position != PF_PADDING) continue;
    add_step(b, PF_STEP_CLEAR, 1);
    add_slots(b, b->stack + i, 1, 1);
  }
  add_nest(b, block, block->digit, b->stack, block->size, 0, block->products);
  b->first_free = first_free;
}

/* The slots of the tensor from `zeros` on hold no input. */
static void add_scheme(builder *b, uint32_t zeros) {
  const pf_scheme *scheme = b->scheme;
  b->current = (pf_series){0};
  b->series_count = b->slots = b->constant_reals = 0;
  for (size_t position = 0; position < scheme->length; position++) {
    if (b->place[position] < zeros) continue;
    add_step(b, PF_STEP_CLEAR, 1);
    add_slots(b, b->place + position, 1, 1);
  }
  add_reduction(b, false);
  b->first_block_series = b->series_count;
  for (size_t k = 0; scheme->method == PF_NESTED && k < scheme->blocks; k++) add_block(b, &scheme->block[k]);
  b->first_restoring_series = b->series_count;
  add_reduction(b, true);
}

static bool plan_steps(pf_planner *planner, builder *b, pf_across *across) {
  /* A module adds fewer than twice its slots, and the next is at most half as large. */
  enum { STACK_PER_COEFFICIENT = 6 };
  size_t largest = 0;
  for (size_t k = 0; k < b->scheme->blocks; k++)
    if (b->scheme->block[k].size > largest) largest = b->scheme->block[k].size;
  b->stack = pf_allocate(&planner->temporary, STACK_PER_COEFFICIENT * largest, sizeof *b->stack);
  if (!b->stack) return false;
  const uint32_t zeros = (uint32_t)across->n * b->lanes;
  add_scheme(b, zeros);
  b->series = pf_allocate(&planner->memory, b->series_count, sizeof *b->series);
  b->slot = pf_allocate(&planner->memory, b->slots, sizeof *b->slot);
  b->constant = pf_allocate(&planner->memory, b->constant_reals, pf_real_bytes(b->precision));
  if (!b->series || !b->slot || !b->constant) return false;
  add_scheme(b, zeros);
  across->reduction = b->series, across->blocks = b->series + b->first_block_series;
  across->restoration = b->series + b->first_restoring_series, across->end = b->series + b->series_count;
  across->slot = b->slot, across->constant = b->constant;
  return true;
}

/* The place of cyclic index m is the slot where x(m) is loaded, and it ends with y(-m) (scheme.h). */
static bool plan_conversion(pf_planner *planner, const pf_convolution *convolution, builder *b, pf_across *across) {
  const size_t length = b->scheme->length, n = across->n, padded = pf_divide_up(n, b->lanes / 2) * (b->lanes / 2);
  const bool rader = convolution->conversion == PF_CONVERSION_RADER;
  uint32_t *place = pf_allocate(&planner->temporary, length, sizeof *place);
  uint32_t *output = pf_allocate_zeros(&planner->memory, padded, sizeof *output);
  if (!place || !output) return false;
  for (size_t m = 0; m < length; m++) {
    const size_t p = (length - m) % length, destination = rader ? convolution->scatter[p] : p;
    const uint32_t slot = (rader ? convolution->gather[m] : (uint32_t)m) * b->lanes;
    place[pf_tensor_position(b->scheme, m)] = slot;
    if (destination < n) output[destination] = slot;
  }
  b->place = place;
  b->first_free = b->peak = (uint32_t)(padded > length ? padded : length) * b->lanes;
  across->output = output, across->sum = place[0];
  if (rader) return true;

  void *weight = pf_allocate(&planner->memory, PF_FACTOR_REALS * n, pf_real_bytes(b->precision));
  const pf_dd_complex *root = pf_all_roots(&planner->temporary, convolution->order);
  if (!weight || !root) return false;
  for (size_t j = 0; j < n; j++)
    set_factor(weight, b->precision, PF_FACTOR_REALS * j, root[convolution->weight[j]].re.hi,
               root[convolution->weight[j]].im.hi);
  across->weight = weight;
  return true;
}

primefft_status pf_plan_across(pf_planner *planner, const pf_convolution *convolution, const pf_scheme *scheme) {
  const size_t lanes = pf_lanes(planner->target);
  pf_rows_function *run = pf_across_kernels(planner->target)->run;
  if (!run || !pf_fills_group(planner->problem->batch, lanes / 2)) return PRIMEFFT_OK;

  builder b = {.scheme = scheme, .precision = planner->problem->precision, .lanes = (uint32_t)lanes};
  pf_across *across = pf_allocate_zeros(&planner->memory, 1, sizeof *across);
  if (!across) return PRIMEFFT_OUT_OF_MEMORY;
  across->n = planner->problem->n;
  across->complex_constants = scheme->block[0].kind == PF_COMPLEX;
  if (!plan_conversion(planner, convolution, &b, across) || !plan_steps(planner, &b, across))
    return PRIMEFFT_OUT_OF_MEMORY;
  if (scheme->method == PF_MINIMAL) {
    across->minimal = pf_plan_toom_cook(planner, scheme, b.place);
    if (!across->minimal) return PRIMEFFT_OUT_OF_MEMORY;
  }
  planner->instance->scratch_bytes = b.peak * pf_real_bytes(b.precision);
  pf_use_groups(planner, run, across, lanes / 2);
  return PRIMEFFT_OK;
}
