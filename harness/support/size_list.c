/* Grows, searches and sorts a list of sizes. */
#include "support/size_list.h"

#include <stdlib.h>

#include "support/text.h"

void size_list_append(size_list *list, size_t value) {
  list->values = grow(list->values, list->count, sizeof value);
  list->values[list->count++] = value;
}

void size_list_add(size_list *list, size_t value) {
  for (size_t i = 0; i < list->count; i++)
    if (list->values[i] == value) return;
  size_list_append(list, value);
}

static int compare_sizes(const void *first, const void *second) {
  const size_t a = *(const size_t *)first, b = *(const size_t *)second;
  return (a > b) - (a < b);
}

void size_list_sort(size_list *list) {
  if (list->count > 1) qsort(list->values, list->count, sizeof *list->values, compare_sizes);
  size_t kept = 0;
  for (size_t i = 0; i < list->count; i++)
    if (kept == 0 || list->values[i] != list->values[kept - 1]) list->values[kept++] = list->values[i];
  list->count = kept;
}
