/* The textbook's claims, and the rules that judge them from results. docs/methodology.md states the same rules. */
#ifndef HARNESS_CLAIMS_H
#define HARNESS_CLAIMS_H

#include "findings/section.h"

typedef enum verdict { VERDICT_NOT_MEASURED, VERDICT_FAILS, VERDICT_IN_PART, VERDICT_HOLDS } verdict;

/* At how many lengths a test must pass. Evidence is only shown, and decides nothing. */
typedef enum quorum { QUORUM_EVIDENCE, QUORUM_SOME, QUORUM_MOST, QUORUM_ALL } quorum;

/* Some is at least this share of the lengths, and most is at least all but this share. It is our reading of those
 * words, a round number that a few noisy lengths do not reach. */
enum { SOME_PERCENT = 20 };

/* What a figure may draw on. */
typedef struct case_file {
  row_span problem;
  const section *part;
  double usual_cost; /* our median time / (N log N) over the first decade of primes above 64 */
  size_t decade_end;
} case_file;

/* One figure for each length, held against a limit. */
typedef struct claim_test {
  const char *statement;
  const char *subject, *rival; /* backends, or NULL; without a subject, a figure is of our fastest */
  double (*quantity)(const result_row *row);
  double (*figure)(const case_file *at); /* in place of the subject's quantity over the rival's */
  bool (*applies)(size_t n);
  double limit;
  bool above; /* whether passing is above the limit */
  quorum quorum;
  bool optional;                 /* the claim can be judged without it */
  const char *heading, *y_label; /* of its plot; NULL for none */
} claim_test;

enum { CLAIM_COUNT = 6, MOST_TESTS = 6 };

typedef struct claim {
  const char *id, *title, *statement, *remark, *needs;
  claim_test tests[MOST_TESTS + 1]; /* until one without a statement; the first is the heart of the claim */
} claim;

extern const claim claims[CLAIM_COUNT];

typedef struct test_result {
  size_t *lengths;
  double *figures;
  size_t count, passed;
} test_result;

test_result test_run(const claim_test *test, const section *part);
void test_release(test_result *result);

verdict test_verdict(const claim_test *test, const test_result *result);
verdict claim_verdict(const claim *on_trial, const section *part);

typedef struct judgement {
  verdict verdict;
  const section *part; /* the one that the verdict is from, or else the first of all */
} judgement;

/* In the first group that has the rows for a verdict, at the kind of length that has the most. */
judgement judge(const claim *on_trial, const section_list *list);

/* Whether a count behind the verdict is of a vector plan, and so includes idle lanes. */
bool rests_on_idle_lanes(const claim *on_trial, const section *part);

/* The least time / (N log2 N) of our backends; NaN if none was timed. */
double our_cost(row_span problem);

#endif
