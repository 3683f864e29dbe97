/* Splits a figure into panels, fits their axes, and writes the data files that plots/figure.gp draws. */
#include "drawing/chart.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "drawing/folder.h"
#include "results/backends.h"
#include "support/output_file.h"

/* All set by eye, for the 460 pixels of a panel. */
/* The limits, sizes and margins here are judgements of what reads well. */
enum {
  MOST_UNDIVIDED = 5,   /* series that a reader can follow in one panel */
  PLUGINS_IN_PANEL = 4, /* so that FFTW makes five */
  LONGEST_NAME = 40,    /* bytes in a legend of one column */
  LONGEST_IN_TWO_COLUMNS = 25,
  LONGEST_IN_THREE_COLUMNS = 13,
  MANY_POINTS = 100, /* in a series, above which markers would merge */
  FEW_POINTS = 10    /* below which they would be overlooked */
};
static const double small_marker = 0.3, usual_marker = 0.55, large_marker = 0.8; /* gnuplot's point sizes */
static const double ring_scale = 1.9; /* a published count encircles the measured one */

/* The factors by which an axis goes past the data, so that no marker is cut. */
static const double log_margin = 1.3, linear_margin = 1.08;
/* For data that span less than a factor of 2: an axis that spans 2.5 always has a labelled tic. */
static const double wide_margin = 1.6;

/* Far beyond any measurement, and far within what gnuplot's arithmetic on axes can take. */
static const double greatest_value = 1e100;

static bool is_drawable(double value) { return value > 1 / greatest_value && value < greatest_value; }

void chart_add(chart *figure, const char *backend, series_kind kind, data_point point) {
  if (!is_drawable(point.x) || !is_drawable(point.y)) return;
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
    for (const data_point *point = (*member)->points; point < (*member)->points + (*member)->count; point++) {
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
    return (extent){0, (double)tics + 0.5, box.least_y / log_margin, box.most_y * log_margin};
  }
  const double margin = box.most_x < 2 * box.least_x ? wide_margin : log_margin;
  if (figure->linear_y) return (extent){box.least_x / margin, box.most_x * margin, 0, box.most_y * linear_margin};
  return (extent){box.least_x / margin, box.most_x * margin, box.least_y / log_margin, box.most_y * log_margin};
}

extent panel_frame(const chart *figure, const panel *part) {
  /* The margins of plots/figure.gp, in its pixels. tests/page checks them against the pictures. */
  const double width = 460, left = 0.17, right = 0.965, height = 260, line = 18, below = figure->tics ? 116 : 58;
  const double bottom = below + line * (double)part->key_rows;
  return (extent){left, right, bottom / width, (bottom + height) / width};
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
  if (series->kind == SERIES_OUR_FASTEST) return text_copy("our fastest");
  if (series->kind >= SERIES_OF_KIND) return text_copy(kind_names[series->kind - SERIES_OF_KIND]);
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
  return longest <= LONGEST_IN_THREE_COLUMNS ? 3 : 1 + (longest <= LONGEST_IN_TWO_COLUMNS);
}

static backend_style style_of_series(canvas *out, const chart_series *series) {
  /* From Okabe and Ito's palette: a filled circle, triangle and square. */
  static const backend_style kinds[KIND_COUNT] = {[KIND_PRIME] = {.colour = "#D55E00", .marker = 7},
                                                  [KIND_AWKWARD] = {.colour = "#0072B2", .marker = 9},
                                                  [KIND_SMOOTH] = {.colour = "#009E73", .marker = 5}};
  return series->kind >= SERIES_OF_KIND ? kinds[series->kind - SERIES_OF_KIND]
                                        : *style_of(&out->styles, series->backend);
}

static void write_series(FILE *stream, const chart_series *series, backend_style style, bool scattered) {
  enum { NO_MARKER = -1, HOLLOW_CIRCLE = 6, HOLLOW_DIAMOND = 12, DASHED = 2, DOTTED = 3 };
  double size = series->count > MANY_POINTS ? small_marker : usual_marker;
  if (series->count < FEW_POINTS) size = large_marker;
  if (scattered) style.dashes = 0;
  if (series->kind == SERIES_IRRATIONAL) {
    style.marker = HOLLOW_DIAMOND;
    style.dashes = DOTTED;
  }
  if (series->kind == SERIES_BOUND) style = (backend_style){.colour = "#CC3311", .marker = NO_MARKER, .dashes = DASHED};
  if (series->kind == SERIES_PUBLISHED) {
    style.marker = HOLLOW_CIRCLE;
    style.dashes = 0;
    size *= ring_scale;
  }
  bool has_band = false;
  for (size_t i = 0; i < series->count; i++) has_band |= series->points[i].low > 0 && series->points[i].high > 0;
  char *name = name_of(series);
  write_field(stream, name);
  free(name);
  put(stream, "%s,%d,%d,%g,%d\n", style.colour, style.marker, style.dashes, size, has_band && series->count > 1);
}

static void write_points(FILE *stream, const chart_series *series) {
  for (const data_point *point = series->points; point < series->points + series->count; point++)
    put(stream, "%.9g,%g,%g,%g\n", point->x, point->y, point->low > 0 ? point->low : point->y,
        isfinite(point->high) && point->high > 0 ? point->high : point->y);
}

