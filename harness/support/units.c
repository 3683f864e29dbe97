/* Each unit is 1000 of the one before. The limits lie where rounding would add a digit. */
#include "support/units.h"

#include <math.h>
#include <stdio.h>

static quantity in_units(double value, const char *const *units) {
  if (isnan(value)) return (quantity){"unknown"};
  for (; value >= 999.5 && units[1]; units++) value /= 1000;
  const int decimals = (value < 99.95) + (value < 9.995);
  quantity result;
  (void)snprintf(result.text, sizeof result.text, "%.*f %s", decimals, value, *units);
  return result;
}

quantity time_text(double nanoseconds) {
  return in_units(nanoseconds, (const char *const[]){"ns", "µs", "ms", "s", NULL});
}

quantity bytes_text(double bytes) {
  if (!(bytes < 999.5)) return in_units(bytes / 1000, (const char *const[]){"kB", "MB", "GB", "TB", NULL});
  quantity result;
  (void)snprintf(result.text, sizeof result.text, "%.0f B", bytes);
  return result;
}
