/* Shows why Rader's conversion fails at a composite length, and what its factors offer instead. */
#include <stdlib.h>

#include "explain/explain.h"
#include "explain/prose.h"
#include "support/numbers.h"

/* What fits on a screen. */
enum { MOST_MAP_ROWS = 9, MOST_MAP_COLUMNS = 16 };

/* The indices (row * row_step + column * column_step) mod n. */
static void print_map(const char *title, size_t rows, size_t columns, size_t row_step, size_t column_step) {
  const size_t n = rows * columns;
  put(stdout, "    %s = (%zu * row + %zu * column) mod %zu\n", title, row_step, column_step, n);
  for (size_t row = 0; row < rows && rows <= MOST_MAP_ROWS && columns <= MOST_MAP_COLUMNS; row++) {
    put(stdout, "     ");
    for (size_t column = 0; column < columns; column++)
      put(stdout, " %*zu", prose_digits(n - 1), (row * row_step + column * column_step) % n);
    put(stdout, "\n");
  }
  put(stdout, "\n");
}

static bool has_short_dfts(const primefft_problem *problem) {
  const primefft_problem single = {.n = problem->n, .transform = problem->transform};
  primefft_plan *plan = NULL;
  const bool planned = primefft_plan_create(&plan, "pfa", &single) == PRIMEFFT_OK;
  primefft_plan_destroy(plan);
  return planned;
}

void explain_coprime_factors(const primefft_problem *problem) {
  const size_t n = problem->n;
  if (first_prime_power(n) == n || !has_short_dfts(problem)) return;
  const size_t first = first_prime_power(n), rows = first < n / first ? first : n / first, columns = n / rows;
  prose_heading("Coprime factors (pfa, wfta)");
  prose_paragraph("%zu and %zu have no common factor. So Good and Thomas's index maps lay the data out as a %zu by %zu "
                  "array, whose two-dimensional DFT is the DFT of length %zu, with no twiddle factors in between:",
                  rows, columns, rows, columns, n);
  /* As in the library, the input takes the map of the Chinese remainder theorem. */
  print_map("input  j", rows, columns, columns * inverse_mod(columns, rows), rows * inverse_mod(rows, columns));
  print_map("output k", rows, columns, columns, rows);

  char *axes = NULL;
  for (size_t rest = n; rest > 1; rest /= first_prime_power(rest))
    text_append(&axes, "%s%zu", axes ? ", " : "", first_prime_power(rest));
  prose_paragraph("Split as far as it goes, there is one axis for each of %s. The prime-factor algorithm (pfa) runs a "
                  "short Winograd DFT along each axis in turn. Winograd's nested algorithm (wfta) does the input "
                  "additions of all axes first, so that their multiplications merge into one stage.",
                  axes);
  free(axes);
}

void explain_why_not_rader(size_t n) {
  const size_t prime = smallest_prime_factor(n), units = totient(n);
  prose_heading("Why Rader's conversion does not apply");
  prose_paragraph("Rader needs a primitive root, a number whose powers mod N run through all of 1~...~N~-~1. Here "
                  "%zu~*~%zu~=~0~mod~%zu, so %zu has no inverse. Only %zu of those %zu indices have one, and the "
                  "powers of one number never include both kinds.",
                  prime, n / prime, n, prime, units, n - 1);
  size_t below = n, above = n;
  while (!is_prime(below)) below--;
  while (!is_prime(above)) above++;
  if (above <= PRIMEFFT_MAX_N)
    prose_paragraph("The nearest primes, where it does apply, are %zu and %zu.", below, above);
  else
    prose_paragraph("The nearest prime below, where it does apply, is %zu.", below);
}
