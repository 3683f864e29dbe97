/* Reads numbers and names from the command line. */
#include "commands/values.h"

#include <math.h>
#include <stdlib.h>

#include "results/row.h"
#include "support/suggestion.h"
#include "system/machine.h"

bool parse_count(const char *what, const char *text, size_t lowest, size_t highest, size_t *count) {
  char *fault = text_to_count(text, lowest, highest, count);
  if (!fault) return true;
  complain("%s: '%.60s' %s", what, text, fault);
  free(fault);
  return false;
}

bool parse_positive(const char *what, const char *text, double *value) {
  char *end = NULL;
  *value = strtod(text, &end);
  return (!*end && *value > 0 && isfinite(*value)) || FAIL("%s: '%.60s' is not a positive number", what, text);
}

bool parse_name(const char *what, const char *text, const char *const *names, size_t *index) {
  const int found = names_find(names, text);
  *index = (size_t)found;
  if (found >= 0) return true;
  char *known = names_join(names), *suggestion = suggestion_for(text, names);
  complain("%s: unknown value '%.60s'%s; the known ones are %s", what, text, suggestion, known);
  free(suggestion);
  free(known);
  return false;
}

static bool parse_list(const char *what, const char *text, const char *const *names, size_t highest, size_list *list) {
  char *copy = text_copy(text), *rest = copy;
  bool ok = true;
  for (const char *item = NULL; ok && (item = text_next_item(&rest, ","));) {
    size_t value = 0;
    ok = names ? parse_name(what, item, names, &value) : parse_count(what, item, 1, highest, &value);
    if (ok) size_list_add(list, value);
  }
  free(copy);
  return ok;
}

bool parse_names(const char *what, const char *text, const char *const *names, size_list *list) {
  return parse_list(what, text, names, 0, list);
}

bool parse_counts(const char *what, const char *text, size_t highest, size_list *list) {
  return parse_list(what, text, NULL, highest, list);
}

bool parse_isa(const char *text, primefft_isa *isa) {
  const char *names[16] = {0};
  for (size_t i = 0; i + 1 < COUNT_OF(names); i++) names[i] = primefft_isa_name((primefft_isa)i);
  size_t index = 0;
  if (!parse_name("--isa", text, names, &index)) return false;
  *isa = (primefft_isa)index;
  if (primefft_isa_available(*isa)) return true;
  char *available = machine_instruction_sets();
  complain("--isa: this processor lacks the instruction set %s; it has %s", names[index], available);
  free(available);
  return false;
}
