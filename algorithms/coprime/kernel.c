/* Runs `pfa` and `wfta` on the strips and bands that coprime.h describes. The whole input is read before any output
 * is written, so both work in place. */
#include "coprime/passes.h"
#include "core/threads.h"

static const module_passes *passes_of(const pf_group *group, size_t axis) { return &passes[group->module[axis]->n]; }

/* A band of the matrix, whose lanes start at `row`, becomes a tensor of the inner group with one row in each lane. */
static void turn_in(const pf_turn *turn, const real *matrix, const uint32_t *row, real *tensor) {
  const uint32_t *place = turn->place, *tile = turn->tile;
  const real *start[PACK];
  UNROLL
  for (int lane = 0; lane < PACK; lane++) start[lane] = matrix + row[lane];
  for (const uint32_t *end = tile + turn->tiles; tile < end; tile++, place += PACK) {
    pack z[PACK];
    UNROLL
    for (int i = 0; i < PACK; i++) z[i] = z_load(start[i] + *tile);
    pack_transpose(z);
    UNROLL
    for (int i = 0; i < PACK; i++) z_store(tensor + place[i], z[i]);
  }
}

static void turn_out(const pf_turn *turn, const real *tensor, real *matrix, const uint32_t *row) {
  const uint32_t *place = turn->place, *tile = turn->tile;
  for (const uint32_t *end = tile + turn->tiles; tile < end; tile++, place += PACK) {
    real *corner = matrix + *tile;
    pack z[PACK];
    UNROLL
    for (int i = 0; i < PACK; i++) z[i] = z_load(tensor + place[i]);
    pack_transpose(z);
    UNROLL
    for (int i = 0; i < PACK; i++) z_store(corner + row[i], z[i]);
  }
}

/* ---- The prime-factor algorithm ---- */

INLINE void transform_later_axes(const pf_group *group, real *tensor) {
  for (size_t a = 1, blocks = group->module[0]->n; a < group->axes; blocks *= group->module[a++]->n)
    passes_of(group, a)->dft(tensor, tensor, group->stride[a], blocks, NULL, NULL);
}

/* One transform. Its strips are independent, and so are its bands, so each step is a pf_task. */
typedef struct call {
  const pf_coprime *plan;
  const real *in;
  real *out, *matrix;
} call;

INLINE real *work_of(const call *c, size_t seat) {
  return c->matrix + c->plan->matrix_reals + seat * c->plan->work_reals;
}

INLINE void pfa_strips(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_group *outer = &c->plan->outer;
  (void)seat;
  for (size_t s = first; s < end; s++) {
    real *strip = c->matrix + s * outer->size * PACK_REALS;
    passes_of(outer, 0)->dft(c->in, strip, outer->stride[0], 1, c->plan->gather + s * outer->size * PACK, NULL);
    transform_later_axes(outer, strip);
  }
}

INLINE void pfa_bands(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_coprime *plan = c->plan;
  const pf_group *inner = &plan->inner;
  real *tensor = work_of(c, seat);
  for (size_t band = first; band < end; band++) {
    turn_in(&plan->turn_in, c->matrix, plan->row + band * PACK, tensor);
    transform_later_axes(inner, tensor);
    passes_of(inner, 0)->dft(tensor, c->out, inner->stride[0], 1, NULL, plan->scatter + band * inner->size * PACK);
  }
}

static primefft_status pfa(const void *state, const void *in, void *out, void *scratch) {
  const call c = {state, in, out, scratch};
  PF_LOOP(c.plan->threads, c.plan->strips, 1, pfa_strips, call, c);
  PF_LOOP(c.plan->threads, c.plan->bands, 1, pfa_bands, call, c);
  return PRIMEFFT_OK;
}

/* ---- Winograd's nested algorithm ---- */

static const pf_dd one = {1, 0};

/* Finishes `count` adjacent tensors of the axes from `axis` on, each before the next, and returns the rest of the
 * diagonal. The constants of the outer levels are already in it, and are 1 for tensor k if `outer[k]` is. There the
 * innermost module is a plain DFT, which leaves out its products by one. `outer` is NULL if that is so for none. */
