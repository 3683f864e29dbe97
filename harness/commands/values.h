/* Values that several commands take. Each function returns false after a message that starts with `what`. */
#ifndef HARNESS_VALUES_H
#define HARNESS_VALUES_H

#include <stdbool.h>

#include "primefft.h"
#include "sweep/sizes.h"

bool parse_count(const char *what, const char *text, size_t lowest, size_t highest, size_t *count);
bool parse_positive(const char *what, const char *text, double *value);

/* The place of `text` among `names`, which end with NULL. */
bool parse_name(const char *what, const char *text, const char *const *names, size_t *index);

/* A comma list of `names`, and one of numbers from 1 to `highest`. */
bool parse_names(const char *what, const char *text, const char *const *names, size_list *list);
bool parse_counts(const char *what, const char *text, size_t highest, size_list *list);

/* The value of --isa, which this processor must have. */
bool parse_isa(const char *text, primefft_isa *isa);

#endif
