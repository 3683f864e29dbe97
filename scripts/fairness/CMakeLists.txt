# Programs that measure how far the harness leans; scripts/fairness.sh builds and runs them.
if(TARGET peer_fftw)
  foreach(name call clock)
    add_executable(fairness_${name} EXCLUDE_FROM_ALL ${name}.c)
    target_link_libraries(fairness_${name} PRIVATE primefft_harness)
    add_dependencies(fairness_${name} peer_plugins)
    # Beside the program, where they find the peers.
    set_target_properties(fairness_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  endforeach()
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(fairness_fftw REQUIRED QUIET IMPORTED_TARGET fftw3)
  target_link_libraries(fairness_call PRIVATE PkgConfig::fairness_fftw)
endif()
