/* Where a column transform reads or writes. A tile is as many adjacent columns of a matrix as a vector has lanes, so
 * each of its rows is one vector of complex numbers. */
#ifndef PF_TILES_H
#define PF_TILES_H

#include <stddef.h>

/* The width of a tile whose rows are a vector of real parts and then one of imaginary parts, as in our own buffers. */
enum { PF_SPLIT = 0 };

/* Strides and widths count reals. The rows of a caller's matrix hold (real, imaginary) pairs, and its last tile may
 * be narrower than the others. What that lacks is read as zeros, and is not written. */
typedef struct pf_tiles {
  void *data;
  size_t row_stride, tile_stride;
  size_t count;
  size_t last_width; /* or PF_SPLIT, which then holds for all of them */
} pf_tiles;

#endif
