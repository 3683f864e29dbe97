/* Trials in another process: runner.c, started by a shell command such as `qemu-aarch64 trial_runner`. */
#ifndef TESTS_REMOTE_H
#define TESTS_REMOTE_H

#include "library/trial.h"

/* Starts the command in PRIMEFFT_TEST_RUNNER, if that is set, or exits with status 2. Cases are then of the runner's
 * best instruction set. */
void choose_runner(void);

bool has_runner(void);

/* run_trial(), or the same in the runner, on its own copy of a built-in backend. */
trial_result run_any_trial(const primefft_backend *backend, const primefft_problem *problem, bool thorough,
                           const void *in, void *out);

#endif
