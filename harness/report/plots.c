/* The figures of one section: what each shows, and how it is worked out from a row. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "report/chart.h"
#include "results/backends.h"
#include "results/variants.h"

/* One row, and what it may be compared with. */
typedef struct plotted_row {
  const result_row *row;
  row_span problem;
  const section *part;
} plotted_row;

typedef struct plot {
  const char *name, *caption;
  chart look; /* without stem and series; `subheading` says which way is better */
  chart_point (*point)(plotted_row at);
  double (*count)(const result_row *row); /* in place of `point`: a count, to draw for each point of the transform */
  bool primes_only;
  bool needs_other_peer; /* with FFTW alone it would repeat another figure */
} plot;

static chart_point against_n(plotted_row at, double y) { return point_at((double)at.row->n, y); }

static chart_point speed(plotted_row at) {
  const result_row *row = at.row;
  const bool is_real = row->transform == PRIMEFFT_R2C || row->transform == PRIMEFFT_C2R;
  const double n = (double)row->n;
  return against_n(at, row_is_timed(row) ? (is_real ? 2.5 : 5) * n * log2(n) / row->time_ns : (double)NAN);
}

static chart_point over(plotted_row at, const result_row *rival) {
  const result_row *row = at.row;
  if (!rival) return against_n(at, NAN);
  if (row == rival) return against_n(at, 1);
  return (chart_point){(double)row->n, rival->time_ns / row->time_ns, rival->time_lo_ns / row->time_hi_ns,
                       rival->time_hi_ns / row->time_lo_ns};
}

static chart_point over_peers(plotted_row at) { return over(at, fastest_row(at.problem, backend_is_peer)); }

static chart_point over_fftw(plotted_row at) {
  return over(at, row_is_of(at.row, BASELINE_BACKEND) ? NULL : timed_row(at.problem, BASELINE_BACKEND));
}

static chart_point over_variant(plotted_row at, variant_ratio which) {
  const ratio_estimate ratio = variant_ratio_of(at.part->table, at.row, which);
  return (chart_point){(double)at.row->n, ratio.value, ratio.low, ratio.high};
}

static chart_point over_rows(plotted_row at) { return over_variant(at, RATIO_OVER_ROWS); }
static chart_point over_one_thread(plotted_row at) { return over_variant(at, RATIO_OVER_ONE_THREAD); }
static chart_point penalty(plotted_row at) { return against_n(at, prime_penalty(&at.part->powers, at.row)); }
static chart_point error(plotted_row at) { return against_n(at, at.row->err_l2); }
static chart_point planning(plotted_row at) { return against_n(at, at.row->plan_ns / 1e6); }
static chart_point memory(plotted_row at) { return against_n(at, at.row->plan_bytes / 1024); }

/* Some rows repeat another backend's algorithm, and both FFTW backends count the same plan. */
static bool has_own_counts(plotted_row at) {
  if (row_is_of(at.row, "fftw-estimate")) return !span_find(at.problem, BASELINE_BACKEND);
  const char *method = backend_repeated_by(at.problem, at.row);
  return !method || !span_find(at.problem, method);
}

static chart_point time_by_operations(plotted_row at) {
  return point_at(has_own_counts(at) ? operations_of(at.row) : (double)NAN, at.row->time_ns);
}

static chart_point payback(plotted_row at) {
  const result_row *row = at.row, *quick = timed_row(at.problem, "fftw-estimate");
  const double saved = quick ? quick->time_ns - row->time_ns : row->time_ns;
  const double spent = quick ? row->plan_ns - quick->plan_ns : row->plan_ns;
  if (!(saved > 0) || isnan(spent) || (!quick && span_find(at.problem, "fftw-estimate"))) return against_n(at, NAN);
  return against_n(at, fmax(1, spent / saved));
}

