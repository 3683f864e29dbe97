/* Command lines: one table for each command drives both its parsing and its help. */
#ifndef HARNESS_OPTIONS_H
#define HARNESS_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct option_spec {
  const char *name;  /* "--sizes" */
  const char *value; /* "SPEC", or NULL for a switch */
  const char *help;  /* may have several lines */
} option_spec;

typedef struct argument {
  int option;        /* its index in the command's table */
  const char *value; /* empty for a switch */
} argument;

typedef struct command_line {
  argument *arguments; /* the options, in the order given */
  size_t count;
  const char **operands; /* the other words */
  size_t operand_count;
  char *const *words; /* as typed after the command's name, until NULL */
} command_line;

typedef struct command {
  const char *name;
  const char *operands; /* "FILE...", or NULL if it takes none */
  const char *summary;
  const char *examples;
  const option_spec *options; /* until a NULL name */
  int (*run)(const command_line *line);
} command;

/* The value given last, or `otherwise`. */
const char *option_value(const command_line *line, int option, const char *otherwise);

/* Parses the words, which end with NULL, and runs the command or prints its help. Returns the exit status. */
int command_run(const command *entry, char *const *words);

#endif
