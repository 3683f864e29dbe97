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

#define FAULTS_HEADING "Wrong or failed, and left without a time"

/* The backends that were wrong or failed, each with its shortest case. */
listing summary_faults(const result_table *table);

void summary_print(const result_table *table, FILE *stream);

#endif
