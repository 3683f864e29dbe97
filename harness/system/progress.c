/* Estimates and prints the time left. */
#include "system/progress.h"

#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/text.h"
#include "system/timer.h"

/* Judgements: on a terminal the line seems to move, and a log stays short. */
static const double seconds_between_redraws = 0.1, seconds_between_lines = 5;
/* The guesses count for as much as this many seconds of evidence, which steadies the first estimates.
 * A judgement too. */
static const double prior_seconds = 2;

progress progress_start(size_t steps, double cost) {
  return (progress){.steps = steps,
                    .cost = cost,
                    .start = timer_now(),
                    .last_shown = -(double)INFINITY,
                    .on_terminal = isatty(STDERR_FILENO) != 0};
}

double progress_seconds_left(const progress *state, double elapsed) {
  return fmax(0, state->cost - state->cost_done) * (elapsed + prior_seconds) / (state->cost_done + prior_seconds);
}

char *duration_text(double seconds) {
  const long whole = (long)ceil(fmin(seconds, 1e9));
  if (whole < 60) return text_format("%ld s", whole);
  if (whole < 3600) return text_format("%ld min %ld s", whole / 60, whole % 60);
  return text_format("%ld h %ld min", whole / 3600, whole / 60 % 60);
}

void progress_show(progress *state, const char *step) {
  const double now = timer_now();
  if (now - state->last_shown < (state->on_terminal ? seconds_between_redraws : seconds_between_lines)) return;
  state->last_shown = now;
  char *left = duration_text(progress_seconds_left(state, now - state->start));
  progress_clear(state);
  put(stderr, "[%zu/%zu] %s: about %s left%s", state->steps_done + 1, state->steps, step, left,
      state->on_terminal ? "" : "\n");
  free(left);
}

void progress_advance(progress *state, double cost) {
  state->steps_done++;
  state->cost_done += cost;
}

void progress_clear(const progress *state) {
  if (state->on_terminal) put(stderr, "\r\033[K");
}
