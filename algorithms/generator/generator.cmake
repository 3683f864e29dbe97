# Generators are C programs that write straight-line kernels into generated/ in the build tree.
# A cross build runs them through CMAKE_CROSSCOMPILING_EMULATOR.

add_library(primefft_generator STATIC EXCLUDE_FROM_ALL
  convolution/winograd/constants.c
  convolution/winograd/modules.c
  convolution/winograd/scheme.c
  base/arena.c
  generator/emit.c
  generator/program.c
  generator/schedule.c
  generator/winograd.c
  math/double_double.c
  math/primes.c
)
target_include_directories(primefft_generator PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/include)
target_link_libraries(primefft_generator PUBLIC m)

# primefft_generate(<name> <headers>): generator/<name>_main.c writes the headers, for kernels to include.
function(primefft_generate name)
  set(directory ${CMAKE_CURRENT_BINARY_DIR}/generated)
  list(TRANSFORM ARGN PREPEND ${directory}/ OUTPUT_VARIABLE headers)
  add_executable(primefft_generate_${name} EXCLUDE_FROM_ALL generator/${name}_main.c)
  target_link_libraries(primefft_generate_${name} PRIVATE primefft_generator)
  add_custom_command(OUTPUT ${headers}
                     COMMAND ${CMAKE_COMMAND} -E make_directory ${directory}
                     COMMAND primefft_generate_${name} ${directory}
                     DEPENDS primefft_generate_${name} VERBATIM)
  add_custom_target(primefft_generated_${name} DEPENDS ${headers})
  foreach(target ${primefft_targets})
    add_dependencies(${target} primefft_generated_${name})
  endforeach()
endfunction()
