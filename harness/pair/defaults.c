/* The default rows: few enough to time in seconds, and chosen so that together they run every kind of plan and every
 * family of kernels. tests/harness/test_default_rows.c checks that, and names a problem for each kind that is missing.
 */
#include "pair/defaults.h"

#include <stdlib.h>
#include <string.h>

#include "support/text.h"

#define FORWARD .transform = PRIMEFFT_FORWARD
#define BACKWARD .transform = PRIMEFFT_BACKWARD
#define R2C .transform = PRIMEFFT_R2C
#define C2R .transform = PRIMEFFT_C2R
#define COLUMNS(count)                                                                                                 \
  .batch = (count), .in_stride = (count), .out_stride = (count), .in_distance = 1, .out_distance = 1
#define F64 .precision = PRIMEFFT_F64
#define F32 .precision = PRIMEFFT_F32

typedef struct listed_row {
  const char *backend;
  primefft_problem problem;
} listed_row;

/* Each of these runs in both precisions, and on every instruction set that the processor has. */
static const listed_row short_rows[] = {
    /* Straight-line code, for one transform and with lanes across rows. */
    {"auto", {.n = 4, FORWARD}},
    {"auto", {.n = 7, FORWARD}},
    {"auto", {.n = 11, FORWARD}},
    {"auto", {.n = 13, BACKWARD}},
    {"auto", {.n = 16, R2C}},
    {"auto", {.n = 26, R2C}},
    {"auto", {.n = 26, C2R}},
    {"auto", {.n = 11, C2R}},
    {"auto", {.n = 7, FORWARD, .batch = 64}},
    {"auto", {.n = 13, BACKWARD, .batch = 64}},
    {"auto", {.n = 7, R2C, .batch = 100}},
    {"auto", {.n = 11, C2R, .batch = 64}},
    /* The folded product. */
    {"auto", {.n = 19, BACKWARD}},
    {"auto", {.n = 55, FORWARD}},
    {"auto", {.n = 31, R2C}},
    {"auto", {.n = 43, C2R}},
    /* Mixed radix: smooth lengths, then each method for a large prime, in columns and by rows. */
    {"auto", {.n = 720, BACKWARD}},
    {"auto", {.n = 60, FORWARD, .batch = 32}},
    {"auto", {.n = 60, R2C}},
    {"auto", {.n = 128, R2C}},
    {"auto", {.n = 56, C2R}},
    {"auto", {.n = 1008, C2R}},
    {"auto", {.n = 8 * 37, FORWARD}},
    {"auto", {.n = 4 * 79, BACKWARD}},
    {"auto", {.n = 12 * 107, FORWARD}},
    {"auto", {.n = 11 * 11 * 11, FORWARD}},
    {"mixed-radix", {.n = 2 * 11, FORWARD}},
    /* Real data of odd length. */
    {"mixed-radix", {.n = 15 * 7, R2C}},
    {"mixed-radix", {.n = 15 * 7, C2R}},
    {"mixed-radix", {.n = 3 * 37, R2C}},
    {"auto", {.n = 13 * 67, R2C}},
    {"mixed-radix", {.n = 3 * 167, C2R}},
    {"mixed-radix", {.n = 3 * 101, C2R}},
    /* Rader and chirp-z by FFT. */
    {"auto", {.n = 257, FORWARD}},
    {"auto", {.n = 251, R2C, .batch = 3}},
    {"auto", {.n = 1019, C2R}},
    {"auto", {.n = 677, FORWARD}},
    {"auto", {.n = 503, BACKWARD}},
    {"auto", {.n = 5839, FORWARD}},
    /* Batches with a transform in each lane: the columns of a matrix, then rows. */
    {"auto", {.n = 11, BACKWARD, COLUMNS(64)}},
    {"auto", {.n = 61, FORWARD, COLUMNS(64)}},
    {"auto", {.n = 11, R2C, COLUMNS(64)}},
    {"auto", {.n = 11, C2R, COLUMNS(64)}},
    {"auto", {.n = 29, R2C, .batch = 64}},
    {"auto", {.n = 12, R2C, COLUMNS(64)}},
    {"auto", {.n = 12, C2R, COLUMNS(64)}},
    {"rader-fft", {.n = 5, R2C, .batch = 64}},
    {"rader-fft", {.n = 5, C2R, .batch = 64}},
    {"rader-fft", {.n = 47, FORWARD, COLUMNS(32)}},
    {"chirpz", {.n = 19, R2C, .batch = 32}},
    {"chirpz", {.n = 19, C2R, .batch = 32}},
    /* Columns that are copied into rows, and rows that threads share. */
    {"auto", {.n = 263, FORWARD, COLUMNS(2)}},
    {"auto", {.n = 503, BACKWARD, .batch = 96, .threads = 2}},
    {"auto", {.n = 1, FORWARD, .batch = 64, .threads = 2}},
    /* What auto leaves to the other backends. */
    {"naive", {.n = 31, R2C}},
    {"naive", {.n = 15, C2R}},
    {"rader-fft", {.n = 227, FORWARD}},
    {"rader-fft", {.n = 2393, FORWARD}}, /* 2392 = 8 x 13 x 23 takes the loops for any odd radix */
    {"rader-winograd", {.n = 11, FORWARD}},
    {"rader-winograd", {.n = 61, FORWARD}},
    {"rader-winograd", {.n = 7, FORWARD, .batch = 64}},
    {"chirpz-winograd", {.n = 13, FORWARD}},
    {"winograd-min", {.n = 13, FORWARD}},
    {"winograd-min", {.n = 7, FORWARD, .batch = 64}},
    {"winograd-min", {.n = 31, FORWARD}},
    {"chirpz-winograd", {.n = 5, FORWARD, .batch = 16}},
    {"pfa", {.n = 9, FORWARD}},
    {"pfa", {.n = 60, FORWARD}},
    {"pfa", {.n = 60, FORWARD, .batch = 16}},
    {"wfta", {.n = 105, FORWARD}},
};

