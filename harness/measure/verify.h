/* Holds one backend to the rules of primefft_execute(), problem by problem, until it breaks one. */
#ifndef HARNESS_VERIFY_H
#define HARNESS_VERIFY_H

#include "measure/registry.h"

typedef struct verification {
  const backend_entry *backend;
  const primefft_problem *problems;
  size_t count;
  size_t seed;
  double budget_seconds; /* for one call of a quadratic backend */
} verification;

typedef struct findings {
  size_t passed, unsupported, skipped;
  const primefft_problem *failing; /* the first that failed, or NULL */
  char *check, *reason;            /* in which it did, and how */
} findings;

/* Runs in a child process, so a crash or a hang is a finding too. */
findings verify_backend(const verification *job);
void findings_release(const findings *found);

#endif
