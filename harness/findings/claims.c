/* The claims of D. L. Jones, "FFTs of prime length and Rader's conversion" (Connexions, 2006), each as a few tests. */
#include "findings/claims.h"

#include <math.h>
#include <string.h>

#include "findings/quantities.h"
#include "results/backends.h"
#include "support/numbers.h"

/* The textbook says "very efficient", "many more", "huge" and "fast". These are our readings of those words, chosen as
 * round numbers and not fitted to results. Macros, because the table below needs constant expressions. */
#define CLOSE_TO_FASTEST 1.25   /* a time within a quarter of the best */
#define MANY_MORE 1.25          /* a quarter more additions */
#define HUGE_ADDITIONS 2        /* twice those of a radix-2 FFT */
#define SMALL_PENALTY 8         /* twice the 4 that chirp-z's two FFTs of length 2N would cost */
#define STEADY_GROWTH 3         /* leaves room for the steps from L1 to main memory */
enum { TEXTBOOK_SHORT_N = 20 }; /* the textbook's own limit for the algorithms with the fewest multiplications */

static bool suits_rader(size_t n) { return is_prime(n) && is_smooth_less_one(n); }
static bool does_not_suit_rader(size_t n) { return is_prime(n) && !suits_rader(n); }
static bool is_below_20(size_t n) { return n < TEXTBOOK_SHORT_N && is_prime(n); }
static bool is_above_20(size_t n) { return n > TEXTBOOK_SHORT_N && is_prime(n); }
static bool is_above_64(size_t n) { return n > CALL_OVERHEAD_N && is_prime(n); }

static double time_of(const result_row *row) { return row_is_timed(row) ? row->time_ns : (double)NAN; }

static double bound_of(const result_row *row) { return winograd_bound(row) * (double)row->n; }

static double irrational_over_bound(const result_row *row) {
  return irrational_multiplications_of(row) / bound_of(row);
}
static double all_over_bound(const result_row *row) { return multiplications_of(row) / bound_of(row); }

static double additions_over_radix_2(const result_row *row) {
  return additions_of(row) / (3 * (double)row->n * log2((double)row->n));
}

/* At a prime, pfa and wfta are Winograd's short modules too, and `auto` may run one. */
static bool is_not_winograds(const char *backend) {
  return !strstr(backend, "winograd") && names_find((const char *const[]){"pfa", "wfta", "auto", NULL}, backend) < 0;
}

static double minimal_over_fastest(const case_file *at) {
  const result_row *row = timed_row(at->problem, "winograd-min"), *best = fastest_row(at->problem, is_not_winograds);
  return row && best ? row->time_ns / best->time_ns : (double)NAN;
}

double our_cost(row_span problem) {
  const result_row *best = our_fastest_row(problem);
  return best ? cost_of_row(best) : (double)NAN;
}

static double growth_of_cost(const case_file *at) {
  return at->problem.begin->n > at->decade_end ? our_cost(at->problem) / at->usual_cost : (double)NAN;
}

static double our_penalty(const case_file *at) {
  const result_row *best = our_fastest_row(at->problem);
  return best ? prime_penalty(&at->part->powers, best) : (double)NAN;
}

