/* A pack is PACK interleaved complex numbers in one vector (simd/interleaved.h). The short modules multiply only by
 * reals and by i, so they gain nothing from keeping the parts apart, and this way they need half as many registers.
 *
 * This adds, for each instruction set:
 *   PACK_OPERATION(operation)              the arithmetic that generator/emit.h asks for
 *   pack_transpose(z)                      PACK packs, as a square matrix of complex numbers
 *   pack_gather(p, index)                  the complex numbers that start at the reals p[index[lane]]
 *   pack_scatter(p, index, z)              stores them there
 *   pack_factors(p, odd)                   the reals p[2 lane + odd], each twice; it may read p[2 PACK] */
#ifndef PF_COPRIME_PACK_H
#define PF_COPRIME_PACK_H

#include "simd/interleaved.h"

typedef zvec pack;
enum { PACK = PAIRS, PACK_REALS = 2 * PAIRS };

#if PAIRS == 1
#define PACK_OPERATION(operation) pair_##operation
INLINE pack pack_gather(const real *p, const uint32_t *index) { return pair_load(p + *index); }
INLINE void pack_scatter(real *p, const uint32_t *index, pack z) { pair_store(p + *index, z); }
INLINE void pack_transpose(const pack z[PACK]) { (void)z; }
INLINE pair_factor pack_factors(const real *p, bool odd) { return pair_factor_of(p[odd]); }
#else
#define PACK_OPERATION(operation) z_##operation
INLINE void pack_transpose(pack z[PACK]) { z_transpose(z); }
INLINE vec z_factor_of(real s) { return v_set(s); }
#endif

#if defined(PF_AVX2) || defined(PF_AVX512)
INLINE pack z_times_i(pack z) { return AVX(xor)(z_swap(z), AVX(unpacklo)(v_set((real)-0.0), v_zero())); }

#if PF_BITS == 64
INLINE vec pack_factors(const real *p, bool odd) { return AVX(movedup)(v_load(p + odd)); }
INLINE __m256d gather_256(const real *p, const uint32_t *index) {
  return _mm256_loadu2_m128d(p + index[1], p + index[0]);
}
INLINE void scatter_256(real *p, const uint32_t *index, __m256d z) {
  _mm256_storeu2_m128d(p + index[1], p + index[0], z);
}
#else
INLINE vec pack_factors(const real *p, bool odd) { return odd ? AVX(movehdup)(v_load(p)) : AVX(moveldup)(v_load(p)); }

/* Broadcasts from memory and blends leave the one port that shuffles free. */
INLINE __m256 broadcast_complex(const real *p) {
  return _mm256_castsi256_ps(_mm256_broadcastq_epi64(_mm_loadu_si64(p)));
}

INLINE __m256 gather_256(const real *p, const uint32_t *index) {
  return _mm256_blend_ps(_mm256_blend_ps(broadcast_complex(p + index[0]), broadcast_complex(p + index[1]), 0x0c),
                         _mm256_blend_ps(broadcast_complex(p + index[2]), broadcast_complex(p + index[3]), 0xc0), 0xf0);
}

INLINE void scatter_256(real *p, const uint32_t *index, __m256 z) {
  scatter_quad(p, index[0], index[1], _mm256_castps256_ps128(z));
  scatter_quad(p, index[2], index[3], _mm256_extractf128_ps(z, 1));
}
#endif
#endif

#if defined(PF_AVX2)
INLINE pack pack_gather(const real *p, const uint32_t *index) { return gather_256(p, index); }
INLINE void pack_scatter(real *p, const uint32_t *index, pack z) { scatter_256(p, index, z); }

#elif defined(PF_AVX512) && PF_BITS == 64
INLINE pack pack_gather(const real *p, const uint32_t *index) {
  return _mm512_insertf64x4(_mm512_castpd256_pd512(gather_256(p, index)), gather_256(p, index + 2), 1);
}

INLINE void pack_scatter(real *p, const uint32_t *index, pack z) {
  scatter_256(p, index, _mm512_castpd512_pd256(z));
  scatter_256(p, index + 2, _mm512_extractf64x4_pd(z, 1));
}

#elif defined(PF_AVX512)
INLINE pack pack_gather(const real *p, const uint32_t *index) {
  return _mm512_insertf32x8(_mm512_castps256_ps512(gather_256(p, index)), gather_256(p, index + 4), 1);
}

INLINE void pack_scatter(real *p, const uint32_t *index, pack z) {
  scatter_256(p, index, _mm512_castps512_ps256(z));
  scatter_256(p, index + 4, _mm512_extractf32x8_ps(z, 1));
}

#elif defined(PF_NEON) && PF_BITS == 32
INLINE pack z_times_i(pack z) { return vtrn1q_f32(z_swap(-z), z); }
INLINE pack pack_gather(const real *p, const uint32_t *index) { return gather_vector(p, index); }
INLINE void pack_scatter(real *p, const uint32_t *index, pack z) { scatter_vector(p, index, z); }
INLINE vec pack_factors(const real *p, bool odd) {
  const vec both = v_load(p);
  return odd ? vtrn2q_f32(both, both) : vtrn1q_f32(both, both);
}
#endif

#endif
