/* Our library against one rival, over the lengths that both ran. */
#ifndef HARNESS_DUEL_H
#define HARNESS_DUEL_H

#include "findings/sample.h"
#include "results/backends.h"

/* Stands for the fastest peer at each length. No backend has an empty name. */
#define FASTEST_PEER ""

/* Who was timed in some rows. A rival is a peer or a plugin. */
typedef struct entrants {
  bool has_auto, has_ours, has_rival;
} entrants;

entrants entrants_of(row_span rows);

/* What a caller gets: `auto`, and only in a run without that the best of ours, which flatters us. NULL if not timed. */
const result_row *our_row(row_span problem, bool has_auto);

/* As many as fit in a line of text. */
enum { MOST_LOSSES_KEPT = 10 };

typedef struct duel {
  ratio_tally speedup, error, planning; /* the rival's over ours */
  /* Lengths where the rival is faster. Another backend of ours must be clearly so, and with another plan. */
  size_t losses, lost_lengths[MOST_LOSSES_KEPT], worst_n;
  double worst;
  bool loses_on_error, loses_on_planning; /* clearly, on average, and not to a backend of ours */
} duel;

duel duel_with(const char *backend, row_span rows, bool has_auto);

typedef struct share {
  size_t count, of;
} share;

/* The lengths at which any rival is faster. */
share lengths_lost(row_span rows);

/* Below this length, so many primes have a smooth N - 1 that no sweep is untypical. */
enum { LONG_PRIME = 1000 };

/* The long primes whose N - 1 is smooth, which is Rader's best case, if the rows have far more of them than primes at
 * large do. Otherwise zeros. */
share untypical_primes(row_span rows);

#endif
