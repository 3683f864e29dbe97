/* Turns the findings into tables and sentences. */
#include "report/summary.h"

#include <math.h>
#include <stdlib.h>

#include "findings/contents.h"
#include "findings/orders.h"
#include "report/mode_ratios.h"
#include "support/units.h"

static void append_ratio(char **text, double ratio) {
  if (ratio < 0.1)
    text_append(text, "%.2gx", ratio);
  else
    text_append(text, "%.2fx", ratio);
}

#define PENALTY_REMARK                                                                                                 \
  "The prime penalty is the time over the best time at the powers of two around N, scaled to N log N.\n"               \
  "It is a geometric mean, and lower is better: two FFTs of length N would be 2."

#define SPEEDUP_HEADINGS "over the fastest peer", "over FFTW"

/* "2.41x (1.80x to 3.02x)" and "4.10x" */
static void add_speedups(listing *table, const standing *entry) {
  const speedup *headline = &entry->over_peers;
  char *cell = text_copy(""), *beside = text_copy("");
  if (headline->lengths > 0) append_ratio(&cell, headline->mean);
  if (headline->least < headline->most) {
    text_append(&cell, " (");
    append_ratio(&cell, headline->least);
    text_append(&cell, " to ");
    append_ratio(&cell, headline->most);
    text_append(&cell, ")");
  }
  if (entry->over_fftw.lengths > 0) append_ratio(&beside, entry->over_fftw.mean);
  listing_add(table, "%s", cell);
  listing_add(table, "%s", beside);
  free(beside);
  free(cell);
}

static void add_range(listing *table, const won_range *range) {
  char *lengths = lengths_name(range->rows);
  listing_add(table, "%s", lengths);
  free(lengths);
  if (range->winner.otherwise)
    listing_add(table, "%s or %s (*)", range->winner.backend, range->winner.otherwise);
  else
    listing_add(table, "%s", range->winner.backend);
  listing_add(table, "%zu of %zu", range->record.wins, range->timed_lengths);
  add_speedups(table, &range->record);
}

listing summary_winners(const range_list *list) {
  listing table = listing_start((const char *const[]){"N", "winner", "fastest at", SPEEDUP_HEADINGS, NULL});
  for (size_t i = 0; i < list->count; i++) add_range(&table, &list->ranges[i]);
  return table;
}

listing summary_backends(const section *part) {
  listing table = listing_start(
      (const char *const[]){"backend", SPEEDUP_HEADINGS, "prime penalty", "worst L2 error", "lengths", NULL});
  const ranking result = rank_by_speedup(part->rows);
  for (size_t i = 0; i < result.count; i++) {
    const standing *entry = &result.standings[i];
    if (part->kind != KIND_PRIME && supports_nothing(entry)) continue;
    listing_add(&table, "%s", entry->backend);
    add_speedups(&table, entry);
    const double penalty = mean_penalty(&part->powers, part->rows, entry->backend);
    if (isnan(penalty))
      listing_add(&table, "%s", "");
    else
      listing_add(&table, "%.1f", penalty);
    if (isnan(entry->worst_error))
      listing_add(&table, "%s", "");
    else
      listing_add(&table, "%.1e", entry->worst_error);

    char *lengths = text_copy("");
    for (size_t status = 0; status < COUNT_OF(entry->rows); status++)
      if (entry->rows[status])
        text_append(&lengths, "%s%zu %s", *lengths ? ", " : "", entry->rows[status], status_names[status]);
    listing_add(&table, "%s", lengths);
    free(lengths);
  }
  free(result.standings);
  return table;
}

/* What the speed-ups mean and which peers they are over, as a new string; NULL if nothing was timed.
 * What FFTW was built for is in its version. Its `isa` column tells only of the codelets in one plan. */
static char *baseline_remark(row_span rows) {
  char *versions = baseline_versions(rows), *our_isas = our_instruction_sets(rows), *peers = timed_peers(rows);
  char *text = NULL;
  if (peers) {
    text_append(&text,
                "Speed-ups are geometric means (least to most) at each backend's lengths.\n"
                "The fastest peer is taken at each length, from: %s.",
                peers);
    if (versions) text_append(&text, "\nFFTW is FFTW_MEASURE. This build, with its instruction sets: %s.", versions);
    if (our_isas) text_append(&text, " Our backends ran on: %s.", our_isas);
  } else if (any_is_timed(rows)) {
    text_append(&text, "There are no speed-ups, because no peer was timed.");
  }
  free(peers);
  free(versions);
  free(our_isas);
  return text;
}

listing summary_faults(const result_table *table) {
  listing faults = listing_start((const char *const[]){"backend", "status", "shortest case", "cause", NULL});
  const row_span rows = table_rows(table);
  const ranking result = rank_backends(rows);
  for (size_t i = 0; i < result.count; i++) {
    const result_row *shortest = shortest_fault(rows, result.standings[i].backend);
    if (!shortest) continue;
    char *group = row_group_name(shortest);
    listing_add(&faults, "%s", shortest->backend);
    listing_add(&faults, "%s", status_names[shortest->status]);
    listing_add(&faults, "n = %zu, %s", shortest->n, group);
    listing_add(&faults, "%s", shortest->note ? shortest->note : "");
    free(group);
  }
  free(result.standings);
  return faults;
}

