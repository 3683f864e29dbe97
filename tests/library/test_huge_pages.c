/* Every backend is timed on the same kind of memory. This program sets itself up as `primefft bench` does, and asks
 * Linux what each backend got. */
#include <stdlib.h>
#include <string.h>

#include "harness/support.h"
#include "measure/registry.h"
#include "measure/workload.h"
#include "system/huge_pages.h"

static const char *self;

static const primefft_problem long_prime = {.n = 262147, .batch = 1};

typedef struct pages {
  long all, huge; /* in KiB */
} pages;

static pages pages_since(pages before) {
  FILE *file = fopen("/proc/self/smaps_rollup", "r");
  pages now = {0};
  for (char line[256]; file && fgets(line, sizeof line, file);) {
    const char *value = line + strcspn(line, " ");
    if (strstr(line, "Anonymous:") == line) now.all = strtol(value, NULL, 10);
    if (strstr(line, "AnonHugePages:") == line) now.huge = strtol(value, NULL, 10);
  }
  if (file) (void)fclose(file);
  return (pages){now.all - before.all, now.huge - before.huge};
}

/* Prints the pages that the buffers took, and then those of the plan with its first call. */
static void use_memory(const void *backend, FILE *stream) {
  workload work;
  primefft_plan *plan = NULL;
  pages before = pages_since((pages){0});
  if (workload_create(&work, &long_prime, 1)) {
    workload_draw_input(&work);
    workload_restore_input(&work);
    memset(work.out, 0, work.out_bytes);
    const pages buffers = pages_since(before);
    before = pages_since((pages){0});
    if (primefft_plan_create_with(&plan, backend, &long_prime) == PRIMEFFT_OK &&
        primefft_execute(plan, work.in, work.out) == PRIMEFFT_OK) {
      const pages tables = pages_since(before);
      put(stream, "%ld %ld %ld %ld\n", buffers.huge, buffers.all, tables.huge, tables.all);
    }
  }
  primefft_plan_destroy(plan);
  workload_release(&work);
}

/* A new process for each backend, as memory that an earlier one freed would not show. */
static int print_pages_of(const char *name) {
  backend_list backends = {0};
  registry_add_standard(&backends);
  use_memory(registry_find(&backends, name)->descriptor, stdout);
  free(backends.entries);
  return 0;
}

static long huge_page_faults_refused(void) {
  static const char key[] = "\nthp_fault_fallback ";
  const char *line = strstr(RUN_COMMAND("cat", "/proc/vmstat").out, key);
  return line ? strtol(line + strlen(key), NULL, 10) : 0;
}

/* `printed` is from use_memory(). `small` is how many KiB may be on small pages where all should get huge ones. */
static void assert_same_pages(const char *name, const char *printed, long small) {
  print_message("%s, KiB on huge pages and in all, for the buffers and the plan: %s", name, printed);
  const bool for_all = strcmp(huge_pages_mode(), "all") == 0;
  for (int part = 0; part < 2; part++) {
    char *rest = NULL;
    const long huge = strtol(printed, &rest, 10), all = strtol(rest, &rest, 10);
    printed = rest;
    assert_true(all > 8192);
    assert_true(for_all ? huge >= all - small : huge == 0);
  }
}

