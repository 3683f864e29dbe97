/* Loads the reference's DFT on first use. A program that links long_dft.c itself never gets this file. */
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "long_dft.h"
#include "support/installation.h"
#include "support/text.h"

static const long_dft *load(void) {
  char *path = installation_reference_file();
  if (!path) {
    complain("cannot check results: reference/fftwl.so is missing from this build or installation");
    return NULL;
  }
  void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  void *symbol = handle ? dlsym(handle, "primefft_long_dft") : NULL;
  const long_dft *(*entry)(void) = NULL;
  memcpy(&entry, &symbol, sizeof entry); /* ISO C has no cast from data to functions */
  if (!entry) complain("cannot check results: the reference does not load: %s", dlerror());
  free(path);
  return entry ? entry() : NULL;
}

const long_dft *primefft_long_dft(void) {
  static const long_dft *loaded;
  if (!loaded) loaded = load();
  return loaded;
}
