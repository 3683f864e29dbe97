/* The page while it is written, and the parts that it is written in. Markup goes through put(); any text that comes
 * from results must go through the functions here, which keep it text. */
#ifndef HARNESS_PAGE_H
#define HARNESS_PAGE_H

#include "drawing/styles.h"
#include "findings/runs.h"
#include "findings/section.h"
#include "support/listing.h"

typedef struct page {
  FILE *html;
  const char *folder; /* for the panels */
  bool has_png;
  const section_list *sections;
  style_list styles;
  result_table published; /* counts from the literature */
  char **stems;           /* of the panels that are to be drawn */
  size_t stem_count;
  bool failed; /* a file could not be written, and the cause has been printed */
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

/* ---- The parts, in their order on the page ---- */

void write_threads_warning(page *out, const stored_run *run);
void write_answer(page *out, const section *part);
void write_run_in_brief(page *out, const stored_run *run);
void write_lookup_data(page *out, const section_list *list);
void write_trial(page *out, const section_list *list);
void write_plots(page *out, const section *part);
void write_history(page *out, const run_list *runs, const section *part);
void write_history_warning(page *out, const run_list *runs);
void write_runs(page *out, const run_list *runs);
void write_run_in_full(page *out, const stored_run *run);

#endif
