/* Prints the measured operations, and accounts for the gap between Winograd's minimum and the multiplications. */
#include <math.h>
#include <string.h>

#include "explain/explain.h"
#include "explain/notation.h"
#include "explain/prose.h"
#include "support/listing.h"
#include "support/numbers.h"

static double multiplications(const result_row *row) { return row->muls + row->fmas; }

static void add_count(listing *table, double count) {
  if (isnan(count))
    listing_add(table, "%s", "");
  else
    listing_add(table, "%.0f", count);
}

static void print_table(const primefft_problem *problem, const result_table *results) {
  listing table =
      listing_start((const char *const[]){"backend", "multiplications", "additions", "fused", "non-rational", NULL});
  bool any_fused = false;
  for (const result_row *row = results->rows; row != results->rows + results->count; row++) {
    if (isnan(row->adds)) continue;
    any_fused |= row->fmas > 0;
    listing_add(&table, "%s", row->backend);
    add_count(&table, multiplications(row));
    add_count(&table, row->adds + row->fmas);
    add_count(&table, row->fmas > 0 ? row->fmas : (double)NAN);
    add_count(&table, multiplications(row) - row->rational_muls);
  }
  prose_paragraph("Real operations in one %s %s transform. Ours are counted by running the code; other libraries give "
                  "their own figures. %s%s",
                  precision_names[problem->precision], transform_names[problem->transform],
                  problem->isa == PRIMEFFT_ISA_SCALAR
                      ? "This is scalar code, as in published tables; --isa~best shows what runs fastest here."
                      : "Every vector lane counts, idle ones too; --isa~scalar compares with published tables.",
                  any_fused ? " A fused multiply-add is in both of the first two columns." : "");
  prose_table(&table);
}

/* NULL unless that backend was counted. */
static const result_row *counted(const result_table *results, const char *backend) {
  for (const result_row *row = results->rows; row != results->rows + results->count; row++)
    if (strcmp(row->backend, backend) == 0 && !isnan(row->adds)) return row;
  return NULL;
}

static void account_for_minimal(const result_row *row) {
  const double all = multiplications(row), rational = row->rational_muls;
  prose_paragraph("winograd-min: %.0f~=~%.0f~+~%.0f. The %.0f in the last column are Winograd's minimum. The other "
                  "%.0f are by rational numbers, which the theorem takes as free and a processor does not.%s",
                  all, all - rational, rational, all - rational, rational,
                  rational > 2 ? " Two are for the block d~=~1, and the rest come with evaluating the blocks at "
                                 "Toom-Cook's points and combining the results."
                               : " They are for the block d~=~1.");
}

/* Prints the blocks that the plan lists, and returns their products. *listed is how many blocks that is. */
static size_t print_nested_blocks(const char *plan, size_t *listed) {
  listing table = listing_start((const char *const[]){"d", "degree", "fewest", "method", "products", NULL});
  size_t products = 0, fewest = 0;
  plan_block block;
  for (const char *rest = notation_blocks(plan); rest && notation_next_block(&rest, &block); ++*listed) {
    const size_t degree = totient(block.divisor);
    listing_add(&table, "%zu", block.divisor);
    listing_add(&table, "%zu", degree);
    listing_add(&table, "%zu", 2 * degree - 1);
    if (block.coefficients > degree)
      listing_add(&table, "%.*s, padded to %zu", block.modules_length, block.modules, block.coefficients);
    else
      listing_add(&table, "%.*s", block.modules_length, block.modules);
    listing_add(&table, "%zu", block.products);
    products += block.products;
    fewest += 2 * degree - 1;
  }
  listing_add(&table, "sum");
  listing_add(&table, "%s", "");
  listing_add(&table, "%zu", fewest);
  listing_add(&table, "%s", "");
  listing_add(&table, "%zu", products);
  prose_table(&table);
  return products;
}

static void account_for_nested(const primefft_problem *problem, const result_row *row) {
  prose_paragraph(
      "rader-winograd: %.0f. It builds each block from D2, D3 and D4, which need only additions around their "
      "products. A block of degree above 2 then takes more than the fewest products:",
      multiplications(row));
  size_t listed = 0;
  const size_t products = print_nested_blocks(row->plan, &listed), unlisted = block_count(problem->n) - listed;
  const double all = multiplications(row), rest = all - 2 * (double)products;
  const char *const idle = "vector lanes that are idle or repeat work";
  if (rest == 0)
    prose_paragraph("At 2 real multiplications each, that is its 2~*~%zu~=~%.0f.", products, all);
  else if (rest < 0)
    prose_paragraph("At 2 real multiplications each that would be %zu. Code without loops leaves out %.0f that the "
                    "padding makes needless, which gives its %.0f.",
                    2 * products, -rest, all);
  else if (unlisted > 0)
    prose_paragraph("At 2 real multiplications each, that is %zu of its %.0f. The other %.0f are in the %zu block%s "
                    "that the plan does not list%s%s.",
                    2 * products, all, rest, unlisted, unlisted == 1 ? "" : "s",
                    problem->isa == PRIMEFFT_ISA_SCALAR ? "" : ", and in any ",
                    problem->isa == PRIMEFFT_ISA_SCALAR ? "" : idle);
  else
    prose_paragraph("At 2 real multiplications each, that is %zu of its %.0f. The other %.0f are in %s.", 2 * products,
                    all, rest, idle);
}

static void account_for_blocks(const primefft_problem *problem, const result_table *results) {
  const result_row *minimal = counted(results, "winograd-min"), *nested = counted(results, "rader-winograd");
  const size_t minimum = 2 * (fewest_products(problem->n) - 1);
  if (!minimal && !nested) {
    prose_paragraph("The cyclotomic blocks promised %zu multiplications for complex data. That takes Toom-Cook on "
                    "every block, with rational factors not counted. No plan here is made that way.",
                    minimum);
    return;
  }
  prose_paragraph("The cyclotomic blocks promised %zu multiplications, not counting those by rational numbers. The "
                  "table counts them all.%s",
                  minimum, minimal ? "" : " No plan here aims at that minimum.");
  if (minimal) account_for_minimal(minimal);
  if (nested) account_for_nested(problem, nested);
}

void explain_counts(const primefft_problem *problem, const result_table *results) {
  bool any = false;
  for (size_t i = 0; i < results->count; i++) any |= !isnan(results->rows[i].adds);
  if (!any) return;
  prose_heading("Each backend's operations");
  print_table(problem, results);
  const result_row *naive = counted(results, "naive");
  const double products = (double)problem->n * (double)problem->n;
  if (naive && problem->n > 1 && multiplications(naive) == 4 * products)
    prose_paragraph("A complex product is 4 real multiplications, so naive has 4~*~%.0f~=~%.0f.", products,
                    4 * products);
  if (is_prime(problem->n) && problem->n > 2) account_for_blocks(problem, results);
}
