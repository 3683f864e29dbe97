/* The textbook on trial: each claim with its verdict, and the tests, figures and plots behind that. */
#include <stdlib.h>

#include "findings/claims.h"
#include "findings/sample.h"
#include "report/figure.h"
#include "report/parts.h"
#include "results/backends.h"
#include "support/numbers.h"

static const struct {
  const char *name, *class;
} verdicts[] = {[VERDICT_NOT_MEASURED] = {"not measured", "not-measured"},
                [VERDICT_FAILS] = {"fails", "fails"},
                [VERDICT_IN_PART] = {"holds in part", "in-part"},
                [VERDICT_HOLDS] = {"holds", "holds"}};

static void write_verdict(page *out, verdict outcome) {
  put(out->html, "<span class=\"verdict %s\">%s</span>", verdicts[outcome].class, verdicts[outcome].name);
}

static void write_test(page *out, const claim_test *test, test_result *result) {
  static const char *const quorums[] = {[QUORUM_EVIDENCE] = "",
                                        [QUORUM_SOME] = " at some lengths",
                                        [QUORUM_MOST] = " at most lengths",
                                        [QUORUM_ALL] = " at every length"};
  put(out->html, "<tr><td class=\"wide\">%s<small>a ratio %s %g%s</small></td>", test->statement,
      test->above ? "above" : "below", test->limit, quorums[test->quorum]);
  put(out->html, "<td>%zu of %zu lengths</td><td data-label=\"median\">", result->passed, result->count);
  sample figures = {result->figures, result->count};
  const double median = sample_quantile(&figures, 0.5);
  if (figures.count > 0)
    put(out->html, "%.2f <small>%.2f to %.2f</small>", median, figures.values[0], figures.values[figures.count - 1]);
  put(out->html, "</td><td class=\"wide\">");
  if (test->quorum == QUORUM_EVIDENCE)
    put(out->html, "<small>evidence only</small>");
  else
    write_verdict(out, test_verdict(test, result));
  put(out->html, "</td></tr>\n");
}

/* Against N, or against the largest prime factor of N - 1. */
static void plot_test(page *out, const claim_test *test, const section *part, const char *name, bool by_factor) {
  char *stem = section_stem(part, name), *subheading = section_name(part);
  text_append(&subheading, "; the test passes %s the line", test->above ? "above" : "below");
  chart figure = {.stem = stem,
                  .heading = by_factor ? "Rader over chirp-z: the factors of N − 1" : test->heading,
                  .subheading = subheading,
                  .x_label = by_factor ? "Largest prime factor of N − 1" : "Length N",
                  .y_label = test->y_label,
                  .level = test->limit,
                  .scattered = true,
                  .undivided = true};
  test_result result = test_run(test, part);
  row_span rest = part->rows, problem = {0};
  for (size_t i = 0; i < result.count; i++) {
    const size_t n = result.lengths[i];
    while (span_next_problem(&rest, &problem) && problem.begin->n < n) {
    }
    const result_row *row = test->subject ? span_find(problem, test->subject) : our_fastest_row(problem);
    chart_add(&figure, row->backend, SERIES_MEASURED,
              point_of(row, (double)(by_factor ? largest_prime_factor(n - 1) : n), result.figures[i]));
  }
  figure_write(out, &figure, part);
  test_release(&result);
  free(subheading);
  free(stem);
}

static void write_evidence(page *out, const claim *on_trial, const section *part) {
  put(out->html, "<table class=\"cards parts\"><tr><th>test</th><th>passes at</th><th>median ratio, and its range</th>"
                 "<th></th></tr>\n");
  for (const claim_test *test = on_trial->tests; test->statement; test++) {
    test_result result = test_run(test, part);
    if (result.count > 0 || test->quorum != QUORUM_EVIDENCE) write_test(out, test, &result);
    test_release(&result);
  }
  put(out->html, "</table>\n<div class=\"panels\">\n");
  for (const claim_test *test = on_trial->tests; test->statement; test++) {
    if (!test->heading) continue;
    char *name = text_format("%s-%td", on_trial->id, test - on_trial->tests + 1);
    plot_test(out, test, part, name, false);
    if (test == claims[0].tests) plot_test(out, test, part, "rader-by-factor", true);
    free(name);
  }
  put(out->html, "</div>\n");
}

static void write_scope(page *out, const claim *on_trial, judgement found, const section_list *list) {
  put(out->html, "<p class=\"remark\">");
  char *judged = section_name(found.part);
  if (found.verdict == VERDICT_NOT_MEASURED)
    put(out->html, "A verdict needs %s.", on_trial->needs);
  else
    put(out->html, "%s Judged in %s.", on_trial->remark, judged);
  free(judged);
  for (const section *part = list->sections; found.verdict && part < list->sections + list->count; part++) {
    const verdict outcome = part == found.part ? VERDICT_NOT_MEASURED : claim_verdict(on_trial, part);
    char *name = section_name(part);
    if (outcome != VERDICT_NOT_MEASURED) put(out->html, " In %s it %s.", name, verdicts[outcome].name);
    free(name);
  }
  if (rests_on_idle_lanes(on_trial, found.part))
    put(out->html, " <b>These results have no scalar counts, so counts include idle vector lanes.</b>");
  put(out->html, "</p>\n");
}

static void write_rule(page *out) {
  page_open_details(out, "rule", "How a verdict is reached");
  put(out->html,
      "<p>A test works out one ratio at each length. It holds if the ratio "
      "is on the right side of its limit at enough lengths: <i>some</i> is %d%% of them, and <i>most</i> is %d%%. It "
      "fails below %d%%, or at one miss if it needs every length, and otherwise it holds in part. A claim holds if all "
      "its tests do, fails if its first measured one does, and otherwise holds in part.</p>\n",
      SOME_PERCENT, 100 - SOME_PERCENT, SOME_PERCENT);
  page_close_details(out);
}

void write_trial(page *out, const section_list *list) {
  put(out->html, "<p>Six claims from Douglas L. Jones, <i>FFTs of prime length and Rader's conversion</i> (Connexions, "
                 "2006), judged by these measurements. Open one for its evidence.</p>\n");
  for (const claim *on_trial = claims; on_trial < claims + CLAIM_COUNT; on_trial++) {
    const judgement found = judge(on_trial, list);
    put(out->html, "<details id=\"%s\" data-verdict=\"%s\"><summary>", on_trial->id, verdicts[found.verdict].name);
    write_verdict(out, found.verdict);
    put(out->html, " %s</summary>\n<blockquote>%s</blockquote>\n", on_trial->title, on_trial->statement);
    write_scope(out, on_trial, found, list);
    if (found.verdict != VERDICT_NOT_MEASURED) write_evidence(out, on_trial, found.part);
    page_close_details(out);
  }
  write_rule(out);
}
