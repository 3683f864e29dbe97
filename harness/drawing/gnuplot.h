/* Runs plots/figure.gp, on all cores. Every function that returns false has printed the cause. */
#ifndef HARNESS_GNUPLOT_H
#define HARNESS_GNUPLOT_H

#include <stdbool.h>
#include <stddef.h>

/* Whether gnuplot and the scripts are there. */
bool gnuplot_available(void);

/* Whether this gnuplot has a terminal for PNG. If not, a notice says so. */
bool gnuplot_draws_png(const char *plots_folder);

/* Draws each stem's .dat into its .svg and, if it can, its .png. */
bool panels_draw(const char *plots_folder, const char *folder, char *const *stems, size_t count);

#endif
