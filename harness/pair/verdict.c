/* When a row is slower, in executing or in planning: its median ratio is over the threshold, a sign test says that it
 * is over 1, and a second measurement from new samples says both again. The test's risk is shared out among all series
 * and all their interim analyses (Bonferroni), and it assumes nothing about the distribution of the noise. */
#include <stdlib.h>

#include "pair/pair.h"

/* The chance that any row of unchanged code is significantly slower in one measurement: the usual 5%. */
static const double family_risk = 0.05;
/* The first measurement leaves the rest of the time limit to the second, which has fewer rows. A judgement. */
static const double first_share_of_time = 2.0 / 3;

verdict pair_judge(pair_series *series, double threshold, size_t tests) {
  if (series->runs == 0) return VERDICT_OPEN;
  series->ratio = estimate_median(series->ratios, series->runs);
  const median_estimate strict =
      estimate_median_at_risk(series->ratios, series->runs, family_risk / ANALYSES / (double)tests);
  const double slow = 1 + threshold, fast = 1 / slow;
  if (strict.median > slow) return strict.low > 1 ? VERDICT_SLOWER : VERDICT_OPEN;
  if (strict.median < fast && strict.high < 1) return VERDICT_FASTER;
  return series->ratio.high <= slow && strict.median >= fast ? VERDICT_UNCHANGED : VERDICT_OPEN;
}

size_t pair_count(const pairing *job, verdict wanted) {
  size_t count = 0;
  for (size_t i = 0; i < job->count; i++) count += job->rows[i].verdict == wanted;
  return count;
}

size_t pair_count_beyond_base(const pairing *job) {
  size_t count = 0;
  for (size_t i = 0; i < job->count; i++) count += job->rows[i].beyond_base;
  return count;
}

size_t pair_failures(const pairing *job) {
  return pair_count(job, VERDICT_SLOWER) + pair_count(job, VERDICT_BROKEN) + pair_count(job, VERDICT_LOST);
}

static verdict gravest_verdict(const pair_row *row) {
  const verdict executing = row->series[EXECUTING].verdict, planning = row->series[PLANNING].verdict;
  if (executing == VERDICT_OPEN || planning == VERDICT_OPEN) return VERDICT_OPEN;
  return executing < planning ? executing : planning;
}

static size_t count_open_series(const pairing *job) {
  size_t count = 0;
  for (const pair_row *row = job->rows; row < job->rows + job->count; row++)
    for (size_t activity = 0; activity < ACTIVITIES; activity++)
      count += row->verdict == VERDICT_OPEN && row->series[activity].verdict == VERDICT_OPEN;
  return count;
}

static void analyse(pairing *job, size_t tests, bool last) {
  for (pair_row *row = job->rows; row < job->rows + job->count; row++) {
    if (row->verdict != VERDICT_OPEN) continue;
    for (size_t activity = 0; activity < ACTIVITIES; activity++) {
      pair_series *series = &row->series[activity];
      const double threshold = job->thresholds[activity];
      if (series->verdict == VERDICT_OPEN) series->verdict = pair_judge(series, threshold, tests);
      if (series->verdict != VERDICT_OPEN || !last) continue;
      series->verdict = series->runs > 0 && series->ratio.high <= 1 + threshold ? VERDICT_UNCHANGED : VERDICT_NOISY;
    }
    row->verdict = gravest_verdict(row);
  }
}

/* Adds runs to the open rows until none is left, or the next run might end after `deadline`. */
static bool measure_open_rows(pairing *job, bool (*add_run)(pairing *job), double deadline) {
  const size_t tests = count_open_series(job);
  double last_run_seconds = 0;
  for (size_t runs = 1, next_analysis = FIRST_ANALYSIS; pair_count(job, VERDICT_OPEN) > 0; runs++) {
    const double before = job->seconds;
    if (before + 2 * last_run_seconds > deadline) {
      job->out_of_time = true;
      analyse(job, tests, true);
      break;
    }
    if (!add_run(job)) return false;
    last_run_seconds = job->seconds - before;
    if (runs < next_analysis) continue;
    analyse(job, tests, runs == MAX_RUNS);
    next_analysis *= 2;
  }
  return true;
}

static bool is_change(verdict found) { return found == VERDICT_SLOWER || found == VERDICT_FASTER; }

/* Keeps the row's verdicts in `first`, and starts again on those that found a change. */
static void reopen_changes(pair_row *row, verdict first[ACTIVITIES]) {
  for (size_t activity = 0; activity < ACTIVITIES; activity++) {
    first[activity] = row->series[activity].verdict;
    if (!is_change(first[activity])) continue;
    row->series[activity] = (pair_series){.verdict = VERDICT_OPEN};
    row->verdict = VERDICT_OPEN;
  }
}

static void require_confirmation(pair_row *row, const verdict first[ACTIVITIES]) {
  if (row->note) return; /* it could not be timed to the end */
  for (size_t activity = 0; activity < ACTIVITIES; activity++) {
    pair_series *series = &row->series[activity];
    if (!is_change(first[activity]) || series->verdict == first[activity]) continue;
    if (is_change(series->verdict)) series->verdict = VERDICT_NOISY;
    text_append(&row->note, "%s%s%s at first, but not confirmed", row->note ? "; " : "",
                activity == PLANNING ? "planning " : "", first[activity] == VERDICT_SLOWER ? "slower" : "faster");
    row->verdict = gravest_verdict(row);
  }
}

bool pair_measure(pairing *job, bool (*add_run)(pairing *job)) {
  if (!add_run(job) || !measure_open_rows(job, add_run, first_share_of_time * job->limit_seconds)) return false;

  verdict(*first)[ACTIVITIES] = allocate(job->count, sizeof *first);
  for (size_t i = 0; i < job->count; i++) reopen_changes(&job->rows[i], first[i]);
  const bool ok = measure_open_rows(job, add_run, job->limit_seconds);
  for (size_t i = 0; i < job->count; i++) require_confirmation(&job->rows[i], first[i]);
  free(first);
  return ok;
}
