/* The answer for one section: what to use in each range of N, how we stand against each peer, and where we lose. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "findings/ranges.h"
#include "findings/sample.h"
#include "report/page.h"
#include "report/summary.h"
#include "report/variant_tables.h"
#include "support/numbers.h"

enum { MOST_LENGTHS_NAMED = 10, MOST_RANGES_NAMED = 5 };

/* `auto` misses where another of ours is this much faster. */
static const double miss_factor = 1.15;

static const char why_either[] =
    "Both turn the DFT into a convolution, done by FFTs. Where N\u00a0−\u00a01 has only small factors, Rader's needs "
    "no padding and is half as long. Elsewhere both are padded to about 2N, and chirp-z saves the permutation.";

/* ---- The winners ---- */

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
  put(out->html, "<p class=\"lead\">");
  if (list->count > MOST_RANGES_NAMED)
    put(out->html, "The fastest method changes %zu times, as below.", list->count - 1);
  for (size_t i = 0; i < list->count && list->count <= MOST_RANGES_NAMED; i++) write_advice(out, &list->ranges[i]);
  put(out->html, "</p>\n");
}

static void write_strip(page *out, const range_list *list) {
  put(out->html, "<div class=\"strip\" aria-hidden=\"true\">");
  for (const won_range *range = list->ranges; range < list->ranges + list->count; range++) {
    const size_t first = range->rows.begin->n;
    const size_t end = range + 1 < list->ranges + list->count ? range[1].rows.begin->n : range->rows.end[-1].n + 1;
    const choice winner = range->winner;
    put(out->html, "<div style=\"flex:%.0f 1 0;--colour:%s;--other:%s\">%zu ",
        ceil(1000 * log((double)end / (double)first)), style_of(&out->styles, winner.backend).colour,
        style_of(&out->styles, winner.otherwise ? winner.otherwise : winner.backend).colour, first);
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
               range->winner.otherwise ? why_either : style_of(&out->styles, winner->backend).why);
  put(out->html, "</tr>\n");
  free(methods);
  free(others);
  free(lengths);
}

static void write_winners(page *out, const range_list *list) {
  put(out->html, "<table class=\"cards winners\"><tr><th>N</th><th>winner</th><th>fastest at</th>"
                 "<th>over the fastest peer</th>"
                 "<th>why</th></tr>\n");
  for (size_t i = 0; i < list->count; i++) write_range(out, &list->ranges[i], i ? &list->ranges[i - 1] : NULL);
  put(out->html, "</table>\n");
}

/* ---- Against the others ---- */

/* What a caller gets: `auto`, and only without that the best of ours, which flatters us. */
static const result_row *our_row(row_span problem, bool has_auto) {
  return has_auto ? timed_row(problem, "auto") : our_fastest_row(problem);
}

typedef struct duel {
  sample speedups, errors, planning; /* the rival's over ours */
  size_t losses, worst_n;
  double worst;
  char *lost_lengths;
} duel;

static void note_loss(duel *result, const result_row *ours, const result_row *rival) {
  if (result->losses++ < MOST_LENGTHS_NAMED)
    text_append(&result->lost_lengths, "%s%zu", result->losses > 1 ? ", " : "", ours->n);
  if (ours->time_ns / rival->time_ns <= result->worst) return;
  result->worst = ours->time_ns / rival->time_ns;
  result->worst_n = ours->n;
}

/* Stands for the fastest peer at each length. No backend has an empty name. */
#define FASTEST_PEER ""

static duel duel_with(const char *backend, row_span rows, bool has_auto) {
  duel result = {0};
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const result_row *ours = our_row(problem, has_auto);
    const result_row *rival = *backend ? timed_row(problem, backend) : fastest_row(problem, backend_is_peer);
    if (!ours || !rival) continue;
    sample_add(&result.speedups, rival->time_ns / ours->time_ns);
    if (ours->err_l2 > 0 && rival->err_l2 > 0) sample_add(&result.errors, rival->err_l2 / ours->err_l2);
    if (ours->plan_ns > 0 && rival->plan_ns > 0) sample_add(&result.planning, rival->plan_ns / ours->plan_ns);
    const bool is_miss =
        plans_differ(ours, rival) && is_clearly_slower(ours, rival) && ours->time_ns > miss_factor * rival->time_ns;
    if (backend_is_ours(backend) ? is_miss : rival->time_ns < ours->time_ns) note_loss(&result, ours, rival);
  }
  return result;
}

static void duel_release(duel *result) {
  free(result->speedups.values);
  free(result->errors.values);
  free(result->planning.values);
  free(result->lost_lengths);
}

