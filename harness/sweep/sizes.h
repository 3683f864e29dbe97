/* The lengths of a sweep, from a comma list of lengths (1009), ranges (2..500: every prime), samples
 * (100..1000000:40: 40 primes, evenly spread on a log scale) and files of the same (@sizes.txt). A range or a
 * sample may end in another kind of length: 2..500:smooth, 30..1000000:40:awkward. */
#ifndef HARNESS_SIZES_H
#define HARNESS_SIZES_H

#include <stdbool.h>

#include "support/size_list.h"

/* The sweep that runs when no sizes are given. */
extern const char default_sizes[];

/* Fills an empty list, in ascending order and without repeats. False after a message. */
bool sizes_parse(const char *spec, size_list *sizes);

#endif
