/* Sorts a ranking again, by insertion, which is stable. */
#include "findings/orders.h"

static ranking rank_by(row_span rows, bool (*is_ahead)(const standing *a, const standing *b)) {
  const ranking field = rank_backends(rows);
  for (size_t i = 1; i < field.count; i++)
    for (standing *entry = &field.standings[i]; entry > field.standings && is_ahead(entry, entry - 1); entry--) {
      const standing behind = entry[-1];
      entry[-1] = *entry;
      *entry = behind;
    }
  return field;
}

static bool has_more_speedup(const standing *a, const standing *b) {
  return a->over_peers.lengths && (!b->over_peers.lengths || a->over_peers.mean > b->over_peers.mean);
}

static bool has_less_lag(const standing *a, const standing *b) {
  return a->timed && (!b->timed || a->log_lag / (double)a->timed < b->log_lag / (double)b->timed);
}

ranking rank_by_speedup(row_span rows) { return rank_by(rows, has_more_speedup); }
ranking rank_by_lag(row_span rows) { return rank_by(rows, has_less_lag); }

bool supports_nothing(const standing *entry) {
  size_t rows = 0;
  for (size_t status = 0; status < COUNT_OF(entry->rows); status++) rows += entry->rows[status];
  return rows == entry->rows[ROW_UNSUPPORTED];
}
