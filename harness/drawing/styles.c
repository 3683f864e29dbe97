/* Reads the table of styles, and makes one from its name for any backend that the table lacks. */
#include "drawing/styles.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "results/backends.h"
#include "support/input_file.h"
#include "support/text.h"

static size_t append(style_list *list, backend_style style) {
  list->styles = grow(list->styles, list->count, sizeof style);
  list->styles[list->count] = style;
  return list->count++;
}

static bool read_line(char *line, style_list *list) {
  const char *fields[6];
  for (size_t i = 0; i < COUNT_OF(fields); i++)
    if (!(fields[i] = text_next_item(&line, "|"))) return false;
  backend_style style = {.name = fields[0],
                         .panel = fields[1],
                         .marker = (int)strtol(fields[3], NULL, 10),
                         .dashes = (int)strtol(fields[4], NULL, 10),
                         .why = fields[5]};
  (void)snprintf(style.colour, sizeof style.colour, "%s", fields[2]);
  append(list, style);
  return true;
}

bool styles_read(const char *plots_folder, style_list *list) {
  char *path = text_format("%s/styles.txt", plots_folder);
  *list = (style_list){.text = input_file_read(path, 1)};
  bool ok = list->text;
  char *rest = list->text, *line = NULL;
  for (size_t number = 1; ok && (line = text_next_item(&rest, "\n")); number++)
    if (*line && *line != '#') ok = read_line(line, list) || FAIL("%s:%zu: a style has six fields", path, number);
  list->count_in_file = list->count;
  free(path);
  return ok;
}

void styles_release(style_list *list) {
  free(list->styles);
  free(list->text);
}

/* Set by eye: two colours are told apart from this distance in RGB on, and a luma above this, of 255, is faint on
 * white. */
enum { TOO_CLOSE = 50, TOO_PALE = 150 };

/* After this many, as with hundreds of plugins, a style may resemble another. */
enum { MOST_ATTEMPTS = 1000 };

/* gnuplot has 15 point types. As in styles.txt, our lines are solid and the peers' dashed. */
enum { MARKERS = 15, SOLID = 1, DASHED = 2, DASH_DOT = 4 };

/* FNV-1a, whose constants these are. */
static uint64_t hash_of(const char *text, uint64_t hash) {
  for (hash ^= 0xCBF29CE484222325U; *text; text++) hash = (hash ^ (unsigned char)*text) * 0x100000001B3U;
  return hash ^ (hash >> 32U);
}

static int channel_of(const char *colour, size_t i) {
  return (int)strtol((const char[]){colour[1 + 2 * i], colour[2 + 2 * i], 0}, NULL, 16);
}

/* With the weights of ITU-R BT.601. */
static double luma_of(const char *colour) {
  return 0.299 * channel_of(colour, 0) + 0.587 * channel_of(colour, 1) + 0.114 * channel_of(colour, 2);
}

static bool are_close(const char *a, const char *b) {
  int squares = 0;
  for (size_t i = 0; i < 3; i++)
    squares += (channel_of(a, i) - channel_of(b, i)) * (channel_of(a, i) - channel_of(b, i));
  return squares < TOO_CLOSE * TOO_CLOSE;
}

/* A colour must differ from all in the file. Two made-up styles clash only if their markers are the same too, which is
 * rare, and is the one case in which a style depends on the other backends of the run. */
static bool is_distinct(const style_list *list, const backend_style *style) {
  for (size_t i = 0; i < list->count; i++)
    if (are_close(style->colour, list->styles[i].colour) &&
        (i < list->count_in_file || style->marker == list->styles[i].marker))
      return false;
  return luma_of(style->colour) <= TOO_PALE;
}

static backend_style style_from_name(const style_list *list, const char *backend) {
  backend_style style = {.panel = "plugins", .dashes = DASH_DOT, .why = "A plugin."};
  if (backend_is_ours(backend)) style = (backend_style){.panel = "fft", .dashes = SOLID, .why = "One of our methods."};
  if (backend_is_peer(backend))
    style = (backend_style){.panel = "libraries", .dashes = DASHED, .why = "Another FFT library."};
  style.name = backend;
  uint64_t hash = 0;
  for (size_t attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    hash = hash_of(backend, hash_of(backend, hash));
    (void)snprintf(style.colour, sizeof style.colour, "#%06X", (unsigned)(hash & 0xFFFFFFU));
    style.marker = 1 + (int)((hash >> 24U) % MARKERS);
    if (is_distinct(list, &style)) break;
  }
  return style;
}

size_t style_index(style_list *list, const char *backend) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->styles[i].name, backend) == 0) return i;
  return append(list, style_from_name(list, backend));
}

const backend_style *style_of(style_list *list, const char *backend) {
  const size_t index = style_index(list, backend);
  return &list->styles[index];
}
