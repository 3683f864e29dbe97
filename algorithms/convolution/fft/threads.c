/* One convolution on several threads. The columns of a pass are independent, and so are the blocks that it leaves. So
 * the threads share the outer pass's columns, and then take whole trees. Where those are too few, they first share the
 * columns of the top levels too, and take smaller blocks. Every butterfly is the one that a single thread would do, so
 * the result has the same bits. */
#include "core/threads.h"
#include "convolution/fft/fft.h"

/* With this many blocks each, threads that run at different speeds can still finish together. It is a judgement. */
enum { LEAST_BLOCKS_PER_THREAD = 4 };

typedef struct call {
  const pf_fft *fft;
  const void *in, *offset;
  void *out, *work, *sum;
  size_t depth; /* of the level that is being shared */
  bool splits;
} call;

/* The items are whole tiles. A last tile that overlaps its neighbour writes the same places, so it goes with that. */
static size_t end_column(const pf_fft *fft, size_t end) {
  return end == fft->row_length / fft->lanes ? fft->row_length : end * fft->lanes;
}

static void enter_tiles(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  (void)seat;
  c->fft->enter(c->fft, c->in, c->work, first * c->fft->lanes, end_column(c->fft, end));
}

static void leave_tiles(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  (void)seat;
  c->fft->leave(c->fft, c->work, c->out, c->offset, first * c->fft->lanes, end_column(c->fft, end));
}

static size_t blocks_in_tree(const pf_fft *fft, size_t depth) {
  return fft->tree_vectors / (fft->levels[depth].radix * fft->levels[depth].stride);
}

static size_t block_count(const pf_fft *fft, size_t depth) {
  return fft->planes * fft->trees * blocks_in_tree(fft, depth);
}

static pf_fft_place place_of(const call *c, size_t block) {
  const size_t in_tree = blocks_in_tree(c->fft, c->depth);
  return (pf_fft_place){block / in_tree, c->depth, block % in_tree};
}

/* The items are the columns of all blocks of a level. */
static void pass_columns(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  const pf_fft *fft = c->fft;
  const pf_fft_level *level = &fft->levels[c->depth];
  (void)seat;
  for (size_t columns; first < end; first += columns) {
    const pf_fft_place place = place_of(c, first / level->stride);
    const size_t column = first % level->stride, number = pf_fft_block_number(fft, place);
    const size_t vector = place.tree * fft->tree_pitch + place.index * level->radix * level->stride + column;
    columns = end - first < level->stride - column ? end - first : level->stride - column;
    const pf_fft_blocks block = {(char *)c->work + vector * fft->vector_bytes, 1, columns,
                                 level->twiddles + number * level->twiddle_bytes,
                                 number == 0 && pf_fft_starts_cyclic(fft)};
    (c->splits ? level->split : level->merge)(level, &block);
  }
}

static void convolve_blocks(const void *context, size_t first, size_t end, size_t seat) {
  const call *c = context;
  (void)seat;
  for (size_t block = first; block < end; block++) c->fft->convolve_block(c->fft, c->work, c->sum, place_of(c, block));
}

static void share(const call *c, size_t count, pf_task *task) {
  pf_share_loop(c->fft->threads, count, pf_loop_step(c->fft->threads, count, 1), task, c);
}

/* Goes down the levels until there are blocks enough, but no further than the level above the inner pass. A transposing
 * inner pass cannot be parted from that level, and the blocks of any other are too small to share out. */
static void share_trees(call c) {
  const pf_fft_level *level = &c.fft->levels[c.depth];
  const size_t blocks = block_count(c.fft, c.depth);
  const bool enough = blocks >= LEAST_BLOCKS_PER_THREAD * c.fft->threads && pf_shares_evenly(blocks, c.fft->threads);
  if (level->inner || level[1].inner || enough) {
    share(&c, blocks, convolve_blocks);
    return;
  }
  call below = c;
  below.depth++;
  c.splits = true;
  share(&c, blocks * level->stride, pass_columns);
  share_trees(below);
  c.splits = false;
  share(&c, blocks * level->stride, pass_columns);
}

void pf_fft_run_on_threads(const pf_fft *fft, const void *in, void *out, void *work, const void *offset, void *sum) {
  const call c = {.fft = fft, .in = in, .offset = offset, .out = out, .work = work, .sum = sum};
  share(&c, fft->row_length / fft->lanes, enter_tiles);
  share_trees(c);
  share(&c, fft->row_length / fft->lanes, leave_tiles);
}
