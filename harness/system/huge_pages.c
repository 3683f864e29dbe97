/* Sets up glibc's malloc through GLIBC_TUNABLES, which also reaches the copies of malloc in other namespaces. Then it
 * asks Linux what came of that, since an older glibc or another allocator ignores the settings. */
#include "system/huge_pages.h"

#ifdef __linux__
#include <inttypes.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "support/text.h"

#define TUNABLES "GLIBC_TUNABLES"
#define HUGETLB "glibc.malloc.hugetlb"

/* As on x86-64. The probe is long enough to hold whole pages wherever it starts. */
enum { HUGE_PAGE = 2 << 20, PROBE_BYTES = 4 * HUGE_PAGE };

/* `variable` is the older way to make the same setting. */
static const struct {
  const char *name, *variable, *value;
} settings[] = {
    {HUGETLB, NULL, "1"},
    /* One heap for all blocks. A mapping of its own would begin and end on small pages, most of a table of 3 MiB. */
    {"glibc.malloc.mmap_max", "MALLOC_MMAP_MAX_", "0"},
    /* malloc asks for huge pages only when the heap grows by a whole one. */
    {"glibc.malloc.top_pad", "MALLOC_TOP_PAD_", "0x200000"},
    /* The heap never shrinks, so a peer that allocates in each call does not pay for page faults in each. */
    {"glibc.malloc.trim_threshold", "MALLOC_TRIM_THRESHOLD_", "0x7fffffffffffffff"}};

/* The rest of the variable from the tunable's value on, or NULL. As for glibc, the last one counts. */
static const char *tunable_value(const char *name) {
  const char *value = NULL;
  const size_t length = strlen(name);
  for (const char *item = getenv(TUNABLES); item; item = strchr(item, ':')) {
    item += *item == ':';
    if (strncmp(item, name, length) == 0 && item[length] == '=') value = item + length + 1;
  }
  return value;
}

/* Returns only if that fails. */
static void restart_with_settings(char *const *arguments) {
  const char *own = getenv(TUNABLES);
  char *tunables = text_copy(own ? own : ""), *program = realpath("/proc/self/exe", NULL);
  for (size_t i = 0; i < COUNT_OF(settings); i++)
    if (!tunable_value(settings[i].name) && !(settings[i].variable && getenv(settings[i].variable)))
      text_append(&tunables, "%s%s=%s", *tunables ? ":" : "", settings[i].name, settings[i].value);
  if (program && setenv(TUNABLES, tunables, 1) == 0) (void)execv(program, arguments);
  free(program);
  free(tunables);
}

static bool has_field_over(const char *line, const char *name, long limit) {
  return strncmp(line, name, strlen(name)) == 0 && strtol(line + strlen(name), NULL, 10) > limit;
}

/* Whether Linux would put a huge page in the middle of a probe: a transparent one, or one from hugetlbfs. */
static bool gets_huge_pages(uintptr_t probe) {
  FILE *mappings = fopen("/proc/self/smaps", "r");
  if (!mappings) return false;
  const uintptr_t address = probe + PROBE_BYTES / 2;
  bool inside = false, huge = false;
  char *line = NULL;
  for (size_t capacity = 0; getline(&line, &capacity, mappings) > 0;) {
    char *rest = NULL;
    const uintmax_t start = strtoumax(line, &rest, 16);
    if (*rest == '-')
      inside = start <= address && address < strtoumax(rest + 1, NULL, 16);
    else if (inside)
      huge |= has_field_over(line, "THPeligible:", 0) ||
              has_field_over(line, "KernelPageSize:", sysconf(_SC_PAGESIZE) / 1024);
  }
  free(line);
  (void)fclose(mappings);
  return huge;
}

static bool malloc_gets_them(void) {
  void *probe = malloc(PROBE_BYTES);
  const bool huge = probe && gets_huge_pages((uintptr_t)probe);
  free(probe);
  return huge;
}

static bool a_request_gets_them(void) {
  void *probe = mmap(NULL, PROBE_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (probe == MAP_FAILED) return false;
  const bool huge = madvise(probe, PROBE_BYTES, MADV_HUGEPAGE) == 0 && gets_huge_pages((uintptr_t)probe);
  (void)munmap(probe, PROBE_BYTES);
  return huge;
}

/* The heap begins on small pages, and so does a child's part of it. A block that is never used keeps plans off them. */
static void skip_to_a_new_page(void) {
  static void *volatile unused[2]; /* for the program, and for a child */
  unused[unused[0] != NULL] = malloc(HUGE_PAGE);
}

void huge_pages_share(char *const *arguments) {
  /* A privileged program loses the variable, and would restart for ever. */
  if (!tunable_value(HUGETLB) && !getauxval(AT_SECURE)) restart_with_settings(arguments);
  const char *wanted = tunable_value(HUGETLB);
  if (wanted && strtoul(wanted, NULL, 0) == 0) return; /* the user wants an ordinary program's memory */

  skip_to_a_new_page();
  if (!malloc_gets_them()) (void)prctl(PR_SET_THP_DISABLE, 1UL, 0UL, 0UL, 0UL);
}

const char *huge_pages_mode(void) {
  if (malloc_gets_them()) return "all";
  if (a_request_gets_them()) return "on-request";
  return access("/proc/self/smaps", R_OK) == 0 ? "none" : "unknown";
}

void huge_pages_drop_inherited(void) {
#ifdef __GLIBC__
  (void)malloc_trim(0);
#endif
  skip_to_a_new_page();
}

#else
void huge_pages_share(char *const *arguments) { (void)arguments; }
const char *huge_pages_mode(void) { return "unknown"; }
void huge_pages_drop_inherited(void) {}
#endif
