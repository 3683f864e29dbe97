/* Facts from the build, and paths relative to the running executable. */
#include "support/installation.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "build_facts.h"
#include "build_version.h"
#include "support/text.h"

const char *installation_version(void) { return BUILD_VERSION; }
const char *installation_compiler(void) { return BUILD_COMPILER; }
const char *installation_compiler_flags(void) { return BUILD_COMPILER_FLAGS; }

static char *executable_path(void) {
#ifdef __APPLE__
  char path[PATH_MAX];
  uint32_t size = sizeof path;
  return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
#else
  return realpath("/proc/self/exe", NULL);
#endif
}

static char *beside_executable(const char *relative_path) {
  char *executable = executable_path();
  if (!executable) return NULL;
  char *path = text_format("%.*s/%s", (int)(strrchr(executable, '/') - executable), executable, relative_path);
  char *found = realpath(path, NULL);
  free(path);
  free(executable);
  return found;
}

static char *find_part(const char *in_build_tree, const char *when_installed) {
  char *path = beside_executable(in_build_tree);
  return path ? path : beside_executable(when_installed);
}

char *installation_peers_folder(void) { return find_part("peers", INSTALLED_PEERS_FOLDER); }
char *installation_plots_folder(void) { return find_part("plot-scripts", INSTALLED_PLOTS_FOLDER); }

char *installation_reference_file(void) {
  return find_part("reference/fftwl.so", INSTALLED_REFERENCE_FOLDER "/fftwl.so");
}
