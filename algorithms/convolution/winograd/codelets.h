/* The codelets of the loops: generated straight-line code for the innermost modules of a nest, which run in registers
 * together with their products. X(threes, twos, size, products) stands for that many D3 around that many D2
 * (modules.h). These are all the nests that end in D2, up to the largest size; sizes 16 and 18 measured no faster, as
 * they spill registers. across_kernel.h tells the codelets apart by their sizes, so a new one must be added there
 * too. */
#ifndef PF_WINOGRAD_CODELETS_H
#define PF_WINOGRAD_CODELETS_H

#define PF_EACH_CODELET(X) X(0, 0, 1, 1) X(0, 1, 2, 3) X(0, 2, 4, 9) X(0, 3, 8, 27) X(1, 1, 6, 15) X(1, 2, 12, 45)

enum { PF_MAX_CODELET_THREES = 1, PF_MAX_CODELET_TWOS = 3, PF_MAX_CODELET_SIZE = 12, PF_MAX_CODELET_PRODUCTS = 45 };

#endif