/* clang-format off */
const claim claims[CLAIM_COUNT] = {
  {"rader-beats-chirpz", "Rader's conversion beats chirp-z",
   "Rader's conversion is the more efficient one; chirp-z is simpler and more general.",
   "Both run on one FFT engine. Rader's convolution has length N − 1, and the chirp's about 2N. But where N − 1 has "
   "a large factor, Rader's must be padded to 2N as well, and its permutation remains. So the verdict "
   "turns on how many primes of each kind were measured, and among all primes the second kind prevails.",
   "rader-fft and chirpz, timed at primes",
   {{"rader-fft is faster than chirpz", "rader-fft", "chirpz", time_of, .applies = is_prime, .limit = 1,
     .quorum = QUORUM_MOST, .heading = "Rader over chirp-z: time", .y_label = "rader-fft's time / chirpz's"},
    {"… where N − 1 has no prime factor above 13", "rader-fft", "chirpz", time_of, .applies = suits_rader, .limit = 1},
    {"… where it has one", "rader-fft", "chirpz", time_of, .applies = does_not_suit_rader, .limit = 1},
    {"rader-fft takes fewer operations", "rader-fft", "chirpz", operations_of, .applies = is_prime, .limit = 1,
     .heading = "Rader over chirp-z: operations", .y_label = "rader-fft's count / chirpz's"},
    {"On Winograd's engine, Rader's conversion is the faster", "rader-winograd", "chirpz-winograd", time_of,
     .applies = is_prime, .limit = 1}}},

  {"winograd-trades-muls-for-adds", "Winograd trades multiplications for additions",
   "Winograd's convolution takes fewer multiplications than convolution by FFTs, and many more additions. On a modern "
   "processor that may not pay.",
   "Both sides use Rader's conversion, so only the engine differs. Where N − 1 has a large factor, both pad.",
   "rader-winograd and rader-fft, timed and counted at primes",
   {{"rader-winograd takes fewer multiplications than rader-fft", "rader-winograd", "rader-fft", multiplications_of,
     .applies = is_prime, .limit = 1, .quorum = QUORUM_MOST, .heading = "Winograd over FFT: multiplications",
     .y_label = "rader-winograd's / rader-fft's"},
    {"It takes many more additions", "rader-winograd", "rader-fft", additions_of, .applies = is_prime, .limit = MANY_MORE,
     .above = true, .quorum = QUORUM_MOST, .heading = "Winograd over FFT: additions",
     .y_label = "rader-winograd's / rader-fft's"},
    {"It can be the slower one", "rader-winograd", "rader-fft", time_of, .applies = is_prime, .limit = 1,
     .above = true, .quorum = QUORUM_SOME, .heading = "Winograd over FFT: time",
     .y_label = "rader-winograd's / rader-fft's"}}},

  {"winograd-bound", "Fewer than 4N multiplications are enough",
   "If products by rational numbers are free, a DFT takes under 2N real multiplications for real data, and under 4N "
   "for complex data.",
   "winograd-min transforms complex data, so 4N is the bound on trial. A processor pays for rational products too.",
   "winograd-min, counted at primes",
   {{"winograd-min's irrational multiplications are under the bound", "winograd-min", NULL, irrational_over_bound,
     .applies = is_prime, .limit = 1, .quorum = QUORUM_ALL, .heading = "Irrational multiplications",
     .y_label = "Count / Winograd's bound"},
    {"So are all of its multiplications", "winograd-min", NULL, all_over_bound, .applies = is_prime, .limit = 1,
     .heading = "All multiplications", .y_label = "Count / Winograd's bound"}}},

  {"winograd-small-n", "Fewest multiplications pay only below N = 20",
   "Algorithms with the fewest multiplications are very efficient below N = 20. Past that, their additions become huge.",
   "The additions are set against 3 N log₂N, which is what a radix-2 FFT takes.",
   "winograd-min and a method that is not Winograd's, timed at primes on both sides of 20",
   {{"Below 20, winograd-min is close to the fastest backend that is not Winograd's", "winograd-min",
     .figure = minimal_over_fastest, .applies = is_below_20, .limit = CLOSE_TO_FASTEST, .quorum = QUORUM_MOST,
     .heading = "Time below 20", .y_label = "Time / fastest other time"},
    {"Above 20, it takes over twice the additions of an FFT", "winograd-min", NULL, additions_over_radix_2,
     .applies = is_above_20, .limit = HUGE_ADDITIONS, .above = true, .quorum = QUORUM_MOST, .heading = "Additions above 20",
     .y_label = "Additions / (3 N log₂N)"},
    {"Below 20, it does not", "winograd-min", NULL, additions_over_radix_2, .applies = is_below_20, .limit = HUGE_ADDITIONS},
    {"Above 20, it is no longer close to the fastest", "winograd-min", .figure = minimal_over_fastest,
     .applies = is_above_20, .limit = CLOSE_TO_FASTEST, .above = true, .heading = "Time above 20",
     .y_label = "Time / fastest other time"}}},

  {"wfta-vs-pfa", "The WFTA rarely pays against the prime-factor algorithm",
   "The WFTA takes fewer multiplications than the prime-factor algorithm and more additions, which rarely pays today.",
   "Both are built from the same short DFTs. At a prime they are one algorithm, so only composite lengths count.",
   "wfta and pfa, timed and counted at composite lengths such as 63, 240 and 1008",
   {{"wfta takes fewer multiplications than pfa", "wfta", "pfa", multiplications_of, .applies = is_composite,
     .limit = 1, .quorum = QUORUM_MOST, .heading = "WFTA over PFA: multiplications", .y_label = "wfta's / pfa's"},
    {"It takes more additions", "wfta", "pfa", additions_of, .applies = is_composite, .limit = 1, .above = true,
     .quorum = QUORUM_MOST, .heading = "WFTA over PFA: additions", .y_label = "wfta's / pfa's"},
    {"It is the slower one", "wfta", "pfa", time_of, .applies = is_composite, .limit = 1, .above = true,
     .quorum = QUORUM_MOST, .heading = "WFTA over PFA: time", .y_label = "wfta's / pfa's"}}},

  {"any-length", "Any length is fast",
   "With these methods, a DFT of any length is fast.",
   "Primes are the hard case. Each figure is of our fastest backend at a prime above 64, where the cost of a call no "
   "longer matters. Two FFTs of length 2N, as chirp-z needs, would be a penalty of about 4.",
   "our backends, timed at primes above 64 that span a factor of 10, or with --prime-penalty",
   {{"The prime penalty is small: the time over that of a power of two", .figure = our_penalty,
     .applies = is_above_64, .limit = SMALL_PENALTY, .quorum = QUORUM_MOST, .optional = true, .heading = "Prime penalty",
     .y_label = "Time / power-of-two time"},
    {"Time grows as N log N: time / (N log N) stays near its median over the first decade of N",
     .figure = growth_of_cost, .applies = is_above_64, .limit = STEADY_GROWTH, .quorum = QUORUM_MOST, .optional = true,
     .heading = "Growth beyond N log N", .y_label = "Time / (N log N), relative"}}}};
/* clang-format on */
