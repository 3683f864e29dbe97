/* Template: the entries of one RADIX in a pf_fft_tree_table. */
#if HAS_SPLIT(RADIX) && RADIX != 1
.split[RADIX] = NAME(split),
#endif
#if HAS_RADIX(RADIX) && RADIX != 1
    .merge[RADIX] = NAME(merge),
#endif
#if HAS_RADIX(RADIX)
    .inner[RADIX] = NAME(inner), .column_inner[RADIX] = NAME(COLUMN_INNER),
#endif
#if LANES > 1 && RADIX >= 2 && RADIX <= 8
    .split_lanes[RADIX] = NAME(split_lanes), .merge_lanes[RADIX] = NAME(merge_lanes),
#endif