/* These run as they stand, on the best instruction set: they take long, or have kernels that a row above has too. */
static const listed_row single_rows[] = {
    {"direct", {.n = 257, F32, FORWARD}},
    {"chirpz", {.n = 105, F32, FORWARD}},
    {"auto", {.n = 5, F32, FORWARD, .batch = 256}},
    {"auto", {.n = 1000, F32, C2R}},
    {"auto", {.n = 1009, F64, FORWARD}},
    /* Each kind of part under each transform. */
    {"auto", {.n = 64, F32, BACKWARD}},
    {"auto", {.n = 90, F64, C2R}},
    {"auto", {.n = 2 * 113, F64, R2C}},
    {"auto", {.n = 2 * 179, F64, C2R}},
    {"auto", {.n = 3 * 139, F64, R2C}},
    {"auto", {.n = 7 * 113, F64, C2R}},
    {"auto", {.n = 11 * 17, F32, C2R}},
    {"auto", {.n = 23 * 41, F32, R2C}},
    {"auto", {.n = 44 * 41, F32, C2R}},
    {"auto", {.n = 15 * 83, F32, BACKWARD}},
    {"auto", {.n = 15 * 83, F64, R2C}},
    {"auto", {.n = 13 * 107, F64, C2R}},
    {"mixed-radix", {.n = 7 * 137, F64, FORWARD}},
    {"auto", {.n = 3 * 17, F64, BACKWARD, .batch = 16}},
    {"auto", {.n = 52, F64, BACKWARD, .batch = 16}},
    {"auto", {.n = 65, F32, FORWARD, .batch = 16}},
    /* The same for batches across lanes, and for copies. */
    {"auto", {.n = 5, F64, C2R, COLUMNS(64)}},
    {"auto", {.n = 9, F64, R2C, COLUMNS(64)}},
    {"auto", {.n = 9, F64, C2R, COLUMNS(64)}},
    {"auto", {.n = 149, F32, R2C, .batch = 64}},
    {"auto", {.n = 149, F32, C2R, .batch = 64}},
    {"auto", {.n = 5 * 37, F64, R2C, .batch = 64}},
    {"auto", {.n = 839, F32, FORWARD, .batch = 64}},
    {"auto", {.n = 1009, F32, FORWARD, COLUMNS(64)}},
    {"auto", {.n = 4001, F64, BACKWARD, COLUMNS(2)}},
    {"auto", {.n = 4001, F32, C2R, COLUMNS(2)}},
    {"auto", {.n = 1289, F32, BACKWARD, COLUMNS(64)}},
    {"auto", {.n = 5153, F64, BACKWARD}},
    {"auto", {.n = 709, F64, BACKWARD, .batch = 64}},
    {"auto", {.n = 7 * 283, F32, R2C, COLUMNS(64)}},
    {"auto", {.n = 7 * 283, F32, C2R, COLUMNS(64)}},
    {"auto", {.n = 563, F64, FORWARD, COLUMNS(64)}},
    /* The same where AVX2 is the best. */
    {"auto", {.n = 4, F64, BACKWARD}},
    {"auto", {.n = 15, F32, FORWARD}},
    {"auto", {.n = 24, F32, FORWARD}},
    {"auto", {.n = 9, F32, C2R, .batch = 64}},
    {"auto", {.n = 132, F64, R2C}},
    {"auto", {.n = 30, F32, C2R}},
    {"auto", {.n = 2 * 61, F64, C2R}},
    {"auto", {.n = 3 * 41, F64, C2R}},
    {"auto", {.n = 6 * 107, F32, BACKWARD}},
    {"mixed-radix", {.n = 6 * 137, F32, BACKWARD}},
    /* In L2. */
    {"auto", {.n = 10007, F64, FORWARD}},
    {"auto", {.n = 10007, F32, R2C}},
    /* Beyond it. */
    {"auto", {.n = 50021, F64, C2R}},
    {"auto", {.n = 65537, F32, BACKWARD}},
    {"auto", {.n = 100003, F64, FORWARD}},
    {"auto", {.n = 23 * 5003, F64, FORWARD}},
    {"auto", {.n = 180000, F64, R2C}},
    /* Two threads: on a batch, on the passes of one convolution, and on the steps of one split. */
    {"auto", {.n = 1009, F64, FORWARD, COLUMNS(64), .threads = 2}},
    {"auto", {.n = 100003, F64, FORWARD, .threads = 2}},
    {"auto", {.n = 50021, F32, R2C, .threads = 2}},
    {"auto", {.n = 23 * 5003, F64, FORWARD, .threads = 2}},
};

