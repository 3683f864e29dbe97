/* The descriptor of a backend: one interface for the built-in algorithms, the peers and users' plugins.
 * A plugin needs only this header; it does not link libprimefft. */
#ifndef PRIMEFFT_BACKEND_H
#define PRIMEFFT_BACKEND_H

#include "primefft.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Changes only if old backends can no longer run. New fields replace reserved ones, and zero is their default. */
#define PRIMEFFT_INTERFACE_VERSION 1

#define PRIMEFFT_TEXT_BYTES 256
#define PRIMEFFT_SCRATCH_ALIGNMENT 64

/* Runs a planned problem under the rules of primefft_execute(). It must leave `state` as it is, since threads
 * share it. `scratch` is aligned to PRIMEFFT_SCRATCH_ALIGNMENT and holds nothing from earlier calls. */
typedef primefft_status primefft_execute_function(const void *state, const void *in, void *out, void *scratch);

/* What a backend's plan() fills in. It arrives zeroed, and only `execute` is required. */
typedef struct primefft_instance {
  primefft_execute_function *execute;
  void *state;
  size_t state_bytes;   /* memory behind `state`; 0 when not known */
  size_t scratch_bytes; /* for one call of `execute` */
  double error_bound;   /* relative L2 error on random input; 0 for that of a stable FFT */
  const char *isa;      /* a static string */
  uint32_t flags;       /* PRIMEFFT_INSTANCE_* */
  char description[PRIMEFFT_TEXT_BYTES];
  char note[PRIMEFFT_TEXT_BYTES]; /* why planning failed, or else a remark to keep beside the results */
  /* For primefft_plan_tree(); it must last as long as `state`. The union keeps the layout where pointers are short. */
  union {
    const char *tree;
    uint64_t tree_room;
  };
  uint64_t reserved[15];
} primefft_instance;

/* `execute` does the whole batch. Without this flag it is called once for each transform. */
#define PRIMEFFT_INSTANCE_WHOLE_BATCH 1U

typedef struct primefft_backend {
  uint32_t interface_version; /* PRIMEFFT_INTERFACE_VERSION; first in every version */
  uint32_t flags;             /* PRIMEFFT_BACKEND_* */
  const char *name;
  const char *summary; /* the method and its range, in one line; optional */

  /* `problem` is valid, and its batch is at least 1. A backend runs the algorithm that it is named after, or
   * returns PRIMEFFT_UNSUPPORTED. It does that too for a precision or a transform that it does not know, as later
   * releases may add some. A problem that uses a field which is reserved here never reaches it, and neither does one
   * with a layout or with threads unless `flags` says so: those fields are zero wherever they have their default.
   * When it fails it frees what it took. */
  primefft_status (*plan)(const primefft_problem *problem, primefft_instance *instance);

  /* The rest is optional. */
  void (*destroy)(void *state);
  /* The operations in one transform of `problem`. `counts` arrives zeroed, with rational_muls negative. */
  primefft_status (*count)(const primefft_problem *problem, primefft_counts *counts);
  /* The version of the code behind the backend, as a static string. */
  const char *(*version)(void);

  void *reserved[16];
} primefft_backend;

/* Time grows as n^2 at prime n, so a sweep should not try it far past its time budget. */
#define PRIMEFFT_BACKEND_QUADRATIC 1U
/* An adapter for another library. */
#define PRIMEFFT_BACKEND_PEER 2U
/* plan() reads the problem's strides and distances, */
#define PRIMEFFT_BACKEND_LAYOUTS 4U
/* and its threads. */
#define PRIMEFFT_BACKEND_THREADS 8U

/* The elements of one transform in the input, and in the output. */
static inline size_t primefft_input_points(const primefft_problem *problem) {
  return problem->transform == PRIMEFFT_C2R ? problem->n / 2 + 1 : problem->n;
}

static inline size_t primefft_output_points(const primefft_problem *problem) {
  return problem->transform == PRIMEFFT_R2C ? problem->n / 2 + 1 : problem->n;
}

/* A valid problem with its batch, threads, strides and distances spelt out, so that none of them is zero. */
static inline primefft_problem primefft_with_defaults(const primefft_problem *problem) {
  primefft_problem full = *problem;
  if (full.batch == 0) full.batch = 1;
  if (full.threads == 0) full.threads = 1;
  if (full.in_stride == 0) full.in_stride = 1;
  if (full.out_stride == 0) full.out_stride = 1;
  if (full.in_distance == 0) full.in_distance = primefft_input_points(problem) * full.in_stride;
  if (full.out_distance == 0) full.out_distance = primefft_output_points(problem) * full.out_stride;
  return full;
}

/* The one symbol that a plugin exports: its backends, from index 0 until NULL. */
PRIMEFFT_API const primefft_backend *primefft_plugin(size_t index);
typedef const primefft_backend *primefft_plugin_function(size_t index);

/* ---- For programs that load plugins ---- */

/* The built-in backends, from index 0 until NULL. */
PRIMEFFT_API const primefft_backend *primefft_builtin_backend(size_t index);

/* primefft_plan_create() on a descriptor, which must outlive the plan. */
PRIMEFFT_API primefft_status primefft_plan_create_with(primefft_plan **plan, const primefft_backend *backend,
                                                       const primefft_problem *problem);

#ifdef __cplusplus
}
#endif

#endif
