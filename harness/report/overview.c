/* The plots of the default view. Each has ours and the rivals alone, and stands under a sentence from the same rows. */
#include <stdlib.h>

#include "findings/overview.h"
#include "report/figure.h"
#include "report/parts.h"

/* Whom a sentence is about: us, or in a run without us the fastest backend. */
typedef struct subject {
  const section *part;
  entrants field;
  side whose;
  const char *name;
} subject;

static subject subject_of(const section *part) {
  const entrants field = entrants_of(part->rows);
  if (!field.has_ours) return (subject){part, field, SIDE_FASTEST, "the fastest backend"};
  return (subject){part, field, SIDE_OURS, field.has_auto ? "<code>auto</code>" : "our fastest backend"};
}

static void say_speed(page *out, const subject *who) {
  const row_span problem = longest_problem(who->part, who->whose);
  const result_row *row = row_of_side(problem, who->whose, who->field.has_auto);
  const result_row *peer = row_of_side(problem, SIDE_FASTEST_PEER, false);
  const ratio_tally speeds = tally_of_side(who->part, who->whose, speed_point);
  if (speeds.lengths > 1)
    put(out->html, "The speed of %s peaks at %.3g Gflop/s, at N&nbsp;=&nbsp;%zu. ", who->name, speeds.most.value,
        speeds.most.n);
  if (!row) return;
  put(out->html, "At N&nbsp;=&nbsp;%zu, %s takes ", row->n, speeds.lengths > 1 ? "it" : who->name);
  page_duration(out, row->time_ns);
  put(out->html, " for one transform");
  if (peer && peer != row) {
    page_text(out, ", and the fastest peer, %s, takes ", peer->backend);
    page_duration(out, peer->time_ns);
  }
  put(out->html, ".");
}

static void say_speedup(page *out, const subject *who) {
  const duel result = duel_with(FASTEST_PEER, who->part->rows, who->field.has_auto);
  const ratio_tally *speedup = &result.speedup;
  put(out->html, "Against the fastest peer, %s runs at ", who->name);
  page_factor(out, speedup->least.value);
  put(out->html, " the speed at N&nbsp;=&nbsp;%zu", speedup->least.n);
  if (speedup->most.n != speedup->least.n) {
    put(out->html, ", its worst length, and at ");
    page_factor(out, speedup->most.value);
    put(out->html, " at N&nbsp;=&nbsp;%zu, its best", speedup->most.n);
  }
  put(out->html, ".");
}

/* Ends a sentence. The tally is of the peer's figure over ours. */
static void say_over_peer(page *out, const ratio_tally *tally) {
  if (tally->lengths > 0) {
    put(out->html, ", and on average ");
    page_factor(out, 1 / tally_mean(tally));
    put(out->html, " that of the peer with the fastest transform");
  }
  put(out->html, ".");
}

/* Of the subject, or of every backend where the subject has no such figure, as in a run that timed nothing. */
static extreme say_greatest(page *out, const subject *who, const char *what, quantity point) {
  const ratio_tally own = tally_of_side(who->part, who->whose, point);
  put(out->html, "The %s of %s is at most ", what, own.lengths ? who->name : "these backends");
  return own.lengths ? own.most : tally_of_all(who->part, point).most;
}

static void say_error(page *out, const subject *who) {
  const extreme worst = say_greatest(out, who, "error", error_point);
  const duel result = duel_with(FASTEST_PEER, who->part->rows, who->field.has_auto);
  put(out->html, "%.1e, at N&nbsp;=&nbsp;%zu", worst.value, worst.n);
  say_over_peer(out, &result.error);
}

static void say_planning(page *out, const subject *who) {
  const extreme worst = say_greatest(out, who, "planning time", planning_point);
  const duel result = duel_with(FASTEST_PEER, who->part->rows, who->field.has_auto);
  page_duration(out, worst.value * 1e6);
  put(out->html, ", at N&nbsp;=&nbsp;%zu", worst.n);
  say_over_peer(out, &result.planning);
}

typedef struct overview {
  const char *name;
  chart frame; /* without stem and series */
  quantity point;
  void (*say)(page *out, const subject *who);
  bool ours_alone;
} overview;

static const overview speed = {"overview-speed",
                               {.heading = "Speed: a radix-2 FFT's operations over the time",
                                .subheading = "higher is faster",
                                .y_label = "Nominal Gflop/s",
                                .linear_y = true},
                               .point = speed_point,
                               .say = say_speed};

static const overview others[] = {
    {"overview-speedup",
     {.heading = "Speed-up over the fastest peer",
      .subheading = "above 1 we lead",
      .y_label = "Fastest peer's time / ours",
      .level = 1},
     .point = over_peers_point,
     .say = say_speedup,
     .ours_alone = true},
    {"overview-error",
     {.heading = "Error", .subheading = "lower is better", .y_label = "Relative L2 error"},
     .point = error_point,
     .say = say_error},
    {"overview-planning",
     {.heading = "Planning time", .subheading = "lower is better", .y_label = "Time for one plan (ms)"},
     .point = planning_point,
     .say = say_planning}};

/* Without a rival, our methods are each other's. */
static void add_problem(chart *figure, const overview *kind, const subject *who, row_span problem) {
  const result_row *ours = our_row(problem, who->field.has_auto);
  for (const result_row *row = problem.begin; row != problem.end; row++) {
    if (row->status != ROW_OK) continue;
    const data_point point = kind->point((plotted_row){row, problem, who->part});
    if (row == ours && who->field.has_rival)
      chart_add(figure, "auto", who->field.has_auto ? SERIES_MEASURED : SERIES_OUR_FASTEST, point);
    else if (!kind->ours_alone && (!who->field.has_rival || !backend_is_ours(row->backend)))
      chart_add(figure, row->backend, SERIES_MEASURED, point);
  }
}

static void write_plot(page *out, const overview *kind, const section *part) {
  const subject who = subject_of(part);
  chart figure = kind->frame;
  for (row_span rest = part->rows, problem; span_next_problem(&rest, &problem);)
    add_problem(&figure, kind, &who, problem);
  if (figure.count == 0) return;
  char *stem = section_stem(part, kind->name), *subheading = section_name(part);
  text_append(&subheading, "; %s", figure.subheading);
  figure.stem = stem;
  figure.subheading = subheading;
  figure.x_label = "Length N";
  figure.undivided = true;
  put(out->html, "<div class=\"shown\"><p>");
  kind->say(out, &who);
  put(out->html, "</p>\n");
  figure_write(out, &figure, part);
  put(out->html, "</div>\n");
  free(subheading);
  free(stem);
}

void write_speed_overview(page *out, const section *part) { write_plot(out, &speed, part); }

void write_overview(page *out, const section *part) {
  put(out->html, "<div class=\"panels\">\n");
  for (size_t i = 0; i < COUNT_OF(others); i++) write_plot(out, &others[i], part);
  put(out->html, "</div>\n");
}
