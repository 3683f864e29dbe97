/* Facts about the computer that runs the benchmark. */
#ifndef HARNESS_MACHINE_H
#define HARNESS_MACHINE_H

#include <stddef.h>

const char *machine_cpu_name(void);

/* The logical cores that this thread may run on, and that a container's quota lets it keep busy. At least 1. */
size_t machine_usable_cores(void);

/* Physical memory; infinite when it is not known. */
double machine_memory_bytes(void);

/* "scalar, avx2": the instruction sets that the library runs here. The caller frees it. */
char *machine_instruction_sets(void);

#endif
