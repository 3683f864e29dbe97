/* Goes through the rows once for each question. */
#include "findings/contents.h"

#include "results/backends.h"

char *timed_peers(row_span rows) {
  char *peers = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_timed(row) && backend_is_peer(row->backend)) list_add_once(&peers, row->backend);
  return peers;
}

char *processors_of(row_span rows) {
  char *processors = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++) list_add_once(&processors, row->cpu);
  return processors;
}

char *our_instruction_sets(row_span rows) {
  char *instruction_sets = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (backend_is_ours(row->backend)) list_add_once(&instruction_sets, row->isa);
  return instruction_sets;
}

char *baseline_versions(row_span rows) {
  char *versions = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_timed(row) && row_is_of(row, BASELINE_BACKEND)) list_add_once(&versions, row->version);
  return versions;
}

char *timed_twins_of_auto(row_span rows) {
  char *methods = NULL;
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const result_row *row = timed_row(problem, "auto"), *twin = row ? twin_of_auto(problem, row) : NULL;
    if (twin && row_is_timed(twin)) list_add_once(&methods, twin->backend);
  }
  return methods;
}

bool any_is_timed(row_span rows) {
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_timed(row)) return true;
  return false;
}

static const result_row *shortest_where(row_span rows, const char *backend, bool (*wanted)(const result_row *row)) {
  const result_row *shortest = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (wanted(row) && row_is_of(row, backend) && (!shortest || row->n < shortest->n)) shortest = row;
  return shortest;
}

static bool is_skipped(const result_row *row) { return row->status == ROW_SKIPPED; }

const result_row *shortest_fault(row_span rows, const char *backend) {
  return shortest_where(rows, backend, row_is_fault);
}

const result_row *shortest_skipped(row_span rows, const char *backend) {
  return shortest_where(rows, backend, is_skipped);
}
