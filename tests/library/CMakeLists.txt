# Tests of libprimefft and the peers. cases.h says how to run one backend alone.
find_package(Threads REQUIRED)
find_path(MPFR_INCLUDE_DIR mpfr.h REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)

# library_testing(<target> <definitions for cases.c>...) makes what the tests share.
function(library_testing target)
  add_library(${target} STATIC EXCLUDE_FROM_ALL cases.c impulses.c layouts.c promises.c remote.c samples.c trial.c
              workloads.c $<$<PLATFORM_ID:Linux>:workers.c>)
  target_include_directories(${target} PUBLIC .. ${PROJECT_SOURCE_DIR}/algorithms)
  target_include_directories(${target} SYSTEM PUBLIC ${CMOCKA_INCLUDE_DIR})
  target_link_libraries(${target} PUBLIC primefft_internal primefft_reference ${CMOCKA_LIBRARY} ${CMAKE_DL_LIBS}
                                         Threads::Threads)
  target_compile_definitions(${target} PRIVATE ${ARGN})
endfunction()

set(peer_plugins "")
if(TARGET peer_plugins)
  get_property(peers TARGET peer_plugins PROPERTY PEERS)
  foreach(peer ${peers})
    string(APPEND peer_plugins "\"$<TARGET_FILE:${peer}>\",")
  endforeach()
endif()
library_testing(library_testing "PEER_PLUGINS=${peer_plugins}" SANITIZED=$<BOOL:${PRIMEFFT_SANITIZE}>
                RACE_ISA=PRIMEFFT_ISA_BEST)
if(TARGET peer_plugins)
  add_dependencies(library_testing peer_plugins)
endif()

# library_test(<name> [<libraries>])
function(library_test name)
  primefft_test(library_${name} SOURCES test_${name}.c LIBRARIES library_testing ${ARGN})
endfunction()

library_test(properties)
library_test(interface)
library_test(problems)
library_test(trial)
library_test(threads)
library_test(bits)
library_test(math ${MPFR_LIBRARY})
target_include_directories(test_library_math SYSTEM PRIVATE ${MPFR_INCLUDE_DIR})

# The longest program is run once for each of its tests, so that they spread over the cores. They start first.
primefft_test_program(library_transforms SOURCES test_transforms.c LIBRARIES library_testing)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS test_transforms.c)
file(READ test_transforms.c source)
string(REGEX MATCHALL "CASE_TEST[(][a-z0-9_]+" parts "${source}")
list(TRANSFORM parts REPLACE ".*[(]" "")
foreach(part ${parts})
  add_test(NAME library_transforms.${part} COMMAND test_library_transforms "" ${part})
  set_tests_properties(library_transforms.${part} PROPERTIES COST 100)
endforeach()

if(TARGET peer_fftw)
  library_test(peers)
  # Sanitizers do not change the arithmetic.
  if(NOT PRIMEFFT_SANITIZE)
    library_test(accuracy)
  endif()
endif()

if(PRIMEFFT_HARNESS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  primefft_test(library_huge_pages SOURCES test_huge_pages.c LIBRARIES harness_test_support)
  # Beside the program, where it finds the peers.
  set_target_properties(test_library_huge_pages PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()

# These count the process's threads.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  library_test(pool)
  target_link_options(test_library_pool PRIVATE LINKER:--wrap=pthread_create)
  if(TARGET peer_fftw)
    library_test(peer_threads)
  endif()
endif()

if(NOT PRIMEFFT_SANITIZE)
  include(races.cmake)
endif()

# Apple's linker has no --wrap.
if(NOT APPLE)
  library_test(memory)
  foreach(function malloc calloc realloc aligned_alloc posix_memalign free)
    target_link_options(test_library_memory PRIVATE LINKER:--wrap=${function})
  endforeach()
endif()

# The runner is for another processor (see tests/neon). This copy is for the linter, and for trying the pipes.
add_executable(trial_runner EXCLUDE_FROM_ALL runner.c)
target_link_libraries(trial_runner PRIVATE library_testing)
