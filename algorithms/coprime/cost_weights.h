/* Written by scripts/fit-cost-model.sh: nominal nanoseconds for each pf_pfa_work, in f64 and in f32. */
static const float fitted_weights[][2][PF_PFA_WORK_KINDS] = {
    [PRIMEFFT_ISA_SCALAR] =
        {
            {15.5F, 0.00F, 0.361F, 1.05F, 0.200F, 0.694F, 0.00F, 3.64F},
            {13.5F, 0.00F, 0.429F, 1.01F, 0.200F, 0.471F, 0.00F, 1.66F},
        },
    [PRIMEFFT_ISA_AVX2] =
        {
            {19.4F, 1.66F, 1.73F, 0.263F, 0.165F, 0.570F, 0.421F, 3.29F},
            {29.2F, 1.28F, 1.90F, 0.284F, 0.195F, 1.58F, 0.770F, 4.72F},
        },
    [PRIMEFFT_ISA_AVX512] =
        {
            {25.1F, 1.38F, 1.59F, 0.424F, 0.0640F, 0.458F, 0.608F, 5.33F},
            {35.2F, 1.25F, 1.72F, 0.448F, 0.00F, 3.07F, 0.674F, 9.53F},
        },
    [PRIMEFFT_ISA_NEON] =
        {
            {19.4F, 1.66F, 1.73F, 0.263F, 0.165F, 0.570F, 0.421F, 3.29F},
            {29.2F, 1.28F, 1.90F, 0.284F, 0.195F, 1.58F, 0.770F, 4.72F},
        },
};
