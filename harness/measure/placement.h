/* Where the elements of a problem lie in one of its buffers. The harness keeps its own data packed, row after row, as
 * the reference wants it, and copies between the two. */
#ifndef HARNESS_PLACEMENT_H
#define HARNESS_PLACEMENT_H

#include <stdbool.h>

#include "primefft.h"

/* The elements come in runs, which are whole rows where the stride is 1. */
typedef struct placement {
  size_t rows, runs_per_row, run_bytes;
  size_t row_step, run_step; /* in bytes */
  size_t bytes, packed_bytes;
} placement;

placement placement_of_input(const primefft_problem *problem);
placement placement_of_output(const primefft_problem *problem);

/* Writes the whole buffer: `packed` to its elements, and the byte `gap` between them. */
void placement_spread(const placement *place, const void *packed, unsigned char gap, void *buffer);

void placement_pack(const placement *place, const void *buffer, void *packed);

/* Whether the elements still are `packed`, and whether every byte between them still is `gap`. */
bool placement_holds(const placement *place, const void *buffer, const void *packed);
bool placement_has_gaps_of(const placement *place, const void *buffer, unsigned char gap);

#endif
