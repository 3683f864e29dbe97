/* First each row is held to the threshold. But a busy neighbour on the core slows some code twice as much as other,
 * and FFTW's plan varies, so among hundreds of rows one soon passes it by chance. A change therefore counts only if
 * the next length shows it too, or if it is large enough to stand alone. */
#include "compare/times.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "results/backends.h"
#include "support/statistics.h"

/* A change stands alone from the threshold to this power on: 1.84 for 1.5. That is just above the 1.8 by which single
 * rows of unchanged code have been seen to move, relative to every peer, on a shared core. */
static const double lone_exponent = 1.5;

typedef struct timings {
  result_table *base, *fresh;
  const compare_settings *settings;
  double limit; /* the log of the threshold */
  /* The median, over all rows in the mode of `drift_key`, of the log of a peer's new time over its old one. */
  double machine_drift;
  const result_row *drift_key;
} timings;

/* The squared half-width of the time's interval, on a log scale; 0 if it has none. */
static double spread_of(const result_row *row) {
  const bool known = row->time_lo_ns > 0 && row->time_lo_ns <= row->time_ns && row->time_ns <= row->time_hi_ns;
  return known ? pow(log(row->time_hi_ns / row->time_lo_ns) / 2, 2) : 0;
}

static bool is_yardstick(const timings *files, const result_row *row) {
  for (const char *const *peer = files->settings->peers; *peer; peer++)
    if (strcmp(*peer, row->backend) == 0) return true;
  return false;
}

/* A busy core slows several threads more than one, so each mode has its own. */
static double machine_drift(timings *files, const result_row *key) {
  if (files->drift_key && row_compare_modes(files->drift_key, key) == 0) return files->machine_drift;
  double *changes = allocate(files->base->count, sizeof *changes);
  size_t count = 0;
  for (size_t i = 0; i < files->base->count; i++) {
    const result_row *then = &files->base->rows[i];
    if (!row_is_timed(then) || row_compare_modes(then, key) != 0 || !is_yardstick(files, then)) continue;
    const result_row *now = timed_beside(files->fresh, then, then->backend);
    if (now) changes[count++] = log(now->time_ns / then->time_ns);
  }
  files->machine_drift = count ? estimate_median(changes, count).median : 0;
  files->drift_key = key;
  free(changes);
  return files->machine_drift;
}

/* A peer that plans by measuring can be much faster in one run than in the next. So of several peers the one that
 * shows the least change is believed, and they must agree on its direction. */
static time_change least_change(const timings *files, const result_row *old, const result_row *row) {
  time_change least = {.reason = "no peer was timed on the problem in both files; --peer names another backend"};
  bool slower = false, faster = false;
  for (const char *const *peer = files->settings->peers; *peer; peer++) {
    const result_row *then = timed_beside(files->base, old, *peer), *now = timed_beside(files->fresh, row, *peer);
    if (!then || !now) continue;
    if (files->settings->peers_keep_version && !text_is_same(then->version, now->version)) {
      least.reason = "the peer has another version; --peer accepts that";
      continue;
    }
    time_change time = {.peer = *peer, .before = old->time_ns / then->time_ns, .after = row->time_ns / now->time_ns};
    time.change = log(time.after / time.before);
    time.noise = sqrt(spread_of(old) + spread_of(row) + spread_of(then) + spread_of(now));
    slower |= time.change > 0;
    faster |= time.change < 0;
    if (!least.peer || fabs(time.change) < fabs(least.change)) least = time;
  }
  if (slower && faster) least.change = 0;
  return least;
}

/* +1 if the row is slower by more than `limit` and its noise, -1 if it is that much faster, and otherwise 0. */
static int direction(const time_change *time, double limit) {
  return (time->change - time->noise > limit) - (time->change + time->noise < -limit);
}

static time_change judge_row(const timings *files, const result_row *key) {
  const result_row *old = timed_beside(files->base, key, key->backend);
  const result_row *row = timed_beside(files->fresh, key, key->backend);
  if (!old || !row) return (time_change){.reason = "it is not timed in both files"};
  if (is_yardstick(files, row)) return (time_change){.reason = "a peer is the yardstick"};
  if (!text_is_same(old->isa, row->isa)) return (time_change){.reason = "the instruction sets differ"};
  time_change time = least_change(files, old, row);
  if (!time.peer) return time;
  if (direction(&time, files->limit) != 0)
    time.verdict = TIME_CHANGED;
  else if (fabs(time.change) <= files->limit && time.noise <= files->limit)
    time.verdict = TIME_WITHIN_THRESHOLD;
  else
    time.reason = "too noisy to tell from the threshold";
  return time;
}

/* Against the machine as a whole too, or one lucky plan of a peer would make every other backend look slower. */
static bool stands_alone(timings *files, const result_row *key, const time_change *time) {
  const result_row *old = table_find(files->base, key), *row = table_find(files->fresh, key);
  const time_change against_machine = {.change = log(row->time_ns / old->time_ns) - machine_drift(files, key),
                                       .noise = sqrt(spread_of(old) + spread_of(row))};
  const double limit = lone_exponent * files->limit;
  return direction(time, limit) * direction(&against_machine, limit) > 0;
}

static bool is_same_series(const result_row *a, const result_row *b) {
  return row_same_group(a, b) && strcmp(a->backend, b->backend) == 0;
}

/* Of the same backend and group, the nearest shorter or longer length that has a peer; NULL if there is none. */
static const time_change *neighbour(const result_row *const *keys, const time_change *times, size_t count, size_t index,
                                    bool longer) {
  for (size_t i = index; longer ? i + 1 < count : i > 0;) {
    i = longer ? i + 1 : i - 1;
    if (!is_same_series(keys[i], keys[index])) break;
    if (times[i].peer) return &times[i];
  }
  return NULL;
}

static bool confirms(const time_change *other, const time_change *time, double limit) {
  return other && direction(other, limit) == direction(time, limit);
}

time_change *times_judge(result_table *base, result_table *fresh, const result_row *const *keys, size_t count,
                         const compare_settings *settings) {
  timings files = {.base = base, .fresh = fresh, .settings = settings, .limit = log(settings->time_threshold)};
  time_change *times = allocate(count, sizeof *times);
  for (size_t i = 0; i < count; i++) times[i] = judge_row(&files, keys[i]);

  for (size_t i = 0; i < count; i++) {
    time_change *time = &times[i];
    if (time->verdict != TIME_CHANGED) continue;
    const time_change *shorter = neighbour(keys, times, count, i, false),
                      *longer = neighbour(keys, times, count, i, true);
    const bool is_only_length = !shorter && !longer;
    if (is_only_length || confirms(shorter, time, files.limit) || confirms(longer, time, files.limit) ||
        stands_alone(&files, keys[i], time))
      continue;
    time->verdict = TIME_NOT_COMPARED;
    time->reason = "past the threshold at this length alone, as noise can be";
  }
  return times;
}
