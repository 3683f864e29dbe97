/* Follows one side through the lengths of a section. */
#include "findings/overview.h"

#include <math.h>

static bool is_any(const char *backend) { return *backend; }

const result_row *row_of_side(row_span problem, side whose, bool has_auto) {
  if (whose == SIDE_OURS) return our_row(problem, has_auto);
  return fastest_row(problem, whose == SIDE_FASTEST_PEER ? backend_is_peer : is_any);
}

ratio_tally tally_of_side(const section *part, side whose, quantity point) {
  const bool has_auto = entrants_of(part->rows).has_auto;
  ratio_tally tally = {0};
  for (row_span rest = part->rows, problem; span_next_problem(&rest, &problem);) {
    const result_row *row = row_of_side(problem, whose, has_auto);
    if (row) tally_add(&tally, point((plotted_row){row, problem, part}).y, row->n);
  }
  return tally;
}

ratio_tally tally_of_all(const section *part, quantity point) {
  ratio_tally tally = {0};
  for (row_span rest = part->rows, problem; span_next_problem(&rest, &problem);)
    for (const result_row *row = problem.begin; row != problem.end; row++)
      if (row->status == ROW_OK) tally_add(&tally, point((plotted_row){row, problem, part}).y, row->n);
  return tally;
}

row_span longest_problem(const section *part, side whose) {
  const bool has_auto = entrants_of(part->rows).has_auto;
  row_span longest = {0};
  for (row_span rest = part->rows, problem; span_next_problem(&rest, &problem);)
    if (row_of_side(problem, whose, has_auto)) longest = problem;
  return longest;
}

kind_sections kinds_beside(const section_list *list, const section *part) {
  kind_sections kinds = {0};
  for (const section *other = list->sections; other < list->sections + list->count; other++)
    if (row_same_group(other->rows.begin, part->rows.begin) && fastest_row(other->rows, is_any))
      kinds.of[other->kind] = other;
  return kinds;
}

static bool both_known_and_differ(const char *a, const char *b) { return a && b && !text_is_same(a, b); }

/* The longest length of each kind speaks for it, since a short one may run without vectors. */
bool kinds_differ_in_hardware(kind_sections kinds) {
  const result_row *first = NULL;
  for (length_kind kind = 0; kind < KIND_COUNT; kind++) {
    const section *part = kinds.of[kind];
    const result_row *row = part ? our_row(longest_problem(part, SIDE_OURS), entrants_of(part->rows).has_auto) : NULL;
    if (!row) continue;
    if (!first) first = row;
    if (both_known_and_differ(first->cpu, row->cpu) || both_known_and_differ(first->isa, row->isa)) return true;
  }
  return false;
}

static const result_row *nearest_row(row_span rows, size_t n, side whose, bool has_auto) {
  const result_row *nearest = NULL;
  double least = NEAR_FACTOR;
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const double ratio = (double)problem.begin->n / (double)n, distance = fmax(ratio, 1 / ratio);
    if (distance > least && ratio > 1) break;
    if (distance > least || problem.begin->n <= CALL_OVERHEAD_N) continue;
    const result_row *row = row_of_side(problem, whose, has_auto);
    if (!row) continue;
    nearest = row;
    least = distance;
  }
  return nearest;
}

ratio_tally cost_over_smooth(kind_sections kinds, length_kind kind, side whose) {
  ratio_tally tally = {0};
  if (!kinds.of[kind] || !kinds.of[KIND_SMOOTH]) return tally;
  const bool has_auto = entrants_of(kinds.of[kind]->rows).has_auto;
  for (row_span rest = kinds.of[kind]->rows, problem; span_next_problem(&rest, &problem);) {
    const result_row *row = row_of_side(problem, whose, has_auto);
    if (!row || row->n <= CALL_OVERHEAD_N) continue;
    const result_row *smooth = nearest_row(kinds.of[KIND_SMOOTH]->rows, row->n, whose, has_auto);
    if (smooth) tally_add(&tally, cost_of_row(row) / cost_of_row(smooth), row->n);
  }
  return tally;
}
