/* Reads the table of styles, and hands its last lines out to plugins. */
#include "drawing/styles.h"

#include <stdlib.h>
#include <string.h>

#include "support/input_file.h"
#include "support/text.h"

#define ANY_PLUGIN "*"

static size_t append(style_list *list, backend_style style) {
  list->styles = grow(list->styles, list->count, sizeof style);
  list->styles[list->count] = style;
  return list->count++;
}

static bool read_line(char *line, style_list *list) {
  const char *fields[6];
  for (size_t i = 0; i < COUNT_OF(fields); i++)
    if (!(fields[i] = text_next_item(&line, "|"))) return false;
  append(list, (backend_style){.name = fields[0],
                               .panel = fields[1],
                               .colour = fields[2],
                               .marker = (int)strtol(fields[3], NULL, 10),
                               .dashes = (int)strtol(fields[4], NULL, 10),
                               .why = fields[5]});
  return true;
}

/* Of the lines for plugins, which end the file. */
static size_t plugin_lines(const style_list *list) {
  size_t lines = 0;
  while (lines < list->count_in_file && strcmp(list->styles[list->count_in_file - 1 - lines].name, ANY_PLUGIN) == 0)
    lines++;
  return lines;
}

bool styles_read(const char *plots_folder, style_list *list) {
  char *path = text_format("%s/styles.txt", plots_folder);
  *list = (style_list){.text = input_file_read(path, 1)};
  bool ok = list->text;
  char *rest = list->text, *line = NULL;
  for (size_t number = 1; ok && (line = text_next_item(&rest, "\n")); number++)
    if (*line && *line != '#') ok = read_line(line, list) || FAIL("%s:%zu: a style has six fields", path, number);
  list->count_in_file = list->count;
  ok = ok && (plugin_lines(list) > 0 || FAIL("%s does not end with a style for plugins", path));
  free(path);
  return ok;
}

void styles_release(style_list *list) {
  free(list->styles);
  free(list->text);
}

size_t style_index(style_list *list, const char *backend) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->styles[i].name, backend) == 0) return i;
  /* The markers move on by one with each round of colours, so the pairs repeat late. */
  const size_t lines = plugin_lines(list), plugin = list->count - list->count_in_file;
  if (lines == 0) abort(); /* styles_read() has refused such a list */
  const backend_style *choices = &list->styles[list->count_in_file - lines];
  backend_style style = choices[plugin % lines];
  style.marker = choices[(plugin + plugin / lines) % lines].marker;
  style.name = backend;
  return append(list, style);
}

backend_style style_of(style_list *list, const char *backend) {
  const size_t index = style_index(list, backend);
  return list->styles[index];
}
