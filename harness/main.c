/* The primefft program: finds the command and runs it. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "commands/man_page.h"
#include "support/installation.h"
#include "support/suggestion.h"
#include "support/text.h"
#include "system/huge_pages.h"
#include "system/workers.h"

static const command *const commands[] = {
    &advise_command, &bench_command, &compare_command, &explain_command, &list_command,
    &merge_command,  &pair_command,  &report_command,  &verify_command,  NULL};

static void print_usage(FILE *stream) {
  put(stream, "Usage: primefft COMMAND [options]\n\n" PROGRAM_SUMMARY "\n\nCommands:\n");
  for (size_t i = 0; commands[i]; i++) put(stream, "  %-8s %s\n", commands[i]->name, commands[i]->summary);
  put(stream, "\nExamples:\n");
  for (size_t i = 0; commands[i]; i++)
    put(stream, "%.*s\n", (int)strcspn(commands[i]->examples, "\n"), commands[i]->examples);
  put(stream, "\nprimefft COMMAND --help lists a command's options, and man primefft those of all.\n"
              "primefft --version prints the version, and primefft --man-page that page's source.\n"
              "Exit status: " EXIT_STATUSES "\n");
}

static int refuse_command(const char *name) {
  enum { OPTIONS = 3 };
  /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
  const char *names[OPTIONS + COUNT_OF(commands)] = {"--help", "--version", "--man-page"};
  for (size_t i = 0; commands[i]; i++) names[OPTIONS + i] = commands[i]->name;
  char *suggestion = suggestion_for(name, names);
  complain("unknown command '%.100s'%s; see primefft --help", name, suggestion);
  free(suggestion);
  return EXIT_BAD_INPUT;
}

static int dispatch(char *const *words) {
  static char help_option[] = "--help";
  if (!words[0]) {
    print_usage(stderr);
    return EXIT_BAD_INPUT;
  }
  if (strcmp(words[0], "--version") == 0) {
    put(stdout, "primefft %s\n", installation_version());
    return EXIT_FINE;
  }
  if (strcmp(words[0], "--man-page") == 0) {
    man_page_print(commands);
    return EXIT_FINE;
  }
  const bool wants_help =
      strcmp(words[0], "help") == 0 || strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0;
  const char *name = wants_help ? words[1] : words[0];
  if (!name) {
    print_usage(stdout);
    return EXIT_FINE;
  }
  for (size_t i = 0; commands[i]; i++)
    if (strcmp(name, commands[i]->name) == 0)
      return command_run(commands[i], wants_help ? (char *const[]){help_option, NULL} : words + 1);
  return refuse_command(name);
}

static bool measures_time(const char *name) {
  return strcmp(name, advise_command.name) == 0 || strcmp(name, bench_command.name) == 0 ||
         strcmp(name, pair_command.name) == 0;
}

int main(int argc, char **argv) {
  if (argc > 1 && measures_time(argv[1])) {
    huge_pages_share(argv);
    workers_prepare();
  }
  (void)signal(SIGXFSZ, SIG_IGN); /* a limit on file size is then an error of write(), like a full disk */
  const int status = dispatch(argc > 0 ? argv + 1 : argv);
  if (fflush(stdout) == 0 && !ferror(stdout)) return status;
  complain("cannot write to standard output: %s", strerror(errno));
  return status == EXIT_FINE ? EXIT_BAD_INPUT : status;
}
