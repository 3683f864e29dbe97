/* What the built-in backends do with memory. The linker sends the allocator's calls here (--wrap), to be counted, made
 * to fail, or answered with dirty blocks. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "library/cases.h"
#include "library/samples.h"
#include "library/workloads.h"

enum { MAX_BLOCKS = 1 << 16 };

static struct {
  size_t calls;
  size_t failing_call; /* counted from 1; 0 for none */
  int dirt;            /* what fresh memory holds */
  size_t live_blocks;
  struct {
    const unsigned char *start;
    size_t bytes;
  } block[MAX_BLOCKS];
} heap;

void *__real_malloc(size_t bytes), *__wrap_malloc(size_t bytes);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t bytes);
void *__real_aligned_alloc(size_t alignment, size_t bytes), *__wrap_aligned_alloc(size_t alignment, size_t bytes);
int __wrap_posix_memalign(void **block, size_t alignment, size_t bytes);
void __real_free(void *block), __wrap_free(void *block);

static bool may_allocate(void) { return ++heap.calls != heap.failing_call; }

static void *new_block(void *block, size_t bytes) {
  if (!block) return NULL;
  if (heap.live_blocks == MAX_BLOCKS) abort();
  heap.block[heap.live_blocks].start = block;
  heap.block[heap.live_blocks++].bytes = bytes;
  return memset(block, heap.dirt, bytes);
}

/* The block's place in the table; the newest is the likeliest. */
static size_t index_of(const void *block) {
  for (size_t i = heap.live_blocks; i-- > 0;)
    if (heap.block[i].start == block) return i;
  abort();
}

/* FNV-1a over everything that is allocated. */
static uint64_t heap_checksum(void) {
  uint64_t sum = 0xcbf29ce484222325U;
  for (size_t i = 0; i < heap.live_blocks; i++)
    for (size_t j = 0; j < heap.block[i].bytes; j++) sum = (sum ^ heap.block[i].start[j]) * 0x100000001b3U;
  return sum;
}

void *__wrap_malloc(size_t bytes) { return may_allocate() ? new_block(__real_malloc(bytes), bytes) : NULL; }

void *__wrap_calloc(size_t count, size_t size) {
  void *block = may_allocate() ? new_block(__real_calloc(count, size), count * size) : NULL;
  return block ? memset(block, 0, count * size) : NULL;
}

void *__wrap_realloc(void *block, size_t bytes) {
  void *moved = __wrap_malloc(bytes);
  if (!block || !moved) return moved;
  const size_t old_bytes = heap.block[index_of(block)].bytes;
  memcpy(moved, block, bytes < old_bytes ? bytes : old_bytes);
  __wrap_free(block);
  return moved;
}

void *__wrap_aligned_alloc(size_t alignment, size_t bytes) {
  return may_allocate() ? new_block(__real_aligned_alloc(alignment, bytes), bytes) : NULL;
}

int __wrap_posix_memalign(void **block, size_t alignment, size_t bytes) {
  *block = __wrap_aligned_alloc(alignment, bytes + (-bytes & (alignment - 1)));
  return *block ? 0 : ENOMEM;
}

void __wrap_free(void *block) {
  if (!block) return;
  const size_t index = index_of(block);
  heap.block[index] = heap.block[--heap.live_blocks];
  __real_free(block);
}

/* The peers' libraries allocate out of sight. */
static primefft_plan *plan_builtin(const primefft_backend *backend, const primefft_problem *problem) {
  return is_peer(backend) ? NULL : plan_case(backend, problem);
}

/* A failure at the first allocation of `attempt`, then at the second, and so on, until it gets through. */
static void fail_each_allocation(primefft_status (*attempt)(const primefft_backend *, const primefft_problem *,
                                                            const primefft_plan *),
                                 const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = plan_builtin(backend, problem);
  const size_t live_blocks = heap.live_blocks;
  for (size_t failing_call = 1; plan; failing_call++) {
    heap.calls = 0;
    heap.failing_call = failing_call;
    const primefft_status status = attempt(backend, problem, plan);
    heap.failing_call = 0;
    if (heap.live_blocks != live_blocks) fail_msg("a failure at allocation %zu leaks", failing_call);
    if (heap.calls < failing_call) {
      assert_true(failing_call > 1);
      assert_int_equal(status, PRIMEFFT_OK);
      break;
    }
    if (status != PRIMEFFT_OUT_OF_MEMORY)
      fail_msg("a failure at allocation %zu gives '%s'", failing_call, primefft_status_message(status));
    assert_non_null(strstr(primefft_last_error(), "memory"));
  }
  primefft_plan_destroy(plan);
}

