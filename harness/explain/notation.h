/* Reads the descriptions of the library's plans, which docs/algorithms.md defines under "Reading a plan". */
#ifndef HARNESS_NOTATION_H
#define HARNESS_NOTATION_H

#include <stdbool.h>
#include <stddef.h>

/* Cuts the next step from a description, from the outside in, and moves *rest past it. The caller frees the step.
 * NULL after the last. */
char *notation_next_step(const char **rest);

/* What a step does, in sentences that the caller frees. NULL if it is unknown, or cut short. */
char *notation_in_words(const char *step);

/* One of the cyclotomic blocks that a Winograd plan lists, such as "28:D3.D2^2". */
typedef struct plan_block {
  size_t divisor;
  const char *modules; /* "D3.D2^2", within the description */
  int modules_length;  /* 0 for a block of degree 1 */
  size_t coefficients; /* that the modules take together: the block's degree, or more if it is padded */
  size_t products;
} plan_block;

/* Where the blocks start in a description; NULL if it has none. */
const char *notation_blocks(const char *description);

/* Reads a block and moves *rest past it. False after the last one that is listed. */
bool notation_next_block(const char **rest, plan_block *block);

#endif
