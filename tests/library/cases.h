/* A case is one backend and one problem. This runs a check on every case of a length, and names the case that fails.
 *
 *     test_library_<name> [BACKEND[,BACKEND...] [TEST-PATTERN]]
 *
 * runs some backends alone ("all" for every one), and so does PRIMEFFT_TEST_BACKENDS if that word is missing or empty.
 */
#ifndef TESTS_CASES_H
#define TESTS_CASES_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "library/layouts.h"
#include "library/trial.h"

#define LENGTH_OF(array) (sizeof(array) / sizeof *(array))

/* A test that visits cases. */
#define CASE_TEST(test) cmocka_unit_test_teardown(test, name_failed_case)
int name_failed_case(void **state);

/* Loads the peers and reads the command line, or exits with status 2. */
void choose_backends(int argc, char **argv);

/* Any built-in backend or peer, chosen or not; NULL if there is none of that name. */
const primefft_backend *backend_named(const char *name);

/* From now on, cases are of the built-in backends on this instruction set alone, and the run counts as slow. */
void use_emulated_isa(primefft_isa isa);

/* Under sanitizers or an emulator, where long sweeps are thinned out. */
bool is_slow_run(void);

/* Under ThreadSanitizer, which sees the kernels of one instruction set. */
bool looks_for_races(void);

/* That instruction set or the emulated one, where cases keep to it; otherwise PRIMEFFT_ISA_BEST. */
primefft_isa sole_isa(void);

typedef void case_check(const primefft_backend *backend, const primefft_problem *problem);

/* Calls `check` for each transform, precision, chosen backend and instruction set, in that order of loops. Backends
 * that would take too long at this length are left out. */
void for_each_case(size_t n, size_t batch, case_check *check);

/* The same for the one backend of that name. */
void for_each_case_of(const char *backend, size_t n, size_t batch, case_check *check);

/* The cases of one length, batch, layout and number of threads. */
typedef struct family {
  const char *backend; /* NULL for all; a peer that is named is taken at any length */
  size_t n, batch;
  layout_kind layout;
  uint32_t threads;
  size_t one_in; /* if over 1, only so many of a backend's cases are visited, and others in the next family */
} family;

void for_each_case_in(family cases, case_check *check);

/* The same at a few lengths of every kind, alone and in a batch. */
void for_each_typical_case(case_check *check);

/* Calls `check` on one problem for each chosen built-in backend that is PRIMEFFT_BACKEND_QUADRATIC or, with
 * `flags` 0, is not. */
void for_each_backend_with(uint32_t flags, const primefft_problem *problem, case_check *check);

/* Whether planning gave a plan. Fails the test on any status but an honest `unsupported`. */
bool was_planned(const primefft_backend *backend, const primefft_problem *problem, primefft_status status,
                 const char *message);

/* NULL if the problem is honestly unsupported. */
primefft_plan *plan_case(const primefft_backend *backend, const primefft_problem *problem);

static inline bool is_peer(const primefft_backend *backend) { return (backend->flags & PRIMEFFT_BACKEND_PEER) != 0; }

#endif
