/* The answer for one section: how fast we are, and what to use in each range of N. */
#include <math.h>
#include <stdlib.h>

#include "findings/contents.h"
#include "findings/duel.h"
#include "findings/ranges.h"
#include "report/parts.h"
#include "support/numbers.h"

/* With more ranges than this, the first screen would not hold them at 1280 by 800 pixels. */
enum { MOST_RANGES_NAMED = 5 };

static const char why_either[] =
    "Both turn the DFT into a convolution, done by FFTs. Where N\u00a0−\u00a01 has only small factors, Rader's needs "
    "no padding and is half as long. Elsewhere both are padded to about 2N, and chirp-z saves the permutation.";

static void write_choice(page *out, choice winner) {
  page_backend(out, winner.backend);
  if (!winner.otherwise) return;
  put(out->html, " or ");
  page_backend(out, winner.otherwise);
}

static void write_advice(page *out, const won_range *range) {
  char *lengths = lengths_name(range->rows);
  put(out->html, is_composite(range->rows.begin->n) ? "For the measured N = %s, use " : "For N = %s, use ", lengths);
  free(lengths);
  page_backend(out, range->winner.backend);
  if (range->winner.otherwise) {
    put(out->html, " if N&nbsp;−&nbsp;1 has no prime factor above %d, and otherwise ", SMOOTH_LIMIT);
    page_backend(out, range->winner.otherwise);
  }
  put(out->html, ".<br>\n");
}

static void write_lead(page *out, const range_list *list) {
  put(out->html, "<p>");
  if (list->count > MOST_RANGES_NAMED)
    put(out->html, "The fastest backend changes %zu times; the table of winners below has each range.",
        list->count - 1);
  for (size_t i = 0; i < list->count && list->count <= MOST_RANGES_NAMED; i++) write_advice(out, &list->ranges[i]);
  put(out->html, "</p>\n");
}

static void write_strip(page *out, const range_list *list) {
  const double flex_per_log_unit = 1000; /* only so that whole numbers are fine enough */
  put(out->html, "<div class=\"strip\" aria-hidden=\"true\">");
  for (const won_range *range = list->ranges; range < list->ranges + list->count; range++) {
    const size_t first = range->rows.begin->n;
    const size_t end = range + 1 < list->ranges + list->count ? range[1].rows.begin->n : range->rows.end[-1].n + 1;
    const choice winner = range->winner;
    put(out->html, "<div style=\"flex:%.0f 1 0;--colour:%s;",
        ceil(flex_per_log_unit * log((double)end / (double)first)),
        style_of(&out->drawing.styles, winner.backend)->colour);
    put(out->html, "--other:%s\">%zu ",
        style_of(&out->drawing.styles, winner.otherwise ? winner.otherwise : winner.backend)->colour, first);
    page_element(out, "b", "%s%s%s", winner.backend, winner.otherwise ? " or " : "",
                 winner.otherwise ? winner.otherwise : "");
    put(out->html, "</div>");
  }
  put(out->html, "</div>\n");
}

static void write_range(page *out, const won_range *range, const won_range *previous) {
  const standing *winner = &range->record;
  char *lengths = lengths_name(range->rows), *others = other_wins(range);
  char *methods = methods_of_auto(range->rows);
  put(out->html, "<tr><td data-label=\"N =\"><b>%s</b>", lengths);
  if (previous)
    put(out->html, "<small>crossover between %zu and %zu</small>", previous->rows.end[-1].n, range->rows.begin->n);
  put(out->html, "</td><td>");
  write_choice(out, range->winner);
  if (*methods) page_element(out, "small", "auto runs %s", methods);
  put(out->html, "</td><td data-label=\"fastest at\">%zu of %zu lengths", winner->wins, range->timed_lengths);
  if (*others)
    page_element(out, "small", "beaten by %s; by up to %.2f×, at N = %zu", others, range->worst_lag, range->worst_n);
  put(out->html, "</td><td%s>", winner->over_peers.lengths ? " data-label=\"over the fastest peer\"" : "");
  if (winner->over_peers.lengths) page_factor(out, winner->over_peers.mean);
  if (winner->over_fftw.lengths) {
    put(out->html, "<small>");
    page_factor(out, winner->over_fftw.mean);
    put(out->html, " over FFTW</small>");
  }
  if (!isnan(winner->worst_error)) put(out->html, "<small>error up to %.1e</small>", winner->worst_error);
  put(out->html, "</td>");
  page_element(out, "td class=\"wide\"", "%s",
               range->winner.otherwise ? why_either : style_of(&out->drawing.styles, winner->backend)->why);
  put(out->html, "</tr>\n");
  free(methods);
  free(others);
  free(lengths);
}

