/* The parent that gives a batch kernel its rows as it needs them. It copies a block of rows into a buffer where they
 * are packed, runs the kernel, and copies the results to their places. A last group that is not whole is filled with
 * zeros in that buffer, so that its rows get the same arithmetic as all others. */
#ifndef PF_COPIES_H
#define PF_COPIES_H

#include "core/builtin.h"

/* Wraps the planner's batch kernel, if a side is to be copied or a group to be filled. */
primefft_status pf_add_copies(pf_planner *planner, bool copies_in, bool copies_out);

/* How many rows share the cache lines of a layout that is not contiguous, and so belong together; else 1. */
size_t pf_rows_sharing_lines(pf_layout layout, primefft_precision precision);

/* Between `rows` rows in a layout and the same rows packed. */
typedef struct pf_copy_table {
  void (*pack)(const pf_layout *layout, const void *from, void *packed, size_t rows);
  void (*unpack)(const pf_layout *layout, const void *packed, void *to, size_t rows);
} pf_copy_table;

#endif
