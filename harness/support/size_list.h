/* A list of lengths, batch sizes or the like. */
#ifndef HARNESS_SIZE_LIST_H
#define HARNESS_SIZE_LIST_H

#include <stddef.h>

/* The most lengths, and so the most shards, of a sweep: enough for every prime up to 10^6. */
enum { MAX_SIZES = 100000 };

/* Start from zeros, and free `values`. */
typedef struct size_list {
  size_t *values;
  size_t count;
} size_list;

void size_list_append(size_list *list, size_t value);

/* Adds `value` unless the list has it. */
void size_list_add(size_list *list, size_t value);

/* Ascending, and without repeats. */
void size_list_sort(size_list *list);

#endif
