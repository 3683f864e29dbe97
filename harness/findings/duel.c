/* Tallies speed-ups and losses. */
#include "findings/duel.h"

#include <math.h>

/* A difference that is worth a reader's attention. A judgement: about three times the few percent by which two timings
 * of one plan differ. */
static const double clear_factor = 1.15;

/* Twice the one in nine of all primes between 1000 and 10,000, rounded up. */
static const double untypical_share = 0.25;

entrants entrants_of(row_span rows) {
  entrants found = {0};
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    if (!row_is_timed(row)) continue;
    found.has_auto |= row_is_of(row, "auto");
    found.has_ours |= backend_is_ours(row->backend);
    found.has_rival |= !backend_is_ours(row->backend);
  }
  return found;
}

const result_row *our_row(row_span problem, bool has_auto) {
  return has_auto ? timed_row(problem, "auto") : our_fastest_row(problem);
}

static bool is_loss(const result_row *ours, const result_row *rival) {
  if (!backend_is_ours(rival->backend)) return rival->time_ns < ours->time_ns;
  return plans_differ(ours, rival) && is_clearly_slower(ours, rival) && ours->time_ns > clear_factor * rival->time_ns;
}

static void note_loss(duel *result, const result_row *ours, const result_row *rival) {
  if (result->losses < MOST_LOSSES_KEPT) result->lost_lengths[result->losses] = ours->n;
  result->losses++;
  if (ours->time_ns / rival->time_ns <= result->worst) return;
  result->worst = ours->time_ns / rival->time_ns;
  result->worst_n = ours->n;
}

duel duel_with(const char *backend, row_span rows, bool has_auto) {
  duel result = {0};
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const result_row *ours = our_row(problem, has_auto);
    const result_row *rival = *backend ? timed_row(problem, backend) : fastest_row(problem, backend_is_peer);
    if (!ours || !rival) continue;
    tally_add(&result.speedup, rival->time_ns / ours->time_ns, ours->n);
    tally_add(&result.error, rival->err_l2 / ours->err_l2, ours->n);
    tally_add(&result.planning, rival->plan_ns / ours->plan_ns, ours->n);
    if (is_loss(ours, rival)) note_loss(&result, ours, rival);
  }
  result.loses_on_error = !backend_is_ours(backend) && tally_mean(&result.error) < 1 / clear_factor;
  result.loses_on_planning = !backend_is_ours(backend) && tally_mean(&result.planning) < 1 / clear_factor;
  return result;
}

static bool is_not_ours(const char *backend) { return !backend_is_ours(backend); }

share lengths_lost(row_span rows) {
  share lost = {0};
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const result_row *ours = our_row(problem, timed_row(problem, "auto")), *rival = fastest_row(problem, is_not_ours);
    lost.of += ours && rival;
    lost.count += ours && rival && rival->time_ns < ours->time_ns;
  }
  return lost;
}

share untypical_primes(row_span rows) {
  share smooth = {0};
  for (row_span problem; span_next_problem(&rows, &problem);) {
    if (problem.begin->n < LONG_PRIME || !is_prime(problem.begin->n)) continue;
    smooth.of++;
    smooth.count += is_smooth_less_one(problem.begin->n);
  }
  return (double)smooth.count > untypical_share * (double)smooth.of ? smooth : (share){0};
}
