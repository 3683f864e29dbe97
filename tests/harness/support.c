/* Scratch folders, child processes and assertions on text. */
#include "support.h"

#include <ftw.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "results/csv.h"

enum { MAX_KEPT = 1024, MAX_FILE_BYTES = 1 << 20 };

/* What leave_scratch() cleans up. */
static char *scratch, *texts[MAX_KEPT];
static result_table tables[MAX_KEPT];
static size_t text_count, table_count;

int enter_scratch(void **state) {
  (void)state;
  const char *parent = getenv("TMPDIR");
  scratch = text_format("%s/primefft-test-XXXXXX", parent ? parent : "/tmp");
  return mkdtemp(scratch) ? chdir(scratch) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status, (void)type, (void)place;
  return remove(path);
}

int leave_scratch(void **state) {
  (void)state;
  while (text_count > 0) free(texts[--text_count]);
  while (table_count > 0) table_release(&tables[--table_count]);
  const int status = chdir("/") == 0 ? nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS) : -1;
  free(scratch);
  return status;
}

void write_bytes(const char *path, const char *bytes, size_t count) {
  FILE *file = fopen(path, "wb");
  assert_non_null(file);
  assert_int_equal(fwrite(bytes, 1, count, file), count);
  assert_int_equal(fclose(file), 0);
}

void write_file(const char *path, const char *text) { write_bytes(path, text, strlen(text)); }

bool exists(const char *path) { return access(path, F_OK) == 0; }

/* The bytes of the field that starts here, quotation marks included. */
static size_t field_bytes(const char *field) {
  size_t bytes = 0;
  for (bool quoted = false; field[bytes] && (quoted || !strchr(",\n", field[bytes])); bytes++)
    quoted ^= field[bytes] == '"';
  return bytes;
}

/* The field of `line` that stands under the first heading of the list `wanted`. */
static const char *field_under(const char *header, const char *line, const char *wanted) {
  const size_t bytes = field_bytes(wanted);
  while (field_bytes(header) != bytes || strncmp(header, wanted, bytes) != 0) {
    header += field_bytes(header);
    line += field_bytes(line);
    if (*header++ != ',' || *line++ != ',') fail_msg("there is no field under '%.*s'", (int)bytes, wanted);
  }
  return line;
}

const char *columns_of(const char *csv, const char *headings) {
  char *text = text_copy("");
  for (const char *line = csv, *end = NULL; (end = strchr(line, '\n')); line = end + 1)
    for (const char *wanted = headings; wanted;) {
      const char *field = field_under(csv, line, wanted), *comma = strchr(wanted, ',');
      text_append(&text, "%.*s%c", (int)field_bytes(field), field, comma ? ',' : '\n');
      wanted = comma ? comma + 1 : NULL;
    }
  assert_true(text_count < MAX_KEPT);
  return texts[text_count++] = text;
}

const char *file_text(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file) fail_msg("there is no file %s", path);
  assert_true(text_count < MAX_KEPT);
  char *text = texts[text_count++] = allocate(MAX_FILE_BYTES, 1);
  assert_true(fread(text, 1, MAX_FILE_BYTES - 1, file) < MAX_FILE_BYTES - 1);
  fclose(file);
  return text;
}

pid_t start_process(const char *const *words, size_t file_limit) {
  fflush(NULL);
  const pid_t process = fork();
  assert_true(process >= 0);
  if (process > 0) return process;
  if (file_limit) setrlimit(RLIMIT_FSIZE, &(struct rlimit){file_limit, file_limit});
  if (freopen(".stdout", "w", stdout) && freopen(".stderr", "w", stderr)) execvp(words[0], (char *const *)words);
  _exit(127);
}

outcome finish_process(pid_t process) {
  int status = 0;
  assert_int_equal(waitpid(process, &status, 0), process);
  return (outcome){WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), file_text(".stdout"),
                   file_text(".stderr")};
}

outcome expect_status(int status, outcome result) {
  if (result.status != status) fail_msg("exit status %d, not %d:\n%s", result.status, status, result.err);
  return result;
}

void assert_contains(const char *text, const char *part) {
  if (!text || !strstr(text, part)) fail_msg("'%s' is missing from:\n%s", part, text ? text : "");
}

void assert_lacks(const char *text, const char *part) {
  if (strstr(text, part)) fail_msg("'%s' should not be in:\n%s", part, text);
}

void assert_near(double value, double expected, double relative_tolerance) {
  if (!(fabs(value - expected) <= relative_tolerance * fabs(expected))) fail_msg("%.17g is not %.17g", value, expected);
}

row_span read_rows(const char *path) {
  assert_true(table_count < MAX_KEPT);
  result_table *table = &tables[table_count++];
  assert_true(csv_read(path, table));
  assert_null(table_sort(table));
  return table_rows(table);
}

const result_row *find_row(row_span rows, const char *backend, size_t n) {
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row->n == n && strcmp(row->backend, backend) == 0) return row;
  fail_msg("there is no row for %s at n = %zu", backend, n);
  abort();
}