static void append(default_rows *list, default_row row) {
  list->rows = grow(list->rows, list->count, sizeof row);
  list->rows[list->count++] = row;
}

static void add(default_rows *list, listed_row row, primefft_isa isa) {
  row.problem.isa = isa;
  if (row.problem.batch == 0) row.problem.batch = 1;
  append(list, (default_row){.backend = row.backend, .problem = row.problem});
}

static void add_short_rows(default_rows *list, primefft_isa isa) {
  for (size_t i = 0; i < COUNT_OF(short_rows); i++) {
    listed_row row = short_rows[i];
    add(list, row, isa);
    row.problem.precision = PRIMEFFT_F32;
    add(list, row, isa);
  }
}

/* Whether the processor has this instruction set and a wider one. Within a family they are numbered by width. */
static bool is_narrower_than_best(primefft_isa isa) {
  bool has_wider = false;
  for (primefft_isa wider = isa + 1; primefft_isa_name(wider); wider++) has_wider |= primefft_isa_available(wider) != 0;
  return has_wider && primefft_isa_available(isa);
}

static bool has_rows(const default_rows *list, const char *backend) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->rows[i].backend, backend) == 0) return true;
  return false;
}

/* A built-in backend needs no rows in the tables: without any it gets those of `auto`, each beside the original. */
static default_rows with_borrowed_rows(const default_rows *own) {
  default_rows list = {0};
  for (const default_row *row = own->rows; row < own->rows + own->count; row++) {
    append(&list, *row);
    if (strcmp(row->backend, "auto") != 0) continue;
    for (size_t i = 0; primefft_backend_name(i); i++)
      if (!has_rows(own, primefft_backend_name(i)))
        append(&list, (default_row){primefft_backend_name(i), row->problem, .is_borrowed = true});
  }
  return list;
}

/* The rows of one instruction set stay together, since a change of vector width can change the processor's clock. */
default_rows pair_default_rows(const primefft_isa *cap) {
  default_rows list = {0};
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; !cap && primefft_isa_name(isa); isa++)
    if (is_narrower_than_best(isa)) add_short_rows(&list, isa);
  const primefft_isa widest = cap ? *cap : PRIMEFFT_ISA_BEST;
  add_short_rows(&list, widest);
  for (size_t i = 0; i < COUNT_OF(single_rows); i++) add(&list, single_rows[i], widest);
  const default_rows all = with_borrowed_rows(&list);
  free(list.rows);
  return all;
}
