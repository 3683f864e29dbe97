/* The times behind the look-up box and the points of the plots, as JSON inside the page, for plots/data.js:
 *     {longest, smooth, near, detailed,
 *      sections: [{group, options, advise, kind, lengths: [[n, row...]...]}], backends: [...]}
 * `options` select the problem in `primefft bench`, and `advise` in `primefft advise`.
 * A row is [index in backends, time, the backend that it repeats, low, high, error, planning time, plan]. In a page of
 * very many rows it ends after the third. */
#include <math.h>
#include <stdlib.h>

#include "findings/overview.h"
#include "report/parts.h"
#include "results/ranking.h"

/* A detailed row has about 100 bytes, so this keeps them to 2 MB. */
enum { MOST_DETAILED_ROWS = 20000 };

/* Our plans are shown whole. A peer's can run to many lines, and is cut between words, at what two
 * lines of the table hold. */
enum { OUR_PLAN_BYTES = 256, OTHER_PLAN_BYTES = 100 };

/* No "<" is left, so no text can end the script element. */
static void write_string(FILE *stream, const char *text) {
  put(stream, "\"");
  for (; text && *text; text++)
    if (*text == '"' || *text == '\\' || *text == '<' || (unsigned char)*text < ' ')
      put(stream, "\\u%04x", (unsigned)*text);
    else
      put(stream, "%c", *text);
  put(stream, "\"");
}

static void write_plan(FILE *stream, const result_row *row) {
  char plan[OUR_PLAN_BYTES];
  const size_t room = backend_is_ours(row->backend) ? OUR_PLAN_BYTES : OTHER_PLAN_BYTES;
  size_t length = (size_t)snprintf(plan, room, "%s", row->plan ? row->plan : "");
  if (length >= room) {
    for (length = room - sizeof "…"; length > 0 && plan[length] != ' ';) length--;
    (void)snprintf(plan + length, sizeof "…", "…");
  }
  write_string(stream, plan);
}

static void write_row(page *out, row_span problem, const result_row *row, bool detailed) {
  put(out->html, ",[%zu,%.6g", style_index(&out->drawing.styles, row->backend), row->time_ns);
  const char *repeated = backend_repeated_by(problem, row);
  if (detailed || repeated) {
    put(out->html, ",");
    write_string(out->html, repeated);
  }
  const double details[] = {row->time_lo_ns, row->time_hi_ns, row->err_l2, row->plan_ns};
  for (size_t i = 0; detailed && i < COUNT_OF(details); i++)
    if (isfinite(details[i]))
      put(out->html, ",%.4g", details[i]);
    else
      put(out->html, ",null");
  if (detailed) {
    put(out->html, ",");
    write_plan(out->html, row);
  }
  put(out->html, "]");
}

static void write_section(page *out, const section *part, bool detailed) {
  const result_row *first = part->rows.begin;
  char *group = row_group_name(first);
  char *options = section_options(part, true), *advise = section_options(part, false);
  put(out->html, "{\"group\":\"%s\",\"kind\":\"%s\",\"advise\":\"%s\",\"options\":\"%s\",\"lengths\":[", group,
      kind_names[part->kind], advise, options);
  free(advise);
  free(options);
  free(group);
  size_t lengths = 0;
  for (row_span rest = part->rows, problem; span_next_problem(&rest, &problem);) {
    if (!isfinite(least_time(problem))) continue;
    put(out->html, "%s\n[%zu", lengths++ ? "," : "", problem.begin->n);
    for (const result_row *row = problem.begin; row != problem.end; row++)
      if (row_is_timed(row)) write_row(out, problem, row, detailed);
    put(out->html, "]");
  }
  put(out->html, "]}");
}

void write_lookup_data(page *out, const section_list *list) {
  size_t rows = 0;
  for (size_t i = 0; i < list->count; i++) rows += (size_t)(list->sections[i].rows.end - list->sections[i].rows.begin);
  const bool detailed = rows <= MOST_DETAILED_ROWS;
  put(out->html,
      "<script type=\"application/json\" "
      "id=\"measurements\">{\"longest\":%d,\"smooth\":%d,\"near\":%d,\"detailed\":%d,\"sections\":[",
      PRIMEFFT_MAX_N, SMOOTH_LIMIT, NEAR_FACTOR, detailed);
  for (size_t i = 0; i < list->count; i++) {
    put(out->html, "%s", i ? ",\n" : "");
    write_section(out, &list->sections[i], detailed);
  }
  put(out->html, "],\"backends\":[");
  for (const backend_style *style = out->drawing.styles.styles;
       style < out->drawing.styles.styles + out->drawing.styles.count; style++) {
    put(out->html,
        "%s\n{\"colour\":\"%s\",\"peer\":%d,\"ours\":%d,\"name\":", style > out->drawing.styles.styles ? "," : "",
        style->colour, backend_is_peer(style->name), backend_is_ours(style->name));
    write_string(out->html, style->name);
    put(out->html, ",\"why\":");
    write_string(out->html, style->why);
    put(out->html, "}");
  }
  put(out->html, "]}</script>\n");
}
