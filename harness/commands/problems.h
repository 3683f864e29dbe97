/* Options that say what to run: the backends, the problems and the time-out. Each function returns false after a
 * message. */
#ifndef HARNESS_PROBLEMS_H
#define HARNESS_PROBLEMS_H

#include "commands/options.h"
#include "sweep/sweep.h"

/* Far above any use; they catch a mistyped number. */
enum { MAX_BATCH = 1 << 30, MAX_THREADS = 1024 };

#define ISA_HELP "cap the instruction set: scalar, avx2, avx512, neon (default: best)"
#define PLUGIN_HELP "load more backends from a shared library; may be repeated"
#define TIMEOUT_HELP                                                                                                   \
  "how long one call of a plugin may take before it counts as hung\n"                                                  \
  "(default: 10, and 1 more for every 10000 points)"

/* Fills an empty list with the standard backends and those of every plugin named by `plugin_option`. Then it keeps
 * those in the comma list `names`, unless that is NULL. */
bool load_backends(const command_line *line, int plugin_option, const char *names, backend_list *backends);

/* The values of --sizes, --precision, --transform, --batch, --threads, --layout and --isa. */
typedef struct problem_options {
  const char *sizes, *precisions, *transforms, *batches, *threads, *layouts, *isa;
  const char *default_layouts; /* where `layouts` is NULL */
} problem_options;

/* Fills in the lists and the instruction set of a sweep. */
bool parse_sweep_problems(const problem_options *options, sweep *job);

/* Fills an empty list with every combination, from the shortest length, the smallest batch and the plainest mode up.
 */
bool parse_problems(const problem_options *options, problem_list *list);

/* For a command that times: a warning if a call with so many threads would have to share cores. */
void warn_of_too_few_cores(size_t threads);

/* Sets the time-out of isolated tasks, unless `text` is NULL. */
bool parse_timeout(const char *text);

#endif
