# The harness: its parts called directly, and the program run as a user runs it.
find_path(MPFR_INCLUDE_DIR mpfr.h REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)

# Plugins that misbehave: in their transforms, and in their descriptors.
foreach(plugin specimens misfit matrices)
  add_library(plugin_${plugin} MODULE EXCLUDE_FROM_ALL plugins/${plugin}.c)
  target_include_directories(plugin_${plugin} PRIVATE ${PROJECT_SOURCE_DIR}/algorithms/include)
  target_link_libraries(plugin_${plugin} PRIVATE m)
endforeach()

add_library(plugin_plain_matrices MODULE EXCLUDE_FROM_ALL plugins/matrices.c)
target_include_directories(plugin_plain_matrices PRIVATE ${PROJECT_SOURCE_DIR}/algorithms/include)
target_link_libraries(plugin_plain_matrices PRIVATE m)
target_compile_definitions(plugin_plain_matrices PRIVATE WITHOUT_FEATURES)

add_library(harness_test_support STATIC EXCLUDE_FROM_ALL support.c)
target_include_directories(harness_test_support SYSTEM PRIVATE ${CMOCKA_INCLUDE_DIR})
target_link_libraries(harness_test_support PUBLIC primefft_harness)
target_compile_definitions(harness_test_support PUBLIC
  PROGRAM="$<TARGET_FILE:primefft_cli>"
  SPECIMENS="$<TARGET_FILE:plugin_specimens>"
  MISFIT="$<TARGET_FILE:plugin_misfit>"
  MATRICES="$<TARGET_FILE:plugin_matrices>"
  PLAIN_MATRICES="$<TARGET_FILE:plugin_plain_matrices>"
  NOT_A_PLUGIN="$<TARGET_FILE:primefft>"
  PLOT_SCRIPTS="${PROJECT_SOURCE_DIR}/plots")
add_dependencies(harness_test_support primefft primefft_cli plugin_specimens plugin_misfit plugin_matrices
                 plugin_plain_matrices)

foreach(name bad_input bench claims column_plot compare csv explain history long_sweeps mode_results report sizes stored
             wrap)
  primefft_test(harness_${name} SOURCES test_${name}.c LIBRARIES harness_test_support)
endforeach()
foreach(name csv stored)
  target_compile_definitions(test_harness_${name} PRIVATE STORED="${CMAKE_CURRENT_SOURCE_DIR}/stored")
endforeach()
# These call the reference themselves, and do not lie beside its shared object.
find_package(Threads REQUIRED)
foreach(name timing modes)
  primefft_test(harness_${name} SOURCES test_${name}.c LIBRARIES harness_test_support reference_dft Threads::Threads)
endforeach()
primefft_test(harness_reference SOURCES test_reference.c LIBRARIES harness_test_support reference_dft ${MPFR_LIBRARY})
target_include_directories(test_harness_reference SYSTEM PRIVATE ${MPFR_INCLUDE_DIR})

# Plugins that take their process down, and pairings.
foreach(plugin hazards hazard_free)
  add_library(plugin_${plugin} MODULE EXCLUDE_FROM_ALL plugins/hazards.c)
  target_include_directories(plugin_${plugin} PRIVATE ${PROJECT_SOURCE_DIR}/algorithms/include)
  target_link_libraries(plugin_${plugin} PRIVATE m)
endforeach()
target_compile_definitions(plugin_hazard_free PRIVATE HAZARD_FREE)
foreach(name advise pair plugins)
  primefft_test(harness_${name} SOURCES test_${name}.c LIBRARIES harness_test_support)
  target_compile_definitions(test_harness_${name} PRIVATE HAZARDS="$<TARGET_FILE:plugin_hazards>"
                             HAZARD_FREE="$<TARGET_FILE:plugin_hazard_free>" BUILTIN="$<TARGET_FILE:primefft_builtin>")
  add_dependencies(test_harness_${name} plugin_hazards plugin_hazard_free primefft_builtin)
endforeach()
target_compile_definitions(test_harness_advise PRIVATE C_COMPILER="${CMAKE_C_COMPILER}" LIBRARY="$<TARGET_FILE:primefft>"
                           LIBRARY_FOLDER="$<TARGET_FILE_DIR:primefft>" HEADERS="${PROJECT_SOURCE_DIR}/algorithms/include")
# The default rows of a pairing. This reads its own ELF symbols, and sees the library's allocations through the linker.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  primefft_test(harness_default_rows SOURCES test_default_rows.c plan_code.c LIBRARIES primefft_harness)
  target_link_options(test_harness_default_rows PRIVATE LINKER:--wrap=malloc,--wrap=free)
  set_tests_properties(harness_default_rows PROPERTIES SKIP_RETURN_CODE 77)
endif()
add_test(NAME harness_regress COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test_regress.sh $<TARGET_FILE:primefft_cli>
                                      ${CMAKE_C_COMPILER} $<BOOL:${PRIMEFFT_SANITIZE}>)
