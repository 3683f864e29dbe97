/* Which instruction sets this processor runs. */
#include "base/target.h"

int primefft_isa_available(primefft_isa isa) {
  switch (isa) {
  case PRIMEFFT_ISA_BEST:
  case PRIMEFFT_ISA_SCALAR: return 1;
#if defined(__x86_64__)
  /* These built-ins also check that the operating system saves the wide registers. */
  case PRIMEFFT_ISA_AVX2: return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  case PRIMEFFT_ISA_AVX512:
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
           __builtin_cpu_supports("avx512vl");
#elif defined(__aarch64__)
  case PRIMEFFT_ISA_NEON: return 1;
#endif
  default: return 0;
  }
}

const char *primefft_isa_name(primefft_isa isa) {
  static const char *const names[] = {"best", "scalar", "avx2", "avx512", "neon"};
  return (size_t)isa < sizeof names / sizeof *names ? names[isa] : NULL;
}

#define FAMILY_MEMBER(unused, isa, ISA) PRIMEFFT_ISA_##ISA,

bool pf_resolve_isa(primefft_isa cap, primefft_isa *isa) {
  static const primefft_isa family[] = {PF_EACH_ISA(FAMILY_MEMBER, )}; /* from the narrowest */
  for (size_t i = 0; i < sizeof family / sizeof *family; i++) {
    if (primefft_isa_available(family[i])) *isa = family[i];
    if (family[i] == cap) return true;
  }
  return cap == PRIMEFFT_ISA_BEST;
}
