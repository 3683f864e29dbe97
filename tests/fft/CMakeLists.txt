# Tests of the FFT engine, `direct` and `auto` beyond those that tests/library gives every backend.
primefft_test(fft_decompositions SOURCES test_decompositions.c LIBRARIES library_testing)
primefft_test(fft_plans SOURCES test_plans.c LIBRARIES library_testing)
primefft_test(fft_root_vectors SOURCES test_root_vectors.c LIBRARIES library_testing)
