#include "library/samples.h"

#include <stdlib.h>
#include <string.h>

#include "library/layouts.h"
#include "math/primes.h"
#include "reference.h"

double get_real(const primefft_problem *problem, const void *buffer, size_t index) {
  return problem->precision == PRIMEFFT_F32 ? (double)((const float *)buffer)[index] : ((const double *)buffer)[index];
}

void set_real(const primefft_problem *problem, void *buffer, size_t index, double value) {
  if (problem->precision == PRIMEFFT_F32)
    ((float *)buffer)[index] = (float)value;
  else
    ((double *)buffer)[index] = value;
}

/* The top bits of a linear congruential generator with Knuth's MMIX constants. */
static void *random_rows(const primefft_problem *problem, uint64_t seed) {
  void *in = allocate(primefft_input_bytes(problem));
  const size_t reals = reference_input_reals(problem);
  uint64_t state = (seed << 32) + problem->n;
  for (size_t i = 0; i < reals; i++) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    set_real(problem, in, i, (double)(state >> 11) * 0x1p-52 - 1);
  }
  return in;
}

void *random_input(const primefft_problem *problem, uint64_t seed) {
  const primefft_problem packed = with_layout(*problem, PACKED);
  void *rows = random_rows(&packed, seed);
  if (!has_layout(problem)) return rows;
  const size_t bytes = primefft_input_bytes(problem);
  void *in = memset(allocate(bytes), NAN_BYTE, bytes);
  copy_elements(input_side(problem), in, input_side(&packed), rows);
  free(rows);
  return in;
}

/* A new buffer with the rows one after another, or NULL if they lie so already. */
static void *gathered(const primefft_problem *problem, side s, const void *buffer) {
  if (!has_layout(problem)) return NULL;
  void *rows = allocate(s.rows * s.points * s.element_bytes);
  copy_elements(packed_side(s), rows, s, buffer);
  return rows;
}

void *transformed(const primefft_plan *plan, const primefft_problem *problem, const void *in) {
  void *out = allocate(primefft_output_bytes(problem));
  if (primefft_execute(plan, in, out) != PRIMEFFT_OK) abort();
  return out;
}

static bool has_same_data(const primefft_problem *a, const primefft_problem *b) {
  return a->n == b->n && a->batch == b->batch && a->precision == b->precision && a->transform == b->transform &&
         a->in_stride == b->in_stride && a->in_distance == b->in_distance;
}

const void *sample_input(const primefft_problem *problem) {
  static primefft_problem kept;
  static void *in;
  if (has_same_data(&kept, problem)) return in;
  free(in);
  in = random_input(problem, 0);
  kept = *problem;
  return in;
}

const long double *sample_output(const primefft_problem *problem) {
  static primefft_problem kept;
  static reference *ref;
  static long double *expected;
  if (has_same_data(&kept, problem)) return expected;
  if (kept.n != problem->n) {
    reference_destroy(ref);
    ref = reference_create(problem->n);
    if (!ref) abort();
  }
  free(expected);
  const primefft_problem packed = with_layout(*problem, PACKED);
  expected = allocate(reference_output_reals(&packed) * sizeof *expected);
  void *rows = gathered(problem, input_side(problem), sample_input(problem));
  reference_transform(ref, &packed, rows ? rows : sample_input(problem), expected);
  free(rows);
  kept = *problem;
  return expected;
}

double relative_error(const primefft_problem *problem, const void *out, const long double *expected) {
  reference_errors errors = {0};
  const primefft_problem packed = with_layout(*problem, PACKED);
  void *rows = gathered(problem, output_side(problem), out);
  reference_compare(&errors, &packed, rows ? rows : out, expected);
  free(rows);
  return reference_error_l2(&errors);
}

size_t next_prime(size_t from) {
  while (!pf_is_prime(from)) from++;
  return from;
}
