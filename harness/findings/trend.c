/* Chooses the runs and lengths that can be compared, and averages over them. */
#include "findings/trend.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "findings/sample.h"
#include "results/ranking.h"

static double time_in(stored_run *run, const result_row *like, const char *backend) {
  const result_row *row = timed_beside(&run->table, like, backend);
  return row ? row->time_ns : (double)NAN;
}

/* How much faster the backend was in that run than the run's FFTW, or than itself in the latest run. */
static double speedup_in(stored_run *run, const result_row *latest, bool over_baseline) {
  return (over_baseline ? time_in(run, latest, BASELINE_BACKEND) : latest->time_ns) /
         time_in(run, latest, latest->backend);
}

/* One backend's rows in the latest run, at the lengths that it shares with the runs chosen so far. */
typedef struct shared_rows {
  const result_row **rows;
  size_t count;
  bool over_baseline;
} shared_rows;

static size_t count_shared(const shared_rows *shared, stored_run *run) {
  size_t count = 0;
  for (size_t i = 0; i < shared->count; i++)
    if (!isnan(speedup_in(run, shared->rows[i], shared->over_baseline))) count++;
  return count;
}

static void narrow_to(shared_rows *shared, stored_run *run) {
  size_t kept = 0;
  for (size_t i = 0; i < shared->count; i++)
    if (!isnan(speedup_in(run, shared->rows[i], shared->over_baseline))) shared->rows[kept++] = shared->rows[i];
  shared->count = kept;
}

/* A quick run at one length must not cut a history of long runs down to that length. So earlier runs are taken in
 * order of how many lengths they have, each only if (runs taken) * (lengths shared) does not fall. Returns how many. */
static size_t choose_runs(const run_list *runs, shared_rows *shared, bool *chosen) {
  const size_t latest = runs->count - 1;
  narrow_to(shared, &runs->runs[latest]);
  chosen[latest] = true;
  size_t *lengths = allocate(latest, sizeof *lengths), taken = 0;
  for (size_t i = 0; i < latest; i++) lengths[i] = count_shared(shared, &runs->runs[i]);
  for (;;) {
    size_t next = 0;
    for (size_t i = 0; i < latest; i++)
      if (lengths[i] >= lengths[next]) next = i;
    if (lengths[next] == 0) break;
    lengths[next] = 0;
    if ((taken + 1) * count_shared(shared, &runs->runs[next]) < taken * shared->count) continue;
    narrow_to(shared, &runs->runs[next]);
    chosen[next] = true;
    taken++;
  }
  free(lengths);
  return taken;
}

static void add_backend(trend *found, const run_list *runs, row_span rows, const char *backend, bool over_baseline) {
  shared_rows shared = {.rows = allocate((size_t)(rows.end - rows.begin), sizeof(const result_row *)),
                        .over_baseline = over_baseline};
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_of(row, backend)) shared.rows[shared.count++] = row;
  bool *chosen = allocate(runs->count, sizeof *chosen);
  const bool has_history = choose_runs(runs, &shared, chosen) > 0;
  for (size_t run = 0; has_history && run < runs->count; run++) {
    if (!chosen[run]) continue;
    sample speedups = {0};
    for (size_t i = 0; i < shared.count; i++)
      sample_add(&speedups, speedup_in(&runs->runs[run], shared.rows[i], over_baseline));
    found->points = grow(found->points, found->count, sizeof *found->points);
    found->points[found->count++] = (trend_point){backend, run, sample_geometric_mean(&speedups)};
    free(speedups.values);
  }
  free(chosen);
  free((void *)shared.rows);
}

trend trend_of(const run_list *runs, row_span rows) {
  const ranking field = rank_backends(rows);
  trend found = {0};
  for (int attempt = 0; attempt < 2 && found.count == 0; attempt++) {
    found.over_baseline = attempt == 0;
    for (const standing *entry = field.standings; entry < field.standings + field.count; entry++)
      if (!found.over_baseline || strcmp(entry->backend, BASELINE_BACKEND) != 0)
        add_backend(&found, runs, rows, entry->backend, found.over_baseline);
  }
  free(field.standings);
  return found;
}