static const real *nest(const pf_group *group, size_t axis, real *data, size_t count, const pf_dd *outer,
                        const real *diagonal) {
  const pf_short_module *module = group->module[axis];
  const module_passes *run = passes_of(group, axis);
  const size_t stride = group->stride[axis], reals = module->n * stride * PACK_REALS;
  const size_t line_reals = pf_diagonal_reals(module->products, PACK);
  if (stride == 1) {
    for (size_t k = 0; outer && k < count; k++)
      if (outer[k].hi == 1)
        run->dft(data + k * reals, data + k * reals, 1, 1, NULL, NULL);
      else
        run->core(data + k * reals, 1, diagonal + k * line_reals);
    if (!outer) run->core(data, count, diagonal);
    return diagonal + count * line_reals;
  }
  real *expanded = data + count * reals;
  for (size_t k = 0; k < count; k++, data += reals) {
    run->expand(data, expanded, stride, 1, NULL);
    diagonal = nest(group, axis + 1, expanded, module->products, outer && outer[k].hi == 1 ? module->constant : NULL,
                    diagonal);
    run->contract(expanded, data, stride, 1, NULL);
  }
  return diagonal;
}

/* The passes over a strip alternate between the strip and `spare`, and the innermost axis has the strip. */
INLINE real *level_of(const pf_group *group, size_t axis, real *strip, real *spare) {
  return (group->axes - axis) % 2 ? strip : spare;
}

INLINE void expand_strip(const pf_group *group, const real *in, const uint32_t *index, real *strip, real *spare) {
  passes_of(group, 0)->expand(in, level_of(group, 0, strip, spare), group->stride[0], 1, index);
  for (size_t a = 1, blocks = group->module[0]->products; a < group->axes; blocks *= group->module[a++]->products)
    passes_of(group, a)->expand(level_of(group, a - 1, strip, spare), level_of(group, a, strip, spare),
                                group->stride[a], blocks, NULL);
}

INLINE void contract_strip(const pf_group *group, real *strip, real *spare, real *out, const uint32_t *index) {
  size_t blocks[PF_MAX_COPRIME_AXES] = {1};
  for (size_t a = 1; a < group->axes; a++) blocks[a] = blocks[a - 1] * group->module[a - 1]->products;
  for (size_t a = group->axes; a-- > 1;)
    passes_of(group, a)->contract(level_of(group, a, strip, spare), level_of(group, a - 1, strip, spare),
                                  group->stride[a], blocks[a], NULL);
  passes_of(group, 0)->contract(level_of(group, 0, strip, spare), out, group->stride[0], 1, index);
}

static primefft_status wfta(const void *state, const void *in, void *out, void *scratch) {
  const pf_coprime *plan = state;
  const pf_group *outer = &plan->outer;
  const size_t strip_reals = outer->expanded * PACK_REALS, strip_indices = outer->size * PACK;
  real *matrix = scratch, *work = matrix + plan->matrix_reals;
  const real *diagonal = plan->diagonal;
  for (size_t s = 0; s < plan->strips; s++)
    expand_strip(outer, in, plan->gather + s * strip_indices, matrix + s * strip_reals, work);
  for (size_t band = 0; band < plan->bands; band++) {
    turn_in(&plan->turn_in, matrix, plan->row + band * PACK, work);
    diagonal = nest(&plan->inner, 0, work, 1, plan->is_unit[band] ? &one : NULL, diagonal);
    turn_out(&plan->turn_out, work, matrix, plan->row + band * PACK);
  }
  for (size_t s = 0; s < plan->strips; s++)
    contract_strip(outer, matrix + s * strip_reals, work, out, plan->scatter + s * strip_indices);
  return PRIMEFFT_OK;
}

/* ---- Either, with one transform in each lane ---- */

static void across_batch(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  const pf_coprime *plan = state;
  const pf_group *group = &plan->inner;
  const size_t row_reals = 2 * group->size;
  uint32_t row[PACK];
  for (size_t lane = 0; lane < PACK; lane++) row[lane] = (uint32_t)(lane * row_reals);
  for (size_t first = 0; first < rows; first += PACK) {
    for (size_t lane = rows - first; lane < PACK; lane++) row[lane] = row[lane - 1];
    turn_in(&plan->turn_in, (const real *)in + first * row_reals, row, scratch);
    if (plan->diagonal) {
      (void)nest(group, 0, scratch, 1, &one, plan->diagonal);
    } else {
      passes_of(group, 0)->dft(scratch, scratch, group->stride[0], 1, NULL, NULL);
      transform_later_axes(group, scratch);
    }
    turn_out(&plan->turn_out, scratch, (real *)out + first * row_reals, row);
  }
}

const pf_coprime_kernel_table TARGET(pf_coprime_kernels) = {
    .lanes = PACK, .one = {[PF_PFA] = pfa, [PF_WFTA] = wfta}, .batch = across_batch};
