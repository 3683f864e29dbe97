/* Moves rows between a layout and a buffer where they are packed (copies.h). Columns of a matrix go a square of vectors
 * at a time, and any other layout point by point. */
#include "core/copies.h"
#include "simd/rows.h"

typedef struct move {
  real *spread, *packed;
  size_t points, stride, distance;
} move;

INLINE void move_points(move m, size_t width, size_t first_row, size_t rows, bool packs) {
  /* A run of points from each row in turn, so that rows which share cache lines find them in L1. Its length is a
   * judgement. */
  enum { RUN = 32 };
  for (size_t first = 0; first < m.points; first += RUN)
    for (size_t row = first_row; row < rows; row++) {
      real *spread = m.spread + row * m.distance + first * m.stride,
           *packed = m.packed + (row * m.points + first) * width;
      for (size_t j = first; j < first + RUN && j < m.points; j++, spread += m.stride, packed += width)
        memcpy(packs ? packed : spread, packs ? spread : packed, width * sizeof(real));
    }
}

/* Returns how many rows it has moved. The last square of a row overlaps its neighbour. */
INLINE size_t move_squares(move m, size_t width, size_t rows, bool packs) {
#if LANES > 1
  enum { POINTS_AHEAD = 32 }; /* how far ahead to prefetch; a judgement */
  const size_t side = LANES / width, pitch = m.points * width;
  if (m.distance != width || m.points < side) return 0;
  for (size_t next = 0; next < m.points; next += side)
    for (size_t row = 0; row + side <= rows; row += side) {
      const size_t j = next + side <= m.points ? next : m.points - side;
      real *spread = m.spread + j * m.stride + row * width, *packed = m.packed + row * pitch + j * width;
      vec square[LANES];
      UNROLL
      for (size_t i = 0; i < side; i++) {
        prefetch(spread, (POINTS_AHEAD + i) * m.stride * sizeof(real), sizeof(vec));
        square[i] = v_load(packs ? spread + i * m.stride : packed + i * pitch);
      }
      transpose_elements(square, width);
      UNROLL
      for (size_t i = 0; i < side; i++) v_store(packs ? packed + i * pitch : spread + i * m.stride, square[i]);
    }
  return rows / side * side;
#else
  return (void)m, (void)width, (void)rows, (void)packs, 0;
#endif
}

INLINE void move_rows(const pf_layout *layout, real *spread, real *packed, size_t rows, bool packs) {
  const move m = {spread, packed, layout->points, layout->stride, layout->distance};
  const size_t row_reals = layout->points * layout->width;
  if (pf_is_packed(*layout)) {
    memcpy(packs ? packed : spread, packs ? spread : packed, rows * row_reals * sizeof(real));
  } else if (pf_has_plain_rows(*layout)) {
    for (size_t row = 0; row < rows; row++) {
      real *far = spread + row * m.distance, *near = packed + row * row_reals;
      memcpy(packs ? near : far, packs ? far : near, row_reals * sizeof(real));
    }
  } else if (layout->width == 1) {
    move_points(m, 1, move_squares(m, 1, rows, packs), rows, packs);
  } else {
    move_points(m, 2, move_squares(m, 2, rows, packs), rows, packs);
  }
}

static void pack(const pf_layout *layout, const void *from, void *packed, size_t rows) {
  move_rows(layout, (real *)from, packed, rows, true);
}

static void unpack(const pf_layout *layout, const void *packed, void *to, size_t rows) {
  move_rows(layout, to, (real *)packed, rows, false);
}

const pf_copy_table TARGET(pf_copy_kernels) = {pack, unpack};
