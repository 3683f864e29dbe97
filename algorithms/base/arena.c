#define _DEFAULT_SOURCE /* for madvise */
#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

enum { ALIGNMENT = 64, SMALL_PAGE = 4096, HUGE_PAGE = 2 << 20 };

/* Smaller tables are left to the faults, as the call is a loss where the pages are there already. On a Skylake Xeon at
 * n = 10^4 to 10^5, it took 5 to 20% off planning in a new process, and was 3 to 8% of it on a used heap. */
enum { POPULATED_BYTES = 64 << 10 };

struct pf_arena_block {
  struct pf_arena_block *older;
};

static char *align_up(char *address, size_t alignment) { return address + (-(uintptr_t)address & (alignment - 1)); }

/* Strided passes over a large table miss the TLB on small pages. Only whole huge pages inside the table are asked
 * for, so the advice costs no memory. It may be refused, which changes nothing but speed. */
static void prefer_huge_pages(char *start, size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes >= HUGE_PAGE) (void)madvise(start, bytes / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
  (void)start;
  (void)bytes;
#endif
}

/* A table is filled as soon as it is allocated, and one call for all of its pages is quicker than a fault for each.
 * Linux before 5.14 refuses, and the faults then do it. */
static void populate(char *start, size_t bytes) {
#ifdef MADV_POPULATE_WRITE
  if (bytes < POPULATED_BYTES) return;
  char *first_page = align_up(start, SMALL_PAGE);
  (void)madvise(first_page, bytes - (size_t)(first_page - start), MADV_POPULATE_WRITE);
#else
  (void)start;
  (void)bytes;
#endif
}

void *pf_allocate(pf_arena *arena, size_t count, size_t size) {
  if (size != 0 && count > SIZE_MAX / 2 / size) return NULL;
  const size_t bytes = count * size;
  const size_t alignment = bytes >= HUGE_PAGE ? HUGE_PAGE : ALIGNMENT;
  struct pf_arena_block *block = malloc(sizeof *block + alignment + bytes);
  if (!block) return NULL;
  block->older = arena->newest;
  arena->newest = block;
  /* The gap before a huge page is never touched, so it takes addresses but no memory. */
  arena->bytes += sizeof *block + ALIGNMENT + bytes;
  char *start = align_up((char *)(block + 1), alignment);
  prefer_huge_pages(start, bytes);
  populate(start, bytes);
  return start;
}

void *pf_allocate_zeros(pf_arena *arena, size_t count, size_t size) {
  void *memory = pf_allocate(arena, count, size);
  return memory ? memset(memory, 0, count * size) : NULL;
}

void pf_arena_release(pf_arena *arena) {
  struct pf_arena_block *block = arena->newest;
  *arena = (pf_arena){0};
  while (block) {
    struct pf_arena_block *older = block->older;
    free(block);
    block = older;
  }
}
