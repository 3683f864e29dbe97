/* Builds the stages of a Winograd scheme (convolution/winograd/scheme.h) into straight-line programs. */
#ifndef PF_GENERATOR_WINOGRAD_H
#define PF_GENERATOR_WINOGRAD_H

#include "convolution/winograd/scheme.h"
#include "generator/program.h"

/* value = A x for the Kronecker product of the digits' modules, depth first. */
void gen_expand(gen_program *program, const pf_digit *digit, size_t digits, const gen_value *x, gen_value *value);

/* y = the forward DFT of x, for a prime n, by Rader's conversion. */
void gen_prime_dft(gen_program *program, size_t n, pf_method method, const gen_value *x, gen_value *y);

/* The same when n = 3 mod 4, where each block with real constants has a *twin* with imaginary ones and the same nest. A
 * value of the program holds one complex number of each. It loads and stores slot 0 and one of every k and n - k, and
 * the kernel does the axis of length 2:
 *   loading 0 gives (x(0), 0), and k gives (x(n - k) + x(k), x(n - k) - x(k));
 *   storing (a, b) at 0 sets X(0) = x(0) + a, and at k sets X(k) = a - i b and X(n - k) = a + i b. */
void gen_twin_dft(gen_program *program, size_t n);

#endif
