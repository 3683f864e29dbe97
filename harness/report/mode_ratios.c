/* Each backend is set against itself, so these tables rank nobody. The backends are in the order of the section's wins.
 */
#include "report/mode_ratios.h"

#include <math.h>
#include <stdlib.h>

#include "findings/ranges.h"
#include "findings/self_ratios.h"

const char *mode_ratio_title(mode_ratio which) {
  return which == RATIO_OVER_ROWS ? "Time of columns over time of rows" : "Speed-up over one thread";
}

static void add_mean(listing *table, double mean) {
  if (isnan(mean))
    listing_add(table, "%s", "");
  else
    listing_add(table, mean < 0.1 ? "%.2gx" : "%.2fx", mean);
}

static void add_extreme(listing *table, extreme at) {
  listing_add(table, at.value < 0.1 ? "%.2gx at %zu" : "%.2fx at %zu", at.value, at.n);
}

listing mode_ratio_table(const section *part, mode_ratio which, bool by_range) {
  listing table = listing_start((const char *const[]){"backend", "mean", "least", "most", "lengths", NULL});
  const row_span ranges = by_range ? part->rows : (row_span){0};
  for (row_span rest = ranges, range; span_next_range(&rest, &range); table.columns++) {
    char *lengths = lengths_name(range);
    listing_add(&table, "N = %s", lengths);
    free(lengths);
  }
  const ranking field = rank_backends(part->rows);
  for (const standing *entry = field.standings; entry < field.standings + field.count; entry++) {
    const ratio_tally all = self_ratios(part, part->rows, entry->backend, which);
    if (all.lengths == 0) continue;
    listing_add(&table, "%s", entry->backend);
    add_mean(&table, tally_mean(&all));
    add_extreme(&table, all.least);
    add_extreme(&table, all.most);
    listing_add(&table, "%zu", all.lengths);
    for (row_span rest = ranges, range; span_next_range(&rest, &range);) {
      const ratio_tally within = self_ratios(part, range, entry->backend, which);
      add_mean(&table, tally_mean(&within));
    }
  }
  free(field.standings);
  return table;
}
