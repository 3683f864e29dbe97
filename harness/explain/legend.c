/* Looks for each symbol in the plans, and explains it with an example from them. */
#include "explain/legend.h"

#include <stdlib.h>
#include <string.h>

#include "explain/notation.h"
#include "explain/prose.h"

enum { SYMBOL_WIDTH = 13 };

typedef struct symbol {
  const char *sought, *shown, *meaning;
} symbol;

static const symbol our_symbols[] = {
    {" > ", "a > b", "Step a calls step b."},
    {"{", "{a; b}", "The step before the braces calls both."},
    {"fft(", "radix",
     "An FFT makes one pass over the data for each factor of its length. A pass of radix 4 is made of "
     "DFTs of length 4."},
    {" | ", "4 | 4",
     "Read it as 4 x 4. The bar marks where the data is transposed, so that vector instructions "
     "stay full."},
    {"columns", "lane", "One of the numbers that a vector instruction works on at once. Scalar code has one lane."},
    {" blocks", "blocks",
     "The cyclotomic blocks of the convolution, one for each divisor d of its length, as d:method. "
     "A bare d has degree 1, and is a single product."}};

static const symbol peer_symbols[] = {
    {"dft", "(a (b))", "FFTW's own notation: step a calls step b. Its steps are:"},
    {"-ct-", "  ct", "Cooley and Tukey's split, with the radix after the slash"},
    {"-rader", "  rader", "Rader's conversion"},
    {"-bluestein", "  bluestein", "the chirp-z conversion"},
    {"-generic", "  generic", "the plain sum, in loops"},
    {"-direct", "  direct", "code without loops for one length, followed by its name"},
    {"-vrank", "  vrank", "a loop over several transforms"},
    {" (", "  others", "mostly copy data, or convert between real and complex"},
    {" at a time", "at a time", "How many transforms another library runs side by side."}};

/* The plan of backend i, if it has one and is of that origin. */
static const char *plan_of(const backend_list *backends, const result_table *results, size_t i, backend_origin origin) {
  const result_row *row = &results->rows[i];
  return backends->entries[i].origin == origin && row->status == ROW_OK && row->plan ? row->plan : "";
}

static bool is_on_screen(const backend_list *backends, const result_table *results, backend_origin origin,
                         const symbol *entry) {
  for (size_t i = 0; i < backends->count; i++)
    if (strstr(plan_of(backends, results, i, origin), entry->sought)) return true;
  return false;
}

/* The title comes with the first item. */
static void print_item(const char *shown, const char *meaning, bool *started) {
  if (!*started) prose_paragraph("The notation:");
  *started = true;
  prose_item(shown, SYMBOL_WIDTH, meaning);
}

/* The first block whose modules have that letter. */
static bool find_block(const backend_list *backends, const result_table *results, char letter, plan_block *block) {
  for (size_t i = 0; i < backends->count; i++) {
    const char *rest = notation_blocks(plan_of(backends, results, i, ORIGIN_BUILT_IN));
    while (rest && notation_next_block(&rest, block))
      if (block->modules_length > 0 && block->modules[0] == letter) return true;
  }
  return false;
}

static void print_module(const char *shown, const char *meaning, const plan_block *example, bool *started) {
  char *text = text_format("%s So %.*s takes %zu coefficients, and %zu products.", meaning, example->modules_length,
                           example->modules, example->coefficients, example->products);
  print_item(shown, text, started);
  free(text);
}

void legend_print(const backend_list *backends, const result_table *results) {
  bool started = false;
  for (const symbol *entry = our_symbols; entry != our_symbols + COUNT_OF(our_symbols); entry++)
    if (is_on_screen(backends, results, ORIGIN_BUILT_IN, entry)) print_item(entry->shown, entry->meaning, &started);
  plan_block block;
  if (find_block(backends, results, 'D', &block))
    print_module("D2, D3, D4",
                 "Short algorithms that multiply two polynomials of 2, 3 or 4 coefficients with 3, 5 or 7 products; D2 "
                 "is Karatsuba's. They nest, and then their sizes and their products multiply: D3.D2 is D2 inside D3, "
                 "and D2^2 is D2.D2.",
                 &block, &started);
  if (find_block(backends, results, 'T', &block))
    print_module(
        "Tk",
        "Toom-Cook multiplication of two polynomials of k coefficients: evaluate them at 2k-1 points, multiply "
        "the values, and interpolate.",
        &block, &started);
  for (const symbol *entry = peer_symbols; entry != peer_symbols + COUNT_OF(peer_symbols); entry++)
    if (is_on_screen(backends, results, ORIGIN_PEER, entry)) print_item(entry->shown, entry->meaning, &started);
  if (started) put(stdout, "\n");
}
