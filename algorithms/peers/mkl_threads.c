/* MKL runs on GNU OpenMP here, which comes with the compiler. A forked child would wait for ever for the workers of its
 * parent, so they are ended first. */
#define _POSIX_C_SOURCE 200809L
#include "mkl_threads.h"

#include <mkl_service.h>
#include <pthread.h>

/* From OpenMP 5.0. Clang has no omp.h unless its own OpenMP is installed. */
enum { OMP_PAUSE_HARD = 2 };
int omp_pause_resource_all(int kind);

/* The next call, in the parent or in the child, starts new ones. */
static void end_workers(void) { (void)omp_pause_resource_all(OMP_PAUSE_HARD); }

static void prepare(void) {
  /* Otherwise MKL takes no more threads than there are physical cores, and the other backends do. */
  mkl_set_dynamic(0);
  mkl_set_num_threads(1);
  (void)pthread_atfork(end_workers, NULL, NULL);
}

void pf_mkl_prepare_threads(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  (void)pthread_once(&once, prepare);
}
