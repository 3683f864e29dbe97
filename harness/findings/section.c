/* Splits each group of a table by the kind of length. */
#include "findings/section.h"

#include <stdlib.h>

#include "results/backends.h"

static bool has_only_peers(row_span rows) {
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (!backend_is_peer(row->backend)) return false;
  return true;
}

static void add_section(section_list *list, row_span table, row_span group, length_kind kind, bool beside_primes) {
  const power_costs powers = power_costs_of(group);
  /* Powers of two that the peers ran alone, for the prime penalty, are no contest. */
  const bool has_yardsticks = beside_primes && !has_only_peers(group);
  result_table copies = {0};
  for (row_span problem; span_next_problem(&group, &problem);) {
    if (kind_of(problem.begin->n) != kind) continue;
    if (has_yardsticks && problem.begin->n == power_of_two_below(problem.begin->n) && has_only_peers(problem)) continue;
    for (const result_row *row = problem.begin; row != problem.end; row++) table_append(&copies, row);
  }
  if (copies.count == 0) return;
  list->sections = grow(list->sections, list->count, sizeof *list->sections);
  list->sections[list->count++] = (section){
      .rows = table_rows(&copies), .table = table, .powers = powers, .kind = kind, .beside_primes = beside_primes};
}

section_list sections_of(const result_table *table) {
  section_list list = {0};
  row_span rest = table_rows(table);
  for (row_span group; span_next_group(&rest, &group);) {
    const size_t before = list.count;
    add_section(&list, table_rows(table), group, KIND_PRIME, false);
    const bool has_primes = list.count > before;
    add_section(&list, table_rows(table), group, KIND_AWKWARD, has_primes);
    add_section(&list, table_rows(table), group, KIND_SMOOTH, has_primes);
  }
  return list;
}

void sections_release(section_list *list) {
  for (size_t i = 0; i < list->count; i++) free((void *)list->sections[i].rows.begin);
  free(list->sections);
}

char *section_name(const section *part) {
  char *name = row_group_name(part->rows.begin);
  if (part->kind != KIND_PRIME) text_append(&name, ", %s lengths", kind_names[part->kind]);
  return name;
}

char *section_stem(const section *part, const char *figure) {
  const result_row *row = part->rows.begin;
  char *stem = text_format("%s-%s-%s", figure, precision_names[row->precision], transform_names[row->transform]);
  if (row->batch > 1) text_append(&stem, "-batch%zu", row->batch);
  if (row->layout != LAYOUT_ROWS) text_append(&stem, "-%s", layout_names[row->layout]);
  if (row->threads > 1) text_append(&stem, "-threads%zu", row->threads);
  if (part->kind != KIND_PRIME) text_append(&stem, "-%s", kind_names[part->kind]);
  return stem;
}

char *section_options(const section *part, bool with_layout) {
  const result_row *row = part->rows.begin;
  char *options =
      text_format("--precision %s --transform %s", precision_names[row->precision], transform_names[row->transform]);
  if (row->batch > 1) text_append(&options, " --batch %zu", row->batch);
  if (with_layout && row->layout != LAYOUT_ROWS) text_append(&options, " --layout %s", layout_names[row->layout]);
  if (row->threads > 1) text_append(&options, " --threads %zu", row->threads);
  return options;
}
