/* The folder of a report. The page and its panels are made beside the earlier ones, and take their place only when all
 * are whole. Every function that returns false has printed the cause. */
#ifndef HARNESS_FOLDER_H
#define HARNESS_FOLDER_H

#include "support/output_file.h"

/* What tells a report's files from the user's own: the start of the page has the first, and of a panel's data the
 * second. */
#define PAGE_SIGNATURE "<title>primefft results</title>\n"
#define PANEL_SIGNATURE "# A panel of a primefft report, for figure.gp\n"

typedef struct report_folder {
  const char *path;
  output_file page;
  char *drafts; /* the folder for the new panels */
} report_folder;

/* Fails while another run writes there, and if its index.html is no report. Either way it must be closed. */
bool folder_open(report_folder *folder, const char *path);

/* Puts the page and these panels in place, and removes the panels of the earlier report, and nothing else. */
bool folder_commit(report_folder *folder, char *const *stems, size_t count, bool with_png);

/* Removes whatever was not put in place. */
void folder_close(report_folder *folder);

#endif
