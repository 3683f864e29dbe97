/* A kept file is a hard link where that is possible, so keeping takes no room on a disk that may be nearly full. */
#include "results/earlier.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "results/context_path.h"
#include "support/files.h"
#include "support/output_file.h"
#include "support/text.h"

#define DATE_FORMAT "%Y-%m-%dT%H%M%SZ"
#define DATE_PATTERN "-[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9][0-9][0-9][0-9][0-9]Z*"

static const char *name_in(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

static char *folder_for(const char *path) { return text_format("%.*searlier", (int)(name_in(path) - path), path); }

/* ".csv", or the empty end of another name. */
static const char *ending_of(const char *path) {
  return path + strlen(path) - (text_ends_with(path, ".csv") ? strlen(".csv") : 0);
}

bool earlier_probe(const char *csv_path) {
  char *folder = folder_for(csv_path);
  const bool ok = !file_has_content(csv_path) || access(folder, F_OK) != 0 || output_folder_make(folder);
  free(folder);
  return ok;
}

static bool is_taken(const char *csv_path) {
  char *json_path = context_path(csv_path);
  const bool taken = access(csv_path, F_OK) == 0 || access(json_path, F_OK) == 0;
  free(json_path);
  return taken;
}

/* Files of the same second go on with _02, _03 and so on, which sort after the first. */
static char *free_name(const char *folder, const char *csv_path, const char *dated_path) {
  struct stat status = {0};
  struct tm written = {0};
  char date[64] = "";
  if (stat(dated_path, &status) == 0 && gmtime_r(&status.st_mtime, &written))
    (void)strftime(date, sizeof date, DATE_FORMAT, &written);
  const char *name = name_in(csv_path), *ending = ending_of(csv_path);
  char *stem = text_format("%s/%.*s-%s", folder, (int)(ending - name), name, date);
  char *path = text_format("%s%s", stem, ending);
  for (unsigned number = 2; is_taken(path); number++) {
    free(path);
    path = text_format("%s_%02u%s", stem, number, ending);
  }
  free(stem);
  return path;
}

static bool duplicate(const char *from, const char *to) {
  return linkat(AT_FDCWD, from, AT_FDCWD, to, AT_SYMLINK_FOLLOW) == 0 || file_copy(from, to);
}

bool earlier_keep(const char *csv_path, bool with_rows, const char *json_path, char **kept) {
  *kept = NULL;
  const bool has_rows = with_rows && file_has_content(csv_path), has_context = file_has_content(json_path);
  if (!has_rows && !has_context) return true;
  char *folder = folder_for(csv_path), *rows = free_name(folder, csv_path, has_rows ? csv_path : json_path);
  char *context = context_path(rows);
  const bool ok = output_folder_make(folder) && (!has_context || duplicate(json_path, context)) &&
                  (!has_rows || duplicate(csv_path, rows));
  if (ok) {
    *kept = text_copy(has_rows ? rows : context);
  } else {
    unlink(context);
    complain("%s is not replaced, as it could not be kept", has_rows ? csv_path : json_path);
  }
  free(context);
  free(rows);
  free(folder);
  return ok;
}

static bool is_version_of(const char *candidate, const char *csv_path) {
  const char *name = name_in(csv_path), *ending = ending_of(csv_path);
  const size_t stem = (size_t)(ending - name);
  if (strncmp(candidate, name, stem) != 0 || fnmatch(DATE_PATTERN, candidate + stem, 0) != 0) return false;
  const char *number = strchr(candidate + stem, 'Z') + 1;
  return strcmp(number + strspn(number, "_0123456789"), ending) == 0;
}

static int compare_paths(const void *a, const void *b) { return strcmp(*(char *const *)a, *(char *const *)b); }

void earlier_find(const char *csv_path, path_list *list) {
  const size_t first = list->count;
  char *folder = folder_for(csv_path);
  DIR *files = opendir(folder);
  if (!files && errno != ENOENT) complain("warning: cannot read %s: %s", folder, strerror(errno));
  for (const struct dirent *file = NULL; files && (file = readdir(files));) {
    if (!is_version_of(file->d_name, csv_path)) continue;
    list->paths = grow(list->paths, list->count, sizeof *list->paths);
    list->paths[list->count++] = text_format("%s/%s", folder, file->d_name);
  }
  if (files) closedir(files);
  if (list->count > first) qsort(list->paths + first, list->count - first, sizeof *list->paths, compare_paths);
  free(folder);
}

void path_list_release(path_list *list) {
  for (size_t i = 0; i < list->count; i++) free(list->paths[i]);
  free(list->paths);
}
