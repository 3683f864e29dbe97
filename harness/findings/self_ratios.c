/* Tallies the ratios of one backend. */
#include "findings/self_ratios.h"

#include "results/backends.h"

ratio_tally self_ratios(const section *part, row_span rows, const char *backend, mode_ratio which) {
  ratio_tally tally = {0};
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (row_is_of(row, backend)) tally_add(&tally, mode_ratio_of(part->table, row, which).value, row->n);
  return tally;
}
