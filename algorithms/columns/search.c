/* Chooses the radices of a column transform, and a method for each large prime among them. What a pass costs depends
 * mostly on its radix, so the best radices for a length are one of them and the best for the rest: a dynamic program
 * over the divisors. */
#include <math.h>
#include <string.h>

#include "columns/columns.h"
#include "convolution/fft/search.h"
#include "core/caches.h"

static void meter_large_radix(pf_meter *meter, const pf_large_radix *large, double tiles) {
  const double rows = tiles * (double)large->prime;
  if (large->method == PF_BY_PRODUCT) {
    const size_t outputs = large->prime / 2;
    pf_meter_add(meter, PF_COLUMN_BUTTERFLY, rows * (double)outputs);
    pf_meter_add(meter, PF_COLUMN_PRODUCT, rows);
    return;
  }
  pf_meter_add(meter, large->method == PF_BY_RADER ? PF_COLUMN_RADER : PF_COLUMN_CHIRPZ, rows);
  pf_meter_add(meter, PF_COLUMN_CONVOLUTION, tiles * large->convolution_cost);
  pf_meter_add(meter, PF_COLUMN_CONVOLUTION_CALL, tiles);
}

static double large_radix_cost(pf_meter meter, const pf_large_radix *large) {
  meter.amounts = NULL;
  meter.nanoseconds = 0;
  meter_large_radix(&meter, large, 1);
  return meter.nanoseconds;
}

/* Returns the cost, which is infinite if there is no way. A conversion is not searched if even its least
 * possible cost is too much. */
static double choose_large_radix(const pf_meter *meter, size_t prime, pf_column_methods methods, pf_large_radix *best) {
  static const pf_fft_conversion conversions[] = {PF_FFT_RADER, PF_FFT_RADER_PADDED, PF_FFT_CHIRPZ};
  const pf_meter engine = pf_fft_new_meter(meter->target);
  *best = (pf_large_radix){.prime = prime, .method = PF_BY_PRODUCT};
  const bool has_product = methods == PF_ANY_METHOD && prime <= PF_FFT_MAX_ODD_RADIX;
  double best_cost = has_product ? large_radix_cost(*meter, best) : (double)INFINITY;
  for (size_t i = 0; i < sizeof conversions / sizeof *conversions; i++) {
    const pf_fft_conversion conversion = conversions[i];
    const bool rader = conversion != PF_FFT_CHIRPZ;
    if (methods == (rader ? PF_ONLY_CHIRPZ : PF_ONLY_RADER)) continue;
    const size_t length = rader ? prime - 1 : prime;
    pf_large_radix tried = {.prime = prime, .method = rader ? PF_BY_RADER : PF_BY_CHIRPZ};
    tried.convolution_cost = pf_fft_least_cost(&engine, conversion == PF_FFT_RADER ? length : 2 * length);
    if (large_radix_cost(*meter, &tried) >= best_cost) continue;
    tried.convolution_cost = pf_fft_best_column_decomposition(&engine, conversion, length, &tried.convolution);
    const double cost = large_radix_cost(*meter, &tried);
    if (cost < best_cost) *best = tried, best_cost = cost;
  }
  return best_cost;
}

bool pf_start_column_search(pf_column_search *search, pf_planner *planner, const pf_meter *meter,
                            const pf_factors *factors) {
  search->meter = *meter;
  search->large_count = 0;
  memset(search->memo, 0, sizeof search->memo);
  for (size_t i = factors->count; i > 0 && !pf_has_column_radix(meter->target, factors->prime[i - 1]); i--) {
    pf_large_radix large;
    (void)choose_large_radix(meter, factors->prime[i - 1], PF_ANY_METHOD, &large);
    search->large[search->large_count++] = pf_keep(planner, &large, sizeof large);
  }
  return !planner->out_of_memory;
}

