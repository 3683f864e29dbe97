/* The advice for a script. A row's fields have the names of the columns in a results file. */
#include <math.h>

#include "advise/output.h"
#include "advise/remarks.h"
#include "advise/snippets.h"
#include "support/json_text.h"

enum { ADVICE_FORMAT = 1 };

static json_t *number(double value) { return isfinite(value) ? json_real(value) : json_null(); }
static json_t *words(const char *text) { return text_value(text ? text : ""); }
static json_t *whole(size_t value) { return json_integer((json_int_t)value); }

static const char *origin_of(const result_row *row) {
  if (backend_is_ours(row->backend)) return "built-in";
  return backend_is_peer(row->backend) ? "peer" : "plugin";
}

static json_t *row_json(const advice *answer, const result_row *row) {
  if (!row) return json_null();
  json_t *object = json_pack("{s:o, s:s, s:o, s:o, s:o, s:s, s:o}", "backend", words(row->backend), "origin",
                             origin_of(row), "n", whole(row->n), "batch", whole(row->batch), "threads",
                             whole(row->threads), "status", status_names[row->status], "note", words(row->note));
  if (!row_is_timed(row)) return object;
  json_object_set_new(object, "time_ns", number(row->time_ns));
  json_object_set_new(object, "time_lo_ns", number(row->time_lo_ns));
  json_object_set_new(object, "time_hi_ns", number(row->time_hi_ns));
  json_object_set_new(object, "plan_ns", number(row->plan_ns));
  json_object_set_new(object, "plan_bytes", isnan(row->plan_bytes) ? json_null() : whole((size_t)row->plan_bytes));
  json_object_set_new(object, "err_l2", number(row->err_l2));
  json_object_set_new(object, "plan", words(row->plan));
  json_object_set_new(object, "digits_lost", json_integer(digits_lost(row)));
  json_object_set_new(object, "ties_with_choice", json_boolean(is_tie(row, answer->choice)));
  json_object_set_new(object, "in_doubt", json_boolean(is_in_doubt(row, answer->choice)));
  json_object_set_new(object, "planner_cut_short", json_boolean(planner_was_cut_short(row)));
  return object;
}

static json_t *leads_json(const advice *answer) {
  json_t *leads = json_array();
  for (const lead *next = answer->leads; next < answer->leads + answer->lead_count; next++)
    json_array_append_new(leads, json_pack("{s:o, s:I, s:o}", "backend", words(next->row->backend), "from_transforms",
                                           (json_int_t)fmin(next->from_transforms, 0x1p53), "one_call_ns",
                                           number(one_call_ns(answer, next->row))));
  return leads;
}

static json_t *padding_json(const advice *answer) {
  if (!answer->padded) return json_null();
  return json_pack("{s:b, s:o, s:o}", "is_faster", is_faster(answer->padded, answer->choice), "best",
                   row_json(answer, answer->padded), "power_of_two", row_json(answer, answer->power_of_two));
}

static json_t *code_json(const advice *answer) {
  if (!answer->ours) return json_null();
  char *c = snippet_in_c(&answer->problem, answer->ours->backend);
  char *python = snippet_in_python(&answer->problem, answer->ours->backend);
  json_t *code = json_pack("{s:s, s:s}", "c", c, "python", python);
  free(c);
  free(python);
  return code;
}

void advice_print_json(const advice *answer, FILE *stream) {
  const primefft_problem *problem = &answer->problem;
  json_t *ranking = json_array(), *rows = json_array(), *sentences = json_array();
  for (size_t i = 0; i < answer->ranked_count; i++) json_array_append_new(ranking, row_json(answer, answer->ranked[i]));
  for (const result_row *row = answer->rows.begin; row != answer->rows.end; row++)
    json_array_append_new(rows, row_json(answer, row));
  remark_list remarks = remarks_on(answer);
  for (size_t i = 0; i < remarks.count; i++) json_array_append_new(sentences, words(remarks.sentences[i]));
  remarks_release(&remarks);

  json_t *object =
      json_pack("{s:i, s:o, s:s, s:s, s:o, s:o, s:s, s:o}", "format", ADVICE_FORMAT, "n", whole(problem->n),
                "precision", precision_names[problem->precision], "transform", transform_names[problem->transform],
                "batch", whole(problem->batch), "threads", whole(problem->threads ? problem->threads : 1), "isa",
                primefft_isa_name(problem->isa), "cpu", words(answer->choice->cpu));
  json_object_set_new(object, "choice", row_json(answer, answer->choice));
  json_object_set_new(object, "ours", row_json(answer, answer->ours));
  json_object_set_new(object, "ranking", ranking);
  json_object_set_new(object, "with_planning", leads_json(answer));
  json_object_set_new(object, "padding", padding_json(answer));
  json_object_set_new(object, "code", code_json(answer));
  json_object_set_new(object, "remarks", sentences);
  json_object_set_new(object, "rows", rows);
  (void)json_dumpf(object, stream, JSON_INDENT(2) | JSON_REAL_PRECISION(6));
  put(stream, "\n");
  json_decref(object);
}
