/* The moves of across.h. A row of complex data is re, im, re, im ..., and so are the vectors of a tile. So a plain
 * transposition of reals also parts the real from the imaginary. */
#include "columns/across.h"
#include "simd/tile.h"

/* The last square overlaps its neighbour. Lanes past the `rows` get zeros. */
INLINE void transpose_rows(vec *tile_rows, real *data, size_t distance, size_t reals, size_t rows, bool to_tile) {
  for (size_t next = 0; next < reals; next += LANES) {
    const size_t at = next + LANES <= reals ? next : reals - LANES;
    vec square[LANES];
    UNROLL
    for (size_t i = 0; i < LANES; i++)
      square[i] = !to_tile ? tile_rows[at + i] : i < rows ? v_load(data + i * distance + at) : v_zero();
    v_transpose(square);
    UNROLL
    for (size_t i = 0; i < LANES; i++)
      if (to_tile)
        tile_rows[at + i] = square[i];
      else if (i < rows)
        v_store(data + i * distance + at, square[i]);
  }
}

INLINE void move_vectors(vec *tile_rows, real *matrix, const pf_layout *layout, size_t rows, bool to_tile) {
  const size_t points = layout->points, stride = layout->stride;
  for (size_t j = 0; j < points; j++, matrix += stride)
    if (layout->width == 2 && to_tile)
      ((cvec *)tile_rows)[j] = c_load_some(matrix, rows);
    else if (layout->width == 2)
      c_store_some(matrix, rows, ((cvec *)tile_rows)[j]);
    else if (to_tile)
      tile_rows[j] = rows == LANES ? v_load(matrix) : v_load_first(matrix, rows);
    else if (rows == LANES)
      v_store(matrix, tile_rows[j]);
    else
      v_store_first(matrix, rows, tile_rows[j]);
}

INLINE void move_points(real *lanes, real *data, const pf_layout *layout, size_t rows, bool to_tile) {
  const pf_layout l = *layout;
  for (size_t j = 0; j < l.points; j++, data += l.stride)
    for (size_t part = 0; part < l.width; part++, lanes += LANES) {
      if (to_tile && rows < LANES) v_store(lanes, v_zero());
      for (size_t row = 0; row < rows; row++)
        if (to_tile)
          lanes[row] = data[row * l.distance + part];
        else
          data[row * l.distance + part] = lanes[row];
    }
}

INLINE void move(const pf_across_side *side, real *data, vec *tile_rows, size_t rows, bool to_tile) {
  const pf_layout *layout = &side->layout;
  const size_t reals = layout->points * layout->width;
  if (side->move == PF_TRANSPOSED && rows == LANES)
    transpose_rows(tile_rows, data, layout->distance, reals, LANES, to_tile);
  else if (side->move == PF_TRANSPOSED)
    transpose_rows(tile_rows, data, layout->distance, reals, rows, to_tile);
  else if (side->move == PF_BY_VECTORS)
    move_vectors(tile_rows, data, layout, rows, to_tile);
  else if (side->move == PF_BY_POINTS)
    move_points((real *)tile_rows, data, layout, rows, to_tile);
}

/* The tiles that the column transform reads, or writes, for `rows` rows of the batch. */
INLINE pf_tiles tiles_of(const pf_across_side *side, const real *data, cvec *buffer, size_t rows) {
  if (side->move != PF_STAYS) return split_tiles(buffer, 0, 1);
  const size_t count = (rows + LANES - 1) / LANES;
  return (pf_tiles){(real *)data, side->layout.stride, TILE_REALS, count, 2 * (rows - (count - 1) * LANES)};
}

static void run(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  const pf_across_rows *plan = state;
  void *work = scratch ? (char *)scratch + plan->work_start : NULL;
  const size_t step = plan->in.move == PF_STAYS && plan->out.move == PF_STAYS ? rows : LANES;
  for (size_t first = 0; first < rows; first += step) {
    const size_t count = rows - first < step ? rows - first : step;
    real *from = (real *)in + first * plan->in.layout.distance, *to = (real *)out + first * plan->out.layout.distance;
    const pf_tiles source = tiles_of(&plan->in, from, scratch, count);
    pf_tiles destination = tiles_of(&plan->out, to, scratch, count);
    move(&plan->in, from, scratch, count, true);
    pf_run(&plan->columns, &source, &destination, work);
    move(&plan->out, to, scratch, count, false);
  }
}

const pf_across_rows_table TARGET(pf_across_rows_kernels) = {run};
