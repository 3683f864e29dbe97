/* The page while it is written. Markup goes through put(); any text that comes
 * from results must go through the functions here, which keep it text. */
#ifndef HARNESS_PAGE_H
#define HARNESS_PAGE_H

#include "drawing/chart.h"
#include "findings/section.h"
#include "support/listing.h"

typedef struct page {
  FILE *html;
  canvas drawing;
  bool has_png;
  bool on_demand; /* past the default view, where pictures load only when they are shown */
  const section_list *sections;
  result_table published; /* counts from the literature */
  bool failed;            /* a file could not be read, and the cause has been printed */
} page;

void page_text(page *out, const char *format, ...) PRINTF_LIKE(2);

/* Text in an element. `tag` may go on with attributes, as in "p class=\"remark\"". */
void page_element(page *out, const char *tag, const char *format, ...) PRINTF_LIKE(3);

/* A backend's name after a dot of its colour. */
void page_backend(page *out, const char *backend);

/* "0.052×", "2.41×" or "130×". */
void page_factor(page *out, double factor);

/* Writes the table, and releases it. */
void page_listing(page *out, listing table);

/* "412 ns", "1.73 µs" or "20.5 ms". */
void page_duration(page *out, double ns);

/* A part that is closed until the reader opens it. The id may be NULL. */
void page_open_details(page *out, const char *id, const char *title);
void page_close_details(page *out);

#endif
