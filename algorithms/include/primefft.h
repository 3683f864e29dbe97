/* primefft: discrete Fourier transforms of prime length, and of any other.
 *
 *     X(k) = sum over j of x(j) exp(-2 pi i j k / n)        (forward; backward has the exponent +1)
 *
 * Nothing is scaled. Complex numbers are stored as (real, imaginary) pairs, and real data has n/2 + 1 bins.
 * No function prints or exits. All are thread-safe, except that primefft_execute() takes one thread for each plan. */
#ifndef PRIMEFFT_H
#define PRIMEFFT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define PRIMEFFT_API __attribute__((visibility("default")))
#else
#define PRIMEFFT_API
#endif

#define PRIMEFFT_VERSION_MAJOR 1
#define PRIMEFFT_VERSION_MINOR 1
#define PRIMEFFT_VERSION_PATCH 0

/* The longest transform, 2^26. */
#define PRIMEFFT_MAX_N 67108864

/* Enumerations only ever gain values. */
typedef enum primefft_status {
  PRIMEFFT_OK = 0,
  PRIMEFFT_UNSUPPORTED = 1,   /* a valid problem that this backend or processor cannot do */
  PRIMEFFT_BAD_ARGUMENT = 2,  /* a null pointer, an unknown name or a value out of range */
  PRIMEFFT_OUT_OF_MEMORY = 3, /* nothing is left allocated */
  PRIMEFFT_FAILED = 4         /* a peer's or a plugin's own error */
} primefft_status;

typedef enum primefft_precision { PRIMEFFT_F64 = 0, PRIMEFFT_F32 = 1 } primefft_precision;

typedef enum primefft_transform {
  PRIMEFFT_FORWARD = 0,  /* n complex to n complex, exponent -1 */
  PRIMEFFT_BACKWARD = 1, /* n complex to n complex, exponent +1 */
  PRIMEFFT_R2C = 2,      /* n real to n/2 + 1 complex, exponent -1 */
  PRIMEFFT_C2R = 3       /* n/2 + 1 complex to n real, exponent +1 */
} primefft_transform;

/* A cap: the plan uses the best instruction set that the processor has, up to this one.
 * A cap from another processor family (NEON on x86, say) is unsupported. */
typedef enum primefft_isa {
  PRIMEFFT_ISA_BEST = 0,
  PRIMEFFT_ISA_SCALAR = 1,
  PRIMEFFT_ISA_AVX2 = 2, /* with FMA */
  PRIMEFFT_ISA_AVX512 = 3,
  PRIMEFFT_ISA_NEON = 4
} primefft_isa;

/* Start from zeros, as in `primefft_problem problem = {.n = 1009};`. A field left zero takes its default.
 *
 * Point j of transform t is element j stride + t distance of its buffer, and an element is a real number or a complex
 * pair, as in FFTW's advanced interface. So the columns of an n by b matrix are a batch of b with strides b and
 * distances 1. The gaps between elements are neither written nor used. Inputs may share elements; outputs may not. */
typedef struct primefft_problem {
  size_t n;     /* 1 to PRIMEFFT_MAX_N */
  size_t batch; /* transforms in one call; the default is 1 */
  primefft_precision precision;
  primefft_transform transform;
  primefft_isa isa;
  uint32_t threads;                 /* the most that one call may use; the default is 1 */
  size_t in_stride, out_stride;     /* from one point of a transform to the next; the default is 1 */
  size_t in_distance, out_distance; /* from one transform to the next; the default is its points times its stride */
  uint32_t reserved[24 - sizeof(size_t)]; /* room for later fields; must be zero */
} primefft_problem;

/* Real operations in one transform. Each vector lane counts as one operation. */
typedef struct primefft_counts {
  double adds; /* additions and subtractions; in a batch all four are means, hence not integers */
  double muls;
  double fmas;
  double rational_muls; /* how many of muls + fmas are by rational constants; negative when not known */
  double reserved[12];
} primefft_counts;

typedef struct primefft_plan primefft_plan;

/* ---- Plan, execute, destroy ---- */

/* Plans `problem` on the named backend. The same arguments give the same plan on the same processor.
 * On failure *plan is NULL and primefft_last_error() gives the cause. */
PRIMEFFT_API primefft_status primefft_plan_create(primefft_plan **plan, const char *backend,
                                                  const primefft_problem *problem);

/* Transforms `in` to `out` without allocating. The buffers need only the alignment of a double or a float.
 * They must share no element, except that a complex transform with one layout for both takes in == out.
 * It works in scratch that the plan owns, so although `plan` is const, only one thread at a time may pass it here. */
PRIMEFFT_API primefft_status primefft_execute(const primefft_plan *plan, const void *in, void *out);

/* The same on the caller's scratch: primefft_plan_scratch_bytes() bytes at any alignment, or NULL if that is 0.
 * Any number of threads may share a plan, each with scratch of its own. */
PRIMEFFT_API primefft_status primefft_execute_with_scratch(const primefft_plan *plan, const void *in, void *out,
                                                           void *scratch);

/* Accepts NULL. */
PRIMEFFT_API void primefft_plan_destroy(primefft_plan *plan);

/* ---- About a plan. Strings live as long as the plan. ---- */

PRIMEFFT_API size_t primefft_plan_scratch_bytes(const primefft_plan *plan);

/* Memory held by the plan, its own scratch included; 0 when the backend does not tell. */
PRIMEFFT_API size_t primefft_plan_bytes(const primefft_plan *plan);

/* The algorithm in one line, for people to read. Its wording may change in any release. */
PRIMEFFT_API const char *primefft_plan_description(const primefft_plan *plan);

/* The same as a tree, and never cut short: a line for each part, indented under the plan that calls it. */
PRIMEFFT_API const char *primefft_plan_tree(const primefft_plan *plan);

/* The instruction set that the plan runs on; empty when the backend does not tell. */
PRIMEFFT_API const char *primefft_plan_isa(const primefft_plan *plan);

/* A remark that belongs beside any measurement of the plan; usually empty. */
PRIMEFFT_API const char *primefft_plan_note(const primefft_plan *plan);

/* The relative L2 error on random input that a correct result stays under. */
PRIMEFFT_API double primefft_plan_error_bound(const primefft_plan *plan);

/* Measures the plan's arithmetic by running it with counters, which allocates and takes many times as long as
 * a transform. Unsupported when the backend has no counts, or the library was built with PRIMEFFT_COUNTS=OFF. */
PRIMEFFT_API primefft_status primefft_plan_counts(const primefft_plan *plan, primefft_counts *counts);

/* ---- About a problem: the bytes in a buffer, from its first element to its last; 0 when it is invalid. ---- */

PRIMEFFT_API size_t primefft_input_bytes(const primefft_problem *problem);
PRIMEFFT_API size_t primefft_output_bytes(const primefft_problem *problem);

/* ---- About the library ---- */

/* The built-in backends, from index 0 until NULL. */
PRIMEFFT_API const char *primefft_backend_name(size_t index);

/* Whether this build has kernels for `isa` and this processor runs them. */
PRIMEFFT_API int primefft_isa_available(primefft_isa isa);

/* "best", "scalar", "avx2", "avx512" or "neon"; NULL for any other value. */
PRIMEFFT_API const char *primefft_isa_name(primefft_isa isa);

PRIMEFFT_API const char *primefft_status_message(primefft_status status);

/* The cause of this thread's latest failure, valid until its next one. */
PRIMEFFT_API const char *primefft_last_error(void);

/* "major.minor.patch" of the library that is running. */
PRIMEFFT_API const char *primefft_version(void);

#ifdef __cplusplus
}
#endif

#endif
