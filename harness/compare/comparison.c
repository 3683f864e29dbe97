/* Each aspect of a pair of rows ends as a regression, an improvement, no clear change, or a gap with its reason. */
#include "compare/comparison.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/times.h"
#include "results/backends.h"

typedef struct judge {
  const compare_settings *settings;
  comparison result;
  backend_tally *tally; /* of the row in hand */
} judge;

/* ---- Recording ---- */

/* Takes over the three strings. */
static void record(judge *state, bool is_worse, finding change) {
  finding_list *list = is_worse ? &state->result.regressions : &state->result.improvements;
  list->items = grow(list->items, list->count, sizeof change);
  list->items[list->count++] = change;
  state->tally->regressions += is_worse;
}

static void record_numbers(judge *state, const result_row *row, const char *what, int digits, double before,
                           double after) {
  record(state, after > before,
         (finding){row, text_copy(what), text_format("%.*g", digits, before), text_format("%.*g", digits, after),
                   before > 0 ? after / before : (double)INFINITY});
}

static void record_gap(judge *state, const result_row *row, aspect what, const char *reason) {
  comparison *result = &state->result;
  size_t i = 0;
  while (i < result->gap_count && (result->gaps[i].what != what || strcmp(result->gaps[i].reason, reason) != 0)) i++;
  if (i == result->gap_count) {
    result->gaps = grow(result->gaps, result->gap_count, sizeof *result->gaps);
    result->gaps[result->gap_count++] = (gap){.what = what, .reason = reason, .first = row};
  }
  result->gaps[i].rows++;
}

static void record_compared(judge *state, aspect what, double before, double after) {
  state->result.compared[what]++;
  if (!(before > 0 && after > 0)) return;
  state->tally->means[what].log_sum += log(after) - log(before);
  state->tally->means[what].count++;
}

static bool both_have(judge *state, const result_row *row, aspect what, bool in_base, bool in_fresh) {
  if (in_base && in_fresh) return true;
  const char *reason = in_base ? "the new file has none" : "the base has none";
  if (in_base && what == ASPECT_COUNTS) state->result.unchecked_counts++;
  record_gap(state, row, what, in_base || in_fresh ? reason : "neither file has any");
  return false;
}

/* ---- Operation counts ---- */

enum { TOTALS = 4 };

/* An FMA is both an addition and a multiplication, so fusing raises none of these, and splitting one raises the last.
 */
static const char *const total_names[TOTALS] = {"flops", "muls + fmas", "adds + fmas", "adds + muls + fmas"};

static void total_counts(const result_row *row, double totals[TOTALS]) {
  const double fmas = isnan(row->fmas) ? 0 : row->fmas;
  totals[0] = isnan(row->flops) ? row->adds + row->muls + 2 * fmas : row->flops;
  totals[1] = row->muls + fmas;
  totals[2] = row->adds + fmas;
  totals[3] = row->adds + row->muls + fmas;
}

static bool has_counts(const result_row *row) { return !isnan(row->flops) || !isnan(row->adds) || !isnan(row->muls); }

/* Any whole operation counts. A spreadsheet saves about ten digits of a batch's mean, and six of a count from 10^11. */
static bool count_exceeds(double a, double b) {
  const double shortened_from = 1e11, ten_digits_slack = 1e-8, six_digits_slack = 1e-5, half_an_operation = 0.5;
  return a - b > (b < shortened_from ? fmin(half_an_operation, ten_digits_slack * b) : six_digits_slack * b);
}

static void judge_counts(judge *state, const result_row *old, const result_row *row) {
  if (!both_have(state, row, ASPECT_COUNTS, has_counts(old), has_counts(row))) return;
  if (!text_is_same(old->isa, row->isa)) {
    /* A peer that plans by measuring picks its instruction set anew in each run, which is nobody's fault. */
    if (!backend_is_peer(row->backend)) state->result.unchecked_counts++;
    record_gap(state, row, ASPECT_COUNTS, "the instruction sets differ");
    return;
  }
  double before[TOTALS], after[TOTALS];
  total_counts(old, before);
  total_counts(row, after);
  size_t risen = TOTALS, fallen = TOTALS, known = 0;
  for (size_t i = TOTALS; i-- > 0;) {
    if (!isnan(before[i] + after[i])) known++;
    if (count_exceeds(after[i], before[i])) risen = i;
    if (count_exceeds(before[i], after[i])) fallen = i;
  }
  if (known == 0) {
    state->result.unchecked_counts++;
    record_gap(state, row, ASPECT_COUNTS, "the files have different count columns");
    return;
  }
  record_compared(state, ASPECT_COUNTS, before[0], after[0]);
  const size_t shown = risen < TOTALS ? risen : fallen;
  if (shown < TOTALS) record_numbers(state, row, total_names[shown], 15, before[shown], after[shown]);
}

/* ---- Error ---- */

