/* The peer `mkl`: the DFTI interface of Intel's oneMKL, on its sequential library. One descriptor does a whole batch.
 *
 * It is committed for out-of-place use, and MKL's kernels differ with the alignment. So, as for FFTW, a call on other
 * than two aligned arrays copies them through the scratch. The benchmark never does that. */
#include <mkl_dfti.h>
#include <mkl_service.h>
#include <mkl_version.h>
#include <stdlib.h>

#include "intel.h"

typedef struct mkl_state {
  DFTI_DESCRIPTOR_HANDLE descriptor;
  bool backward;
  size_t in_bytes, out_bytes;
} mkl_state;

/* DFTI takes no const, and only reads the input of an out-of-place transform. */
static inline primefft_status run(const mkl_state *state, bool backward, const void *in, void *out) {
  const MKL_LONG status = backward ? DftiComputeBackward(state->descriptor, (void *)in, out)
                                   : DftiComputeForward(state->descriptor, (void *)in, out);
  return status == DFTI_NO_ERROR ? PRIMEFFT_OK : PRIMEFFT_FAILED;
}

static bool is_misaligned(uintptr_t address) { return address % PRIMEFFT_SCRATCH_ALIGNMENT != 0; }

__attribute__((noinline)) static primefft_status execute_on_copies(const mkl_state *state, const void *in, void *out,
                                                                   char *scratch) {
  void *result = scratch + peer_whole_lines(state->in_bytes);
  const primefft_status status = run(state, state->backward, memcpy(scratch, in, state->in_bytes), result);
  memcpy(out, result, state->out_bytes);
  return status;
}

static inline primefft_status execute(const mkl_state *state, bool backward, const void *in, void *out, void *scratch) {
  if (__builtin_expect(in == out || is_misaligned((uintptr_t)in | (uintptr_t)out), 0))
    return execute_on_copies(state, in, out, scratch);
  return run(state, backward, in, out);
}

static primefft_status execute_forward(const void *state, const void *in, void *out, void *scratch) {
  return execute(state, false, in, out, scratch);
}

static primefft_status execute_backward(const void *state, const void *in, void *out, void *scratch) {
  return execute(state, true, in, out, scratch);
}

/* The distances between rows, in elements of each side: reals or complex numbers. Newer releases name the sides by
 * their domain, and older ones as input and output. */
static MKL_LONG set_batch(const primefft_problem *problem, DFTI_DESCRIPTOR_HANDLE descriptor) {
  const MKL_LONG n = (MKL_LONG)problem->n, bins = peer_is_real(problem) ? n / 2 + 1 : n;
  MKL_LONG status = DftiSetValue(descriptor, DFTI_NUMBER_OF_TRANSFORMS, (MKL_LONG)problem->batch);
#if INTEL_MKL_VERSION >= 20260000
  if (!status) status = DftiSetValue(descriptor, DFTI_FWD_DISTANCE, n);
  if (!status) status = DftiSetValue(descriptor, DFTI_BWD_DISTANCE, bins);
#else
  if (!status) status = DftiSetValue(descriptor, DFTI_INPUT_DISTANCE, problem->transform == PRIMEFFT_C2R ? bins : n);
  if (!status) status = DftiSetValue(descriptor, DFTI_OUTPUT_DISTANCE, problem->transform == PRIMEFFT_C2R ? n : bins);
#endif
  return status;
}

static MKL_LONG commit(const primefft_problem *problem, DFTI_DESCRIPTOR_HANDLE *descriptor) {
  const MKL_LONG n = (MKL_LONG)problem->n;
  const enum DFTI_CONFIG_VALUE domain = peer_is_real(problem) ? DFTI_REAL : DFTI_COMPLEX;
  MKL_LONG status = problem->precision == PRIMEFFT_F32 ? DftiCreateDescriptor(descriptor, DFTI_SINGLE, domain, 1, n)
                                                       : DftiCreateDescriptor(descriptor, DFTI_DOUBLE, domain, 1, n);
  if (!status) status = DftiSetValue(*descriptor, DFTI_PLACEMENT, DFTI_NOT_INPLACE);
  if (!status && domain == DFTI_REAL)
    status = DftiSetValue(*descriptor, DFTI_CONJUGATE_EVEN_STORAGE, DFTI_COMPLEX_COMPLEX);
  if (!status && problem->batch > 1) status = set_batch(problem, *descriptor);
  return status ? status : DftiCommitDescriptor(*descriptor);
}

/* The code path that MKL picked for this processor, which it names in a sentence. */
static const char *instruction_set(void) {
  MKLVersion about;
  mkl_get_version(&about);
  if (strstr(about.Processor, "AVX10")) return "avx10";
  if (strstr(about.Processor, "AVX-512")) return "avx512";
  if (strstr(about.Processor, "AVX2")) return "avx2";
  return strstr(about.Processor, "SSE4.2") ? "sse4.2" : NULL;
}

static void destroy(void *opaque) {
  mkl_state *state = opaque;
  if (state->descriptor) (void)DftiFreeDescriptor(&state->descriptor);
  free(state);
}

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance) {
  mkl_state *state = malloc(sizeof *state);
  if (!state) return PRIMEFFT_OUT_OF_MEMORY;
  *state = (mkl_state){.backward = problem->transform == PRIMEFFT_BACKWARD || problem->transform == PRIMEFFT_C2R,
                       .in_bytes = peer_input_bytes(problem),
                       .out_bytes = peer_output_bytes(problem)};
  const MKL_LONG status = commit(problem, &state->descriptor);
  if (status != DFTI_NO_ERROR) {
    peer_note(instance, "%s", DftiErrorMessage(status));
    destroy(state);
    if (DftiErrorClass(status, DFTI_MEMORY_ERROR)) return PRIMEFFT_OUT_OF_MEMORY;
    return DftiErrorClass(status, DFTI_UNIMPLEMENTED) ? PRIMEFFT_UNSUPPORTED : PRIMEFFT_FAILED;
  }
  instance->execute = state->backward ? execute_backward : execute_forward;
  instance->state = state;
  instance->scratch_bytes = peer_whole_lines(state->in_bytes) + state->out_bytes;
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  instance->isa = instruction_set();
  instance->error_bound = intel_error_bound(problem);
  (void)snprintf(instance->description, sizeof instance->description, "DFTI(%zu, %s)", problem->n,
                 peer_is_real(problem) ? "real" : "complex");
  peer_note_cap(problem, instance);
  return PRIMEFFT_OK;
}

/* The harness asks for this before it plans, so loading MKL's kernels is no part of the first plan's time. */
static const char *version(void) {
  static _Thread_local char text[32];
  MKLVersion about;
  mkl_get_version(&about);
  (void)snprintf(text, sizeof text, "mkl-%d.%d", about.MajorVersion, about.UpdateVersion);
  return text;
}

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                           .flags = PRIMEFFT_BACKEND_PEER,
                                           .name = "mkl",
                                           .summary = "Intel oneMKL, on one thread; any length",
                                           .plan = plan,
                                           .destroy = destroy,
                                           .version = version};
  return index == 0 ? &backend : NULL;
}
