/* The figures of one section: what each shows, and in which words. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "report/figure.h"
#include "report/parts.h"
#include "results/backends.h"

typedef struct plot {
  const char *name, *caption;
  chart frame; /* without stem and series; `subheading` says which way is better */
  data_point (*point)(plotted_row at);
  double (*count)(const result_row *row); /* in place of `point`: a count, to draw for each point of the transform */
  bool primes_only;
  bool needs_other_peer; /* with FFTW alone it would repeat another figure */
} plot;

/* The floors and ceilings were set by eye on the stored runs, so that the O(N²) methods run off the plot and do not
 * squeeze the others. */
static const plot plots[] = {
    {"speed",
     "5 N log₂N over the time, or half that for real data, as in benchFFT. It is a speed, not a count of operations.",
     {.heading = "Speed", .subheading = "higher is faster", .y_label = "Nominal Gflop/s", .linear_y = true},
     .point = speed_point},
    {"over-peers",
     "The time of the fastest peer at each length over each backend's. A band runs between the ends of both 95% "
     "intervals.",
     {.heading = "Speed-up",
      .subheading = "above 1 beats every peer",
      .y_label = "Fastest peer's time / time",
      .level = 1,
      .floor = 0.1},
     .point = over_peers_point,
     .needs_other_peer = true},
    {"speedup",
     "FFTW's time over each backend's, from the same rounds. A band runs between the ends of both 95% intervals.",
     {.heading = "Speed-up over FFTW",
      .subheading = "above 1 is faster than FFTW",
      .y_label = "FFTW's time / time",
      .level = 1,
      .floor = 0.2},
     .point = over_fftw_point},
    {"over-rows",
     "Each backend's time for these columns over its own time for as many rows. A band runs between the ends of both "
     "95% intervals.",
     {.heading = "Columns over rows",
      .subheading = "lower is better",
      .y_label = "Time of columns / of rows",
      .level = 1},
     .point = over_rows_point},
    {"over-one-thread",
     "Each backend's time on one thread over its own time with these threads. A band runs between the ends of both 95% "
     "intervals.",
     {.heading = "Gain from threads",
      .subheading = "higher is better",
      .y_label = "One thread's time / time",
      .level = 1},
     .point = over_one_thread_point},
    {"penalty",
     "The time at a prime over this run's best time at the powers of two around it, scaled to N log N. Two FFTs of "
     "length N would give 2, the grey line.",
     {.heading = "Prime penalty",
      .subheading = "lower is better",
      .y_label = "Time / power-of-two time",
      .level = 2,
      .ceiling = 70},
     .point = penalty_point,
     .primes_only = true},
    {"error",
     "Against a reference of higher precision. Each panel has its own scale, and an error of exactly 0 is not drawn.",
     {.heading = "Error", .subheading = "lower is better", .y_label = "Relative L2 error", .scales_apart = true},
     .point = error_point},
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
     .point = time_by_operations_point,
     .primes_only = true},
    {"planning",
     "The time to make one plan from cold, measured once.",
     {.heading = "Planning time", .subheading = "lower is better", .y_label = "Time for one plan (ms)"},
     .point = planning_point,
     .primes_only = true},
    {"payback",
     "After this many transforms, planning and transforms together have taken less time than with fftw-estimate, which "
     "hardly plans. A backend that never catches up has no point. A run without fftw-estimate shows each backend's "
     "planning time in units of its own transform.",
     {.heading = "Paying for the plan",
      .subheading = "lower is better",
      .y_label = "Transforms to break even",
      .scattered = true},
     .point = payback_point,
     .primes_only = true},
    {"memory",
     "A plan with its scratch, for the backends that tell.",
     {.heading = "Memory", .subheading = "lower is better", .y_label = "Plan and scratch (KiB)"},
     .point = memory_point,
     .primes_only = true}};

static void add_count(page *out, chart *figure, const plot *kind, plotted_row at) {
  const result_row *row = at.row;
  if (!has_own_counts(at) || isnan(kind->count(row))) return;
  const double n = (double)row->n;
  const bool is_complex = row->transform == PRIMEFFT_FORWARD || row->transform == PRIMEFFT_BACKWARD;
  chart_add(figure, row->backend, SERIES_MEASURED, point_of(row, n, kind->count(row) / n));
  const result_row key = {.backend = row->backend, .n = row->n, .batch = 1, .threads = 1};
  const result_row *published = is_complex ? table_find(&out->published, &key) : NULL;
  if (published) chart_add(figure, row->backend, SERIES_PUBLISHED, point_of(NULL, n, kind->count(published) / n));
  if (kind->count != multiplications_of || isnan(row->rational_muls)) return;
  chart_add(figure, row->backend, SERIES_IRRATIONAL, point_of(row, n, irrational_multiplications_of(row) / n));
}

/* Across the whole section, beside the backend that counts its rational products. */
static void add_bound(chart *figure, const section *part) {
  const result_row *first = part->rows.begin;
  const double bound = winograd_bound(first);
  const double overhang = 1.1; /* so that it is a line even at one length */
  for (size_t i = 0; i < figure->count; i++) {
    if (figure->series[i].kind != SERIES_IRRATIONAL) continue;
    const char *backend = figure->series[i].backend;
    chart_add(figure, backend, SERIES_BOUND, point_of(NULL, (double)first->n / overhang, bound));
    chart_add(figure, backend, SERIES_BOUND, point_of(NULL, (double)part->rows.end[-1].n * overhang, bound));
    return;
  }
}

static bool shows_idle_lanes(const plot *kind, plotted_row at) {
  return kind->count && counts_have_idle_lanes(at.row) && has_own_counts(at) &&
         kind->count(at.row) < kind->frame.ceiling * (double)at.row->n;
}

static void write_plot(page *out, const plot *kind, const section *part) {
  chart figure = kind->frame;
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
  page_open_details(out, stem, figure.heading);
  page_element(out, "p class=\"remark\"", "%s%s", kind->caption,
               idle_lanes ? " Some of our rows have no scalar counts, and so include idle vector lanes." : "");
  put(out->html, "<div class=\"panels\">\n");
  figure_write(out, &figure, part);
  put(out->html, "</div>\n");
  page_close_details(out);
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
