/* The complex forward DFT in long double that the reference is built on. It comes from FFTW, which is GPL, so the
 * primefft program loads it as a shared object (measure/reference_loader.c). Only tests link it directly. */
#ifndef PRIMEFFT_LONG_DFT_H
#define PRIMEFFT_LONG_DFT_H

#include "primefft.h"

typedef long double long_complex[2];

typedef struct long_dft {
  /* Plans the transform of these n numbers, in place, without touching them. NULL when memory runs out. */
  void *(*plan)(size_t n, long_complex *data);
  void (*execute)(void *plan);
  void (*destroy)(void *plan);
} long_dft;

/* The one symbol that the shared object exports. In the program it loads that, or returns NULL after a message. */
PRIMEFFT_API const long_dft *primefft_long_dft(void);

#endif
