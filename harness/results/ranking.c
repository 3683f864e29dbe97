/* Tallies wins, speed-ups and errors for each backend. */
#include "results/ranking.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

standing standing_start(const char *backend) {
  const speedup none = {.least = NAN, .most = NAN};
  return (standing){.backend = backend, .over_peers = none, .over_fftw = none, .worst_error = NAN};
}

static standing *standing_of(ranking *result, const char *backend) {
  for (size_t i = 0; i < result->count; i++)
    if (strcmp(result->standings[i].backend, backend) == 0) return &result->standings[i];
  result->standings = grow(result->standings, result->count, sizeof *result->standings);
  standing *added = &result->standings[result->count++];
  *added = standing_start(backend);
  return added;
}

bool competes(row_span problem, const result_row *row) {
  const char *repeated = backend_repeated_by(problem, row);
  if (repeated) return !timed_row(problem, repeated);
  if (!row_is_of(row, "auto")) return true;
  /* Where a file lacks the plans, any of our methods may be the one that `auto` ran. */
  for (const result_row *other = problem.begin; other != problem.end; other++)
    if (row_is_timed(other) && !plans_differ(row, other) && backend_is_our_method(other->backend)) return false;
  return true;
}

double least_time(row_span problem) {
  double least = INFINITY;
  for (const result_row *row = problem.begin; row != problem.end; row++)
    if (row_is_timed(row) && competes(problem, row)) least = fmin(least, row->time_ns);
  return least;
}

/* Leaves the sum of logarithms in `mean`. fmin() and fmax() pass over NaN. */
static void speedup_add(speedup *tally, const result_row *row, const result_row *rival) {
  if (!rival) return;
  const double ratio = rival->time_ns / row->time_ns;
  tally->lengths++;
  tally->mean += log(ratio);
  tally->least = fmin(tally->least, ratio);
  tally->most = fmax(tally->most, ratio);
}

static void speedup_finish(speedup *tally) {
  tally->mean = tally->lengths ? exp(tally->mean / (double)tally->lengths) : (double)NAN;
}

void standing_add(standing *entry, row_span problem, double least, const result_row *row) {
  entry->rows[row->status]++;
  if (row->status == ROW_OK) entry->worst_error = fmax(entry->worst_error, row->err_l2);
  if (!row_is_timed(row)) return;
  entry->timed++;
  entry->wins += row->time_ns == least && competes(problem, row);
  entry->log_lag += log(row->time_ns / least);
  speedup_add(&entry->over_peers, row, fastest_row(problem, backend_is_peer));
  speedup_add(&entry->over_fftw, row, timed_row(problem, BASELINE_BACKEND));
}

void standing_finish(standing *entry) {
  speedup_finish(&entry->over_peers);
  speedup_finish(&entry->over_fftw);
}

static void tally_problem(ranking *result, row_span problem) {
  const double least = least_time(problem);
  if (isfinite(least)) result->timed_lengths++;
  for (const result_row *row = problem.begin; row != problem.end; row++)
    standing_add(standing_of(result, row->backend), problem, least, row);
}

static int compare_standings(const void *first, const void *second) {
  const standing *a = first, *b = second;
  if (a->wins != b->wins) return a->wins > b->wins ? -1 : 1;
  if (a->rows[ROW_OK] != b->rows[ROW_OK]) return a->rows[ROW_OK] > b->rows[ROW_OK] ? -1 : 1;
  if (a->log_lag != b->log_lag) return a->log_lag < b->log_lag ? -1 : 1;
  return strcmp(a->backend, b->backend);
}

ranking rank_backends(row_span rows) {
  ranking result = {0};
  for (row_span problem; span_next_problem(&rows, &problem);) tally_problem(&result, problem);
  for (size_t i = 0; i < result.count; i++) standing_finish(&result.standings[i]);
  if (result.count > 1) qsort(result.standings, result.count, sizeof *result.standings, compare_standings);
  return result;
}

bool span_next_range(row_span *rest, row_span *part) {
  if (rest->begin == rest->end) return false;
  enum { FIRST_RANGE_END = 16, RANGE_FACTOR = 4 }; /* a judgement: a default sweep then has eight ranges */
  size_t last = FIRST_RANGE_END;
  while (last < rest->begin->n) last *= RANGE_FACTOR;
  part->begin = rest->begin;
  while (rest->begin != rest->end && rest->begin->n <= last) rest->begin++;
  part->end = rest->begin;
  return true;
}
