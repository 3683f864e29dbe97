/* The commands, one to a file. */
#ifndef HARNESS_COMMANDS_H
#define HARNESS_COMMANDS_H

#include "commands/options.h"

extern const command bench_command, compare_command, explain_command, list_command, merge_command, report_command;
extern const command advise_command, pair_command, verify_command;

/* For both --help and the manual page. */
#define PROGRAM_SUMMARY "Compares algorithms and libraries for Fourier transforms of prime and awkward lengths."
#define EXIT_STATUSES "0 fine, 1 a wrong result, a failed backend or a regression, 2 bad usage or input."

#endif
