/* All memory of a plan comes from one arena and is freed with it, so planning code has no clean-up paths:
 * it returns PRIMEFFT_OUT_OF_MEMORY as soon as an allocation gives NULL. */
#ifndef PF_ARENA_H
#define PF_ARENA_H

#include <stddef.h>

/* All zeros is an empty arena. */
typedef struct pf_arena {
  struct pf_arena_block *newest;
  size_t bytes;
} pf_arena;

/* `count` elements of `size` bytes, aligned to 64 bytes; NULL when memory is short or the product overflows. */
void *pf_allocate(pf_arena *arena, size_t count, size_t size);
void *pf_allocate_zeros(pf_arena *arena, size_t count, size_t size);

/* Frees everything, even if `arena` itself lives in one of its blocks. */
void pf_arena_release(pf_arena *arena);

#endif