static void write_range_table(page *out, const range_list *list) {
  put(out->html, "<table class=\"cards winners\"><tr><th>N</th><th>winner</th><th>fastest at</th>"
                 "<th>over the fastest peer</th>"
                 "<th>why</th></tr>\n");
  for (size_t i = 0; i < list->count; i++) write_range(out, &list->ranges[i], i ? &list->ranges[i - 1] : NULL);
  put(out->html, "</table>\n");
}

static void write_headline(page *out, row_span rows, entrants field) {
  const duel peers = duel_with(FASTEST_PEER, rows, field.has_auto),
             fftw = duel_with(BASELINE_BACKEND, rows, field.has_auto);
  if (peers.speedup.lengths == 0) {
    put(out->html, "<p class=\"lead\">There are no speed-ups over other libraries, because %s.</p>\n",
        !field.has_ours ? "none of our backends was timed" : "no peer was timed beside ours");
    return;
  }
  char *names = timed_peers(rows);
  put(out->html, "<p class=\"lead\">%s, %s runs at <b>", peers.speedup.lengths > 1 ? "On average" : "Here",
      field.has_auto ? "primefft" : "our fastest backend");
  page_factor(out, tally_mean(&peers.speedup));
  put(out->html, "</b> the speed of the fastest peer");
  if (fftw.speedup.lengths > 0) {
    put(out->html, ", and at ");
    page_factor(out, tally_mean(&fftw.speedup));
    put(out->html, " that of FFTW");
  }
  put(out->html, ". ");
  if (peers.losses > 0) put(out->html, "A peer is faster at %zu of %zu lengths. ", peers.losses, peers.speedup.lengths);
  page_element(out, "small", "Peers are the other FFT libraries in this run: %s. The fastest is taken at each length.",
               names);
  put(out->html, "</p>\n");
  free(names);
}

static void write_caveats(page *out, const section *part, entrants field) {
  if (field.has_auto)
    put(out->html, "<p>In a program, ask for <code>auto</code>, which picks among our methods for you. "
                   "The headline and the plots are of <code>auto</code>.</p>\n");
  if (part->kind != KIND_PRIME)
    put(out->html,
        "<p class=\"remark\">These lengths are %s: composite, with %s prime factor above %d. The winner may differ at "
        "the lengths "
        "between them, as each has its own factors.</p>\n",
        kind_names[part->kind], part->kind == KIND_SMOOTH ? "no" : "a", SMOOTH_LIMIT);
  const share smooth = untypical_primes(part->rows);
  if (smooth.count > 0 && field.has_ours && field.has_rival)
    put(out->html,
        "<p class=\"remark\"><b>These primes are not typical:</b> at %zu of the %zu above %d, N&nbsp;−&nbsp;1 has no "
        "prime factor above "
        "%d, which is Rader's best case. Of all primes between 1000 and 10,000 one in nine is like that, and fewer "
        "later.</p>\n",
        smooth.count, smooth.of, LONG_PRIME, SMOOTH_LIMIT);
}

void write_answer(page *out, const section *part) {
  const range_list list = won_ranges(part->rows);
  if (list.count == 0) {
    put(out->html, "<p class=\"lead\">Nothing was timed here, so there is no winner.</p>\n");
    return;
  }
  const entrants field = entrants_of(part->rows);
  put(out->html, "<div class=\"opening\">\n");
  write_headline(out, part->rows, field);
  write_speed_overview(out, part);
  put(out->html, "<div>\n");
  write_lead(out, &list);
  if (part->kind == KIND_PRIME) write_strip(out, &list);
  write_caveats(out, part, field);
  put(out->html, "</div></div>\n");
  page_open_details(out, NULL, "The winner in each range of N: how often, by how much, and why");
  write_range_table(out, &list);
  page_close_details(out);
  free(list.ranges);
}
