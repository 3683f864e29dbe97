#define _GNU_SOURCE /* for RUSAGE_THREAD */
#include "library/workers.h"

#include <dirent.h>
#include <sched.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "library/samples.h"

size_t usable_processors(void) {
  cpu_set_t set;
  return sched_getaffinity(0, sizeof set, &set) == 0 ? (size_t)CPU_COUNT(&set) : 1;
}

size_t thread_count(void) {
  DIR *tasks = opendir("/proc/self/task");
  size_t count = 0;
  for (const struct dirent *entry; tasks && (entry = readdir(tasks));) count += entry->d_name[0] != '.';
  if (tasks) (void)closedir(tasks);
  return count;
}

bool thread_count_falls_to(size_t count) {
  for (int tries = 0; tries < 10000 && thread_count() > count; tries++) (void)usleep(1000);
  return thread_count() == count;
}

static long faults_of_other_threads(void) {
  struct rusage all, own;
  assert_int_equal(getrusage(RUSAGE_SELF, &all), 0);
  assert_int_equal(getrusage(RUSAGE_THREAD, &own), 0);
  return all.ru_minflt - own.ru_minflt;
}

/* The thread that first writes a page pays for its fault, and each call gets fresh pages. Starting a thread takes a few
 * faults too. On a busy machine the workers may miss many calls. */
bool other_threads_take_part(const primefft_plan *plan, const primefft_problem *problem) {
  enum { CALLS = 2000, ENOUGH_FAULTS = 64 };
  const size_t out_bytes = primefft_output_bytes(problem), bytes = out_bytes + primefft_plan_scratch_bytes(plan);
  const void *in = sample_input(problem);
  char *out = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  assert_true(out != MAP_FAILED);
  (void)madvise(out, bytes, MADV_NOHUGEPAGE);
  assert_int_equal(primefft_execute_with_scratch(plan, in, out, out + out_bytes), PRIMEFFT_OK);
  const long enough = faults_of_other_threads() + ENOUGH_FAULTS;
  for (int call = 0; call < CALLS && faults_of_other_threads() < enough; call++) {
    assert_int_equal(madvise(out, bytes, MADV_DONTNEED), 0);
    assert_int_equal(primefft_execute_with_scratch(plan, in, out, out + out_bytes), PRIMEFFT_OK);
  }
  assert_int_equal(munmap(out, bytes), 0);
  return faults_of_other_threads() >= enough;
}

bool succeeds_in_child(bool (*task)(void *context), void *context) {
  const pid_t child = fork();
  if (child == 0) {
    (void)signal(SIGSEGV, SIG_DFL); /* cmocka's handler would go on to the next test */
    (void)alarm(120);
    _exit(task(context) ? 0 : 1);
  }
  int status = 0;
  return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}
