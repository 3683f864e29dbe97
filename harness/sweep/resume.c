/* Rows that are no part of the sweep stay too, so that a file can be extended. */
#include "sweep/resume.h"

#include <stdlib.h>
#include <string.h>

#include "results/csv.h"
#include "system/machine.h"

typedef struct tally {
  size_t problems, done, other_version, other_processor;
} tally;

static bool differs(const char *recorded, const char *now) { return recorded && strcmp(recorded, now) != 0; }

/* Sets `redo` for the rows of a problem whose step is not done. */
static void review_problem(const sweep *job, const primefft_problem *problem, bool done, result_table *table,
                           bool *redo, tally *counts) {
  const backend_list *backends = sweep_backends_at(job, problem->n);
  counts->problems++;
  counts->done += done;
  for (const backend_entry *backend = backends->entries; backend < backends->entries + backends->count; backend++) {
    const result_row *row = sweep_find_row(problem, backend, table);
    if (!row) continue;
    redo[row - table->rows] = !done;
    counts->other_version += done && differs(row->version, backend_version(backend));
    counts->other_processor += done && differs(row->cpu, machine_cpu_name());
  }
}

bool resume_read(sweep *job, const char *path, result_table *table) {
  if (!csv_read_with(path, table, (csv_options){.may_be_cut = true})) return false;
  bool *redo = allocate(table->count, sizeof *redo);
  tally counts = {0};
  for (size_t step = 0; step < sweep_step_count(job); step++) {
    const bool done = sweep_is_done(job, step, table);
    problem_list modes = {0};
    sweep_add_step(job, step, &modes);
    for (size_t i = 0; i < modes.count; i++) review_problem(job, &modes.problems[i], done, table, redo, &counts);
    free(modes.problems);
  }
  size_t kept = 0;
  for (size_t i = 0; i < table->count; i++) {
    if (redo[i])
      table_append(&job->redone, &table->rows[i]);
    else
      table->rows[kept++] = table->rows[i];
  }
  table->count = kept;
  table_forget_index(table);
  free(redo);

  complain("resuming %s: %zu of %zu problems are done", path, counts.done, counts.problems);
  if (job->redone.count > 0)
    complain("rows to be measured again, as their problems lack a backend, a time, a layout or a thread count: %zu",
             job->redone.count);
  if (counts.other_version > 0) complain("warning: rows kept from another version: %zu", counts.other_version);
  if (counts.other_processor > 0) complain("warning: rows kept from another processor: %zu", counts.other_processor);
  return true;
}
