/* Derives the name of a context file. */
#include "results/context_path.h"

#include <string.h>

#include "support/text.h"

char *context_path(const char *csv_path) {
  const size_t stem = strlen(csv_path) - (text_ends_with(csv_path, ".csv") ? strlen(".csv") : 0);
  return text_format("%.*s.json", (int)stem, csv_path);
}
