/* What `primefft advise` measures: which backends at which lengths, so that the answer takes seconds and fits in
 * memory. No measurement enters. */
#ifndef HARNESS_SCHEDULE_H
#define HARNESS_SCHEDULE_H

#include "measure/measure.h"

/* One of each family in schedule.c, and the power of two. */
enum { MOST_PADDED_LENGTHS = 5 };

/* FFTW searches for a plan for this long, unless the user has set the variable. */
#define FFTW_LIMIT_VARIABLE "PRIMEFFT_FFTW_PLAN_SECONDS"
#define FFTW_LIMIT_SECONDS "1"

/* The notes of the rows that the schedule leaves out. */
#define LEFT_OUT_FOR_TIME "left out for time"
#define LEFT_OUT_FOR_MEMORY "left out for memory"

/* The lengths above n that are worth padding to, in rising order, and their number. The last is the next power of two.
 * A power of two has none. */
size_t padded_lengths(size_t n, size_t lengths[MOST_PADDED_LENGTHS]);

typedef struct schedule {
  entrant_list entrants; /* the caller frees its entries */
  measure_settings settings;
} schedule;

/* `problem` has its batch spelt out. Whatever is left out gets a `skipped` row in `table`. False, after a message, if
 * the problem or its measurement does not fit in `memory_bytes`. */
bool schedule_make(schedule *plan, const primefft_problem *problem, const backend_list *backends, double memory_bytes,
                   result_table *table);

#endif
