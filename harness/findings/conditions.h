/* How far the times of a run can be trusted: their noise, and the load on the machine. */
#ifndef HARNESS_CONDITIONS_H
#define HARNESS_CONDITIONS_H

#include "findings/runs.h"

/* A key of a sweep's context, or of the object `group` in that. NULL if there is none. */
const json_t *run_value(const stored_run *run, size_t sweep, const char *group, const char *key);

/* Each is NaN if unknown. */
typedef struct run_noise {
  double median_width, high_width; /* half of a 95% interval, in percent: the median and the 90th percentile */
  double repeat_gap; /* in percent, the 90th percentile between `auto` and the backend it runs: one plan timed twice */
  double load_before, load_after; /* the greatest load averages of the sweeps */
} run_noise;

run_noise noise_of(const stored_run *run);

typedef struct crowding {
  double threads, cores;
} crowding;

/* Of the first sweep that timed more threads than it had cores; zeros if none did. */
crowding crowding_of(const stored_run *run);

#endif
