/* The findings in a sorted table of results, for the terminal and for the page. */
#ifndef HARNESS_SUMMARY_H
#define HARNESS_SUMMARY_H

#include "findings/ranges.h"
#include "findings/section.h"
#include "support/listing.h"

/* The fastest backend in each range of N. */
listing summary_winners(const range_list *list);

/* Each backend over all lengths, the greatest speed-up first. At composite ones, those that support none are left out.
 */
listing summary_backends(const section *part);

/* The peers that were timed, as a new comma list, or NULL. */
char *summary_peers(row_span rows);

/* What the speed-ups in these rows mean, and which peers they are over. The caller frees it.
 * NULL if nothing was timed. */
char *summary_baseline(row_span rows);

#define PENALTY_REMARK                                                                                                 \
  "The prime penalty is the time over the best time at the powers of two around N, scaled to N log N.\n"               \
  "It is a geometric mean, and lower is better: two FFTs of length N would be 2."

bool summary_has_penalty(const section *part);

/* The processors that the rows name, and the instruction sets that our backends ran on. Each is a new string or NULL.
 */
char *summary_processors(row_span rows);
char *summary_instruction_sets(row_span rows);

#define FAULTS_HEADING "Wrong or failed, and left without a time"

/* The backends that were wrong or failed, each with its shortest case. */
listing summary_faults(const result_table *table);

void summary_print(const result_table *table, FILE *stream);

#endif
