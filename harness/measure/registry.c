/* Loads plugins and peers, each with its own symbols (MKL exports FFTW's), and checks what they offer. */
#include "measure/registry.h"

#include <dirent.h>
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "results/backends.h"
#include "results/problem_key.h"
#include "support/installation.h"
#include "support/suggestion.h"
#include "support/text.h"
#include "system/machine.h"

enum { MAX_NAME_BYTES = 64 };

const backend_entry *registry_find(const backend_list *list, const char *name) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->entries[i].descriptor->name, name) == 0) return &list->entries[i];
  return NULL;
}

bool registry_has_plugin(const backend_list *list) {
  for (size_t i = 0; i < list->count; i++)
    if (list->entries[i].origin == ORIGIN_PLUGIN) return true;
  return false;
}

static void append(backend_list *list, backend_entry backend) {
  list->entries = grow(list->entries, list->count, sizeof backend);
  list->entries[list->count++] = backend;
}

/* A name is a row's key, so it must come back unchanged from a results file. */
static bool is_good_name(const char *name) {
  char *printable = text_printable(name);
  const bool good = *name && strlen(name) <= MAX_NAME_BYTES && strcmp(text_trim(printable), name) == 0;
  free(printable);
  return good;
}

static bool check_descriptor(const backend_list *list, const primefft_backend *descriptor, const char *path) {
  if (descriptor->interface_version != PRIMEFFT_INTERFACE_VERSION)
    return FAIL("%s was built for interface version %u, and this program has version %d", path,
                (unsigned)descriptor->interface_version, PRIMEFFT_INTERFACE_VERSION);
  if (!descriptor->name || !is_good_name(descriptor->name))
    return FAIL("%s: a backend's name must be 1 to %d bytes of printable UTF-8, with no space at either end", path,
                MAX_NAME_BYTES);
  if (!descriptor->plan) return FAIL("%s: the backend '%s' has no plan function", path, descriptor->name);
  if (registry_find(list, descriptor->name))
    return FAIL("%s: there already is a backend named '%s'", path, descriptor->name);
  return true;
}

/* NULL after a message. */
static void *open_shared_object(const char *path, bool apart) {
  /* Without a slash, dlopen() would search the system's libraries. */
  char *explicit_path = text_format("%s%s", strchr(path, '/') ? "" : "./", path);
#if REGISTRY_HAS_NAMESPACES
  void *handle = apart ? dlmopen(LM_ID_NEWLM, explicit_path, RTLD_NOW) : dlopen(explicit_path, RTLD_NOW | RTLD_LOCAL);
#else
  (void)apart;
  void *handle = dlopen(explicit_path, RTLD_NOW | RTLD_LOCAL);
#endif
  free(explicit_path);
  if (!handle) complain("cannot load %s: %s", path, dlerror());
  return handle;
}

static bool add_plugin(backend_list *list, void *handle, const char *path, backend_origin origin) {
  if (!handle) return false;
  void *symbol = dlsym(handle, "primefft_plugin");
  if (!symbol) return FAIL("%s is not a plugin: it does not export primefft_plugin", path);
  primefft_plugin_function *plugin = NULL;
  memcpy(&plugin, &symbol, sizeof plugin); /* ISO C has no cast from data to functions */
  if (!plugin(0)) return FAIL("%s holds no backends", path);
  for (size_t i = 0; plugin(i); i++) {
    if (!check_descriptor(list, plugin(i), path)) return false;
    append(list, (backend_entry){plugin(i), origin});
  }
  return true;
}

static int is_shared_object(const struct dirent *entry) { return text_ends_with(entry->d_name, ".so"); }

void registry_add_standard(backend_list *list) {
  for (size_t i = 0; primefft_builtin_backend(i); i++)
    append(list, (backend_entry){primefft_builtin_backend(i), ORIGIN_BUILT_IN});

  char *folder = installation_peers_folder();
  struct dirent **files = NULL;
  const int count = folder ? scandir(folder, &files, is_shared_object, alphasort) : 0;
  for (int i = 0; i < count; i++) {
    char *path = text_format("%s/%s", folder, files[i]->d_name);
    if (!add_plugin(list, open_shared_object(path, false), path, ORIGIN_PEER))
      complain("going on without the peer %s", files[i]->d_name);
    free(path);
    free(files[i]);
  }
  free(files);
  free(folder);
}

