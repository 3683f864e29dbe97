/* The verdict, what got worse and better, each backend's means, and what could not be compared. */
#include "compare/verdict.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/markdown.h"

static const char *const aspect_names[ASPECT_COUNT] = {"row", "counts", "error", "time"};

static const char *plural(size_t count) { return count == 1 ? "" : "s"; }

/* Releases the table, which shows some of `rows`. */
static void print_section(const char *title, listing *table, size_t rows, const verdict_style *style, FILE *stream) {
  const size_t shown = table->count / table->columns - 1;
  if (rows > 0) {
    put(stream, "%s%s\n%s", style->markdown ? "#### " : "", title, style->markdown ? "\n" : "");
    if (style->markdown)
      markdown_print_table(table, stream);
    else
      listing_print(table, stream, "  ");
    if (rows > shown) put(stream, "And %zu more; --limit shows them.\n\n", rows - shown);
  }
  listing_release(table);
}

static void add_ratio(listing *table, double ratio) {
  if (!isfinite(ratio))
    listing_add(table, "%s", "");
  else if (ratio >= 10)
    listing_add(table, "%.3gx", ratio);
  else
    listing_add(table, fabs(ratio - 1) < 5e-4 && ratio != 1 ? "%+.1g%%" : "%+.1f%%", 100 * (ratio - 1));
}

static void print_findings(const char *title, const finding_list *list, const verdict_style *style, FILE *stream) {
  listing table =
      listing_start((const char *const[]){"backend", "n", "problem", "what", "change", "base", "new", NULL});
  for (size_t i = 0; i < list->count && i < style->limit; i++) {
    const finding *change = &list->items[i];
    char *group = row_group_name(change->row);
    listing_add(&table, "%s", change->row->backend);
    listing_add(&table, "%zu", change->row->n);
    listing_add(&table, "%s", group);
    listing_add(&table, "%s", change->what);
    add_ratio(&table, change->ratio);
    listing_add(&table, "%s", change->before);
    listing_add(&table, "%s", change->after);
    free(group);
  }
  print_section(title, &table, list->count, style, stream);
}

static void print_tallies(const comparison *result, const verdict_style *style, FILE *stream) {
  listing table =
      listing_start((const char *const[]){"backend", "rows", "regressions", "flops", "err_l2", "time / peer", NULL});
  for (size_t i = 0; i < result->tally_count && i < style->limit; i++) {
    const backend_tally *tally = &result->tallies[i];
    char *name = text_copy(tally->first->backend);
    row_append_mode(&name, tally->first);
    listing_add(&table, "%s", name);
    free(name);
    listing_add(&table, "%zu", tally->rows);
    listing_add(&table, "%zu", tally->regressions);
    for (const ratio_mean *mean = &tally->means[ASPECT_COUNTS]; mean < tally->means + ASPECT_COUNT; mean++)
      add_ratio(&table, mean->count ? exp(mean->log_sum / (double)mean->count) : (double)NAN);
  }
  print_section("Change by backend (geometric means)", &table, result->tally_count, style, stream);
}

static void print_gaps(const comparison *result, const verdict_style *style, FILE *stream) {
  listing table = listing_start((const char *const[]){"what", "rows", "why", "for example", NULL});
  for (aspect what = 0; what < ASPECT_COUNT; what++) {
    for (size_t i = 0; i < result->gap_count; i++) {
      const gap *missed = &result->gaps[i];
      if (missed->what != what) continue;
      char *name = row_name(missed->first);
      listing_add(&table, "%s", aspect_names[what]);
      listing_add(&table, "%zu", missed->rows);
      listing_add(&table, "%s", missed->reason);
      listing_add(&table, "%s", name);
      free(name);
    }
  }
  print_section("Not compared", &table, result->gap_count, style, stream);
}

static void print_headline(const comparison *result, const verdict_style *style, FILE *stream) {
  const size_t count = result->regressions.count;
  char *verdict = count ? text_format("%zu regression%s", count, plural(count)) : text_copy("No regressions");
  char *line = text_format("%s in %s against %s", verdict, style->fresh_path, style->base_path);
  char *printable = text_printable(line);
  put(stream, "%s", style->markdown ? "### " : "");
  if (style->markdown)
    markdown_print_text(stream, printable);
  else
    put(stream, "%s", printable);
  const size_t *compared = result->compared;
  put(stream, "\n%sCompared %zu row%s: the counts of %zu, the errors of %zu and the times of %zu.\n",
      style->markdown ? "\n" : "", compared[ASPECT_STATUS], plural(compared[ASPECT_STATUS]), compared[ASPECT_COUNTS],
      compared[ASPECT_ERROR], compared[ASPECT_TIME]);
  if (result->processors_differ) put(stream, "The processors differ, which may favour a backend or its peer.\n");
  put(stream, "\n");
  free(printable);
  free(line);
  free(verdict);
}

void verdict_print(const comparison *result, const verdict_style *style, FILE *stream) {
  print_headline(result, style, stream);
  print_findings("Regressions", &result->regressions, style, stream);
  print_findings("Improvements", &result->improvements, style, stream);
  print_tallies(result, style, stream);
  print_gaps(result, style, stream);
}
