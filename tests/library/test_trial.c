/* The trials can fail: each rule is broken by a backend of length 1, whose right answer is a copy of its input. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "library/cases.h"

static enum flaw {
  NONE,
  WRITES_BEFORE_OUTPUT,
  WRITES_PAST_SCRATCH,
  NEEDS_ALIGNMENT,
  CLEARS_OUTPUT_FIRST,
  READS_PAST_INPUT,
  READS_BEFORE_INPUT,
  BORROWS_INPUT
} flaw;

static primefft_status execute(const void *state, const void *in, void *out, void *scratch) {
  (void)state;
  volatile double *x = (double *)in, *y = out;
  switch (flaw) {
  case NONE: break;
  case WRITES_BEFORE_OUTPUT: y[-1] = 0; break;
  case WRITES_PAST_SCRATCH: ((char *)scratch)[1] = 0; break;
  case NEEDS_ALIGNMENT: x = (double *)((char *)in - (uintptr_t)in % 16); break;
  case CLEARS_OUTPUT_FIRST: y[0] = y[1] = 0; break;
  case READS_PAST_INPUT: y[0] = x[2]; break;
  case READS_BEFORE_INPUT: y[0] = x[-1]; break;
  case BORROWS_INPUT: x[0] = x[0] + 0; break;
  }
  y[0] = x[0];
  y[1] = x[1];
  return PRIMEFFT_OK;
}

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance) {
  (void)problem;
  instance->execute = execute;
  instance->scratch_bytes = 1;
  return PRIMEFFT_OK;
}

static trial_result try_flaw(enum flaw chosen) {
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION, .name = "f", .plan = plan};
  const double in[2] = {1, 2};
  double out[2];
  flaw = chosen;
  return run_trial(&backend, &(primefft_problem){.n = 1}, true, in, out);
}

static void broken_rules_are_named(void **state) {
  (void)state;
  assert_int_equal(try_flaw(NONE).status, PRIMEFFT_OK);
  static const char *const causes[] = {[WRITES_BEFORE_OUTPUT] = "outside the output",
                                       [WRITES_PAST_SCRATCH] = "outside the scratch",
                                       [NEEDS_ALIGNMENT] = "misaligned input",
                                       [CLEARS_OUTPUT_FIRST] = "in place"};
  for (enum flaw chosen = WRITES_BEFORE_OUTPUT; chosen <= CLEARS_OUTPUT_FIRST; chosen++) {
    const trial_result result = try_flaw(chosen);
    assert_int_equal(result.status, PRIMEFFT_FAILED);
    assert_non_null(strstr(result.message, causes[chosen]));
  }
}

/* Two rows of one point, with a gap between them. */
static enum gap_flaw { MINDS_GAPS, WRITES_GAP, COPIES_GAP, WRITES_GAP_OF_INPUT } gap_flaw;

static primefft_status execute_with_gap(const void *state, const void *in, void *out, void *scratch) {
  (void)state, (void)scratch;
  double *x = (double *)in, *y = out;
  const bool is_interleaved = y == x + 2;
  for (size_t i = 0; i < 6; i++)
    if (i / 2 != 1 || gap_flaw == COPIES_GAP) y[i] = x[i];
  if (gap_flaw == WRITES_GAP) y[2] = 0;
  if (gap_flaw == WRITES_GAP_OF_INPUT && is_interleaved) x[2] = 0;
  return PRIMEFFT_OK;
}

static primefft_status plan_with_gap(const primefft_problem *problem, primefft_instance *instance) {
  (void)problem;
  instance->execute = execute_with_gap;
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  return PRIMEFFT_OK;
}

static void broken_rules_for_gaps_are_named(void **state) {
  (void)state;
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                           .flags = PRIMEFFT_BACKEND_LAYOUTS,
                                           .name = "g",
                                           .plan = plan_with_gap};
  static const char *const causes[] = {
      [WRITES_GAP] = "in a gap", [COPIES_GAP] = "in a gap", [WRITES_GAP_OF_INPUT] = "interleaved"};
  const primefft_problem problem = {.n = 1, .batch = 2, .in_stride = 2, .out_stride = 2};
  const double in[6] = {1, 2, NAN, NAN, 3, 4};
  double out[6];
  for (gap_flaw = MINDS_GAPS; gap_flaw <= WRITES_GAP_OF_INPUT; gap_flaw++) {
    const trial_result result = run_trial(&backend, &problem, true, in, out);
    assert_int_equal(result.status, gap_flaw == MINDS_GAPS ? PRIMEFFT_OK : PRIMEFFT_FAILED);
    if (gap_flaw != MINDS_GAPS) assert_non_null(strstr(result.message, causes[gap_flaw]));
  }
}

static void stray_accesses_fault(void **state) {
  (void)state;
  for (enum flaw chosen = READS_PAST_INPUT; chosen <= BORROWS_INPUT; chosen++) {
    const pid_t child = fork();
    if (child == 0) {
      (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
      (void)signal(SIGSEGV, SIG_DFL);
      (void)signal(SIGBUS, SIG_DFL);
      _exit((int)try_flaw(chosen).status);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status) && (WTERMSIG(status) == SIGSEGV || WTERMSIG(status) == SIGBUS));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(broken_rules_are_named),
                                     cmocka_unit_test(broken_rules_for_gaps_are_named),
                                     cmocka_unit_test(stray_accesses_fault)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
