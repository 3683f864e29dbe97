/* A plan's description as a tree, with one node for the plan and one for each child plan. It is for people to read:
 * no program should take it apart. */
#ifndef PF_OUTLINE_H
#define PF_OUTLINE_H

#include <stdbool.h>

#include "base/arena.h"

typedef struct pf_outline {
  const char *label;
  struct pf_outline *first_child, *next;
} pf_outline;

/* Appends a copy of `child`, and of its label, to the children of `parent`. False when memory is short. */
bool pf_outline_adopt(pf_outline *parent, const pf_outline *child, pf_arena *arena);

/* "a > b" for one child and "a > {b; c}" for several. What does not fit in `bytes` is replaced by "...". */
void pf_outline_line(const pf_outline *outline, char *text, size_t bytes);

/* One line for each node, indented by its depth. NULL when memory is short. */
char *pf_outline_tree(const pf_outline *outline, pf_arena *arena);

#endif
