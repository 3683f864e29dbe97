/* Written by scripts/fit-cost-model.sh: nominal nanoseconds for each pf_direct_work, in f64 and in f32. */
static const float fitted_weights[][2][PF_DIRECT_WORK_KINDS] = {
    [PRIMEFFT_ISA_SCALAR] =
        {
            {32.4F, 3.93F, 2.11F, 0.224F, 61.9F, 1.74F, 1.04F, 0.00F},
            {51.7F, 2.64F, 2.41F, 0.104F, 60.7F, 2.53F, 0.653F, 0.00F},
        },
    [PRIMEFFT_ISA_AVX2] =
        {
            {28.5F, 2.52F, 0.722F, 0.0805F, 58.0F, 1.73F, 0.401F, 0.105F},
            {21.6F, 1.71F, 0.883F, 0.0905F, 45.3F, 1.35F, 0.416F, 0.166F},
        },
    [PRIMEFFT_ISA_AVX512] =
        {
            {25.9F, 0.770F, 1.01F, 0.358F, 62.8F, 0.565F, 0.483F, 0.656F},
            {25.8F, 1.23F, 0.838F, 0.402F, 55.5F, 2.29F, 0.230F, 0.526F},
        },
    [PRIMEFFT_ISA_NEON] =
        {
            {28.5F, 2.52F, 0.722F, 0.0805F, 58.0F, 1.73F, 0.401F, 0.105F},
            {21.6F, 1.71F, 0.883F, 0.0905F, 45.3F, 1.35F, 0.416F, 0.166F},
        },
};