static void write_speedup_cell(page *out, const char *backend, row_span rows, bool has_auto, bool is_total) {
  duel result = duel_with(backend, rows, has_auto);
  const double mean = sample_geometric_mean(&result.speedups);
  put(out->html, "<td%s>%s", mean < 1 ? " class=\"loss\"" : "", is_total ? "<b>" : "");
  if (!isnan(mean)) page_factor(out, mean);
  put(out->html, "%s</td>", is_total ? "</b>" : "");
  duel_release(&result);
}

static void write_speedup_cells(page *out, const char *backend, row_span rows, bool has_auto) {
  write_speedup_cell(out, backend, rows, has_auto, true);
  for (row_span range; span_next_range(&rows, &range);) write_speedup_cell(out, backend, range, has_auto, false);
}

static double mean_speedup(const char *backend, row_span rows, bool has_auto) {
  duel result = duel_with(backend, rows, has_auto);
  const double mean = sample_geometric_mean(&result.speedups);
  duel_release(&result);
  return mean;
}

static void write_headline(page *out, row_span rows, bool has_auto) {
  const double over_peers = mean_speedup(FASTEST_PEER, rows, has_auto);
  const double over_fftw = mean_speedup(BASELINE_BACKEND, rows, has_auto);
  if (isnan(over_peers)) return;
  char *peers = summary_peers(rows);
  put(out->html, "<p class=\"lead\">On average, %s runs at <b>",
      has_auto ? "<code>auto</code>" : "our fastest backend");
  page_factor(out, over_peers);
  put(out->html, "</b> the speed of the fastest peer");
  if (!isnan(over_fftw)) {
    put(out->html, ", and at ");
    page_factor(out, over_fftw);
    put(out->html, " that of FFTW");
  }
  put(out->html, ". ");
  page_element(out, "small", "The fastest peer is taken at each length, from: %s.", peers);
  put(out->html, "</p>\n");
  free(peers);
}

static bool is_rival(const standing *entry) { return entry->timed > 0 && !backend_is_ours(entry->backend); }

/* A sweep may hold more of Rader's best cases than primes at large do, and the default one does. */
static void write_share_of_smooth(page *out, row_span rows) {
  enum { FIRST_LONG = 1000 };
  size_t primes = 0, smooth = 0;
  for (row_span problem; span_next_problem(&rows, &problem);) {
    if (problem.begin->n < FIRST_LONG || !is_prime(problem.begin->n)) continue;
    primes++;
    smooth += is_smooth_less_one(problem.begin->n);
  }
  if (4 * smooth > primes)
    put(out->html,
        " <b>These primes are not typical:</b> at %zu of the %zu above %d, N&nbsp;−&nbsp;1 has no prime factor above "
        "%d, "
        "which is Rader's best case. Of all primes between 1000 and 10,000 one in nine is like that, and fewer later.",
        smooth, primes, FIRST_LONG, SMOOTH_LIMIT);
}

static void write_speedups(page *out, const section *part, const ranking *field, bool has_auto) {
  put(out->html, "<h3>Speed-up of %s over each peer</h3>\n<div class=\"table\"><table><tr><th>peer</th><th>all N</th>",
      has_auto ? "auto" : "our fastest backend");
  for (row_span rest = part->rows, range; span_next_range(&rest, &range);) {
    char *lengths = lengths_name(range);
    page_element(out, "th", "%s", lengths);
    free(lengths);
  }
  if (fastest_row(part->rows, backend_is_peer)) {
    put(out->html, "</tr>\n<tr><td><b>the fastest peer</b></td>");
    write_speedup_cells(out, FASTEST_PEER, part->rows, has_auto);
  }
  for (const standing *rival = field->standings; rival < field->standings + field->count; rival++) {
    if (!is_rival(rival)) continue;
    put(out->html, "</tr>\n<tr><td>");
    page_backend(out, rival->backend);
    put(out->html, "</td>");
    write_speedup_cells(out, rival->backend, part->rows, has_auto);
  }
  put(out->html, "</tr></table></div>\n<p class=\"remark\">Geometric means of the peer's time over ours, at the "
                 "lengths that both ran.");
  write_share_of_smooth(out, part->rows);
  put(out->html, "</p>\n");
}

static void write_losses_to(page *out, const char *backend, const duel *result) {
  const bool is_ours = backend_is_ours(backend);
  const double error = sample_geometric_mean(&result->errors), planning = sample_geometric_mean(&result->planning);
  const bool on_error = !is_ours && error < 1 / miss_factor, on_planning = !is_ours && planning < 1 / miss_factor;
  if (!result->losses && !on_error && !on_planning) return;
  put(out->html, "<li>%s", is_ours ? "Our own " : "");
  page_backend(out, backend);
  if (result->losses)
    put(out->html, " %s at %zu of %zu lengths (N = %s%s), by up to %.2f× at N = %zu.",
        is_ours ? "clearly beats auto" : "is faster", result->losses, result->speedups.count, result->lost_lengths,
        result->losses > MOST_LENGTHS_NAMED ? ", …" : "", result->worst, result->worst_n);
  else
    put(out->html, " is not faster at any length, but is ahead otherwise.");
  if (on_error) put(out->html, " Our error is %.1f× as large on average.", 1 / error);
  if (on_planning) put(out->html, " We take %.1f× as long to plan on average.", 1 / planning);
  put(out->html, "</li>\n");
}

