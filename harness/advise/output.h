/* The two forms of the advice. Both need a choice. */
#ifndef HARNESS_ADVISE_OUTPUT_H
#define HARNESS_ADVISE_OUTPUT_H

#include "advise/advice.h"

/* One screen, with the answer first. */
void advice_print(const advice *answer, FILE *stream);

/* One object, whose fields docs/formats.md lists. */
void advice_print_json(const advice *answer, FILE *stream);

#endif
