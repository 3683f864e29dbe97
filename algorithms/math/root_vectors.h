/* Tables of roots of unity, a whole vector at a time. */
#ifndef PF_ROOT_VECTORS_H
#define PF_ROOT_VECTORS_H

#include "math/roots.h"

enum { PF_MAX_LANES = 16 };

/* PF_DECLARE_TARGETS for a kernel that builds tables, of which each instruction set has a single build. */
#define PF_TABLE_KERNEL_EXTERN(name, isa, ISA) extern const name##_type name##_##isa##_f64_timed;
#define PF_TABLE_KERNEL_ROW(name, isa, ISA) [PRIMEFFT_ISA_##ISA] = &name##_##isa##_f64_timed,
#define PF_DECLARE_TABLE_KERNELS(type, name)                                                                           \
  typedef type name##_type;                                                                                            \
  PF_EACH_ISA(PF_TABLE_KERNEL_EXTERN, name)                                                                            \
  static inline const name##_type *name(primefft_isa isa) {                                                            \
    static const name##_type *const builds[] = {PF_EACH_ISA(PF_TABLE_KERNEL_ROW, name)};                               \
    return builds[isa];                                                                                                \
  }

/* Vector i has W^(exponents[lane] + i steps[lane]) in each lane, or its conjugate if `backward`. Those sums, and the
 * steps, are below the order. */
typedef struct pf_root_vectors {
  const pf_roots *roots;
  bool backward;
  uint32_t exponents[PF_MAX_LANES], steps[PF_MAX_LANES];
} pf_root_vectors;

typedef struct pf_root_vector_table {
  /* Sets `count` vectors of a table, from number `first` on. They have the instruction set's lanes in that precision.
   */
  void (*set)(void *table, primefft_precision precision, size_t first, size_t count, const pf_root_vectors *values);
  /* list[i] = W^exponents[i], or its conjugate. */
  void (*look_up)(pf_complex *list, const pf_roots *roots, const uint32_t *exponents, size_t count, bool backward);
  /* Vectors of T(k) = (1 - i W_n^k) / 2, or for c2r of 2 conj T(k), for k = 1 ... n/4. See real/by_half.h. */
  void (*set_half_factors)(void *table, primefft_precision precision, const pf_roots *roots, size_t n, bool c2r);
} pf_root_vector_table;

PF_DECLARE_TABLE_KERNELS(pf_root_vector_table, pf_root_vector_kernels)

#endif
