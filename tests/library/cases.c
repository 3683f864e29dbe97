/* The backends under test are the library's list and those of the peers' plugins that were built. */
#include "library/cases.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library/promises.h"

enum { MAX_BACKENDS = 64 };

static const primefft_backend *backends[MAX_BACKENDS];
static bool chosen[MAX_BACKENDS];
static size_t backend_count;
static const primefft_isa race_isa = RACE_ISA; /* PRIMEFFT_ISA_BEST without ThreadSanitizer */
static primefft_isa emulated_isa;
static char current_case[256];

/* ---- Choosing backends ---- */

static void add_backends(primefft_plugin_function *list) {
  for (size_t i = 0; list(i); i++) {
    if (backend_count == MAX_BACKENDS) abort();
    backends[backend_count++] = list(i);
  }
}

static void add_peers(void) {
  static const char *const plugins[] = {PEER_PLUGINS NULL};
  for (const char *const *path = plugins; *path; path++) {
    void *plugin = dlopen(*path, RTLD_NOW | RTLD_LOCAL);
    void *symbol = plugin ? dlsym(plugin, "primefft_plugin") : NULL;
    if (!symbol) {
      print_error("cannot load a peer: %s\n", dlerror());
      exit(2);
    }
    primefft_plugin_function *list;
    memcpy(&list, &symbol, sizeof list);
    add_backends(list);
  }
}

static size_t index_of(const char *name, size_t length) {
  size_t i = 0;
  while (i < backend_count && (strncmp(backends[i]->name, name, length) != 0 || backends[i]->name[length])) i++;
  return i;
}

const primefft_backend *backend_named(const char *name) {
  const size_t i = index_of(name, strlen(name));
  return i < backend_count ? backends[i] : NULL;
}

void choose_backends(int argc, char **argv) {
  add_backends(primefft_builtin_backend);
  add_peers();
  if (argc > 2) cmocka_set_test_filter(argv[2]);
  const char *names = argc > 1 && *argv[1] ? argv[1] : getenv("PRIMEFFT_TEST_BACKENDS");
  if (!names || !*names || strcmp(names, "all") == 0) {
    for (size_t i = 0; i < backend_count; i++) chosen[i] = true;
    return;
  }
  while (*names) {
    const size_t length = strcspn(names, ","), index = index_of(names, length);
    if (index == backend_count) {
      print_error("unknown backend '%.*s'; choose from: all", (int)length, names);
      for (size_t i = 0; i < backend_count; i++) print_error(", %s", backends[i]->name);
      print_error("\n");
      exit(2);
    }
    chosen[index] = true;
    names += length + (names[length] == ',');
  }
}

void use_emulated_isa(primefft_isa isa) { emulated_isa = isa; }

bool is_slow_run(void) { return SANITIZED || emulated_isa != PRIMEFFT_ISA_BEST; }

bool looks_for_races(void) { return race_isa != PRIMEFFT_ISA_BEST; }

primefft_isa sole_isa(void) {
  if (!looks_for_races()) return emulated_isa;
  return primefft_isa_available(race_isa) ? race_isa : PRIMEFFT_ISA_SCALAR;
}

/* ---- Visiting cases ---- */

static void visit(const primefft_backend *backend, const primefft_problem *problem, case_check *check) {
  static const char *const transforms[] = {"forward", "backward", "r2c", "c2r"};
  (void)snprintf(current_case, sizeof current_case,
                 "%s, n = %zu, batch %zu, %s, %s, isa %s, strides %zu and %zu, distances %zu and %zu, threads %u",
                 backend->name, problem->n, problem->batch, problem->precision == PRIMEFFT_F32 ? "f32" : "f64",
                 transforms[problem->transform], primefft_isa_name(problem->isa), problem->in_stride,
                 problem->out_stride, problem->in_distance, problem->out_distance, (unsigned)problem->threads);
  check(backend, problem);
  current_case[0] = '\0';
}

/* A check that fails or faults never returns to visit(). */
int name_failed_case(void **state) {
  (void)state;
  if (current_case[0]) print_error("The case that failed: %s\n", current_case);
  current_case[0] = '\0';
  return 0;
}

