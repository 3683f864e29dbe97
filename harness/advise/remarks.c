/* Each remark is one sentence, which names all the backends or lengths that it holds for. */
#include "advise/remarks.h"

#include <stdlib.h>

#include "advise/schedule.h"

/* Takes over the sentence. */
static void add(remark_list *list, char *sentence) {
  list->sentences = grow((void *)list->sentences, list->count, sizeof *list->sentences);
  list->sentences[list->count++] = sentence;
}

/* Once for each backend, at its shortest length. */
static void add_faults(remark_list *list, row_span rows) {
  for (const result_row *row = rows.begin; row != rows.end; row++) {
    bool is_first = row_is_fault(row);
    for (const result_row *other = rows.begin; is_first && other != rows.end; other++)
      is_first = !(row_is_fault(other) && other->n < row->n && row_is_of(other, row->backend));
    if (is_first)
      add(list, text_format("%s %s at N = %zu: %s.", row->backend, row->status == ROW_WRONG ? "was wrong" : "failed",
                            row->n, row->note ? row->note : "no cause is known"));
  }
}

static void add_cut_planners(remark_list *list, row_span rows) {
  char *lengths = NULL;
  for (const result_row *row = rows.begin; row != rows.end; row++)
    if (planner_was_cut_short(row)) text_append(&lengths, "%s%zu", lengths ? ", " : "", row->n);
  if (lengths)
    add(list, text_format("FFTW's planner was cut short at N = %s, so fftw may be faster with more time: "
                          "set " FFTW_LIMIT_VARIABLE ".",
                          lengths));
  free(lengths);
}

/* `note` is one of the schedule's, or NULL for the time budget of quadratic backends. */
static bool is_left_out(const result_row *row, const char *note) {
  if (row->status != ROW_SKIPPED) return false;
  if (note) return text_is_same(row->note, note);
  return !text_is_same(row->note, LEFT_OUT_FOR_TIME) && !text_is_same(row->note, LEFT_OUT_FOR_MEMORY);
}

static void add_left_out(remark_list *list, const advice *answer, const char *note, const char *opening) {
  char *names[2] = {NULL, NULL}; /* at N, and at the longer lengths */
  for (const result_row *row = answer->rows.begin; row != answer->rows.end; row++) {
    const bool is_padded = row->n != answer->problem.n, is_method = backend_is_our_method(row->backend);
    /* A quadratic method of ours that is over the budget is never the fastest at a smooth length. */
    if (!is_left_out(row, note) || (!note && is_padded && is_method)) continue;
    list_add_once(&names[is_padded], note && is_method ? "our methods other than auto" : row->backend);
  }
  if (names[0] && names[1] && !text_is_same(names[0], names[1]))
    add(list, text_format("%s: %s; at longer lengths, %s.", opening, names[0], names[1]));
  else if (names[0])
    add(list, text_format("%s: %s.", opening, names[0]));
  else if (names[1])
    add(list, text_format("%s at longer lengths: %s.", opening, names[1]));
  free(names[0]);
  free(names[1]);
}

static void add_conditions(remark_list *list, const advice *answer) {
  char *unthreaded = NULL;
  bool has_peer = false;
  for (size_t i = 0; i < answer->ranked_count; i++) {
    const result_row *row = answer->ranked[i];
    has_peer |= backend_is_peer(row->backend);
    if (row->threads < answer->problem.threads) list_add_once(&unthreaded, row->backend);
  }
  if (answer->choice && answer->choice->batch < answer->problem.batch)
    add(list,
        text_format("For time, the batch was measured on %zu of its %zu transforms%s.", answer->choice->batch,
                    answer->problem.batch,
                    answer->choice->batch < answer->problem.threads ? "; the whole may gain more from threads" : ""));
  if (unthreaded) add(list, text_format("Timed on one thread, as they have no more: %s.", unthreaded));
  free(unthreaded);
  if (answer->problem.isa != PRIMEFFT_ISA_BEST)
    add(list, text_format("--isa caps only our backends, and only in C%s.", has_peer ? "; the peers ignore it" : ""));
  if (answer->choice && !has_peer) add(list, text_copy("No peer was timed; primefft list says how to get them."));
}

static void add_noise(remark_list *list, const advice *answer) {
  bool has_doubt = (answer->padded && is_in_doubt(answer->padded, answer->choice)) ||
                   (answer->power_of_two && is_in_doubt(answer->power_of_two, answer->choice));
  for (size_t i = 0; i < answer->ranked_count; i++) has_doubt |= is_in_doubt(answer->ranked[i], answer->choice);
  if (has_doubt)
    add(list, text_copy("The times varied too much to be sure of some ratios (?); try on an idle machine."));
}

remark_list remarks_on(const advice *answer) {
  remark_list list = {0};
  add_faults(&list, answer->rows);
  add_noise(&list, answer);
  add_cut_planners(&list, answer->rows);
  add_left_out(&list, answer, NULL, "Left out for time, being quadratic");
  add_left_out(&list, answer, LEFT_OUT_FOR_TIME, "Left out for time");
  add_left_out(&list, answer, LEFT_OUT_FOR_MEMORY, "Left out for memory");
  add_conditions(&list, answer);
  return list;
}

void remarks_release(remark_list *list) {
  for (size_t i = 0; i < list->count; i++) free(list->sentences[i]);
  free((void *)list->sentences);
}
