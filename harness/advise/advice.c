/* The rules of the advice. A backend that keeps its digits goes before any that does not, then the faster one, and a
 * tie goes to `auto`, which is also right at the user's next length. */
#include "advise/advice.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Overlapping intervals around medians that differ by more than this show noise, and not that the two are equal.
 * A judgement. */
static const double widest_tie = 1.25;

/* A plan's time has no interval, so another backend must be cheaper by this factor to be named for a single call.
 * A judgement. */
static const double planning_margin = 1.25;

/* An error of this many epsilons is one decimal digit more than rounding. */
static const double one_digit = 10;

static bool overlap(const result_row *a, const result_row *b) {
  return !is_clearly_slower(a, b) && !is_clearly_slower(b, a);
}

bool is_tie(const result_row *a, const result_row *b) {
  return overlap(a, b) && fmax(a->time_ns, b->time_ns) <= widest_tie * fmin(a->time_ns, b->time_ns);
}

bool is_in_doubt(const result_row *a, const result_row *b) { return overlap(a, b) && !is_tie(a, b); }

bool is_faster(const result_row *row, const result_row *other) {
  return row->time_ns < other->time_ns && !is_tie(row, other);
}

int digits_lost(const result_row *row) {
  const double excess = row->err_l2 / row_epsilon(row);
  return excess >= one_digit ? (int)lround(log10(excess)) : 0;
}

bool planner_was_cut_short(const result_row *row) {
  return backend_times_its_plans(row->backend) && row->note && strstr(row->note, "planning hit its limit");
}

static double plan_ns(const result_row *row) { return isnan(row->plan_ns) ? 0 : row->plan_ns; }

double one_call_ns(const advice *answer, const result_row *row) {
  return plan_ns(row) + (double)answer->problem.batch * row->time_ns;
}

static const result_row *timed_at(row_span rows, size_t n, const char *backend) {
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row->n == n && row_is_timed(row) && row_is_of(row, backend)) return row;
  return NULL;
}

/* Between two timings of one plan, noise would pick the winner. */
static bool repeats_auto(row_span rows, const result_row *row) {
  const result_row *automatic = timed_at(rows, row->n, "auto");
  return automatic && backend_is_our_method(row->backend) && row->plan && text_is_same(row->plan, automatic->plan);
}

static bool is_candidate(row_span rows, const result_row *row, size_t n) {
  return row->n == n && row_is_timed(row) && !repeats_auto(rows, row);
}

static bool is_better(const result_row *row, const result_row *best) {
  if (!best) return true;
  if (digits_lost(row) != digits_lost(best)) return digits_lost(row) < digits_lost(best);
  return row->time_ns < best->time_ns;
}

static const result_row *choose(row_span rows, size_t n, bool only_ours) {
  const result_row *best = NULL, *automatic = timed_at(rows, n, "auto");
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (is_candidate(rows, row, n) && (!only_ours || backend_is_ours(row->backend)) && is_better(row, best)) best = row;
  return best && automatic && is_tie(automatic, best) && digits_lost(automatic) <= digits_lost(best) ? automatic : best;
}

static void rank(advice *answer) {
  answer->ranked = allocate((size_t)(answer->rows.end - answer->rows.begin) + 1, sizeof(const result_row *));
  for (const result_row *row = answer->rows.begin; row != answer->rows.end; row++) {
    if (row->n == answer->problem.n && row_is_timed(row) && repeats_auto(answer->rows, row)) answer->twin = row;
    if (!is_candidate(answer->rows, row, answer->problem.n)) continue;
    size_t place = answer->ranked_count++;
    for (; place > 0 && answer->ranked[place - 1]->time_ns > row->time_ns; place--)
      answer->ranked[place] = answer->ranked[place - 1];
    answer->ranked[place] = row;
  }
}

static bool is_as_accurate(const advice *answer, const result_row *row) {
  return digits_lost(row) <= digits_lost(answer->choice);
}

static const result_row *best_for_one_call(const advice *answer) {
  const result_row *best = answer->choice;
  for (size_t i = 0; i < answer->ranked_count; i++)
    if (is_as_accurate(answer, answer->ranked[i]) && one_call_ns(answer, answer->ranked[i]) < one_call_ns(answer, best))
      best = answer->ranked[i];
  return one_call_ns(answer, best) * planning_margin < one_call_ns(answer, answer->choice) ? best : answer->choice;
}

/* The first of the faster backends to have earned back its planning, after a whole number of calls. */
static lead next_lead(const advice *answer, const result_row *leader) {
  const double batch = (double)answer->problem.batch;
  lead next = {NULL, INFINITY};
  for (size_t i = 0; i < answer->ranked_count; i++) {
    const result_row *row = answer->ranked[i];
    if (!is_as_accurate(answer, row) || !is_faster(row, leader)) continue;
    if (row != answer->choice && is_tie(row, answer->choice) && plan_ns(row) >= plan_ns(answer->choice))
      continue; /* it has nothing over the choice */
    const double calls = (plan_ns(row) - plan_ns(leader)) / (batch * (leader->time_ns - row->time_ns));
    const double transforms = batch * fmax(2, floor(calls) + 1);
    if (transforms < next.from_transforms) next = (lead){row, transforms};
  }
  return next;
}

/* Each backend's total time is a straight line in the number of transforms. This follows their lower envelope. */
static void find_leads(advice *answer) {
  answer->leads = allocate(answer->ranked_count, sizeof *answer->leads);
  for (lead next = {best_for_one_call(answer), (double)answer->problem.batch}; next.row;
       next = next_lead(answer, next.row)) {
    /* A lead that ends within the call in which it began is none. */
    if (answer->lead_count > 1 && next.from_transforms <= answer->leads[answer->lead_count - 1].from_transforms)
      answer->leads[answer->lead_count - 1].row = next.row;
    else
      answer->leads[answer->lead_count++] = next;
    if (next.row == answer->choice) break;
  }
}

static void find_padding(advice *answer) {
  const size_t n = answer->problem.n;
  for (const result_row *row = answer->rows.begin; row != answer->rows.end; row++)
    if (row->n > n && row == choose(answer->rows, row->n, false) && is_better(row, answer->padded))
      answer->padded = row;
  if (n != power_of_two_below(n)) answer->power_of_two = choose(answer->rows, 2 * power_of_two_below(n), false);
}

advice advice_make(const primefft_problem *problem, row_span rows) {
  advice answer = {.problem = *problem, .rows = rows, .choice = choose(rows, problem->n, false)};
  rank(&answer);
  if (!answer.choice) return answer;
  answer.ours = choose(rows, problem->n, true);
  find_leads(&answer);
  find_padding(&answer);
  return answer;
}

void advice_release(advice *answer) {
  free((void *)answer->ranked);
  free(answer->leads);
}
