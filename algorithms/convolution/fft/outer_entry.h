/* Template: the entry of one RADIX in a pf_fft_outer_table. */
#if HAS_OUTER(RADIX)
[RADIX] = {NAME(enter), NAME(leave)},
#endif
