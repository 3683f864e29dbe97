/* What this program is, and where its other files are. They are found relative to the executable, in a build tree
 * or under an install prefix, so the working directory does not matter. */
#ifndef HARNESS_INSTALLATION_H
#define HARNESS_INSTALLATION_H

/* The library's version and, when built from a checkout, the commit: "1.0.0+3f2a9c1" or "1.0.0+3f2a9c1-dirty". */
const char *installation_version(void);

const char *installation_compiler(void);
const char *installation_compiler_flags(void);

/* Absolute paths, which the caller frees; NULL if there is nothing there. */
char *installation_peers_folder(void);
char *installation_plots_folder(void);
char *installation_reference_file(void);

#endif
