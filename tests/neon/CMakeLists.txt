# The library and the trial runner for 64-bit Arm, cross-built with aarch64.cmake. They need nothing but libc, while
# cmocka and the reference stay on the host, in the test programs. `make test-neon` joins the two.
cmake_minimum_required(VERSION 3.20)
set(CMAKE_TOOLCHAIN_FILE ${CMAKE_CURRENT_SOURCE_DIR}/aarch64.cmake)
project(primefft_neon LANGUAGES C)

set(CMAKE_EXPORT_COMPILE_COMMANDS ON) # for the linter
add_subdirectory(../.. primefft EXCLUDE_FROM_ALL)
add_executable(trial_runner ../library/layouts.c ../library/runner.c ../library/trial.c)
target_include_directories(trial_runner PRIVATE ..)
target_link_libraries(trial_runner PRIVATE primefft::static)

# Only the timed NEON kernels are under test, so the other targets need only link.
foreach(target scalar_f64_timed scalar_f32_timed scalar_f64_counted scalar_f32_counted neon_f64_counted neon_f32_counted)
  target_compile_options(primefft_${target} PRIVATE -O0)
endforeach()
# But planning runs the scalar passes, for the filter's spectrum.
set_source_files_properties(../../algorithms/convolution/fft/tree_kernel.c TARGET_DIRECTORY primefft_scalar_f64_timed
                            PROPERTIES COMPILE_OPTIONS $<$<STREQUAL:$<TARGET_PROPERTY:NAME>,primefft_scalar_f64_timed>:-O2>)
