/* Strides, distances and threads as the interface takes them: what it refuses, and what it passes to a backend. */
#include <string.h>

#include "library/cases.h"

static primefft_problem seen;
static size_t plan_calls, row_calls;
static struct { const char *in, *out; } rows[4];

static primefft_status note_row(const void *state, const void *in, void *out, void *scratch) {
  (void)state, (void)scratch;
  rows[row_calls % LENGTH_OF(rows)].in = in;
  rows[row_calls++ % LENGTH_OF(rows)].out = out;
  return PRIMEFFT_OK;
}

static primefft_status note_problem(const primefft_problem *problem, primefft_instance *instance) {
  seen = *problem;
  plan_calls++;
  instance->execute = note_row;
  return PRIMEFFT_OK;
}

#define SPY(abilities)                                                                                                 \
  { .interface_version = PRIMEFFT_INTERFACE_VERSION, .flags = (abilities), .name = "spy", .plan = note_problem }
static const primefft_backend old_spy = SPY(0), layout_spy = SPY(PRIMEFFT_BACKEND_LAYOUTS),
                              thread_spy = SPY(PRIMEFFT_BACKEND_THREADS),
                              spy = SPY(PRIMEFFT_BACKEND_LAYOUTS | PRIMEFFT_BACKEND_THREADS);

/* A backend is asked only if the answer is a plan. */
static primefft_status try_planning(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan;
  plan_calls = 0;
  const primefft_status status = primefft_plan_create_with(&plan, backend, problem);
  assert_int_equal(plan_calls, status == PRIMEFFT_OK);
  primefft_plan_destroy(plan);
  return status;
}

static void check_cause(const char *cause) {
  if (!strstr(primefft_last_error(), cause)) fail_msg("'%s' does not say '%s'", primefft_last_error(), cause);
}

/* ---- Refusals ---- */

/* By marking every element. Gives the index of the last. */
static bool elements_collide(size_t points, size_t batch, size_t stride, size_t distance, size_t *last) {
  bool taken[1024] = {false}, collide = false;
  if (stride == 0) stride = 1;
  if (distance == 0) distance = points * stride;
  for (size_t t = 0; t < batch; t++)
    for (size_t j = 0; j < points; j++) {
      *last = j * stride + t * distance;
      collide |= taken[*last];
      taken[*last] = true;
    }
  return collide;
}

static void check_small_layout(primefft_problem problem, size_t stride, size_t distance) {
  size_t last = 0;
  primefft_problem reading = problem;
  reading.in_stride = stride, reading.in_distance = distance;
  (void)elements_collide(primefft_input_points(&problem), problem.batch, stride, distance, &last);
  assert_int_equal(try_planning(&spy, &reading), PRIMEFFT_OK);
  assert_int_equal(primefft_input_bytes(&reading), (last + 1) * input_side(&problem).element_bytes);

  problem.out_stride = stride, problem.out_distance = distance;
  const size_t points = primefft_output_points(&problem);
  const bool collide = elements_collide(points, problem.batch, stride, distance, &last);
  assert_int_equal(try_planning(&spy, &problem), collide ? PRIMEFFT_BAD_ARGUMENT : PRIMEFFT_OK);
  if (collide) check_cause("the outputs overlap");
  assert_int_equal(primefft_output_bytes(&problem), collide ? 0 : (last + 1) * output_side(&problem).element_bytes);
}

static void overlaps_and_sizes_agree_with_brute_force(void **state) {
  (void)state;
  for (size_t n = 1; n <= 7; n++)
    for (size_t batch = 1; batch <= 6; batch++)
      for (primefft_transform transform = PRIMEFFT_FORWARD; transform <= PRIMEFFT_C2R; transform++)
        for (size_t stride = 0; stride <= 12; stride++)
          for (size_t distance = 0; distance <= 20; distance++)
            check_small_layout((primefft_problem){.n = n,
                                                  .batch = batch,
                                                  .precision = (primefft_precision)((n + stride) % 2),
                                                  .transform = transform},
                               stride, distance);
}

