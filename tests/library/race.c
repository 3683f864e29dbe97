/* A race on purpose, which ThreadSanitizer must find in the kernels: two threads transform into one output. */
#include <pthread.h>

#include "library/cases.h"

enum { N = 13 };
static double in[2 * N], out[2 * N];

static void *transform(void *plan) {
  static _Thread_local char scratch[1 << 14];
  if (primefft_plan_scratch_bytes(plan) <= sizeof scratch) (void)primefft_execute_with_scratch(plan, in, out, scratch);
  return NULL;
}

int main(void) {
  primefft_plan *plan;
  pthread_t thread;
  if (primefft_plan_create(&plan, "direct", &(primefft_problem){.n = N, .isa = sole_isa()}) != PRIMEFFT_OK ||
      pthread_create(&thread, NULL, transform, plan) != 0)
    return 1;
  (void)transform(plan);
  (void)pthread_join(thread, NULL);
  primefft_plan_destroy(plan);
  return 0;
}
