# Tests of `pfa` and `wfta` beyond those that tests/library gives every backend.
primefft_test(coprime_counts SOURCES test_counts.c LIBRARIES counts_testing)
primefft_test(coprime_lengths SOURCES test_lengths.c LIBRARIES library_testing)
