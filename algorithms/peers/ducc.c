/* The peer `ducc`: the FFT of ducc0, the successor of pocketfft, compiled for the processor that builds it. */
#include "ducc_adapter.h"
#include "peer.h"

static primefft_status plan(const primefft_problem *problem, primefft_instance *instance) {
  const pf_ducc_adapter *adapter = problem->precision == PRIMEFFT_F32 ? &pf_ducc_f32 : &pf_ducc_f64;
  const primefft_status status = adapter->plan(problem, instance);
  if (status == PRIMEFFT_OK) peer_note_cap(problem, instance);
  return status;
}

static void destroy(void *state) { (*(const pf_ducc_adapter **)state)->destroy(state); }

static const char *version(void) { return DUCC_VERSION; }

const primefft_backend *primefft_plugin(size_t index) {
  static const primefft_backend backend = {.interface_version = PRIMEFFT_INTERFACE_VERSION,
                                           .flags = PRIMEFFT_BACKEND_PEER | PRIMEFFT_BACKEND_LAYOUTS |
                                                    PRIMEFFT_BACKEND_THREADS,
                                           .name = "ducc",
                                           .summary = "ducc0, the successor of pocketfft; any length",
                                           .plan = plan,
                                           .destroy = destroy,
                                           .version = version};
  return index == 0 ? &backend : NULL;
}
