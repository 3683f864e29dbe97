/* Reads backends, lists of problems and the time-out from the command line. */
#include "commands/problems.h"

#include <stdlib.h>

#include "commands/values.h"
#include "system/isolation.h"
#include "system/machine.h"

bool load_backends(const command_line *line, int plugin_option, const char *names, backend_list *backends) {
  registry_add_standard(backends);
  for (size_t i = 0; i < line->count; i++)
    if (line->arguments[i].option == plugin_option && !registry_add_plugin(backends, line->arguments[i].value))
      return false;
  return !names || registry_select(backends, names);
}

static bool has_above(const size_list *list, size_t value) {
  for (size_t i = 0; i < list->count; i++)
    if (list->values[i] > value) return true;
  return false;
}

static bool parse_modes(const problem_options *options, sweep *job) {
  if (!parse_counts("--threads", options->threads, MAX_THREADS, &job->threads) ||
      !parse_names("--layout", options->layouts ? options->layouts : options->default_layouts, layout_names,
                   &job->layouts))
    return false;
  size_list_sort(&job->threads);
  size_list_sort(&job->layouts);
  if (options->layouts && has_above(&job->layouts, LAYOUT_ROWS) && !has_above(&job->batches, 1))
    complain(
        "--layout: a single column is a row, and runs as one; for the columns of a matrix add --batch, such as 64");
  return true;
}

bool parse_sweep_problems(const problem_options *options, sweep *job) {
  return sizes_parse(options->sizes, &job->sizes) &&
         parse_names("--precision", options->precisions, precision_names, &job->precisions) &&
         parse_names("--transform", options->transforms, transform_names, &job->transforms) &&
         parse_counts("--batch", options->batches, MAX_BATCH, &job->batches) && parse_modes(options, job) &&
         parse_isa(options->isa, &job->isa);
}

bool parse_problems(const problem_options *options, problem_list *list) {
  sweep job = {0};
  const bool ok = parse_sweep_problems(options, &job) && sweep_fits_memory(&job);
  size_list_sort(&job.batches);
  for (size_t i = 0; ok && i < sweep_step_count(&job); i++) sweep_add_step(&job, i, list);
  sweep_release(&job);
  return ok;
}

void warn_of_too_few_cores(size_t threads) {
  if (threads > machine_usable_cores())
    complain("warning: %zu threads are more than the usable cores (%zu), so their times say little", threads,
             machine_usable_cores());
}

bool parse_timeout(const char *text) {
  double seconds = 0;
  if (text && !parse_positive("--timeout", text, &seconds)) return false;
  isolation_set_timeout(seconds);
  return true;
}
