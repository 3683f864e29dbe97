/* A target is one build of a kernel file: an instruction set, a precision, and timed or counting arithmetic.
 * simd/targets.cmake compiles them all, and a planner picks one.
 *
 * A kernel file defines      const my_table TARGET(pf_my_kernels) = {...};
 * and its planner says       PF_DECLARE_TARGETS(my_table, pf_my_kernels)
 * to get the function        const my_table *pf_my_kernels(pf_target target). */
#ifndef PF_TARGET_H
#define PF_TARGET_H

#include <stdbool.h>

#include "primefft.h"

typedef struct pf_target {
  primefft_isa isa; /* one that this processor runs, never PRIMEFFT_ISA_BEST */
  primefft_precision precision;
  bool counted; /* arithmetic adds to pf_tally */
} pf_target;

/* What the counted kernels of this thread have done. */
typedef struct pf_operations {
  uint64_t adds, muls, fmas, rational_muls;
} pf_operations;
extern _Thread_local pf_operations pf_tally;

/* The best instruction set under `cap`; false if the cap belongs to another processor family. */
bool pf_resolve_isa(primefft_isa cap, primefft_isa *isa);

static inline size_t pf_real_bytes(primefft_precision precision) {
  return precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double);
}

/* Real numbers in one vector. */
static inline size_t pf_lanes(pf_target target) {
  static const size_t vector_bytes[] = {[PRIMEFFT_ISA_AVX2] = 32, [PRIMEFFT_ISA_AVX512] = 64, [PRIMEFFT_ISA_NEON] = 16};
  return target.isa == PRIMEFFT_ISA_SCALAR ? 1 : vector_bytes[target.isa] / pf_real_bytes(target.precision);
}

/* Of one complex number in each lane. */
static inline size_t pf_vector_bytes(pf_target target) {
  return 2 * pf_lanes(target) * pf_real_bytes(target.precision);
}

/* Tables are computed in double and rounded once, here, to the precision of the kernel that reads them. */
static inline void pf_set_real(void *table, primefft_precision precision, size_t index, double value) {
  if (precision == PRIMEFFT_F32)
    ((float *)table)[index] = (float)value;
  else
    ((double *)table)[index] = value;
}

#if defined(__x86_64__)
#define PF_EACH_ISA(X, name) X(name, scalar, SCALAR) X(name, avx2, AVX2) X(name, avx512, AVX512)
#elif defined(__aarch64__)
#define PF_EACH_ISA(X, name) X(name, scalar, SCALAR) X(name, neon, NEON)
#else
#define PF_EACH_ISA(X, name) X(name, scalar, SCALAR)
#endif

/* PRIMEFFT_COUNTS=OFF leaves the counted builds out, and no plan then asks for one. */
#ifdef PF_WITHOUT_COUNTS
#define PF_HAS_COUNTED_BUILDS false
#define PF_COUNTED_BUILD(name) NULL
#else
#define PF_HAS_COUNTED_BUILDS true
#define PF_COUNTED_BUILD(name) &name##_counted
#endif

#define PF_TARGET_EXTERNS(name, isa, ISA)                                                                              \
  extern const name##_type name##_##isa##_f64_timed, name##_##isa##_f64_counted, name##_##isa##_f32_timed,             \
      name##_##isa##_f32_counted;
#define PF_TARGET_ROW(name, isa, ISA)                                                                                  \
  [PRIMEFFT_ISA_##ISA] = {{&name##_##isa##_f64_timed, PF_COUNTED_BUILD(name##_##isa##_f64)},                           \
                          {&name##_##isa##_f32_timed, PF_COUNTED_BUILD(name##_##isa##_f32)}},

#define PF_DECLARE_TARGETS(type, name)                                                                                 \
  typedef type name##_type;                                                                                            \
  PF_EACH_ISA(PF_TARGET_EXTERNS, name)                                                                                 \
  static inline const name##_type *name(pf_target target) {                                                            \
    static const name##_type *const builds[][2][2] = {PF_EACH_ISA(PF_TARGET_ROW, name)};                               \
    return builds[target.isa][target.precision][target.counted];                                                       \
  }

#endif
