/* Loads and stores the rows of a tile (base/tiles.h). The functions for several rows test the tile's format once. */
#ifndef PF_SIMD_TILE_H
#define PF_SIMD_TILE_H

#include "base/tiles.h"
#include "simd/simd.h"

/* The reals in one row of a whole tile. */
#define TILE_REALS ((size_t)2 * LANES)

typedef struct tile {
  real *data;
  size_t row_stride, width;
} tile;

INLINE tile tile_at(const pf_tiles *tiles, size_t index) {
  const bool like_last = index + 1 == tiles->count || tiles->last_width == PF_SPLIT;
  return (tile){(real *)tiles->data + index * tiles->tile_stride, tiles->row_stride,
                like_last ? tiles->last_width : TILE_REALS};
}

INLINE pf_tiles one_tile(tile rows) { return (pf_tiles){rows.data, rows.row_stride, 0, 1, rows.width}; }

/* `count` tiles of `rows` rows, one after another in a buffer of ours. */
INLINE pf_tiles split_tiles(cvec *buffer, size_t rows, size_t count) {
  return (pf_tiles){buffer, TILE_REALS, rows * TILE_REALS, count, PF_SPLIT};
}

/* Up to `count` tiles from number `first` on, of an interleaved matrix whose rows have `width` reals. */
INLINE pf_tiles matrix_tiles(const real *matrix, size_t width, size_t first, size_t count) {
  const size_t left = width - first * TILE_REALS, tiles_left = (left + TILE_REALS - 1) / TILE_REALS;
  return (pf_tiles){(real *)matrix + first * TILE_REALS, width, TILE_REALS, count < tiles_left ? count : tiles_left,
                    count < tiles_left ? TILE_REALS : left - (tiles_left - 1) * TILE_REALS};
}

typedef enum tile_format { SPLIT, WHOLE, NARROW } tile_format;

INLINE cvec load_as(tile_format format, const real *p, size_t width) {
  if (format == SPLIT) return (cvec){v_load(p), v_load(p + LANES)};
  return format == WHOLE ? c_load(p) : c_load_reals(p, width);
}

INLINE void store_as(tile_format format, real *p, size_t width, cvec z) {
  if (format == SPLIT)
    v_store(p, z.re), v_store(p + LANES, z.im);
  else if (format == WHOLE)
    c_store(p, z);
  else
    c_store_reals(p, width, z);
}

INLINE tile_format format_of(tile rows) {
  return rows.width == PF_SPLIT ? SPLIT : rows.width == TILE_REALS ? WHOLE : NARROW;
}

INLINE cvec load_row_of(tile rows, size_t row) {
  return load_as(format_of(rows), rows.data + row * rows.row_stride, rows.width);
}

INLINE void store_row_of(tile rows, size_t row, cvec z) {
  store_as(format_of(rows), rows.data + row * rows.row_stride, rows.width, z);
}

/* The rows of one butterfly. Leg 0 is at `first` and leg j at origin + j step, so that the legs after the first can
 * run backwards, which turns a forward DFT into a backward one. If `listed`, leg j is at first + index[j] step. */
typedef struct legs {
  real *first, *origin;
  ptrdiff_t step;
  bool listed;
  const uint32_t *index;
} legs;

INLINE legs spaced_legs(real *first, size_t step, size_t count, bool backward) {
  return (legs){first, backward ? first + count * step : first, backward ? -(ptrdiff_t)step : (ptrdiff_t)step, false,
                NULL};
}

INLINE legs listed_legs(tile rows, const uint32_t *index) {
  return (legs){rows.data, NULL, (ptrdiff_t)rows.row_stride, true, index};
}

/* Called for j = 0, 1, 2 and so on. */
INLINE real *next_leg(legs *at, size_t j) {
  if (at->listed) return at->first + at->index[j] * at->step;
  if (j == 0) return at->first;
  at->origin += at->step;
  /* Left alone, the compiler works out every leg's offset before the loop, and keeps them all on the stack. */
  __asm__("" : "+r"(at->origin));
  return at->origin;
}

INLINE void load_legs_as(tile_format format, cvec *x, size_t count, legs at, size_t width) {
  UNROLL
  for (size_t j = 0; j < count; j++) x[j] = load_as(format, next_leg(&at, j), width);
}

INLINE void load_legs(cvec *x, size_t count, legs at, size_t width) {
  if (width == PF_SPLIT)
    load_legs_as(SPLIT, x, count, at, width);
  else if (width == TILE_REALS)
    load_legs_as(WHOLE, x, count, at, width);
  else
    load_legs_as(NARROW, x, count, at, width);
}

INLINE void store_legs_as(tile_format format, const cvec *x, size_t count, legs at, size_t width) {
  UNROLL
  for (size_t j = 0; j < count; j++) store_as(format, next_leg(&at, j), width, x[j]);
}

INLINE void store_legs(const cvec *x, size_t count, legs at, size_t width) {
  if (width == PF_SPLIT)
    store_legs_as(SPLIT, x, count, at, width);
  else if (width == TILE_REALS)
    store_legs_as(WHOLE, x, count, at, width);
  else
    store_legs_as(NARROW, x, count, at, width);
}

#endif