static void write_data(canvas *out, FILE *stream, const chart *figure, const panel *part) {
  const extent box = part->box;
  const size_t columns = key_columns_of(part);
  char *heading = text_format("%s%s%s", figure->heading, part->title ? ": " : "", part->title ? part->title : "");
  put(stream, PANEL_SIGNATURE "# panel\n");
  write_field(stream, heading);
  free(heading);
  write_field(stream, figure->subheading);
  write_field(stream, figure->x_label);
  write_field(stream, figure->y_label);
  put(stream, "%g,%g,%g,%g,%d,%g,%zu,%zu\n\n\n# series\n", box.least_x, box.most_x, box.least_y, box.most_y,
      !figure->linear_y, figure->level, part->key_rows, columns);
  for (size_t i = 0; i < part->count; i++)
    write_series(stream, part->members[i], style_of_series(out, part->members[i]), figure->scattered);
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

/* The list takes over the panel's members. The first panel of a figure has its stem, and the others add their numbers.
 */
static void add_panel(canvas *out, const chart *figure, panel part, const panel *scale, panel_list *list) {
  char *stem = list->count > 0 ? text_format("%s-%zu", figure->stem, list->count + 1) : text_copy(figure->stem);
  const size_t columns = key_columns_of(&part);
  part.stem = stem;
  part.box = extent_of(figure, scale);
  part.key_rows = (part.count + columns - 1) / columns;
  char *path = text_format("%s/%s.dat", out->folder, stem);
  output_file file = {0};
  if (!out->failed && output_file_open(&file, path)) write_data(out, file.stream, figure, &part);
  out->failed |= !file.stream || !output_file_commit(&file);
  output_file_discard(&file);
  free(path);
  out->stems = grow(out->stems, out->stem_count, sizeof stem);
  out->stems[out->stem_count++] = stem;
  list->panels = grow(list->panels, list->count, sizeof part);
  list->panels[list->count++] = part;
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
static panel all_series(canvas *out, const chart *figure) {
  panel all = {.members = allocate(figure->count, sizeof(const chart_series *))};
  for (size_t i = 0; i < figure->count; i++) style_index(&out->styles, figure->series[i].backend);
  for (size_t style = 0; style < out->styles.count; style++)
    for (const chart_series *series = figure->series; series < figure->series + figure->count; series++)
      if (style_index(&out->styles, series->backend) == style) all.members[all.count++] = series;
  return all;
}

/* Takes the family's next backends from *next on. FFTW joins every panel, as the yardstick. */
static panel next_panel(canvas *out, const panel *all, const struct family *family, size_t *next) {
  panel part = {.members = allocate(all->count, sizeof(const chart_series *)), .title = family->title};
  const chart_series *baseline = NULL;
  for (size_t i = 0; i < all->count; i++) {
    const chart_series *series = all->members[i];
    if (strcmp(series->backend, BASELINE_BACKEND) == 0) {
      baseline = series;
    } else if (i >= *next && part.count < family->most &&
               strcmp(style_of(&out->styles, series->backend)->panel, family->key) == 0) {
      part.members[part.count++] = series;
      *next = i + 1;
    }
  }
  if (part.count > 0 && baseline) part.members[part.count++] = baseline;
  return part;
}

static void split_by_family(canvas *out, const chart *figure, panel_list *list) {
  const panel all = all_series(out, figure);
  if (figure->undivided || all.count <= MOST_UNDIVIDED) {
    add_panel(out, figure, all, &all, list);
    return;
  }
  for (const struct family *family = families; family < families + COUNT_OF(families); family++)
    for (size_t next = 0, members = 1; members > 0;) {
      const panel part = next_panel(out, &all, family, &next);
      members = part.count;
      if (members > 0)
        add_panel(out, figure, part, figure->scales_apart ? &part : &all, list);
      else
        free((void *)part.members);
    }
  free((void *)all.members);
}

static panel panel_of_series(const chart_series *first, size_t count) {
  panel part = {.members = allocate(count, sizeof(const chart_series *)), .count = count, .title = first->backend};
  for (size_t i = 0; i < count; i++) part.members[i] = first + i;
  return part;
}

/* The series of one name were added one after another. */
static void split_by_name(canvas *out, const chart *figure, panel_list *list) {
  const panel all = panel_of_series(figure->series, figure->count);
  for (size_t first = 0, end = 0; first < figure->count; first = end) {
    while (end < figure->count && strcmp(figure->series[end].backend, figure->series[first].backend) == 0) end++;
    add_panel(out, figure, panel_of_series(&figure->series[first], end - first), &all, list);
  }
  free((void *)all.members);
}

panel_list chart_write(canvas *out, chart *figure) {
  panel_list list = {0};
  for (size_t i = 0; i < figure->count; i++) list.thinned |= series_thin(&figure->series[i], figure->scattered);
  if (figure->count > 0) (figure->split_by_name ? split_by_name : split_by_family)(out, figure, &list);
  return list;
}

void chart_release(chart *figure, panel_list *list) {
  for (size_t i = 0; i < list->count; i++) free((void *)list->panels[i].members);
  free(list->panels);
  for (size_t i = 0; i < figure->count; i++) free(figure->series[i].points);
  free(figure->series);
}
