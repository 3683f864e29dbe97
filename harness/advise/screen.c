/* The advice as text for a terminal. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "advise/output.h"
#include "advise/remarks.h"
#include "advise/snippets.h"
#include "results/problem_key.h"
#include "support/listing.h"
#include "support/units.h"
#include "support/wrap.h"

/* The width of a terminal, and as many of our other methods as keep the advice on one screen. */
enum { WIDTH = 80, OUR_RUNNERS_UP = 2 };

/* Prints a paragraph, and frees it. A number keeps a short word after it on its line, as that may be its unit. */
static void print_filled(FILE *stream, char *text) {
  for (char *space = text; (space = strchr(space, ' ')); space++)
    if (space > text && isdigit((unsigned char)space[-1]) && strcspn(space + 1, " ") <= strlen("µs."))
      *space = WRAP_GLUE;
  wrap_print(stream, text, 0, WIDTH);
  free(text);
}

static const char *origin_of(const result_row *row) {
  if (backend_is_ours(row->backend)) return "";
  return backend_is_peer(row->backend) ? " (a peer)" : " (a plugin)";
}

static void append_lost_digits(char **text, const result_row *row) {
  text_append(text, "loses %d digit%s", digits_lost(row), digits_lost(row) == 1 ? "" : "s");
}

/* How `row` compares with the choice. */
static void append_comparison(char **text, const result_row *row, const result_row *choice) {
  if (is_tie(row, choice))
    text_append(text, "a tie");
  else if (row->time_ns < choice->time_ns)
    text_append(text, "%.2fx faster", choice->time_ns / row->time_ns);
  else
    text_append(text, "%.*fx slower", row->time_ns < 10 * choice->time_ns ? 2 : 0, row->time_ns / choice->time_ns);
  if (is_in_doubt(row, choice)) text_append(text, "?");
}

static void print_choice(const advice *answer, FILE *stream) {
  const result_row *choice = answer->choice;
  char *text = text_format("Use %s%s", choice->backend, origin_of(choice)), *ties = NULL, *lossy = NULL;
  if (answer->twin && row_is_of(choice, "auto")) text_append(&text, " (here %s)", answer->twin->backend);
  text_append(&text, ": %s a transform", time_text(choice->time_ns).text);
  if (answer->problem.batch > 1)
    text_append(&text, ", %s a batch", time_text(choice->time_ns * (double)answer->problem.batch).text);
  text_append(&text, ".");
  if (digits_lost(choice)) {
    text_append(&text, " It ");
    append_lost_digits(&text, choice);
    text_append(&text, ", and none does better.");
  }
  for (size_t i = 0; i < answer->ranked_count; i++) {
    const result_row *row = answer->ranked[i];
    if (digits_lost(row) > digits_lost(choice)) {
      if (is_faster(row, choice)) list_add_once(&lossy, row->backend);
    } else if (row != choice && is_tie(row, choice)) {
      list_add_once(&ties, row->backend);
    }
  }
  if (ties) text_append(&text, " It ties with %s.", ties);
  if (lossy) text_append(&text, " Faster, but less accurate: %s.", lossy);
  if (answer->ours && answer->ours != choice)
    text_append(&text, " Our best is %s, at %s.", answer->ours->backend, time_text(answer->ours->time_ns).text);
  print_filled(stream, text);
  free(ties);
  free(lossy);
}

static void add_row(listing *table, const advice *answer, const result_row *row) {
  char *comparison = NULL;
  if (row != answer->choice) append_comparison(&comparison, row, answer->choice);
  listing_add(table, "%s", row->backend);
  listing_add(table, "%s", time_text(row->time_ns).text);
  if (isnan(row->err_l2))
    listing_add(table, "unknown");
  else
    listing_add(table, "%.1e%s", row->err_l2, digits_lost(row) ? "*" : "");
  listing_add(table, "%s", bytes_text(row->plan_bytes).text);
  listing_add(table, "%s", time_text(row->plan_ns).text);
  listing_add(table, "%s", comparison ? comparison : "the choice");
  free(comparison);
}

static bool is_named_elsewhere(const advice *answer, const result_row *row) {
  for (size_t i = 0; i < answer->lead_count; i++)
    if (answer->leads[i].row == row) return true;
  return row == answer->ours || row_is_of(row, "auto") || !is_faster(answer->choice, row);
}

