/* Keeps a figure of 80,000 primes small and legible. */
#include <math.h>
#include <stdlib.h>

#include "findings/sample.h"
#include "report/chart.h"

enum { MOST_POINTS = 400, STEPS = 150 };

/* One point for each step along log x: the median there, in a band from the least to the greatest value. */
static size_t thin_line(chart_point *points, size_t count) {
  const double step = pow(points[count - 1].x / points[0].x, 1.0 / STEPS);
  size_t kept = 0;
  for (size_t first = 0, end = 0; first < count; first = end) {
    sample values = {0};
    for (; end < count && points[end].x <= points[first].x * step; end++) sample_add(&values, points[end].y);
    chart_point middle = points[(first + end) / 2];
    if (values.count > 1)
      middle =
          (chart_point){middle.x, sample_quantile(&values, 0.5), values.values[0], values.values[values.count - 1]};
    points[kept++] = middle;
    free(values.values);
  }
  return kept;
}

static size_t cell_of(double value, double least, double most) {
  return most > least ? (size_t)((STEPS - 1) * (log(value) - log(least)) / (log(most) - log(least))) : 0;
}

/* The first point in each cell of a logarithmic grid. */
static size_t thin_scatter(chart_point *points, size_t count) {
  chart_point least = points[0], most = points[0];
  for (const chart_point *point = points; point < points + count; point++) {
    least = point_at(fmin(least.x, point->x), fmin(least.y, point->y));
    most = point_at(fmax(most.x, point->x), fmax(most.y, point->y));
  }
  bool *taken = allocate(STEPS * STEPS, sizeof *taken);
  size_t kept = 0;
  for (const chart_point *point = points; point < points + count; point++) {
    bool *cell = &taken[cell_of(point->x, least.x, most.x) * STEPS + cell_of(point->y, least.y, most.y) / 2];
    if (!*cell) points[kept++] = *point;
    *cell = true;
  }
  free(taken);
  return kept;
}

bool series_thin(chart_series *series, bool scattered) {
  if (series->count <= MOST_POINTS) return false;
  series->count = (scattered ? thin_scatter : thin_line)(series->points, series->count);
  return true;
}
