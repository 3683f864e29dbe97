# Tests of the Winograd engine and the generator.
add_library(counts_testing STATIC EXCLUDE_FROM_ALL measure.c published.c)
target_compile_definitions(counts_testing PUBLIC PROJECT_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(counts_testing PUBLIC library_testing)

primefft_test(winograd_batches SOURCES test_batches.c LIBRARIES library_testing)
primefft_test(winograd_counts SOURCES test_counts.c LIBRARIES counts_testing)
primefft_test(winograd_engine SOURCES test_engine.c LIBRARIES counts_testing)
primefft_test(winograd_generator SOURCES test_generator.c LIBRARIES primefft_generator)