static void print_table(const advice *answer, FILE *stream) {
  listing table = listing_start((const char *const[]){"backend", "time", "L2 error", "memory", "planning", "", NULL});
  char *footnote = NULL;
  size_t ours = 0;
  for (size_t i = 0; i < answer->ranked_count; i++) {
    const result_row *row = answer->ranked[i];
    ours += backend_is_ours(row->backend);
    if (backend_is_ours(row->backend) && ours > 1 + OUR_RUNNERS_UP && !is_named_elsewhere(answer, row)) continue;
    add_row(&table, answer, row);
    if (!digits_lost(row)) continue;
    text_append(&footnote, "%s %s ", footnote ? "," : "*", row->backend);
    append_lost_digits(&footnote, row);
  }
  listing_print(&table, stream, "  ");
  listing_release(&table);
  if (!footnote) return;
  text_append(&footnote, ".");
  print_filled(stream, footnote);
}

static void print_leads(const advice *answer, FILE *stream) {
  const result_row *first = answer->leads->row, *last = answer->leads[answer->lead_count - 1].row;
  char *text =
      text_format("For one %s, planning included: %s%s, in %s.", answer->problem.batch > 1 ? "batch" : "transform",
                  first->backend, first == answer->choice ? " too" : "", time_text(one_call_ns(answer, first)).text);
  for (const lead *next = answer->leads + 1; next < answer->leads + answer->lead_count; next++) {
    /* A plan's time is good for two digits at most. */
    const double unit = pow(10, fmax(0, floor(log10(next->from_transforms)) - 1));
    text_append(&text, " From about %.0f transforms on: %s.", round(next->from_transforms / unit) * unit,
                next->row->backend);
  }
  if (last != answer->choice) text_append(&text, " After that it ties with %s.", answer->choice->backend);
  print_filled(stream, text);
}

static void print_padded(const advice *answer, const result_row *row, const char *role, FILE *stream) {
  char *text = text_format("  %zu, %s: %s by %s, ", row->n, role, time_text(row->time_ns).text, row->backend);
  append_comparison(&text, row, answer->choice);
  if (digits_lost(row)) {
    text_append(&text, ", ");
    append_lost_digits(&text, row);
  }
  put(stream, "%s\n", text);
  free(text);
}

static void print_padding(const advice *answer, FILE *stream) {
  const size_t n = answer->problem.n;
  const result_row *padded = answer->padded, *power = answer->power_of_two;
  if (!padded) {
    put(stream,
        n == power_of_two_below(n) ? "No padding is needed: %zu is a power of two.\n"
                                   : "Padding: no length above %zu could be timed.\n",
        n);
    return;
  }
  if (is_faster(padded, answer->choice))
    put(stream, "Padding to %zu %s faster, where you may pad:\n", padded->n,
        is_in_doubt(padded, answer->choice) ? "seems" : "is");
  else
    put(stream, "Padding gains nothing here:\n");
  if (padded != power) print_padded(answer, padded, "the best longer length", stream);
  if (power)
    print_padded(answer, power, padded == power ? "the next power of two and the best" : "the next power of two",
                 stream);
  print_filled(stream,
               text_format("Padding computes other bins, which is fine for a convolution and not for a spectrum "
                           "of exactly %zu points.",
                           n));
}

/* Frees the code. */
static void print_code(FILE *stream, char *code) {
  for (const char *line = code; *line; line += strcspn(line, "\n") + 1)
    put(stream, "  %.*s\n", (int)strcspn(line, "\n"), line);
  free(code);
}

void advice_print(const advice *answer, FILE *stream) {
  const result_row *choice = answer->choice;
  char *group = problem_group_name(&answer->problem);
  print_filled(stream, text_format("N = %zu, %s, on %s", choice->n, group, choice->cpu ? choice->cpu : "this machine"));
  free(group);
  print_choice(answer, stream);
  put(stream, "\n");
  print_table(answer, stream);
  print_leads(answer, stream);
  put(stream, "\n");
  print_padding(answer, stream);
  if (answer->ours) {
    put(stream, "\n%s C, with <primefft.h> and <stdlib.h>:\n", answer->ours == choice ? "In" : "Our best in");
    print_code(stream, snippet_in_c(&answer->problem, answer->ours->backend));
    put(stream, "In Python, after import primefft:\n");
    print_code(stream, snippet_in_python(&answer->problem, answer->ours->backend));
  }
  remark_list remarks = remarks_on(answer);
  if (remarks.count > 0) put(stream, "\n");
  for (size_t i = 0; i < remarks.count; i++) print_filled(stream, text_copy(remarks.sentences[i]));
  remarks_release(&remarks);
}