static void bad_layouts_are_refused_with_their_cause(void **state) {
  (void)state;
  static const struct {
    primefft_problem problem;
    const char *cause;
  } bad[] = {
      {{.n = 5, .batch = 4, .out_stride = 6, .out_distance = 4},
       "point 2 of transform 0 is also point 0 of transform 3"},
      {{.n = 5, .in_stride = SIZE_MAX}, "in_stride"}, /* as -1 would arrive */
      {{.n = 5, .out_stride = SIZE_MAX}, "out_stride"},
      {{.n = 5, .batch = 2, .in_distance = SIZE_MAX}, "in_distance"},
      {{.n = 5, .batch = 2, .out_distance = SIZE_MAX}, "out_distance"},
      {{.n = 5, .in_stride = SIZE_MAX / 4 + 1}, "address space"},   /* the last index wraps to 0 */
      {{.n = 5, .out_stride = SIZE_MAX / 64 + 1}, "address space"}, /* its address does */
      {{.n = 5, .batch = 5, .in_distance = SIZE_MAX / 4 + 1}, "address space"},
      {{.n = 2, .batch = 2, .in_stride = PTRDIFF_MAX / 32}, "address space"}, /* with the default distance */
      {{.n = 2, .batch = 2, .out_stride = PTRDIFF_MAX / 24, .out_distance = PTRDIFF_MAX / 25}, "address space"},
      {{.n = 1, .batch = 3, .in_stride = SIZE_MAX / 2 + 1}, "address space"},
  };
  for (size_t i = 0; i < LENGTH_OF(bad); i++) {
    assert_int_equal(try_planning(&spy, &bad[i].problem), PRIMEFFT_BAD_ARGUMENT);
    check_cause(bad[i].cause);
    assert_int_equal(try_planning(&old_spy, &bad[i].problem), PRIMEFFT_BAD_ARGUMENT);
    assert_int_equal(primefft_input_bytes(&bad[i].problem) + primefft_output_bytes(&bad[i].problem), 0);
  }
}

static void the_largest_extent_is_taken(void **state) {
  (void)state;
  primefft_problem problem = {.n = 2, .in_stride = PTRDIFF_MAX / 16 - 1};
  assert_int_equal(primefft_input_bytes(&problem), PTRDIFF_MAX / 16 * 16);
  assert_int_equal(primefft_output_bytes(&problem), 32);
  problem.in_stride++;
  assert_int_equal(primefft_input_bytes(&problem), 0);
}

static void in_place_needs_one_layout(void **state) {
  (void)state;
  static const struct {
    primefft_problem problem;
    const char *cause;
  } cases[] = {
      {{.n = 3, .batch = 2, .in_stride = 2, .out_stride = 2}, NULL},
      {{.n = 3, .batch = 2, .in_stride = 1, .out_distance = 3}, NULL}, /* the defaults, spelt out */
      {{.n = 3, .in_distance = 4, .out_distance = 5}, NULL},           /* never applied */
      {{.n = 3, .batch = 2, .in_stride = 2}, "same stride and distance"},
      {{.n = 3, .batch = 2, .out_distance = 4}, "same stride and distance"},
      {{.n = 3, .batch = 2, .in_stride = 2, .in_distance = 1}, "same stride and distance"},
      {{.n = 3, .batch = 2, .transform = PRIMEFFT_R2C, .in_distance = 4, .out_distance = 2}, "real transform"},
  };
  for (size_t i = 0; i < LENGTH_OF(cases); i++) {
    double data[24];
    primefft_plan *plan;
    assert_int_equal(primefft_plan_create_with(&plan, &spy, &cases[i].problem), PRIMEFFT_OK);
    const primefft_status expected = cases[i].cause ? PRIMEFFT_BAD_ARGUMENT : PRIMEFFT_OK;
    row_calls = 0;
    assert_int_equal(primefft_execute(plan, data, data), expected);
    assert_int_equal(primefft_execute_with_scratch(plan, data, data, NULL), expected);
    assert_int_equal(row_calls == 0, cases[i].cause != NULL);
    if (cases[i].cause) check_cause(cases[i].cause);
    primefft_plan_destroy(plan);
  }
}

/* ---- What a backend sees ---- */

static void each_flag_lets_its_fields_through(void **state) {
  (void)state;
  static const primefft_problem layouts[] = {{.n = 5, .batch = 2, .in_stride = 2},
                                             {.n = 5, .batch = 2, .out_stride = 2},
                                             {.n = 5, .batch = 2, .in_distance = 6},
                                             {.n = 5, .batch = 2, .out_distance = 6}};
  for (size_t i = 0; i < LENGTH_OF(layouts); i++) {
    assert_int_equal(try_planning(&old_spy, &layouts[i]), PRIMEFFT_UNSUPPORTED);
    check_cause("spy takes only contiguous rows");
    assert_int_equal(try_planning(&thread_spy, &layouts[i]), PRIMEFFT_UNSUPPORTED);
    assert_int_equal(try_planning(&layout_spy, &layouts[i]), PRIMEFFT_OK);
    assert_memory_equal(&seen, &layouts[i], sizeof seen);
  }
  const primefft_problem threaded = {.n = 5, .batch = 1, .threads = UINT32_MAX};
  assert_int_equal(try_planning(&old_spy, &threaded), PRIMEFFT_UNSUPPORTED);
  check_cause("spy has no threads");
  assert_int_equal(try_planning(&layout_spy, &threaded), PRIMEFFT_UNSUPPORTED);
  assert_int_equal(try_planning(&thread_spy, &threaded), PRIMEFFT_OK);
  assert_memory_equal(&seen, &threaded, sizeof seen);
}

