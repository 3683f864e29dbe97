/* Keeps a figure of 80,000 primes small and legible. */
#include <math.h>
#include <stdlib.h>

#include "drawing/chart.h"
#include "findings/sample.h"

/* The axes of a panel are 366 pixels wide. Past MOST_POINTS there is more than a point to a pixel, and a step is about
 * as wide as the smallest marker. */
enum { MOST_POINTS = 400, STEPS = 150 };

/* One point for each step along log x: the median there, in a band from the least to the greatest value. It stands
 * for the row that is nearest to the median. */
static size_t thin_line(data_point *points, size_t count) {
  const double step = pow(points[count - 1].x / points[0].x, 1.0 / STEPS);
  size_t kept = 0;
  for (size_t first = 0, end = 0; first < count; first = end) {
    sample values = {0};
    for (; end < count && points[end].x <= points[first].x * step; end++) sample_add(&values, points[end].y);
    data_point middle = points[(first + end) / 2];
    if (values.count > 1) {
      const double median = sample_quantile(&values, 0.5);
      const data_point *typical = &points[first];
      for (const data_point *point = typical; point < points + end; point++)
        if (fabs(point->y - median) < fabs(typical->y - median)) typical = point;
      middle = (data_point){middle.x, median, values.values[0], values.values[values.count - 1], typical->row};
    }
    points[kept++] = middle;
    free(values.values);
  }
  return kept;
}

static size_t cell_of(double value, double least, double most) {
  return most > least ? (size_t)((STEPS - 1) * (log(value) - log(least)) / (log(most) - log(least))) : 0;
}

/* The first point in each cell of a logarithmic grid. */
static size_t thin_scatter(data_point *points, size_t count) {
  data_point least = points[0], most = points[0];
  for (const data_point *point = points; point < points + count; point++) {
    least = point_of(NULL, fmin(least.x, point->x), fmin(least.y, point->y));
    most = point_of(NULL, fmax(most.x, point->x), fmax(most.y, point->y));
  }
  bool *taken = allocate(STEPS * STEPS, sizeof *taken);
  size_t kept = 0;
  for (const data_point *point = points; point < points + count; point++) {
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
