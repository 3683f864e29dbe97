/* Chooses a backend for each length so that the sum of log(its time / the fastest time), plus a penalty for each change
 * of backend, is least. That is a shortest path, found by Viterbi's algorithm. The penalty keeps noise, and single
 * lengths that suit one method, from making ranges of their own. */
#include "findings/ranges.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* These four are judgements of what a reader should be told, not measurements, and no time or ratio depends on them. */

/* A change of backend must gain this factor, as a product over the lengths that it covers. It is several times the few
 * percent by which two timings of one plan differ, so noise at a handful of lengths cannot add up to it. */
static const double change_penalty = 1.3;

/* A length has full weight if it is this factor above the one before, and less if it is closer. Otherwise the many long
 * primes of a dense sweep would outweigh the rest. Most steps of the default sweep are wider than this. */
static const double full_weight_spacing = 1.05;

/* A lead that is within the noise should not move a crossover, so it gets a quarter of the weight. With none at all,
 * a backend that is a little ahead at every length would never be named. */
static const double weight_within_noise = 0.25;

/* The rule "rader-fft or chirpz" is charged this factor at each length, so that it never wins a tie with one of its
 * halves. Any value just above 1 would do; this one is far below the noise. */
static const double two_way_penalty = 1.002;

typedef struct step {
  row_span problem;
  size_t leader; /* the choice with the cheapest path up to here */
} step;

static const char *backend_chosen(choice winner, size_t n) {
  return winner.otherwise && !is_smooth_less_one(n) ? winner.otherwise : winner.backend;
}

static double lag_of(row_span problem, choice candidate, double least) {
  const result_row *row = timed_row(problem, backend_chosen(candidate, problem.begin->n));
  return row && competes(problem, row) ? row->time_ns / least : (double)INFINITY;
}

static double cost_of(row_span problem, choice candidate, double least) {
  const double gap = log(lag_of(problem, candidate, least));
  if (isinf(gap)) return gap;
  const result_row *row = timed_row(problem, backend_chosen(candidate, problem.begin->n));
  bool is_beaten = false;
  for (const result_row *other = problem.begin; other != problem.end; other++)
    is_beaten = is_beaten || (row_is_timed(other) && is_clearly_slower(row, other) && competes(problem, other));
  return (is_beaten ? gap : weight_within_noise * gap) + (candidate.otherwise ? log(two_way_penalty) : 0);
}

/* For each choice, the cost of the cheapest path that ends with it. */
typedef struct paths {
  choice *choices;
  double *cost;
  size_t count, leader;
} paths;

static paths start_paths(const ranking *field) {
  paths state = {.choices = allocate(field->count + 1, sizeof *state.choices),
                 .cost = allocate(field->count + 1, sizeof *state.cost)};
  for (; state.count < field->count; state.count++)
    state.choices[state.count].backend = field->standings[state.count].backend;
  state.choices[state.count++] = (choice){"rader-fft", "chirpz"};
  return state;
}

/* Extends the paths by one length, and notes in `changed` which of them came from the leader. */
static void advance(paths *state, row_span problem, double weight, bool *changed) {
  const double after_change = state->cost[state->leader] + log(change_penalty), least = least_time(problem);
  state->leader = 0;
  for (size_t i = 0; i < state->count; i++) {
    changed[i] = after_change < state->cost[i];
    state->cost[i] = fmin(state->cost[i], after_change) + weight * cost_of(problem, state->choices[i], least);
    if (state->cost[i] < state->cost[state->leader]) state->leader = i;
  }
}

static won_range range_over(const step *first, const step *end, choice winner) {
  won_range range = {.rows = {first->problem.begin, end[-1].problem.end},
                     .winner = winner,
                     .record = standing_start(winner.backend),
                     .timed_lengths = (size_t)(end - first)};
  for (const step *at = first; at < end; at++) {
    const double least = least_time(at->problem), lag = lag_of(at->problem, winner, least);
    standing_add(&range.record, at->problem, least,
                 span_find(at->problem, backend_chosen(winner, at->problem.begin->n)));
    if (lag <= range.worst_lag) continue;
    range.worst_lag = lag;
    range.worst_n = at->problem.begin->n;
  }
  standing_finish(&range.record);
  return range;
}

range_list won_ranges(row_span section_rows) {
  const ranking field = rank_backends(section_rows);
  paths state = start_paths(&field);
  step *steps = allocate(field.timed_lengths + 1, sizeof *steps);
  bool *changed = allocate(field.timed_lengths + 1, state.count * sizeof *changed);
  double previous_n = 0.5; /* so that even N = 1 has full weight */
  size_t count = 0;
  for (row_span problem; span_next_problem(&section_rows, &problem);) {
    if (!isfinite(least_time(problem))) continue;
    const double n = (double)problem.begin->n;
    advance(&state, problem, fmin(1, log(n / previous_n) / log(full_weight_spacing)), &changed[count * state.count]);
    steps[count++] = (step){problem, state.leader};
    previous_n = n;
  }
  /* Backwards, each length takes the choice of the next one, unless the path changed there. */
  for (size_t i = count; i-- > 1;)
    if (!changed[i * state.count + steps[i].leader]) steps[i - 1].leader = steps[i].leader;

  range_list list = {0};
  for (size_t first = 0, end = 0; first < count; first = end) {
    while (end < count && steps[end].leader == steps[first].leader) end++;
    list.ranges = grow(list.ranges, list.count, sizeof *list.ranges);
    list.ranges[list.count++] = range_over(&steps[first], &steps[end], state.choices[steps[first].leader]);
  }
  free(changed);
  free(steps);
  free(state.cost);
  free(state.choices);
  free(field.standings);
  return list;
}

char *lengths_name(row_span rows) {
  const size_t first = rows.begin->n, last = rows.end[-1].n;
  return first == last ? text_format("%zu", first) : text_format("%zu to %zu", first, last);
}

static void append_tally(char **text, const char *backend, size_t lengths) {
  text_append(text, "%s%s (%zu length%s)", **text ? ", " : "", backend, lengths, lengths == 1 ? "" : "s");
}

static size_t lengths_where_auto_runs(row_span rows, const char *method) {
  size_t count = 0;
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const result_row *row = span_find(problem, "auto"), *twin = row ? twin_of_auto(problem, row) : NULL;
    count += twin && row_is_of(twin, method);
  }
  return count;
}

char *methods_of_auto(row_span rows) {
  char *text = text_copy("");
  size_t total = 0;
  for (const result_row *row = rows.begin; row != rows.end; row++) total += row->plan && row_is_of(row, "auto");
  for (size_t i = 0; total > 0 && primefft_backend_name(i); i++) {
    const char *name = primefft_backend_name(i);
    const size_t count = lengths_where_auto_runs(rows, name);
    if (count == total)
      text_append(&text, "%s", name);
    else if (count > 0)
      append_tally(&text, name, count);
  }
  return text;
}

char *other_wins(const won_range *range) {
  result_table lost = {0}; /* copies that share their text */
  for (row_span rest = range->rows, problem; span_next_problem(&rest, &problem);)
    if (lag_of(problem, range->winner, least_time(problem)) > 1)
      for (const result_row *row = problem.begin; row != problem.end; row++) table_append(&lost, row);
  const ranking result = rank_backends(table_rows(&lost));
  char *text = text_copy("");
  for (size_t i = 0; i < result.count && result.standings[i].wins > 0; i++)
    append_tally(&text, result.standings[i].backend, result.standings[i].wins);
  free(result.standings);
  free(lost.rows);
  return text;
}
