/* Prints programs as C over an abstract type. A kernel defines the macros below and includes the file, which
 * undefines them at its end, so the same text can be compiled for several types: one complex number in a register,
 * or lanes across transforms. Only those that the programs use are needed.
 *
 *   Z_FUNCTION(name)                the head of a function without a result, with the parameters that the hooks use
 *   Z_TYPE                          a value
 *   Z_LOAD(slot), Z_STORE(slot, z)  every load comes before any store, so a program may run in place
 *   Z_REAL(c), Z_RATIONAL(c)        a factor from a double literal, evaluated once for each product
 *   Z_TWIN(c, d)                    a factor from two literals
 *   Z_TABLE(index)                  a factor from the kernel's table
 *   Z(operation)                    the name of a function, as in simd/pair.h; s is a factor:
 *       add(a, b), sub(a, b), neg(a), times_i(a), scale(s, b),
 *       add_scaled(a, s, b) = a + s b,   sub_scaled(a, s, b) = a - s b,   scaled_sub(s, b, a) = s b - a */
#ifndef PF_GENERATOR_EMIT_H
#define PF_GENERATOR_EMIT_H

#include <stdio.h>

#include "generator/program.h"

/* Starts the file `name` in `directory`. This and gen_close() exit with a message when the file cannot be written. */
FILE *gen_open(const char *directory, const char *name);

/* Schedules the program, prints it as a function, and leaves it empty. The name is given as to printf(). */
__attribute__((format(printf, 3, 4))) void gen_emit(FILE *file, gen_program *program, const char *name, ...);

void gen_close(FILE *file);

#endif
