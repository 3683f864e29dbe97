/* The report: a folder with one static page, its plots and their data. docs/benchmarks.md describes it.
 * Every function prints the cause when it returns false. */
#ifndef HARNESS_REPORT_H
#define HARNESS_REPORT_H

#include "findings/runs.h"

/* Makes the folder, and checks that a report can be drawn there. */
bool report_prepare(const char *path);

/* Reports the latest run, and the history of all. */
bool report_write_runs(const run_list *runs, const char *path);

/* Reports a sorted table with rows. `csv_path` is where it was saved, or NULL. */
bool report_write(const result_table *table, const char *csv_path, const char *path);

#endif