static primefft_status attempt_planning(const primefft_backend *backend, const primefft_problem *problem,
                                        const primefft_plan *good_plan) {
  primefft_plan *plan = (primefft_plan *)good_plan;
  const primefft_status status = primefft_plan_create_with(&plan, backend, problem);
  assert_true((status == PRIMEFFT_OK) == (plan != NULL));
  primefft_plan_destroy(plan);
  return status;
}

static primefft_status attempt_counting(const primefft_backend *backend, const primefft_problem *problem,
                                        const primefft_plan *good_plan) {
  (void)backend;
  (void)problem;
  primefft_counts counts;
  return primefft_plan_counts(good_plan, &counts);
}

static void check_failed_planning(const primefft_backend *backend, const primefft_problem *problem) {
  fail_each_allocation(attempt_planning, backend, problem);
}

static void check_failed_counting(const primefft_backend *backend, const primefft_problem *problem) {
  fail_each_allocation(attempt_counting, backend, problem);
}

static void check_no_leak(const primefft_backend *backend, const primefft_problem *problem) {
  const size_t live_blocks = heap.live_blocks;
  primefft_plan_destroy(plan_builtin(backend, problem));
  assert_int_equal(heap.live_blocks, live_blocks);
}

static void check_executing(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = plan_builtin(backend, problem);
  if (!plan) return;
  const void *in = sample_input(problem);
  void *out = allocate(primefft_output_bytes(problem)), *scratch = allocate(primefft_plan_scratch_bytes(plan));
  heap.calls = 0;
  assert_int_equal(primefft_execute(plan, in, out), PRIMEFFT_OK);
  assert_int_equal(primefft_execute_with_scratch(plan, in, out, scratch), PRIMEFFT_OK);
  if (can_run_in_place(problem)) assert_int_equal(primefft_execute(plan, out, out), PRIMEFFT_OK);
  assert_int_equal(heap.calls, 0);
  free(out);
  free(scratch);
  primefft_plan_destroy(plan);
}

/* What lets threads share a plan. The output and the scratch come from outside the watched heap. */
static void check_plan_is_unchanged(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan = plan_builtin(backend, problem);
  if (!plan) return;
  const void *in = sample_input(problem);
  const size_t out_bytes = primefft_output_bytes(problem);
  char *out = __real_malloc(out_bytes + primefft_plan_scratch_bytes(plan));
  const uint64_t before = heap_checksum();
  assert_int_equal(primefft_execute_with_scratch(plan, in, out, out + out_bytes), PRIMEFFT_OK);
  assert_int_equal(heap_checksum(), before);
  __real_free(out);
  primefft_plan_destroy(plan);
}

/* One plan is made in memory full of zeros, and the other in memory full of NaNs. */
static void check_same_plan(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *first = plan_builtin(backend, problem);
  if (!first) return;
  heap.dirt = 0xFF;
  primefft_plan *second = plan_builtin(backend, problem);
  heap.dirt = 0;
  assert_string_not_equal(primefft_plan_description(first), "");
  assert_string_equal(primefft_plan_description(first), primefft_plan_description(second));
  assert_string_equal(primefft_plan_isa(first), primefft_plan_isa(second));
  assert_int_equal(primefft_plan_scratch_bytes(first), primefft_plan_scratch_bytes(second));
  assert_int_equal(primefft_plan_bytes(first), primefft_plan_bytes(second));
  assert_true(primefft_plan_bytes(first) > primefft_plan_scratch_bytes(first));
  void *of_first = transformed(first, problem, sample_input(problem));
  void *of_second = transformed(second, problem, sample_input(problem));
  assert_memory_equal(of_first, of_second, primefft_output_bytes(problem));
  free(of_first);
  free(of_second);
  primefft_plan_destroy(first);
  primefft_plan_destroy(second);
}

