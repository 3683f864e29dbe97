/* Two plugins, a base and a new one, timed against each other. docs/plugins.md gives the method.
 *
 * A run is a fresh process that loads both plugins, plans each row anew on both, times a few shuffled pairs, and
 * yields two ratios for the row, of executing and of planning. Where code and data happen to lie changes a time by
 * several percent for as long as they lie there, so it is runs, not pairs, that are independent samples. */
#ifndef HARNESS_PAIR_H
#define HARNESS_PAIR_H

#include "measure/random.h"
#include "results/problem_key.h"
#include "support/statistics.h"

enum { BASE, NEW, SIDES };

/* What is timed. Each has its own samples, threshold and verdict. */
enum { EXECUTING, PLANNING, ACTIVITIES };

/* A row is judged at interim analyses, so that a clear one stops early: after FIRST_ANALYSIS runs, and while it is
 * open, each time that their number has doubled. Both numbers are judgements, which scripts/regress-evidence.sh puts
 * to the test. */
enum { FIRST_ANALYSIS = 9, ANALYSES = 4, MAX_RUNS = FIRST_ANALYSIS << (ANALYSES - 1) };

/* In the order of the report. The first three fail the gate. */
typedef enum verdict {
  VERDICT_SLOWER,
  VERDICT_BROKEN, /* the new side is wrong, crashes or hangs */
  VERDICT_LOST,   /* only the base does this problem */
  VERDICT_NOISY,
  VERDICT_FASTER,
  VERDICT_NOT_COMPARED,
  VERDICT_UNCHANGED,
  VERDICT_OMITTED, /* neither side does this problem */
  VERDICT_OPEN
} verdict;

/* The samples of one activity of one row. */
typedef struct pair_series {
  verdict verdict;
  size_t runs;
  double ratios[MAX_RUNS], base_seconds[MAX_RUNS]; /* new over base, and one call of the base, in each run */
  median_estimate ratio;                           /* with its 95% interval */
} pair_series;

/* What the first run finds out about a row, for the others to time it by. */
typedef struct pair_pace {
  size_t calls;               /* in a slice; 0 until both sides have been checked */
  double seconds[ACTIVITIES]; /* of one call and of one plan, on the slower side */
} pair_pace;

typedef struct pair_row {
  const char *names[SIDES]; /* of the backends; NULL for a side that lacks it */
  primefft_problem problem;
  verdict verdict; /* why it cannot be timed, or else the gravest verdict of its series; open while one of them is */
  char *note;
  bool beyond_base; /* it is not compared because the base has no threads, or no layouts, at all */
  pair_pace pace;
  pair_series series[ACTIVITIES];
} pair_row;

typedef struct pair_side {
  const char *path;
  char **names;
  size_t count;
} pair_side;

/* Start from zeros. */
typedef struct pairing {
  pair_side sides[SIDES];
  pair_row *rows;
  size_t count;
  double thresholds[ACTIVITIES]; /* as fractions */
  double budget_seconds, limit_seconds;
  size_t seed;
  random_stream random;
  double seconds; /* spent so far */
  bool out_of_time;
} pairing;

/* ---- rows.c. False after a message. ---- */

/* Which rows to make. */
typedef struct pair_selection {
  const char *backends;             /* a comma list; NULL for all */
  const char *against;              /* the one backend of the base to pair them all with; NULL for their namesakes */
  const primefft_problem *problems; /* for every backend; NULL for the default rows */
  size_t problem_count;
  const primefft_isa *isa; /* the one cap of the default rows; NULL leaves it to them */
} pair_selection;

/* Finds the backends of both paths, and makes the rows. */
bool pair_make_rows(pairing *job, const pair_selection *selection);
void pair_add_row(pairing *job, const char *const names[SIDES], const primefft_problem *problem);
void pair_release(pairing *job);

/* ---- runs.c ---- */

/* Takes every open row one step on: checks it if that is still to do, and otherwise adds a run to it.
 * False, after a message, if the plugins cannot be loaded side by side. */
bool pair_add_run(pairing *job);

/* ---- verdict.c ---- */

/* Slower, faster, unchanged or open, as one of `tests` series that are being judged. Also sets series->ratio. */
verdict pair_judge(pair_series *series, double threshold, size_t tests);

/* Gives every row its verdict, with `add_run` as the source of samples. False if that fails. */
bool pair_measure(pairing *job, bool (*add_run)(pairing *job));

size_t pair_count(const pairing *job, verdict wanted);
size_t pair_count_beyond_base(const pairing *job);
size_t pair_failures(const pairing *job);

/* ---- print.c ---- */

/* Unchanged rows, and those beyond the base, are listed only with `all`. */
void pair_print(const pairing *job, bool all, FILE *stream);
void pair_print_markdown(const pairing *job, bool all, FILE *stream);
void pair_print_json(const pairing *job, FILE *stream);

#endif
