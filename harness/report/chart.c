/* Splits a figure into panels, fits their axes, and writes the data files that plots/figure.gp draws. */
#include "report/chart.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "drawing/folder.h"
#include "results/backends.h"
#include "support/output_file.h"

enum { MOST_UNDIVIDED = 5, PLUGINS_IN_PANEL = 4, LONGEST_NAME = 40 };

typedef struct panel {
  const chart_series **members;
  size_t count;
  const char *title; /* NULL if the figure is not split */
} panel;

typedef struct extent {
  double least_x, most_x, least_y, most_y;
} extent;

chart_point point_at(double x, double y) { return (chart_point){x, y, NAN, NAN}; }

void chart_add(chart *figure, const char *backend, series_kind kind, chart_point point) {
  if (!(point.x > 1e-100 && point.x < 1e100 && point.y > 1e-100 && point.y < 1e100)) return;
  size_t i = 0;
  while (i < figure->count && (figure->series[i].kind != kind || strcmp(figure->series[i].backend, backend) != 0)) i++;
  if (i == figure->count) {
    figure->series = grow(figure->series, figure->count, sizeof *figure->series);
    figure->series[figure->count++] = (chart_series){.backend = backend, .kind = kind};
  }
  chart_series *series = &figure->series[i];
  series->points = grow(series->points, series->count, sizeof point);
  series->points[series->count++] = point;
}

/* ---- Axes ---- */

static extent extent_of(const chart *figure, const panel *part) {
  extent box = {INFINITY, 0, INFINITY, 0};
  double floor = figure->floor, ceiling = figure->ceiling > 0 ? figure->ceiling : (double)INFINITY;
  for (const chart_series *const *member = part->members; member < part->members + part->count; member++) {
    double least = INFINITY, most = 0;
    for (const chart_point *point = (*member)->points; point < (*member)->points + (*member)->count; point++) {
      box.least_x = fmin(box.least_x, point->x);
      box.most_x = fmax(box.most_x, point->x);
      least = fmin(least, point->y);
      most = fmax(most, point->y);
    }
    box.least_y = fmin(box.least_y, least);
    box.most_y = fmax(box.most_y, most);
    floor = fmin(floor, most);
    ceiling = fmax(ceiling, least);
  }
  box.least_y = fmax(box.least_y, floor);
  box.most_y = fmin(box.most_y, ceiling);
  if (figure->level > 0) {
    box.least_y = fmin(box.least_y, figure->level);
    box.most_y = fmax(box.most_y, figure->level);
  }
  if (figure->tics) {
    size_t tics = 0;
    while (figure->tics[tics]) tics++;
    return (extent){0, (double)tics + 0.5, box.least_y / 1.3, box.most_y * 1.3};
  }
  const double margin = box.most_x < 2 * box.least_x ? 1.6 : 1.3; /* a factor of 2.5 always has a labelled tic */
  if (figure->linear_y) return (extent){box.least_x / margin, box.most_x * margin, 0, box.most_y * 1.08};
  return (extent){box.least_x / margin, box.most_x * margin, box.least_y / 1.3, box.most_y * 1.3};
}

/* ---- The data file ---- */

/* In a field, gnuplot acts on commas, quotes and more, but it also reads octal escapes. Version 6 ends one after three
 * digits, and 5.4 takes a fourth if the first is 0. So a digit after an escape is escaped too. */
static void write_field(FILE *stream, const char *text) {
  for (bool escapes = false; *text; text++) {
    escapes = strchr(",\"\\#", *text) || (escapes && isdigit((unsigned char)*text));
    if (escapes)
      put(stream, "\\%03o", (unsigned)*text);
    else
      put(stream, "%c", *text);
  }
  put(stream, ",");
}

