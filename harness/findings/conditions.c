/* Reads the rows' intervals and the sweeps' contexts. */
#include "findings/conditions.h"

#include <math.h>
#include <stdlib.h>

#include "findings/sample.h"
#include "results/backends.h"

const json_t *run_value(const stored_run *run, size_t sweep, const char *group, const char *key) {
  const json_t *context = json_array_get(run->sweeps, sweep);
  return json_object_get(group ? json_object_get(context, group) : context, key);
}

/* NaN if no sweep has it. */
static double greatest_of(const stored_run *run, const char *key) {
  double most = NAN;
  for (size_t i = 0; i < json_array_size(run->sweeps); i++)
    if (json_is_number(run_value(run, i, NULL, key)))
      most = fmax(most, json_number_value(run_value(run, i, NULL, key)));
  return most;
}

run_noise noise_of(const stored_run *run) {
  sample widths = {0}, twins = {0};
  row_span rest = table_rows(&run->table);
  for (row_span problem; span_next_problem(&rest, &problem);)
    for (const result_row *row = problem.begin; row != problem.end; row++) {
      if (!row_is_timed(row)) continue;
      sample_add(&widths, 50 * (row->time_hi_ns - row->time_lo_ns) / row->time_ns);
      const result_row *twin = twin_of_auto(problem, row);
      if (row_is_timed(twin)) sample_add(&twins, 100 * fabs(row->time_ns / twin->time_ns - 1));
    }
  const run_noise noise = {sample_quantile(&widths, 0.5), sample_quantile(&widths, 0.9), sample_quantile(&twins, 0.9),
                           greatest_of(run, "load_before"), greatest_of(run, "load_after")};
  free(widths.values);
  free(twins.values);
  return noise;
}

crowding crowding_of(const stored_run *run) {
  for (size_t sweep = 0; sweep < json_array_size(run->sweeps); sweep++) {
    const json_t *counts = run_value(run, sweep, "options", "threads"); /* in ascending order */
    const double threads = json_number_value(json_array_get(counts, json_array_size(counts) - 1));
    const double cores = json_number_value(run_value(run, sweep, "machine", "usable_cores"));
    if (cores >= 1 && threads > cores && json_is_true(run_value(run, sweep, "options", "timing")))
      return (crowding){threads, cores};
  }
  return (crowding){0};
}
