/* MKL's threads, set up for a benchmark. */
#ifndef PF_MKL_THREADS_H
#define PF_MKL_THREADS_H

/* From now on MKL uses one thread, except where mkl_set_num_threads_local() asks for more. It starts none yet. */
void pf_mkl_prepare_threads(void);

#endif
