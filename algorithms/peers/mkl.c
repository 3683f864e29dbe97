/* The peer `mkl`: the DFTI interface of Intel's oneMKL. One descriptor does a whole batch, with its layout and threads.
 *
 * It is committed for out-of-place use, and MKL's kernels differ with the alignment. So, as for FFTW, a call on other
 * than two aligned arrays copies them through the scratch. The benchmark never does that. */
#include <mkl_dfti.h>
#include <mkl_service.h>
#include <mkl_version.h>
#include <stdlib.h>

#include "intel.h"
#include "mkl_threads.h"

typedef struct mkl_state {
  DFTI_DESCRIPTOR_HANDLE descriptor;
  bool backward;
  int threads;
  peer_layout in, out;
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
  void *result = scratch + peer_whole_lines(state->in.bytes);
  const primefft_status status = run(state, state->backward, peer_copy(&state->in, scratch, in), result);
  (void)peer_copy(&state->out, out, result);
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

static primefft_status execute_with_threads(const void *opaque, const void *in, void *out, void *scratch) {
  const mkl_state *state = opaque;
  const int before = mkl_set_num_threads_local(state->threads);
  const primefft_status status = execute(state, state->backward, in, out, scratch);
  (void)mkl_set_num_threads_local(before);
  return status;
}

/* In elements of each side: reals or complex numbers. Newer releases name the sides by their domain, and older ones as
 * input and output. A list of strides begins with an offset. */
static MKL_LONG set_layout(const mkl_state *state) {
#if INTEL_MKL_VERSION >= 20260000
  static const enum DFTI_CONFIG_PARAM strides[] = {DFTI_FWD_STRIDES, DFTI_BWD_STRIDES};
  static const enum DFTI_CONFIG_PARAM distances[] = {DFTI_FWD_DISTANCE, DFTI_BWD_DISTANCE};
  const size_t input_side = state->backward;
#else
  static const enum DFTI_CONFIG_PARAM strides[] = {DFTI_INPUT_STRIDES, DFTI_OUTPUT_STRIDES};
  static const enum DFTI_CONFIG_PARAM distances[] = {DFTI_INPUT_DISTANCE, DFTI_OUTPUT_DISTANCE};
  const size_t input_side = 0;
#endif
  MKL_LONG status = DftiSetValue(state->descriptor, DFTI_NUMBER_OF_TRANSFORMS, (MKL_LONG)state->in.rows);
  for (size_t side = 0; side < 2 && !status; side++) {
    const peer_layout *layout = side == input_side ? &state->in : &state->out;
    const MKL_LONG steps[] = {0, (MKL_LONG)layout->stride};
    if (layout->stride > 1) status = DftiSetValue(state->descriptor, strides[side], steps);
    if (!status && layout->rows > 1)
      status = DftiSetValue(state->descriptor, distances[side], (MKL_LONG)layout->distance);
  }
  return status;
}

static MKL_LONG commit(const primefft_problem *problem, mkl_state *state) {
  DFTI_DESCRIPTOR_HANDLE *descriptor = &state->descriptor;
  const MKL_LONG n = (MKL_LONG)problem->n;
  const enum DFTI_CONFIG_VALUE domain = peer_is_real(problem) ? DFTI_REAL : DFTI_COMPLEX;
  MKL_LONG status = problem->precision == PRIMEFFT_F32 ? DftiCreateDescriptor(descriptor, DFTI_SINGLE, domain, 1, n)
                                                       : DftiCreateDescriptor(descriptor, DFTI_DOUBLE, domain, 1, n);
  if (!status) status = DftiSetValue(*descriptor, DFTI_PLACEMENT, DFTI_NOT_INPLACE);
  if (!status && domain == DFTI_REAL)
    status = DftiSetValue(*descriptor, DFTI_CONJUGATE_EVEN_STORAGE, DFTI_COMPLEX_COMPLEX);
  if (!status) status = set_layout(state);
  if (!status) status = DftiSetValue(*descriptor, DFTI_THREAD_LIMIT, (MKL_LONG)state->threads);
  if (!status) status = DftiCommitDescriptor(*descriptor);

  /* It may have chosen fewer. */
  MKL_LONG threads = 0;
  if (!status) status = DftiGetValue(*descriptor, DFTI_THREAD_LIMIT, &threads);
  if (threads >= 1 && threads < state->threads) state->threads = (int)threads;
  return status;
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
  pf_mkl_prepare_threads();
  mkl_state *state = malloc(sizeof *state);
  if (!state) return PRIMEFFT_OUT_OF_MEMORY;
  *state = (mkl_state){.backward = problem->transform == PRIMEFFT_BACKWARD || problem->transform == PRIMEFFT_C2R,
                       .threads = peer_threads(problem),
                       .in = peer_input(problem),
                       .out = peer_output(problem)};
  /* A descriptor keeps to the threads that were allowed when it was made. */
  const int before = mkl_set_num_threads_local(state->threads);
  const MKL_LONG status = commit(problem, state);
  (void)mkl_set_num_threads_local(before);
  if (status != DFTI_NO_ERROR) {
    peer_note(instance, "%s", DftiErrorMessage(status));
    destroy(state);
    if (DftiErrorClass(status, DFTI_MEMORY_ERROR)) return PRIMEFFT_OUT_OF_MEMORY;
    return DftiErrorClass(status, DFTI_UNIMPLEMENTED) ? PRIMEFFT_UNSUPPORTED : PRIMEFFT_FAILED;
  }
  instance->execute = state->backward ? execute_backward : execute_forward;
  if (state->threads > 1) instance->execute = execute_with_threads;
  instance->state = state;
  instance->scratch_bytes = peer_whole_lines(state->in.bytes) + state->out.bytes;
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  instance->isa = instruction_set();
  if (!instance->isa) peer_note(instance, "MKL runs its generic kernels on this processor");
  instance->error_bound = intel_error_bound(problem);
  (void)snprintf(instance->description, sizeof instance->description, "DFTI(%zu, %s)", problem->n,
                 peer_is_real(problem) ? "real" : "complex");
  peer_describe_threads(instance, state->threads);
  peer_note_cap(problem, instance);
  return PRIMEFFT_OK;
}

/* The harness asks for this before it plans, so loading MKL's kernels is no part of the first plan's time. */
static const char *version(void) {
  static _Thread_local char text[32];
  pf_mkl_prepare_threads();
  MKLVersion about;
  mkl_get_version(&about);
  (void)snprintf(text, sizeof text, "mkl-%d.%d", about.MajorVersion, about.UpdateVersion);
  return text;
}

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                           .flags = PRIMEFFT_BACKEND_PEER | PRIMEFFT_BACKEND_LAYOUTS |
                                                    PRIMEFFT_BACKEND_THREADS,
                                           .name = "mkl",
                                           .summary = "Intel oneMKL; any length",
                                           .plan = plan,
                                           .destroy = destroy,
                                           .version = version};
  return index == 0 ? &backend : NULL;
}
