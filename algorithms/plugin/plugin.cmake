# The library's objects, linked once more as a plugin.
include(CheckLinkerFlag)
check_linker_flag(C "LINKER:-T,${CMAKE_CURRENT_LIST_DIR}/paged.ld" PRIMEFFT_LINKER_TAKES_SCRIPT)
set(primefft_objects_of_plugins ${primefft_objects} CACHE INTERNAL "")

# primefft_library_plugin(<target> <file name> <source that defines primefft_plugin>)
function(primefft_library_plugin target name source)
  add_library(${target} MODULE ${source} ${primefft_objects_of_plugins})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} PREFIX "" SUFFIX .so
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/algorithms/include)
  target_link_libraries(${target} PRIVATE m pthread)
  # Its calls bind to its own functions, whichever other copy of the library the process holds. macOS does so anyway.
  target_link_options(${target} PRIVATE $<$<NOT:$<PLATFORM_ID:Darwin>>:LINKER:-Bsymbolic>)
  if(PRIMEFFT_LINKER_TAKES_SCRIPT)
    target_link_options(${target} PRIVATE "LINKER:-T,${CMAKE_CURRENT_FUNCTION_LIST_DIR}/paged.ld")
    set_property(TARGET ${target} PROPERTY LINK_DEPENDS ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/paged.ld)
  endif()
endfunction()

# scripts/regress.sh asks every commit for this target and this file, so both names stay.
primefft_library_plugin(primefft_builtin builtin plugin/plugin.c)
if(NOT PRIMEFFT_HARNESS)
  set_target_properties(primefft_builtin PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
