/* gnuplot runs without a shell, inside the report's folder, and is given only names that the report makes up.
 * A user's text reaches it as data alone, so no path or backend name can become a command. */
#include "drawing/gnuplot.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "support/installation.h"
#include "support/text.h"

/* The scripts and their data are UTF-8, whatever the user's locale is. In another locale gnuplot warns, and in one that
 * is not installed it may crash. */
static const char *utf8_locale(void) {
  static const char *const names[] = {"C.UTF-8", "en_US.UTF-8"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    const locale_t locale = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
    if (!locale) continue;
    freelocale(locale);
    return names[i];
  }
  return "C";
}

typedef struct gnuplot_process {
  pid_t id;   /* negative if it could not start */
  FILE *said; /* all that it prints */
} gnuplot_process;

static gnuplot_process start_gnuplot(const char *folder, const char *const *words) {
  int ends[2];
  if (pipe(ends) != 0) return (gnuplot_process){.id = -1};
  const pid_t child = fork();
  if (child != 0) {
    close(ends[1]);
    (void)fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    FILE *said = fdopen(ends[0], "r");
    if (!said) close(ends[0]);
    return (gnuplot_process){child, said};
  }
  close(ends[0]);
  setenv("LC_ALL", utf8_locale(), 1);
  unsetenv("GNUTERM"); /* the scripts choose their terminals */
  const int nothing = open("/dev/null", O_RDONLY);
  if (nothing >= 0 && dup2(nothing, STDIN_FILENO) >= 0 && dup2(ends[1], STDOUT_FILENO) >= 0 &&
      dup2(ends[1], STDERR_FILENO) >= 0 && chdir(folder) == 0)
    execvp(words[0], (char *const *)words);
  _exit(EXIT_FAILURE);
}

/* Passes on the lines that *shown lacks, since every panel would say the same. A gnuplot that brings its own Fontconfig
 * warns of the system's newer settings, which does no harm. */
static void pass_on(FILE *said, char **shown) {
  static const char harmless[] = "Fontconfig warning:";
  char *line = NULL;
  for (size_t room = 0; getline(&line, &room, said) > 0;) {
    if (strncmp(line, harmless, strlen(harmless)) == 0 || (*shown && strstr(*shown, line))) continue;
    put(stderr, "%s", line);
    text_append(shown, "%s", line);
  }
  free(line);
}

static bool finish_gnuplot(gnuplot_process child, char **shown) {
  if (child.said) {
    pass_on(child.said, shown);
    (void)fclose(child.said);
  }
  if (child.id < 0) return false;
  int status = 0;
  while (waitpid(child.id, &status, 0) < 0)
    if (errno != EINTR) return false;
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

static bool run_gnuplot(const char *folder, const char *const *words) {
  char *shown = NULL;
  const bool ok = finish_gnuplot(start_gnuplot(folder, words), &shown);
  free(shown);
  return ok;
}

bool gnuplot_available(void) {
  char *scripts = installation_plots_folder();
  if (!scripts) return FAIL("cannot draw: the plot scripts are missing from this build or installation");
  free(scripts);
  return run_gnuplot(".", (const char *const[]){"gnuplot", "--default-settings", "-e", "exit", NULL}) ||
         FAIL("cannot draw: gnuplot is not installed or not on the PATH");
}

bool gnuplot_draws_png(const char *plots_folder) {
  const char *const words[] = {"gnuplot", "--default-settings", "terminals.gp", "-e", "if (!has_png) { exit status 1 }",
                               NULL};
  return run_gnuplot(plots_folder, words) ||
         FAIL("this gnuplot has neither the terminal pngcairo nor png, so the plots are drawn as SVG alone");
}

bool panels_draw(const char *plots_folder, const char *folder, char *const *stems, size_t count) {
  const long cores = sysconf(_SC_NPROCESSORS_ONLN);
  const size_t at_once = cores > 1 ? (size_t)cores : 1;
  char *script = text_format("%s/figure.gp", plots_folder);
  char *shown = NULL;
  gnuplot_process *children = allocate(count + 1, sizeof *children);
  bool ok = true;
  for (size_t started = 0, finished = 0; finished < started || (ok && started < count);) {
    if (ok && started < count && started - finished < at_once) {
      const char *const words[] = {"gnuplot", "--default-settings", "-c", script, stems[started], NULL};
      children[started++] = start_gnuplot(folder, words);
      continue;
    }
    if (!finish_gnuplot(children[finished], &shown)) ok = FAIL("gnuplot could not draw %s/%s", folder, stems[finished]);
    finished++;
  }
  free(shown);
  free(children);
  free(script);
  return ok;
}
