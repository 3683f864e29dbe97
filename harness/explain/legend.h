/* The key to the symbols in the plans. It covers only those that are on the screen. */
#ifndef HARNESS_LEGEND_H
#define HARNESS_LEGEND_H

#include "measure/registry.h"

/* `results` has one row for each of the backends, in their order. */
void legend_print(const backend_list *backends, const result_table *results);

#endif
