/* The default rows of `primefft pair` run every kind of plan that a seeded scan of problems comes across.
 *
 * Kinds come from the functions that a plan holds (plan_code.h), so a new planner or kernel is a new kind without an
 * edit here. Functions of one file whose names differ only in a length or a radix, such as split_4 and split_8, are a
 * family. The kinds are:
 *
 *   each backend;
 *   each family, in each precision and on each instruction set;
 *   and for `auto` itself, each family that it uses, each source file under each transform, and each source file in a
 *   plan that is too large for L2. */
#include <ctype.h>
#include <math.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "measure/random.h"
#include "pair/defaults.h"
#include "plan_code.h"
#include "primefft_backend.h"
#include "results/problem_key.h"
#include "support/numbers.h"

#include <cmocka.h>

enum { SKIPPED = 77, NAME_BYTES = 200, LARGE_PLAN_BYTES = 2 << 20 };
/* Every length up to the first is scanned, and then lengths drawn evenly on a log scale, half of them prime. */
enum { LAST_OF_EVERY_LENGTH = 32, DRAWS_OF_AUTO = 1500, DRAWS_OF_OTHERS = 100 };
enum { LONGEST_OF_AUTO = 150000, LONGEST_OF_OTHERS = 1000 };

typedef struct kind {
  char name[NAME_BYTES];
  default_row example; /* the shortest seen */
} kind;

typedef struct kind_set {
  kind *kinds; /* sorted by name */
  size_t count;
} kind_set;

static kind_set scanned;

