/* The blocks of a PF_NESTED scheme as loops. Each block is moved out of the tensor into rows, one row for each value
 * of its outer digits. The outer modules then combine whole rows, with vectors along them, and end with one row for
 * each of their points. What is left to do on a row is a codelet (codelets.h). Rows with the same codelet are pooled
 * over all blocks and transposed, so that each pair of lanes does one of them. */
#ifndef PF_WINOGRAD_NESTED_H
#define PF_WINOGRAD_NESTED_H

#include "convolution/winograd/codelets.h"
#include "convolution/winograd/loops_state.h"

/* The offsets of the same residues in the tensor and in their row. */
typedef struct pf_move {
  uint32_t tensor, row;
} pf_move;

/* Moves that each take `width` reals, a power of two from one complex number to a vector. */
typedef struct pf_moves {
  size_t width;
  const pf_move *first, *imaginary, *end; /* the imaginary ones belong to blocks whose constants leave out an i */
} pf_moves;

/* A module on `count` runs of chunks of `width` reals, which start at the offsets `at`. The values at 0 and infinity
 * are the first and last chunk, and stay there. Those at the other points follow one another from `extra` on. */
typedef struct pf_expansion {
  pf_module_id module;
  size_t count, width, extra;
  const uint32_t *at;
} pf_expansion;

/* A codelet runs on as many rows as a vector holds complex numbers. A pair of lanes holds two real constants of
 * its row, or one complex one: a vector for each product would make the long transforms wait for memory. */
typedef struct pf_pool {
  size_t rows; /* a row of zeros fills the last lanes */
  uint32_t *row;
  void *constant;
} pf_pool;

enum { PF_MOVE_WIDTHS = 4 }; /* 2, 4, 8 and 16 reals */
enum { PF_CODELET_KINDS = (PF_MAX_CODELET_THREES + 1) * (PF_MAX_CODELET_TWOS + 1) };
#define PF_CODELET_KIND(threes, twos) ((threes) * (PF_MAX_CODELET_TWOS + 1) + (twos))

typedef struct pf_nested {
  bool complex_constants;
  size_t widths, expansions;
  pf_moves moves[PF_MOVE_WIDTHS];
  pf_expansion *expansion;
  pf_pool pool[PF_CODELET_KINDS];
} pf_nested;

/* Fills in loops->nested; false when memory is short. */
bool pf_plan_nested_blocks(pf_planner *planner, const pf_scheme *scheme, pf_loops *loops, pf_loops_layout *layout);

#endif
