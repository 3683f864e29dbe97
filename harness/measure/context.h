/* The JSON file beside a results file: when, where and how the rows were measured. */
#ifndef HARNESS_CONTEXT_H
#define HARNESS_CONTEXT_H

#include <jansson.h>

#include "measure/sweep.h"

typedef struct run_context run_context;

/* "x.json" for "x.csv"; any other name gets ".json" added. The caller frees it. */
char *context_path(const char *csv_path);

/* A context that tells nothing but its format, which the caller releases. */
json_t *context_empty(void);

/* Records the state before a sweep. `arguments` are those after `bench`, until NULL. */
run_context *context_begin(const sweep *job, char *const *arguments);

/* Adds the state after the sweep. */
void context_end(run_context *context);

/* It stays the context's own. */
json_t *context_json(const run_context *context);

void context_destroy(run_context *context);

#endif
