#include "core/copies.h"

#include <string.h>

#include "core/recipe.h"
#include "math/primes.h"

PF_DECLARE_TARGETS(pf_copy_table, pf_copy_kernels)

/* A block of columns should use whole cache lines of the matrix, and better the pairs that are fetched together. It is
 * narrower where its buffer would pass this size, which bounds the memory of each thread. The width is two
 * lines of 64 bytes, and the size is a judgement. */
enum { BLOCK_WIDTH_BYTES = 128, LARGEST_BLOCK_BYTES = 16 << 20 };

typedef struct side {
  pf_layout layout;
  bool copied;
  size_t distance_bytes, packed_bytes; /* from one row to the next, in the layout and in the buffer */
  size_t buffer_start;                 /* in the scratch, after the kernel's own */
} side;

typedef struct copies {
  pf_batch_kernel kernel;
  const pf_copy_table *moves;
  side in, out;
  size_t block_rows;
} copies;

static void run_block(const copies *plan, const char *in, char *out, char *scratch, size_t rows) {
  const size_t missing = plan->kernel.needs == PF_WHOLE_GROUPS ? -rows & (plan->kernel.group - 1) : 0;
  const bool packs = plan->in.copied || missing > 0, unpacks = plan->out.copied || missing > 0;
  char *packed_in = scratch + plan->in.buffer_start, *packed_out = scratch + plan->out.buffer_start;
  if (packs) plan->moves->pack(&plan->in.layout, in, packed_in, rows);
  if (missing > 0) memset(packed_in + rows * plan->in.packed_bytes, 0, missing * plan->in.packed_bytes);
  plan->kernel.run(plan->kernel.state, packs ? packed_in : in, unpacks ? packed_out : out, scratch, rows + missing);
  if (unpacks) plan->moves->unpack(&plan->out.layout, packed_out, out, rows);
}

static void run_blocks(const void *state, const void *in, void *out, void *scratch, size_t rows) {
  const copies *plan = state;
  size_t row = 0;
  if (!plan->in.copied && !plan->out.copied) {
    row = rows & -plan->kernel.group;
    plan->kernel.run(plan->kernel.state, in, out, scratch, row);
  }
  for (; row < rows; row += plan->block_rows)
    run_block(plan, (const char *)in + row * plan->in.distance_bytes, (char *)out + row * plan->out.distance_bytes,
              scratch, rows - row < plan->block_rows ? rows - row : plan->block_rows);
}

static side side_of(pf_layout layout, bool copied, size_t real_bytes) {
  return (side){layout, copied, layout.distance * real_bytes, layout.points * layout.width * real_bytes, 0};
}

size_t pf_rows_sharing_lines(pf_layout layout, primefft_precision precision) {
  if (pf_has_plain_rows(layout) || layout.distance >= layout.stride) return 1;
  return pf_divide_up(BLOCK_WIDTH_BYTES, layout.distance * pf_real_bytes(precision));
}

static size_t rows_to_copy(const side *s, primefft_precision precision) {
  size_t rows = pf_rows_sharing_lines(s->layout, precision);
  while (rows > 1 && rows * s->packed_bytes > LARGEST_BLOCK_BYTES) rows /= 2;
  return rows;
}

primefft_status pf_add_copies(pf_planner *planner, bool copies_in, bool copies_out) {
  const primefft_problem *problem = planner->problem;
  const pf_batch_kernel kernel = planner->batch;
  const bool fills = kernel.needs == PF_WHOLE_GROUPS && problem->batch % kernel.group != 0;
  if (!copies_in && !copies_out && !fills) return PRIMEFFT_OK;
  copies *plan = pf_allocate(&planner->memory, 1, sizeof *plan);
  if (!plan) return PRIMEFFT_OUT_OF_MEMORY;
  const size_t real_bytes = pf_real_bytes(problem->precision);
  *plan = (copies){.kernel = kernel,
                   .moves = pf_copy_kernels(planner->target),
                   .in = side_of(pf_input_layout(problem), copies_in, real_bytes),
                   .out = side_of(pf_output_layout(problem), copies_out, real_bytes)};
  size_t rows = rows_to_copy(&plan->in, problem->precision);
  if (rows < rows_to_copy(&plan->out, problem->precision)) rows = rows_to_copy(&plan->out, problem->precision);
  if (rows > problem->batch) rows = problem->batch;
  plan->block_rows = pf_divide_up(rows, kernel.group) * kernel.group;

  /* A complex kernel works in place, and so needs one buffer for both sides. */
  const bool packs = copies_in || fills, unpacks = copies_out || fills;
  if (packs) plan->in.buffer_start = pf_reserve_scratch(planner, plan->block_rows * plan->in.packed_bytes);
  if (packs && !pf_is_real(problem->transform))
    plan->out.buffer_start = plan->in.buffer_start;
  else if (unpacks)
    plan->out.buffer_start = pf_reserve_scratch(planner, plan->block_rows * plan->out.packed_bytes);
  planner->batch = (pf_batch_kernel){run_blocks, plan, plan->block_rows, PF_ANY_LAYOUT};

  if (!copies_in && !copies_out) return PRIMEFFT_OK;
  const primefft_status status = pf_start_parent(planner);
  pf_describe(planner, "copy(%s, %zu at a time)",
              !copies_out ? "input"
              : copies_in ? "input and output"
                          : "output",
              plan->block_rows);
  return status;
}