static void every_backend_and_the_buffers_get_the_same_pages(void **state) {
  (void)state;
  if (strcmp(huge_pages_mode(), "all") != 0 && strcmp(huge_pages_mode(), "none") != 0) skip(); /* the user's setting */
  backend_list backends = {0};
  registry_add_standard(&backends);
  for (const backend_entry *entry = backends.entries; entry < backends.entries + backends.count; entry++) {
    const primefft_backend *backend = entry->descriptor;
    /* fftw-estimate stands for fftw, which would plan for many seconds. */
    const bool is_quick = !(backend->flags & PRIMEFFT_BACKEND_QUADRATIC) && strcmp(backend->name, "fftw") != 0;
    if (entry->origin == ORIGIN_PEER ? !is_quick : strcmp(backend->name, "auto") != 0) continue;
    const long refused = huge_page_faults_refused();
    const char *alone = expect_status(0, RUN_COMMAND(self, backend->name)).out;
    isolated_run run = isolation_run(use_memory, backend, (double)long_prime.n);
    char forked[128];
    assert_non_null(fgets(forked, sizeof forked, run.answer));
    isolation_release(&run);
    if (huge_page_faults_refused() > refused) continue; /* the machine has run short of them */
    /* Static data, the stack and the heap up to its first 2 MiB boundary are on small pages, and a child breaks up the
     * few huge ones that it inherits. */
    assert_same_pages(backend->name, alone, 4096);
    assert_same_pages("in a child", forked, 7168);
  }
  free(backends.entries);
}

static void assert_mode_recorded(const char *tunables, const char *mode) {
  expect_status(0, RUN_COMMAND("env", tunables, PROGRAM, "bench", "--sizes", "5", "--backends", "naive", "--rounds",
                               "6", "--out", "out.csv"));
  char *entry = text_format("\"huge_pages\": \"%s\"", mode);
  assert_contains(file_text("out.json"), entry);
  free(entry);
}

static bool is_on_request_here(void) {
  return strstr(RUN_COMMAND("cat", "/sys/kernel/mm/transparent_hugepage/enabled").out, "[madvise]");
}

static void the_program_treats_all_alike_unless_told_otherwise(void **state) {
  (void)state;
  if (!is_on_request_here()) skip();
  const outcome own = expect_status(0, RUN_COMMAND("env", "GLIBC_TUNABLES=", self, "show"));
  assert_lacks(own.out, "on-request");
  assert_mode_recorded("GLIBC_TUNABLES=", strstr(own.out, "all\n") ? "all" : "none");
  /* Under a sanitizer's malloc this program has turned huge pages off, and its children inherit that. */
  if (strcmp(huge_pages_mode(), "none") == 0) return;
  assert_mode_recorded("GLIBC_TUNABLES=glibc.malloc.hugetlb=0", "on-request");
  const outcome resumed = RUN_COMMAND("env", "GLIBC_TUNABLES=", PROGRAM, "bench", "--sizes", "5,7", "--backends",
                                      "naive", "--rounds", "6", "--out", "out.csv", "--resume");
  assert_contains(expect_status(2, resumed).err, "its huge_pages was \"on-request\"");
}

static void the_users_settings_are_kept(void **state) {
  (void)state;
  const char *added = RUN_COMMAND("env", "GLIBC_TUNABLES=glibc.malloc.tcache_count=3:glibc.malloc.mmap_max=9",
                                  "MALLOC_TOP_PAD_=4096", self, "show")
                          .out;
  assert_contains(added, "glibc.malloc.tcache_count=3:glibc.malloc.mmap_max=9:glibc.malloc.hugetlb=1:");
  assert_lacks(added, "mmap_max=0");
  assert_lacks(added, "top_pad");
  assert_contains(RUN_COMMAND("env", "GLIBC_TUNABLES=glibc.malloc.hugetlb=0", self, "show").out,
                  "[glibc.malloc.hugetlb=0]");
}

int main(int argc, char **argv) {
  huge_pages_share(argv);
  if (argc > 1 && strcmp(argv[1], "show") != 0) return print_pages_of(argv[1]);
  if (argc > 1) {
    put(stdout, "[%s] %s\n", getenv("GLIBC_TUNABLES"), huge_pages_mode());
    return 0;
  }
  self = realpath("/proc/self/exe", NULL);
  const struct CMUnitTest tests[] = {SCRATCH_TEST(every_backend_and_the_buffers_get_the_same_pages),
                                     SCRATCH_TEST(the_program_treats_all_alike_unless_told_otherwise),
                                     SCRATCH_TEST(the_users_settings_are_kept)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