static const plot plots[] = {
    {"speed",
     "5 N log₂N over the time, or half that for real data, as in benchFFT. It is a speed, not a count of operations.",
     {.heading = "Speed", .subheading = "higher is faster", .y_label = "Nominal Gflop/s", .linear_y = true},
     .point = speed},
    {"over-peers",
     "The time of the fastest peer at each length over each backend's. A band runs between the ends of both 95% "
     "intervals.",
     {.heading = "Speed-up",
      .subheading = "above 1 beats every peer",
      .y_label = "Fastest peer's time / time",
      .level = 1,
      .floor = 0.1},
     .point = over_peers,
     .needs_other_peer = true},
    {"speedup",
     "FFTW's time over each backend's, from the same rounds. A band runs between the ends of both 95% intervals.",
     {.heading = "Speed-up over FFTW",
      .subheading = "above 1 is faster than FFTW",
      .y_label = "FFTW's time / time",
      .level = 1,
      .floor = 0.2},
     .point = over_fftw},
    {"over-rows",
     "Each backend's time for these columns over its own time for as many rows. A band runs between the ends of both "
     "95% intervals.",
     {.heading = "Columns over rows",
      .subheading = "lower is better",
      .y_label = "Time of columns / of rows",
      .level = 1},
     .point = over_rows},
    {"over-one-thread",
     "Each backend's time on one thread over its own time with these threads. A band runs between the ends of both 95% "
     "intervals.",
     {.heading = "Gain from threads",
      .subheading = "higher is better",
      .y_label = "One thread's time / time",
      .level = 1},
     .point = over_one_thread},
    {"penalty",
     "The time at a prime over this run's best time at the powers of two around it, scaled to N log N. Two FFTs of "
     "length N would give 2, the grey line.",
     {.heading = "Prime penalty",
      .subheading = "lower is better",
      .y_label = "Time / power-of-two time",
      .level = 2,
      .ceiling = 70},
     .point = penalty,
     .primes_only = true},
    {"error",
     "Against a reference of higher precision. Each panel has its own scale, and an error of exactly 0 is not drawn.",
     {.heading = "Error", .subheading = "lower is better", .y_label = "Relative L2 error", .scales_apart = true},
     .point = error},
    {"multiplications",
     "A fused multiply-add counts here and as an addition. Winograd's bound takes products by rational numbers as "
     "free, so only a line marked irrational can meet it. Coloured rings are published counts.",
     {.heading = "Multiplications",
      .subheading = "for each point",
      .y_label = "Real multiplications / N",
      .ceiling = 300},
     .count = multiplications_of},
    {"additions",
     "Coloured rings are published counts. FFTW's counts are of an FFTW_ESTIMATE plan without SIMD, not of the timed "
     "plan.",
     {.heading = "Additions", .subheading = "for each point", .y_label = "Real additions / N", .ceiling = 700},
     .count = additions_of},
    {"time-by-operations",
     "If counts decided speed, all points would lie on one line. A lower point does the same arithmetic in less time.",
     {.heading = "Time against count",
      .subheading = "a point for each length",
      .x_label = "Real multiplications + additions",
      .y_label = "Time (ns)",
      .scattered = true},
     .point = time_by_operations,
     .primes_only = true},
    {"planning",
     "The time to make one plan from cold, measured once.",
     {.heading = "Planning time", .subheading = "lower is better", .y_label = "Time for one plan (ms)"},
     .point = planning,
     .primes_only = true},
    {"payback",
     "After this many transforms, planning and transforms together have taken less time than with fftw-estimate, which "
     "hardly plans. A backend that never catches up has no point. A run without fftw-estimate shows each backend's "
     "planning time in units of its own transform.",
     {.heading = "Paying for the plan",
      .subheading = "lower is better",
      .y_label = "Transforms to break even",
      .scattered = true},
     .point = payback,
     .primes_only = true},
    {"memory",
     "A plan with its scratch, for the backends that tell.",
     {.heading = "Memory", .subheading = "lower is better", .y_label = "Plan and scratch (KiB)"},
     .point = memory,
     .primes_only = true}};

