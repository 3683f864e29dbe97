/* primefft explain: how the algorithms see one length, for a learner. */
#include <stdlib.h>

#include "commands/commands.h"
#include "commands/problems.h"
#include "commands/values.h"
#include "explain/explain.h"
#include "explain/prose.h"
#include "results/problem_key.h"
#include "support/numbers.h"

enum { BACKENDS, PRECISION, TRANSFORM, BATCH, LAYOUT, THREADS, ISA, PLUGIN };

static const option_spec options[] = {
    [BACKENDS] =
        {"--backends", "LIST",
         "plan these, even if it takes long; a quadratic one only up to\nN = 5000 (default: all that are quick)"},
    [PRECISION] = {"--precision", "NAME", "of the plans: f64 or f32 (default: f64)"},
    [TRANSFORM] = {"--transform", "NAME", "forward, backward, r2c or c2r (default: forward)"},
    [BATCH] = {"--batch", "COUNT", "of the plans: transforms in one call (default: 1)"},
    [LAYOUT] = {"--layout", "NAME", "of that batch: rows or columns (default: rows)"},
    [THREADS] = {"--threads", "COUNT", "of the plans: the most that one call may use (default: 1)"},
    [ISA] = {"--isa", "NAME", "of the plans: scalar, avx2, avx512, neon or best (default: scalar)"},
    [PLUGIN] = {"--plugin", "PATH", PLUGIN_HELP},
    {0}};

static bool parse_length(const command_line *line, size_t *n) {
  if (line->operand_count != 1) return FAIL("explain takes one length, as in primefft explain 17");
  return parse_count("the length", line->operands[0], 1, PRIMEFFT_MAX_N, n);
}

static bool parse_problem(const command_line *line, primefft_problem *problem) {
  size_t precision = 0, transform = 0, layout = 0, threads = 1;
  const bool ok =
      parse_length(line, &problem->n) &&
      parse_name(options[PRECISION].name, option_value(line, PRECISION, "f64"), precision_names, &precision) &&
      parse_name(options[TRANSFORM].name, option_value(line, TRANSFORM, "forward"), transform_names, &transform) &&
      parse_count(options[BATCH].name, option_value(line, BATCH, "1"), 1, PRIMEFFT_MAX_N / problem->n,
                  &problem->batch) &&
      parse_name(options[LAYOUT].name, option_value(line, LAYOUT, "rows"), layout_names, &layout) &&
      parse_count(options[THREADS].name, option_value(line, THREADS, "1"), 1, MAX_THREADS, &threads) &&
      parse_isa(option_value(line, ISA, "scalar"), &problem->isa);
  problem->precision = (primefft_precision)precision;
  problem->transform = (primefft_transform)transform;
  problem->threads = (uint32_t)threads;
  *problem = problem_in_layout(*problem, (batch_layout)layout);
  return ok;
}

static void define_transform(const primefft_problem *problem) {
  const size_t n = problem->n;
  const bool forward = exponent_sign(problem) < 0;
  char *factors = prose_factors(n);
  prose_paragraph("N~=~%s is %s. With W~=~exp(%c2~pi~i~/~%zu), its %s takes the input x to", factors,
                  is_prime(n) ? "prime" : "composite", forward ? '-' : '+', n,
                  forward ? "DFT" : "backward DFT, which does not divide by N,");
  free(factors);
  put(stdout, "    X(k) = sum over j of x(j) W^(jk),    j, k = 0 ... %zu\n\n", n - 1);
  if (problem->transform == PRIMEFFT_R2C)
    prose_paragraph(
        "In r2c, x is real. Then X(N-k)~=~conj(X(k)), the complex conjugate, so only X(0)~...~X(%zu) are stored.",
        n / 2);
  if (problem->transform == PRIMEFFT_C2R)
    prose_paragraph("In c2r, x(N-j)~=~conj(x(j)), so only x(0)~...~x(%zu) are given, and X is real.", n / 2);
  prose_paragraph("As written the sum is N^2~=~%llu complex products (naive). %s", (unsigned long long)n * n,
                  is_prime(n) ? "The usual FFT saves work by splitting N into factors, and a prime has none. The way "
                                "out is to turn the sum into a convolution, whose length does have factors."
                              : "An FFT saves work by splitting N into its factors.");
}

static void explain_length(const primefft_problem *problem) {
  const size_t n = problem->n;
  if (n == 1) {
    prose_paragraph("N~=~1 is neither prime nor composite. Its DFT is a copy, X(0)~=~x(0), so there is nothing to "
                    "permute or to factor. Try primefft~explain~5.");
    explain_example(problem);
    return;
  }
  define_transform(problem);
  if (is_prime(n)) {
    explain_rader(n);
  } else {
    explain_why_not_rader(n);
    explain_split(problem);
  }
  if (n <= LAST_WORKED_EXAMPLE) explain_example(problem);
  if (!is_prime(n)) {
    explain_coprime_factors(problem);
  } else if (n > 2) {
    explain_fft_convolution(n);
    explain_winograd_convolution(n);
  }
  explain_chirpz(n);
}

static void suggest_timing(const command_line *line, size_t n) {
  put(stdout, "Fewer operations need not mean less time. To see who is fastest:\n\n    primefft bench --sizes %zu", n);
  for (int option = PRECISION; option <= THREADS; option++) {
    const char *value = option_value(line, option, NULL);
    if (value) put(stdout, " %s %s", options[option].name, value);
  }
  put(stdout, " --out /dev/null\n");
}

static int run(const command_line *line) {
  primefft_problem problem = {.batch = 1};
  backend_list backends = {0};
  const char *names = option_value(line, BACKENDS, NULL);
  int status = EXIT_BAD_INPUT;
  if (parse_problem(line, &problem) && load_backends(line, PLUGIN, names, &backends)) {
    explain_length(&problem);
    status = explain_plans(&problem, &backends, names != NULL) ? EXIT_FINE : EXIT_WRONG_RESULT;
    suggest_timing(line, problem.n);
  }
  free(backends.entries);
  return status;
}

const command explain_command = {.name = "explain",
                                 .operands = "N",
                                 .summary = "Show how the algorithms work at one length, with their plans and counts.",
                                 .examples = "  primefft explain 5\n"
                                             "  primefft explain 17\n"
                                             "  primefft explain 14842 --transform r2c --isa best\n"
                                             "  primefft explain 1009 --isa best --backends rader-fft,chirpz,fftw\n",
                                 .options = options,
                                 .run = run};
