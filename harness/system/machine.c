/* Asks the operating system about the processor and the memory. */
#include "system/machine.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>
#ifdef __APPLE__
#include <sys/sysctl.h>
#endif

#include "primefft.h"
#include "support/text.h"

enum { LINE_BYTES = 256 };

#ifdef __APPLE__
static char *cpu_model(void) {
  char model[LINE_BYTES] = "";
  size_t size = sizeof model - 1;
  return sysctlbyname("machdep.cpu.brand_string", model, &size, NULL, 0) == 0 ? text_copy(model) : NULL;
}
#else
/* The first value of that name, as a new string, or NULL. */
static char *cpuinfo_value(const char *name) {
  FILE *file = fopen("/proc/cpuinfo", "r");
  if (!file) return NULL;
  char line[LINE_BYTES], *value = NULL;
  while (!value && fgets(line, sizeof line, file)) {
    char *rest = line;
    if (strcmp(text_next_item(&rest, ":"), name) == 0 && rest) value = text_copy(text_trim(rest));
  }
  (void)fclose(file);
  return value;
}

static char *cpu_model(void) {
  char *model = cpuinfo_value("model name");
  if (model) return model;
  /* Arm processors have numbers for a name. */
  char *implementer = cpuinfo_value("CPU implementer"), *part = cpuinfo_value("CPU part");
  if (implementer && part) model = text_format("Arm implementer %s part %s", implementer, part);
  free(implementer);
  free(part);
  return model;
}
#endif

const char *machine_cpu_name(void) {
  static char *name;
  if (!name) name = cpu_model();
  struct utsname system;
  if (!name) name = text_copy(uname(&system) == 0 ? system.machine : "");
  return name;
}

#ifdef __linux__
/* cgroup v2 gives the microseconds allowed, or "max", and those of the period. */
static double quota_in_cores(void) {
  FILE *file = fopen("/sys/fs/cgroup/cpu.max", "r");
  if (!file) return INFINITY;
  char line[LINE_BYTES] = "", *rest = line;
  const double allowed = fgets(line, sizeof line, file) ? strtod(line, &rest) : 0;
  (void)fclose(file);
  return allowed > 0 ? allowed / strtod(rest, NULL) : (double)INFINITY;
}
#endif

size_t machine_usable_cores(void) {
  double cores = (double)sysconf(_SC_NPROCESSORS_ONLN);
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) cores = CPU_COUNT(&allowed);
  cores = fmin(cores, quota_in_cores());
#endif
  return cores > 1 ? (size_t)cores : 1;
}

double machine_memory_bytes(void) {
  const long pages = sysconf(_SC_PHYS_PAGES), page_bytes = sysconf(_SC_PAGESIZE);
  return pages > 0 && page_bytes > 0 ? (double)pages * (double)page_bytes : (double)INFINITY;
}

char *machine_instruction_sets(void) {
  char *list = NULL;
  for (primefft_isa isa = PRIMEFFT_ISA_SCALAR; primefft_isa_name(isa); isa++)
    if (primefft_isa_available(isa)) text_append(&list, "%s%s", list ? ", " : "", primefft_isa_name(isa));
  return list;
}
