/* IPP's ippsDFT functions in one precision. They take any length, and run IPP's FFT at powers of two. Their CCS format
 * is our n/2 + 1 bins. IPP has no batches, so a batch is the loop over rows that its users would write. */
#include "ipp_adapter.h"

#include <ipp.h>
#include <stdlib.h>

#include "peer.h"

#if PF_BITS == 64
#define REAL(name) ippsDFT##name##_64f
#define COMPLEX(name) ippsDFT##name##_64fc
#define PLAN pf_ipp_plan_f64
#else
#define REAL(name) ippsDFT##name##_32f
#define COMPLEX(name) ippsDFT##name##_32fc
#define PLAN pf_ipp_plan_f32
#endif

/* The scratch holds IPP's work buffer, then a copy of one row for a call in place. */
typedef struct ipp_state {
  size_t rows, in_row_bytes, out_row_bytes, work_bytes;
  primefft_transform transform;
  _Alignas(PRIMEFFT_SCRATCH_ALIGNMENT) unsigned char spec[];
} ipp_state;

static inline IppStatus run(const ipp_state *state, primefft_transform transform, const void *in, void *out,
                            void *work) {
  const void *spec = state->spec;
  switch (transform) {
  case PRIMEFFT_R2C: return REAL(Fwd_RToCCS)(in, out, spec, work);
  case PRIMEFFT_C2R: return REAL(Inv_CCSToR)(in, out, spec, work);
  case PRIMEFFT_BACKWARD: return COMPLEX(Inv_CToC)(in, out, spec, work);
  default: return COMPLEX(Fwd_CToC)(in, out, spec, work);
  }
}

__attribute__((noinline)) static primefft_status execute_rows(const void *opaque, const void *in, void *out,
                                                              void *scratch) {
  const ipp_state *state = opaque;
  for (size_t row = 0; row < state->rows; row++) {
    const void *source = (const char *)in + row * state->in_row_bytes;
    if (in == out) source = memcpy((char *)scratch + state->work_bytes, source, state->in_row_bytes);
    if (run(state, state->transform, source, (char *)out + row * state->out_row_bytes, scratch) != ippStsNoErr)
      return PRIMEFFT_FAILED;
  }
  return PRIMEFFT_OK;
}

/* One transform is a test and a call. Planning picks one of the four copies below. */
static inline primefft_status execute_one(const void *state, primefft_transform transform, const void *in, void *out,
                                          void *scratch) {
  if (__builtin_expect(in == out, 0)) return execute_rows(state, in, out, scratch);
  return run(state, transform, in, out, scratch) == ippStsNoErr ? PRIMEFFT_OK : PRIMEFFT_FAILED;
}

static primefft_status execute_forward(const void *state, const void *in, void *out, void *scratch) {
  return execute_one(state, PRIMEFFT_FORWARD, in, out, scratch);
}

static primefft_status execute_backward(const void *state, const void *in, void *out, void *scratch) {
  return execute_one(state, PRIMEFFT_BACKWARD, in, out, scratch);
}

static primefft_status execute_r2c(const void *state, const void *in, void *out, void *scratch) {
  return execute_one(state, PRIMEFFT_R2C, in, out, scratch);
}

static primefft_status execute_c2r(const void *state, const void *in, void *out, void *scratch) {
  return execute_one(state, PRIMEFFT_C2R, in, out, scratch);
}

/* ippAlgHintFast gives the same bits in the same time (IPP 2026.1, complex f64, ten primes to 4099). */
static IppStatus initialise(const primefft_problem *problem, void *spec, size_t setup_bytes) {
  Ipp8u *setup = aligned_alloc(PRIMEFFT_SCRATCH_ALIGNMENT, peer_whole_lines(setup_bytes + 1));
  if (!setup) return ippStsMemAllocErr;
  const int n = (int)problem->n;
  const IppStatus status = peer_is_real(problem)
                               ? REAL(Init_R)(n, IPP_FFT_NODIV_BY_ANY, ippAlgHintNone, spec, setup)
                               : COMPLEX(Init_C)(n, IPP_FFT_NODIV_BY_ANY, ippAlgHintNone, spec, setup);
  free(setup);
  return status;
}

int PLAN(const primefft_problem *problem, primefft_instance *instance) {
  int spec_bytes = 0, setup_bytes = 0, work_bytes = 0;
  IppStatus status = (peer_is_real(problem) ? REAL(GetSize_R) : COMPLEX(GetSize_C))(
      (int)problem->n, IPP_FFT_NODIV_BY_ANY, ippAlgHintNone, &spec_bytes, &setup_bytes, &work_bytes);
  if (status != ippStsNoErr) return status;
  if (spec_bytes < 0 || setup_bytes < 0 || work_bytes < 0) return ippStsSizeErr;

  const size_t state_bytes = sizeof(ipp_state) + peer_whole_lines((size_t)spec_bytes);
  ipp_state *state = aligned_alloc(PRIMEFFT_SCRATCH_ALIGNMENT, state_bytes);
  if (!state) return ippStsMemAllocErr;
  *state = (ipp_state){.rows = problem->batch,
                       .in_row_bytes = peer_input(problem).bytes / problem->batch,
                       .out_row_bytes = peer_output(problem).bytes / problem->batch,
                       .work_bytes = peer_whole_lines((size_t)work_bytes),
                       .transform = problem->transform};
  status = initialise(problem, state->spec, (size_t)setup_bytes);
  if (status != ippStsNoErr) {
    free(state);
    return status;
  }

  static primefft_execute_function *const single[] = {[PRIMEFFT_FORWARD] = execute_forward,
                                                      [PRIMEFFT_BACKWARD] = execute_backward,
                                                      [PRIMEFFT_R2C] = execute_r2c,
                                                      [PRIMEFFT_C2R] = execute_c2r};
  instance->execute = problem->batch > 1 ? execute_rows : single[problem->transform];
  instance->state = state;
  instance->state_bytes = state_bytes;
  instance->scratch_bytes = state->work_bytes + (peer_is_real(problem) ? 0 : state->in_row_bytes);
  instance->flags = PRIMEFFT_INSTANCE_WHOLE_BATCH;
  return ippStsNoErr;
}
