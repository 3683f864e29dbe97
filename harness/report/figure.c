/* A <figure> has, as JSON in `data-plot`:
 *     {section, logY, axes, frame, points: [[x, y, index in backends, n or 0]...]}
 * `axes` is the least and greatest x and y, and `frame` is where those lie, as panel_frame() gives it. */
#include "report/figure.h"

static void write_extent(page *out, const char *name, extent box) {
  put(out->html, "\"%s\":[%g,%g,%g,%g],", name, box.least_x, box.most_x, box.least_y, box.most_y);
}

static void write_points(page *out, const panel *part) {
  const char *separator = "";
  for (size_t i = 0; i < part->count; i++) {
    const chart_series *series = part->members[i];
    if (series->kind == SERIES_PUBLISHED || series->kind == SERIES_BOUND) continue; /* not measured */
    for (const data_point *point = series->points; point < series->points + series->count; point++) {
      put(out->html, "%s[%.4g,%.3g,%zu,%zu]", separator, point->x, point->y,
          style_index(&out->drawing.styles, point->row ? point->row->backend : series->backend),
          point->row ? point->row->n : 0);
      separator = ",";
    }
  }
}

void figure_write(page *out, chart *figure, const section *part) {
  panel_list list = chart_write(&out->drawing, figure);
  for (const panel *each = list.panels; each < list.panels + list.count; each++) {
    put(out->html, "<figure data-plot='{\"section\":%td,\"logY\":%d,", part - out->sections->sections,
        !figure->linear_y);
    write_extent(out, "axes", each->box);
    write_extent(out, "frame", panel_frame(figure, each));
    put(out->html, "\"points\":[");
    write_points(out, each);
    put(out->html, "]}' data-y=\"");
    page_text(out, "%s", figure->y_label);
    put(out->html, "\"><img%s src=\"%s.svg\" alt=\"", out->on_demand ? " loading=\"lazy\"" : "", each->stem);
    page_text(out, "%s, %s: %s against %s", figure->heading, each->title ? each->title : figure->subheading,
              figure->y_label, figure->x_label);
    put(out->html, "\"><figcaption>%s <a href=\"%s.svg\">SVG</a>",
        list.thinned && !figure->scattered ? "Medians of neighbouring lengths, in a band from least to most." : "",
        each->stem);
    if (out->has_png) put(out->html, " <a href=\"%s.png\">PNG</a>", each->stem);
    put(out->html, "</figcaption></figure>\n");
  }
  chart_release(figure, &list);
}