/* Of a peer only the adapter is under test, and FFTW_MEASURE takes long over all but the shortest plans. */
static bool is_affordable(const primefft_backend *backend, const family *cases) {
  const size_t n = cases->n;
  if (strcmp(backend->name, "fftw") == 0) return n <= 13 && cases->batch <= 3;
  if (backend->flags & PRIMEFFT_BACKEND_QUADRATIC)
    return n <= (is_slow_run() ? 200U : 1100U) && n * n * cases->batch <= 5000000;
  return !is_peer(backend) || n <= 1100 || cases->backend;
}

/* Peers ignore the cap. */
static bool is_tested_on(const primefft_backend *backend, primefft_isa isa) {
  if (sole_isa() != PRIMEFFT_ISA_BEST) return !is_peer(backend) && isa == sole_isa();
  return is_peer(backend) ? isa == PRIMEFFT_ISA_BEST : isa != PRIMEFFT_ISA_BEST && primefft_isa_available(isa);
}

/* The cases of each backend are numbered as they come, from a start that differs between backends and lengths. */
static void for_each_backend_and_isa(const family *cases, primefft_problem problem, size_t *numbers,
                                     case_check *check) {
  for (size_t i = 0; i < backend_count; i++) {
    if (cases->backend && strcmp(backends[i]->name, cases->backend) != 0) continue;
    if (!chosen[i] || !is_affordable(backends[i], cases)) continue;
    for (problem.isa = PRIMEFFT_ISA_BEST; primefft_isa_name(problem.isa); problem.isa++)
      if (is_tested_on(backends[i], problem.isa) &&
          (cases->one_in < 2 || (numbers[i]++ + i + cases->n) % cases->one_in == 0))
        visit(backends[i], &problem, check);
  }
}

void for_each_case_in(family cases, case_check *check) {
  assert_true(!cases.backend || backend_named(cases.backend));
  size_t numbers[MAX_BACKENDS] = {0};
  primefft_problem problem = {.n = cases.n, .batch = cases.batch, .threads = cases.threads};
  for (problem.transform = PRIMEFFT_FORWARD; problem.transform <= PRIMEFFT_C2R; problem.transform++)
    for (problem.precision = PRIMEFFT_F64; problem.precision <= PRIMEFFT_F32; problem.precision++)
      for_each_backend_and_isa(&cases, with_layout(problem, cases.layout), numbers, check);
}

void for_each_case(size_t n, size_t batch, case_check *check) { for_each_case_of(NULL, n, batch, check); }

void for_each_case_of(const char *backend, size_t n, size_t batch, case_check *check) {
  for_each_case_in((family){.backend = backend, .n = n, .batch = batch}, check);
}

void for_each_typical_case(case_check *check) {
  static const size_t lengths[] = {1, 2, 7, 12, 17, 47, 60, 193, 1019, 3 * 17 * 19, 6 * 167};
  for (size_t i = 0; i < LENGTH_OF(lengths); i++) for_each_case(lengths[i], 1, check);
  for_each_case(7, 19, check);
  for_each_case(34, 19, check);
}

void for_each_backend_with(uint32_t flags, const primefft_problem *problem, case_check *check) {
  primefft_problem capped = *problem;
  capped.isa = sole_isa();
  for (size_t i = 0; i < backend_count; i++)
    if (chosen[i] && (backends[i]->flags & (PRIMEFFT_BACKEND_QUADRATIC | PRIMEFFT_BACKEND_PEER)) == flags)
      visit(backends[i], &capped, check);
}

/* ---- Planning ---- */

bool was_planned(const primefft_backend *backend, const primefft_problem *problem, primefft_status status,
                 const char *message) {
  if (status == PRIMEFFT_OK) return true;
  if (status != PRIMEFFT_UNSUPPORTED) fail_msg("%s: %s", primefft_status_message(status), message);
  if (is_promised(backend, problem)) fail_msg("a problem that promises.c lists is unsupported: %s", message);
  if (strcmp(message, primefft_status_message(status)) == 0) fail_msg("%s, and no reason is given", message);
  return false;
}

primefft_plan *plan_case(const primefft_backend *backend, const primefft_problem *problem) {
  primefft_plan *plan;
  const primefft_status status = primefft_plan_create_with(&plan, backend, problem);
  return was_planned(backend, problem, status, primefft_last_error()) ? plan : NULL;
}