static void check_seen_as(const primefft_problem *given, const primefft_problem *plain) {
  assert_int_equal(try_planning(&old_spy, given), PRIMEFFT_OK);
  assert_memory_equal(&seen, plain, sizeof seen);
}

static void defaults_arrive_as_zeros(void **state) {
  (void)state;
  for (primefft_transform transform = PRIMEFFT_FORWARD; transform <= PRIMEFFT_C2R; transform++) {
    const primefft_problem plain = {.n = 8, .batch = 3, .transform = transform};
    const primefft_problem full = primefft_with_defaults(&plain);
    assert_true(full.threads == 1 && full.in_stride == 1 && full.out_stride == 1);
    assert_int_equal(full.in_distance, transform == PRIMEFFT_C2R ? 5 : 8);
    assert_int_equal(full.out_distance, transform == PRIMEFFT_R2C ? 5 : 8);
    check_seen_as(&full, &plain);
  }
  /* So do steps that are never taken. */
  check_seen_as(&(primefft_problem){.n = 8, .in_distance = 1, .out_distance = SIZE_MAX},
                &(primefft_problem){.n = 8, .batch = 1});
  check_seen_as(&(primefft_problem){.n = 1, .batch = 4, .in_stride = 4, .in_distance = 1},
                &(primefft_problem){.n = 1, .batch = 4});
}

static void the_loop_over_rows_follows_the_distances(void **state) {
  (void)state;
  const primefft_problem problem = {
      .n = 4, .batch = 3, .precision = PRIMEFFT_F32, .transform = PRIMEFFT_R2C, .in_distance = 1, .out_stride = 2};
  float in[6], out[34];
  primefft_plan *plan;
  assert_int_equal(primefft_plan_create_with(&plan, &layout_spy, &problem), PRIMEFFT_OK);
  row_calls = 0;
  assert_int_equal(primefft_execute(plan, in, out), PRIMEFFT_OK);
  assert_int_equal(row_calls, 3);
  for (size_t row = 0; row < 3; row++) {
    assert_ptr_equal(rows[row].in, in + row);
    assert_ptr_equal(rows[row].out, out + 12 * row);
  }
  primefft_plan_destroy(plan);
}

/* The problem of release 1.0.0, on which programs and plugins are built. */
typedef struct first_problem {
  size_t n, batch;
  primefft_precision precision;
  primefft_transform transform;
  primefft_isa isa;
  uint32_t reserved[25];
} first_problem;

static void the_problem_keeps_its_size_and_offsets(void **state) {
  (void)state;
  assert_int_equal(sizeof(primefft_problem), sizeof(first_problem));
  assert_int_equal(_Alignof(primefft_problem), _Alignof(first_problem));
  const first_problem old = {7, 3, PRIMEFFT_F32, PRIMEFFT_C2R, PRIMEFFT_ISA_AVX2, {0}};
  const primefft_problem same = {
      .n = 7, .batch = 3, .precision = PRIMEFFT_F32, .transform = PRIMEFFT_C2R, .isa = PRIMEFFT_ISA_AVX2};
  assert_memory_equal(&old, &same, sizeof old);
  if (sizeof(void *) != 8) return;
  const size_t offsets[] = {offsetof(primefft_problem, threads),      offsetof(primefft_problem, in_stride),
                            offsetof(primefft_problem, out_stride),   offsetof(primefft_problem, in_distance),
                            offsetof(primefft_problem, out_distance), offsetof(primefft_problem, reserved)};
  const size_t expected[] = {28, 32, 40, 48, 56, 64};
  assert_memory_equal(offsets, expected, sizeof offsets);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(overlaps_and_sizes_agree_with_brute_force),
      cmocka_unit_test(bad_layouts_are_refused_with_their_cause),
      cmocka_unit_test(the_largest_extent_is_taken),
      cmocka_unit_test(in_place_needs_one_layout),
      cmocka_unit_test(each_flag_lets_its_fields_through),
      cmocka_unit_test(defaults_arrive_as_zeros),
      cmocka_unit_test(the_loop_over_rows_follows_the_distances),
      cmocka_unit_test(the_problem_keeps_its_size_and_offsets),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
