/* Everything that is measured of one problem: in each of its modes, each backend is planned once, checked, counted
 * and timed. */
#ifndef HARNESS_MEASURE_H
#define HARNESS_MEASURE_H

#include "measure/quarantine.h"
#include "reference.h"
#include "results/problem_key.h"

typedef struct measure_settings {
  size_t seed;
  size_t rounds;
  double budget_seconds; /* for one call of a quadratic backend */
  bool timing;
  bool replans;        /* a quick plan is timed three times */
  bool without_counts; /* counting takes many times as long as a transform */
  bool one_input;      /* for long transforms in a hurry: the reference takes far longer than a backend */
  bool in_child;       /* in a process of its own, so that a plugin that crashes, hangs or exits gets a `failed` row */
} measure_settings;

/* `modes` differ only in their layout and threads, and share their inputs, buffers and rounds. For each in turn,
 * this appends one row for each backend, in their order. *ref is the reference for their length, or NULL, and is then
 * created if some backend needs it. */
void measure_problem(const problem_list *modes, const backend_list *backends, const measure_settings *settings,
                     reference **ref, result_table *table);

/* The same for entrants that may also differ in their length, those of one length being neighbours. All share the
 * rounds, so times at different lengths compare as well as those at one; but all plans and buffers exist at once. */
void measure_entrants(const entrant_list *entrants, const measure_settings *settings, result_table *table);

/* Only plans and counts, into a row that it replaces. Returns whether that is `ok`. */
bool measure_counts(const backend_entry *backend, const primefft_problem *problem, double budget_seconds,
                    result_row *row);

#endif
