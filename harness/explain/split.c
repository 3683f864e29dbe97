/* Shows Cooley and Tukey's step at a composite length, and then the tree of plans that `mixed-radix` makes of it. */
#include <string.h>

#include "explain/explain.h"
#include "explain/prose.h"
#include "support/numbers.h"

size_t shorter_side(size_t n) {
  size_t side = 1;
  for (size_t divisor = 2; divisor * divisor <= n; divisor++)
    if (n % divisor == 0) side = divisor;
  return side;
}

static void print_tree(const primefft_problem *problem) {
  primefft_plan *plan = NULL;
  if (primefft_plan_create(&plan, "mixed-radix", problem) != PRIMEFFT_OK) {
    prose_paragraph("mixed-radix has no plan to show: %s.", primefft_last_error());
    return;
  }
  prose_paragraph(
      "Any two factors will do, and a cost model picks among them. This is its plan for %s code (see "
      "--isa). Each line calls those that are indented under it; the plans further down put such lines in words.",
      primefft_plan_isa(plan));
  for (const char *line = primefft_plan_tree(plan); *line; line += *line == '\n') {
    const size_t length = strcspn(line, "\n");
    put(stdout, "    %.*s\n", (int)length, line);
    line += length;
  }
  put(stdout, "\n");
  primefft_plan_destroy(plan);
}

void explain_split(const primefft_problem *problem) {
  const size_t n = problem->n, n2 = shorter_side(n), n1 = n / n2;
  prose_heading("Splitting the length (mixed-radix)");
  prose_paragraph(
      "Cooley and Tukey's algorithm lays the data out as a matrix, say %zu by %zu. With j~=~%zu~j1~+~j2 and "
      "k~=~k1~+~%zu~k2, the DFT falls into three steps:",
      n1, n2, n2, n1);
  put(stdout, "    1. %zu DFTs of length %zu, from j1 to k1\n", n2, n1);
  put(stdout, "    2. products by the twiddle factors W^(j2 k1)\n");
  put(stdout, "    3. %zu DFTs of length %zu, from j2 to k2\n\n", n1, n2);
  prose_paragraph("Those DFTs split in the same way, until only short ones and primes are left. The methods for prime "
                  "lengths are then parts of the plan; see primefft~explain~%zu.",
                  largest_prime_factor(n));
  if (transform_is_real((int)problem->transform))
    prose_paragraph(n % 2 == 0 ? "Real data takes about half the work: its even and odd samples are read as the two "
                                 "parts of a complex signal of half the length."
                               : "Real data takes about half the work: two real columns are read as one complex one, "
                                 "and half of the columns of the spectrum are mirror images of the others.");
  if (n > LAST_WORKED_EXAMPLE && points_of(problem) <= LAST_QUICK_PLAN) print_tree(problem);
}
