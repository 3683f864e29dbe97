/* The advice for one problem, worked out from rows of measurements. Nothing here measures or prints. */
#ifndef HARNESS_ADVICE_H
#define HARNESS_ADVICE_H

#include "results/backends.h"

/* Planning included, `row` is the cheapest from so many transforms on. */
typedef struct lead {
  const result_row *row;
  double from_transforms;
} lead;

typedef struct advice {
  primefft_problem problem; /* as asked, with its batch spelt out; the rows may be of a smaller batch */
  row_span rows;            /* at every length */
  /* The timed rows at N, the fastest first, without the method that `auto` repeats. */
  const result_row **ranked;
  size_t ranked_count;
  const result_row *choice; /* NULL, like all that follows, if nothing was timed at N */
  const result_row *ours;   /* the choice among the library's backends; may be NULL */
  const result_row *twin;   /* the method with the same plan as `auto`; may be NULL */
  lead *leads;              /* the first is the best for one call */
  size_t lead_count;
  /* The choice at the fastest longer length, and at the next power of two. NULL where nothing was timed. */
  const result_row *padded, *power_of_two;
} advice;

/* The rows are at problem->n and at longer lengths, in any order, and outlive the advice. */
advice advice_make(const primefft_problem *problem, row_span rows);
void advice_release(advice *answer);

/* Two times whose 95% intervals overlap are a tie if they are close, and else their difference is in doubt. */
bool is_tie(const result_row *a, const result_row *b);
bool is_in_doubt(const result_row *a, const result_row *b);

/* It has the lower median, and that is no tie. */
bool is_faster(const result_row *row, const result_row *other);

/* How many decimal digits the row's error is above the rounding of its precision; 0 below a whole one. */
int digits_lost(const result_row *row);

/* Whether a peer's search for a plan ran into its time limit. */
bool planner_was_cut_short(const result_row *row);

/* Planning and one call of the whole batch, in nanoseconds. */
double one_call_ns(const advice *answer, const result_row *row);

#endif
