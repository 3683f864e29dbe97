/* The manual page. Its commands, options and examples come from the tables that parse the command line and print
 * --help, so the three cannot disagree. */
#include "commands/man_page.h"

#include <string.h>

#include "commands/commands.h"
#include "primefft.h"
#include "support/text.h"

static const char description[] =
    ".SH DESCRIPTION\n" PROGRAM_SUMMARY "\n"
    "A \\fIbackend\\fR is one way to compute the transform: an algorithm of libprimefft, a \\fIpeer\\fR such as FFTW,\n"
    "or a \\fIplugin\\fR of your own.\n"
    "Each is checked against a reference of higher precision before it is timed.\n"
    ".PP\n"
    "Results go to standard output, progress and errors to standard error.\n"
    "An option is written in full, as \\fB\\-\\-name\\fR \\fIvalue\\fR or \\fB\\-\\-name=\\fIvalue\\fR.\n"
    ".TP\n.B \\-\\-help\nList the commands or, after a command, its options and examples.\n"
    ".TP\n.B \\-\\-version\nPrint the version, and the commit if it was built from a checkout.\n"
    ".TP\n.B \\-\\-man\\-page\nPrint the source of this page.\n";

static const char ending[] =
    ".SH EXIT STATUS\n" EXIT_STATUSES "\n"
    ".SH ENVIRONMENT\n"
    ".TP\n.B PRIMEFFT_FFTW_PLAN_SECONDS\nA time limit for each of FFTW's plans. There is none by default.\n"
    ".TP\n.B PATH\nWhere \\fBgnuplot\\fR is found, which draws the plots.\n"
    ".SH FILES\n"
    "These are the usual places under the prefix. The program finds its files from where it lies itself.\n"
    ".TP\n.I lib/primefft/peers/\n"
    "The peers. FFTW is under the GPL, and MKL and IPP are proprietary; only shared objects that the program loads "
    "link them.\n"
    ".TP\n.I lib/primefft/reference/\nThe reference transform, which is FFTW's in long double.\n"
    ".TP\n.I share/primefft/plots/\nThe plot scripts.\n"
    ".TP\n.I share/doc/primefft/\nThe manual: methodology, algorithms, the library, plugins and the results format.\n"
    ".SH SEE ALSO\n.BR gnuplot (1)\n";

/* Plain text as roff, so that it shows as written and can be pasted into a shell. */
static void print_escaped(const char *text, size_t length) {
  static const char special[] = "\\-'`^~\"";
  static const char *const escapes[] = {"\\e", "\\-", "\\(aq", "\\(ga", "\\(ha", "\\(ti", "\\(dq"};
  for (size_t i = 0; i < length; i++) {
    const char *found = strchr(special, text[i]);
    if (found)
      put(stdout, "%s", escapes[found - special]);
    else
      put(stdout, "%c", text[i]);
  }
}

static void print_in_font(char font, const char *before, const char *text) {
  if (!text) return;
  put(stdout, "%s\\f%c", before, font);
  print_escaped(text, strlen(text));
  put(stdout, "\\fR");
}

/* Lines flow into a paragraph, except indented ones, which keep their layout. */
static void print_lines(const char *text) {
  bool verbatim = false;
  while (*text) {
    if (verbatim != (*text == ' ')) put(stdout, "%s", verbatim ? ".fi\n" : ".nf\n");
    verbatim = *text == ' ';
    const size_t length = strcspn(text, "\n");
    put(stdout, "\\&"); /* or a leading dot would be a request */
    print_escaped(text, length);
    put(stdout, "\n");
    text += length + (text[length] == '\n');
  }
  if (verbatim) put(stdout, ".fi\n");
}

static void print_synopsis(const command *entry) {
  print_in_font('B', "\\fBprimefft\\fR ", entry->name);
  print_in_font('I', " ", entry->operands);
  put(stdout, " [\\fIoptions\\fR]\n");
}

static void print_command(const command *entry) {
  put(stdout, ".SS\n");
  print_synopsis(entry);
  print_lines(entry->summary);
  for (const option_spec *option = entry->options; option->name; option++) {
    print_in_font('B', ".TP\n", option->name);
    print_in_font('I', " ", option->value);
    put(stdout, "\n");
    print_lines(option->help);
  }
  put(stdout, ".PP\nExamples:\n");
  print_lines(entry->examples);
}

void man_page_print(const command *const *commands) {
  put(stdout, ".TH PRIMEFFT 1 \"\" \"primefft %s\" \"User Commands\"\n.nh\n.ad l\n", primefft_version());
  put(stdout, ".SH NAME\nprimefft \\- compare Fourier transforms of prime and awkward lengths\n.SH SYNOPSIS\n.nf\n");
  for (size_t i = 0; commands[i]; i++) print_synopsis(commands[i]);
  put(stdout, "\\fBprimefft \\-\\-help\\fR | \\fB\\-\\-version\\fR | \\fB\\-\\-man\\-page\\fR\n.fi\n");
  put(stdout, "%s.SH COMMANDS\n", description);
  for (size_t i = 0; commands[i]; i++) print_command(commands[i]);
  put(stdout, "%s", ending);
}
