/* Small pieces of HTML. */
#include "report/page.h"

#include <stdlib.h>
#include <string.h>

__attribute__((format(printf, 2, 0))) static void write_text(page *out, const char *format, va_list arguments) {
  char *text = text_vformat(format, arguments);
  html_print_text(out->html, text);
  free(text);
}

void page_text(page *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  write_text(out, format, arguments);
  va_end(arguments);
}

void page_element(page *out, const char *tag, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  put(out->html, "<%s>", tag);
  write_text(out, format, arguments);
  put(out->html, "</%.*s>", (int)strcspn(tag, " "), tag);
  va_end(arguments);
}

void page_backend(page *out, const char *backend) {
  put(out->html, "<span class=\"backend\" style=\"--colour:%s\">", style_of(&out->drawing.styles, backend)->colour);
  html_print_text(out->html, backend);
  put(out->html, "</span>");
}

void page_factor(page *out, double factor) {
  if (factor < 0.1)
    put(out->html, "%.2g×", factor);
  else
    put(out->html, "%.*f×", (factor < 100) + (factor < 10), factor);
}

void page_listing(page *out, listing table) {
  listing_print_html(&table, out->html);
  listing_release(&table);
}

void page_duration(page *out, double ns) {
  static const char *const units[] = {"ns", "µs", "ms", "s"};
  const double rounds_to_1000 = 999.5;
  size_t unit = 0;
  for (; ns >= rounds_to_1000 && unit + 1 < COUNT_OF(units); unit++) ns /= 1000;
  put(out->html, "%.3g&nbsp;%s", ns, units[unit]);
}

void page_open_details(page *out, const char *id, const char *title) {
  if (id)
    put(out->html, "<details id=\"%s\">", id);
  else
    put(out->html, "<details>");
  page_element(out, "summary", "%s", title);
}

void page_close_details(page *out) { put(out->html, "</details>\n"); }
