/* Plans the pre- and post-processing and the reduction R of the loops. */
#include "convolution/winograd/loops.h"

#include "convolution/winograd/minimal.h"
#include "convolution/winograd/nested.h"

PF_DECLARE_TARGETS(pf_loops_kernel_table, pf_loops_kernels)

static void plan_reduction(const pf_scheme *scheme, pf_loops *loops) {
  const size_t lines = scheme->length / loops->line_length;
  for (size_t a = scheme->axes; a-- > 0;) {
    const pf_axis *axis = &scheme->axis[a];
    const bool last = a + 1 == scheme->axes;
    const size_t step = pf_tensor_offset(loops, axis->stride), stride = last ? loops->line_pitch : axis->length * step;
    for (size_t period = axis->length; period > 1; period /= axis->prime)
      loops->stage[loops->stages++] = (pf_reduction){.prime = axis->prime,
                                                     .width = period / axis->prime * step,
                                                     .count = lines * loops->line_pitch / stride,
                                                     .stride = stride};
    if (last) loops->last_stages = loops->stages;
  }
  /* A convolution of length 1 has no axis. A stage with one chunk just moves its value. */
  if (scheme->axes == 0) {
    loops->stage[0] = (pf_reduction){.prime = 1, .width = 2, .count = 1};
    loops->stages = loops->last_stages = 1;
  }
}

/* The place of cyclic index m takes x(m) and ends with y(-m) (scheme.h). In the chirp-z conversion, the places that
 * have no input read the zero after the sequence, and those that have no output write over it. */
static bool plan_permutations(pf_planner *planner, const pf_convolution *convolution, const pf_scheme *scheme,
                              pf_loops *loops) {
  const size_t length = scheme->length;
  uint32_t *source = pf_allocate(&planner->memory, 2 * length + loops->line_length, sizeof *source);
  if (!source) return false;
  uint32_t *destination = source + length, *in_order = destination + length;
  for (size_t m = 0; m < length; m++) {
    const size_t position = pf_tensor_position(scheme, m), p = (length - m) % length, n = convolution->length;
    const bool rader = convolution->conversion == PF_CONVERSION_RADER;
    source[position] = 2 * (rader ? convolution->gather[m] : (uint32_t)(m < n ? m : n));
    destination[position] = 2 * (rader ? convolution->scatter[p] : (uint32_t)(p < n ? p : n));
  }
  for (size_t j = 0; j < loops->line_length; j++) in_order[j] = (uint32_t)(2 * j);
  loops->source = source, loops->destination = destination, loops->in_order = in_order;
  return true;
}

static bool plan_weights(pf_planner *planner, const pf_convolution *convolution, pf_loops *loops,
                         pf_loops_layout *layout) {
  const primefft_precision precision = planner->problem->precision;
  const size_t n = convolution->length, reals = 2 * pf_whole_vectors(layout, n + 1);
  void *weight = pf_allocate_zeros(&planner->memory, reals, pf_real_bytes(precision));
  const pf_dd_complex *roots = pf_all_roots(&planner->temporary, convolution->order);
  if (!weight || !roots) return false;
  for (size_t j = 0; j < n; j++) {
    const pf_dd_complex root = roots[convolution->weight[j]];
    pf_set_real(weight, precision, 2 * j, root.re.hi);
    pf_set_real(weight, precision, 2 * j + 1, root.im.hi);
  }
  loops->n = n;
  loops->sequence = pf_reserve(layout, reals);
  loops->weight = weight;
  return true;
}

bool pf_plan_loops(pf_planner *planner, const pf_convolution *convolution, const pf_scheme *scheme) {
  pf_loops *loops = pf_allocate_state(planner, sizeof *loops);
  if (!loops) return false;
  pf_loops_layout layout = {.lanes = pf_lanes(planner->target)};
  loops->line_length = scheme->axes ? scheme->axis[scheme->axes - 1].length : 1;
  loops->line_pitch = pf_whole_vectors(&layout, 2 * loops->line_length);
  (void)pf_reserve(&layout, pf_tensor_offset(loops, scheme->length));
  loops->zeroed = layout.reals;
  plan_reduction(scheme, loops);

  const bool chirpz = convolution->conversion == PF_CONVERSION_CHIRPZ;
  if (!plan_permutations(planner, convolution, scheme, loops) ||
      !(scheme->method == PF_NESTED ? pf_plan_nested_blocks(planner, scheme, loops, &layout)
                                    : pf_plan_minimal_blocks(planner, scheme, loops)) ||
      (chirpz && !plan_weights(planner, convolution, loops, &layout)))
    return false;

  const pf_loops_kernel_table *kernels = pf_loops_kernels(planner->target);
  planner->instance->execute = chirpz ? kernels->chirpz : kernels->rader;
  planner->instance->scratch_bytes = layout.reals * pf_real_bytes(planner->problem->precision);
  return true;
}
