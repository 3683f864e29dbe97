/* Lays out the shared buffers, fills them, and checks what one call does to them. */
#include "measure/workload.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  PAGE_BYTES = 4096,
  GUARD_BYTES = 256, /* four of the widest vectors */
  GUARD_PATTERN = 0xA5,
  NAN_PATTERN = 0xFF, /* a NaN in either precision */
  /* The measured L2 error has a relative spread of about 1/sqrt(points), so under 1%. */
  POINTS_FOR_ACCURACY = 1 << 14,
  /* A second input shows up a backend that depends on its previous call. */
  MIN_INPUTS = 2,
  /* FFTW's long double plan for a prime length, with its buffers. */
  REFERENCE_REALS_PER_POINT = 16
};

double workload_bytes(const primefft_problem *problem) {
  const double n = (double)problem->n, reals = 2 * n * (double)problem->batch;
  return reals * (double)(4 * problem_real_bytes(problem) + sizeof(long double)) +
         n * REFERENCE_REALS_PER_POINT * sizeof(long double);
}

static size_t whole_pages(size_t bytes) { return (bytes + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES; }

void workload_use_mode(workload *work, const primefft_problem *problem) {
  work->problem = *problem;
  work->input = placement_of_input(problem);
  work->output = placement_of_output(problem);
}

bool workload_create(workload *work, const primefft_problem *problem, uint64_t seed) {
  *work = (workload){
      .in_bytes = primefft_input_bytes(problem), .out_bytes = primefft_output_bytes(problem), .random = {seed}};
  workload_use_mode(work, problem);
  const uint64_t key[] = {problem->n, problem->batch, problem->precision, problem->transform};
  for (size_t i = 0; i < COUNT_OF(key); i++) random_mix(&work->random, key[i]);

  /* The output starts half a page further into its page than the input. At equal offsets x86 processors hold back
   * loads from the one behind stores to the other. */
  const size_t in_offset = PAGE_BYTES;
  const size_t out_offset = whole_pages(in_offset + work->in_bytes + GUARD_BYTES) + PAGE_BYTES / 2;
  work->block = aligned_alloc(PAGE_BYTES, whole_pages(out_offset + work->out_bytes + GUARD_BYTES));
  work->original = malloc(work->input.packed_bytes);
  work->result = malloc(work->output.packed_bytes);
  work->expected = calloc(reference_output_reals(problem), sizeof *work->expected);
  if (!work->block || !work->original || !work->result || !work->expected) return false;
  work->in = work->block + in_offset;
  work->out = work->block + out_offset;
  return true;
}

void workload_release(workload *work) {
  free(work->block);
  free(work->original);
  free(work->result);
  free(work->expected);
}

size_t workload_input_count(const workload *work) {
  const size_t points = work->problem.n * work->problem.batch, count = (POINTS_FOR_ACCURACY + points - 1) / points;
  return count > MIN_INPUTS ? count : MIN_INPUTS;
}

void workload_draw_input(workload *work) {
  const primefft_problem *problem = &work->problem;
  const size_t reals = reference_input_reals(problem), row_reals = reals / problem->batch;
  for (size_t i = 0; i < reals; i++) {
    /* The spectrum of real data is real at the frequencies 0 and n/2. */
    const size_t place = i % row_reals;
    const bool is_zero =
        problem->transform == PRIMEFFT_C2R && place % 2 == 1 && (place == 1 || place == problem->n + 1);
    const double value = is_zero ? 0 : random_uniform(&work->random);
    if (problem->precision == PRIMEFFT_F32)
      ((float *)work->original)[i] = (float)value;
    else
      ((double *)work->original)[i] = value;
  }
}

void workload_next_input(workload *work, reference *ref) {
  workload_draw_input(work);
  reference_transform(ref, &work->problem, work->original, work->expected);
}

void workload_restore_input(workload *work) { placement_spread(&work->input, work->original, NAN_PATTERN, work->in); }

void workload_clear_output(workload *work) {
  memset(work->result, NAN_PATTERN, work->output.packed_bytes);
  placement_spread(&work->output, work->result, GUARD_PATTERN, work->out);
}

void workload_compare(workload *work, reference_errors *errors) {
  placement_pack(&work->output, work->out, work->result);
  reference_compare(errors, &work->problem, work->result, work->expected);
}

static bool is_filled_with(const unsigned char *bytes, size_t count, unsigned char pattern) {
  return bytes[0] == pattern && memcmp(bytes, bytes + 1, count - 1) == 0;
}

/* Rejects the row for the first output that is not finite. */
static void reject_output(const workload *work, result_row *row) {
  const size_t size = problem_real_bytes(&work->problem);
  for (size_t i = 0; i < work->output.packed_bytes / size; i++) {
    const void *real = (const char *)work->result + i * size;
    const double value = size == sizeof(float) ? (double)*(const float *)real : *(const double *)real;
    if (isfinite(value)) continue;
    const char *fault = isnan(value) ? "is NaN" : "is infinite";
    row_reject(row, ROW_WRONG, "real number %zu of the output %s", i,
               is_filled_with(real, size, NAN_PATTERN) ? "was never written" : fault);
    return;
  }
  row_reject(row, ROW_WRONG, "the output is far too large");
}

void workload_judge(const primefft_plan *plan, const reference_errors *errors, const char *when, result_row *row) {
  /* Whatever a plan claims: an output of zeros has the error 1, and would win every race. The value is a
   * judgement: far below that, and far above rounding. */
  const double loosest_bound = 0.1;
  const double error = reference_error_l2(errors), bound = fmin(primefft_plan_error_bound(plan), loosest_bound);
  if (!(error <= bound + reference_error_bound(row->n)))
    row_reject(row, ROW_WRONG, "the L2 error %.3g is over its bound of %.3g%s", error, bound, when);
}

static void reject_call(primefft_status status, result_row *row) {
  row_reject(row, ROW_FAILED, "executing failed: %s", primefft_status_message(status));
}

#define GAP_FAULT "it wrote between the elements of its output"

bool workload_check(workload *work, const primefft_plan *plan, reference_errors *errors, result_row *row) {
  unsigned char *const guards[] = {work->in - GUARD_BYTES, work->in + work->input.bytes, work->out - GUARD_BYTES,
                                   work->out + work->output.bytes};
  for (size_t i = 0; i < COUNT_OF(guards); i++) memset(guards[i], GUARD_PATTERN, GUARD_BYTES);
  workload_clear_output(work);
  workload_restore_input(work);

  const primefft_status status = primefft_execute(plan, work->in, work->out);
  bool guards_intact = true;
  for (size_t i = 0; i < COUNT_OF(guards); i++) guards_intact &= is_filled_with(guards[i], GUARD_BYTES, GUARD_PATTERN);
  workload_compare(work, errors);

  if (status != PRIMEFFT_OK)
    reject_call(status, row);
  else if (!guards_intact)
    row_reject(row, ROW_WRONG, "it wrote outside its output");
  else if (!placement_has_gaps_of(&work->output, work->out, GUARD_PATTERN))
    row_reject(row, ROW_WRONG, GAP_FAULT);
  else if (!placement_holds(&work->input, work->in, work->original) ||
           !placement_has_gaps_of(&work->input, work->in, NAN_PATTERN))
    row_reject(row, ROW_WRONG, "it changed its input");
  else if (!isfinite(errors->squared_error))
    reject_output(work, row);
  return row->status == ROW_OK;
}

void workload_check_in_place(workload *work, const primefft_plan *plan, reference_errors *errors, result_row *row) {
  placement_spread(&work->output, work->original, GUARD_PATTERN, work->out);
  const primefft_status status = primefft_execute(plan, work->out, work->out);
  workload_compare(work, errors);
  if (status != PRIMEFFT_OK)
    reject_call(status, row);
  else if (!placement_has_gaps_of(&work->output, work->out, GUARD_PATTERN))
    row_reject(row, ROW_WRONG, GAP_FAULT);
}
