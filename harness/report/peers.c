/* How we stand against each peer and plugin, where we lose, and what columns and threads change. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "findings/duel.h"
#include "findings/ranges.h"
#include "report/mode_ratios.h"
#include "report/parts.h"
#include "results/ranking.h"

/* The six peers and a plugin. Each takes a row and a few lines, and more would not fit in five screens. */
enum { MOST_RIVALS_SHOWN = 7 };

static void write_speedup_cell(page *out, const char *backend, row_span rows, bool has_auto, bool is_total) {
  const duel result = duel_with(backend, rows, has_auto);
  const double mean = tally_mean(&result.speedup);
  put(out->html, "<td%s>%s", mean < 1 ? " class=\"loss\"" : "", is_total ? "<b>" : "");
  if (!isnan(mean)) page_factor(out, mean);
  put(out->html, "%s</td>", is_total ? "</b>" : "");
}

static void write_speedup_cells(page *out, const char *backend, row_span rows, bool has_auto) {
  write_speedup_cell(out, backend, rows, has_auto, true);
  for (row_span range; span_next_range(&rows, &range);) write_speedup_cell(out, backend, range, has_auto, false);
}

static bool is_rival(const standing *entry) { return entry->timed > 0 && !backend_is_ours(entry->backend); }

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
                 "lengths that both ran.</p>\n");
}

static void write_losses_to(page *out, const char *backend, const duel *result) {
  const bool is_ours = backend_is_ours(backend);
  if (!result->losses && !result->loses_on_error && !result->loses_on_planning) return;
  put(out->html, "<li>%s", is_ours ? "Our own " : "");
  page_backend(out, backend);
  if (result->losses) {
    put(out->html, " %s at %zu of %zu lengths (N = ", is_ours ? "clearly beats auto" : "is faster", result->losses,
        result->speedup.lengths);
    for (size_t i = 0; i < result->losses && i < MOST_LOSSES_KEPT; i++)
      put(out->html, "%s%zu", i ? ", " : "", result->lost_lengths[i]);
    put(out->html, "%s), by up to %.2f× at N = %zu.", result->losses > MOST_LOSSES_KEPT ? ", …" : "", result->worst,
        result->worst_n);
  } else {
    put(out->html, " is not faster at any length, but is ahead otherwise.");
  }
  if (result->loses_on_error)
    put(out->html, " Our error is %.1f× as large on average.", 1 / tally_mean(&result->error));
  if (result->loses_on_planning)
    put(out->html, " We take %.1f× as long to plan on average.", 1 / tally_mean(&result->planning));
  put(out->html, "</li>\n");
}

/* Only one section shows at a time, and it must not hide the losses in the others. */
static void write_losses_elsewhere(page *out, const section *shown) {
  const section *first = out->sections->sections, *end = first + out->sections->count;
  size_t count = 0;
  for (const section *part = first; part < end; part++) count += part != shown && lengths_lost(part->rows).count > 0;
  if (count == 0) return;
  char *title =
      text_format("We also lose at some lengths in %zu other %s of the menu", count, count > 1 ? "entries" : "entry");
  page_open_details(out, NULL, title);
  free(title);
  for (const section *part = first; part < end; part++) {
    const share lost = lengths_lost(part->rows);
    char *name = section_name(part);
    if (part != shown && lost.count > 0)
      page_element(out, "p", "A peer is faster at %zu of %zu lengths in “%s”.", lost.count, lost.of, name);
    free(name);
  }
  page_close_details(out);
}

/* To our own methods, or else to the rivals. */
static void write_loss_list(page *out, const section *part, const ranking *field, bool has_auto, bool to_ours) {
  put(out->html, "<ul>\n");
  size_t losses = 0;
  for (const standing *rival = field->standings; rival < field->standings + field->count; rival++) {
    if (backend_is_ours(rival->backend) != to_ours || strcmp(rival->backend, "auto") == 0) continue;
    const duel result = duel_with(rival->backend, part->rows, has_auto);
    write_losses_to(out, rival->backend, &result);
    losses += result.losses;
  }
  if (losses == 0)
    page_element(out, "li", "%s at any of these lengths.",
                 to_ours ? "None of our methods clearly beats auto" : "No peer is faster");
  put(out->html, "</ul>\n");
}

static void write_losses(page *out, const section *part, const ranking *field, bool has_auto) {
  put(out->html, "<h3>Where we lose</h3>\n");
  write_loss_list(out, part, field, has_auto, false);
  if (has_auto) {
    page_open_details(out, NULL, "Where auto picks a slower method than it could");
    write_loss_list(out, part, field, has_auto, true);
    page_close_details(out);
  }
  write_losses_elsewhere(out, part);
}

static void write_against_itself(page *out, const section *part, mode_ratio which) {
  const listing table = mode_ratio_table(part, which, true);
  const bool any = table.count > table.columns;
  if (any) page_open_details(out, NULL, mode_ratio_title(which));
  page_listing(out, table);
  if (any)
    put(out->html, "<p class=\"remark\">Each backend against itself %s. Means are geometric.</p>\n",
        which == RATIO_OVER_ROWS ? "on rows, with as many threads; lower is better"
                                 : "on one thread, in the same layout; near 1, it may have kept to one thread");
  if (any) page_close_details(out);
}

void write_peers(page *out, const section *part) {
  const entrants timed = entrants_of(part->rows);
  if (timed.has_ours && timed.has_rival) {
    const ranking field = rank_backends(part->rows);
    size_t rivals = 0;
    for (size_t i = 0; i < field.count; i++) rivals += is_rival(&field.standings[i]);
    if (rivals > MOST_RIVALS_SHOWN)
      page_open_details(out, NULL, "Speed-up over each peer and plugin, and where we lose");
    write_speedups(out, part, &field, timed.has_auto);
    write_losses(out, part, &field, timed.has_auto);
    if (rivals > MOST_RIVALS_SHOWN) page_close_details(out);
    free(field.standings);
  }
  write_against_itself(out, part, RATIO_OVER_ROWS);
  write_against_itself(out, part, RATIO_OVER_ONE_THREAD);
}