/* `n` is a product of radices with straight-line code. The memo is direct-mapped: a collision only repeats work. */
static struct pf_known_radices best_radices(pf_column_search *search, uint32_t n) {
  struct pf_known_radices *known = &search->memo[(n * 0x9E3779B1U >> 16) % PF_COLUMN_MEMO_SIZE];
  if (known->n == n) return *known;
  const float *weights = search->meter.weights;
  struct pf_known_radices best = {.n = n, .first_radix = n, .cost = n == 1 ? 0 : INFINITY};
  for (uint32_t radix = 2; radix <= PF_FFT_MAX_RADIX && radix <= n; radix++) {
    if (n % radix != 0 || !pf_has_column_radix(search->meter.target, radix)) continue;
    const float cost = weights[PF_COLUMN_BUTTERFLY + radix] + weights[PF_COLUMN_TWIDDLE] * (1 - 1 / (float)radix) +
                       weights[PF_COLUMN_CALL] / (float)n + best_radices(search, n / radix).cost;
    if (cost < best.cost) best = (struct pf_known_radices){n, radix, cost};
  }
  return *known = best;
}

/* The radices descend. The first pass has no twiddles and stores its legs side by side, and the largest radix gains
 * most from both. */
void pf_choose_columns(pf_column_search *search, size_t n, pf_column_decomposition *decomposition) {
  decomposition->n = n;
  decomposition->pass_count = 0;
  uint32_t rest = (uint32_t)n;
  for (size_t i = 0; i < search->large_count; i++)
    for (const uint32_t prime = (uint32_t)search->large[i]->prime; rest % prime == 0; rest /= prime) {
      decomposition->large[decomposition->pass_count] = search->large[i];
      decomposition->radices[decomposition->pass_count++] = prime;
    }
  const size_t large_passes = decomposition->pass_count;
  while (rest > 1) {
    const uint32_t radix = best_radices(search, rest).first_radix;
    size_t place = decomposition->pass_count++;
    decomposition->large[place] = NULL;
    for (; place > large_passes && decomposition->radices[place - 1] < radix; place--)
      decomposition->radices[place] = decomposition->radices[place - 1];
    decomposition->radices[place] = radix;
    rest /= radix;
  }
}

bool pf_choose_columns_by(pf_planner *planner, const pf_meter *meter, size_t n, pf_column_methods methods,
                          pf_column_decomposition *decomposition) {
  if (methods == PF_ANY_METHOD) {
    const pf_factors factors = pf_factorize(n);
    pf_column_search search;
    if (!pf_start_column_search(&search, planner, meter, &factors)) return false;
    pf_choose_columns(&search, n, decomposition);
    return true;
  }
  pf_large_radix whole;
  if (!isfinite(choose_large_radix(meter, n, methods, &whole))) return false;
  *decomposition = (pf_column_decomposition){n, 1, {(uint32_t)n}, {pf_keep(planner, &whole, sizeof whole)}};
  return !planner->out_of_memory;
}

void pf_meter_columns(pf_meter *meter, const pf_column_decomposition *decomposition, size_t tiles) {
  const double vectors = (double)(decomposition->n * tiles);
  const size_t vector_bytes = pf_vector_bytes(meter->target);
  pf_meter_add(meter, PF_COLUMN_CALL, decomposition->pass_count == 1 ? 1 : (double)(decomposition->pass_count * tiles));
  for (size_t i = 0, stride = 1; i < decomposition->pass_count; stride *= decomposition->radices[i++]) {
    const size_t radix = decomposition->radices[i];
    if (decomposition->large[i]) {
      meter_large_radix(meter, decomposition->large[i], vectors / (double)radix);
      if (decomposition->pass_count > 1) pf_meter_add(meter, PF_COLUMN_CALL, vectors / (double)radix);
    } else {
      pf_meter_add(meter, PF_COLUMN_BUTTERFLY + radix, vectors);
    }
    if (i == 0) continue;
    pf_meter_add(meter, PF_COLUMN_TWIDDLE, vectors * (1 - 1 / (double)radix) * (1 - 1 / (double)stride));
    /* A block shares the cache with the rows that it was read from. */
    const double bytes = (double)(2 * radix * stride * vector_bytes);
    pf_meter_add(meter, PF_COLUMN_PASS_IN_L2, vectors * pf_share_missed(bytes, PF_L1_BYTES));
    pf_meter_add(meter, PF_COLUMN_PASS_IN_L3, vectors * pf_share_missed(bytes, PF_L2_BYTES));
    if (pf_rows_conflict(radix, stride * vector_bytes)) pf_meter_add(meter, PF_COLUMN_SET_CONFLICT, vectors);
  }
}
