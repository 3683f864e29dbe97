/* The few figures that the page shows unasked: ours against the rivals, and the kinds of length against each other. */
#ifndef HARNESS_OVERVIEW_H
#define HARNESS_OVERVIEW_H

#include "findings/duel.h"
#include "findings/quantities.h"

typedef data_point (*quantity)(plotted_row at);

/* Whose row to take at each length. SIDE_FASTEST is any backend's. */
typedef enum side { SIDE_OURS, SIDE_FASTEST_PEER, SIDE_FASTEST } side;

/* NULL if it was not timed. */
const result_row *row_of_side(row_span problem, side whose, bool has_auto);

/* A quantity over the lengths of a section. */
ratio_tally tally_of_side(const section *part, side whose, quantity point);

/* The same over all good rows, timed or not. */
ratio_tally tally_of_all(const section *part, quantity point);

/* The rows at the greatest length that was timed for that side, or an empty span. */
row_span longest_problem(const section *part, side whose);

/* The sections of one precision, transform, batch, layout and number of threads, by kind; NULL if none was timed. */
typedef struct kind_sections {
  const section *of[KIND_COUNT];
} kind_sections;

kind_sections kinds_beside(const section_list *list, const section *part);

/* Whether the kinds were timed on different processors or instruction sets, as they can be in a run of several files.
 */
bool kinds_differ_in_hardware(kind_sections kinds);

/* What a prime or awkward length costs: its time / (N log N) over that of the nearest smooth length, both above
 * CALL_OVERHEAD_N. A length with no smooth one near it is left out. */
ratio_tally cost_over_smooth(kind_sections kinds, length_kind kind, side whose);

/* One length stands in for another only within this factor. Caches usually grow 8 times or more from one level to the
 * next, so at most one such step lies between the two. */
enum { NEAR_FACTOR = 4 };

#endif
