/* `winograd-min`: Winograd's minimum-multiply DFT (1978) at a prime length N. As in rader_winograd.c, Rader's
 * convolution is a product of polynomials in s, which is reduced by each cyclotomic factor of s^(N - 1) - 1. But here
 * each remainder goes through one Toom-Cook module: it is evaluated at small rational points, multiplied there, and
 * interpolated. A factor of degree k takes 2k - 1 products, and all other constants are rational. Interpolation loses
 * digits as k grows, which is what limits N.
 *
 *     the modules and their constants       convolution/winograd/modules.c, constants.c
 *     short lengths, as generated code      generator/winograd.c, convolution/winograd/straight_kernel.c
 *     longer ones, as loops                 convolution/winograd/minimal.c, minimal_kernel.h */
#include "conversions/conversions.h"
#include "convolution/winograd/engine.h"
#include "core/backend.h"

static primefft_status plan(pf_planner *planner) {
  planner->counts_rationals = true;
  return pf_plan_rader(planner, pf_winograd_minimal_engine);
}

PF_BACKEND(winograd_min, plan, "winograd-min", 0,
           "Winograd's minimum-multiply DFT; primes to 47, 61 and 67, where the error stays under 1e-6");
