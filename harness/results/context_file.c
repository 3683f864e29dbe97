/* Reads a context file, and replaces it together with its rows. */
#include "results/context_file.h"

#include <stdlib.h>
#include <unistd.h>

#include "results/earlier.h"
#include "support/files.h"
#include "support/input_file.h"

/* Far above any context; it keeps a wrong file from exhausting the memory. */
enum { MAX_MEGABYTES = 1024 };

json_t *context_empty(void) { return json_pack("{s:i}", "format", results_format()); }

json_t *context_file_read(const char *csv_path) {
  char *path = context_path(csv_path);
  const bool exists = access(path, F_OK) == 0;
  char *text = exists ? input_file_read(path, MAX_MEGABYTES) : NULL;
  json_t *context = text ? json_loads(text, 0, NULL) : NULL;
  free(text);
  if (!json_is_object(context)) {
    if (exists) complain("%s is not a context file, and is ignored", path);
    json_decref(context);
    context = NULL;
  }
  free(path);
  return context;
}

bool context_file_probe(const journal *rows, const char *csv_path) {
  char *path = context_path(csv_path);
  const bool ok = !rows->file.partial_path || (output_file_probe(path) && earlier_probe(csv_path));
  free(path);
  return ok;
}

static bool write_unfinished(output_file *file, const json_t *context, const char *csv_path) {
  char *path = context_path(csv_path);
  const bool is_open = output_file_open(file, path);
  free(path);
  if (!is_open) return false;
  (void)json_dumpf(context, file->stream, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
  put(file->stream, "\n");
  return output_file_flush(file);
}

bool context_file_write(const json_t *context, const char *csv_path) {
  output_file file;
  const bool ok = write_unfinished(&file, context, csv_path) && output_file_commit(&file);
  output_file_discard(&file);
  return ok;
}

/* Rows that the new file starts with, as after --resume, are not lost. */
static bool keep_earlier(journal *rows, const char *csv_path) {
  const bool has_other_rows = !output_file_is_in_place(&rows->file);
  if (has_other_rows && file_continues(rows->file.partial_path, csv_path)) return true;
  char *json_path = context_path(csv_path);
  const bool ok = earlier_keep(csv_path, has_other_rows, json_path, &rows->kept_path);
  free(json_path);
  return ok;
}

bool context_file_commit(const json_t *context, journal *rows, const char *csv_path) {
  if (!rows->file.partial_path) return journal_commit(rows);
  char *interim_path = context_path(rows->file.partial_path);
  output_file file;
  const bool ok = write_unfinished(&file, context, csv_path) && keep_earlier(rows, csv_path) && journal_commit(rows) &&
                  output_file_commit(&file);
  if (ok) unlink(interim_path);
  output_file_discard(&file);
  free(interim_path);
  return ok;
}