static void add_count(page *out, chart *figure, const plot *kind, plotted_row at) {
  const result_row *row = at.row;
  if (!has_own_counts(at) || isnan(kind->count(row))) return;
  const double n = (double)row->n;
  const bool is_complex = row->transform == PRIMEFFT_FORWARD || row->transform == PRIMEFFT_BACKWARD;
  chart_add(figure, row->backend, SERIES_MEASURED, point_at(n, kind->count(row) / n));
  const result_row key = {.backend = row->backend, .n = row->n, .batch = 1, .threads = 1};
  const result_row *published = is_complex ? table_find(&out->published, &key) : NULL;
  if (published) chart_add(figure, row->backend, SERIES_PUBLISHED, point_at(n, kind->count(published) / n));
  if (kind->count != multiplications_of || isnan(row->rational_muls)) return;
  chart_add(figure, row->backend, SERIES_IRRATIONAL, point_at(n, irrational_multiplications_of(row) / n));
}

/* Across the whole section, beside the backend that counts its rational products. */
static void add_bound(chart *figure, const section *part) {
  const result_row *first = part->rows.begin;
  const double bound = first->transform == PRIMEFFT_R2C || first->transform == PRIMEFFT_C2R ? 2 : 4;
  for (size_t i = 0; i < figure->count; i++) {
    if (figure->series[i].kind != SERIES_IRRATIONAL) continue;
    const char *backend = figure->series[i].backend;
    chart_add(figure, backend, SERIES_BOUND, point_at((double)first->n / 1.1, bound));
    chart_add(figure, backend, SERIES_BOUND, point_at((double)part->rows.end[-1].n * 1.1, bound));
    return;
  }
}

static bool shows_idle_lanes(const plot *kind, plotted_row at) {
  return kind->count && counts_have_idle_lanes(at.row) && has_own_counts(at) &&
         kind->count(at.row) < kind->look.ceiling * (double)at.row->n;
}

static void write_plot(page *out, const plot *kind, const section *part) {
  chart figure = kind->look;
  bool idle_lanes = false;
  row_span rest = part->rows;
  for (row_span problem; span_next_problem(&rest, &problem);)
    for (const result_row *row = problem.begin; row != problem.end; row++) {
      if (row->status != ROW_OK) continue;
      const plotted_row at = {row, problem, part};
      idle_lanes = idle_lanes || shows_idle_lanes(kind, at);
      if (kind->count)
        add_count(out, &figure, kind, at);
      else
        chart_add(&figure, row->backend, SERIES_MEASURED, kind->point(at));
    }
  if (figure.count == 0) return;
  add_bound(&figure, part);

  char *stem = section_stem(part, kind->name), *subheading = section_name(part);
  text_append(&subheading, "; %s", figure.subheading);
  figure.stem = stem;
  figure.subheading = subheading;
  if (!figure.x_label) figure.x_label = "Length N";
  put(out->html, "<h3 id=\"%s\">%s</h3>", stem, figure.heading);
  page_element(out, "p class=\"remark\"", "%s%s", kind->caption,
               idle_lanes ? " Some of our rows have no scalar counts, and so include idle vector lanes." : "");
  put(out->html, "<div class=\"panels\">\n");
  chart_write(out, &figure);
  put(out->html, "</div>\n");
  free(subheading);
  free(stem);
}

static bool is_other_peer(const char *name) { return backend_is_peer(name) && strcmp(name, BASELINE_BACKEND) != 0; }

void write_plots(page *out, const section *part) {
  for (const plot *kind = plots; kind < plots + COUNT_OF(plots); kind++) {
    if (kind->primes_only && part->beside_primes) continue;
    if (!kind->needs_other_peer || fastest_row(part->rows, is_other_peer)) write_plot(out, kind, part);
  }
}
