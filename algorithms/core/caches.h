/* The caches that the cost models assume. Planning asks the processor nothing but its instruction set, so that a
 * plan, and with it the counts and the rounding, is the same everywhere. */
#ifndef PF_CACHES_H
#define PF_CACHES_H

#include <stdbool.h>
#include <stddef.h>

/* The data caches of one core of a Skylake Xeon, one of the processors that the weights were fitted on. Other sizes
 * need a new fit (scripts/fit-cost-model.sh). */
enum { PF_L1_BYTES = 32 << 10, PF_L1_WAYS = 8, PF_L2_BYTES = 1 << 20 };

/* The share of a working set that misses a cache. It rises from none to all over one cache size, and starts before the
 * cache is full, as tables and the stack are there too. Where it starts is a judgement; what a miss costs is fitted. */
static inline double pf_share_missed(double bytes, double cache_bytes) {
  const double fill_at_first_miss = 0.6, share = bytes / cache_bytes - fill_at_first_miss;
  if (share < 0) return 0;
  return share < 1 ? share : 1;
}

/* Whether `rows` lines that lie `row_bytes` apart are more than their sets of L1 can hold. At a multiple of 4 KiB they
 * share one set, at a multiple of 2 KiB two, and so on. */
static inline bool pf_rows_conflict(size_t rows, size_t row_bytes) {
  const size_t alignment = row_bytes & -row_bytes, way_bytes = PF_L1_BYTES / PF_L1_WAYS;
  return rows * (alignment < way_bytes ? alignment : way_bytes) > PF_L1_BYTES;
}

#endif