/* Does all that the program itself will ever do with the plugin, and answers "loaded" if that went well. */
static void rehearse_loading(const void *path, FILE *answer) {
  isolation_announce(path, STAGE_LOADING);
  void *handle = open_shared_object(path, false);
  backend_list list = {0};
  const bool loaded = add_plugin(&list, handle, path, ORIGIN_PLUGIN);
  for (size_t i = 0; loaded && i < list.count; i++) {
    const char *summary = list.entries[i].descriptor->summary;
    free(text_format("%s %s", backend_version(&list.entries[i]), summary ? summary : ""));
  }
  free(list.entries);
  if (!loaded) return;
  isolation_announce(path, STAGE_UNLOADING);
  (void)dlclose(handle);
  put(answer, "loaded");
}

/* A banner that the plugin prints as it loads must not land among results on standard output. */
static bool add_plugin_quietly(backend_list *list, const char *path) {
  (void)fflush(stdout);
  const int results = dup(STDOUT_FILENO);
  if (results >= 0) (void)dup2(STDERR_FILENO, STDOUT_FILENO);
  const bool ok = add_plugin(list, open_shared_object(path, false), path, ORIGIN_PLUGIN);
  if (results < 0) return ok;
  (void)fflush(stdout);
  (void)dup2(results, STDOUT_FILENO);
  (void)close(results);
  return ok;
}

bool registry_add_plugin(backend_list *list, const char *path) {
  isolated_run run = isolation_run(rehearse_loading, path, 0);
  if (run.fault) complain("cannot use %s: it %s", path, run.fault);
  const bool loads = !run.fault && fgetc(run.answer) != EOF;
  isolation_release(&run);
  return loads && add_plugin_quietly(list, path);
}

bool registry_add_apart(backend_list *list, const char *path) {
  return add_plugin(list, open_shared_object(path, true), path, ORIGIN_PLUGIN);
}

const char *registry_how_to_get(const backend_list *list, const char *name) {
  return registry_find(list, name) ? NULL : peer_how_to_get(name);
}

static bool refuse_name(const backend_list *list, const char *name) {
  const char **names = allocate(list->count + 1, sizeof *names), *how_to_get = registry_how_to_get(list, name);
  for (size_t i = 0; i < list->count; i++) names[i] = list->entries[i].descriptor->name;
  char *known = names_join(names), *suggestion = how_to_get ? text_copy("") : suggestion_for(name, names);
  complain("unknown backend '%.100s'%s; the known ones are %s", name, suggestion, known);
  if (how_to_get) complain("to get %s, %s", name, how_to_get);
  free(suggestion);
  free(known);
  free((void *)names);
  return false;
}

bool registry_select(backend_list *list, const char *names) {
  backend_list chosen = {0};
  char *copy = text_copy(names), *rest = copy;
  bool ok = true;
  for (const char *name = NULL; ok && (name = text_next_item(&rest, ","));) {
    const backend_entry *backend = registry_find(list, name);
    if (!backend)
      ok = refuse_name(list, name);
    else if (!registry_find(&chosen, name))
      append(&chosen, *backend);
  }
  free(copy);
  free(list->entries);
  *list = chosen;
  return ok;
}

const char *backend_origin_name(const backend_entry *backend) {
  static const char *const names[] = {"built-in", "peer", "plugin"};
  return names[backend->origin];
}

const char *backend_version(const backend_entry *backend) {
  if (backend->origin == ORIGIN_BUILT_IN) return installation_version();
  const char *version = backend->descriptor->version ? backend->descriptor->version() : NULL;
  return version ? version : "";
}

result_row backend_start_row(const backend_entry *backend, const primefft_problem *problem) {
  result_row row = problem_key(problem, NULL);
  row_set_text(&row.backend, backend->descriptor->name);
  row_set_text(&row.version, backend_version(backend));
  row_set_text(&row.cpu, machine_cpu_name());
  return row;
}

void backend_announce(const backend_entry *backend, stage now) {
  /* Our own backends and the peers do not hang, and may take minutes over a plan. */
  if (backend->origin == ORIGIN_PLUGIN)
    isolation_announce(backend, now);
  else
    isolation_announce_untimed(backend, now);
}
