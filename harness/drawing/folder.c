/* The folder may hold the user's files too, so it cannot be swapped as a whole. The lock on the page covers the drafts.
 */
#include "drawing/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"
#include "support/text.h"

/* gnuplot does not notice a write that fails, so a picture is whole only if it has its format's last bytes. */
static const struct panel_file {
  const char *ending, *last_bytes;
} panel_files[] = {{".dat", "\n"}, {".svg", "</svg>"}, {".png", "IEND\xAE\x42\x60\x82"}};

static void remove_drafts(const char *drafts) {
  const int descriptor = open(drafts, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  DIR *files = descriptor < 0 ? NULL : fdopendir(descriptor);
  if (!files) return;
  for (const struct dirent *file = NULL; (file = readdir(files));) unlinkat(dirfd(files), file->d_name, 0);
  closedir(files);
  rmdir(drafts);
}

bool folder_open(report_folder *folder, const char *path) {
  *folder = (report_folder){.path = path};
  char *page = text_format("%s/index.html", path);
  const bool ok = output_folder_make(path) &&
                  (!file_has_content(page) || file_head_has(page, PAGE_SIGNATURE) ||
                   FAIL("%s is not a primefft report, and is not replaced; move it, or name another folder", page)) &&
                  output_file_open(&folder->page, page);
  free(page);
  if (!ok) return false;
  folder->drafts = text_format("%s/panels" PARTIAL_ENDING, path);
  remove_drafts(folder->drafts); /* of a run that was killed */
  return mkdir(folder->drafts, 0777) == 0 || FAIL("cannot make the folder %s: %s", folder->drafts, strerror(errno));
}

static bool is_on_disk(const char *path) {
  const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
  const bool ok = descriptor >= 0 && fsync(descriptor) == 0;
  if (descriptor >= 0) close(descriptor);
  return ok;
}

typedef enum step { CHECK, ADD, REPLACE, STEP_COUNT } step;

/* A new name may need room in the folder and a replaced one does not, so the new ones go first. */
static bool take_step(const report_folder *folder, step next, const char *stem, const struct panel_file *kind) {
  char *draft = text_format("%s/%s%s", folder->drafts, stem, kind->ending);
  char *path = text_format("%s/%s%s", folder->path, stem, kind->ending);
  bool ok = true;
  if (next == CHECK)
    ok = (file_tail_has(draft, kind->last_bytes) && is_on_disk(draft)) ||
         FAIL("cannot write %s: gnuplot left it unfinished; is the disk full?", path);
  else if (next == ADD ? access(path, F_OK) != 0 : access(draft, F_OK) == 0)
    ok = rename(draft, path) == 0 || FAIL("cannot write %s: %s", path, strerror(errno));
  free(path);
  free(draft);
  return ok;
}

static bool is_listed(const char *stem, char *const *stems, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (strcmp(stems[i], stem) == 0) return true;
  return false;
}

/* Of a panel that the new report has too, only the kinds of file past the first `kinds` are stale. */
static void remove_stale_panels(const char *folder, char *const *stems, size_t count, size_t kinds) {
  DIR *files = opendir(folder);
  if (!files) return;
  for (const struct dirent *file = NULL; (file = readdir(files));) {
    if (!text_ends_with(file->d_name, ".dat")) continue;
    char *data = text_format("%s/%s", folder, file->d_name);
    char *stem = text_format("%.*s", (int)(strlen(file->d_name) - strlen(".dat")), file->d_name);
    const bool is_ours = file_head_has(data, PANEL_SIGNATURE);
    for (size_t i = is_listed(stem, stems, count) ? kinds : 0; is_ours && i < COUNT_OF(panel_files); i++) {
      char *name = text_format("%s%s", stem, panel_files[i].ending);
      unlinkat(dirfd(files), name, 0);
      free(name);
    }
    free(stem);
    free(data);
  }
  closedir(files);
}

bool folder_commit(report_folder *folder, char *const *stems, size_t count, bool with_png) {
  const size_t kinds = COUNT_OF(panel_files) - !with_png;
  bool ok = output_file_sync(&folder->page);
  for (step next = CHECK; next < STEP_COUNT; next++)
    for (size_t i = 0; ok && i < count * kinds; i++)
      ok = take_step(folder, next, stems[i / kinds], &panel_files[i % kinds]);
  if (!ok) return false;
  remove_stale_panels(folder->path, stems, count, kinds);
  remove_drafts(folder->drafts);
  free(folder->drafts);
  folder->drafts = NULL; /* the lock ends with the commit */
  return output_file_commit(&folder->page);
}

void folder_close(report_folder *folder) {
  if (folder->drafts) remove_drafts(folder->drafts);
  free(folder->drafts);
  output_file_discard(&folder->page);
}
