/* A service follows a series by its name. So a name holds all that would make two values incomparable: the row's key,
 * the instruction set, and the peer of a relative time. FFTW's instruction set is left out, as it is that of whichever
 * plan won its timing in this run. */
#include "compare/trackers.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>

#include "results/backends.h"

/* What is unknown is NaN. */
typedef struct metric {
  const char *slug, *unit;
  double value, low, high;
} metric;

enum { LATENCY, RELATIVE_TIME, FLOPS, ERROR_L2, METRICS };

typedef struct series {
  char *name, *relative_slug;
  metric metrics[METRICS];
  bool has_peer;
} series;

static series series_of(result_table *table, const result_row *row, const compare_settings *settings) {
  const result_row *peer = NULL;
  for (const char *const *name = settings->peers; *name && !peer; name++) peer = timed_beside(table, row, *name);
  series result = {.name = text_format("%s/%s/%s/n=%zu", row->backend, precision_names[row->precision],
                                       transform_names[row->transform], row->n),
                   .metrics = {[LATENCY] = {"latency", "ns", row->time_ns, row->time_lo_ns, row->time_hi_ns},
                               [RELATIVE_TIME] = {.value = NAN},
                               [FLOPS] = {"flops", "operations", row->flops, NAN, NAN},
                               [ERROR_L2] = {"error-l2", "relative error", row->err_l2, NAN, NAN}}};
  if (row->batch > 1) text_append(&result.name, "/batch=%zu", row->batch);
  if (row->layout != LAYOUT_ROWS) text_append(&result.name, "/%s", layout_names[row->layout]);
  if (row->threads > 1) text_append(&result.name, "/threads=%zu", row->threads);
  if (row->isa && !backend_times_its_plans(row->backend)) text_append(&result.name, "/%s", row->isa);
  if (peer && peer != row) {
    result.relative_slug = text_format("time-over-%s", peer->backend);
    result.metrics[RELATIVE_TIME] = (metric){result.relative_slug, "ratio", row->time_ns / peer->time_ns,
                                             row->time_lo_ns / peer->time_hi_ns, row->time_hi_ns / peer->time_lo_ns};
  }
  result.has_peer = peer != NULL;
  return result;
}

static bool has_interval(const metric *entry) {
  return isfinite(entry->high) && entry->low <= entry->value && entry->value <= entry->high;
}

static void add_github(json_t *document, const result_row *row, const series *values, const metric *entry) {
  /* The action alerts on every series alike, and would on the nanoseconds of a slower machine. */
  if (entry == &values->metrics[LATENCY] && values->has_peer) return;
  json_t *item = json_pack("{s:s++, s:s, s:f}", "name", values->name, " ", entry->slug, "unit", entry->unit, "value",
                           entry->value);
  if (has_interval(entry)) json_object_set_new(item, "range", json_sprintf("± %.3g", (entry->high - entry->low) / 2));
  if (row->plan) json_object_set_new(item, "extra", json_string(row->plan));
  json_array_append_new(document, item);
}

static void add_bencher(json_t *document, const series *values, const metric *entry) {
  json_t *item = json_pack("{s:f}", "value", entry->value);
  if (has_interval(entry)) {
    json_object_set_new(item, "lower_value", json_real(entry->low));
    json_object_set_new(item, "upper_value", json_real(entry->high));
  }
  if (!json_object_get(document, values->name)) json_object_set_new(document, values->name, json_object());
  json_object_set_new(json_object_get(document, values->name), entry->slug, item);
}

/* The kind of `document`, which it releases, tells the service. */
static void print_rows(json_t *document, result_table *table, const compare_settings *settings, FILE *stream) {
  for (size_t i = 0; i < table->count; i++) {
    const result_row *row = &table->rows[i];
    if (row->status != ROW_OK) continue;
    const series values = series_of(table, row, settings);
    for (const metric *entry = values.metrics; entry < values.metrics + METRICS; entry++) {
      if (!isfinite(entry->value)) continue;
      if (json_is_array(document))
        add_github(document, row, &values, entry);
      else
        add_bencher(document, &values, entry);
    }
    free(values.name);
    free(values.relative_slug);
  }
  (void)json_dumpf(document, stream, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
  put(stream, "\n");
  json_decref(document);
}

void trackers_print_github(result_table *table, const compare_settings *settings, FILE *stream) {
  print_rows(json_array(), table, settings, stream);
}

void trackers_print_bencher(result_table *table, const compare_settings *settings, FILE *stream) {
  print_rows(json_object(), table, settings, stream);
}
