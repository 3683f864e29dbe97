/* The child keeps a note of what it is doing in a shared page, and sends its answer down a pipe. The parent collects
 * the answer, and kills the child when the note has not changed for the length of the time-out. */
#include "system/isolation.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "support/text.h"
#include "system/huge_pages.h"
#include "system/timer.h"

/* How often the parent checks on the child. This and the next are judgements, and no measured time depends on them. */
enum { TICK_MILLISECONDS = 50 };
/* A tick that took longer than this was suspended (Ctrl-Z, a laptop's sleep), and the child with it. */
static const double longest_tick_seconds = 0.5;
/* The default time-out. FFTW's search for a plan takes 40 microseconds a point near a million; the values
 * leave room above that. */
static const double timeout_base_seconds = 10, timeout_seconds_per_point = 1e-4;

typedef struct status_page {
  const void *suspect;
  unsigned long steps;
  stage stage;
  bool timed, returned;
} status_page;

static volatile status_page *own_page; /* in a child */
static double chosen_timeout;

void isolation_set_timeout(double seconds) { chosen_timeout = seconds; }

static void announce(const void *suspect, stage now, bool timed) {
  if (!own_page) return;
  own_page->steps++;
  own_page->suspect = suspect;
  own_page->stage = now;
  own_page->timed = timed;
}

void isolation_announce(const void *suspect, stage now) { announce(suspect, now, now != STAGE_HARNESS); }
void isolation_announce_untimed(const void *suspect, stage now) { announce(suspect, now, false); }

static _Noreturn void give_up(void) {
  complain("cannot run a child process: %s", strerror(errno));
  exit(EXIT_BAD_INPUT);
}

static _Noreturn void be_child(isolated_task *task, const void *context, int pipe_end, pid_t parent) {
#ifdef __linux__
  (void)prctl(PR_SET_PDEATHSIG, SIGKILL); /* a hung plugin must not outlive a killed program */
#endif
  if (getppid() != parent) _exit(EXIT_BAD_INPUT);
  /* The parent's handlers speak for the parent. */
  const int fatal[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGINT, SIGTERM, SIGHUP};
  for (size_t i = 0; i < COUNT_OF(fatal); i++)
    if (signal(fatal[i], SIG_DFL) == SIG_IGN) (void)signal(fatal[i], SIG_IGN);
  (void)dup2(STDERR_FILENO, STDOUT_FILENO);
  FILE *answer = fdopen(pipe_end, "w");
  if (!answer) _exit(EXIT_BAD_INPUT);
  huge_pages_drop_inherited();
  task(context, answer);
  announce(NULL, STAGE_HARNESS, false);
  (void)fflush(stdout);
  own_page->returned = fclose(answer) == 0;
  _exit(EXIT_FINE);
}

/* Waits up to `milliseconds` for the pipe, and copies all that it holds. False once it is closed. */
static bool drain(int pipe_end, FILE *copy, int milliseconds) {
  for (struct pollfd wanted = {.fd = pipe_end, .events = POLLIN}; poll(&wanted, 1, milliseconds) > 0;
       milliseconds = 0) {
    char bytes[4096];
    const ssize_t count = read(pipe_end, bytes, sizeof bytes);
    if (count <= 0) return count < 0 && errno == EINTR;
    if (fwrite(bytes, 1, (size_t)count, copy) != (size_t)count) give_up();
  }
  return true;
}

/* Returns when the child is gone; false if it had to be killed. */
static bool watch(pid_t child, int pipe_end, const volatile status_page *page, double timeout, isolated_run *run,
                  int *status) {
  unsigned long steps = 0;
  double idle = 0, before = timer_now();
  for (pid_t ended = 0; (ended = waitpid(child, status, WNOHANG)) != child;) {
    if (ended < 0) give_up();
    if (!drain(pipe_end, run->answer, TICK_MILLISECONDS)) (void)poll(NULL, 0, 1);
    const double now = timer_now(), tick = fmin(now - before, longest_tick_seconds);
    before = now;
    run->seconds += tick;
    idle = page->timed && page->steps == steps ? idle + tick : 0;
    steps = page->steps;
    if (idle <= timeout) continue;
    (void)kill(child, SIGKILL);
    while (waitpid(child, status, 0) < 0 && errno == EINTR) continue;
    return false;
  }
  return true;
}

static char *describe(bool hung, int status, stage during, double timeout) {
  static const char *const activities[] = {
      "in the program's own code", "while loading",  "while planning", "while executing", "while counting",
      "while destroying a plan",   "while unloading"};
  const char *activity = activities[(size_t)during < COUNT_OF(activities) ? during : STAGE_HARNESS];
  if (hung) return text_format("hung %s: no answer in %.3g s (see --timeout)", activity, timeout);
  if (!WIFSIGNALED(status)) return text_format("called exit(%d) %s", WEXITSTATUS(status), activity);
  if (WTERMSIG(status) == SIGKILL) return text_format("was killed %s, perhaps for lack of memory", activity);
  return text_format("crashed (%s) %s", strsignal(WTERMSIG(status)), activity);
}

/* A stream that reads what `written` has gathered in *bytes, and owns its own copy. */
static FILE *reopen(FILE *written, char *const *bytes, const size_t *count) {
  if (fclose(written) != 0) give_up();
  FILE *stream = fmemopen(NULL, *count + 1, "w+");
  if (!stream || fwrite(*bytes, 1, *count, stream) != *count || fseek(stream, 0, SEEK_SET) != 0) give_up();
  free(*bytes);
  return stream;
}

isolated_run isolation_run(isolated_task *task, const void *context, double points) {
  status_page *page = mmap(NULL, sizeof *page, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  int ends[2];
  if (page == MAP_FAILED || pipe(ends) != 0) give_up();
  (void)signal(SIGCHLD, SIG_DFL); /* if it came to us ignored, there would be no exit status to wait for */
  (void)fflush(NULL);             /* or a plugin's exit() would write our buffers a second time */
  const pid_t parent = getpid(), child = fork();
  if (child < 0) give_up();
  (void)close(ends[child ? 1 : 0]);
  if (child == 0) {
    own_page = page;
    be_child(task, context, ends[1], parent);
  }

  char *bytes = NULL;
  size_t count = 0;
  isolated_run run = {.answer = open_memstream(&bytes, &count)};
  if (!run.answer) give_up();
  const double timeout =
      chosen_timeout > 0 ? chosen_timeout : timeout_base_seconds + timeout_seconds_per_point * points;
  int status = 0;
  const bool hung = !watch(child, ends[0], page, timeout, &run, &status);
  (void)drain(ends[0], run.answer, 0);
  (void)close(ends[0]);
  run.answer = reopen(run.answer, &bytes, &count);
  if (!page->returned) {
    run.fault = describe(hung, status, page->stage, timeout);
    run.suspect = page->suspect;
    run.by_signal = !hung && WIFSIGNALED(status);
  }
  (void)munmap(page, sizeof *page);
  return run;
}

void isolation_release(isolated_run *run) {
  free(run->fault);
  if (run->answer) (void)fclose(run->answer);
  *run = (isolated_run){0};
}

void answer_write_text(FILE *answer, const char *text) { put(answer, "%c%s%c", text ? '+' : '-', text ? text : "", 0); }

char *answer_read_text(FILE *answer) {
  const bool present = fgetc(answer) == '+';
  char *text = NULL;
  size_t capacity = 0;
  if (getdelim(&text, &capacity, '\0', answer) > 0 && present) return text;
  free(text);
  return NULL;
}
