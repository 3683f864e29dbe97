/* The backends that a command can run: the library's own, the peers found beside the program, and users' plugins. */
#ifndef HARNESS_REGISTRY_H
#define HARNESS_REGISTRY_H

#include <stdbool.h>
#include <stdlib.h>

#include "primefft_backend.h"
#include "results/row.h"
#include "system/isolation.h"

/* glibc's dlmopen() gives a plugin its own copy of every library. A sanitizer's run time cannot be loaded twice. */
#if defined(__GLIBC__) && !defined(HARNESS_SANITIZED)
#define REGISTRY_HAS_NAMESPACES 1
#else
#define REGISTRY_HAS_NAMESPACES 0
#endif

typedef enum backend_origin { ORIGIN_BUILT_IN, ORIGIN_PEER, ORIGIN_PLUGIN } backend_origin;

typedef struct backend_entry {
  const primefft_backend *descriptor;
  backend_origin origin;
} backend_entry;

/* Start from zeros, and free `entries`. Plugins stay loaded until the program ends. */
typedef struct backend_list {
  backend_entry *entries;
  size_t count;
} backend_list;

/* Adds the built-in backends and the peers. A peer that does not load is reported and left out. */
void registry_add_standard(backend_list *list);

/* NULL if it is not there. */
const backend_entry *registry_find(const backend_list *list, const char *name);

bool registry_has_plugin(const backend_list *list);

/* The next three return false after a message. This one tries the plugin in a child process first. */
bool registry_add_plugin(backend_list *list, const char *path);

/* For an isolated task: loads a plugin so that it shares no code or data with any other, where the system can. */
bool registry_add_apart(backend_list *list, const char *path);

/* Keeps only the backends of a comma list, in its order. */
bool registry_select(backend_list *list, const char *names);

/* How to get a peer that is not in the list; NULL if it is there, or is no peer of ours. */
const char *registry_how_to_get(const backend_list *list, const char *name);

const char *backend_origin_name(const backend_entry *backend);

/* Empty when the backend does not tell. */
const char *backend_version(const backend_entry *backend);

/* An `ok` row with nothing measured yet. */
result_row backend_start_row(const backend_entry *backend, const primefft_problem *problem);

/* Makes this very entry the suspect of an isolated task. */
void backend_announce(const backend_entry *backend, stage now);

#endif
