/* Passes of the short modules and their parts over tensors of packs. Included by kernel.c.
 *
 * A pass takes `blocks` blocks, each of `stride` lines whose elements lie `stride` packs apart. If it is given indices,
 * that end of its lines is the user's array instead, and it has one block. Asking this for each line costs little,
 * and the arithmetic is compiled only once. */
#ifndef PF_COPRIME_PASSES_H
#define PF_COPRIME_PASSES_H

#include "coprime/coprime.h"
#include "coprime/pack.h"

#define Z_TYPE pack
#define Z(operation) PACK_OPERATION(operation)
#define Z_FUNCTION(name) INLINE void name(const pack *x, pack *y)
#define Z_LOAD(j) x[j]
#define Z_STORE(k, z) y[k] = z
#define Z_REAL(c) Z(factor_of)((real)(c))
#include "generated/coprime_dfts.h"

#define Z_TYPE pack
#define Z(operation) PACK_OPERATION(operation)
#define Z_FUNCTION(name) INLINE void name(const pack *x, real *out, size_t step)
#define Z_LOAD(j) x[j]
#define Z_STORE(k, z) z_store(out + (k)*step, z)
#include "generated/coprime_expand.h"

#define Z_TYPE pack
#define Z(operation) PACK_OPERATION(operation)
#define Z_FUNCTION(name) INLINE void name(const real *in, size_t step, pack *y)
#define Z_LOAD(j) z_load(in + (j)*step)
#define Z_STORE(k, z) y[k] = z
#include "generated/coprime_contract.h"

#define Z_TYPE pack
#define Z(operation) PACK_OPERATION(operation)
#define Z_FUNCTION(name) INLINE void name(real *line, const real *diagonal)
#define Z_LOAD(j) z_load(line + (size_t)(j)*PACK_REALS)
#define Z_STORE(k, z) z_store(line + (size_t)(k)*PACK_REALS, z)
#define Z_TABLE(k) pack_factors(diagonal + (size_t)(k) / 2 * PACK_REALS, (k) % 2)
#include "generated/coprime_core.h"

/* Hides from the compiler that `step` is the same for every line. It would otherwise keep a pointer for each element,
 * which takes more registers than there are, and longer to set up than the few lines of a pass take. */
INLINE size_t afresh(size_t step) {
  __asm__ volatile("" : "+r"(step));
  return step;
}

/* The line that starts `offset` reals into its block. Each line before it has n PACK indices, and takes up 2 PACK of
 * the offset. */
INLINE void load_line(pack *x, size_t n, const real *in, size_t offset, size_t step, const uint32_t *gather) {
  if (gather) {
    UNROLL
    for (size_t j = 0; j < n; j++) x[j] = pack_gather(in, gather + offset / 2 * n + j * PACK);
  } else {
    UNROLL
    for (size_t j = 0; j < n; j++) x[j] = z_load(in + offset + j * step);
  }
}

INLINE void store_line(const pack *y, size_t n, real *out, size_t offset, size_t step, const uint32_t *scatter) {
  if (scatter) {
    UNROLL
    for (size_t k = 0; k < n; k++) pack_scatter(out, scatter + offset / 2 * n + k * PACK, y[k]);
  } else {
    UNROLL
    for (size_t k = 0; k < n; k++) z_store(out + offset + k * step, y[k]);
  }
}

INLINE void dft_pass(void (*dft)(const pack *, pack *), size_t n, const real *in, real *out, size_t step, size_t blocks,
                     const uint32_t *gather, const uint32_t *scatter) {
  for (; blocks > 0; blocks--, in += n * step, out += n * step)
    for (size_t i = 0; i < step; i += PACK_REALS) {
      pack x[PF_LONGEST_SHORT], y[PF_LONGEST_SHORT];
      load_line(x, n, in, i, afresh(step), gather);
      dft(x, y);
      store_line(y, n, out, i, afresh(step), scatter);
    }
}

INLINE void expand_pass(void (*expand)(const pack *, real *, size_t), size_t n, size_t products, const real *in,
                        real *out, size_t step, size_t blocks, const uint32_t *gather) {
  for (; blocks > 0; blocks--, in += n * step, out += products * step)
    for (size_t i = 0; i < step; i += PACK_REALS) {
      pack x[PF_LONGEST_SHORT];
      load_line(x, n, in, i, afresh(step), gather);
      expand(x, out + i, afresh(step));
    }
}

INLINE void contract_pass(void (*contract)(const real *, size_t, pack *), size_t n, size_t products, const real *in,
                          real *out, size_t step, size_t blocks, const uint32_t *scatter) {
  for (; blocks > 0; blocks--, in += products * step, out += n * step)
    for (size_t i = 0; i < step; i += PACK_REALS) {
      pack y[PF_LONGEST_SHORT];
      contract(in + i, afresh(step), y);
      store_line(y, n, out, i, afresh(step), scatter);
    }
}

/* Adjacent lines of the innermost axis, in place. */
INLINE void core_pass(void (*core)(real *, const real *), size_t n, size_t products, real *data, size_t lines,
                      const real *diagonal) {
  for (; lines > 0; lines--, data += n * PACK_REALS, diagonal += pf_diagonal_reals(products, PACK))
    core(data, diagonal);
}

typedef void part_pass(const real *in, real *out, size_t stride, size_t blocks, const uint32_t *index);

typedef struct module_passes {
  void (*dft)(const real *in, real *out, size_t stride, size_t blocks, const uint32_t *gather, const uint32_t *scatter);
  part_pass *expand, *contract;
  void (*core)(real *data, size_t lines, const real *diagonal);
} module_passes;

#define PART_PASS(part, n)                                                                                             \
  static void part##s_##n(const real *in, real *out, size_t stride, size_t blocks, const uint32_t *index) {            \
    part##_pass(part##_##n, n, PRODUCTS_##n, in, out, PACK_REALS *stride, blocks, index);                              \
  }
#define PASSES(n)                                                                                                      \
  PART_PASS(expand, n)                                                                                                 \
  PART_PASS(contract, n)                                                                                               \
  static void dfts_##n(const real *in, real *out, size_t stride, size_t blocks, const uint32_t *gather,                \
                       const uint32_t *scatter) {                                                                      \
    dft_pass(dft_##n, n, in, out, PACK_REALS *stride, blocks, gather, scatter);                                        \
  }                                                                                                                    \
  static void cores_##n(real *data, size_t lines, const real *diagonal) {                                              \
    core_pass(core_##n, n, PRODUCTS_##n, data, lines, diagonal);                                                       \
  }
/* The 11-point module is innermost in every nest (arrange.c), so its parts need not be compiled. */
#define ENTRY(n) [n] = {dfts_##n, (n) == 11 ? NULL : expands_##n, (n) == 11 ? NULL : contracts_##n, cores_##n},

PF_EACH_SHORT_LENGTH(PASSES)
static const module_passes passes[] = {PF_EACH_SHORT_LENGTH(ENTRY)};

#endif