/* The work grows as the square of the number of allocations, so the longer lengths get a case each. */
static void a_failed_allocation_in_planning_leaks_nothing(void **state) {
  (void)state;
  static const size_t short_lengths[] = {1, 2, 7, 12}, long_lengths[] = {47, 60, 193, 2039, 12289};
  for (size_t i = 0; i < LENGTH_OF(short_lengths); i++) for_each_case(short_lengths[i], 1, check_failed_planning);
  for_each_case(7, 19, check_failed_planning);
  for (size_t i = 0; i < LENGTH_OF(long_lengths); i++) {
    primefft_problem problem = {.n = long_lengths[i], .batch = 1};
    for (; problem.transform <= PRIMEFFT_C2R; problem.transform++) {
      for_each_backend_with(0, &problem, check_failed_planning);
      for_each_backend_with(PRIMEFFT_BACKEND_QUADRATIC, &problem, check_failed_planning);
    }
  }
}

/* Plans of several levels: half the length, rows, columns with each method for a prime, and a batch. */
static void a_failed_allocation_at_any_depth_leaks_nothing(void **state) {
  (void)state;
  static const size_t lengths[] = {(size_t)6 * 1019, (size_t)2 * 23 * 41 * 167, (size_t)3 * 5 * 17 * 19};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++) {
    primefft_problem problem = {.n = lengths[i], .batch = 1};
    for (; problem.transform <= PRIMEFFT_C2R; problem.transform += 3)
      check_failed_planning(backend_named("mixed-radix"), &problem);
  }
  for_each_case_of("auto", (size_t)2 * 41, 19, check_failed_planning);
}

static void a_failed_allocation_with_layouts_or_threads_leaks_nothing(void **state) {
  (void)state;
  for_each_case_in((family){.n = 7, .batch = 19, .layout = SPARSE}, check_failed_planning);
  for_each_case_in((family){.n = 47, .batch = 19, .layout = COLUMNS, .one_in = 5}, check_failed_planning);
  for_each_case_in((family){.n = 13, .batch = 20011, .layout = ROWS_TO_COLUMNS, .threads = 3, .one_in = 5},
                   check_failed_planning);
  static const size_t lengths[] = {65537, (size_t)6 * 20011};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++)
    for_each_case_in(
        (family){.backend = "auto", .n = lengths[i], .batch = 1, .threads = 2, .one_in = is_slow_run() ? 17 : 7},
        check_failed_planning);
}

static void a_failed_allocation_in_counting_leaks_nothing(void **state) {
  (void)state;
  for_each_case(7, 1, check_failed_counting);
  for_each_case_in((family){.n = 7, .batch = 3, .layout = SPARSE, .threads = 2, .one_in = 5}, check_failed_counting);
}

static void for_each_typical_layout(case_check *check) {
  for_each_typical_case(check);
  for_each_case_in((family){.n = 13, .batch = 19, .layout = SOME_COLUMNS}, check);
  for_each_case_in((family){.n = 30, .batch = 3, .layout = SPARSE}, check);
}

static void plans_and_refusals_leak_nothing(void **state) {
  (void)state;
  for_each_typical_layout(check_no_leak);
}

static void executing_never_allocates(void **state) {
  (void)state;
  for_each_typical_layout(check_executing);
  for_some_heavy_cases(check_executing);
}

static void executing_on_other_scratch_leaves_the_plan_unchanged(void **state) {
  (void)state;
  for_each_typical_layout(check_plan_is_unchanged);
}

static void planning_is_deterministic(void **state) {
  (void)state;
  for_each_typical_layout(check_same_plan);
  for_each_case(4099, 1, check_same_plan);
}

int main(int argc, char **argv) {
  choose_backends(argc, argv);
  const struct CMUnitTest tests[] = {
      CASE_TEST(a_failed_allocation_in_planning_leaks_nothing),
      CASE_TEST(a_failed_allocation_at_any_depth_leaks_nothing),
      CASE_TEST(a_failed_allocation_with_layouts_or_threads_leaks_nothing),
      CASE_TEST(a_failed_allocation_in_counting_leaks_nothing),
      CASE_TEST(plans_and_refusals_leak_nothing),
      CASE_TEST(executing_never_allocates),
      CASE_TEST(executing_on_other_scratch_leaves_the_plan_unchanged),
      CASE_TEST(planning_is_deterministic),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
