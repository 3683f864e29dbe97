/* The parts that report.c puts the page together from. */
#ifndef HARNESS_PARTS_H
#define HARNESS_PARTS_H

#include "findings/runs.h"
#include "report/page.h"

/* answer.c */
void write_answer(page *out, const section *part);

/* overview.c: the plots of the default view, each under its sentence. */
void write_speed_overview(page *out, const section *part);
void write_overview(page *out, const section *part);

/* kinds.c: for the group that this section is in. */
void write_kinds(page *out, const section *part);

/* peers.c */
void write_peers(page *out, const section *part);

/* trial.c */
void write_trial(page *out, const section_list *list);

/* plots.c */
void write_plots(page *out, const section *part);

/* history.c */
void write_history(page *out, const run_list *runs, const section *part);
void write_history_warning(page *out, const run_list *runs);
void write_runs(page *out, const run_list *runs);

/* provenance.c */
void write_threads_warning(page *out, const stored_run *run);
void write_run_in_brief(page *out, const stored_run *run);
void write_run_in_full(page *out, const stored_run *run);

/* lookup.c */
void write_lookup_data(page *out, const section_list *list);

#endif
