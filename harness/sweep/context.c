/* Builds the context of a run with Jansson. docs/formats.md lists the keys, which are only ever added. */
#include "sweep/context.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "measure/rounds.h"
#include "results/context_file.h"
#include "support/installation.h"
#include "support/json_text.h"
#include "system/huge_pages.h"
#include "system/machine.h"
#include "system/timer.h"

struct run_context {
  json_t *document;
  double start;
};

/* What is not known is null. */
static json_t *amount_value(double amount) {
  return amount > 0 && isfinite(amount) ? json_integer((json_int_t)amount) : json_null();
}

/* The values, or their names if there are any. */
static json_t *list_value(const size_list *list, const char *const *names) {
  json_t *array = json_array();
  for (const size_t *value = list->values; value < list->values + list->count; value++)
    json_array_append_new(array, names ? json_string(names[*value]) : json_integer((json_int_t)*value));
  return array;
}

static json_t *load_value(void) {
  double load = 0;
  return getloadavg(&load, 1) == 1 ? json_real(round(load * 100) / 100) : json_null();
}

static json_t *date_value(void) {
  const time_t now = time(NULL);
  struct tm utc;
  char date[32];
  const bool known = gmtime_r(&now, &utc) && strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &utc);
  return text_value(known ? date : "");
}

static json_t *options_value(const sweep *job) {
  const measure_settings *settings = &job->settings;
  json_t *options = json_object();
  json_object_set_new(options, "precisions", list_value(&job->precisions, precision_names));
  json_object_set_new(options, "transforms", list_value(&job->transforms, transform_names));
  json_object_set_new(options, "batches", list_value(&job->batches, NULL));
  json_object_set_new(options, "threads", list_value(&job->threads, NULL));
  json_object_set_new(options, "layouts", list_value(&job->layouts, layout_names));
  json_object_set_new(options, "isa", json_string(primefft_isa_name(job->isa)));
  json_object_set_new(options, "timing", json_boolean(settings->timing));
  json_object_set_new(options, "rounds", json_integer((json_int_t)settings->rounds));
  json_object_set_new(options, "slice_seconds", json_real(SLICE_SECONDS));
  json_object_set_new(options, "warm_up_seconds", json_real(WARM_UP_SECONDS));
  if (settings->timing) json_object_set_new(options, "huge_pages", json_string(huge_pages_mode()));
  json_object_set_new(options, "budget_seconds", json_real(settings->budget_seconds));
  json_object_set_new(options, "prime_penalty", json_boolean(job->peers.count > 0));
  json_object_set_new(options, "shard", json_integer((json_int_t)job->shard));
  json_object_set_new(options, "shards", json_integer((json_int_t)job->shards));
  json_object_set_new(options, "sizes", list_value(&job->sizes, NULL));
  return options;
}

static json_t *machine_value(void) {
  struct utsname names;
  char *system = uname(&names) == 0 ? text_format("%s %s %s", names.sysname, names.release, names.machine) : NULL;
  char *instruction_sets = machine_instruction_sets();
  json_t *caches = json_array(), *machine = json_object();
  for (int level = 1; timer_cache_bytes(level); level++)
    json_array_append_new(caches, amount_value((double)timer_cache_bytes(level)));
  json_object_set_new(machine, "cpu", text_value(machine_cpu_name()));
  json_object_set_new(machine, "logical_cores", amount_value((double)sysconf(_SC_NPROCESSORS_ONLN)));
  json_object_set_new(machine, "usable_cores", amount_value((double)machine_usable_cores()));
  json_object_set_new(machine, "instruction_sets", text_value(instruction_sets));
  json_object_set_new(machine, "cache_bytes", caches);
  json_object_set_new(machine, "memory_bytes", amount_value(machine_memory_bytes()));
  json_object_set_new(machine, "frequency_scaling", text_value(timer_frequency_scaling()));
  json_object_set_new(machine, "system", text_value(system ? system : ""));
  free(instruction_sets);
  free(system);
  return machine;
}

static json_t *backends_value(const backend_list *backends) {
  json_t *array = json_array();
  for (const backend_entry *backend = backends->entries; backend < backends->entries + backends->count; backend++)
    json_array_append_new(array,
                          json_pack("{s:o, s:s, s:o}", "name", text_value(backend->descriptor->name), "origin",
                                    backend_origin_name(backend), "version", text_value(backend_version(backend))));
  return array;
}

run_context *context_begin(const sweep *job, char *const *arguments) {
  json_t *document = context_empty(), *words = json_array();
  for (; *arguments; arguments++) json_array_append_new(words, text_value(*arguments));
  json_object_set_new(document, "version", text_value(installation_version()));
  json_object_set_new(document, "date", date_value());
  json_object_set_new(document, "compiler", text_value(installation_compiler()));
  json_object_set_new(document, "compiler_flags", text_value(installation_compiler_flags()));
  json_object_set_new(document, "machine", machine_value());
  json_object_set_new(document, "backends", backends_value(&job->backends));
  json_object_set_new(document, "arguments", words);
  json_object_set_new(document, "seed", json_integer((json_int_t)job->settings.seed));
  json_object_set_new(document, "options", options_value(job));
  json_object_set_new(document, "load_before", load_value());

  run_context *context = allocate(1, sizeof *context);
  *context = (run_context){.document = document, .start = timer_now()};
  return context;
}

void context_end(run_context *context) {
  json_object_set_new(context->document, "load_after", load_value());
  json_object_set_new(context->document, "seconds", json_real(round((timer_now() - context->start) * 100) / 100));
}

json_t *context_json(const run_context *context) { return context->document; }

void context_destroy(run_context *context) {
  json_decref(context->document);
  free(context);
}
