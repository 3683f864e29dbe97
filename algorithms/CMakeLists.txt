# libprimefft, shared and static, from one set of objects.
include(simd/targets.cmake)
include(generator/generator.cmake)
include(localize.cmake)

primefft_sources(
  backends/auto.c
  backends/chirpz.c
  backends/conversions.c
  backends/list.c
  backends/naive.c
  backends/rader.c
  backends/real_by_complex.c
  backends/real_by_half.c
  backends/straight_cost.c
  core/arena.c
  core/batch.c
  core/builtin.c
  core/copies.c
  core/isa.c
  core/outline.c
  core/plan.c
  core/problem.c
  core/recipe.c
  core/status.c
  core/threads.c
  math/double_double.c
  math/primes.c
  math/roots.c
)
primefft_kernels(backends/naive_kernel.c backends/real_by_half_kernel.c core/copy_kernel.c)
primefft_table_kernels(math/root_vectors_kernel.c)

# The folded definition.
primefft_sources(backends/direct.c direct/cost.c)
primefft_kernels(direct/product_kernel.c direct/straight_kernel.c)
primefft_generate(direct direct_each_prime.h direct_primes.h direct_real.h direct_short.h)

# The FFT engine and its backends.
primefft_sources(
  backends/chirpz_fft.c
  backends/rader_fft.c
  convolution/fft/cost.c
  convolution/fft/outer_tables.c
  convolution/fft/engine.c
  convolution/fft/level_tables.c
  convolution/fft/mirror.c
  convolution/fft/search.c
  convolution/fft/spectrum.c
  convolution/fft/threads.c
)
primefft_kernels(
  convolution/fft/real_rader_column_kernel.c
  convolution/fft/real_rader_kernel.c
  convolution/fft/rader_column_kernel.c
  convolution/fft/rader_kernel.c
  convolution/fft/rader_padded_column_kernel.c
  convolution/fft/rader_padded_kernel.c
  convolution/fft/tree_kernel.c
  convolution/fft/chirpz_column_kernel.c
  convolution/fft/chirpz_kernel.c
)
primefft_table_kernels(convolution/fft/table_steps_kernel.c)

# Column transforms, and the mixed-radix algorithm on them.
primefft_sources(columns/across.c columns/cost.c columns/plan.c columns/real.c columns/search.c)
primefft_kernels(columns/across_kernel.c columns/passes_kernel.c columns/product_kernel.c columns/real_kernel.c)
primefft_sources(backends/mixed_radix.c mixed_radix/plan.c mixed_radix/search.c)
primefft_kernels(mixed_radix/matrix_kernel.c mixed_radix/rows_kernel.c mixed_radix/short_kernel.c)

# The Winograd engine and its backends.
primefft_sources(
  backends/chirpz_winograd.c
  backends/rader_winograd.c
  backends/winograd_min.c
  convolution/winograd/across.c
  convolution/winograd/constants.c
  convolution/winograd/engine.c
  convolution/winograd/loops.c
  convolution/winograd/minimal.c
  convolution/winograd/modules.c
  convolution/winograd/nested.c
  convolution/winograd/scheme.c
)
primefft_kernels(convolution/winograd/loops_kernel.c convolution/winograd/straight_kernel.c)
primefft_generate(winograd winograd_across_dfts.h winograd_contract.h winograd_dfts.h winograd_expand.h
                  winograd_codelets.h winograd_twin_dfts.h)

# The algorithms for coprime factors.
primefft_sources(backends/pfa.c backends/wfta.c coprime/arrange.c coprime/cost.c coprime/plan.c coprime/tables.c)
primefft_kernels(coprime/kernel.c coprime/short_kernel.c)
primefft_generate(coprime coprime_contract.h coprime_core.h coprime_dfts.h coprime_expand.h coprime_modules.h)
target_sources(primefft_generate_coprime PRIVATE generator/short_constants.c generator/short_dft.c)
add_dependencies(primefft_common primefft_generated_coprime)

add_library(primefft SHARED ${primefft_objects})
# For the tests and tools that call pf_ functions. It is never installed.
add_library(primefft_internal STATIC EXCLUDE_FROM_ALL ${primefft_objects})
primefft_add_static_library(primefft_static primefft_internal ${primefft_objects})
add_library(primefft::primefft ALIAS primefft)
add_library(primefft::static ALIAS primefft_static)
set_target_properties(primefft PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
set_target_properties(primefft primefft_static PROPERTIES OUTPUT_NAME primefft
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
foreach(library primefft primefft_static primefft_internal)
  set_target_properties(${library} PROPERTIES LINKER_LANGUAGE C)
  target_include_directories(${library} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  target_link_libraries(${library} PRIVATE m pthread)
endforeach()

include(plugin/plugin.cmake)

if(PRIMEFFT_PYTHON)
  add_subdirectory(python)
endif()
if(PRIMEFFT_HARNESS)
  add_subdirectory(peers)
endif()