static bool is_not_ours(const char *backend) { return !backend_is_ours(backend); }

/* Only one section shows at a time, and it must not hide the losses in the others. */
static void write_losses_elsewhere(page *out, const section *shown) {
  char *text = NULL;
  for (const section *part = out->sections->sections; part < out->sections->sections + out->sections->count; part++) {
    size_t lengths = 0, losses = 0;
    for (row_span rest = part->rows, problem; part != shown && span_next_problem(&rest, &problem);) {
      const result_row *ours = our_row(problem, timed_row(problem, "auto")), *rival = fastest_row(problem, is_not_ours);
      lengths += ours && rival;
      losses += ours && rival && rival->time_ns < ours->time_ns;
    }
    char *name = section_name(part);
    if (losses > 0) text_append(&text, "%sat %zu of %zu lengths in “%s”", text ? "; " : "", losses, lengths, name);
    free(name);
  }
  if (text) page_element(out, "li", "Elsewhere in the menu, a peer is faster %s.", text);
  free(text);
}

static void write_losses(page *out, const section *part, const ranking *field, bool has_auto) {
  put(out->html, "<h3>Where we lose</h3>\n<ul>\n");
  size_t peer_losses = 0;
  for (int ours = 0; ours <= has_auto; ours++)
    for (const standing *rival = field->standings; rival < field->standings + field->count; rival++) {
      if (backend_is_ours(rival->backend) != ours || strcmp(rival->backend, "auto") == 0) continue;
      duel result = duel_with(rival->backend, part->rows, has_auto);
      write_losses_to(out, rival->backend, &result);
      if (!ours) peer_losses += result.losses;
      duel_release(&result);
    }
  if (peer_losses == 0) put(out->html, "<li>No peer is faster at any of the lengths above.</li>\n");
  write_losses_elsewhere(out, part);
  put(out->html, "</ul>\n");
}

/* ---- Against the plain variant ---- */

static void write_variant(page *out, const section *part, variant_ratio which) {
  const listing table = variant_table(part, which, true);
  const bool any = table.count > table.columns;
  if (any) page_element(out, "h3", "%s", variant_title(which));
  page_listing(out, table);
  if (any)
    put(out->html, "<p class=\"remark\">Each backend against itself %s. Means are geometric.</p>\n",
        which == RATIO_OVER_ROWS ? "on rows, with as many threads; lower is better"
                                 : "on one thread, in the same layout; near 1, it may have kept to one thread");
}

void write_answer(page *out, const section *part) {
  const range_list list = won_ranges(part->rows);
  if (list.count == 0) {
    put(out->html, "<p class=\"lead\">Nothing was timed here, so there is no winner.</p>\n");
    return;
  }
  const ranking field = rank_backends(part->rows);
  bool has_auto = false, has_ours = false, has_rival = false;
  for (const standing *entry = field.standings; entry < field.standings + field.count; entry++) {
    has_auto |= entry->timed > 0 && strcmp(entry->backend, "auto") == 0;
    has_ours |= entry->timed > 0 && backend_is_ours(entry->backend);
    has_rival |= is_rival(entry);
  }
  write_headline(out, part->rows, has_auto);
  write_lead(out, &list);
  if (part->kind != KIND_PRIME)
    put(out->html,
        "<p>These lengths are %s: composite, with %s prime factor above %d. The winner may differ at the lengths "
        "between them, as each has its own factors.</p>\n",
        kind_names[part->kind], part->kind == KIND_SMOOTH ? "no" : "a", SMOOTH_LIMIT);
  if (has_auto)
    put(out->html, "<p>In a program, ask for <code>auto</code>, which picks among our methods for you.</p>\n");
  if (part->kind == KIND_PRIME) write_strip(out, &list);
  write_winners(out, &list);
  free(list.ranges);

  if (has_ours && has_rival) {
    write_speedups(out, part, &field, has_auto);
    write_losses(out, part, &field, has_auto);
  } else {
    put(out->html, "<p>There are no speed-ups over peers, because %s was timed.</p>\n",
        has_ours ? "no peer" : "none of our backends");
  }
  for (variant_ratio which = 0; which < RATIO_COUNT; which++) write_variant(out, part, which);
  free(field.standings);
}
