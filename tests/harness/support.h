/* For the harness's tests: a scratch folder for each test, files in it, and runs of the program. */
#ifndef TESTS_HARNESS_SUPPORT_H
#define TESTS_HARNESS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include <cmocka.h>

#include "results/row.h"

/* The test runs inside a new, empty folder. */
#define SCRATCH_TEST(test) cmocka_unit_test_setup_teardown(test, enter_scratch, leave_scratch)
int enter_scratch(void **state);
int leave_scratch(void **state);

void write_bytes(const char *path, const char *bytes, size_t count);
void write_file(const char *path, const char *text);
bool exists(const char *path);

/* The text stays valid until the test ends. */
const char *file_text(const char *path);

typedef struct outcome {
  int status; /* the exit status, or minus the signal */
  const char *out, *err;
} outcome;

/* Starts words[0], found on the PATH, with its output going to files. `file_limit` is in bytes, and 0 for none. */
pid_t start_process(const char *const *words, size_t file_limit);
outcome finish_process(pid_t process);

#define RUN_COMMAND(...) finish_process(start_process((const char *const[]){__VA_ARGS__, NULL}, 0))
#define RUN(...) RUN_COMMAND(PROGRAM, __VA_ARGS__)

/* Shows the messages if the status is another. */
outcome expect_status(int status, outcome result);

void assert_contains(const char *text, const char *part);
void assert_lacks(const char *text, const char *part);
void assert_near(double value, double expected, double relative_tolerance);

/* The sorted rows of a results file. They stay valid until the test ends. */
row_span read_rows(const char *path);

/* The columns of a CSV text that the comma list `headings` names, in that order and spelt as they are there. No field
 * may have a line break. The result stays valid until the test ends. */
const char *columns_of(const char *csv, const char *headings);

/* The first such row, which must exist. */
const result_row *find_row(row_span rows, const char *backend, size_t n) __attribute__((returns_nonnull));

#endif
