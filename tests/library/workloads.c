#include "library/workloads.h"

#include "library/promises.h"

/* The last has too few rows to share evenly. */
static const family batches[] = {
    {.n = 13, .batch = 29009},
    {.n = 47, .batch = 2053, .layout = COLUMNS},
    {.n = 60, .batch = 3001, .layout = PADDED_ROWS},
    {.n = 1009, .batch = 131},
    {.n = 839, .batch = 133, .layout = SOME_COLUMNS},
    {.n = 19, .batch = 9001, .layout = SLIDING_WINDOW},
    {.n = 20011, .batch = 3, .layout = PADDED_ROWS},
};

/* For Rader, n - 1 is a power of two, smooth, and twice a prime. The composites are 2 p, s p, p q and smooth. */
static const family singles[] = {
    {.n = 100043},
    {.n = (size_t)2 * 100003},
    {.n = 65537},
    {.n = 147457, .layout = EVEN_ELEMENTS},
    {.n = (size_t)15 * 10007},
    {.n = (size_t)367 * 359},
    {.n = 151200},
};

static void visit(family cases, size_t one_in, case_check *check) {
  if (cases.batch == 0) cases.batch = 1;
  cases.threads = 2;
  cases.one_in = one_in;
  for_each_case_in(cases, check);
}

/* A backend has 8 cases on each instruction set. */
static size_t thinning(void) {
  if (sole_isa() != PRIMEFFT_ISA_BEST) return 7;
  return is_slow_run() ? 17 : 5;
}

void for_each_heavy_batch(case_check *check) {
  for (size_t i = 0; i < LENGTH_OF(batches); i++) visit(batches[i], thinning(), check);
}

void for_each_long_transform(case_check *check) {
  for (size_t i = 0; i < LENGTH_OF(singles); i++) visit(singles[i], thinning(), check);
}

void for_some_heavy_cases(case_check *check) {
  const family some[] = {batches[0], batches[1], singles[0], singles[1]};
  for (size_t i = 0; i < LENGTH_OF(some); i++) {
    family cases = some[i];
    if (is_slow_run()) cases.backend = "auto";
    visit(cases, is_slow_run() ? 7 : 11, check);
  }
}

bool must_use_threads(const primefft_backend *backend, const primefft_problem *problem) {
  if (is_peer(backend)) return false;
  if (problem->batch == 1) return shares_one_transform(backend);
  return is_complex(problem) && problem->precision == PRIMEFFT_F64; /* the rest can take a quarter of the time */
}
