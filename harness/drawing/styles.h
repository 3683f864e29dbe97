/* How each backend looks, from plots/styles.txt. */
#ifndef HARNESS_STYLES_H
#define HARNESS_STYLES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct backend_style {
  const char *name, *panel, *colour, *why;
  int marker, dashes; /* gnuplot's point and dash types */
} backend_style;

typedef struct style_list {
  backend_style *styles; /* those of the file, then the plugins' */
  size_t count, count_in_file;
  char *text;
} style_list;

/* False after a message. Either way the list must be released. */
bool styles_read(const char *plots_folder, style_list *list);
void styles_release(style_list *list);

/* The place of a backend's style in the list. A new plugin is added, and its name must outlive the list. */
size_t style_index(style_list *list, const char *backend);
backend_style style_of(style_list *list, const char *backend);

#endif