static void print_and_release(listing table, FILE *stream) {
  listing_print(&table, stream, "  ");
  listing_release(&table);
}

static void print_heading(const char *title, const section *part, FILE *stream) {
  char *name = section_name(part);
  put(stream, "%s, %s\n\n", title, name);
  free(name);
}

static void print_backends(const section_list *list, row_span rows, FILE *stream) {
  bool has_penalty = false, has_composites = false;
  for (const section *part = list->sections; part < list->sections + list->count; part++) {
    has_penalty |= any_has_penalty(&part->powers, part->rows);
    has_composites |= part->kind != KIND_PRIME;
    print_heading("Backends", part, stream);
    print_and_release(summary_backends(part), stream);
  }
  if (has_composites)
    put(stream, "Awkward lengths are composites with a prime factor above %d; smooth ones have none.\n\n",
        SMOOTH_LIMIT);
  char *baseline = baseline_remark(rows);
  if (baseline) put(stream, "%s\n\n", baseline);
  free(baseline);
  if (has_penalty) put(stream, PENALTY_REMARK "\n\n");
}

/* With more, a table of times no longer fits a terminal, and the plots show them better. */
enum { MOST_LENGTHS_WITH_TIMES = 6 };

static void add_times(listing *table, row_span rows, const char *backend) {
  listing_add(table, "%s", backend);
  for (row_span problem; span_next_problem(&rows, &problem);) {
    const result_row *row = timed_row(problem, backend);
    listing_add(table, "%s", row ? time_text(row->time_ns).text : "-");
  }
}

/* A column for each length, and the backends in the order of their mean lag behind the fastest. */
static void print_times(const section *part, FILE *stream) {
  listing table = listing_start((const char *const[]){"backend", NULL});
  for (row_span rest = part->rows, problem; span_next_problem(&rest, &problem); table.columns++)
    listing_add(&table, "N = %zu", problem.begin->n);
  const ranking field = rank_by_lag(part->rows);
  for (size_t i = 0; table.columns - 1 <= MOST_LENGTHS_WITH_TIMES && i < field.count; i++)
    if (field.standings[i].timed) add_times(&table, part->rows, field.standings[i].backend);
  free(field.standings);
  if (table.count > table.columns) print_heading("Time of one transform", part, stream);
  print_and_release(table, stream);
}

/* One line: each backend with its shortest skipped length, and the reason at the shortest of all. */
static void print_skipped(row_span rows, FILE *stream) {
  const ranking field = rank_backends(rows);
  const result_row *first = NULL;
  for (size_t i = 0; i < field.count; i++) {
    const result_row *shortest = shortest_skipped(rows, field.standings[i].backend);
    if (!shortest) continue;
    put(stream, "%s%s from N = %zu", first ? ", " : "Skipped: ", shortest->backend, shortest->n);
    if (!first || shortest->n < first->n) first = shortest;
  }
  free(field.standings);
  if (first && first->note) put(stream, " (%s)", first->note);
  if (first) put(stream, ".\n\n");
}

/* Or else a method would seem to win although `auto` has the better time. */
static void print_twins_of_auto(row_span rows, FILE *stream) {
  char *methods = timed_twins_of_auto(rows);
  if (methods)
    put(stream,
        "  Where auto ran another backend's plan (%s), the win goes to that backend.\n"
        "  The two are the same code, so a gap between their times is noise.\n\n",
        methods);
  free(methods);
}

static void print_mode_ratios(const section_list *list, FILE *stream) {
  for (mode_ratio which = 0; which < RATIO_COUNT; which++)
    for (const section *part = list->sections; part < list->sections + list->count; part++) {
      const listing table = mode_ratio_table(part, which, false);
      if (table.count > table.columns) print_heading(mode_ratio_title(which), part, stream);
      print_and_release(table, stream);
    }
}

static void print_winners(const section_list *list, row_span rows, FILE *stream) {
  bool has_two_way = false;
  for (const section *part = list->sections; part < list->sections + list->count; part++) {
    const range_list ranges = won_ranges(part->rows);
    for (size_t i = 0; i < ranges.count; i++) has_two_way |= ranges.ranges[i].winner.otherwise != NULL;
    if (ranges.count > 0) print_heading("Winners", part, stream);
    print_and_release(summary_winners(&ranges), stream);
    print_twins_of_auto(part->rows, stream);
    free(ranges.ranges);
  }
  if (has_two_way)
    put(stream, "(*) The first where N-1 has no prime factor above %d, else the second.\n", SMOOTH_LIMIT);
  const bool has_auto = row_is_timed(span_find(rows, "auto"));
  if (has_auto) put(stream, "In a program, ask for auto, which picks among our methods for you.\n");
  if (has_two_way || has_auto) put(stream, "\n");
}

/* What matters most comes last, where it stays on the screen. */
void summary_print(const result_table *table, FILE *stream) {
  section_list list = sections_of(table);
  print_backends(&list, table_rows(table), stream);
  print_mode_ratios(&list, stream);
  for (size_t i = 0; i < list.count; i++) print_times(&list.sections[i], stream);
  print_skipped(table_rows(table), stream);
  print_winners(&list, table_rows(table), stream);
  sections_release(&list);
  const listing faults = summary_faults(table);
  if (faults.count > faults.columns) put(stream, FAULTS_HEADING "\n\n");
  print_and_release(faults, stream);
}
