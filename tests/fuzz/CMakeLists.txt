# The libFuzzer targets, as a project of their own: they need Clang, and none of the library. scripts/fuzz.sh runs them.
cmake_minimum_required(VERSION 3.20)
project(primefft_fuzz LANGUAGES C)
find_package(Iconv REQUIRED)
set(CMAKE_C_STANDARD 11)
add_compile_options(-O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)

set(harness ${PROJECT_SOURCE_DIR}/../../harness)
set(sources sweep/length_set.c sweep/list_marks.c sweep/size_file.c sweep/sizes.c results/csv_read.c
            results/csv_value.c results/csv_write.c results/row.c results/table_index.c support/input_file.c
            support/numbers.c support/records.c support/size_list.c support/suggestion.c support/text.c)
list(TRANSFORM sources PREPEND ${harness}/)
# Trial division has nothing to find, and tracing its comparisons would take most of the time.
set_source_files_properties(${harness}/support/numbers.c PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)
add_library(readers STATIC ${sources} scratch_file.c)
target_compile_definitions(readers PUBLIC _GNU_SOURCE)
target_include_directories(readers PUBLIC ${harness} ${harness}/../algorithms/include)
target_link_libraries(readers PUBLIC Iconv::Iconv m)
foreach(target results sizes)
  add_executable(fuzz_${target} fuzz_${target}.c)
  target_link_libraries(fuzz_${target} PRIVATE readers)
endforeach()
