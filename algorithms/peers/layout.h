/* Where the input and the output of a problem lie, for the adapters. */
#ifndef PF_PEER_LAYOUT_H
#define PF_PEER_LAYOUT_H

#include <stdbool.h>
#include <string.h>

#include "primefft_backend.h"

/* Strides and distances count elements. `bytes` reaches from the first element to the end of the last. */
typedef struct peer_layout {
  size_t points, stride, rows, distance, element_bytes, bytes;
} peer_layout;

static inline peer_layout peer_layout_of(const primefft_problem *problem, size_t points, size_t stride, size_t distance,
                                         bool is_real) {
  const size_t element_bytes =
      (is_real ? 1 : 2) * (problem->precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double));
  const size_t elements = (points - 1) * stride + (problem->batch - 1) * distance + 1;
  const peer_layout layout = {points, stride, problem->batch, distance, element_bytes, elements * element_bytes};
  return layout;
}

static inline peer_layout peer_input(const primefft_problem *problem) {
  const primefft_problem full = primefft_with_defaults(problem);
  return peer_layout_of(&full, primefft_input_points(&full), full.in_stride, full.in_distance,
                        full.transform == PRIMEFFT_R2C);
}

static inline peer_layout peer_output(const primefft_problem *problem) {
  const primefft_problem full = primefft_with_defaults(problem);
  return peer_layout_of(&full, primefft_output_points(&full), full.out_stride, full.out_distance,
                        full.transform == PRIMEFFT_C2R);
}

static inline bool peer_has_layout(const primefft_problem *problem) {
  return (problem->in_stride | problem->out_stride | problem->in_distance | problem->out_distance) != 0;
}

/* Whether two rows share an element, as those of a sliding window do. */
static inline bool peer_rows_overlap(const peer_layout *layout) {
  size_t divisor = layout->stride;
  for (size_t other = layout->distance; other != 0;) {
    const size_t rest = divisor % other;
    divisor = other;
    other = rest;
  }
  return layout->distance / divisor < layout->points && layout->stride / divisor < layout->rows;
}

/* Copies the elements between two buffers with this layout, and touches no gap. Returns `to`. */
static inline void *peer_copy(const peer_layout *layout, void *to, const void *from) {
  const bool along_rows = layout->rows == 1 || layout->stride <= layout->distance;
  const size_t lines = along_rows ? layout->rows : layout->points,
               pitch = along_rows ? layout->distance : layout->stride;
  const size_t count = along_rows ? layout->points : layout->rows,
               step = along_rows ? layout->stride : layout->distance;
  if (step == 1 && pitch <= count) return memcpy(to, from, layout->bytes);
  const size_t run = step == 1 ? count : 1;
  for (size_t line = 0; line < lines; line++)
    for (size_t i = 0; i < count; i += run) {
      const size_t offset = (line * pitch + i * step) * layout->element_bytes;
      memcpy((char *)to + offset, (const char *)from + offset, run * layout->element_bytes);
    }
  return to;
}

#endif
