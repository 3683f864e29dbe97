/* Runs a claim's tests on a section, and weighs their outcomes. */
#include <math.h>
#include <stdlib.h>

#include "findings/claims.h"
#include "findings/sample.h"
#include "results/backends.h"

static void find_usual_cost(const claim_test *test, case_file *at) {
  sample costs = {0};
  row_span rest = at->part->rows;
  for (row_span problem; span_next_problem(&rest, &problem);) {
    const size_t n = problem.begin->n;
    if (costs.count > 0 && n > at->decade_end) break;
    if (!test->applies(n)) continue;
    if (costs.count == 0) at->decade_end = 10 * n;
    sample_add(&costs, our_cost(problem));
  }
  at->usual_cost = sample_quantile(&costs, 0.5);
  free(costs.values);
}

static double figure_of(const claim_test *test, const case_file *at) {
  if (test->figure) return test->figure(at);
  const result_row *subject = span_find(at->problem, test->subject);
  const result_row *rival = test->rival ? span_find(at->problem, test->rival) : NULL;
  if (!subject || (test->rival && !rival)) return NAN;
  return test->quantity(subject) / (rival ? test->quantity(rival) : 1);
}

test_result test_run(const claim_test *test, const section *part) {
  test_result result = {0};
  case_file at = {.part = part};
  if (test->figure) find_usual_cost(test, &at);
  for (row_span rest = part->rows; span_next_problem(&rest, &at.problem);) {
    const double figure = figure_of(test, &at);
    if (!isfinite(figure) || !test->applies(at.problem.begin->n)) continue;
    result.lengths = grow(result.lengths, result.count, sizeof *result.lengths);
    result.figures = grow(result.figures, result.count, sizeof *result.figures);
    result.lengths[result.count] = at.problem.begin->n;
    result.figures[result.count++] = figure;
    result.passed += test->above ? figure > test->limit : figure < test->limit;
  }
  return result;
}

void test_release(test_result *result) {
  free(result->lengths);
  free(result->figures);
}

verdict test_verdict(const claim_test *test, const test_result *result) {
  if (result->count == 0) return VERDICT_NOT_MEASURED;
  if (test->quorum == QUORUM_ALL) return result->passed == result->count ? VERDICT_HOLDS : VERDICT_FAILS;
  if (100 * result->passed < SOME_PERCENT * result->count) return VERDICT_FAILS;
  const bool at_most_lengths = 100 * result->passed >= (100 - SOME_PERCENT) * result->count;
  return at_most_lengths || test->quorum == QUORUM_SOME ? VERDICT_HOLDS : VERDICT_IN_PART;
}

verdict claim_verdict(const claim *on_trial, const section *part) {
  verdict so_far = VERDICT_NOT_MEASURED;
  for (const claim_test *test = on_trial->tests; test->statement; test++) {
    if (test->quorum == QUORUM_EVIDENCE) continue;
    test_result result = test_run(test, part);
    const verdict outcome = test_verdict(test, &result);
    test_release(&result);
    if (outcome == VERDICT_NOT_MEASURED) {
      if (!test->optional) return VERDICT_NOT_MEASURED;
    } else if (so_far == VERDICT_NOT_MEASURED) {
      so_far = outcome;
    } else if (so_far == VERDICT_HOLDS && outcome != VERDICT_HOLDS) {
      so_far = VERDICT_IN_PART;
    }
  }
  return so_far;
}

static size_t lengths_tested(const claim *on_trial, const section *part) {
  test_result result = test_run(on_trial->tests, part);
  const size_t count = result.count;
  test_release(&result);
  return count;
}

judgement judge(const claim *on_trial, const section_list *list) {
  judgement found = {VERDICT_NOT_MEASURED, list->sections};
  for (const section *part = list->sections; part < list->sections + list->count; part++) {
    if (found.verdict && !row_same_group(part->rows.begin, found.part->rows.begin)) break;
    const verdict outcome = claim_verdict(on_trial, part);
    if (outcome && (!found.verdict || lengths_tested(on_trial, part) > lengths_tested(on_trial, found.part)))
      found = (judgement){outcome, part};
  }
  return found;
}

bool rests_on_idle_lanes(const claim *on_trial, const section *part) {
  for (const claim_test *test = on_trial->tests; test->statement; test++)
    for (const result_row *row = part->rows.begin; test->subject && row != part->rows.end; row++)
      if (row_is_of(row, test->subject) && counts_have_idle_lanes(row)) return true;
  return false;
}
