/* The context on disk, beside its results file. */
#ifndef HARNESS_CONTEXT_FILE_H
#define HARNESS_CONTEXT_FILE_H

#include <jansson.h>
#include <stdbool.h>

#include "results/context_path.h"
#include "results/journal.h"

/* A context that tells nothing but its format, which the caller releases. */
json_t *context_empty(void);

/* The context beside a results file, which the caller releases. NULL if there is none, or it is unreadable. */
json_t *context_file_read(const char *csv_path);

/* Whether the context of these rows could be written, and earlier results kept. */
bool context_file_probe(const journal *rows, const char *csv_path);

bool context_file_write(const json_t *context, const char *csv_path);

/* Puts the rows in place, and beside them their context, unless they went to a device or a pipe. Both files are
 * complete before either takes the place of an earlier one, which is kept as earlier.h says. */
bool context_file_commit(const json_t *context, journal *rows, const char *csv_path);

#endif