/* Where the name is in the set, or would be. */
static size_t place_of(const kind_set *set, const char *name) {
  size_t low = 0;
  for (size_t high = set->count; low < high;) {
    const size_t middle = (low + high) / 2;
    if (strcmp(set->kinds[middle].name, name) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static bool has_kind(const kind_set *set, const char *name) {
  const size_t place = place_of(set, name);
  return place < set->count && strcmp(set->kinds[place].name, name) == 0;
}

PRINTF_LIKE(3) static void add_kind(kind_set *set, const default_row *row, const char *format, ...) {
  kind fresh = {.example = *row};
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(fresh.name, sizeof fresh.name, format, arguments);
  va_end(arguments);
  const size_t place = place_of(set, fresh.name);
  if (!has_kind(set, fresh.name)) {
    set->kinds = grow(set->kinds, set->count, sizeof fresh);
    memmove(set->kinds + place + 1, set->kinds + place, (set->count++ - place) * sizeof fresh);
  } else if (set->kinds[place].example.problem.n <= row->problem.n) {
    return;
  }
  set->kinds[place] = fresh;
}

/* The name with N for each number that follows an underscore. */
static void name_family(const char *name, char family[NAME_BYTES]) {
  size_t length = 0;
  while (*name && length + 2 < NAME_BYTES) {
    family[length++] = *name;
    if (*name++ != '_' || !isdigit((unsigned char)*name)) continue;
    family[length++] = 'N';
    while (isdigit((unsigned char)*name)) name++;
  }
  family[length] = '\0';
}

static bool add_kinds_of(kind_set *set, const default_row *row) {
  plan_code code;
  if (!plan_code_find(row->backend, &row->problem, &code)) return false;
  add_kind(set, row, "the backend %s", row->backend);
  for (size_t i = 0; i < code.count; i++) {
    const char *file = code.functions[i]->file;
    char family[NAME_BYTES];
    name_family(code.functions[i]->name, family);
    add_kind(set, row, "%s: %s in %s on %s", file, family, precision_names[row->problem.precision], code.isa);
    if (strcmp(row->backend, "auto") != 0) continue;
    add_kind(set, row, "auto with %s: %s", file, family);
    add_kind(set, row, "auto with %s for %s", file, transform_names[row->problem.transform]);
    if (code.bytes > LARGE_PLAN_BYTES && row->problem.batch == 1)
      add_kind(set, row, "auto with %s in a large plan", file);
  }
  return true;
}

/* ---- The scan ---- */

static const size_t batches[] = {1, 64, 3};

/* Problem number `choice` of a length; false past the last. A new field of a problem gets its values here. */
static bool choose_problem(size_t n, size_t choice, primefft_problem *problem) {
  size_t isas = 1;
  while (primefft_isa_name((primefft_isa)(PRIMEFFT_ISA_SCALAR + isas))) isas++;
  *problem = (primefft_problem){.n = n};
  problem->precision = (primefft_precision)(choice % 2), choice /= 2;
  problem->transform = (primefft_transform)(choice % 4), choice /= 4;
  problem->isa = (primefft_isa)(PRIMEFFT_ISA_SCALAR + choice % isas), choice /= isas;
  problem->batch = batches[choice % COUNT_OF(batches)], choice /= COUNT_OF(batches);
  *problem = problem_in_layout(*problem, (batch_layout)(choice % 2)), choice /= 2;
  problem->threads = choice % 2 ? 2 : 0, choice /= 2;
  return choice == 0;
}

static void scan_problem(const default_row *row) {
  if (primefft_isa_available(row->problem.isa)) (void)add_kinds_of(&scanned, row);
}

static void scan_backend(const char *backend) {
  default_row row = {.backend = backend};
  size_t choices = 0;
  for (size_t n = 1; n <= LAST_OF_EVERY_LENGTH; n++)
    for (choices = 0; choose_problem(n, choices, &row.problem); choices++) scan_problem(&row);

  const bool is_auto = strcmp(backend, "auto") == 0;
  const double span = (double)(is_auto ? LONGEST_OF_AUTO : LONGEST_OF_OTHERS) / LAST_OF_EVERY_LENGTH;
  random_stream random = {1};
  for (size_t draw = 0; draw < (is_auto ? DRAWS_OF_AUTO : DRAWS_OF_OTHERS); draw++) {
    size_t n = (size_t)(LAST_OF_EVERY_LENGTH * pow(span, random_uniform(&random) + 0.5));
    /* Smooth lengths and primes have methods of their own, and are rare. */
    while (draw % 4 == 0 && largest_prime_factor(n) > 13) n++;
    while (draw % 2 == 1 && largest_prime_factor(n) != n) n++;
    (void)choose_problem(n, (size_t)random_bits(&random), &row.problem);
    scan_problem(&row);
  }
}

static int scan(void **state) {
  (void)state;
  for (size_t i = 0; primefft_backend_name(i); i++) scan_backend(primefft_backend_name(i));
  return 0;
}

/* ---- The tests ---- */

/* How many of the scanned kinds the default rows miss, without the rows that `left_out` picks. */
static size_t count_missing(bool (*left_out)(const default_row *row)) {
  const default_rows defaults = pair_default_rows(NULL);
  kind_set covered = {0};
  for (const default_row *row = defaults.rows; row < defaults.rows + defaults.count; row++)
    if (!(left_out && left_out(row)) && !add_kinds_of(&covered, row) && !row->is_borrowed)
      fail_msg("%s does not support its default row at n = %zu", row->backend, row->problem.n);
  size_t missing = 0;
  for (const kind *wanted = scanned.kinds; wanted < scanned.kinds + scanned.count; wanted++) {
    if (has_kind(&covered, wanted->name)) continue;
    missing++;
    const primefft_problem *problem = &wanted->example.problem;
    char *group = problem_group_name(problem);
    if (!left_out)
      print_error("no default row runs %s; try %s, n = %zu, %s, %s\n", wanted->name, wanted->example.backend,
                  problem->n, group, primefft_isa_name(problem->isa));
    free(group);
  }
  free(covered.kinds);
  free(defaults.rows);
  return missing;
}

static void every_kind_has_a_default_row(void **state) {
  (void)state;
  const size_t missing = count_missing(NULL);
  print_message("%zu kinds\n", scanned.count);
  if (missing) fail_msg("%zu kinds need a row in harness/pair/defaults.c", missing);
}

static bool is_long(const default_row *row) { return row->problem.n > 50000; }
static bool is_batch(const default_row *row) { return row->problem.batch > 1; }
static bool is_c2r(const default_row *row) { return row->problem.transform == PRIMEFFT_C2R; }
static bool is_backward(const default_row *row) { return row->problem.transform == PRIMEFFT_BACKWARD; }
static bool is_even(const default_row *row) { return row->problem.n % 2 == 0; }
static bool is_columns(const default_row *row) { return problem_needs(&row->problem) & PRIMEFFT_BACKEND_LAYOUTS; }
static bool has_threads(const default_row *row) { return row->problem.threads > 1; }

static void rows_that_are_taken_out_are_missed(void **state) {
  (void)state;
  bool (*const classes[])(const default_row *) = {is_long, is_batch,   is_c2r,     is_backward,
                                                  is_even, is_columns, has_threads};
  for (size_t i = 0; i < COUNT_OF(classes); i++) assert_true(count_missing(classes[i]) > 0);
}

int main(void) {
  if (!plan_code_start()) return SKIPPED;
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_kind_has_a_default_row),
                                     cmocka_unit_test(rows_that_are_taken_out_are_missed)};
  return cmocka_run_group_tests(tests, scan, NULL);
}
