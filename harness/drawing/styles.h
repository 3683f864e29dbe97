/* The colour, marker and dashes of each backend, from plots/styles.txt or else from its name. */
#ifndef HARNESS_STYLES_H
#define HARNESS_STYLES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct backend_style {
  const char *name, *panel, *why;
  char colour[sizeof "#RRGGBB"];
  int marker, dashes; /* gnuplot's point and dash types */
} backend_style;

typedef struct style_list {
  backend_style *styles; /* those of the file, then the others */
  size_t count, count_in_file;
  char *text;
} style_list;

/* False after a message. Either way the list must be released. */
bool styles_read(const char *plots_folder, style_list *list);
void styles_release(style_list *list);

/* The place of a backend's style in the list. A new one is added, and its name must outlive the list. */
size_t style_index(style_list *list, const char *backend);

/* Valid until the next style is added. */
const backend_style *style_of(style_list *list, const char *backend);

#endif
