/* Each buffer lies between two pages that cannot be touched, so that reading past it faults. Where it does not reach
 * such a page it is wrapped in guard bytes. Those, the output and the scratch all start as NaN. The gaps
 * of an output hold a number instead, as a NaN that has been through a transform may come out the same. */
#define _DEFAULT_SOURCE  /* for MAP_ANONYMOUS */
#define _DARWIN_C_SOURCE /* the same on macOS */
#include "library/trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "library/layouts.h"

enum { GAP_BYTE = 0x4B, GUARD_BYTES = 256 };

typedef enum position { AT_START, AT_END, MISALIGNED } position;

typedef struct placement {
  const char *name;
  position in, out, scratch;
  bool in_place, own_scratch, read_only_input;
} placement;

static const placement placements[] = {
    {"ending at guard pages", AT_END, AT_END, MISALIGNED, .read_only_input = true},
    {"starting at guard pages", AT_START, AT_START, AT_END, .own_scratch = false},
    {"with a misaligned input", MISALIGNED, AT_START, .own_scratch = true},
    {"with a misaligned output", AT_START, MISALIGNED, AT_START, .own_scratch = false},
    {"in place and aligned", .out = AT_START, .scratch = AT_END, .in_place = true},
    {"in place and misaligned", .out = MISALIGNED, .scratch = MISALIGNED, .in_place = true},
};

/* The memory between two guard pages is kept from trial to trial, as mapping it costs more than most transforms. */
typedef struct fenced_buffer {
  unsigned char *start, *end;   /* between the guard pages */
  unsigned char *first, *limit; /* the buffer with its guard bytes */
  unsigned char *data;
  size_t bytes;
} fenced_buffer;

static void require(bool condition, const char *call) {
  if (condition) return;
  perror(call);
  abort();
}

void *allocate(size_t bytes) {
  void *memory = calloc(bytes ? bytes : 1, 1);
  require(memory != NULL, "calloc");
  return memory;
}

