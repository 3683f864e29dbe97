/* The one list of built-in backends. The program and the tests read it through primefft_builtin_backend().
 *
 * To add a backend, write a file in this folder, as naive.c is written, and give the first argument of its PF_BACKEND a
 * line here. Each file has the same order: the method and where its steps run; its kernel, if that is its own; how to
 * build a plan; what it offers to `auto`, if anything; plan(), which refuses what it cannot do; and PF_BACKEND. */
#include "primefft_backend.h"

// clang-format off
#define EACH_BACKEND(X) \
  X(automatic) \
  X(naive) \
  X(direct) \
  X(rader_fft) \
  X(chirpz_fft) \
  X(rader_winograd) \
  X(chirpz_winograd) \
  X(winograd_min) \
  X(mixed_radix) \
  X(pfa) \
  X(wfta) \
  /* end of the list */
// clang-format on

#define DECLARE(id) extern const primefft_backend pf_##id##_backend;
#define ADDRESS(id) &pf_##id##_backend,

EACH_BACKEND(DECLARE)
static const primefft_backend *const backends[] = {EACH_BACKEND(ADDRESS)};

const primefft_backend *primefft_builtin_backend(size_t index) {
  return index < sizeof backends / sizeof(const primefft_backend *) ? backends[index] : NULL;
}

const char *primefft_backend_name(size_t index) {
  const primefft_backend *backend = primefft_builtin_backend(index);
  return backend ? backend->name : NULL;
}
