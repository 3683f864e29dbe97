# libprimefft, shared and static, from one set of objects.
include(simd/targets.cmake)
include(generator/generator.cmake)
include(localize.cmake)

# Every file in backends/ is built. One that holds its own kernel, as naive.c does, is built for each target too.
file(GLOB backends CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} backends/*.c)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${backends})
primefft_sources(${backends})
foreach(backend IN LISTS backends)
  file(STRINGS ${backend} kernel_part REGEX "^#ifdef PF_TARGET")
  if(kernel_part)
    primefft_kernels(${backend})
  endif()
endforeach()

primefft_sources(
  base/arena.c
  base/isa.c
  conversions/conversions.c
  core/backend.c
  core/batch.c
  core/builtin.c
  core/copies.c
  core/outline.c
  core/plan.c
  core/problem.c
  core/recipe.c
  core/status.c
  core/threads.c
  math/double_double.c
  math/primes.c
  math/roots.c
  real/by_complex.c
  real/by_half.c
)
primefft_kernels(core/copy_kernel.c real/by_half_kernel.c)
primefft_table_kernels(math/root_vectors_kernel.c)

# The folded definition.
primefft_sources(direct/cost.c direct/plan.c direct/straight_cost.c)
primefft_kernels(direct/product_kernel.c direct/straight_kernel.c)
primefft_generate(direct direct_each_prime.h direct_primes.h direct_real.h direct_short.h)

# The FFT engine.
primefft_sources(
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
primefft_sources(mixed_radix/plan.c mixed_radix/search.c)
primefft_kernels(mixed_radix/matrix_kernel.c mixed_radix/rows_kernel.c mixed_radix/short_kernel.c)

# The Winograd engine.
primefft_sources(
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
primefft_sources(coprime/arrange.c coprime/cost.c coprime/plan.c coprime/tables.c)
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