static size_t page_bytes(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static void reserve(fenced_buffer *buffer, size_t bytes) {
  const size_t page = page_bytes(), capacity = (size_t)(buffer->end - buffer->start);
  if (buffer->start && bytes <= capacity) return;
  if (buffer->start) require(munmap(buffer->start - page, capacity + 2 * page) == 0, "munmap");
  bytes += -bytes & (page - 1);
  unsigned char *mapping = mmap(NULL, bytes + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  require(mapping != MAP_FAILED && mprotect(mapping + page, bytes, PROT_READ | PROT_WRITE) == 0, "mmap");
  buffer->start = mapping + page;
  buffer->end = buffer->start + bytes;
}

/* A misaligned buffer lies `element_bytes` past a multiple of GUARD_BYTES. */
static void place(fenced_buffer *buffer, size_t bytes, position where, size_t element_bytes) {
  reserve(buffer, bytes + 3 * GUARD_BYTES);
  buffer->bytes = bytes;
  buffer->data = buffer->start;
  if (where == AT_END) buffer->data = buffer->end - bytes;
  if (where == MISALIGNED) buffer->data = buffer->start + GUARD_BYTES + element_bytes;
  buffer->first = buffer->data - (where == AT_START ? 0 : GUARD_BYTES);
  buffer->limit = buffer->data + bytes + (where == AT_END ? 0 : GUARD_BYTES);
  memset(buffer->first, NAN_BYTE, (size_t)(buffer->limit - buffer->first));
}

static void protect(const fenced_buffer *buffer, int access) {
  unsigned char *first_page = buffer->data - (uintptr_t)buffer->data % page_bytes();
  require(mprotect(first_page, (size_t)(buffer->limit - first_page), access) == 0, "mprotect");
}

static bool all_are(int value, const unsigned char *byte, const unsigned char *end) {
  return byte == end || (*byte == value && memcmp(byte, byte + 1, (size_t)(end - byte) - 1) == 0);
}

static bool guards_hold(const fenced_buffer *buffer) {
  return all_are(NAN_BYTE, buffer->first, buffer->data) &&
         all_are(NAN_BYTE, buffer->data + buffer->bytes, buffer->limit);
}

static fenced_buffer input, output, scratch;

/* Checks the output, which begins at `data`, and then wipes it. The first placement's result is kept in `out`. */
static const char *check_output(const primefft_problem *problem, unsigned char *data, bool is_first, void *out) {
  const side elements = output_side(problem);
  if (is_first) memcpy(out, data, primefft_output_bytes(problem));
  const bool is_same = have_same_elements(elements, out, data);
  if (has_layout(problem)) {
    fill_elements(elements, data, GAP_BYTE);
    if (!all_are(GAP_BYTE, output.data, output.data + output.bytes)) return "it wrote in a gap";
  }
  return is_same ? NULL : "the output differs from the first placement's";
}

/* The rule that was broken, or NULL. */
static const char *run_placed(const primefft_plan *plan, const primefft_problem *problem, const placement *where,
                              const void *in, void *out) {
  const size_t in_bytes = primefft_input_bytes(problem), scratch_bytes = primefft_plan_scratch_bytes(plan);
  place(&output, primefft_output_bytes(problem), where->out, real_bytes(problem));
  place(&scratch, scratch_bytes, where->scratch, 1);
  if (has_layout(problem)) fill_elements(output_side(problem), memset(output.data, GAP_BYTE, output.bytes), NAN_BYTE);
  const void *source = output.data;
  if (where->in_place) {
    copy_elements(input_side(problem), output.data, input_side(problem), in);
  } else {
    place(&input, in_bytes, where->in, real_bytes(problem));
    source = memcpy(input.data, in, in_bytes);
  }

  if (where->read_only_input) protect(&input, PROT_READ);
  const primefft_status status =
      where->own_scratch
          ? primefft_execute(plan, source, output.data)
          : primefft_execute_with_scratch(plan, source, output.data, scratch_bytes ? scratch.data : NULL);
  if (where->read_only_input) protect(&input, PROT_READ | PROT_WRITE);

  if (status != PRIMEFFT_OK) return "executing failed";
  if (!guards_hold(&output)) return "it wrote outside the output";
  if (!guards_hold(&scratch)) return "it wrote outside the scratch";
  if (!where->in_place && !guards_hold(&input)) return "it wrote outside the input";
  if (!where->in_place && memcmp(input.data, in, in_bytes) != 0) return "it changed the input";
  return check_output(problem, output.data, where == placements, out);
}

/* Whether the output fits between the elements of the input, if it begins one complex number later. */
static bool can_interleave(const primefft_problem *problem) {
  const side from = input_side(problem), to = output_side(problem);
  return (from.point_step | from.row_step | to.point_step | to.row_step) % (4 * real_bytes(problem)) == 0;
}

static const char *run_interleaved(const primefft_plan *plan, const primefft_problem *problem, const void *in,
                                   void *out) {
  const size_t shift = 2 * real_bytes(problem);
  const size_t in_end = primefft_input_bytes(problem), out_end = shift + primefft_output_bytes(problem);
  const side from = input_side(problem);
  place(&output, in_end > out_end ? in_end : out_end, AT_START, 0);
  copy_elements(from, memset(output.data, GAP_BYTE, output.bytes), from, in);
  if (primefft_execute(plan, output.data, output.data + shift) != PRIMEFFT_OK) return "executing failed";
  if (!have_same_elements(from, output.data, in)) return "it changed the input";
  fill_elements(from, output.data, GAP_BYTE);
  return check_output(problem, output.data + shift, false, out);
}

static void note_fault(trial_result *result, const char *where, const char *fault) {
  if (!fault) return;
  result->status = PRIMEFFT_FAILED;
  (void)snprintf(result->message, sizeof result->message, "%s: %s", where, fault);
}

trial_result run_trial(const primefft_backend *backend, const primefft_problem *problem, bool thorough, const void *in,
                       void *out) {
  /* A signal in the last trial may have left the input read-only. */
  if (input.start) protect(&input, PROT_READ | PROT_WRITE);

  primefft_plan *plan;
  trial_result result = {.status = primefft_plan_create_with(&plan, backend, problem)};
  if (result.status != PRIMEFFT_OK) {
    (void)snprintf(result.message, sizeof result.message, "%s", primefft_last_error());
    return result;
  }
  result.error_bound = primefft_plan_error_bound(plan);
  result.has_threads = strstr(primefft_plan_description(plan), "threads") != NULL;
  (void)snprintf(result.isa, sizeof result.isa, "%s", primefft_plan_isa(plan));

  const size_t count = thorough ? sizeof placements / sizeof *placements : 1;
  for (size_t i = 0; i < count && result.status == PRIMEFFT_OK; i++)
    if (!placements[i].in_place || can_run_in_place(problem))
      note_fault(&result, placements[i].name, run_placed(plan, problem, &placements[i], in, out));
  if (thorough && result.status == PRIMEFFT_OK && can_interleave(problem))
    note_fault(&result, "interleaved in one array", run_interleaved(plan, problem, in, out));
  primefft_plan_destroy(plan);
  return result;
}
