/* What an awkward length costs: the three kinds of length on the same axes, for us and for the fastest peer. */
#include <stdlib.h>

#include "findings/overview.h"
#include "report/figure.h"
#include "report/parts.h"

/* A dozen lengths of each kind, short enough for FFTW_MEASURE to plan in seconds. */
#define ALL_KINDS "30..30000:12,30..30000:12:awkward,30..30000:12:smooth"

static void add_side(chart *figure, kind_sections kinds, side whose, const char *name) {
  for (length_kind kind = 0; kind < KIND_COUNT; kind++) {
    if (!kinds.of[kind]) continue;
    const bool has_auto = entrants_of(kinds.of[kind]->rows).has_auto;
    for (row_span rest = kinds.of[kind]->rows, problem; span_next_problem(&rest, &problem);) {
      const result_row *row = row_of_side(problem, whose, has_auto);
      if (row)
        chart_add(figure, name, (series_kind)(SERIES_OF_KIND + kind), point_of(row, (double)row->n, cost_of_row(row)));
    }
  }
}

/* Returns whether there was anything to say. */
static bool say_costs(page *out, kind_sections kinds, side whose, const char *name) {
  static const char *const lengths[] = {[KIND_PRIME] = "a prime", [KIND_AWKWARD] = "an awkward length"};
  bool said = false;
  for (length_kind kind = 0; kind < KIND_SMOOTH; kind++) {
    const ratio_tally cost = cost_over_smooth(kinds, kind, whose);
    if (cost.lengths == 0) continue;
    if (said)
      put(out->html, ", and %s <b>", lengths[kind]);
    else
      put(out->html, "For %s, %s costs <b>", name, lengths[kind]);
    page_factor(out, tally_mean(&cost));
    put(out->html, "</b>%s", said ? "" : " as much as a smooth length");
    said = true;
  }
  if (said) put(out->html, ". ");
  return said;
}

static void write_figure(page *out, kind_sections kinds, const section *part) {
  const section group = {.rows = part->rows, .kind = KIND_PRIME}; /* which adds nothing to a name */
  const char *ours = entrants_of(part->rows).has_auto ? "auto" : "our fastest backend";
  char *stem = section_stem(&group, "kinds"), *subheading = section_name(&group);
  text_append(&subheading, "; lower is faster");
  chart figure = {.stem = stem,
                  .heading = "Cost of a length",
                  .subheading = subheading,
                  .x_label = "Length N",
                  .y_label = "Time / (N log₂N), in ns",
                  .scattered = true,
                  .split_by_name = true};
  add_side(&figure, kinds, SIDE_OURS, ours);
  add_side(&figure, kinds, SIDE_FASTEST_PEER, "the fastest peer");
  if (figure.count > 0) {
    put(out->html, "<div class=\"shown\"><p>");
    const bool of_ours = say_costs(out, kinds, SIDE_OURS, ours);
    if (say_costs(out, kinds, SIDE_FASTEST_PEER, "the fastest peer") || of_ours)
      put(out->html,
          "<small>Geometric means above N&nbsp;=&nbsp;%d, each length against the nearest smooth one, scaled by N log "
          "N.</small>",
          CALL_OVERHEAD_N);
    else
      put(out->html,
          "No prime or awkward length above %d was timed within a factor of %d of a smooth one, so this run gives no "
          "ratio between them.",
          CALL_OVERHEAD_N, NEAR_FACTOR);
    put(out->html, "</p>\n<div class=\"panels\">\n");
    figure_write(out, &figure, part);
    put(out->html, "</div></div>\n");
  }
  free(subheading);
  free(stem);
}

void write_kinds(page *out, const section *part) {
  const kind_sections kinds = kinds_beside(out->sections, part);
  put(out->html,
      "<p>A <b>smooth</b> length has no prime factor above %d, so an FFT needs only short butterflies. An "
      "<b>awkward</b> "
      "one is composite with a larger factor, and a <b>prime</b> does not split at all.</p>\n",
      SMOOTH_LIMIT);
  char *missing = NULL;
  size_t present = 0;
  for (length_kind kind = 0; kind < KIND_COUNT; kind++)
    if (kinds.of[kind])
      present++;
    else
      text_append(&missing, "%s%s", missing ? " or " : "", kind_names[kind]);
  if (kinds_differ_in_hardware(kinds))
    put(out->html, "<p class=\"alarm\">Warning: the kinds of length were timed on different processors or instruction "
                   "sets, so part of the gap between them comes from that.</p>\n");
  if (present > 1) write_figure(out, kinds, part);
  if (!missing) return;
  char *options = section_options(part, true);
  put(out->html,
      "<p>This run timed no %s lengths here. To compare all three kinds, run:</p>\n"
      "<p class=\"command\"><code>primefft bench --sizes " ALL_KINDS " %s --out kinds.csv --report kinds</code></p>\n",
      missing, options);
  free(options);
  free(missing);
}
