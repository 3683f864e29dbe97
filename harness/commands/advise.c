/* primefft advise: measures one problem now, and says what to use for it. It writes no file. */
#include <stdlib.h>
#include <unistd.h>

#include "advise/output.h"
#include "advise/remarks.h"
#include "advise/schedule.h"
#include "commands/commands.h"
#include "commands/problems.h"
#include "commands/values.h"
#include "system/machine.h"

enum { PRECISION, TRANSFORM, BATCH, THREADS, ISA, PLUGIN, TIMEOUT, JSON };

static const option_spec options[] = {
    [PRECISION] = {"--precision", "NAME", "f64 or f32 (default: f64)"},
    [TRANSFORM] = {"--transform", "NAME", "forward, backward, r2c or c2r (default: forward)"},
    [BATCH] = {"--batch", "COUNT", "transforms in one call, one after another (default: 1)"},
    [THREADS] = {"--threads", "COUNT", "the most threads that one call may use (default: 1)"},
    [ISA] = {"--isa", "NAME", ISA_HELP},
    [PLUGIN] = {"--plugin", "PATH", PLUGIN_HELP},
    [TIMEOUT] = {"--timeout", "SECONDS", TIMEOUT_HELP},
    [JSON] = {"--json", NULL, "print the advice and every measurement as JSON"},
    {0}};

static bool parse_problem(const command_line *line, primefft_problem *problem) {
  if (line->operand_count != 1) return FAIL("advise takes one length, as in primefft advise 839");
  size_t precision = 0, transform = 0, threads = 1;
  const bool ok =
      parse_count("the length", line->operands[0], 1, PRIMEFFT_MAX_N, &problem->n) &&
      parse_name(options[PRECISION].name, option_value(line, PRECISION, "f64"), precision_names, &precision) &&
      parse_name(options[TRANSFORM].name, option_value(line, TRANSFORM, "forward"), transform_names, &transform) &&
      parse_count(options[BATCH].name, option_value(line, BATCH, "1"), 1, MAX_BATCH, &problem->batch) &&
      parse_count(options[THREADS].name, option_value(line, THREADS, "1"), 1, MAX_THREADS, &threads) &&
      parse_isa(option_value(line, ISA, "best"), &problem->isa);
  problem->precision = (primefft_precision)precision;
  problem->transform = (primefft_transform)transform;
  if (threads > 1) problem->threads = (uint32_t)threads;
  return ok;
}

static void measure(const schedule *plan, result_table *table) {
  const bool on_terminal = isatty(STDERR_FILENO) != 0;
  (void)setenv(FFTW_LIMIT_VARIABLE, FFTW_LIMIT_SECONDS, 0);
  if (on_terminal) put(stderr, "Checking and timing...");
  measure_entrants(&plan->entrants, &plan->settings, table);
  if (on_terminal) put(stderr, "\r\033[K");
}

static void complain_of_no_choice(const advice *answer) {
  remark_list remarks = remarks_on(answer);
  for (size_t i = 0; i < remarks.count; i++) complain("%s", remarks.sentences[i]);
  remarks_release(&remarks);
  complain("no backend gave a right result at N = %zu", answer->problem.n);
}

static int present(const primefft_problem *problem, const result_table *table, bool as_json) {
  advice answer = advice_make(problem, table_rows(table));
  if (!answer.choice)
    complain_of_no_choice(&answer);
  else if (as_json)
    advice_print_json(&answer, stdout);
  else
    advice_print(&answer, stdout);
  bool has_fault = !answer.choice;
  for (size_t i = 0; i < table->count; i++) has_fault |= row_is_fault(&table->rows[i]);
  advice_release(&answer);
  return has_fault ? EXIT_WRONG_RESULT : EXIT_FINE;
}

static int run(const command_line *line) {
  primefft_problem problem = {0};
  backend_list backends = {0};
  schedule plan = {0};
  result_table table = {0};
  int status = EXIT_BAD_INPUT;
  if (parse_problem(line, &problem) && parse_timeout(option_value(line, TIMEOUT, NULL)) &&
      load_backends(line, PLUGIN, NULL, &backends) &&
      schedule_make(&plan, &problem, &backends, machine_memory_bytes(), &table) && reference_available()) {
    warn_of_too_few_cores(problem.threads);
    measure(&plan, &table);
    status = present(&problem, &table, option_value(line, JSON, NULL) != NULL);
  }
  table_release(&table);
  free(plan.entrants.entries);
  free(backends.entries);
  return status;
}

const command advise_command = {.name = "advise",
                                .operands = "N",
                                .summary = "Measure one length now: what to use, how fast it is, whether to pad.",
                                .examples = "  primefft advise 839 --precision f32 --batch 64\n"
                                            "  primefft advise 100003 --transform r2c --threads 2\n"
                                            "  primefft advise 1009 --plugin ./my_fft.so --json\n",
                                .options = options,
                                .run = run};
