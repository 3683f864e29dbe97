/* Column transforms: DFTs of any length down the columns of a matrix, one in each vector lane.
 *
 * Real and imaginary parts lie in separate vectors and every constant is broadcast, so nothing is shuffled: any radix
 * fits any vector width, and a permutation of the rows is only addressing. A length is done by
 *
 *   straight-line code     up to 16, or up to 9 where there are only 16 registers     passes.h
 *   the direct product     at a prime up to 61                                        product_kernel.c
 *   Rader, or chirp-z      at any larger prime                                        convolution/fft/, PF_FFT_COLUMNS
 *   mixed radix            at any product of those, by decimation in time             passes_kernel.c
 *
 * A column plan is a child plan (core/recipe.h) whose input and output are each a pf_tiles, with the same count.
 * The two may be the same tiles, in either format. Otherwise they must not overlap. */
#ifndef PF_COLUMNS_H
#define PF_COLUMNS_H

#include "base/tiles.h"
#include "columns/cost.h"
#include "convolution/fft/decomposition.h"
#include "core/recipe.h"

/* PRIMEFFT_MAX_N has 26 factors. The memo's size is a judgement, and changes only how long a search takes. */
enum { PF_MAX_COLUMN_PASSES = 26, PF_COLUMN_MEMO_SIZE = 256 };

typedef enum pf_prime_method { PF_BY_PRODUCT, PF_BY_RADER, PF_BY_CHIRPZ } pf_prime_method;

/* What a backend may use for a whole length. */
typedef enum pf_column_methods { PF_ANY_METHOD, PF_ONLY_RADER, PF_ONLY_CHIRPZ } pf_column_methods;

/* How to do a prime that has no straight-line code. Chirp-z takes any other length too. */
typedef struct pf_large_radix {
  size_t prime;
  pf_prime_method method;
  pf_fft_decomposition convolution; /* unless by the product */
  double convolution_cost;
} pf_large_radix;

typedef struct pf_column_decomposition {
  size_t n, pass_count;
  uint32_t radices[PF_MAX_COLUMN_PASSES];            /* from the first pass on */
  const pf_large_radix *large[PF_MAX_COLUMN_PASSES]; /* NULL where there is straight-line code */
} pf_column_decomposition;

/* Finds decompositions for the divisors of one length, and remembers what they share. */
typedef struct pf_column_search {
  pf_meter meter;
  size_t large_count;
  const pf_large_radix *large[PF_MAX_PRIME_FACTORS]; /* descending */
  struct pf_known_radices {
    uint32_t n, first_radix;
    float cost;
  } memo[PF_COLUMN_MEMO_SIZE];
} pf_column_search;

/* ---- search.c ---- */

/* False when memory is short. */
bool pf_start_column_search(pf_column_search *search, pf_planner *planner, const pf_meter *meter,
                            const pf_factors *factors);

/* `n` is above 1, and divides the search's length. */
void pf_choose_columns(pf_column_search *search, size_t n, pf_column_decomposition *decomposition);

/* The same for one length alone, which for PF_ONLY_RADER is prime. False if there is no way, or memory is short. */
bool pf_choose_columns_by(pf_planner *planner, const pf_meter *meter, size_t n, pf_column_methods methods,
                          pf_column_decomposition *decomposition);

/* The work of one call on `tiles` tiles. */
void pf_meter_columns(pf_meter *meter, const pf_column_decomposition *decomposition, size_t tiles);

/* ---- plan.c ---- */

bool pf_has_column_radix(pf_target target, size_t radix);

/* `transform` is complex. */
primefft_status pf_plan_columns(pf_planner *planner, const pf_column_decomposition *decomposition,
                                primefft_transform transform, pf_child *child);

/* How many tiles of `rows` rows to take through several steps together: enough to spread the cost of the calls, and
 * few enough to stay in L1. */
size_t pf_tiles_per_call(pf_target target, size_t rows);

#endif