/* What the legend says, which the caller frees. A long name is cut between characters. */
static char *name_of(const chart_series *series) {
  if (series->kind == SERIES_BOUND) return text_copy("Winograd's bound");
  static const char *const endings[] = {
      [SERIES_MEASURED] = "", [SERIES_IRRATIONAL] = ", irrational", [SERIES_PUBLISHED] = ", published"};
  size_t length = strnlen(series->backend, LONGEST_NAME);
  while (((unsigned char)series->backend[length] & 0xC0U) == 0x80) length--;
  return text_format("%.*s%s%s", (int)length, series->backend, series->backend[length] ? "…" : "",
                     endings[series->kind]);
}

static size_t key_columns_of(const panel *part) {
  size_t longest = 0;
  for (size_t i = 0; i < part->count; i++) {
    char *name = name_of(part->members[i]);
    if (strlen(name) > longest) longest = strlen(name);
    free(name);
  }
  return longest <= 13 ? 3 : 1 + (longest <= 25);
}

static void write_series(FILE *stream, const chart_series *series, backend_style style, bool scattered) {
  enum { NO_MARKER = -1, HOLLOW_CIRCLE = 6, HOLLOW_DIAMOND = 12, DASHED = 2, DOTTED = 3 };
  double size = series->count > 100 ? 0.3 : 0.55;
  if (series->count < 10) size = 0.8;
  if (scattered) style.dashes = 0;
  if (series->kind == SERIES_IRRATIONAL)
    style = (backend_style){.colour = style.colour, .marker = HOLLOW_DIAMOND, .dashes = DOTTED};
  if (series->kind == SERIES_BOUND) style = (backend_style){.colour = "#CC3311", .marker = NO_MARKER, .dashes = DASHED};
  if (series->kind == SERIES_PUBLISHED) {
    style = (backend_style){.colour = style.colour, .marker = HOLLOW_CIRCLE};
    size *= 1.9;
  }
  bool has_band = false;
  for (size_t i = 0; i < series->count; i++) has_band |= series->points[i].low > 0 && series->points[i].high > 0;
  char *name = name_of(series);
  write_field(stream, name);
  free(name);
  put(stream, "%s,%d,%d,%g,%d\n", style.colour, style.marker, style.dashes, size, has_band && series->count > 1);
}

static void write_points(FILE *stream, const chart_series *series) {
  for (const chart_point *point = series->points; point < series->points + series->count; point++)
    put(stream, "%.9g,%g,%g,%g\n", point->x, point->y, point->low > 0 ? point->low : point->y,
        isfinite(point->high) && point->high > 0 ? point->high : point->y);
}

static void write_data(page *out, FILE *stream, const chart *figure, const panel *part, extent box) {
  const size_t columns = key_columns_of(part);
  char *heading = text_format("%s%s%s", figure->heading, part->title ? ": " : "", part->title ? part->title : "");
  put(stream, PANEL_SIGNATURE "# panel\n");
  write_field(stream, heading);
  free(heading);
  write_field(stream, figure->subheading);
  write_field(stream, figure->x_label);
  write_field(stream, figure->y_label);
  put(stream, "%g,%g,%g,%g,%d,%g,%zu,%zu\n\n\n# series\n", box.least_x, box.most_x, box.least_y, box.most_y,
      !figure->linear_y, figure->level, (part->count + columns - 1) / columns, columns);
  for (size_t i = 0; i < part->count; i++)
    write_series(stream, part->members[i], style_of(&out->styles, part->members[i]->backend), figure->scattered);
  for (size_t i = 0; i < part->count; i++) {
    put(stream, "\n\n# points %zu.\n", i + 1);
    write_points(stream, part->members[i]);
  }
  if (figure->tics) put(stream, "\n\n# tics\n");
  for (char *const *tic = figure->tics; tic && *tic; tic++) {
    write_field(stream, *tic);
    put(stream, "\n");
  }
}

