/* Where the figures come from: the machine, the versions and the noise of a run. */
#include <math.h>
#include <stdlib.h>

#include "findings/conditions.h"
#include "findings/contents.h"
#include "report/parts.h"
#include "results/backends.h"

/* Each value that the sweeps have for a text or a whole number, once, as a new string. NULL if they have none. */
static char *values_of(const stored_run *run, const char *group, const char *key) {
  char *list = NULL;
  for (size_t i = 0; i < json_array_size(run->sweeps); i++) {
    const json_t *value = run_value(run, i, group, key);
    char *number = json_is_number(value) ? text_format("%.0f", json_number_value(value)) : NULL;
    list_add_once(&list, number ? number : json_string_value(value));
    free(number);
  }
  return list;
}

/* Leaves out what is unknown. */
static void write_fact(page *out, const char *name, const char *text) {
  if (!text) return;
  page_element(out, "dt", "%s", name);
  page_element(out, "dd", "%s", text);
  put(out->html, "\n");
}

static void write_and_free(page *out, const char *name, char *text) {
  write_fact(out, name, text);
  free(text);
}

static char *machine_of(const stored_run *run) {
  char *text = processors_of(table_rows(&run->table));
  if (!text) text = text_copy("an unknown processor");
  char *cores = values_of(run, "machine", "logical_cores"), *system = values_of(run, "machine", "system");
  if (cores) text_append(&text, ", %s logical cores", cores);
  if (system) text_append(&text, ", %s", system);
  free(cores);
  free(system);
  return text;
}

static char *versions_of(row_span rows) {
  char *versions = NULL, *isas = our_instruction_sets(rows), *others = NULL, *text = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    const bool is_ours = backend_is_ours(row->backend);
    if (is_ours || backend_is_peer(row->backend)) {
      list_add_once(is_ours ? &versions : &others, row->version);
    } else if (row->version) {
      char *plugin = text_format("%s %s", row->backend, row->version);
      list_add_once(&others, plugin);
      free(plugin);
    }
  }
  if (versions) text_append(&text, "primefft %s%s%s", versions, isas ? " on " : "", isas ? isas : "");
  if (others) text_append(&text, "%s%s", text ? "; " : "", others);
  free(versions);
  free(isas);
  free(others);
  return text;
}

static char *noise_in_words(const stored_run *run) {
  const run_noise noise = noise_of(run);
  char *text = NULL;
  if (!isnan(noise.median_width))
    text_append(&text, "Half of the 95%% intervals are within ±%.1f%%, and nine in ten within ±%.1f%%. ",
                noise.median_width, noise.high_width);
  if (!isnan(noise.repeat_gap))
    text_append(&text, "auto and the method that it runs, timed apart, agree within %.1f%% nine times in ten. ",
                noise.repeat_gap);
  const double before = noise.load_before, after = noise.load_after;
  if (!isnan(before + after))
    text_append(&text, "The load average was %s%.2f before and %.2f after.",
                json_array_size(run->sweeps) > 1 ? "up to " : "", before, after);
  return text;
}

void write_threads_warning(page *out, const stored_run *run) {
  const crowding found = crowding_of(run);
  if (found.threads > 0)
    page_element(out, "p class=\"alarm\"",
                 "Warning: %.0f threads are more than the usable cores (%.0f), so their times say little.",
                 found.threads, found.cores);
}

void write_run_in_brief(page *out, const stored_run *run) {
  put(out->html, "<dl>\n");
  write_and_free(out, "Machine", machine_of(run));
  write_and_free(out, "Versions", versions_of(table_rows(&run->table)));
  write_and_free(out, "Noise", noise_in_words(run));
  put(out->html, "</dl>\n");
  if (span_find(table_rows(&run->table), BASELINE_BACKEND))
    put(out->html, "<p class=\"remark\">FFTW's version names the instruction sets that it was built for. Where ours "
                   "are wider, part of the speed-up comes from them.</p>\n");
}

static void write_commands(page *out, const stored_run *run) {
  enum { MOST_COMMANDS = 10 }; /* a run of many shards has one for each */
  const size_t sweeps = json_array_size(run->sweeps);
  for (size_t sweep = 0; sweep < sweeps && sweep < MOST_COMMANDS; sweep++) {
    const json_t *words = run_value(run, sweep, NULL, "arguments");
    const double seconds = json_number_value(run_value(run, sweep, NULL, "seconds"));
    if (!words) continue;
    char *text = text_copy("primefft bench");
    for (size_t i = 0; i < json_array_size(words); i++)
      if (json_is_string(json_array_get(words, i)))
        text_append(&text, " %s", json_string_value(json_array_get(words, i)));
    if (seconds > 0) text_append(&text, " (%.0f s)", seconds);
    write_and_free(out, "Command", text);
  }
  if (sweeps > MOST_COMMANDS) write_and_free(out, "Command", text_format("and %zu more", sweeps - MOST_COMMANDS));
}

void write_run_in_full(page *out, const stored_run *run) {
  put(out->html, "<dl>\n");
  write_fact(out, "Results", run->files);
  write_fact(out, "Date", run_date(run));
  write_commands(out, run);
  write_and_free(out, "Rounds of timing", values_of(run, "options", "rounds"));
  write_and_free(out, "Compiler", values_of(run, NULL, "compiler"));
  write_and_free(out, "Flags", values_of(run, NULL, "compiler_flags"));
  write_and_free(out, "Instruction sets", values_of(run, "machine", "instruction_sets"));
  write_and_free(out, "Frequency scaling", values_of(run, "machine", "frequency_scaling"));
  write_fact(out, "Published counts",
             "I. Selesnick and C. S. Burrus, Automatic Generation of Prime Length FFT Programs (Connexions col10596); "
             "C. S. Burrus (ed.), Fast Fourier Transforms (Connexions col10550)");
  put(out->html, "</dl>\n");
  if (json_array_size(run->sweeps) == 0)
    put(out->html, "<p class=\"remark\">No .json file with the context lay beside the results.</p>\n");
}
