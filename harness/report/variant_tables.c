/* Each backend is set against itself, so these tables rank nobody. The backends are in the order of the section's wins.
 */
#include "report/variant_tables.h"

#include <math.h>
#include <stdlib.h>

#include "findings/ranges.h"
#include "findings/sample.h"

const char *variant_title(variant_ratio which) {
  return which == RATIO_OVER_ROWS ? "Time of columns over time of rows" : "Speed-up over one thread";
}

typedef struct extreme {
  double ratio;
  size_t n;
} extreme;

typedef struct ratio_summary {
  size_t lengths;
  double mean;
  extreme least, most;
} ratio_summary;

static ratio_summary summarise(const section *part, row_span rows, const char *backend, variant_ratio which) {
  ratio_summary result = {.least.ratio = INFINITY};
  sample ratios = {0};
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    if (!row_is_of(row, backend)) continue;
    const extreme here = {variant_ratio_of(part->table, row, which).value, row->n};
    sample_add(&ratios, here.ratio);
    if (here.ratio < result.least.ratio) result.least = here;
    if (here.ratio > result.most.ratio) result.most = here;
  }
  result.lengths = ratios.count;
  result.mean = sample_geometric_mean(&ratios);
  free(ratios.values);
  return result;
}

static void add_mean(listing *table, double mean) {
  if (isnan(mean))
    listing_add(table, "%s", "");
  else
    listing_add(table, mean < 0.1 ? "%.2gx" : "%.2fx", mean);
}

static void add_extreme(listing *table, extreme at) {
  listing_add(table, at.ratio < 0.1 ? "%.2gx at %zu" : "%.2fx at %zu", at.ratio, at.n);
}

listing variant_table(const section *part, variant_ratio which, bool by_range) {
  listing table = listing_start((const char *const[]){"backend", "mean", "least", "most", "lengths", NULL});
  const row_span ranges = by_range ? part->rows : (row_span){0};
  for (row_span rest = ranges, range; span_next_range(&rest, &range); table.columns++) {
    char *lengths = lengths_name(range);
    listing_add(&table, "N = %s", lengths);
    free(lengths);
  }
  const ranking field = rank_backends(part->rows);
  for (const standing *entry = field.standings; entry < field.standings + field.count; entry++) {
    const ratio_summary all = summarise(part, part->rows, entry->backend, which);
    if (all.lengths == 0) continue;
    listing_add(&table, "%s", entry->backend);
    add_mean(&table, all.mean);
    add_extreme(&table, all.least);
    add_extreme(&table, all.most);
    listing_add(&table, "%zu", all.lengths);
    for (row_span rest = ranges, range; span_next_range(&rest, &range);)
      add_mean(&table, summarise(part, range, entry->backend, which).mean);
  }
  free(field.standings);
  return table;
}
