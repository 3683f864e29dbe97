/* The test's end of the two pipes to a runner, which ends when they close. */
#define _POSIX_C_SOURCE 200809L
#include "library/remote.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "library/cases.h"

static FILE *requests, *replies;

/* The runner's best instruction set, or PRIMEFFT_ISA_BEST if it did not start. */
static primefft_isa start_runner(const char *command) {
  int down[2], up[2];
  if (pipe(down) != 0 || pipe(up) != 0) return PRIMEFFT_ISA_BEST;
  if (fork() == 0) {
    if (dup2(down[0], STDIN_FILENO) >= 0 && dup2(up[1], STDOUT_FILENO) >= 0 && close(down[1]) == 0 && close(up[0]) == 0)
      (void)execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(127);
  }
  (void)close(down[0]);
  (void)close(up[1]);
  (void)signal(SIGPIPE, SIG_IGN);
  requests = fdopen(down[1], "w");
  replies = fdopen(up[0], "r");
  primefft_isa isa;
  return requests && replies && fread(&isa, sizeof isa, 1, replies) == 1 ? isa : PRIMEFFT_ISA_BEST;
}

void choose_runner(void) {
  const char *command = getenv("PRIMEFFT_TEST_RUNNER");
  if (!command) return;
  const primefft_isa isa = start_runner(command);
  if (isa == PRIMEFFT_ISA_BEST || isa == PRIMEFFT_ISA_SCALAR) {
    print_error("the runner did not start, or has no vector instructions: %s\n", command);
    exit(2);
  }
  print_message("Trials run on %s.\n", primefft_isa_name(isa));
  use_emulated_isa(isa);
}

bool has_runner(void) { return requests != NULL; }

trial_result run_any_trial(const primefft_backend *backend, const primefft_problem *problem, bool thorough,
                           const void *in, void *out) {
  if (!has_runner()) return run_trial(backend, problem, thorough, in, out);
  trial_request request = {.problem = *problem, .thorough = thorough};
  (void)snprintf(request.backend, sizeof request.backend, "%s", backend->name);
  trial_result result;
  if (fwrite(&request, sizeof request, 1, requests) == 1 &&
      fwrite(in, primefft_input_bytes(problem), 1, requests) == 1 && fflush(requests) == 0 &&
      fread(&result, sizeof result, 1, replies) == 1 &&
      (result.status != PRIMEFFT_OK || fread(out, primefft_output_bytes(problem), 1, replies) == 1))
    return result;
  return (trial_result){.status = PRIMEFFT_FAILED, .message = "the runner died"};
}
