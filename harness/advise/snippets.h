/* The lines of code that run a problem on one of the library's backends. Each is a new string of whole lines. */
#ifndef HARNESS_SNIPPETS_H
#define HARNESS_SNIPPETS_H

#include "primefft.h"

/* Statements for a function that has the arrays `in` and `out`, after <primefft.h> and <stdlib.h>. */
char *snippet_in_c(const primefft_problem *problem, const char *backend);

/* Statements that take the array `x` to `y`. */
char *snippet_in_python(const primefft_problem *problem, const char *backend);

#endif
