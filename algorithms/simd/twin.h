/* Two interleaved complex numbers in one register, on x86. HAS_TWINS tells whether this target has them.
 * The operations are named after those on a `pair`, and a factor is a twin too. */
#ifndef PF_TWIN_H
#define PF_TWIN_H

#include "simd/pair.h"

#if defined(PF_AVX2) || defined(PF_AVX512)
#define HAS_TWINS 1

#if PF_BITS == 64
#define TWIN(operation) _mm256_##operation##_pd
typedef __m256d twin;
INLINE twin twin_load_both(const real *p) { return _mm256_broadcast_pd((const __m128d *)p); }
INLINE twin twin_with_zero(pair low) { return _mm256_zextpd128_pd256(low); }
INLINE pair twin_low(twin z) { return _mm256_castpd256_pd128(z); }
INLINE pair twin_high(twin z) { return _mm256_extractf128_pd(z, 1); }
#else
#define TWIN(operation) _mm_##operation##_ps
typedef __m128 twin;
INLINE twin twin_load_both(const real *p) { return _mm_castpd_ps(_mm_movedup_pd(_mm_castps_pd(pair_load(p)))); }
INLINE twin twin_with_zero(pair low) { return _mm_movelh_ps(low, _mm_setzero_ps()); }
INLINE pair twin_low(twin z) { return z; }
INLINE pair twin_high(twin z) { return _mm_movehl_ps(z, z); }
#endif

INLINE twin twin_factor_of(real low, real high) { return TWIN(setr)(low, low, high, high); }
INLINE twin twin_neg_high(twin z) { return TWIN(xor)(z, twin_factor_of(0, (real)-0.0)); }
INLINE twin twin_neg(twin z) { return -z; }
INLINE twin twin_add(twin a, twin b) { return COUNT(adds, 4), a + b; }
INLINE twin twin_sub(twin a, twin b) { return COUNT(adds, 4), a - b; }
INLINE twin twin_scale(twin s, twin b) { return COUNT(muls, 4), s * b; }
INLINE twin twin_add_scaled(twin a, twin s, twin b) { return COUNT(fmas, 4), TWIN(fmadd)(s, b, a); }
INLINE twin twin_sub_scaled(twin a, twin s, twin b) { return COUNT(fmas, 4), TWIN(fnmadd)(s, b, a); }
INLINE twin twin_scaled_sub(twin s, twin b, twin a) { return COUNT(fmas, 4), TWIN(fmsub)(s, b, a); }

#else
#define HAS_TWINS 0
#endif

#endif
