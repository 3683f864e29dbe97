/* What the options of `primefft compare` decide. */
#ifndef HARNESS_SETTINGS_H
#define HARNESS_SETTINGS_H

#include <stdbool.h>

typedef struct compare_settings {
  const char *const *peers; /* the backends that times are relative to, until NULL, in order of preference */
  bool peers_keep_version;  /* a peer of another version is then no yardstick */
  double time_threshold, error_threshold; /* new over base */
} compare_settings;

#endif
