/* A figure: series of points on shared axes, which are drawn as one panel or, if they are many, as several. */
#ifndef HARNESS_CHART_H
#define HARNESS_CHART_H

#include "drawing/styles.h"
#include "findings/quantities.h"

typedef enum series_kind {
  SERIES_MEASURED,
  SERIES_IRRATIONAL, /* a backend's multiplications without the rational ones */
  SERIES_PUBLISHED,
  SERIES_BOUND,       /* Winograd's, which goes into the panel of its backend */
  SERIES_OUR_FASTEST, /* stands in for `auto`, in its style */
  SERIES_OF_KIND      /* plus a length_kind, in a chart that is split by name */
} series_kind;

typedef struct chart_series {
  const char *backend;
  series_kind kind;
  data_point *points; /* in order of x, unless the chart is scattered */
  size_t count;
} chart_series;

typedef struct chart {
  const char *stem; /* of the files' names: letters, digits and hyphens */
  const char *heading, *subheading, *x_label, *y_label;
  double level;          /* a horizontal line, or 0 */
  double floor, ceiling; /* where lines may run off, as long as none vanishes; or 0 */
  bool linear_y, scattered;
  bool scales_apart; /* each panel fits its own values */
  bool undivided;
  bool split_by_name; /* a panel for each name that the series were added under, which need not be a backend */
  char *const *tics;  /* names for x = 1, 2, ..., until NULL; without them x is logarithmic */
  chart_series *series;
  size_t count;
} chart;

/* Passes over a point that a logarithmic axis has no place for. The name must outlive the page. */
void chart_add(chart *figure, const char *backend, series_kind kind, data_point point);

/* The panels of a report, whose data files wait to be drawn. */
typedef struct canvas {
  const char *folder;
  style_list styles;
  char **stems;
  size_t stem_count;
  bool failed; /* a file could not be written, and the cause has been printed */
} canvas;

typedef struct extent {
  double least_x, most_x, least_y, most_y;
} extent;

typedef struct panel {
  const chart_series **members;
  size_t count;
  const char *title; /* NULL if the figure is not split */
  const char *stem;
  extent box;
  size_t key_rows; /* of the legend */
} panel;

typedef struct panel_list {
  panel *panels;
  size_t count;
  bool thinned;
} panel_list;

/* Splits the figure, and writes a data file for each panel. Without any series there are none. */
panel_list chart_write(canvas *out, chart *figure);

/* Releases the series and their panels. */
void chart_release(chart *figure, panel_list *list);

/* Where plots/figure.gp puts the axes, in widths of the picture from its bottom left corner. */
extent panel_frame(const chart *figure, const panel *part);

/* Replaces very many points by a few hundred that draw the same picture. Returns whether it did. */
bool series_thin(chart_series *series, bool scattered);

#endif
