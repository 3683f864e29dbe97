/* Finds a row's counterpart by its key. */
#include "results/mode_ratio.h"

#include <math.h>

const result_row *mode_counterpart(row_span table, const result_row *row, mode_ratio which) {
  result_row key = *row;
  if (which == RATIO_OVER_ROWS)
    key.layout = LAYOUT_ROWS;
  else
    key.threads = 1;
  if (!row_is_timed(row) || row_same_group(row, &key)) return NULL;
  const result_row *found = span_find_key(table, &key);
  return row_is_timed(found) ? found : NULL;
}

ratio_estimate mode_ratio_of(row_span table, const result_row *row, mode_ratio which) {
  const result_row *plain = mode_counterpart(table, row, which);
  if (!plain) return (ratio_estimate){NAN, NAN, NAN};
  const result_row *above = which == RATIO_OVER_ROWS ? row : plain, *below = which == RATIO_OVER_ROWS ? plain : row;
  return (ratio_estimate){above->time_ns / below->time_ns, above->time_lo_ns / below->time_hi_ns,
                          above->time_hi_ns / below->time_lo_ns};
}
