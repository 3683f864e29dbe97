/* `chirpz-winograd`: the chirp-z conversion (chirpz.c) at any length N, with its convolution done by Winograd's method
 * on a cyclic length of at least 2N - 2. rader_winograd.c explains that method and names the files where it runs.
 * convolution/winograd/engine.c picks the cyclic length. */
#include "conversions/conversions.h"
#include "convolution/winograd/engine.h"
#include "core/backend.h"

static primefft_status plan(pf_planner *planner) { return pf_plan_chirpz(planner, pf_winograd_engine); }

PF_BACKEND(chirpz_winograd, plan, "chirpz-winograd", 0,
           "the chirp-z conversion on nested Winograd modules; any length to 2049");
