/* The partial file only ever changes by a rename, or by one write() of whole rows at its end. So at any moment that
 * the program may be killed, it holds every row that was finished. */
#include "results/journal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "results/context_path.h"
#include "results/csv.h"
#include "results/earlier.h"
#include "support/files.h"

static bool cannot_write(const journal *log) { return FAIL("cannot write %s: %s", log->file.path, strerror(errno)); }

bool journal_open(journal *log, const char *path, bool resumes) {
  *log = (journal){.resumes = resumes};
  return output_file_claim(&log->file, path) &&
         (!resumes || log->file.partial_path || FAIL("--resume needs a file to continue, and '%s' is none", path));
}

const char *journal_earlier_rows(const journal *log) {
  if (!log->resumes) return NULL;
  if (file_has_content(log->file.partial_path)) return log->file.partial_path;
  return file_has_content(log->file.path) ? log->file.path : NULL;
}

/* The rows take their context along, and an older pair of that name is kept. */
static bool set_aside(const journal *log) {
  char *aside = text_format("%s.abandoned", log->file.path), *older = NULL;
  char *context = context_path(log->file.partial_path), *context_aside = context_path(aside);
  const bool ok = earlier_keep(aside, true, context_aside, &older) &&
                  (rename(log->file.partial_path, aside) == 0 || cannot_write(log));
  if (ok && rename(context, context_aside) != 0) unlink(context_aside);
  if (ok) complain("starting afresh, as there is no --resume; the rows of an unfinished run are now in %s", aside);
  if (ok && older) complain("those of the unfinished run before it are in %s", older);
  free(context_aside);
  free(context);
  free(older);
  free(aside);
  return ok;
}

/* A file system without hard links shows the rows under the partial name alone. */
static void give_second_name(const output_file *file, const char *spare_path) {
  if (link(file->partial_path, spare_path) == 0 && rename(spare_path, file->path) != 0) unlink(spare_path);
}

bool journal_begin(journal *log, const result_table *table) {
  output_file *file = &log->file, next;
  log->saved_rows = table->count;
  if (!file->partial_path) {
    csv_write_table(file->stream, table, true, 0);
    return output_file_flush(file);
  }
  const bool shows_rows = access(file->path, F_OK) != 0 || (log->resumes && output_file_is_in_place(file));
  if (!output_file_open(&next, file->partial_path)) return false;
  csv_write_table(next.stream, table, true, 0);
  bool ok = (fflush(next.stream) == 0 && !ferror(next.stream) && fsync(fileno(next.stream)) == 0) || cannot_write(log);
  if (ok && !log->resumes && file_has_content(file->partial_path)) ok = set_aside(log);
  ok = ok && (rename(next.partial_path, file->partial_path) == 0 || cannot_write(log));
  if (ok) {
    FILE *replaced = file->stream; /* each stream holds the lock on its own file */
    file->stream = next.stream;
    next.stream = replaced;
    log->saved_bytes = ftello(file->stream);
    if (shows_rows) give_second_name(file, next.partial_path);
    output_file_close(&next);
  }
  output_file_discard(&next);
  return ok;
}

static bool append_bytes(journal *log, const char *bytes, size_t size) {
  const int descriptor = fileno(log->file.stream);
  for (size_t done = 0; done < size;) {
    const ssize_t written = write(descriptor, bytes + done, size - done);
    if (written < 0 && errno != EINTR) {
      cannot_write(log);
      if (ftruncate(descriptor, log->saved_bytes) != 0) complain("the last saved line may be cut short");
      return false;
    }
    if (written > 0) done += (size_t)written;
  }
  log->saved_bytes += (off_t)size;
  /* Against the loss of the machine. After every short problem it would take longer than the measuring. */
  if (time(NULL) == log->last_sync) return true;
  log->last_sync = time(NULL);
  return fsync(descriptor) == 0 || cannot_write(log);
}

bool journal_append(journal *log, const result_table *table) {
  const size_t first_row = log->saved_rows;
  log->saved_rows = table->count;
  if (!log->file.partial_path) {
    csv_write_table(log->file.stream, table, false, first_row);
    return output_file_flush(&log->file);
  }
  char *bytes = NULL;
  size_t size = 0;
  FILE *memory = open_memstream(&bytes, &size);
  if (!memory) return cannot_write(log);
  csv_write_table(memory, table, false, first_row);
  const bool ok = (fclose(memory) == 0 || cannot_write(log)) && append_bytes(log, bytes, size);
  free(bytes);
  return ok;
}

bool journal_commit(journal *log) { return output_file_commit(&log->file); }

void journal_close(journal *log) {
  if (log->file.partial_path && !file_has_content(log->file.partial_path)) output_file_discard(&log->file);
  output_file_close(&log->file);
  free(log->kept_path);
  log->kept_path = NULL;
}

void journal_print_kept(const journal *log, FILE *stream) {
  if (log->kept_path) put(stream, "Earlier:  kept as %s\n", log->kept_path);
}

void journal_warn_if_unfinished(const char *path) {
  char *partial_path = text_format("%s" PARTIAL_ENDING, path);
  if (text_ends_with(path, PARTIAL_ENDING) || file_has_content(partial_path))
    complain("warning: the sweep into %s has not finished, so the file has only part of its rows or an earlier run's; "
             "complete it with --resume",
             path);
  free(partial_path);
}
