/* Plans the blocks of a PF_MINIMAL scheme as loops. */
#include "convolution/winograd/minimal.h"

static void plan_terms(const pf_scheme *scheme, const pf_block *block, const uint32_t *place, pf_toom_cook *toom) {
  bool started[PF_MAX_MODULE_SIZE] = {false};
  for (size_t i = 0; i < block->size; i++) {
    int contribution[PF_MAX_MODULE_SIZE];
    const size_t position = pf_residue_as_polynomial(scheme, block, i, contribution), first = toom->terms;
    for (size_t j = 0; j < block->size; j++) {
      if (contribution[j] == 0) continue;
      toom->term[toom->terms] = (pf_term){.residue = place[position],
                                          .coefficient = (uint32_t)(j % 2 * PF_HALF_REALS + j / 2 * 2),
                                          .negative = contribution[j] < 0,
                                          .first_of_residue = toom->terms == first,
                                          .first_of_coefficient = !started[j]};
      toom->terms++;
      started[j] = true;
    }
  }
}

static bool plan_matrices(pf_planner *planner, const pf_module *module, pf_toom_cook *toom) {
  const pf_loops_layout *layout = &(pf_loops_layout){.lanes = pf_lanes(planner->target)};
  const primefft_precision precision = planner->problem->precision;
  const size_t pairs = module->size - 1, half = module->size / 2, bytes = pf_real_bytes(precision);
  const size_t padded_pairs = pf_whole_vectors(layout, pairs), padded_half = pf_whole_vectors(layout, half);
  for (size_t parity = 0; parity < 2; parity++) {
    void *evaluation = toom->evaluation[parity] = pf_allocate_zeros(&planner->memory, half * padded_pairs, bytes);
    void *transposed = toom->transposed[parity] = pf_allocate_zeros(&planner->memory, pairs * padded_half, bytes);
    if (!evaluation || !transposed) return false;
    for (size_t k = 0; k < pairs; k++)
      for (size_t j = 0; j < half; j++) {
        const double entry = pf_module_entry(module, 2 + 2 * k, 2 * j + parity);
        pf_set_real(evaluation, precision, j * padded_pairs + k, entry);
        pf_set_real(transposed, precision, k * padded_half + j, entry);
      }
  }
  return true;
}

const pf_minimal *pf_plan_toom_cook(pf_planner *planner, const pf_scheme *scheme, const uint32_t *place) {
  const primefft_precision precision = planner->problem->precision;
  pf_minimal *minimal = pf_allocate_zeros(&planner->memory, 1, sizeof *minimal + scheme->blocks * sizeof(pf_toom_cook));
  if (!minimal) return NULL;
  minimal->blocks = scheme->blocks;
  for (size_t b = 0; b < scheme->blocks; b++) {
    const pf_block *block = &scheme->block[b];
    pf_toom_cook *toom = &minimal->block[b];
    toom->size = block->size;
    toom->imaginary = block->kind == PF_IMAGINARY;
    toom->term = pf_allocate(&planner->memory, block->size * block->size, sizeof *toom->term);
    toom->constant = pf_allocate(&planner->memory, block->products, pf_real_bytes(precision));
    if (!toom->term || !toom->constant) return NULL;
    if (block->digits > 0 && !plan_matrices(planner, block->digit[0].module, toom)) return NULL;
    plan_terms(scheme, block, place, toom);
    for (size_t k = 0; k < block->products; k++) pf_set_real(toom->constant, precision, k, block->constant[0][k].hi);
  }
  return minimal;
}

bool pf_plan_minimal_blocks(pf_planner *planner, const pf_scheme *scheme, pf_loops *loops) {
  uint32_t *place = pf_allocate(&planner->temporary, scheme->length, sizeof *place);
  if (!place) return false;
  for (size_t position = 0; position < scheme->length; position++) place[position] = pf_tensor_offset(loops, position);
  loops->minimal = pf_plan_toom_cook(planner, scheme, place);
  return loops->minimal != NULL;
}
