/* The Winograd engine: picks the cyclic length, derives the scheme (scheme.h), checks that it is accurate enough, and
 * runs it as generated straight-line code or as loops. */
#include "convolution/winograd/engine.h"

#include <float.h>
#include <string.h>

#include "convolution/winograd/across.h"
#include "convolution/winograd/loops.h"
#include "convolution/winograd/straight.h"
#include "math/primes.h"

PF_DECLARE_TARGETS(pf_straight_kernel_table, pf_straight_kernels)

/* Appends "order:modules", such as "63:D3^2.D2^2", or "12:T4" for a Toom-Cook module. */
static void describe_block(pf_planner *planner, const pf_scheme *scheme, const pf_block *block) {
  pf_describe(planner, " %zu", block->order);
  for (size_t t = 0, end = 0; t < block->digits; t = end) {
    const pf_module *module = block->digit[t].module;
    while (end < block->digits && block->digit[end].module == module) end++;
    pf_describe(planner, "%c%c%zu", t == 0 ? ':' : '.', scheme->method == PF_NESTED ? 'D' : 'T', module->size);
    if (end - t > 1) pf_describe(planner, "^%zu", end - t);
  }
}

static void describe(pf_planner *planner, const pf_scheme *scheme, const char *form) {
  enum { ROOM_FOR_A_BLOCK = 64 }; /* and for what follows the last */
  pf_describe(planner, "winograd(%zu", scheme->length);
  for (size_t a = 0; scheme->axes > 1 && a < scheme->axes; a++)
    pf_describe(planner, "%s%zu", a == 0 ? " = " : "x", scheme->axis[a].length);
  pf_describe(planner, ", %s) blocks", form);
  size_t left = scheme->blocks;
  while (left > 0 && strlen(planner->instance->description) + ROOM_FOR_A_BLOCK < PRIMEFFT_TEXT_BYTES)
    describe_block(planner, scheme, &scheme->block[--left]);
  if (left > 0) pf_describe(planner, " and %zu more", left);
}

/* A length is refused if its error could pass these. They are a judgement of what is still of use. */
static const double error_limit_f32 = 1e-3, error_limit_f64[] = {[PF_NESTED] = 1e-9, [PF_MINIMAL] = 1e-6};

/* The error that the scheme's noise predicts, times a margin for the luck of one input, and a few roundings for what
 * the noise leaves out: the sums of R, and the pre- and post-processing.
 * The outputs have a norm of about `length`.
 *
 * With one long module a few products make most of the error, so it varies more. On uniform random inputs, 2000 a
 * length below 100 and 10 above, the worst error was 0.37 of this bound for PF_NESTED (f32) and 0.74 for PF_MINIMAL
 * (f64). */
static primefft_status state_error_bound(pf_planner *planner, const pf_scheme *scheme) {
  const bool single = planner->problem->precision == PRIMEFFT_F32;
  const double limit = single ? error_limit_f32 : error_limit_f64[scheme->method];
  const double margin = scheme->method == PF_NESTED ? 3 : 6.5, other_roundings = 6;
  const double bound = (single ? (double)FLT_EPSILON : DBL_EPSILON) *
                       (other_roundings + margin * scheme->noise / (double)scheme->length);
  if (bound > limit)
    return pf_unsupported(planner, "at this length the rounding error in %s could reach %.2e, and the limit is %.0e",
                          single ? "f32" : "f64", bound, limit);
  planner->instance->error_bound = bound;
  return PRIMEFFT_OK;
}

/* Only Rader's conversion has a filter whose order is one more than its length. */
static pf_straight_code straight_line_code(const pf_planner *planner, const pf_convolution *convolution,
                                           pf_method method) {
  const pf_straight_code none = {0};
  const size_t n = convolution->order;
  if (convolution->conversion != PF_CONVERSION_RADER || n != convolution->length + 1) return none;
  const pf_straight_kernel_table *kernels = pf_straight_kernels(planner->target);
  if (method == PF_NESTED) return n <= PF_LAST_STRAIGHT_NESTED ? kernels->nested[n] : none;
  return n <= PF_LAST_STRAIGHT_MINIMAL ? kernels->minimal[n] : none;
}

static bool plan_straight(pf_planner *planner, primefft_execute_function *execute) {
  pf_straight *straight = pf_allocate_state(planner, sizeof *straight);
  if (!straight) return false;
  const bool forward = pf_sign(planner->problem->transform) < 0;
  *straight = forward ? (pf_straight){0, 2} : (pf_straight){2 * (ptrdiff_t)planner->problem->n, -2};
  planner->instance->execute = execute;
  return true;
}