/* The first panel of a figure has its stem, and the others add their numbers. */
static void write_panel(page *out, const chart *figure, const panel *part, extent box, size_t number, bool thinned) {
  char *stem = number > 1 ? text_format("%s-%zu", figure->stem, number) : text_copy(figure->stem);
  char *path = text_format("%s/%s.dat", out->folder, stem);
  output_file file = {0};
  if (!out->failed && output_file_open(&file, path)) write_data(out, file.stream, figure, part, box);
  out->failed |= !file.stream || !output_file_commit(&file);
  output_file_discard(&file);
  free(path);
  out->stems = grow(out->stems, out->stem_count, sizeof stem);
  out->stems[out->stem_count++] = stem;

  put(out->html, "<figure><img src=\"%s.svg\" alt=\"", stem);
  page_text(out, "%s, %s: %s against %s", figure->heading, part->title ? part->title : figure->subheading,
            figure->y_label, figure->x_label);
  put(out->html, "\"><figcaption>%s <a href=\"%s.svg\">SVG</a>",
      thinned && !figure->scattered ? "Medians of neighbouring lengths, in a band from least to most." : "", stem);
  if (out->has_png) put(out->html, " <a href=\"%s.png\">PNG</a>", stem);
  put(out->html, "</figcaption></figure>\n");
}

/* ---- Splitting ---- */

static const struct family {
  const char *key, *title;
  size_t most; /* backends in one panel */
} families[] = {{"libraries", "auto and peers", SIZE_MAX},
                {"fft", "direct and FFT methods", SIZE_MAX},
                {"winograd", "Winograd's methods", SIZE_MAX},
                {"plugins", "plugins", PLUGINS_IN_PANEL}};

/* In the order of the styles, so that legends agree. */
static panel all_series(page *out, const chart *figure) {
  panel all = {.members = allocate(figure->count, sizeof(const chart_series *))};
  for (size_t i = 0; i < figure->count; i++) style_index(&out->styles, figure->series[i].backend);
  for (size_t style = 0; style < out->styles.count; style++)
    for (const chart_series *series = figure->series; series < figure->series + figure->count; series++)
      if (style_index(&out->styles, series->backend) == style) all.members[all.count++] = series;
  return all;
}

/* Takes the family's next backends from *next on. FFTW joins every panel, as the yardstick. */
static panel next_panel(page *out, const panel *all, const struct family *family, size_t *next) {
  panel part = {.members = allocate(all->count, sizeof(const chart_series *)), .title = family->title};
  const chart_series *baseline = NULL;
  for (size_t i = 0; i < all->count; i++) {
    const chart_series *series = all->members[i];
    if (strcmp(series->backend, BASELINE_BACKEND) == 0) {
      baseline = series;
    } else if (i >= *next && part.count < family->most &&
               strcmp(style_of(&out->styles, series->backend).panel, family->key) == 0) {
      part.members[part.count++] = series;
      *next = i + 1;
    }
  }
  if (part.count > 0 && baseline) part.members[part.count++] = baseline;
  return part;
}

static void write_split(page *out, const chart *figure, const panel *all, bool thinned) {
  size_t number = 0;
  for (const struct family *family = families; family < families + COUNT_OF(families); family++)
    for (size_t next = 0, members = 1; members > 0;) {
      const panel part = next_panel(out, all, family, &next);
      members = part.count;
      if (members > 0)
        write_panel(out, figure, &part, extent_of(figure, figure->scales_apart ? &part : all), ++number, thinned);
      free((void *)part.members);
    }
}

void chart_write(page *out, chart *figure) {
  if (figure->count == 0) return;
  bool thinned = false;
  for (size_t i = 0; i < figure->count; i++) thinned |= series_thin(&figure->series[i], figure->scattered);
  const panel all = all_series(out, figure);
  if (figure->undivided || all.count <= MOST_UNDIVIDED)
    write_panel(out, figure, &all, extent_of(figure, &all), 1, thinned);
  else
    write_split(out, figure, &all, thinned);
  free((void *)all.members);
  for (size_t i = 0; i < figure->count; i++) free(figure->series[i].points);
  free(figure->series);
}