static void judge_error(judge *state, const result_row *old, const result_row *row) {
  if (!both_have(state, row, ASPECT_ERROR, !isnan(old->err_l2), !isnan(row->err_l2))) return;
  record_compared(state, ASPECT_ERROR, old->err_l2, row->err_l2);
  /* Another instruction set adds in another order, and so may a peer that plans by measuring. */
  const double other_order_allowance = 2; /* a judgement */
  const bool same_arithmetic = text_is_same(old->isa, row->isa) && !backend_is_peer(row->backend);
  const double factor = state->settings->error_threshold * (same_arithmetic ? 1 : other_order_allowance);
  const double rounding = row_epsilon(row) / 2;
  const double less = fmin(old->err_l2, row->err_l2), more = fmax(old->err_l2, row->err_l2);
  if (more > factor * less && more > rounding) record_numbers(state, row, "err_l2", 3, old->err_l2, row->err_l2);
}

/* ---- Time ---- */

static void judge_time(judge *state, const result_row *old, const result_row *row, const time_change *time) {
  if (!both_have(state, row, ASPECT_TIME, row_is_timed(old), row_is_timed(row))) return;
  if (time->verdict == TIME_NOT_COMPARED) {
    record_gap(state, row, ASPECT_TIME, time->reason);
    return;
  }
  record_compared(state, ASPECT_TIME, time->before, time->after);
  state->result.processors_differ |= !text_is_same(old->cpu, row->cpu);
  if (time->verdict != TIME_CHANGED) return;
  char *what = text_format("time / %s", time->peer);
  record_numbers(state, row, what, 3, time->before, time->after);
  free(what);
}

/* ---- Rows ---- */

static char *status_text(const result_row *row) {
  if (!row) return text_copy("no row");
  const bool has_reason = row->status != ROW_OK && row->note;
  return text_format("%s%s%.80s", status_names[row->status], has_reason ? ": " : "", has_reason ? row->note : "");
}

/* Either row may be NULL. */
static void judge_rows(judge *state, const result_row *old, const result_row *row, const time_change *time) {
  const bool was_ok = old && old->status == ROW_OK, is_ok = row && row->status == ROW_OK;
  const bool is_worse = !row || (was_ok && !is_ok) || (row_is_fault(row) && !(old && row_is_fault(old)));
  state->tally->rows++;
  state->result.compared[ASPECT_STATUS] += old != NULL;
  if (is_worse || (old && !was_ok && is_ok)) {
    record(state, is_worse, (finding){row ? row : old, text_copy("status"), status_text(old), status_text(row), NAN});
  } else if (!old) {
    record_gap(state, row, ASPECT_STATUS, "the base has no such row");
  } else if (!is_ok) {
    record_gap(state, row, ASPECT_STATUS,
               row_is_fault(row) ? "wrong or failed in both files" : "unsupported or skipped");
  } else {
    judge_counts(state, old, row);
    judge_error(state, old, row);
    judge_time(state, old, row, time);
  }
}

static int compare_tallies(const result_row *a, const result_row *b) {
  const int order = strcmp(a->backend, b->backend);
  return order ? order : row_compare_modes(a, b);
}

static int compare_backends(const void *first, const void *second) {
  const result_row *a = *(const result_row *const *)first, *b = *(const result_row *const *)second;
  const int order = compare_tallies(a, b);
  return order ? order : row_compare_keys(a, b);
}

static double weight_of(const finding *change) {
  return isnan(change->ratio) ? (double)INFINITY : fabs(log(change->ratio));
}

static int compare_findings(const void *first, const void *second) {
  const finding *a = first, *b = second;
  if (weight_of(a) != weight_of(b)) return weight_of(a) < weight_of(b) ? 1 : -1;
  const int order = row_compare_keys(a->row, b->row);
  return order ? order : strcmp(a->what, b->what);
}

static void sort_findings(finding_list *list) {
  if (list->count > 1) qsort(list->items, list->count, sizeof *list->items, compare_findings);
}

comparison compare_tables(result_table *base, result_table *fresh, const compare_settings *settings) {
  const result_row **keys = allocate(base->count + fresh->count, sizeof(const result_row *));
  size_t count = 0;
  for (size_t i = 0; i < base->count; i++) keys[count++] = &base->rows[i];
  for (size_t i = 0; i < fresh->count; i++)
    if (!table_find(base, &fresh->rows[i])) keys[count++] = &fresh->rows[i];
  qsort(keys, count, sizeof(const result_row *), compare_backends);
  time_change *times = times_judge(base, fresh, keys, count, settings);

  judge state = {.settings = settings};
  comparison *result = &state.result;
  for (size_t i = 0; i < count; i++) {
    if (!state.tally || compare_tallies(state.tally->first, keys[i]) != 0) {
      result->tallies = grow(result->tallies, result->tally_count, sizeof *result->tallies);
      state.tally = &result->tallies[result->tally_count++];
      *state.tally = (backend_tally){.first = keys[i]};
    }
    judge_rows(&state, table_find(base, keys[i]), table_find(fresh, keys[i]), &times[i]);
  }
  free(times);
  free(keys);
  sort_findings(&result->regressions);
  sort_findings(&result->improvements);
  return *result;
}

static void release_findings(finding_list *list) {
  for (size_t i = 0; i < list->count; i++) {
    free(list->items[i].what);
    free(list->items[i].before);
    free(list->items[i].after);
  }
  free(list->items);
}

void comparison_release(comparison *result) {
  release_findings(&result->regressions);
  release_findings(&result->improvements);
  free(result->gaps);
  free(result->tallies);
}