static primefft_status plan_cyclic(pf_planner *planner, const pf_convolution *convolution, size_t length,
                                   const uint32_t *filter, pf_method method) {
  pf_scheme scheme;
  if (!pf_scheme_init(&scheme, &planner->temporary, length, method) ||
      !pf_derive_constants(&scheme, &planner->temporary, filter, convolution->order))
    return PRIMEFFT_OUT_OF_MEMORY;
  const primefft_status status = state_error_bound(planner, &scheme);
  if (status != PRIMEFFT_OK) return status;

  const pf_straight_code code = straight_line_code(planner, convolution, method);
  describe(planner, &scheme, code.single ? "straight-line" : "loops");
  if (!(code.single ? plan_straight(planner, code.single) : pf_plan_loops(planner, convolution, &scheme)))
    return PRIMEFFT_OUT_OF_MEMORY;
  const size_t rows = pf_lanes(planner->target) / 2;
  if (code.groups) {
    if (pf_fills_group(planner->problem->batch, rows))
      pf_use_groups(planner, code.groups, planner->instance->state, rows);
    return PRIMEFFT_OK;
  }
  /* Loops across 2, 4 and 8 rows are 0.75, 1.4 and 2.5 times as fast as straight-line code for one row, and for
   * PF_MINIMAL 0.4, 0.7 and 1.2 times. These are means over the primes that get here, with each form forced in turn,
   * in batches of 64 on a Skylake Xeon. */
  enum { LEAST_ROWS_NESTED = 4, LEAST_ROWS_MINIMAL = 8 };
  const bool too_few_rows = code.single && rows < (method == PF_NESTED ? LEAST_ROWS_NESTED : LEAST_ROWS_MINIMAL);
  return too_few_rows ? PRIMEFFT_OK : pf_plan_across(planner, convolution, &scheme);
}

/* The length that takes fewest operations, among those with small factors from `least` to a little over it. These
 * limits on the search are a judgement: trying every length would find a cheaper one for 91 of the 2049 transforms, by
 * under 5%. Costs are for the real or the imaginary part, and a complex product is 6 operations on the two. */
static size_t cheapest_length(size_t least) {
  enum { LARGEST_FACTOR = 17, SLACK_DIVISOR = 8, LEAST_SLACK = 8, COMPLEX_PRODUCT_COST = 3 };
  const size_t most = least + least / SLACK_DIVISOR + LEAST_SLACK;
  size_t best = 0, best_cost = SIZE_MAX;
  for (size_t length = least; length <= most && length <= PF_WINOGRAD_MAX_LENGTH; length++) {
    const pf_factors factors = pf_factorize(length);
    if (factors.count > 0 && factors.prime[factors.count - 1] > LARGEST_FACTOR) continue;
    const size_t cost = pf_nested_cost(length, COMPLEX_PRODUCT_COST);
    if (cost < best_cost) best = length, best_cost = cost;
  }
  return best;
}

/* Wraps the even filter around a cycle. The places that it leaves over meet only zeros, so any root may stand there. */
static primefft_status plan_chirpz(pf_planner *planner, const pf_convolution *convolution) {
  const size_t n = convolution->length, length = cheapest_length(n == 1 ? 1 : 2 * n - 2);
  uint32_t *filter = pf_allocate(&planner->temporary, length, sizeof *filter);
  if (!filter) return PRIMEFFT_OUT_OF_MEMORY;
  for (size_t k = 0; k < length; k++) {
    const size_t distance = k < length - k ? k : length - k;
    const uint32_t weight = convolution->weight[distance < n ? distance : 0];
    filter[k] = weight == 0 ? 0 : (uint32_t)convolution->order - weight;
  }
  return plan_cyclic(planner, convolution, length, filter, PF_NESTED);
}

primefft_status pf_winograd_engine(pf_planner *planner, const pf_convolution *convolution) {
  if (convolution->conversion == PF_CONVERSION_REAL_RADER) return pf_unsupported(planner, "complex transforms only");
  const bool cyclic = convolution->conversion == PF_CONVERSION_RADER;
  const size_t least = cyclic ? convolution->length : 2 * convolution->length - 2;
  if (least > PF_WINOGRAD_MAX_LENGTH)
    return pf_unsupported(planner, "this needs a convolution of length %zu, and the Winograd engine ends at %d", least,
                          PF_WINOGRAD_MAX_LENGTH);
  return cyclic ? plan_cyclic(planner, convolution, least, convolution->filter, PF_NESTED)
                : plan_chirpz(planner, convolution);
}

primefft_status pf_winograd_minimal_engine(pf_planner *planner, const pf_convolution *convolution) {
  if (convolution->conversion == PF_CONVERSION_REAL_RADER) return pf_unsupported(planner, "complex transforms only");
  const pf_factors factors = pf_factorize(convolution->length);
  size_t degree = convolution->length;
  for (size_t i = 0; i < factors.count; i++) degree -= degree / factors.prime[i];
  if (degree > PF_MAX_MODULE_SIZE)
    return pf_unsupported(planner, "Toom-Cook on a cyclotomic factor of degree %zu would lose too many digits", degree);
  return plan_cyclic(planner, convolution, convolution->length, convolution->filter, PF_MINIMAL);
}
