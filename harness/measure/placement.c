/* Goes through a buffer run by run. No two elements of the harness's problems overlap. */
#include "measure/placement.h"

#include <string.h>

#include "primefft_backend.h"

static placement place_side(const primefft_problem *full, bool is_real, size_t points, size_t stride, size_t distance) {
  const size_t element = (full->precision == PRIMEFFT_F32 ? sizeof(float) : sizeof(double)) * (is_real ? 1 : 2);
  return (placement){.rows = full->batch,
                     .runs_per_row = stride == 1 ? 1 : points,
                     .run_bytes = stride == 1 ? points * element : element,
                     .row_step = distance * element,
                     .run_step = stride * element,
                     .bytes = ((full->batch - 1) * distance + (points - 1) * stride + 1) * element,
                     .packed_bytes = full->batch * points * element};
}

placement placement_of_input(const primefft_problem *problem) {
  const primefft_problem full = primefft_with_defaults(problem);
  return place_side(&full, full.transform == PRIMEFFT_R2C, primefft_input_points(&full), full.in_stride,
                    full.in_distance);
}

placement placement_of_output(const primefft_problem *problem) {
  const primefft_problem full = primefft_with_defaults(problem);
  return place_side(&full, full.transform == PRIMEFFT_C2R, primefft_output_points(&full), full.out_stride,
                    full.out_distance);
}

static size_t run_count(const placement *place) { return place->rows * place->runs_per_row; }

static size_t offset_of(const placement *place, size_t run) {
  return run / place->runs_per_row * place->row_step + run % place->runs_per_row * place->run_step;
}

void placement_spread(const placement *place, const void *packed, unsigned char gap, void *buffer) {
  if (place->bytes > place->packed_bytes) memset(buffer, gap, place->bytes);
  for (size_t run = 0; run < run_count(place); run++)
    memcpy((char *)buffer + offset_of(place, run), (const char *)packed + run * place->run_bytes, place->run_bytes);
}

void placement_pack(const placement *place, const void *buffer, void *packed) {
  for (size_t run = 0; run < run_count(place); run++)
    memcpy((char *)packed + run * place->run_bytes, (const char *)buffer + offset_of(place, run), place->run_bytes);
}

bool placement_holds(const placement *place, const void *buffer, const void *packed) {
  for (size_t run = 0; run < run_count(place); run++)
    if (memcmp((const char *)buffer + offset_of(place, run), (const char *)packed + run * place->run_bytes,
               place->run_bytes) != 0)
      return false;
  return true;
}

static size_t count_other_bytes(const unsigned char *bytes, size_t count, unsigned char usual) {
  size_t others = 0;
  for (size_t i = 0; i < count; i++) others += bytes[i] != usual;
  return others;
}

/* The gaps are whole if the elements account for every other byte in the buffer. */
bool placement_has_gaps_of(const placement *place, const void *buffer, unsigned char gap) {
  if (place->bytes == place->packed_bytes) return true;
  size_t in_elements = 0;
  for (size_t run = 0; run < run_count(place); run++)
    in_elements += count_other_bytes((const unsigned char *)buffer + offset_of(place, run), place->run_bytes, gap);
  return in_elements == count_other_bytes(buffer, place->bytes, gap);
}
