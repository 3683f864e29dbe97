# The tests with threads under ThreadSanitizer: the target `race_tests`, and `ctest -C races -L races`.
#
# A whole build for it would take minutes. But all targets of a kernel come from one source, so only the code that is
# compiled once and the kernels of one instruction set are compiled again. The rest comes from this build's library.
set(race_isa scalar)
foreach(isa neon avx2)
  if(TARGET primefft_${isa}_f64_timed)
    set(race_isa ${isa})
  endif()
endforeach()
set(race_options -fsanitize=thread -g1)

set(race_objects "")
foreach(part common ${race_isa}_f64_timed ${race_isa}_f32_timed)
  get_target_property(sources primefft_${part} SOURCES)
  list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/algorithms/)
  add_library(races_${part} OBJECT EXCLUDE_FROM_ALL ${sources})
  foreach(property COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES PRECOMPILE_HEADERS)
    get_property(value TARGET primefft_${part} PROPERTY ${property})
    set_property(TARGET races_${part} PROPERTY ${property} "${value}")
  endforeach()
  target_compile_options(races_${part} PRIVATE ${race_options})
  if(NOT part STREQUAL common)
    target_compile_definitions(races_${part} PRIVATE PF_QUICK_BUILD)
    target_compile_options(races_${part} PRIVATE -Og -fno-inline)
  endif()
  add_dependencies(races_${part} primefft_${part}) # for the generated headers
  list(APPEND race_objects races_${part})
endforeach()

string(TOUPPER ${race_isa} race_isa)
library_testing(races_testing PEER_PLUGINS= SANITIZED=1 RACE_ISA=PRIMEFFT_ISA_${race_isa})
target_compile_options(races_testing INTERFACE ${race_options})
target_link_options(races_testing INTERFACE -fsanitize=thread)
set_target_properties(races_testing ${race_objects} PROPERTIES EXPORT_COMPILE_COMMANDS OFF) # linted already

add_custom_target(race_tests)

# race_test(<name> <source> [<arguments>])
function(race_test name source)
  add_executable(races_${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(races_${name} PRIVATE ${race_objects} races_testing m)
  if(source MATCHES "^test_")
    set_target_properties(races_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  endif()
  add_dependencies(race_tests races_${name})
  add_test(NAME races_${name} CONFIGURATIONS races
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/fixed-addresses.sh $<TARGET_FILE:races_${name}> ${ARGN})
  set_tests_properties(races_${name} PROPERTIES LABELS races ENVIRONMENT "TSAN_OPTIONS=halt_on_error=1 atexit_sleep_ms=0")
endfunction()

race_test(transforms test_transforms.c all *_on_threads)
race_test(threads test_threads.c)
if(TARGET test_library_pool)
  race_test(pool test_pool.c)
  target_link_options(races_pool PRIVATE LINKER:--wrap=pthread_create)
endif()
race_test(are_found race.c)
set_tests_properties(races_are_found PROPERTIES PASS_REGULAR_EXPRESSION "ThreadSanitizer: data race")
