/* Linux tells each thread's state. Processor times would not do, as a running thread's moves only with the tick. */
#include "system/workers.h"

#include <dirent.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "support/text.h"
#include "system/timer.h"

/* Past the 200 ms for which Intel's OpenMP spins by default. */
static const double longest_wait_seconds = 0.25;
/* Where the threads cannot be watched: three times the spinning that workers_prepare() allows. */
enum { BLIND_WAIT_NS = 3000000 };

void workers_prepare(void) {
  /* Each of these would pin the calling thread to one core, and every other backend's workers would inherit that. */
  static const char *const pinning[] = {"OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY", "KMP_AFFINITY"};
  for (size_t i = 0; i < COUNT_OF(pinning); i++) (void)unsetenv(pinning[i]);
  /* Spin for up to a millisecond, which spans any gap between the calls of a slice and is not long to wait for. */
  if (getenv("OMP_WAIT_POLICY")) return;
  (void)setenv("KMP_BLOCKTIME", "1", 0);
  (void)setenv("GOMP_SPINCOUNT", "10000", 0);
}

static bool is_running(const char *thread) {
  char *path = text_format("/proc/self/task/%s/stat", thread), line[128];
  FILE *file = fopen(path, "r");
  free(path);
  if (!file) return false;
  const char *end_of_name = fgets(line, sizeof line, file) ? strrchr(line, ')') : NULL;
  (void)fclose(file);
  return end_of_name && strncmp(end_of_name, ") R", 3) == 0;
}

/* This one included; 0 where the system does not tell. */
static size_t running_threads(void) {
  DIR *threads = opendir("/proc/self/task");
  if (!threads) return 0;
  size_t count = 0;
  for (const struct dirent *thread = NULL; (thread = readdir(threads));)
    count += thread->d_name[0] != '.' && is_running(thread->d_name);
  (void)closedir(threads);
  return count;
}

bool workers_wait_for_rest(void) {
  const double end = timer_now() + longest_wait_seconds;
  size_t running = 0;
  while ((running = running_threads()) > 1 && timer_now() < end) (void)sched_yield();
  if (running == 0) (void)nanosleep(&(struct timespec){.tv_nsec = BLIND_WAIT_NS}, NULL);
  return running <= 1;
}
