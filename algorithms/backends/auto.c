/* `auto`: whichever of `direct`, `rader-fft` and `chirpz` the cost models expect to be fastest, or `pfa` at the
 * composite lengths that it has. Nothing is timed.
 *
 * Winograd's convolution is picked only at 11 and 13. Below those it is no faster than `direct`, and above them it
 * loses digits, and is faster only in some batches. */
#include <math.h>

#include "backends/conversions.h"
#include "backends/direct.h"
#include "backends/direct_cost.h"
#include "convolution/fft/cost.h"
#include "coprime/coprime.h"
#include "math/primes.h"

/* The error of the folded product grows as sqrt(n), and is 3.8e-16 here: no weights may take it further. */
enum { LAST_ACCURATE_DIRECT = 255 };

/* `pfa` needs no convolution. Only `direct` is faster, at short odd lengths. The crossovers are for AVX-512, from
 * `primefft bench --backends direct,pfa --sizes 63,77,91,99,105`. */
static bool suits_pfa(const primefft_problem *problem) {
  const size_t n = problem->n, first_odd = problem->precision == PRIMEFFT_F32 ? 105 : 77;
  return pf_coprime_takes(n) && (n % 2 == 0 || n >= first_odd);
}

static double direct_cost(pf_variant variant, size_t n, bool real) {
  double amounts[PF_DIRECT_WORK_KINDS];
  return n % 2 != 0 && n <= LAST_ACCURATE_DIRECT ? pf_direct_cost(variant, n, real, amounts) : (double)INFINITY;
}

static primefft_status plan(pf_planner *planner) {
  const size_t n = planner->problem->n;
  const bool real = pf_is_real(planner->problem->transform), prime = pf_is_prime(n);
  if ((n == 11 || n == 13) && !real && planner->problem->batch == 1) return pf_plan_rader(planner, pf_winograd_engine);
  if (n <= PF_DIRECT_LAST_STRAIGHT) return pf_plan_direct(planner);
  if (suits_pfa(planner->problem))
    return real ? pf_plan_real_by_complex(planner, plan) : pf_plan_coprime(planner, PF_PFA);
  const pf_fft_meter meter = pf_fft_new_meter(planner->variant);

  /* On complex data a padded Rader convolution is as long as the chirp's, and its ends cost more. */
  pf_fft_shape rader = {0}, chirpz = {0};
  const double rader_cost =
      prime ? pf_fft_best_shape(&meter, real ? PF_FFT_FOLDED : PF_FFT_PERMUTED, real ? n / 2 : n - 1, &rader)
            : (double)INFINITY;
  const double chirpz_cost = real && prime ? (double)INFINITY : pf_fft_best_shape(&meter, PF_FFT_WEIGHTED, n, &chirpz);

  if (direct_cost(planner->variant, n, real) <= fmin(rader_cost, chirpz_cost)) return pf_plan_direct(planner);
  if (rader_cost < chirpz_cost) return pf_plan_in_shape(planner, &rader);
  return real ? pf_plan_real_by_complex(planner, plan) : pf_plan_in_shape(planner, &chirpz);
}

PF_BACKEND(automatic, plan, "auto", 0, "the fastest accurate method by a cost model; every length");
