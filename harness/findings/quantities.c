/* Speeds, ratios and costs of single rows. */
#include "findings/quantities.h"

#include <math.h>

#include "results/backends.h"
#include "results/mode_ratio.h"

data_point point_of(const result_row *row, double x, double y) { return (data_point){x, y, NAN, NAN, row}; }

double winograd_bound(const result_row *row) { return transform_is_real(row->transform) ? 2 : 4; }

static data_point against_n(plotted_row at, double y) { return point_of(at.row, (double)at.row->n, y); }

data_point speed_point(plotted_row at) {
  return against_n(at, row_is_timed(at.row) ? row_nominal_flops(at.row) / at.row->time_ns : (double)NAN);
}

static data_point over(plotted_row at, const result_row *rival) {
  const result_row *row = at.row;
  if (!rival) return against_n(at, NAN);
  if (row == rival) return against_n(at, 1);
  return (data_point){(double)row->n, rival->time_ns / row->time_ns, rival->time_lo_ns / row->time_hi_ns,
                      rival->time_hi_ns / row->time_lo_ns, row};
}

data_point over_peers_point(plotted_row at) { return over(at, fastest_row(at.problem, backend_is_peer)); }

data_point over_fftw_point(plotted_row at) {
  return over(at, row_is_of(at.row, BASELINE_BACKEND) ? NULL : timed_row(at.problem, BASELINE_BACKEND));
}

static data_point over_itself(plotted_row at, mode_ratio which) {
  const ratio_estimate ratio = mode_ratio_of(at.part->table, at.row, which);
  return (data_point){(double)at.row->n, ratio.value, ratio.low, ratio.high, at.row};
}

data_point over_rows_point(plotted_row at) { return over_itself(at, RATIO_OVER_ROWS); }
data_point over_one_thread_point(plotted_row at) { return over_itself(at, RATIO_OVER_ONE_THREAD); }
data_point penalty_point(plotted_row at) { return against_n(at, prime_penalty(&at.part->powers, at.row)); }
data_point error_point(plotted_row at) { return against_n(at, at.row->err_l2); }
data_point planning_point(plotted_row at) { return against_n(at, at.row->plan_ns / 1e6); }
data_point memory_point(plotted_row at) { return against_n(at, at.row->plan_bytes / 1024); }

/* Some rows repeat another backend's algorithm, and both FFTW backends count the same plan. */
bool has_own_counts(plotted_row at) {
  if (row_is_of(at.row, "fftw-estimate")) return !span_find(at.problem, BASELINE_BACKEND);
  const char *method = backend_repeated_by(at.problem, at.row);
  return !method || !span_find(at.problem, method);
}

data_point time_by_operations_point(plotted_row at) {
  return point_of(at.row, has_own_counts(at) ? operations_of(at.row) : (double)NAN, at.row->time_ns);
}

data_point payback_point(plotted_row at) {
  const result_row *row = at.row, *quick = timed_row(at.problem, "fftw-estimate");
  const double saved = quick ? quick->time_ns - row->time_ns : row->time_ns;
  const double spent = quick ? row->plan_ns - quick->plan_ns : row->plan_ns;
  if (!(saved > 0) || isnan(spent) || (!quick && span_find(at.problem, "fftw-estimate"))) return against_n(at, NAN);
  return against_n(at, fmax(1, spent / saved));
}
