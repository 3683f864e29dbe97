/* Where the context of a results file lies. */
#ifndef HARNESS_CONTEXT_PATH_H
#define HARNESS_CONTEXT_PATH_H

/* "x.json" for "x.csv"; any other name gets ".json" added. The caller frees it. */
char *context_path(const char *csv_path);

#endif
